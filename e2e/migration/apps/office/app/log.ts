import { Injectable, signal } from '@angular/core';

@Injectable({ providedIn: 'root' })
export class Log {
  readonly text = signal('');
}
