import { Component, inject, input, linkedSignal, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { DialogService, injectDialogRef } from 'ngx-parley';

interface User {
  name: string;
  email: string;
}

@Component({
  selector: 'demo-user-form',
  imports: [FormsModule],
  template: `
    <form class="fields" (ngSubmit)="ref.close(draft())">
      <label>
        Name
        <input name="name" required #name="ngModel" [(ngModel)]="draft().name" />
      </label>
      @if (name.touched && name.invalid) {
        <p class="error" role="alert">Enter a name.</p>
      }
      <label>Email <input name="email" [(ngModel)]="draft().email" /></label>
    </form>
  `,
})
class UserForm {
  readonly user = input.required<User>();
  readonly ref = injectDialogRef<User>();
  protected readonly draft = linkedSignal(() => ({ ...this.user() }));

  constructor() {
    const dialogs = inject(DialogService);
    const untouched = (): boolean =>
      JSON.stringify(this.draft()) === JSON.stringify(this.user());
    this.ref.addCloseGuard(
      () =>
        untouched() ||
        dialogs.confirm({ title: 'Discard changes?', okLabel: 'Discard' }),
    );
  }
}

@Component({
  selector: 'demo-edit-user',
  template: `
    <div class="row">
      <div>
        <b>{{ user().name }}</b>
        <p>{{ user().email }}</p>
      </div>
      <button class="button" (click)="edit()">Edit</button>
    </div>
  `,
})
export class EditUser {
  readonly #dialogs = inject(DialogService);
  protected readonly user = signal({
    name: 'Ada Lovelace',
    email: 'ada@example.com',
  });

  protected async edit(): Promise<void> {
    const edited = await this.#dialogs.open(UserForm, {
      title: 'Edit user',
      inputs: { user: this.user },
      buttons: [
        { label: 'Cancel', cancel: true },
        { label: 'Save', kind: 'primary' },
      ],
    }).result;
    if (edited) this.user.set(edited);
  }
}
