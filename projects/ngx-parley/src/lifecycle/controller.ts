import {
  computed,
  ErrorHandler,
  signal,
  untracked,
  type EnvironmentInjector,
  type NgZone,
  type Signal,
} from '@angular/core';
import { addTo, uniqueId, type Undo } from 'ngx-parley/private';
import { isCancellation, settle } from 'ngx-parley/startup';
import type { Observable } from 'rxjs';
import { DialogRef, type DialogState } from '../options/dialog-ref';
import { DISMISS_REASONS, type CloseGuard, type CloseReason, type DismissReason } from '../options/options';
import { settingsFrom, type Settings, type Traits } from '../options/settings';
import { currentEvent } from '../page/user-input';
import { Actions } from './actions';
import { Guards } from './guards';
import { Moment } from './moment';

/** What shows a dialog. The ref works without one, as it must on the server. */
export interface Stage {
  readonly element: HTMLElement;
  readonly component: unknown;
  /** Draws the current settings, now. */
  render(): void;
  /** Gives the page back at once, and calls `done` when the dialog is gone. */
  leave(done: () => void): void;
}

/** The one implementation of `DialogRef`, and the one close path. */
export class DialogController extends DialogRef {
  readonly id: string;
  readonly result: Promise<unknown>;
  readonly settings: Signal<Settings>;
  readonly contentState = signal<'ready' | 'loading' | 'failed'>('ready');
  readonly actions: Actions = new Actions(this);
  readonly busy = computed(() => this.contentState() === 'loading' || !!this.actions.running());
  /** The DOM event behind the dismissal or action that is under way. */
  trigger?: Event;
  /** Is asked once every other guard has agreed. */
  lastGuard?: (reason: DismissReason) => Promise<boolean>;

  readonly #own = signal<Settings>({});
  readonly #state = signal<DialogState>('opening');
  readonly #reason = signal<CloseReason | undefined>(undefined);
  readonly #opened = new Moment<void>();
  readonly #decided = new Moment<unknown>();
  readonly #gone = new Moment<unknown>();
  readonly #cleanups = new Set<Undo>();
  readonly #lifetime = new AbortController();
  readonly #guards = new Guards({
    lifetime: this.#lifetime.signal,
    isFree: () => this.#isFree(),
    onAnswer: (answer) => this.#adopt(answer),
  });
  #stage?: Stage;
  #asking = false;
  #question!: Promise<boolean>;

  readonly state = this.#state.asReadonly();
  readonly closeReason = this.#reason.asReadonly();

  constructor(
    readonly injector: EnvironmentInjector,
    readonly zone: NgZone,
    defaults: Signal<Settings>,
    own: Settings,
    readonly traits: Traits,
  ) {
    super();
    this.#own.set(own);
    this.settings = computed(() => settingsFrom(defaults(), this.#own()));
    this.id = own.id ?? uniqueId('dialog');
    this.result = new Promise((resolve) => this.#decided.stream.subscribe(resolve));
  }

  /** Follows the settings, since a declared or routed dialog's data may change. */
  get data(): unknown {
    return this.#own().data;
  }

  get component(): unknown {
    return this.#stage?.component;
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

  /** Whether the user, or `dismiss()`, closed it. */
  get dismissed(): boolean {
    return (DISMISS_REASONS as readonly unknown[]).includes(this.#reason());
  }

  get parent(): DialogController | undefined {
    return this.settings().parent as DialogController | undefined;
  }

  afterOpened(): Observable<void> {
    return this.#opened.stream;
  }

  beforeClosed(): Observable<unknown> {
    return this.#decided.stream;
  }

  afterClosed(): Observable<unknown> {
    return this.#gone.stream;
  }

  close(result?: unknown): void {
    this.finish('result', result);
  }

  closeWithParents(result?: unknown): void {
    if (this.closed) return;
    this.close(result);
    this.parent?.closeWithParents();
  }

  dismiss(): Promise<boolean> {
    return this.requestClose('cancel', () => this.finish('cancel'));
  }

  /** Does what the `escape` option says. */
  escape(): void {
    const mode = this.settings().escape ?? 'close';
    if (mode.startsWith('defer') && this.parent) this.parent.escape();
    else if (mode.endsWith('close')) void this.actions.dismiss('escape');
  }

  addCloseGuard(guard: CloseGuard): Undo {
    return this.#guards.add(guard);
  }

  update(changes: object): void {
    if (this.closed) return;
    this.run(() => {
      const before = this.#own();
      const { content = before.content, inputs, outputs } = changes as Settings;
      const base =
        content === before.content ? before : { ...before, inputs: {}, outputs: {}, load: undefined };
      this.#own.set({
        ...base,
        ...changes,
        content,
        inputs: { ...base.inputs, ...inputs },
        outputs: { ...base.outputs, ...outputs },
      });
      try {
        this.#stage?.render();
      } catch (error) {
        // A bad update must not cost the user the dialog that they had.
        this.#own.set(before);
        this.#stage?.render();
        throw error;
      }
    });
  }

  /** Runs in Angular's zone, and outside any reactive context that the caller is in. */
  run<T>(work: () => T): T {
    return untracked(() => this.zone.run(work));
  }

  report(error: unknown): void {
    // Fetched late, since an app's handler may itself inject the service.
    (this.injector.destroyed ? new ErrorHandler() : this.injector.get(ErrorHandler)).handleError(error);
  }

  /** Registers work for the moment of closing, before any stream emits. Returns a way to withdraw it. */
  onClose(cleanup: Undo = () => undefined): Undo {
    if (!this.closed) return addTo(this.#cleanups, cleanup);
    cleanup();
    return () => undefined;
  }

  /** Ties the dialog to what shows it, for the rest of its life. */
  showOn(stage: Stage): void {
    this.#stage = stage;
  }

  markOpened(): void {
    if (this.closed) return;
    this.run(() => {
      this.#state.set('open');
      this.#opened.happen(undefined);
    });
  }

  /** Asks the guards, one question at a time, and calls `proceed` if they all agree. */
  requestClose(reason: DismissReason, proceed: () => unknown): Promise<boolean> {
    this.actions.withdraw();
    if (!this.#asking) this.#question = this.run(() => this.#ask(reason, proceed));
    return this.#question;
  }

  /** Asks the guards whether a navigation may take the dialog away. A `canClose` that is no function has no say in that. */
  async mayLeave(reason: DismissReason): Promise<boolean> {
    this.actions.withdraw();
    // An action may be what navigates, and one that cannot be cancelled is waited for.
    if (!this.#isFree() || (reason !== 'back' && this.actions.isActing())) return true;
    const { canClose } = this.settings();
    try {
      return (
        (await this.run(() =>
          this.#guards.agree(typeof canClose === 'function' ? canClose : true, reason),
        )) || this.closed
      );
    } catch (error) {
      if (!isCancellation(error)) this.report(error);
      return false;
    }
  }

  /** Closes for a reason from outside. An action that cannot be cancelled may have set that off, so it decides first. */
  closeFor(reason: CloseReason): void {
    if (this.injector.destroyed) this.finish(reason);
    else this.actions.afterAction(() => this.finish(reason));
  }

  /** Every way of closing ends here. */
  finish(reason: CloseReason, given?: unknown, afterwards?: (result: unknown) => void): void {
    if (this.closed) return;
    this.#lifetime.abort();
    this.run(() => {
      const result = given === undefined ? this.traits.emptyResult : given;
      const done = (): void =>
        this.run(() => {
          this.#stage = undefined;
          this.trigger = undefined;
          this.#state.set('closed');
          this.#gone.happen(result);
          this.attempt(() => afterwards?.(result));
        });

      this.#reason.set(reason);
      this.#state.set('closing');
      for (const cleanup of [...this.#cleanups].reverse()) this.attempt(cleanup);
      this.#cleanups.clear();
      this.#guards.clear();
      const stage = this.#stage;
      stage?.leave(done);
      this.#opened.pass();
      this.#decided.happen(result);
      if (!stage) done();
    });
  }

  /** A guard's question closes with this dialog. To name this class in its own body would keep it in every bundle. */
  #adopt(answer: unknown): void {
    if (answer instanceof DialogRef)
      this.onClose(() => (answer as Partial<DialogController>).finish?.('parent'));
  }

  #isFree(): boolean {
    return !this.closed && this.actions.interruptible();
  }

  async #ask(reason: DismissReason, proceed: () => unknown): Promise<boolean> {
    this.#asking = true;
    this.trigger = currentEvent();
    try {
      const agreed = this.#guards.agree(this.settings().canClose ?? true, reason);
      if (!(typeof agreed === 'boolean' ? agreed : await agreed)) return this.closed;
      if (this.lastGuard && !(await settle(this.lastGuard(reason), this.#lifetime.signal)))
        return this.closed;
      if (!this.#isFree()) return this.closed;
      const outcome = proceed();
      if (outcome instanceof Promise && !this.closed) await outcome;
    } catch (error) {
      if (!isCancellation(error)) this.report(error);
    } finally {
      this.#asking = false;
      if (!this.closed) this.trigger = undefined;
    }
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
