import { Component, computed, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { confirmGuard, confirmUnload } from 'ngx-parley/router';

const saved = signal('');

@Component({
  selector: 'demo-unsaved-form',
  imports: [FormsModule],
  template: `
    <form class="fields" (ngSubmit)="save()">
      <label
        >About you <textarea name="about" rows="4" [(ngModel)]="text"></textarea>
      </label>
      <div class="buttons">
        <button class="button primary" [disabled]="!dirty()">Save</button>
      </div>
    </form>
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
