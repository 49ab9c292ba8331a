import {
  afterNextRender,
  Component,
  computed,
  inject,
  Injector,
  signal,
} from '@angular/core';
import {
  NonNullableFormBuilder,
  ReactiveFormsModule,
  Validators,
} from '@angular/forms';
import { DialogService, injectDialogRef, KEEP_OPEN } from 'ngx-parley';
import { confirmDiscard } from 'ngx-parley/router';

interface Team {
  name: string;
  owner: string;
}

@Component({
  selector: 'demo-team-steps',
  imports: [ReactiveFormsModule],
  template: `
    @if (step() === 1) {
      <form id="team-step-1" [formGroup]="basics">
        <label>Team name <input formControlName="name" /></label>
        @if (basics.touched && basics.invalid) {
          <p role="alert">Enter a name.</p>
        }
      </form>
    } @else {
      <form id="team-step-2" [formGroup]="people">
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
  readonly ref = injectDialogRef<Team>();
  readonly #injector = inject(Injector);
  readonly #build = inject(NonNullableFormBuilder);
  protected readonly step = signal(1);
  // The groups outlive their steps, so Back loses nothing.
  protected readonly basics = this.#build.group({
    name: ['', [Validators.required, Validators.pattern(/\S/)]],
  });
  protected readonly people = this.#build.group({
    owner: ['', [Validators.required, Validators.email]],
  });

  constructor() {
    const isLast = computed(() => this.step() === 2);
    confirmDiscard(() => this.basics.dirty || this.people.dirty);
    this.ref.update({
      title: computed(() => `New team: step ${this.step()} of 2`),
      buttons: [
        {
          label: 'Back',
          align: 'start',
          hidden: computed(() => this.step() === 1),
          action: () => this.#move(-1),
        },
        { label: 'Cancel', cancel: true },
        {
          label: computed(() => (isLast() ? 'Create' : 'Next')),
          kind: 'primary',
          form: computed(() => `team-step-${this.step()}`),
          action: () => (isLast() ? this.#team() : this.#move(1)),
        },
      ],
    });
  }

  #move(by: number): typeof KEEP_OPEN {
    this.step.update((step) => step + by);
    afterNextRender(() => this.ref.element?.querySelector('input')?.focus(), {
      injector: this.#injector,
    });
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
