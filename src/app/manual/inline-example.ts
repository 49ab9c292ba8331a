import { NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import type { Example } from '../catalogue';
import { ExampleSource } from '../example-source';

/** An example that runs inside a page of the manual, with its code one click away. */
@Component({
  selector: 'demo-inline-example',
  imports: [ExampleSource, NgComponentOutlet],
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
      <demo-example-source [name]="example().path" />
    }
  `,
})
export class InlineExample {
  readonly example = input.required<Example>();
  protected readonly showsCode = signal(false);
}
