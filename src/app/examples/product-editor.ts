import { HttpClient, type HttpErrorResponse } from '@angular/common/http';
import { Component, inject, input, signal, type OnInit } from '@angular/core';
import {
  NonNullableFormBuilder,
  ReactiveFormsModule,
  Validators,
} from '@angular/forms';
import { DialogService, html, injectDialogRef, type DialogCalls } from 'ngx-parley';
import { firstValueFrom, map, timeout } from 'rxjs';

/** A server that hangs is given up on after this long. */
const PATIENCE_MS = 10_000;
const IN_CENTS = /^\d+(\.\d\d?)?$/;

interface Product {
  name: string;
  price: number;
}

@Component({
  selector: 'demo-product-form',
  imports: [ReactiveFormsModule],
  template: `
    <form [formGroup]="form" (ngSubmit)="publish()">
      <label>Name <input formControlName="name" /></label>
      <label
        >Price <input formControlName="price" type="number" step="0.01"
      /></label>
      @if (form.touched && form.invalid) {
        <p role="alert">Enter a name, and a price of 1 or more in whole cents.</p>
      }
    </form>
  `,
  styles: `
    form {
      display: grid;
      gap: 0.875rem;
    }
    label {
      display: grid;
      gap: 0.25rem;
    }
    [role='alert'] {
      margin: -0.5rem 0 0;
      color: light-dark(#c2261d, #ff9a91);
    }
  `,
})
class ProductForm implements OnInit {
  readonly product = input.required<Product>();
  readonly #dialogs = inject(DialogService);
  readonly #http = inject(HttpClient);
  protected readonly form = inject(NonNullableFormBuilder).group({
    name: ['', [Validators.required, Validators.pattern(/\S/)]],
    price: [
      0,
      [Validators.required, Validators.min(1), Validators.pattern(IN_CENTS)],
    ],
  });

  // With no action, Save submits the form, whose handler closes the dialog.
  readonly ref = injectDialogRef<Product>({ form: this.form });

  ngOnInit(): void {
    this.form.setValue(this.product());
  }

  protected async publish(): Promise<void> {
    const saved = await this.#dialogs.flow((step) => this.#steps(step), {
      parent: this.ref,
    });
    if (saved) this.ref.close(saved);
  }

  async #steps(step: DialogCalls): Promise<Product | undefined> {
    const { name, price } = this.form.getRawValue();
    let go = await step.confirm({
      title: 'Publish now?',
      message: 'Customers see it at once.',
      okLabel: 'Publish',
    });
    while (go) {
      try {
        step.progress({ title: 'Publishing' });
        const saved = await firstValueFrom(
          this.#http
            .put<Product>('api/product', { name: name.trim(), price })
            .pipe(timeout(PATIENCE_MS)),
        );
        this.form.markAsPristine();
        await step.alert({
          title: 'Published',
          message: `${saved.name} is in the shop.`,
          icon: 'success',
        });
        return saved;
      } catch (failure) {
        const message =
          (failure as HttpErrorResponse).error?.message ??
          'The shop did not answer.';
        go = await step.confirm({
          title: 'Not published',
          message,
          icon: 'error',
          okLabel: 'Retry',
        });
      }
    }
    return undefined;
  }
}

@Component({
  selector: 'demo-product-editor',
  template: `
    <p class="buttons">
      <button (click)="edit()">Edit product</button>
      <button (click)="showCare()">Care notes</button>
      <button (click)="archive()">Archive a missing product</button>
    </p>
    <output>{{ status() }}</output>
  `,
  styles: `
    :host {
      overflow-wrap: anywhere;
    }
    .buttons {
      display: flex;
      flex-wrap: wrap;
      gap: 0.5rem;
    }
  `,
})
export class ProductEditor {
  readonly #dialogs = inject(DialogService);
  readonly #http = inject(HttpClient);
  protected readonly status = signal('');

  protected async edit(): Promise<void> {
    const saved = await this.#dialogs.open(ProductForm, {
      title: 'Edit product',
      load: () =>
        this.#http.get<Product>('api/product').pipe(
          timeout(PATIENCE_MS),
          map((product) => ({ product })),
        ),
      buttons: [{ cancel: true }, { label: 'Save', kind: 'primary' }],
    }).result;
    this.status.set(saved ? `${saved.name} now costs ${saved.price}.` : '');
  }

  protected showCare(): void {
    const markup = this.#http
      .get('api/product/care', { responseType: 'text' })
      .pipe(timeout(PATIENCE_MS));
    this.#dialogs.open(html(markup), { title: 'Care notes', size: 'sm' });
  }

  protected archive(): void {
    const action = () =>
      this.#http.delete('api/missing').pipe(timeout(PATIENCE_MS));
    this.#dialogs.confirm({
      title: 'Archive product?',
      message: 'This request fails.',
      action,
    });
  }
}
