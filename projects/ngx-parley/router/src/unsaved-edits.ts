import { DestroyRef, inject, Injectable, Injector, untracked } from '@angular/core';
import { NavigationStart, Router, type Navigation } from '@angular/router';
import { DialogService, type ConfirmOptions, type DialogOptions, type DialogRef } from 'ngx-parley';
import { addTo, combine, type DialogInternals, type Undo } from 'ngx-parley/private';
import { APP_CONFIG } from 'ngx-parley/startup';
import { givenExtras } from './amend-navigation';
import { catchBack } from './close-on-back';
import { pathIn } from './entries';

/** One call of `confirmDiscard`. */
interface Edit {
  readonly ref: DialogRef & DialogInternals;
  readonly options: Partial<ConfirmOptions>;
  isDirty(): boolean;
}

/** Asks before an edit is lost: one question for one attempt, however many edits it would take. */
@Injectable({ providedIn: 'root' })
export class UnsavedEdits {
  readonly #injector = inject(Injector);
  readonly #router = inject(Router);
  readonly #dialogs = inject(DialogService);
  readonly #edits = new Set<Edit>();
  #question?: Promise<boolean>;
  /** The navigation that was held, while it is repeated. */
  #agreed?: Promise<unknown>;

  constructor() {
    const events = this.#router.events.subscribe((event) => {
      // Once all have heard of its start, and the code that began it has had the chance to close the dialog.
      if (event instanceof NavigationStart) queueMicrotask(() => this.#hold(event.id));
    });
    inject(DestroyRef).onDestroy(() => events.unsubscribe());
  }

  add(edit: Edit): Undo {
    const { ref } = edit;
    const claim = { isDirty: () => !this.#agreed && edit.isDirty(), ask: () => this.#ask(edit) };
    return combine(ref.declare({ claim }), addTo(this.#edits, edit), catchBack(ref, this.#injector));
  }

  /** Asks the user, if the dialog has an unsaved edit. */
  mayDiscard(ref: DialogRef): boolean | Promise<boolean> {
    const edit = [...this.#edits].find((edit) => edit.ref === ref && edit.isDirty());
    return !edit || !!this.#agreed || this.#ask(edit);
  }

  #ask({ ref, options }: Edit): Promise<boolean> {
    this.#question ??= this.#dialogs
      .confirm({
        danger: true,
        closeOnNavigation: false,
        parent: ref,
        ...options,
        title: options.title ?? this.#label('discardChanges', 'Discard your changes?'),
        okLabel: options.okLabel ?? this.#label('discard', 'Discard'),
        cancelLabel: options.cancelLabel ?? this.#label('keepEditing', 'Keep editing'),
      })
      .result.finally(() => {
        this.#question = undefined;
      });
    return this.#question;
  }

  #label(name: string, english: string): () => string {
    return this.#injector.get(APP_CONFIG).label(name, english);
  }

  /** No guard of a route can be added from outside it. So the navigation is aborted, and repeated if the user agrees. */
  async #hold(id: number): Promise<void> {
    const navigation = untracked(this.#router.currentNavigation);
    if (navigation?.id !== id || this.#agreed) return;
    const edit = [...this.#edits].findLast((edit) => this.#wouldClose(navigation, edit) && edit.isDirty());
    if (!edit) return;

    navigation.abort();
    // Back has gone further than the dialog's own entry.
    if (navigation.trigger !== 'imperative') {
      await edit.ref.dismiss('back');
      return;
    }
    if (!(await this.#ask(edit))) return;
    const repeated = this.#router.navigateByUrl(navigation.initialUrl, givenExtras(navigation));
    this.#agreed = repeated;
    try {
      await repeated;
    } finally {
      if (this.#agreed === repeated) this.#agreed = undefined;
    }
  }

  #wouldClose({ extractedUrl, extras }: Navigation, { ref }: Edit): boolean {
    const { closeOnNavigation = true } = ref.settings() as DialogOptions;
    // The dialog's own action may navigate, as it saves.
    if (closeOnNavigation !== true || extras.skipLocationChange || ref.actions.isActing()) return false;
    const router = this.#router;
    return router.navigated && pathIn(router.serializeUrl(extractedUrl)) !== pathIn(router.url);
  }
}
