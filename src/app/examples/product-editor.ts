import { HttpClient, type HttpErrorResponse } from '@angular/common/http';
import { Component, inject, input, signal, type OnInit } from '@angular/core';
import {
  NonNullableFormBuilder,
  ReactiveFormsModule,
  Validators,
} from '@angular/forms';
import { DialogService, html, injectDialogRef, type DialogCalls } from 'ngx-parley';
import { firstValueFrom, map } from 'rxjs';

interface Product {
  name: string;
  price: number;
}

@Component({
  selector: 'demo-product-form',
  imports: [ReactiveFormsModule],
  template: `
    <form class="fields" [formGroup]="form" (ngSubmit)="publish()">
      <label>Name <input formControlName="name" /></label>
      <label>Price <input formControlName="price" type="number" /></label>
      @if (form.touched && form.invalid) {
        <p class="error" role="alert">Enter a name, and a price of 1 or more.</p>
      }
    </form>
  `,
})
class ProductForm implements OnInit {
  readonly product = input.required<Product>();
  readonly ref = injectDialogRef<Product>();
  readonly #dialogs = inject(DialogService);
  readonly #http = inject(HttpClient);
  protected readonly form = inject(NonNullableFormBuilder).group({
    name: ['', Validators.required],
    price: [0, [Validators.required, Validators.min(1)]],
  });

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
    let go = await step.confirm({
      title: 'Publish now?',
      message: 'Customers see it at once.',
      okLabel: 'Publish',
    });
    while (go) {
      try {
        step.progress({ title: 'Publishing' });
        const saved = await firstValueFrom(
          this.#http.put<Product>('api/product', this.form.value),
        );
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
    <div class="buttons">
      <button class="button primary" (click)="edit()">Edit product</button>
      <button class="button" (click)="showCare()">Care notes</button>
      <button class="button" (click)="archive()">Archive a missing product</button>
    </div>
    <output>{{ status() }}</output>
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
        this.#http
          .get<Product>('api/product')
          .pipe(map((product) => ({ product }))),
      buttons: [
        { label: 'Cancel', cancel: true },
        { label: 'Save', kind: 'primary' },
      ],
    }).result;
    if (saved) this.status.set(`${saved.name} now costs ${saved.price}.`);
  }

  protected showCare(): void {
    const markup = this.#http.get('api/product/care', { responseType: 'text' });
    this.#dialogs.open(html(markup), { title: 'Care notes', size: 'sm' });
  }

  protected archive(): void {
    const action = () => this.#http.delete('api/missing');
    this.#dialogs.confirm({
      title: 'Archive product?',
      message: 'This request fails.',
      action,
    });
  }
}
