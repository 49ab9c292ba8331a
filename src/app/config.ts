import { Location } from '@angular/common';
import { provideHttpClient, withInterceptors, type HttpInterceptorFn } from '@angular/common/http';
import {
  provideBrowserGlobalErrorListeners,
  provideAppInitializer,
  type ApplicationConfig,
} from '@angular/core';
import {
  provideRouter,
  withComponentInputBinding,
  withRouterConfig,
  type RouterFeatures,
} from '@angular/router';
import { provideLanguages } from './examples/languages';
import { signInAgain } from './examples/session-expired';
import { FragmentLocation } from './fragment-location';
import { keepReadersPlace } from './place';
import { routes } from './routes';

/** The gallery's providers, with what depends on how it is served. */
export function configure(
  routing: RouterFeatures[] = [],
  interceptors: HttpInterceptorFn[] = [],
): ApplicationConfig {
  return {
    providers: [
      provideBrowserGlobalErrorListeners(),
      provideHttpClient(withInterceptors([signInAgain, ...interceptors])),
      provideLanguages(),
      { provide: Location, useClass: FragmentLocation },
      provideAppInitializer(keepReadersPlace),
      provideRouter(
        routes,
        withComponentInputBinding(),
        withRouterConfig({ canceledNavigationResolution: 'computed', onSameUrlNavigation: 'reload' }),
        ...routing,
      ),
    ],
  };
}
