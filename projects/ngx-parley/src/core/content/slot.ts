import { isSignal, signal, untracked, type Type } from '@angular/core';
import { isCancellation, settle } from 'ngx-parley/startup';
import type { DialogController } from '../ref/controller';
import { failureOf, type Failure } from '../ref/failure';
import { DialogMarkup, isAsync, isTemplate, type MaybeAsync, type Settings } from '../options';
import { createPart } from '../parts/parts';
import { isComponent, mount, type Mounted } from './mount';

type Source = Settings['content'];
type Given = Pick<Settings, 'inputs' | 'outputs' | 'load'>;
type Loaded = Record<string, unknown> | undefined;

/** The error for a value that a dialog cannot show. */
export function notContent(value: unknown): Error {
  return new Error(
    `ngx-parley: cannot show ${nameOf(value)}. Pass a component class, a TemplateRef, html(), or a function that returns a promise of a component. For plain text, use alert().`,
  );
}

function nameOf(value: unknown): string {
  if (isSignal(value)) return 'a signal, only its value';
  if (typeof value === 'function') return value.name || 'a function';
  return value === null ? 'null' : typeof value;
}

/** One place in the frame that shows the app's content, and waits for it if it has to be loaded. */
export class Slot {
  readonly element: HTMLElement;
  readonly loading = signal(false);
  readonly failure = signal<Failure | undefined>(undefined);

  readonly #dialog: DialogController;
  readonly #onSettled: (slot: HTMLElement) => void;
  #source: Source;
  #given: Given = {};
  #loaded: Loaded;
  #mounted?: Mounted;
  #abort?: AbortController;

  /** `onSettled` is called when a load has ended, well or badly. */
  constructor(part: string, dialog: DialogController, onSettled: (slot: HTMLElement) => void) {
    this.element = createPart(part);
    this.#dialog = dialog;
    this.#onSettled = onSettled;
  }

  get component(): unknown {
    return this.#mounted?.component;
  }

  /** Shows the source unless it is already showing, and passes on the bindings. Returns whether it was new. */
  show(source: Source, given: Given = {}): boolean {
    const isNew = source !== this.#source || given.load !== this.#given.load;
    if (isNew) untracked(() => this.#start(source, given));
    // An input that `update()` sets later wins over the loaded one.
    for (const name in this.#loaded) {
      if (!isNew && given.inputs?.[name] !== this.#given.inputs?.[name]) delete this.#loaded[name];
    }
    this.#mounted?.bind?.(withLoaded(given, this.#loaded));
    this.#source = source;
    this.#given = given;
    return isNew;
  }

  retry(): void {
    if (this.failure()) this.#start(this.#source, this.#given);
  }

  abort(): void {
    this.#abort?.abort();
    this.#abort = undefined;
    this.loading.set(false);
  }

  destroy(): void {
    this.abort();
    this.#mounted?.destroy();
    this.#mounted = undefined;
  }

  #start(source: Source, given: Given): void {
    const abort = new AbortController();
    const content = resolve(source);
    const loaded = attempt(() =>
      source instanceof DialogMarkup
        ? source.load(abort.signal, this.#dialog.injector)
        : given.load?.(abort.signal),
    );
    if (!isAsync(content) && !isAsync(loaded)) return this.#replace(content, given, loaded);

    this.#replace(undefined, given);
    this.#abort = abort;
    this.loading.set(true);
    Promise.all([settle(content, abort.signal), settle(loaded, abort.signal)]).then(
      ([ready, inputs]) =>
        this.#settle(abort, () => {
          this.#abort = undefined;
          this.#replace(ready ?? null, this.#given, inputs);
        }),
      (error: unknown) =>
        this.#settle(abort, () => {
          this.abort();
          if (isCancellation(error)) this.#dialog.close(undefined, 'cancel');
          else this.failure.set(failureOf(error, this.#dialog));
        }),
    );
  }

  #settle(load: AbortController, apply: () => void): void {
    if (load.signal.aborted) return;
    this.#dialog.run(() => {
      try {
        apply();
        if (!this.#dialog.closed) this.#onSettled(this.element);
      } catch (error) {
        // Content that cannot render is a bug, which Retry would not mend.
        this.#dialog.close(undefined, 'error');
        this.#dialog.report(error);
      }
    });
  }

  // The old content goes only once the new has rendered, so that an error loses nothing.
  #replace(ready: unknown, given: Given, loaded?: Loaded): void {
    const content = (ready as { default?: Type<unknown> } | undefined)?.default ?? ready;
    const canShow = isComponent(content) || isTemplate(content) || content instanceof Node;
    if (!canShow && content !== undefined) throw notContent(content);

    const next = canShow ? mount(content, this.element, this.#dialog, withLoaded(given, loaded)) : undefined;
    this.destroy();
    this.failure.set(undefined);
    this.#mounted = next;
    this.#loaded = { ...loaded };
  }
}

function resolve(source: Source): MaybeAsync<unknown> {
  if (source instanceof DialogMarkup) return source.view;
  if (typeof source !== 'function' || isComponent(source)) return source;
  const loading = !/^class\b/.test(`${source}`) && (source as () => unknown)();
  if (!isAsync(loading)) throw notContent(source);
  return loading;
}

const withLoaded = ({ inputs, outputs }: Given, loaded: Loaded): Given => ({
  inputs: { ...inputs, ...loaded },
  outputs,
});

/** Turns a throw into a rejection, so that a load fails in one way only. */
function attempt<T>(work: () => T): T | Promise<never> {
  try {
    return work();
  } catch (error) {
    return Promise.reject(error);
  }
}
