import { Clipboard } from '@angular/cdk/clipboard';
import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';
import highlighter from 'highlight.js/lib/core';
import typescript from 'highlight.js/lib/languages/typescript';

highlighter.registerLanguage('typescript', typescript);

export const highlight = (code: string): string =>
  highlighter.highlight(code, { language: 'typescript' }).value;

/** Highlighted code, which wraps where it must, with a button that copies it. */
@Component({
  selector: 'demo-source',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <div class="caption">
      <span>{{ file() }}</span>
      <span aria-live="polite">{{ outcome() }}</span>
      <button (click)="copy(code)" (blur)="outcome.set('')">Copy</button>
    </div>
    <pre><code #code [innerHTML]="html()"></code></pre>
  `,
})
export class Source {
  readonly html = input.required<string>();
  readonly file = input('');
  protected readonly outcome = signal('');
  readonly #clipboard = inject(Clipboard);

  protected copy({ textContent }: HTMLElement): void {
    this.outcome.set(this.#clipboard.copy(textContent) ? 'Copied.' : 'The browser did not allow it.');
  }
}
