import { inject, Injectable, untracked } from '@angular/core';
import { DialogService, type DialogRef } from 'ngx-parley';
import { addTo, type DialogInternals, type Undo } from 'ngx-parley/private';

/** The dialogs that Back closes: those that asked for it, and those that have a URL. */
@Injectable({ providedIn: 'root' })
export class BackDialogs {
  readonly routed = new WeakSet<DialogRef>();
  readonly open = inject(DialogService).openDialogs;
  readonly #requests = new Set<{ ref: DialogRef }>();

  add(ref: DialogRef): Undo {
    return addTo(this.#requests, { ref });
  }

  any(): boolean {
    return !!this.#top();
  }

  /** The dialog for which Back has to be caught. A routed one needs none of that, since Back leaves its URL. */
  catching(): DialogInternals | undefined {
    const top = this.#top();
    return top && !this.routed.has(top) ? (top as unknown as DialogInternals) : undefined;
  }

  #top(): DialogRef | undefined {
    // The ref of `keepAlive` content stands in for each of its dialogs in turn, so they are told by their results.
    const asking = [...this.#requests].map(({ ref }) => untracked(() => ref.result));
    return untracked(this.open).findLast((ref) => this.routed.has(ref) || asking.includes(ref.result));
  }
}
