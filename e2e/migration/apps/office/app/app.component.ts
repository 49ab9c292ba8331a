/* eslint-disable @angular-eslint/prefer-inject, @angular-eslint/prefer-standalone -- Written as older apps are. */
import { Component } from '@angular/core';
import { ConfirmService } from './confirm';
import { Log } from './log';

@Component({
  selector: 'app-root',
  standalone: false,
  template: `
    <button (click)="purge()">Purge</button>
    <button (click)="warnTwice()">Warn</button>
    <router-outlet />
    <output>{{ log.text() }}</output>
  `,
})
export class AppComponent {
  constructor(
    private confirms: ConfirmService,
    public log: Log,
  ) {}

  purge() {
    this.confirms.ask('Purge all?').subscribe((answer) => this.log.text.set(`purge: ${answer}`));
  }

  warnTwice() {
    this.confirms.warn('First warning');
    this.confirms.warn('Second warning');
  }
}
