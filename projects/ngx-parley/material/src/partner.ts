import type { DialogRef as CdkDialogRef } from '@angular/cdk/dialog';
import { Platform } from '@angular/cdk/platform';
import { Location } from '@angular/common';
import { EnvironmentInjector, type Injector } from '@angular/core';
import { MatDialogRef, MatDialogState, type MatDialogConfig } from '@angular/material/dialog';
import { ɵopenInContainer, type CloseReason, type DialogCommonOptions, type DialogRef } from 'ngx-parley';
import { hasLayout, type SurfaceKind } from 'ngx-parley/private';
import { filter, map, merge, type Observable } from 'rxjs';
import { containerIn } from './container';

type Input = 'escape' | 'outside';

/** For these Material too takes a dialog away with no exit. */
const ABRUPT: readonly (CloseReason | undefined)[] = ['navigation', 'destroyed', 'error'];

/**
 * The library's side of a dialog that Material runs. It holds focus and seals the page, and it has a say when Material
 * is about to close for Escape or the backdrop. Whichever of the two refs closes first closes the other.
 */
export class Partner<T, R> {
  readonly #cdkRef: CdkDialogRef;
  readonly #config: MatDialogConfig;
  readonly #inputs: Observable<Input>;
  readonly #forWidgets = new WeakSet<Event>();
  #ref!: MatDialogRef<T, R>;
  #own!: ReturnType<typeof ɵopenInContainer>;
  /** The input that Material's ref is answering, and the result that it was asked to close with. */
  #asked?: { input: Input; result?: R };
  /** Set while Material's ref is only told of what has been decided. */
  #isTelling = false;

  /** Make it before Material's ref, which takes its keys and clicks from the CDK's. */
  constructor(cdkRef: CdkDialogRef, config: MatDialogConfig) {
    const keydownEvents = cdkRef.keydownEvents.pipe(filter((key) => !this.#forWidgets.has(key)));
    this.#cdkRef = Object.assign(cdkRef, { keydownEvents });
    this.#config = config;
    this.#inputs = merge(
      keydownEvents.pipe(map((): Input => 'escape')),
      cdkRef.backdropClick.pipe(map((): Input => 'outside')),
    );
    this.#inputs.subscribe((input) => {
      this.#asked = { input };
    });
  }

  /** Joins the library's stack, and returns the ref that the dialog has there. */
  join(ref: MatDialogRef<T, R>, injector: Injector): DialogRef {
    const { overlayRef: overlay } = this.#cdkRef;
    this.#ref = ref;
    // Only Material's listener stands between this one and the first, so a `close()` from the app's is no dismissal.
    this.#inputs.subscribe(() => {
      this.#asked = undefined;
    });

    const app = injector.get(EnvironmentInjector);
    const { isBrowser } = injector.get(Platform);
    const container = isBrowser
      ? { ...containerIn(overlay, injector), playsOwnExit: () => !app.destroyed && this.#playsExit() }
      : undefined;
    this.#own = ɵopenInContainer(injector, this.#options(), container, (base) => this.#kind(base));
    const { dialog } = this.#own;
    // On the server ours has closed at once, and Material renders its own.
    if (!isBrowser) return dialog;
    // The test kit has taken it.
    if (!dialog.element) overlay.hostElement.remove();

    ref.beforeClosed().subscribe((result) => {
      if (ref.getState() === MatDialogState.OPEN) dialog.close(undefined, 'destroyed');
      else dialog.close(result);
    });
    dialog.beforeClosed().subscribe((result) => this.#closeTheirs(result as R));
    // Material 22.3 has this value, for which any change of the URL counts.
    if (`${this.#config.closeOnNavigation}` === 'url-change')
      dialog.onClose(injector.get(Location).onUrlChange(() => dialog.dismiss('navigation')));
    return dialog;
  }

  /** The `closePredicate` of Material's ref. A dismissal goes through the content's guards and its cancel button. */
  mayClose(result: R | undefined): boolean {
    const { dialog, answer } = this.#own;
    if (this.#isTelling) return true;
    if (!this.#asked || dialog.closed) return this.#isAllowed(result);
    this.#asked.result = result;
    answer(this.#asked.input);
    return dialog.closed && this.#ref.getState() === MatDialogState.OPEN;
  }

  #isAllowed(result: R | undefined): boolean {
    const config = this.#config;
    return !config.closePredicate || config.closePredicate(result, config, this.#ref.componentInstance);
  }

  #closeTheirs(result: R | undefined): void {
    const { overlayRef: overlay } = this.#cdkRef;
    const { dialog } = this.#own;
    const isClosingAnyway = !!this.#asked && dialog.dismissed && result === undefined;
    if (isClosingAnyway || this.#ref.getState() !== MatDialogState.OPEN) return;
    if (ABRUPT.includes(dialog.closeReason())) return overlay.dispose();
    this.#isTelling = true;
    // The app may have put a guard or a spy in the place of the ref's own method.
    MatDialogRef.prototype.close.call(this.#ref, result);
    this.#isTelling = false;
    if (!overlay.hostElement?.isConnected) void Promise.resolve().then(() => overlay.dispose());
  }

  /** Where nothing is painted, what the library closes goes at once, as its own dialogs do. */
  #playsExit(): boolean {
    if (ABRUPT.includes(this.#own.dialog.closeReason())) return false;
    return hasLayout() || !!this.#asked || this.#ref.getState() !== MatDialogState.OPEN;
  }

  #options(): DialogCommonOptions {
    const { id, data, role, direction, restoreFocus = false, closeOnNavigation } = this.#config;
    return {
      ...{ id, data, role, direction },
      modal: !!this.#cdkRef.overlayRef.backdropElement,
      lockScroll: false,
      initialFocus: 'container',
      returnFocus: restoreFocus,
      closeOnNavigation: closeOnNavigation !== false && 'history',
      canClose: () => this.#isAllowed(this.#asked?.result),
    };
  }

  /** Has the dialog behave in no way that a Material app does not expect. */
  #kind(base: SurfaceKind): SurfaceKind {
    const { backdropElement } = this.#cdkRef.overlayRef;
    return {
      ...base,
      // During the exit, the app may move focus into the page.
      seals: base.seals && !this.#own?.dialog.closed,
      holdsTab: true,
      takesAnyEscape: true,
      withhold: (escape) => this.#forWidgets.add(escape),
      isOutside: (pressed, owner, host) =>
        pressed !== backdropElement && base.isOutside(pressed, owner, host),
      place: () => undefined,
    };
  }
}
