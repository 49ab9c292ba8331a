import { PlatformNavigation } from '@angular/common';
import { DestroyRef, inject, Injectable } from '@angular/core';
import type { DialogFeatureContext } from 'ngx-parley';
import { addTo, listen, type Undo } from 'ngx-parley/private';

/** Catches Back where the router runs on the Navigation API. That can refuse it, so no extra entry is needed. */
@Injectable({ providedIn: 'root' })
export class BackCatcher {
  readonly #dialogs = new Set<DialogFeatureContext>();

  constructor() {
    const navigation = inject(PlatformNavigation);
    const onNavigate = (event: Event): void => {
      const { navigationType, destination } = event as Event & {
        navigationType: string;
        destination: { index: number };
      };
      const top = [...this.#dialogs].at(-1);
      const isBack =
        navigationType === 'traverse' && destination.index === (navigation.currentEntry?.index ?? 0) - 1;
      if (!top || !isBack || !event.cancelable) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      // Not within the event: closing may lead to a navigation.
      setTimeout(() => top.dismiss('back'));
    };
    inject(DestroyRef).onDestroy(
      listen(navigation as unknown as EventTarget, 'navigate' as 'close', onNavigate, true),
    );
  }

  add(dialog: DialogFeatureContext): Undo {
    return addTo(this.#dialogs, dialog);
  }
}
