import { Component, signal } from '@angular/core';
import { fireEvent, screen } from '@testing-library/dom';
import { DialogModule, injectDialogRef } from 'ngx-parley';
import { button, key, panels, Plain, press, render, settle, setup, type } from '../../test/helpers';

describe('content directives', () => {
  it('name and describe the dialog, with their own ids if they have any', () => {
    const { dialogs } = setup();
    const { template } = render(
      '<ng-template #template><h2 dialogTitle id="own">Name</h2><p dialogDescription>About</p></ng-template>',
    );
    dialogs.open(template);
    expect(
      screen.getByRole('dialog', { name: 'Name', description: 'About' }).getAttribute('aria-labelledby'),
    ).toBe('own');
  });

  it.each([
    ['dialogClose', undefined, 'cancel'],
    ['dialogClose="yes"', 'yes', 'result'],
    [`[dialogClose]="''"`, '', 'result'],
    ['[dialogClose]="false"', false, 'result'],
  ])('%s gives %p, and does not submit the form', async (attribute, result, reason) => {
    const { dialogs } = setup();
    const { template } = render(
      `<ng-template #template><form><button ${attribute}>Go</button></form></ng-template>`,
    );
    const ref = dialogs.open(template, { title: 'T' });
    expect(button('Go').type).toBe('button');
    press('Go');
    expect([await ref.result, ref.closeReason()]).toEqual([result, reason]);
  });
});

describe('<ng-template dialog>', () => {
  const options = `[dialogOptions]="{ title: 'T' }"`;

  it('follows and updates [(open)]', async () => {
    setup();
    const editing = signal(false);
    render(`<ng-template dialog [(open)]="editing" ${options}>Text</ng-template>`, { editing });
    const counts = [];
    for (const act of [
      () => editing.set(true),
      () => editing.set(false),
      () => editing.set(true),
      () => key('Escape'),
    ]) {
      act();
      await settle();
      counts.push(panels().length);
    }
    expect([counts, editing()]).toEqual([[1, 0, 1, 0], false]);
  });

  it('keeps [(open)] in step when (closed) opens it again', async () => {
    setup();
    const [editing, again] = [signal(true), signal(true)];
    render(
      `<ng-template dialog #d="dialog" [(open)]="editing" ${options} (closed)="again() ? d.show() : editing.set(true)">Text</ng-template>`,
      { editing, again },
    );
    const states = [];
    for (const act of [
      () => key('Escape'),
      () => (again.set(false), key('Escape')),
      () => editing.set(true),
    ]) {
      await settle();
      act();
      await settle();
      states.push([panels().length, editing()]);
    }
    expect(states).toEqual([
      [1, true],
      [0, false],
      [1, true],
    ]);
  });

  it.each(['', 'keepAlive', 'keepAlive="eager"'])('with "%s" shows the current data', async (attribute) => {
    setup();
    const name = signal('Ada');
    render(
      `<button [dialogTrigger]="d">Open</button>
      <ng-template dialog #d="dialog" ${attribute} [dialogOptions]="{ title: 'T', data: name() }" let-data="data"><p>{{ data }}</p></ng-template>`,
      { name },
    );
    const shown = [];
    for (const act of [
      () => press('Open'),
      () => (key('Escape'), name.set('Bob')),
      () => press('Open'),
      () => name.set('Cy'),
    ]) {
      act();
      await settle();
      shown.push(screen.queryByRole('paragraph')?.textContent);
    }
    expect(shown).toEqual(['Ada', undefined, 'Bob', 'Cy']);
  });

  it('can be open by default, and stays shut once closed', async () => {
    setup();
    render(`<ng-template dialog open ${options}>Text</ng-template>`);
    await settle();
    expect(panels()).toHaveLength(1);
    key('Escape');
    await settle();
    expect(panels()).toEqual([]);
  });

  it('works uncontrolled, and its events carry the DOM event, past a slow guard too', async () => {
    setup();
    const log = [];
    const html = `<button (click)="d.show($event)">Open {{ d.isOpen() }}</button>
      <ng-template dialog #d="dialog" [dialogOptions]="options" (opened)="log.push($event.event.type)"
        (closed)="log.push($event.event.type, $event.reason, $event.result)"><button [dialogClose]="1">Done</button></ng-template>`;
    render(html, { log, options: { title: 'T', canClose: async () => true } });
    for (const close of [() => press('Done'), () => key('Escape')]) {
      press('Open false');
      await settle();
      expect(screen.getByText('Open true')).toBeTruthy();
      close();
      await settle();
    }
    expect(log).toEqual(['click', 'click', 'result', 1, 'click', 'keydown', 'escape', undefined]);
  });

  it('passes changed options on, and sets ids', async () => {
    setup();
    const options = signal<object>({
      title: 'Old',
      description: 'D',
      size: 'lg',
      id: 'p',
      titleId: 't',
      descriptionId: 'd',
    });
    render('<ng-template dialog open [dialogOptions]="options()">Text</ng-template>', { options });
    await settle();
    const [panel] = panels();
    expect(['id', 'aria-labelledby', 'aria-describedby'].map((name) => panel.getAttribute(name))).toEqual([
      'p',
      't',
      'd',
    ]);
    options.set({ title: 'New' });
    await settle();
    expect([screen.getByRole('dialog', { name: 'New' }), panel.dataset['size']]).toEqual([panel, undefined]);
  });

  it.each([
    ['', [0, 1, 2], ''],
    ['keepAlive', [0, 1, 1], 'typed'],
    ['keepAlive="eager"', [1, 1, 1], 'typed'],
  ])('with "%s" creates its content %j times', async (attribute, expected, text) => {
    setup();
    let created = 0;
    const guard = jest.fn(() => true);
    @Component({
      selector: 'test-field',
      template: '<input aria-label="a"> <button (click)="ref.dismiss()">Leave</button>',
    })
    class Field {
      ref = injectDialogRef();
      constructor() {
        created++;
        this.ref.addCloseGuard(guard);
      }
    }
    const html = `<button [dialogTrigger]="d">Open</button> <ng-template dialog #d="dialog" ${attribute} ${options}><test-field /></ng-template>`;
    render(html, {}, { imports: [DialogModule, Field] });
    await settle();
    const counts = [created];
    press('Open');
    counts.push(created);
    type('typed');
    press('Leave');
    await settle();
    press('Open');
    expect([[...counts, created], screen.getByRole<HTMLInputElement>('textbox').value]).toEqual([
      expected,
      text,
    ]);
    press('Leave');
    expect([panels(), guard.mock.calls.length]).toEqual([[], 2]);
  });
});

describe('dialogTrigger', () => {
  it('opens a component, says so in ARIA, and reports the result', async () => {
    const { dialogs } = setup();
    const closed = jest.fn();
    render(
      `<button [dialogTrigger]="Plain" [dialogOptions]="{ title: 'T', id: 'p' }" (dialogClosed)="closed($event.result)">Open</button>`,
      { Plain, closed },
    );
    const trigger = button('Open');
    const aria = () =>
      ['haspopup', 'expanded', 'controls'].map((name) => trigger.getAttribute(`aria-${name}`));
    trigger.click();
    await settle();
    expect(aria()).toEqual(['dialog', 'true', 'p']);
    dialogs.get('p').close(1);
    await settle();
    expect([aria(), closed.mock.calls]).toEqual([['dialog', 'false', null], [[1]]]);
  });

  it('leaves modified clicks on a link to the browser', () => {
    setup();
    render(
      `<a href="#terms" [dialogTrigger]="template" [dialogOptions]="{ title: 'T' }">Terms</a> <ng-template #template>Text</ng-template>`,
    );
    const link = screen.getByRole('link');
    expect([fireEvent.click(link, { metaKey: true }), panels().length]).toEqual([true, 0]);
    expect([fireEvent.click(link), panels().length, link.getAttribute('href')]).toEqual([false, 1, '#terms']);
  });

  it('may go while the declared dialog that it opened stays', async () => {
    setup();
    const [menu, closed, warn] = [signal(true), jest.fn(), jest.spyOn(console, 'warn')];
    render(
      `@if (menu()) { <button [dialogTrigger]="d" (click)="menu.set(false)">Open</button> }
      <ng-template dialog #d="dialog" [dialogOptions]="{ title: 'T' }" (closed)="closed($event.reason)">Text</ng-template>`,
      { menu, closed },
    );
    press('Open');
    await settle();
    key('Escape');
    expect([closed.mock.calls, warn.mock.calls]).toEqual([[['escape']], []]);
  });
});

it('a kept dialog leaves alone an open one that has its id, as it renders and as it is shown', async () => {
  const ref = setup().dialogs.open(Plain, { id: 'same', title: 'First' });
  render(`<button (click)="d.show()">Show</button>
    <ng-template dialog #d="dialog" keepAlive="eager" [dialogOptions]="{ id: 'same' }">Kept</ng-template>`);
  await settle();
  screen.getByText('Show').click();
  await settle();
  expect([ref.state(), ref.component]).toEqual(['open', expect.any(Plain)]);
});
