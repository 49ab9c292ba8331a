import { Component, inject, signal } from '@angular/core';
import {
  NonNullableFormBuilder,
  ReactiveFormsModule,
  Validators,
} from '@angular/forms';
import { DialogService, injectDialogRef, KEEP_OPEN } from 'ngx-parley';

interface Team {
  name: string;
  owner: string;
}

@Component({
  selector: 'demo-team-steps',
  imports: [ReactiveFormsModule],
  template: `
    @if (step() === 1) {
      <form [formGroup]="basics">
        <label>Team name <input formControlName="name" /></label>
        @if (basics.touched && basics.invalid) {
          <p role="alert">Enter a name.</p>
        }
      </form>
    } @else {
      <form [formGroup]="people">
        <label>Owner's email <input type="email" formControlName="owner" /></label>
        @if (people.touched && people.invalid) {
          <p role="alert">Enter an email address.</p>
        }
      </form>
    }
  `,
  styles: `
    label {
      display: grid;
      gap: 0.25rem;
    }
    [role='alert'] {
      margin-bottom: 0;
      color: light-dark(#c2261d, #ff9a91);
    }
  `,
})
class TeamSteps {
  readonly #build = inject(NonNullableFormBuilder);
  protected readonly step = signal(1);
  // The groups outlive their steps, so Back loses nothing.
  protected readonly basics = this.#build.group({
    name: ['', [Validators.required, Validators.pattern(/\S/)]],
  });
  protected readonly people = this.#build.group({
    owner: ['', [Validators.required, Validators.email]],
  });

  readonly ref = injectDialogRef<Team>({
    title: () => `New team: step ${this.step()} of 2`,
    form: () => (this.step() === 1 ? this.basics : this.people),
    buttons: [
      {
        label: 'Back',
        align: 'start',
        hidden: () => this.step() === 1,
        action: () => this.#move(-1),
      },
      { cancel: true },
      {
        label: () => (this.step() === 2 ? 'Create' : 'Next'),
        kind: 'primary',
        action: () => (this.step() === 2 ? this.#team() : this.#move(1)),
      },
    ],
  });

  #move(by: number): typeof KEEP_OPEN {
    this.step.update((step) => step + by);
    return KEEP_OPEN;
  }

  #team(): Team {
    return {
      name: this.basics.getRawValue().name.trim(),
      ...this.people.getRawValue(),
    };
  }
}

@Component({
  selector: 'demo-wizard',
  template: `
    <p><button (click)="create()">New team</button></p>
    <output>{{ status() }}</output>
  `,
  styles: `
    :host {
      overflow-wrap: anywhere;
    }
  `,
})
export class Wizard {
  readonly #dialogs = inject(DialogService);
  protected readonly status = signal('');

  protected async create(): Promise<void> {
    const team = await this.#dialogs.open(TeamSteps).result;
    this.status.set(team ? `${team.name} belongs to ${team.owner}.` : '');
  }
}
