import { inject } from '@angular/core';
import type { ChoiceOptions } from 'ngx-parley';
import type { ConfirmGuardOptions } from 'ngx-parley/router';
import { createGuard } from 'ngx-parley/startup';
import type { Observable } from 'rxjs';
import { LOAD, run } from './loader';
import { askInstead } from './native';

/** The `confirmGuard` of `ngx-parley/router`, which leaves the library out of the first download. */
export function confirmGuard<T = unknown>(
  options: ConfirmGuardOptions<T>,
): (subject: T) => Observable<boolean> {
  return createGuard(options, () => {
    const load = inject(LOAD);
    return (question: ChoiceOptions, onShown) =>
      run(
        load,
        (dialogs) => {
          const ref = dialogs.confirm(question);
          onShown(() => ref.close());
          return ref;
        },
        () => askInstead<boolean | null>('confirm', question),
      );
  });
}
