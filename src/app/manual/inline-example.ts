import { NgComponentOutlet } from '@angular/common';
import { httpResource } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, computed, input, signal } from '@angular/core';
import type { Example } from '../catalogue';
import { highlight, Source } from '../source';

/** An example that runs inside a page of the manual, with its code one click away. */
@Component({
  selector: 'demo-inline-example',
  imports: [NgComponentOutlet, Source],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <section class="stage" [attr.aria-label]="'Example: ' + example().title">
      <p class="about">
        <span
          ><b>{{ example().title }}.</b> {{ example().about }}</span
        >
        <button class="button" [attr.aria-expanded]="showsCode()" (click)="showsCode.set(!showsCode())">
          Code
        </button>
      </p>
      <ng-container [ngComponentOutlet]="example().component" />
    </section>
    @if (showsCode()) {
      <demo-source [file]="example().path + '.ts'" [html]="code()" />
    }
  `,
})
export class InlineExample {
  readonly example = input.required<Example>();
  protected readonly showsCode = signal(false);
  readonly #source = httpResource.text(() =>
    this.showsCode() ? `source/${this.example().path}.ts` : undefined,
  );
  protected readonly code = computed(() => (this.#source.hasValue() ? highlight(this.#source.value()) : ''));
}
