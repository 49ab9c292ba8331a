// Takes the place of root.ts: what most apps have before they add a dialog library.
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatFormField, MatLabel, MatOption, MatSelect } from '@angular/material/select';
import { provideRouter, RouterLink, RouterOutlet } from '@angular/router';

@Component({
  selector: 'bench-root',
  imports: [MatFormField, MatLabel, MatOption, MatSelect, ReactiveFormsModule, RouterLink, RouterOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <a routerLink="/orders">Orders</a>
    <form [formGroup]="filters">
      <mat-form-field>
        <mat-label>Status</mat-label>
        <mat-select formControlName="status">
          @for (status of ['Open', 'Paid']; track status) {
            <mat-option [value]="status">{{ status }}</mat-option>
          }
        </mat-select>
      </mat-form-field>
    </form>
    <router-outlet />
  `,
})
export class Root {
  protected readonly filters = new FormGroup({ status: new FormControl('Open', Validators.required) });
}

export const providers = [provideRouter([{ path: '**', children: [] }])];
