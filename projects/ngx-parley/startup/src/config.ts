import {
  computed,
  EnvironmentInjector,
  inject,
  InjectionToken,
  isSignal,
  makeEnvironmentProviders,
  provideEnvironmentInitializer,
  runInInjectionContext,
  signal,
  untracked,
  type EnvironmentProviders,
  type Signal,
} from '@angular/core';

type Live<T> = T | Signal<T>;
type Labels = Partial<Record<string, Live<string | undefined>>>;

/** What the app writes, as far as it is read outside the core. */
interface Written {
  labels?: Live<Labels | undefined>;
  cssLayer?: string;
}
type OrFactory<T> = T | (() => T);
type Import = PromiseLike<{ default: OrFactory<Written> }>;

/** The app's settings. Those that are imported are filled in when they arrive. */
export interface GivenConfig extends Written {
  labels?: Labels;
  /** Is set until they have arrived. */
  coming?: {
    /** Waits for the download, and starts another if the last one failed. */
    fetch(): Promise<void>;
    readonly onArrival: (() => void)[];
  };
}

export const GIVEN_CONFIG = new InjectionToken<GivenConfig>('GIVEN_CONFIG', { factory: () => ({}) });

const ROOT = /* @__PURE__ */ new InjectionToken('', { factory: () => inject(EnvironmentInjector) });

export function provideConfig(config: Written | (() => Written | Import)): EnvironmentProviders {
  return makeEnvironmentProviders([
    { provide: GIVEN_CONFIG, useFactory: () => receive(config) },
    typeof ngDevMode === 'undefined' || ngDevMode ? provideEnvironmentInitializer(warnUnlessRoot) : [],
  ]);
}

function warnUnlessRoot(): void {
  if (inject(ROOT) === inject(EnvironmentInjector)) return;
  console.warn(
    "ngx-parley: provideDialogs() has no effect in a route or another child injector. Put it among the app's root providers.",
  );
}

const read = <T>(value: Live<T>): T => (isSignal(value) ? (value() as T) : value);

/** A signal for whatever label is asked for. */
const following = (written: () => Written): Labels =>
  new Proxy({}, { get: (_, name: string) => computed(() => read(read(written().labels)?.[name])) });

/** One of the app's labels. A signal may follow a language that lacks it. */
export function labelOf({ labels }: GivenConfig, name: string, english: string): Live<string> {
  const label = labels?.[name];
  return isSignal(label) ? computed(() => label() ?? english) : (label ?? english);
}

function receive(config: Written | (() => Written | Import)): GivenConfig {
  const injector = inject(EnvironmentInjector);
  const call = <T extends object>(source: OrFactory<T>): T =>
    typeof source === 'function' ? untracked(() => runInInjectionContext(injector, source)) : source;
  const first = call<Written | Import>(config) ?? {};
  if (!('then' in first))
    return isSignal(first.labels) ? { ...first, labels: following(() => first) } : (first as GivenConfig);

  const written = signal<Written>({});
  const labels = following(written);
  const onArrival: (() => void)[] = [];
  let download: Promise<void> | undefined;

  async function take(importing: Import): Promise<void> {
    const module = await importing;
    if (!module?.default) {
      const error = new Error('ngx-parley: what provideDialogs() imports has no default export.');
      // The browser's own dialogs would hide it.
      if (typeof ngDevMode === 'undefined' || ngDevMode) console.error(error);
      throw error;
    }
    written.set(call(module.default));
    Object.assign(given, written(), { labels, coming: undefined });
    for (const listener of onArrival) listener();
  }
  function start(importing: Import): Promise<void> {
    download = take(importing);
    download.catch(() => {
      download = undefined;
    });
    return download;
  }
  const fetch = (): Promise<void> => download ?? start(call<Written | Import>(config) as Import);
  const given: GivenConfig = { labels, coming: { fetch, onArrival } };
  void start(first);
  return given;
}
