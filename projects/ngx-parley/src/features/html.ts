import { ChangeDetectionStrategy, Component, input, SecurityContext } from '@angular/core';
import { DomSanitizer, type SafeHtml } from '@angular/platform-browser';
import { andThen, DialogMarkup, type MaybeAsync } from '../core';

const MAX_BYTES = 5_000_000;

// A binding, unlike a write to `innerHTML`, is sanitised by Angular and satisfies Trusted Types.
@Component({
  selector: 'dialog-markup',
  template: '<div [innerHTML]="markup()"></div>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class MarkupView {
  readonly markup = input<string | SafeHtml>('');
}

/**
 * Content made of markup, from a server for instance. A string always passes through Angular's sanitiser, which also
 * drops forms and styles; a `SafeHtml` is shown as it is. More than 5 MB is refused. Give an observable or a function,
 * and Retry can fetch it again.
 */
export function html(
  source: MaybeAsync<string | SafeHtml> | ((abort: AbortSignal) => MaybeAsync<string | SafeHtml>),
): DialogMarkup {
  return new DialogMarkup(MarkupView, (abort, injector) =>
    andThen(typeof source === 'function' ? source(abort) : source, abort, (markup) =>
      check(markup, injector.get(DomSanitizer)),
    ),
  );
}

function check(markup: unknown, sanitizer: DomSanitizer): { markup: unknown } {
  // `SafeHtml` is only an interface, so a sample gives the class.
  const isTrusted = markup instanceof sanitizer.bypassSecurityTrustHtml('').constructor;
  const text = isTrusted ? sanitizer.sanitize(SecurityContext.HTML, markup) : markup;
  if (typeof text !== 'string') {
    throw new Error(
      `ngx-parley: html() needs a string or SafeHtml, but got ${typeof markup}. With HttpClient, set responseType: 'text'.`,
    );
  }
  if (text.length > MAX_BYTES || new Blob([text]).size > MAX_BYTES) {
    throw new Error(
      'ngx-parley: this markup is over the 5 MB limit of html(). Show it in pages, or in a component.',
    );
  }
  return { markup };
}
