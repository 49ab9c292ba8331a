import { Component, inject, input, linkedSignal, signal } from '@angular/core';
import { email, form, FormField, pattern, required } from '@angular/forms/signals';
import { DialogService, injectDialogRef } from 'ngx-parley';

interface User {
  name: string;
  email: string;
}

@Component({
  selector: 'demo-user-form',
  imports: [FormField],
  template: `
    <form novalidate>
      <label>Name <input [formField]="fields.name" /></label>
      @if (fields.name().touched() && fields.name().invalid()) {
        <p role="alert">Enter a name.</p>
      }
      <label>Email <input type="email" [formField]="fields.email" /></label>
      @if (fields.email().touched() && fields.email().invalid()) {
        <p role="alert">Enter an email address.</p>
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
class UserForm {
  readonly user = input.required<User>();
  readonly #draft = linkedSignal(() => this.user());

  protected readonly fields = form(this.#draft, (path) => {
    required(path.name);
    pattern(path.name, /\S/);
    required(path.email);
    email(path.email);
  });

  readonly ref = injectDialogRef<User>({
    title: 'Edit user',
    form: this.fields,
    buttons: [
      { cancel: true },
      { label: 'Save', kind: 'primary', action: () => this.#edited() },
    ],
  });

  // The action runs only for a valid form.
  #edited(): User {
    const { name, email } = this.#draft();
    return { name: name.trim(), email };
  }
}

@Component({
  selector: 'demo-edit-user',
  template: `
    <div class="row">
      <div>
        <b>{{ user().name }}</b>
        <div>{{ user().email }}</div>
      </div>
      <button (click)="edit()">Edit</button>
    </div>
  `,
  styles: `
    .row {
      display: flex;
      gap: 1rem;
      align-items: center;
      justify-content: space-between;
    }
    .row > div {
      overflow-wrap: anywhere;
    }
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
      inputs: { user: this.user() },
    }).result;
    if (edited) this.user.set(edited);
  }
}
