import { DestroyRef, inject, Injectable, NgZone, signal } from '@angular/core';

/** The page's `dir`. The CDK's `Directionality` reads it once, and so misses a change of language. */
@Injectable({ providedIn: 'root' })
export class PageDirection {
  readonly #changes = signal(0);
  #wasSet = false;

  constructor() {
    const observer = inject(NgZone).runOutsideAngular(
      () => new MutationObserver(() => this.#changes.update((count) => count + 1)),
    );
    for (const element of [document.documentElement, document.body])
      observer.observe(element, { attributeFilter: ['dir'] });
    inject(DestroyRef).onDestroy(() => observer.disconnect());
  }

  /** Reads a signal, so that an effect follows it. */
  value(): string {
    this.#changes();
    const dir = document.body.dir || document.dir;
    this.#wasSet ||= !!dir;
    // Once it has been taken away, what the CDK read is out of date too.
    return dir || (this.#wasSet ? 'ltr' : '');
  }
}
