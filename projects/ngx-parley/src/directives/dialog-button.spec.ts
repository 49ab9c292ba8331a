import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { ChangeDetectionStrategy, Component, input, signal, type OnDestroy } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MatButton } from '@angular/material/button';
import { screen } from '@testing-library/dom';
import { DialogModule, KEEP_OPEN, type DialogButton } from 'ngx-parley';
import { provideDialogs } from 'ngx-parley/lazy';
import { MatDialog } from 'ngx-parley/material';
import { MessageHarness } from 'ngx-parley/testing';
import { click, component, enter, fill, find, focused, openForm, pause } from '../../test/forms';
import { button, deferred, key, Plain, press, render, settle, setup } from '../../test/helpers';

@Component({ selector: 'ds-button', template: '@if (true) { <button><ng-content /></button> }' })
class Wrapper {}

const HOSTS = {
  'a button': ['button', 'button'],
  "Material's button": ['button matButton', 'button'],
  'a component that wraps one': ['ds-button', 'ds-button'],
};
const metadata = { imports: [MatButton, Wrapper] };
const marks = (name: string) => ['aria-busy', 'aria-disabled'].map((mark) => button(name).getAttribute(mark));

describe.each(Object.keys(HOSTS))('on %s', (name) => {
  const [start, end] = HOSTS[name];
  const own = (config: string, text: string) => `<${start} [dialogButton]="${config}">${text}</${end}>`;

  async function open(save = '{ action: save, default: true, value: n() }') {
    const server = deferred<string>();
    const members = () => ({
      n: signal(0),
      save() {
        this.log.push(this.ref.id);
        return server.promise;
      },
    });
    const template = `<form><input id="a" required>
      ${own("{ cancel: true, value: 'no' }", 'Cancel')} ${own(save, 'Save')}</form>`;
    const options = { id: 'mine', buttons: [], dirty: false };
    return { ...(await openForm(template, { members, metadata, options })), server };
  }

  it('checks the form, and runs one action at a time with its component for this', async () => {
    const { ref, content, log, server, outcome } = await open();
    button('Save').focus();
    press('Save');
    expect([focused(), log]).toEqual(['a', []]);
    await fill('#a', 'x').then(enter);
    content.n.set(1);
    await pause();
    press('Save');
    press('Cancel');
    key('Escape');
    await pause();
    expect([log, outcome()]).toEqual([['mine'], 'open']);
    expect([marks('Save'), marks('Cancel')]).toEqual([
      ['true', 'true'],
      [null, 'true'],
    ]);
    server.resolve('saved');
    expect(await ref.result).toBe('saved');
  });

  it('shows a failure, and then lets Cancel answer Escape', async () => {
    const { ref, server } = await open();
    await fill('#a', 'x').then(enter);
    server.reject(new Error('Offline'));
    await pause();
    expect([screen.getByRole('alert').textContent, marks('Save')]).toEqual(['Offline', [null, null]]);
    key('Escape');
    expect(await ref.result).toBe('no');
  });

  it('takes no press while it is disabled', async () => {
    const { content, log } = await open('{ action: save, default: true, disabled: !n() }');
    await fill('#a', 'x').then(enter);
    press('Save');
    expect([log, marks('Save')]).toEqual([[], [null, 'true']]);
    content.n.set(1);
    await pause();
    press('Save');
    expect(log).toEqual(['mine']);
  });
});

it('offers its state, names a form, and follows hidden', async () => {
  const [shown, hidden] = [signal(false), signal(false)];
  const members = (log) => ({
    shown,
    hidden,
    act: () => deferred().promise,
    tell: () => log.push('invalid'),
  });
  const template = `<p id="state">{{ b.label() }} {{ b.busy() }} {{ b.disabled() }}</p>
    @if (shown()) { <form id="f"><input id="a" required></form> }
    <button id="b" #b="dialogButton" [dialogButton]="{ label: 'Go', form: 'f', action: act, onInvalid: tell, hidden }"></button>`;
  const { log } = await openForm(template, { members, options: { buttons: [] } });
  expect(find('#state').textContent).toBe('Go false true');
  shown.set(true);
  await pause();
  await click('#b');
  expect([log, focused()]).toEqual([['invalid'], 'a']);
  await fill('#a', 'x');
  await click('#b');
  expect(find('#state').textContent).toBe('Go true false');
  hidden.set(true);
  await pause();
  expect(find('#b').style.display).toBe('none');
});

it('takes type="submit" for default, and heeds the disabled attribute', async () => {
  const off = signal(true);
  const template = `<form><input id="a"><button type="submit" [disabled]="off()" [dialogButton]="{ value: 1 }"></button></form>`;
  const { outcome } = await openForm(template, { members: () => ({ off }), options: { buttons: [] } });
  await enter();
  expect(outcome()).toBe('open');
  off.set(false);
  await pause().then(enter);
  expect(outcome()).toBe('result');
});

describe('with two forms', () => {
  const own = (value: number, more = '') =>
    `<button type="submit" ${more} [dialogButton]="{ value: ${value} }"></button>`;

  it.each([
    ['inside it', `<form><input required>${own(1)}</form> <form><input id="b">${own(2)}</form>`],
    [
      'that names it',
      `<form id="x"><input required></form> <form id="y"><input id="b"></form> ${own(1, 'form="x"')} ${own(2, 'form="y"')}`,
    ],
  ])("Enter presses the second one's button %s", async (_, template) => {
    const { ref } = await openForm(template, { options: { buttons: [] } });
    await fill('#b', 'x').then(enter);
    expect([ref.closeReason(), await Promise.race([ref.result, 0])]).toEqual(['result', 2]);
  });
});

it('gives the value that was pressed, though its list shifts during the action', async () => {
  const [names, server] = [signal(['Ada', 'Bob', 'Cy']), deferred()];
  const template =
    '@for (name of names(); track $index) { <button [dialogButton]="{ value: name, action }">{{ name }}</button> }';
  const { ref } = await openForm(template, { members: () => ({ names, action: () => server.promise }) });
  press('Bob');
  names.set(['Bob', 'Cy']);
  await pause();
  server.resolve();
  expect(await ref.result).toBe('Bob');
});

it('with no action, runs the onSubmit of a tooltip dialog', async () => {
  setup();
  const save = jest.fn();
  const content = '<input name="a" value="1"><button [dialogButton]="{ default: true }">Save</button>';
  render(`<button>Open</button><form *tooltipDialog="''; label: 'T'; onSubmit: save">${content}</form>`, {
    save,
  });
  press('Open');
  await pause();
  press('Save');
  expect(save.mock.calls.map(([data]) => data.get('a'))).toEqual(['1']);
});

it('a dialogClose on a wrapper heeds the button inside, and keeps that from submitting', async () => {
  const Off = component('<button disabled>No</button>', undefined, { selector: 'ds-off' });
  const template =
    '<form><ds-off id="off" [dialogClose]="true" /><ds-button dialogClose>Cancel</ds-button></form>';
  const { outcome } = await openForm(template, { metadata: { imports: [Off, Wrapper] } });
  await click('#off');
  expect([outcome(), button('Cancel').type]).toEqual(['open', 'button']);
});

describe('with its component for this, it works', () => {
  const BUTTONS = `<input id="a" required><button matButton [dialogButton]="{ action: save, default: true }">Save</button>`;
  const members = () => ({
    saves: 0,
    save() {
      return ++this.saves;
    },
  });

  @Component({
    selector: 'ds-modal',
    imports: [DialogModule],
    template: `<button (click)="d.show()">Open</button>
      <ng-template dialog #d="dialog" [dialogOptions]="{ title: 'T' }"><ng-content /></ng-template>`,
  })
  class Modal {}

  it.each([
    ['in a tooltip dialog', `<button>Open</button><div *tooltipDialog="''; label: 'T'">${BUTTONS}</div>`],
    ['in projected content', `<ds-modal>${BUTTONS}</ds-modal>`],
    [
      'in kept content',
      `<button [dialogTrigger]="d">Open</button>
      <ng-template dialog #d="dialog" keepAlive="eager" [dialogOptions]="{ title: 'T' }">${BUTTONS}</ng-template>`,
    ],
  ])('%s, at each opening', async (_, template) => {
    const { dialogs, errors } = setup();
    const { page } = render(template, members(), { imports: [DialogModule, MatButton, Modal] });
    for (const count of [1, 2]) {
      await pause();
      press('Open');
      await pause();
      const [ref] = dialogs.openDialogs();
      await fill('#a', 'x').then(enter);
      expect([await ref.result, page['saves'], errors]).toEqual([count, count, []]);
    }
  });

  it('in the Material entry point', async () => {
    setup();
    const ref = TestBed.inject(MatDialog).open(component(BUTTONS, members, metadata));
    const results = [];
    ref.beforeClosed().subscribe((result) => results.push(result));
    await pause();
    press('Save');
    expect([focused(), results]).toEqual(['a', []]);
    await fill('#a', 'x').then(enter);
    expect(results).toEqual([1]);
  });
});

describe('buttonComponent', () => {
  let alive = 0;

  @Component({
    imports: [DialogModule, Wrapper],
    changeDetection: ChangeDetectionStrategy.OnPush,
    template: `<ds-button [dialogButton]="button()" #b="dialogButton">{{ b.label() }}</ds-button>`,
  })
  class AppButton implements OnDestroy {
    readonly button = input.required<DialogButton>();
    constructor() {
      alive++;
    }
    ngOnDestroy() {
      alive--;
    }
  }

  const start = () => setup(provideDialogs({ defaults: { buttonComponent: AppButton } })).dialogs;
  const labels = () => [...document.querySelectorAll('ds-button')].map(({ textContent }) => textContent);

  it("draws a helper's buttons within the call, with first focus, and the harness works them", async () => {
    const dialogs = start();
    const loader = TestbedHarnessEnvironment.documentRootLoader(render('').fixture);
    for (const [method, danger, first, answer] of [
      ['ok', false, 'OK', true],
      ['deny', true, 'Cancel', false],
      ['cancel', false, 'OK', null],
    ] as const) {
      const ref = dialogs.confirm({ title: 'T', denyLabel: 'No', danger });
      expect([labels(), focused()]).toEqual([['No', 'Cancel', 'OK'], first]);
      await (await loader.getHarness(MessageHarness))[method]();
      expect(await ref).toBe(answer);
      await pause();
    }
    expect(alive).toBe(0);
  });

  it('starts on Cancel while the content loads', () => {
    const buttons: DialogButton[] = [
      { label: 'Cancel', cancel: true },
      { label: 'Save', kind: 'primary' },
    ];
    start().open(Plain, { title: 'T', load: () => deferred<object>().promise, buttons });
    expect(focused()).toBe('Cancel');
  });

  it('follows an update, and keeps a busy button with its focus', async () => {
    const action = jest.fn(() => deferred<typeof KEEP_OPEN>().promise);
    const ref = start().open(Plain, { title: 'T', buttons: [{ label: 'Save', action }, { label: 'Other' }] });
    button('Save').focus();
    press('Save');
    ref.update({ buttons: [{ label: 'Saving', action }] });
    await settle();
    press('Saving');
    expect([labels(), alive, focused(), marks('Saving')]).toEqual([
      ['Saving'],
      1,
      'Saving',
      ['true', 'true'],
    ]);
    expect(action).toHaveBeenCalledTimes(1);
  });

  it('draws each step of a flow', async () => {
    const flow = start().flow(async (step) => [await step.confirm('One'), await step.alert('Two')]);
    press('OK');
    await pause();
    expect([labels(), focused()]).toEqual([['OK'], 'OK']);
    press('OK');
    expect(await flow).toEqual([true, undefined]);
  });

  it('warns of a component whose button would be dead', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation();
    const Dead = component('<button>OK</button>', undefined, { inputs: ['button'] });
    setup().dialogs.alert({ title: 'T', buttonComponent: Dead });
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('[dialogButton]="button()"'));
  });
});
