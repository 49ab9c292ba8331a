import {
  computed,
  EnvironmentInjector,
  inject,
  InjectionToken,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
  runInInjectionContext,
  signal,
  untracked,
  type EnvironmentProviders,
  type Signal,
} from '@angular/core';

type Live<T> = T | (() => T);

/** What the app writes, as far as it is read outside the core. */
interface Written {
  labels?: Live<Partial<Record<string, Live<string | undefined>>> | undefined>;
  cssLayer?: string;
  below?: string;
  exempt?: string;
}
type OrFactory<T> = T | (() => T);
type Import = PromiseLike<{ default: OrFactory<Written> }>;
type Source = Written | (() => Written | Import);

/** A mistake in the app's configuration, which no other download would mend. */
export class BadConfig extends Error {}

/** The app's configuration. Until one that is imported has arrived, it is empty. */
export class AppConfig {
  /** Throws a `BadConfig` for as long as there is a bad setting. */
  readonly settings: Signal<Written> = computed(() => checked(this.#written()));
  /** Dialogs wait only while it is `'coming'`, which is during the first download. */
  state: 'coming' | 'failed' | 'ready' = 'ready';

  readonly #injector = inject(EnvironmentInjector);
  readonly #written = signal<Written>({});
  readonly #source: Source;
  #download?: Promise<void>;

  constructor(source: Source) {
    this.#source = source;
    const given = this.#call<Written | Import>(source) ?? {};
    if ('then' in given) {
      this.state = 'coming';
      this.#start(given);
    } else untracked(() => this.#written.set(given));
  }

  /** Waits until the configuration is in force. If the last download has failed, this starts another. */
  async load(): Promise<void> {
    if (this.state === 'failed' && !this.#download)
      this.#start(this.#call<Written | Import>(this.#source) as Import);
    await this.#download;
    this.settings();
  }

  /** One of the app's labels, which follows its language. */
  label(name: string, english: string): () => string {
    return () => read(read(this.#written().labels)?.[name]) ?? english;
  }

  #start(importing: Import): void {
    this.#download = this.#take(importing);
    this.#download.catch(() => {
      this.state = 'failed';
      this.#download = undefined;
    });
  }

  async #take(importing: Import): Promise<void> {
    const module = await importing;
    if (!module?.default)
      throw new BadConfig('ngx-parley: what provideDialogs() imports has no default export.');
    this.#written.set(checked(this.#call(module.default)));
    this.state = 'ready';
  }

  #call<T extends object>(source: OrFactory<T>): T {
    return typeof source === 'function'
      ? untracked(() => runInInjectionContext(this.#injector, source))
      : source;
  }
}

export const APP_CONFIG = new InjectionToken('APP_CONFIG', { factory: () => new AppConfig({}) });

const ROOT = /* @__PURE__ */ new InjectionToken('', { factory: () => inject(EnvironmentInjector) });

export function provideConfig(source: Source): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: APP_CONFIG, useFactory: () => new AppConfig(source) },
    typeof ngDevMode === 'undefined' || ngDevMode ? provideEnvironmentInitializer(warnUnlessRoot) : [],
  ]);
}

function warnUnlessRoot(): void {
  if (inject(ROOT) === inject(EnvironmentInjector)) return;
  console.warn(
    "ngx-parley: provideDialogs() has no effect in a route or another child injector. Put it among the app's root providers.",
  );
}

const read = <T>(value: Live<T>): T => (typeof value === 'function' ? (value as () => T)() : value);

function checked(written: Written): Written {
  const bad = (name: keyof Written, fault: string): Error =>
    new BadConfig(
      `ngx-parley: provideDialogs() was given \`${name}: "${written[name]}"\`, which is ${fault}.`,
    );
  if (!/^$|^[a-z_-][\w-]*(\.[a-z_-][\w-]*)*$/i.test(written.cssLayer ?? ''))
    throw bad('cssLayer', 'not the name of one layer');
  for (const name of ['below', 'exempt'] as const) {
    if (written[name] && !isSelector(written[name])) throw bad(name, 'no CSS selector');
  }
  return written;
}

function isSelector(selector: string): boolean {
  // The browser closes a bracket or a quote that is left open at the end, but not once other selectors are joined on.
  const bare = selector.replace(/\\.|"(\\.|[^"\\])*"|'(\\.|[^'\\])*'/g, '');
  try {
    globalThis.document?.createElement('div').matches(selector);
    return !/["']/.test(bare) && bare.split(/[[(]/).length === bare.split(/[\])]/).length;
  } catch {
    return false;
  }
}
