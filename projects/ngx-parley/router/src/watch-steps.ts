import { Location } from '@angular/common';
import { EnvironmentInjector, inject } from '@angular/core';
import { combine, hideFromLocation, listen, type Undo } from 'ngx-parley/private';

/** Reports each step through the history. If `onStep` gives true, the router and the app's `Location` do not hear of it. */
export function watchSteps(onStep: () => boolean): Undo {
  let isHidden = false;
  let isReported = false;
  const hides = (type: string): boolean => {
    // A `hashchange` follows the `popstate` of the same step.
    if (type !== 'popstate') return isHidden;
    isReported = true;
    isHidden = onStep();
    return isHidden;
  };

  return combine(
    hideFromLocation(inject(EnvironmentInjector), inject(Location), hides),
    // A test's `Location` does not follow the window.
    listen(window, 'popstate' as 'close', () => {
      if (!isReported) onStep();
      isReported = false;
    }),
  );
}
