import { provideHttpClient } from '@angular/common/http';
import { provideBrowserGlobalErrorListeners } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, withRouterConfig } from '@angular/router';
import { provideDialogs } from 'ngx-parley';
import { App } from './app/app';
import { routes } from './app/catalogue';

void bootstrapApplication(App, {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideHttpClient(),
    provideRouter(routes, withRouterConfig({ canceledNavigationResolution: 'computed' })),
    // Optional. Here it shows the server's own words for a failed request.
    provideDialogs({
      defaults: {
        errorMessage: (error) => (error as { error?: { message?: string } } | null)?.error?.message,
      },
    }),
  ],
});
