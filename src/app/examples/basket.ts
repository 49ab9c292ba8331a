import {
  Component,
  inject,
  Injectable,
  Injector,
  input,
  model,
  output,
  signal,
} from '@angular/core';
import { DialogService } from 'ngx-parley';

@Injectable()
class Stock {
  readonly available = 3;
}

@Component({
  selector: 'demo-quantity-picker',
  template: `
    <p aria-live="polite">
      {{ product() }}: {{ quantity() }} of {{ stock.available }} in stock
    </p>
    <div class="buttons">
      <button (click)="add(-1)">Fewer</button>
      <button (click)="add(1)">More</button>
    </div>
  `,
  styles: `
    .buttons {
      display: flex;
      flex-wrap: wrap;
      gap: 0.5rem;
    }
  `,
})
class QuantityPicker {
  readonly product = input.required<string>({ alias: 'for' });
  readonly quantity = model.required<number>();
  readonly soldOut = output();
  protected readonly stock = inject(Stock);

  protected add(step: number): void {
    const wanted = this.quantity() + step;
    if (wanted > this.stock.available) this.soldOut.emit();
    else this.quantity.set(Math.max(wanted, 0));
  }
}

@Component({
  selector: 'demo-basket',
  providers: [Stock],
  template: `
    <div class="row">
      <b>{{ quantity() }} × Enamel mug</b>
      <button (click)="change()">Change</button>
    </div>
  `,
  styles: `
    .row {
      display: flex;
      gap: 1rem;
      align-items: center;
      justify-content: space-between;
    }
  `,
})
export class Basket {
  readonly #dialogs = inject(DialogService);
  readonly #injector = inject(Injector);
  protected readonly quantity = signal(1);

  protected change(): void {
    this.#dialogs.open(QuantityPicker, {
      title: 'Quantity',
      // Only this component provides Stock.
      injector: this.#injector,
      inputs: { product: 'Enamel mug', quantity: this.quantity },
      outputs: { soldOut: () => this.#dialogs.alert('No more are in stock.') },
      buttons: [{ label: 'Done', kind: 'primary' }],
    });
  }
}
