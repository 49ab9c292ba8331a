import { HttpClient, HttpErrorResponse } from '@angular/common/http';
import { Component, inject, signal } from '@angular/core';
import {
  email,
  form,
  FormField,
  FormRoot,
  required,
  type TreeValidationResult,
} from '@angular/forms/signals';
import { DialogService, injectDialogRef } from 'ngx-parley';
import { confirmDiscard } from 'ngx-parley/router';
import { firstValueFrom } from 'rxjs';

@Component({
  selector: 'demo-invite-form',
  imports: [FormField, FormRoot],
  template: `
    <form [formRoot]="invitation">
      @let address = invitation.email();
      <label>Email <input type="email" [formField]="invitation.email" /></label>
      @if (address.touched() && address.invalid()) {
        <p role="alert">{{ address.errors()[0].message }}</p>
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
class InviteForm {
  readonly ref = injectDialogRef<string>();
  readonly #http = inject(HttpClient);
  readonly #draft = signal({ email: '' });

  protected readonly invitation = form(
    this.#draft,
    (path) => {
      required(path.email, { message: 'Enter an address.' });
      email(path.email, { message: 'That is not an email address.' });
    },
    { submission: { action: () => this.#send() } },
  );

  constructor() {
    confirmDiscard(() => !!this.#draft().email);
  }

  async #send(): Promise<TreeValidationResult> {
    // The user may go on typing during the request.
    const sent = this.#draft();
    try {
      await firstValueFrom(this.#http.post('api/invitations', sent));
      return this.ref.close(sent.email);
    } catch (failure) {
      // Any other failure shows in the dialog.
      if (!(failure instanceof HttpErrorResponse) || failure.status !== 422)
        throw failure;
      const message = failure.error?.detail ?? 'That address was refused.';
      return { kind: 'server', message, fieldTree: this.invitation.email };
    }
  }
}

@Component({
  selector: 'demo-invite',
  template: `
    <p><button (click)="invite()">Invite someone</button></p>
    <output>{{ status() }}</output>
  `,
  styles: `
    :host {
      overflow-wrap: anywhere;
    }
  `,
})
export class Invite {
  readonly #dialogs = inject(DialogService);
  protected readonly status = signal('');

  protected async invite(): Promise<void> {
    const address = await this.#dialogs.open(InviteForm, {
      title: 'Invite someone',
      description: 'ada@example.com is a member already.',
      size: 'sm',
      buttons: [
        { label: 'Cancel', cancel: true },
        { label: 'Invite', kind: 'primary' },
      ],
    }).result;
    this.status.set(address ? `${address} is invited.` : '');
  }
}
