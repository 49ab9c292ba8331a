import { DestroyRef, inject, Injectable, untracked } from '@angular/core';
import { Router, RoutesRecognized, type ActivatedRouteSnapshot } from '@angular/router';
import { addTo, pathIn, WAY_BACK, type DialogInternals, type Undo } from 'ngx-parley/private';
import { givenExtras } from './amend-navigation';

/** One call of `confirmDiscard`. */
interface Edit {
  readonly ref: DialogInternals;
  /** The route that shows the calling component. */
  readonly config?: object | null;
  isDirty(): boolean;
}

/** Holds a navigation that would lose an edit. No guard can be added to it, so it is aborted, and repeated on Discard. */
@Injectable({ providedIn: 'root' })
export class UnsavedEdits {
  readonly #router = inject(Router);
  readonly #wayBack = inject(WAY_BACK);
  readonly #edits = new Set<Edit>();
  /** The navigation that was held, while it is repeated. */
  #repeated?: Promise<unknown>;

  constructor() {
    const events = this.#router.events.subscribe((event) => {
      if (event instanceof RoutesRecognized && !this.#repeated) void this.#hold(event);
    });
    inject(DestroyRef).onDestroy(() => events.unsubscribe());
  }

  add(edit: Edit): Undo {
    return addTo(this.#edits, edit);
  }

  async #hold(event: RoutesRecognized): Promise<void> {
    const navigation = untracked(this.#router.currentNavigation);
    const edits = [...this.#edits].filter((edit) => this.#isLost(edit, event) && edit.isDirty()).reverse();
    if (!navigation || !edits.length) return;

    navigation.abort();
    for (const ref of new Set(edits.map((edit) => edit.ref))) {
      const agrees = await (ref.settings().route ? ref.guards.mayDiscard() : ref.dismiss('navigation'));
      if (!agrees) return;
    }
    // Back is spent on closing a dialog.
    const isLink = navigation.trigger === 'imperative';
    if (!isLink && edits.every(({ ref }) => ref.closed)) return;
    this.#repeated = this.#router.navigateByUrl(navigation.initialUrl, isLink ? givenExtras(navigation) : {});
    await this.#repeated.finally(() => {
      this.#repeated = undefined;
    });
  }

  #isLost({ ref, config }: Edit, { state, urlAfterRedirects }: RoutesRecognized): boolean {
    const { closeOnNavigation = true, route } = ref.settings();
    // The dialog's own action may navigate, as it saves.
    if (ref.actions.isActing()) return false;
    // A routed dialog has a guard for itself, but not for a change of its tab.
    if (route) return shows(state.root, route.config) && !shows(state.root, config);
    const path = pathIn(urlAfterRedirects);
    const isUnseen = untracked(this.#router.currentNavigation)?.extras.skipLocationChange;
    const closesNothing =
      isUnseen || path === this.#wayBack.path || !untracked(this.#router.lastSuccessfulNavigation);
    return closeOnNavigation === true && !closesNothing && path !== pathIn(this.#router.url);
  }
}

const shows = (tree: ActivatedRouteSnapshot, config?: object | null): boolean =>
  tree.routeConfig === config || tree.children.some((child) => shows(child, config));
