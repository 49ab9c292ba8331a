import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { DialogMarkup } from '../options/markup';
import { andThen, type MaybeAsync } from '../options/values';

const MAX_BYTES = 5_000_000;

// A binding, unlike a write to `innerHTML`, is sanitised by Angular and satisfies Trusted Types.
@Component({
  selector: 'dialog-markup',
  template: '<div [innerHTML]="markup()"></div>',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class MarkupView {
  readonly markup = input('');
}

/**
 * Content made of markup, from a server for instance. It always passes through Angular's sanitiser, which also drops
 * forms and styles, and more than 5 MB is refused. Give an observable or a function, and Retry can fetch it again.
 */
export function html(
  source: MaybeAsync<string> | ((abort: AbortSignal) => MaybeAsync<string>),
): DialogMarkup {
  return new DialogMarkup(MarkupView, (abort) =>
    andThen(typeof source === 'function' ? source(abort) : source, abort, check),
  );
}

function check(markup: unknown): { markup: string } {
  if (typeof markup !== 'string') {
    throw new Error(
      `ngx-parley: html() needs a string, but got ${typeof markup}. With HttpClient, set responseType: 'text'.`,
    );
  }
  if (markup.length > MAX_BYTES || new Blob([markup]).size > MAX_BYTES) {
    throw new Error(
      'ngx-parley: this markup is over the 5 MB limit of html(). Show it in pages, or in a component.',
    );
  }
  return { markup };
}
