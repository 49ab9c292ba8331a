import { HttpClient, HttpErrorResponse } from '@angular/common/http';
import { Component, inject, signal } from '@angular/core';
import {
  email,
  form,
  FormField,
  readonly,
  required,
  submit,
  type TreeValidationResult,
} from '@angular/forms/signals';
import { DialogService, injectDialogRef } from 'ngx-parley';
import { firstValueFrom, timeout } from 'rxjs';

@Component({
  selector: 'demo-invite-form',
  imports: [FormField],
  template: `
    <form novalidate>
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
  readonly #http = inject(HttpClient);
  readonly #draft = signal({ email: '' });
  readonly #isSending = signal(false);

  protected readonly invitation = form(this.#draft, (path) => {
    required(path.email, { message: 'Enter an address.' });
    email(path.email, { message: 'That is not an email address.' });
    // The server's answer is about what was sent, so that must not change meanwhile.
    readonly(path.email, () => this.#isSending());
  });

  readonly ref = injectDialogRef<string>({
    form: this.invitation,
    buttons: [
      { cancel: true },
      { label: 'Invite', kind: 'primary', action: () => this.#invite() },
    ],
  });

  // If submit() leaves an error on a field, the dialog stays open.
  async #invite(): Promise<string> {
    await submit(this.invitation, () => this.#send());
    return this.#draft().email;
  }

  async #send(): Promise<TreeValidationResult> {
    const request = this.#http.post('api/invitations', this.#draft());
    this.#isSending.set(true);
    try {
      await firstValueFrom(request.pipe(timeout(10_000)));
      return undefined;
    } catch (failure) {
      // Any other failure shows in the dialog.
      if (!(failure instanceof HttpErrorResponse) || failure.status !== 422)
        throw failure;
      const message = failure.error?.detail ?? 'That address was refused.';
      return { kind: 'server', message, fieldTree: this.invitation.email };
    } finally {
      this.#isSending.set(false);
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
    }).result;
    this.status.set(address ? `${address} is invited.` : '');
  }
}
