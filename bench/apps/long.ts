// Long content that changes: a chat into which text streams, or a large form that is typed in.
import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { MatDialog } from '@angular/material/dialog';
import { bootstrapApplication } from '@angular/platform-browser';
import { DialogService } from 'ngx-parley';
import { Root } from './root';

const query = new URLSearchParams(location.search);
const rows = Array.from({ length: 2000 }, (_, i) => `This is line ${i} of a long exchange.`);
const answer = signal('');

@Component({
  selector: 'bench-chat',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (row of rows; track row) {
      <p><b>Ada</b> {{ row }}</p>
    }
    <p>{{ answer() }}</p>
  `,
})
class Chat {
  readonly rows = rows;
  readonly answer = answer;
}

@Component({
  selector: 'bench-fields',
  imports: [ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form>
      @for (control of controls; track control) {
        <p>
          <label>Name <input [formControl]="control" /></label>
        </p>
      }
    </form>
  `,
})
class Fields {
  readonly controls = rows.map(() => new FormControl(''));
}

void bootstrapApplication(Root).then((app) => {
  const type: new () => object = query.get('content') === 'chat' ? Chat : Fields;

  function open(): () => void {
    const ref =
      query.get('library') === 'parley'
        ? app.injector.get(DialogService).open(type, { title: 'Long', buttons: [{ label: 'Done' }] })
        : app.injector.get(MatDialog).open(type, { ariaLabel: 'Long', width: '32rem', maxHeight: '90vh' });
    return () => ref.close();
  }

  function stream(): void {
    answer.update((text) => `${text} A few more words arrive.`);
    app.tick();
  }

  Object.assign(window, { bench: { open, stream, render: () => app.tick() } });
});
