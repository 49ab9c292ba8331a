import { inject } from '@angular/core';
import type { ChoiceOptions } from 'ngx-parley';
import type { ConfirmGuardOptions } from 'ngx-parley/router';
import { createGuard } from 'ngx-parley/startup';
import type { Observable } from 'rxjs';
import { Loader } from './loader';
import { askNatively } from './native';

/** The `confirmGuard` of `ngx-parley/router`, which leaves the library out of the first download. */
export function confirmGuard<T = unknown>(
  options: ConfirmGuardOptions<T>,
): (subject: T) => Observable<boolean> {
  return createGuard(options, () => {
    const loader = inject(Loader);
    return (question: ChoiceOptions, onShown) =>
      loader.run(
        (dialogs) => {
          const ref = dialogs.confirm(question);
          onShown(() => ref.close());
          return ref;
        },
        () => askNatively<boolean | null>('confirm', question),
      );
  });
}
