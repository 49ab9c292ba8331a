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
import { firstValueFrom } from 'rxjs';

@Component({
  selector: 'demo-invite-form',
  imports: [FormField, FormRoot],
  template: `
    <form class="fields" [formRoot]="invitation">
      @let address = invitation.email();
      <label>Email <input type="email" [formField]="invitation.email" /></label>
      @if (address.touched() && address.invalid()) {
        <p class="error" role="alert">{{ address.errors()[0].message }}</p>
      }
    </form>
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

  async #send(): Promise<TreeValidationResult> {
    try {
      await firstValueFrom(this.#http.post('api/invitations', this.#draft()));
      return this.ref.close(this.#draft().email);
    } catch (failure) {
      // Any other failure shows in the dialog.
      if (!(failure instanceof HttpErrorResponse) || failure.status !== 422)
        throw failure;
      const message = failure.error.detail;
      return { kind: 'server', message, fieldTree: this.invitation.email };
    }
  }
}

@Component({
  selector: 'demo-invite',
  template: `
    <button class="button primary" (click)="invite()">Invite someone</button>
    <output>{{ status() }}</output>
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
    if (address) this.status.set(`${address} is invited.`);
  }
}
