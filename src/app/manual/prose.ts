import { Location } from '@angular/common';
import { Directive, effect, ElementRef, inject, input } from '@angular/core';
import { Router } from '@angular/router';

/** Shows markup that the build has made from the docs, and has the router follow its links. */
@Directive({ selector: '[demoProse]', host: { '(click)': 'follow($event)' } })
export class Prose {
  readonly html = input.required<string>({ alias: 'demoProse' });
  readonly #router = inject(Router);

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const location = inject(Location);
    effect(() => {
      host.innerHTML = this.html();
      // Only the running app knows its base path, and whether its routes come after a `#`.
      for (const link of host.querySelectorAll<HTMLAnchorElement>('a[data-route]'))
        link.href = location.prepareExternalUrl(link.dataset['route'] ?? '');
    });
  }

  protected follow(event: MouseEvent): void {
    const route = (event.target as Element).closest('a')?.dataset['route'];
    if (!route || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    void this.#router.navigateByUrl(route);
  }
}
