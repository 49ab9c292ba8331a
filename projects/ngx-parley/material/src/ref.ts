import {
  createGlobalPositionStrategy,
  type GlobalPositionStrategy,
  type OverlayRef,
} from '@angular/cdk/overlay';
import { EnvironmentInjector, type ComponentRef, type Injector } from '@angular/core';
import {
  MatDialogRef,
  MatDialogState,
  type DialogPosition,
  type MatDialogConfig,
} from '@angular/material/dialog';
import type { DialogRef, DismissReason } from 'ngx-parley';
import type { DialogInternals } from 'ngx-parley/private';
import { EMPTY, ReplaySubject, Subject, type Observable } from 'rxjs';
import type { Motion } from './motion';

type Members<T, R> = Omit<
  MatDialogRef<T, R>,
  `_${string}` | 'componentInstance' | 'updatePosition' | 'updateSize' | 'addPanelClass' | 'removePanelClass'
>;

/** What a `MatDialogRef` offers, on top of a `DialogRef`. */
export class Ref<T, R> implements Members<T, R> {
  id = '';
  componentInstance: T | null = null;
  componentRef: ComponentRef<T> | null = null;
  disableClose: boolean | undefined;

  readonly #config: MatDialogConfig;
  readonly #motion: Motion;
  readonly #app: EnvironmentInjector;
  readonly #position: GlobalPositionStrategy;
  readonly #opened = new ReplaySubject<void>(1);
  readonly #closing = new ReplaySubject<R | undefined>(1);
  readonly #closed = new Subject<R | undefined>();
  readonly #backdropClicks = new Subject<MouseEvent>();
  #dialog?: DialogRef;
  #overlay?: OverlayRef;
  #state = MatDialogState.OPEN;
  #result?: R;
  #destroy?: () => void;

  constructor(config: MatDialogConfig, motion: Motion, injector: Injector) {
    this.#config = config;
    this.#motion = motion;
    this.#app = injector.get(EnvironmentInjector);
    this.#position = createGlobalPositionStrategy(injector);
    this.disableClose = config.disableClose;
  }

  /** A ref as Material's class, which is the token and the type that apps and packages know. All its methods are these. */
  static asMaterial<T, R>(ref: Ref<T, R>): MatDialogRef<T, R> {
    if (!(ref instanceof MatDialogRef)) Object.setPrototypeOf(Ref.prototype, MatDialogRef.prototype);
    return Object(ref);
  }

  close(result?: R): void {
    if (this.#isAllowed(result)) this.#leave(result, () => this.#dialog?.close(result));
  }

  afterOpened(): Observable<void> {
    return this.#opened;
  }

  beforeClosed(): Observable<R | undefined> {
    return this.#closing;
  }

  afterClosed(): Observable<R | undefined> {
    return this.#closed;
  }

  backdropClick(): Observable<MouseEvent> {
    return this.#backdropClicks;
  }

  keydownEvents(): Observable<KeyboardEvent> {
    return this.#overlay?.keydownEvents() ?? EMPTY;
  }

  getState(): MatDialogState {
    return this.#state;
  }

  updatePosition({ top, right, bottom, left }: DialogPosition = {}): this {
    const position = this.#position.centerHorizontally().centerVertically();
    if (left) position.left(left);
    else if (right) position.right(right);
    if (top) position.top(top);
    else if (bottom) position.bottom(bottom);
    this.#overlay?.updatePosition();
    return this;
  }

  updateSize(width = '', height = ''): this {
    this.#overlay?.updateSize({ width, height });
    return this;
  }

  addPanelClass(classes: string | string[]): this {
    this.#overlay?.addPanelClass(classes);
    return this;
  }

  removePanelClass(classes: string | string[]): this {
    this.#overlay?.removePanelClass(classes);
    return this;
  }

  /** Sizes and places the pane as the config says. */
  place(overlay: OverlayRef): void {
    const { width, height, minWidth, minHeight, maxWidth, maxHeight, panelClass, position } = this.#config;
    this.#overlay = overlay;
    this.#motion.backdrop = overlay.hostElement.querySelector('[data-dialog-part=backdrop]');
    overlay.updateSize({ width, height, minWidth, minHeight, maxWidth, maxHeight });
    overlay.addPanelClass([panelClass ?? [], 'mat-mdc-dialog-panel'].flat());
    overlay.updatePositionStrategy(this.#position);
    this.updatePosition(position ?? {});
    this.#motion.backdrop?.addEventListener('click', (click) =>
      this.#backdropClicks.next(click as MouseEvent),
    );
  }

  /** Follows the dialog, which may also be closed from the other side. `destroy` takes the content away. */
  follow(dialog: DialogRef & DialogInternals, destroy: () => void): void {
    this.id = dialog.id;
    this.#dialog = dialog;
    this.#destroy = destroy;
    // A dismissal ends with Material's exit too, once the content's own guards have agreed.
    dialog.lastGuard = async (reason) => {
      // Whoever heard the key first may have closed it with a result.
      if (this.#state === MatDialogState.OPEN) this.#leave(undefined, () => dialog.finish(reason));
      await dialog.result;
      return true;
    };
    dialog.beforeClosed().subscribe((result) => {
      const isAtEndOfExit = this.#state === MatDialogState.CLOSED;
      if (this.#state === MatDialogState.OPEN) this.#begin(result as R);
      this.#motion.stop();
      // Whoever closed it may be the content, with more to do.
      if (!isAtEndOfExit) void Promise.resolve().then(() => this.#end());
    });
  }

  /** Plays the way in, unless the content has closed the dialog as it was created. */
  enter(onEnd: () => void): void {
    if (this.#state !== MatDialogState.OPEN) return;
    this.#motion.enter(() => {
      onEnd();
      this.#opened.next();
      this.#opened.complete();
    });
  }

  mayBeDismissed(reason: DismissReason): boolean {
    const isLocked = this.disableClose && (reason === 'escape' || reason === 'outside');
    return !isLocked && this.#isAllowed(undefined);
  }

  #isAllowed(result: R | undefined): boolean {
    const config = this.#config;
    return !config.closePredicate || config.closePredicate(result, config, this.componentInstance);
  }

  /** Plays the way out, and then has the dialog closed. */
  #leave(result: R | undefined, close: () => void): void {
    if (this.#dialog?.closeReason() || this.#state === MatDialogState.CLOSED) return;
    if (this.#app.destroyed) return close();
    // The app may move focus into the page from now on. The backdrop still takes the pointer.
    this.#dialog?.update({ modal: false });
    if (this.#motion.backdrop) this.#overlay?.hostElement.prepend(this.#motion.backdrop);
    this.#motion.exit(() => {
      this.#state = MatDialogState.CLOSED;
      this.#motion.stop();
      close();
      this.#end();
    });
    this.#begin(result);
  }

  #begin(result: R | undefined): void {
    this.#result = result;
    this.#state = MatDialogState.CLOSING;
    this.#closing.next(result);
    this.#closing.complete();
  }

  #end(): void {
    this.#state = MatDialogState.CLOSED;
    this.#backdropClicks.complete();
    this.#destroy?.();
    this.#closed.next(this.#result);
    this.#closed.complete();
    this.componentInstance = null;
  }
}
