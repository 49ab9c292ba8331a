import { Component, computed, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { confirmGuard, confirmUnload } from 'ngx-parley/router';

// Stands for the server.
const saved = signal('');

@Component({
  selector: 'demo-unsaved-form',
  imports: [FormsModule],
  template: `
    <form (ngSubmit)="save()">
      <label>
        About you
        <textarea name="about" rows="4" [(ngModel)]="text"></textarea>
      </label>
      <p><button>Save</button></p>
      <output>{{ dirty() ? 'Not saved yet.' : 'Everything is saved.' }}</output>
    </form>
  `,
  styles: `
    label {
      display: grid;
      gap: 0.25rem;
    }
  `,
})
export class UnsavedForm {
  protected readonly text = signal(saved());
  readonly dirty = computed(() => this.text() !== saved());

  constructor() {
    confirmUnload(this.dirty);
  }

  save(): void {
    saved.set(this.text());
  }
}

// In the route: canDeactivate: [leaveGuard]
export const leaveGuard = confirmGuard<UnsavedForm>({
  when: (form) => form.dirty(),
  title: 'Save your changes?',
  message: 'What you wrote is lost if you discard it.',
  save: (form) => form.save(),
});
