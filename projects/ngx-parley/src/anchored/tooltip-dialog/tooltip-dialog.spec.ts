import { Component, ElementRef, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { fireEvent, screen } from '@testing-library/dom';
import { DialogModule, KEEP_OPEN } from 'ngx-parley';
import { provideDialogs } from 'ngx-parley/lazy';
import { button, deferred, key, panels, press, render, settle, setup, type } from '../../../test/helpers';
import { isBetween } from './hover-intent';

const FIELDS =
  '<input name="title" aria-label="Title"> <button type="submit">Save</button> <button dialogClose>Cancel</button>';
const page = (options = '', tag = 'form') =>
  `<button #anchor>Rename</button> <${tag} *tooltipDialog="anchor; label: 'Rename'; ${options}">${FIELDS}</${tag}>`;

describe('tooltipDialog', () => {
  beforeEach(() => void setup());

  it('ties its anchor to a named dialog', async () => {
    const { fixture } = render(page());
    const anchor = button('Rename');
    const aria = () =>
      ['haspopup', 'expanded', 'controls'].map((name) => anchor.getAttribute(`aria-${name}`));
    expect(aria()).toEqual(['dialog', 'false', null]);
    anchor.click();
    expect(aria()).toEqual(['dialog', 'true', screen.getByRole('dialog', { name: 'Rename' }).id]);
    fixture.destroy();
    expect([aria(), panels()]).toEqual([[null, null, null], []]);
  });

  it.each(['form', 'div'])(
    'in a %s, submits its fields on Enter and by its button, to a method of the component',
    async (tag) => {
      const { page: host } = render(page('onSubmit: save', tag), {
        saved: [],
        save(data) {
          this.saved.push(data.get('title'));
          return this.saved.length < 2 ? KEEP_OPEN : undefined;
        },
      });
      press('Rename');
      type('First');
      // jsdom has no implicit submission.
      if (tag === 'form') press('Save');
      else key('Enter');
      type('Second');
      press('Save');
      expect([host['saved'], panels()]).toEqual([['First', 'Second'], []]);
    },
  );

  it('keeps the text and shows the error when an async submit fails', async () => {
    render(page('onSubmit: save'), { save: () => Promise.reject(new Error('Offline')) });
    press('Rename');
    type('Draft');
    press('Save');
    await settle();
    expect([
      screen.getByRole('alert').textContent,
      screen.getByRole<HTMLInputElement>('textbox').value,
    ]).toEqual(['Offline', 'Draft']);
  });

  it('reports opening, submitting and cancelling by callbacks and by outputs', () => {
    const log = [];
    const html = `<button>Rename</button>
      <ng-template tooltipDialog tooltipDialogLabel="Rename" [tooltipDialogOnOpen]="onOpen" [tooltipDialogOnCancel]="onCancel"
        (opened)="log.push('opened')" (submitted)="log.push($event.get('title'))" (cancelled)="log.push($event)"><form>${FIELDS}</form></ng-template>`;
    render(html, { log, onOpen: () => log.push('onOpen'), onCancel: () => log.push('onCancel') });
    for (const close of [() => key('Escape'), () => press('Cancel'), () => (type('Text'), press('Save'))]) {
      press('Rename');
      close();
    }
    const opening = ['onOpen', 'opened'];
    expect(log).toEqual([
      ...opening,
      'onCancel',
      'escape',
      ...opening,
      'onCancel',
      'cancel',
      ...opening,
      'Text',
    ]);
  });

  it.each(['form', 'div'])('in a %s, does not submit an invalid field', (tag) => {
    const save = jest.fn();
    render(page('onSubmit: save', tag).replace('<input', '<input required'), { save });
    press('Rename');
    press('Save');
    expect([save.mock.calls.length, panels().length]).toEqual([0, 1]);
  });

  it.each([false, true])('can be left during a slow submit only if it is cancellable (%p)', (cancellable) => {
    const save = jest.fn((_, abort) => deferred().promise.then(() => abort));
    render(page(`onSubmit: save; cancellable: ${cancellable}`), { save });
    press('Rename');
    press('Save');
    key('Escape');
    expect([save.mock.calls[0][1].aborted, !panels().length]).toEqual([cancellable, cancellable]);
  });

  it('tells of every closing, and stays quiet once a submit has removed it', async () => {
    const [row, log, warn] = [signal(true), [], jest.spyOn(console, 'warn')];
    const saving = deferred();
    render(
      `@if (row()) { <button>Rename</button>
      <ng-template tooltipDialog tooltipDialogLabel="L" [tooltipDialogOnSubmit]="save" (opened)="log.push($event.event.type)" (closed)="log.push($event.result)">
        <button [dialogClose]="1">One</button> <button type="submit">Save</button>
      </ng-template> }`,
      { row, log, save: () => (row.set(false), saving.promise) },
    );
    for (const name of ['Rename', 'One', 'Rename', 'Save']) press(name);
    await settle();
    saving.resolve();
    await settle();
    expect([log, warn.mock.calls]).toEqual([['click', 1, 'click'], []]);
  });

  it('marks the control that a component anchor wraps, and returns focus to it', () => {
    @Component({ selector: 'test-button', template: '<button>Rename</button>' })
    class Wrapper {}
    render(
      `<test-button #b /> <p *tooltipDialog="b; label: 'L'">${FIELDS}</p> <button>Next</button>`,
      {},
      { imports: [DialogModule, Wrapper] },
    );
    press('Rename');
    expect(screen.getByRole('button', { expanded: true }).getAttribute('aria-controls')).toBe(panels()[0].id);
    key('Escape');
    expect([document.activeElement, panels()]).toEqual([button('Rename'), []]);
  });

  it('closes and stays shut while disabled', async () => {
    const off = signal(false);
    render(page('disabled: off()'), { off });
    press('Rename');
    off.set(true);
    await settle();
    press('Rename');
    expect([panels(), button('Rename').getAttribute('aria-haspopup')]).toEqual([[], null]);
  });

  it('opens only by code when it is manual', () => {
    render(`<button>Rename</button> <ng-template tooltipDialog #tip="tooltipDialog" tooltipDialogOn="manual" tooltipDialogLabel="L">Text</ng-template>
      <button (click)="tip.show()">By code</button>`);
    button('Rename').focus();
    press('Rename');
    expect(panels()).toEqual([]);
    press('By code');
    expect(panels()).toHaveLength(1);
  });

  it('waits for its delay before it shows on hover', () => {
    jest.useFakeTimers();
    render(page('showDelay: 800'));
    fireEvent.pointerEnter(button('Rename'));
    jest.advanceTimersByTime(799);
    expect(panels()).toEqual([]);
    jest.advanceTimersByTime(1);
    expect(panels()).toHaveLength(1);
  });

  it('takes a component or an ElementRef as its anchor', () => {
    @Component({ selector: 'test-chip', template: 'Chip' })
    class Chip {}
    const outside = document.body.appendChild(document.createElement('button'));
    const html = '<test-chip #chip /> <p *tooltipDialog="chip">A</p> <p *tooltipDialog="ref">B</p>';
    render(html, { ref: new ElementRef(outside) }, { imports: [DialogModule, Chip] });
    expect([screen.getByText('Chip'), outside].map((anchor) => anchor.getAttribute('aria-haspopup'))).toEqual(
      ['dialog', 'dialog'],
    );
  });

  it.each([
    ['<p *tooltipDialog>Text</p>', 'a bare tooltipDialog has no element before it'],
    ['<p *tooltipDialog="missing">Text</p>', 'the anchor of tooltipDialog is undefined'],
    [page("placement: 'left'"), '"left" is no placement'],
    [page("placement: 'top-bottom'"), '"top-bottom" is no placement'],
  ])('names what is wrong with %s', (html, message) => {
    expect(() => render(html)).toThrow(message);
  });

  it('costs no overlay, view, observer or document listener while it is closed', () => {
    const listeners = [window, document, document.body].map((target) =>
      jest.spyOn(target, 'addEventListener'),
    );
    const observe = jest.spyOn(MutationObserver.prototype, 'observe');
    const created = jest.fn();
    render(
      '@for (row of rows; track $index) { <button>Edit</button> <p *tooltipDialog>{{ created() }}</p> }',
      { rows: Array(1000).fill(0), created },
    );
    TestBed.tick();
    expect(document.querySelectorAll('[aria-haspopup=dialog]')).toHaveLength(1000);
    expect([...listeners, observe, created].map((spy) => spy.mock.calls.length)).toEqual([0, 0, 0, 0, 0]);
    expect(document.querySelector('.cdk-overlay-container')).toBeNull();
  });
});

describe("the app's defaults", () => {
  it('give a tooltip dialog its look, but not its place or behaviour', () => {
    const defaults = {
      panelClass: 'brand',
      position: 'top',
      drawer: 'end',
      container: '#none',
      lockScroll: true,
      escape: 'ignore',
    } as const;
    setup(provideDialogs({ defaults }));
    render(page());
    press('Rename');
    expect(panels()[0].className).toBe('brand');
    expect(document.querySelector('[data-position],[data-drawer],[data-dialog-locked]')).toBeNull();
    key('Escape');
    expect(panels()).toEqual([]);
  });
});

describe('isBetween', () => {
  const anchor = { left: 0, right: 20, top: 0, bottom: 20 } as DOMRect;
  const panel = { left: 100, right: 300, top: 100, bottom: 200 } as DOMRect;

  it.each([
    [10, 10, true],
    [60, 60, true],
    [150, 52, true],
    [150, 30, false],
    [10, 100, false],
    [320, 150, false],
  ])('says of (%i, %i): %p', (x, y, expected) => {
    expect(isBetween(x, y, anchor, panel)).toBe(expected);
  });
});

it('submits fields with no form as a form would', () => {
  const save = jest.fn();
  render(
    `<button>Open</button>
    <p *tooltipDialog="''; label: 'T'; onSubmit: save">
      <input name="a" value="1"> <input type="submit" name="go" value="Go"> <input type="checkbox" name="c">
      <select name="b" multiple><option selected>x</option><option>y</option><option selected>z</option></select>
    </p>`,
    { save },
  );
  press('Open');
  key('Enter');
  expect([...save.mock.calls[0][0]].join(' ')).toBe('a,1 b,x b,z');
  expect(document.querySelector('[form]')).toBeNull();
});
