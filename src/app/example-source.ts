import { httpResource } from '@angular/common/http';
import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { highlight, Source } from './source';

/** The very file that an example was built from. */
@Component({
  selector: 'demo-example-source',
  imports: [Source],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: ':host { display: contents }',
  template: `
    @if (code.hasValue()) {
      <demo-source [file]="name() + '.ts'" [html]="code.value()" />
    } @else if (code.error()) {
      <p role="alert">
        The source could not be fetched. <button class="button" (click)="code.reload()">Try again</button>
      </p>
    }
  `,
})
export class ExampleSource {
  readonly name = input.required<string>();
  protected readonly code = httpResource.text(() => `source/${this.name()}.ts`, { parse: highlight });
}
