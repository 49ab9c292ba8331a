import {
  HttpClient,
  HttpErrorResponse,
  type HttpInterceptorFn,
} from '@angular/common/http';
import { Component, inject, signal } from '@angular/core';
import { LazyDialogService } from 'ngx-parley/lazy';
import {
  catchError,
  firstValueFrom,
  forkJoin,
  from,
  switchMap,
  throwError,
  timeout,
} from 'rxjs';

// Among the root providers: provideHttpClient(withInterceptors([signInAgain]))
export const signInAgain: HttpInterceptorFn = (request, next) => {
  // A failure to sign in shows in the dialog that is already open.
  if (request.url === 'api/session') return next(request);
  const dialogs = inject(LazyDialogService);
  const http = inject(HttpClient);

  return next(request).pipe(
    catchError((error: unknown) => {
      const fail = throwError(() => error);
      if (!(error instanceof HttpErrorResponse) || error.status !== 401)
        return fail;
      const question = dialogs.confirm({
        // Requests that fail while it is open share the dialog, and its answer.
        id: 'session-expired',
        title: 'Your session has expired',
        message: 'Sign in again to go on where you were.',
        okLabel: 'Sign in',
        closeOnNavigation: false,
        action: () => http.put('api/session', {}).pipe(timeout(10_000)),
      });
      return from(question).pipe(
        switchMap((isSignedIn) => (isSignedIn ? next(request) : fail)),
      );
    }),
  );
};

@Component({
  selector: 'demo-session-expired',
  template: `
    <p>
      <button (click)="load()">Expire the session, and load three folders</button>
    </p>
    <output>{{ status() }}</output>
  `,
})
export class SessionExpired {
  readonly #http = inject(HttpClient);
  protected readonly status = signal('');

  protected async load(): Promise<void> {
    this.status.set('Loading…');
    const requests = ['inbox', 'sent', 'drafts'].map((name) =>
      this.#http.get<{ name: string }>(`api/folders/${name}`),
    );
    try {
      await firstValueFrom(this.#http.delete('api/session'));
      const folders = await firstValueFrom(forkJoin(requests));
      this.status.set(`Loaded ${folders.map(({ name }) => name).join(', ')}.`);
    } catch {
      this.status.set('Nothing was loaded.');
    }
  }
}
