// The gallery as plain files that work under any path: routes come after a `#`, and the back end runs in the page.
import { HttpErrorResponse, HttpResponse, type HttpInterceptorFn } from '@angular/common/http';
import { bootstrapApplication } from '@angular/platform-browser';
import { withHashLocation } from '@angular/router';
import { map, timer } from 'rxjs';
import { App } from './app/app';
import { configure } from './app/config';
import { createShop, LATENCY_MS } from './server/shop.mjs';

const answer = createShop();

const backEnd: HttpInterceptorFn = (request, next) => {
  if (!request.url.startsWith('api/')) return next(request);
  return timer(LATENCY_MS).pipe(
    map(() => {
      const [status, body] = answer(request.method, `/${request.url}`, request.body);
      if (status >= 400) throw new HttpErrorResponse({ status, error: body });
      return new HttpResponse({ status, body });
    }),
  );
};

void bootstrapApplication(App, configure([withHashLocation()], [backEnd]));
