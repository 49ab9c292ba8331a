import { Component, inject, signal, type OnDestroy } from '@angular/core';
import { DialogLayers, DialogTrigger } from 'ngx-parley';

@Component({
  selector: 'demo-label-picker',
  template: `
    <button
      #trigger
      [attr.aria-expanded]="!!remove()"
      (click)="toggle(list, trigger)"
    >
      Label: {{ label() }}
    </button>
    <div #list hidden>
      @for (name of ['Bug', 'Idea', 'Question']; track name) {
        <button (click)="label.set(name); toggle(list, trigger)">
          {{ name }}
        </button>
      }
    </div>
  `,
  styles: `
    div:not([hidden]) {
      display: flex;
      flex-wrap: wrap;
      gap: 0.5rem;
      margin-top: 0.75rem;
    }
  `,
})
class LabelPicker implements OnDestroy {
  readonly #layers = inject(DialogLayers);
  protected readonly remove = signal<(() => void) | undefined>(undefined);
  protected readonly label = signal('Bug');

  protected toggle(element: HTMLElement, trigger: HTMLElement): void {
    const close = (): void => {
      this.remove()?.();
      this.remove.set(undefined);
      element.hidden = true;
    };
    if (this.remove()) return close();
    element.hidden = false;
    this.remove.set(this.#layers.add({ element, trigger, close, trapFocus: true }));
  }

  ngOnDestroy(): void {
    this.remove()?.();
  }
}

@Component({
  selector: 'demo-own-dropdown',
  imports: [DialogTrigger],
  template: `
    <button [dialogTrigger]="picker" [dialogOptions]="{ title: 'New ticket' }">
      New ticket
    </button>
  `,
})
export class OwnDropdown {
  protected readonly picker = LabelPicker;
}
