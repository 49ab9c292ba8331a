import {
  computed,
  ErrorHandler,
  inject,
  signal,
  untracked,
  type EnvironmentInjector,
  type NgZone,
  type Signal,
} from '@angular/core';
import { addTo, uniqueId, type Undo } from 'ngx-parley/private';
import { AsyncSubject, type Observable } from 'rxjs';
import {
  DialogRef,
  DISMISS_REASONS,
  type CloseGuard,
  type CloseReason,
  type DialogButton,
  type DialogState,
  type DismissReason,
  type Settings,
  type Shape,
  type Traits,
} from '../options';
import { currentEvent } from '../page/user-input';
import { Actions } from './actions';
import { Guards } from './guards';
import { OptionLayers } from './option-layers';

/** What `Surface.show` gives a ref. The ref works without one, as it must on the server. */
export interface Stage {
  readonly element: HTMLElement;
  component(): unknown;
  /** Draws the current settings, now. */
  render(): void;
  /** Gives the page back at once, and calls `done` when the dialog is gone. */
  leave(done: () => void): void;
}

const isDismissal = (reason?: CloseReason): reason is DismissReason =>
  (DISMISS_REASONS as readonly unknown[]).includes(reason);

function emit<T>(stream: AsyncSubject<T>, value: T): void {
  stream.next(value);
  stream.complete();
}

/** The ref: a dialog's state, and its two ways to end. `close` decides, and `dismiss` first asks those who have a say. */
export class DialogController extends DialogRef {
  readonly id: string;
  readonly result: Promise<unknown>;
  readonly settings: Signal<Settings>;
  readonly contentState = signal<'ready' | 'loading' | 'failed'>('ready');
  readonly actions: Actions = new Actions(this);
  readonly busy = computed(() => this.contentState() === 'loading' || !!this.actions.running());
  /** The DOM event behind the dismissal or action that is under way. */
  trigger?: Event;

  readonly guards: Guards = new Guards(this);
  readonly options: OptionLayers;

  readonly #shape = signal<Shape>({ defaults: {}, traits: {} });
  readonly #state = signal<DialogState>('opening');
  readonly #reason = signal<CloseReason | undefined>(undefined);
  readonly #opened = new AsyncSubject<void>();
  readonly #decided = new AsyncSubject<unknown>();
  readonly #gone = new AsyncSubject<unknown>();
  readonly #cleanups = new Set<Undo>();
  readonly #lifetime = new AbortController();
  #stage?: Stage;
  /** The dismissal that is under way. */
  #dismissal?: Promise<boolean>;

  readonly state = this.#state.asReadonly();
  readonly closeReason = this.#reason.asReadonly();

  constructor(
    readonly injector: EnvironmentInjector,
    readonly zone: NgZone,
    own: Settings,
  ) {
    super();
    const defaults = computed(() => this.#shape().defaults);
    this.options = untracked(() => new OptionLayers(defaults, own));
    this.settings = this.options.settings;
    this.id = own.id ?? uniqueId('dialog');
    this.result = new Promise((resolve) => this.#decided.subscribe(resolve));
  }

  /** Follows the settings, since a declared or routed dialog's data may change. */
  get data(): unknown {
    return this.settings().data;
  }

  get traits(): Traits {
    return untracked(this.#shape).traits;
  }

  get component(): unknown {
    return this.#stage?.component();
  }

  get element(): HTMLElement | undefined {
    return this.#stage?.element;
  }

  /** Whether it is on the page. */
  get shown(): boolean {
    return !!this.#stage;
  }

  /** True from the moment the result is decided. */
  get closed(): boolean {
    return this.#lifetime.signal.aborted;
  }

  /** Fires when the dialog closes. */
  get lifetime(): AbortSignal {
    return this.#lifetime.signal;
  }

  /** Whether the user, or `dismiss()`, closed it. */
  get dismissed(): boolean {
    return isDismissal(this.#reason());
  }

  get parent(): DialogController | undefined {
    return this.settings().parent as DialogController | undefined;
  }

  afterOpened(): Observable<void> {
    return this.#opened.asObservable();
  }

  beforeClosed(): Observable<unknown> {
    return this.#decided.asObservable();
  }

  afterClosed(): Observable<unknown> {
    return this.#gone.asObservable();
  }

  /** Every way of closing ends here. */
  close(given?: unknown, reason: CloseReason = 'result'): void {
    if (this.closed) return;
    this.#lifetime.abort();
    this.run(() => {
      const result = given === undefined ? this.traits.emptyResult : given;
      const done = (): void =>
        this.run(() => {
          this.#stage = undefined;
          this.trigger = undefined;
          this.#state.set('closed');
          emit(this.#gone, result);
        });

      this.#reason.set(reason);
      this.#state.set('closing');
      for (const cleanup of [...this.#cleanups].reverse()) this.attempt(cleanup);
      this.#cleanups.clear();
      this.guards.clear();
      const stage = this.#stage;
      stage?.leave(done);
      this.#opened.complete();
      emit(this.#decided, result);
      if (!stage) done();
    });
  }

  closeWithParents(result?: unknown): void {
    if (this.closed) return;
    this.close(result);
    this.parent?.closeWithParents();
  }

  /**
   * Closes with no result of its own, once those who have a say in that reason have agreed. The user's ways out ask the
   * guards, and are answered by the Cancel button. A navigation asks only if it would lose an edit. Any other reason
   * waits only for an action that cannot be cancelled.
   */
  dismiss(reason?: CloseReason, button?: DialogButton): Promise<boolean> {
    if (reason === 'navigation' && this.guards.isEditAtStake()) return this.#askAfterNavigation();
    if (reason && !isDismissal(reason)) {
      const close = (): void => this.close(undefined, reason);
      if (this.injector.destroyed) close();
      else this.actions.afterAction(close);
      return Promise.resolve(this.closed);
    }
    const cancel = button ?? (reason && this.actions.buttons.cancelButton());
    if (cancel && !this.actions.canPress(cancel)) return Promise.resolve(this.closed);
    return this.#dismissal ?? this.run(() => this.#askGuards(reason ?? 'cancel', cancel));
  }

  /** Does what the `escape` option says. */
  escape(): void {
    const mode = this.settings().escape ?? 'close';
    if (mode.startsWith('defer') && this.parent) this.parent.escape();
    else if (mode.endsWith('close')) void this.dismiss('escape');
  }

  addCloseGuard(guard: CloseGuard): Undo {
    return this.guards.add(guard);
  }

  update(changes: object): void {
    this.#change(() => this.options.update(changes));
  }

  /** Replaces the options that it was opened with. What the content has set stays. */
  rebind(options: object): void {
    this.#change(() => this.options.rebind(options));
  }

  /** Lays the content's own options on top, until undone. They are drawn with the next render. */
  declare(options: Settings): Undo {
    const withdraw = this.options.declare(options);
    return () => {
      if (!this.closed) withdraw();
    };
  }

  /** Runs in Angular's zone, and outside any reactive context that the caller is in. */
  run<T>(work: () => T): T {
    return untracked(() => this.zone.run(work));
  }

  report(error: unknown): void {
    // Fetched late, since an app's handler may itself inject the service.
    const handler = this.injector.destroyed ? new ErrorHandler() : this.injector.get(ErrorHandler);
    untracked(() => handler.handleError(error));
  }

  /** Registers work for the moment of closing, before any stream emits. Returns a way to withdraw it. */
  onClose(cleanup: Undo = () => undefined): Undo {
    if (!this.closed) return addTo(this.#cleanups, cleanup);
    cleanup();
    return () => undefined;
  }

  /** Says what kind of dialog it is, before it is shown. That may have to wait for the app's configuration. */
  takeShape(shape: Shape): void {
    untracked(() => this.#shape.set(shape));
  }

  /** Ties the dialog to what shows it, for the rest of its life. */
  showOn(stage: Stage): void {
    this.#stage = stage;
  }

  markOpened(): void {
    if (this.closed) return;
    this.run(() => {
      this.#state.set('open');
      emit(this.#opened, undefined);
    });
  }

  #change(change: () => void): void {
    if (this.closed) return;
    // A component has no inputs yet while it is being constructed.
    const isTooEarly = this.#isConstructingContent();
    this.run(() => {
      const before = this.options.all();
      change();
      try {
        if (!isTooEarly) this.#stage?.render();
      } catch (error) {
        // A bad update must not cost the user the dialog that they had.
        this.options.all.set(before);
        this.#stage?.render();
        throw error;
      }
    });
  }

  #isConstructingContent(): boolean {
    try {
      return inject(DialogRef).id === this.id;
    } catch {
      return false;
    }
  }

  /** With no guard or action to wait for, the dialog has closed by the time that this returns. */
  #askGuards(reason: DismissReason, button?: DialogButton): Promise<boolean> {
    this.trigger = currentEvent();
    const goOn = (agrees?: boolean): unknown => {
      if (!agrees || this.closed || !this.actions.interruptible()) return undefined;
      return button ? this.actions.run(button, reason) : this.close(undefined, reason);
    };
    const { route } = this.settings();
    const askRouter = (agrees?: boolean): unknown =>
      agrees && route ? route.leave().then(goOn) : goOn(agrees);
    const end = (): boolean => {
      this.#dismissal = undefined;
      if (!this.closed) this.trigger = undefined;
      return this.closed;
    };

    const agreed = this.guards.mayDismiss(reason);
    const outcome = typeof agreed === 'boolean' ? askRouter(agreed) : agreed.then(askRouter);
    if (!(outcome instanceof Promise) || this.closed) return Promise.resolve(end());
    this.#dismissal = outcome.catch((error: unknown) => this.report(error)).then(end);
    return this.#dismissal;
  }

  /** A Save that is under way may close the dialog itself. If it fails, the dialog stays to show that. */
  async #askAfterNavigation(): Promise<boolean> {
    if (await this.actions.hasFailed()) return this.closed;
    const agrees = !this.guards.isEditAtStake() || (await this.guards.mayLeave('cancel'));
    if (agrees) this.close(undefined, 'navigation');
    return this.closed;
  }

  /** Hands what the work throws to the `ErrorHandler`. */
  attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.report(error);
    }
  }
}
