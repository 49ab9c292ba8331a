import { provideHttpClient, withInterceptors, type HttpInterceptorFn } from '@angular/common/http';
import { provideBrowserGlobalErrorListeners, type ApplicationConfig } from '@angular/core';
import {
  provideRouter,
  withComponentInputBinding,
  withInMemoryScrolling,
  withRouterConfig,
  type RouterFeatures,
} from '@angular/router';
import { provideLanguages } from './examples/languages';
import { routes } from './routes';

/** The gallery's providers, with what depends on how it is served. */
export function configure(
  routing: RouterFeatures[] = [],
  interceptors: HttpInterceptorFn[] = [],
): ApplicationConfig {
  return {
    providers: [
      provideBrowserGlobalErrorListeners(),
      provideHttpClient(withInterceptors(interceptors)),
      provideLanguages(),
      provideRouter(
        routes,
        withComponentInputBinding(),
        withInMemoryScrolling({ anchorScrolling: 'enabled', scrollPositionRestoration: 'enabled' }),
        withRouterConfig({ canceledNavigationResolution: 'computed' }),
        ...routing,
      ),
    ],
  };
}
