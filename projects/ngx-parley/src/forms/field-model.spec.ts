// A signal form's own model decides whether it may be saved.
import { resource, signal } from '@angular/core';
import { FormGroup } from '@angular/forms';
import { debounce, disabled, form, required, submit, validate, validateAsync } from '@angular/forms/signals';
import { SignalFormControl } from '@angular/forms/signals/compat';
import { click, enter, fill, find, focused, message, openForm, pause, save, SHADOW } from '../../test/forms';
import { deferred, key } from '../../test/helpers';

const unlessX = (text) => (text === 'x' ? undefined : { kind: 'x' });
let validation: ReturnType<typeof deferred<void>>;

/** By each of these, `b` must be "x". */
const RULES = {
  required: (path) => required(path.b),
  custom: (path) => validate(path.b, ({ value }) => unlessX(value())),
  whole: (path) => validate(path, ({ value }) => unlessX(value()['b'])),
  debounced(path) {
    required(path.b);
    debounce(path.b, () => new Promise(() => undefined));
  },
  async: (path) =>
    validateAsync(path.b, {
      params: ({ value }) => ({ text: value() }),
      factory: (params) =>
        resource({ params, loader: ({ params }) => validation.promise.then(() => params) }),
      onSuccess: ({ text }) => unlessX(text),
      onError: () => undefined,
    }),
};

/** Acts while an async rule is at work, which answers afterwards. */
async function whileValidating<T>(act: () => Promise<T>) {
  validation = deferred();
  const result = await act();
  validation.resolve();
  await pause();
  return result;
}

const FIELDS = `<input id="a" [formField]="f.a"> <input id="b" [formField]="f.b">
  @if (f.b().touched() && f().invalid()) { <p id="error">No</p> }`;
const ROOT = `<form [formRoot]="f">${FIELDS}</form>`;
const SAVE = '[data-default]';

describe.each([
  ['formRoot', ROOT, {}],
  ['novalidate', `<form novalidate>${FIELDS}</form>`, {}],
  ['a plain form', `<form>${FIELDS}</form>`, {}],
  ['no form', FIELDS, {}],
  ['formRoot in shadow DOM', ROOT, SHADOW],
])('a signal form with %s', (_, template, metadata) => {
  it.each(Object.keys(RULES))('holds back the action (%s rule)', async (rule) => {
    const members = () => ({ f: form(signal({ a: 'a', b: '' }), RULES[rule]) });
    const { log, outcome } = await whileValidating(async () => {
      const dialog = await openForm(template, { members, metadata });
      await save();
      return dialog;
    });
    expect(focused()).toBe(rule === 'whole' ? 'a' : 'b');
    expect(find('#error')).toBeDefined();
    expect([log, outcome()]).toEqual([[], 'open']);
    await whileValidating(() => fill('#b', 'x').then(enter));
    expect([log, outcome()]).toEqual([['saved'], 'result']);
  });
});

describe("a signal form's own submission", () => {
  let server: ReturnType<typeof deferred<unknown>>;

  async function openFilled(template: string, button = {}) {
    const members = (log) => {
      const action = () => {
        log.push('sent');
        server = deferred<unknown>();
        return server.promise as never;
      };
      const f = form(signal({ a: 'a', b: '' }), RULES.required, { submission: { action } });
      return { f, send: () => submit(f, action) };
    };
    const dialog = await openForm(template, { members, save: button });
    await fill('#b', 'x');
    return dialog;
  }

  it.each([
    ['the footer', ROOT, SAVE],
    ['its own button', `<form [formRoot]="f">${FIELDS}<button id="go">Go</button></form>`, '#go'],
    ['a handler', `<form novalidate (submit)="$event.preventDefault(); send()">${FIELDS}</form>`, SAVE],
  ])(
    "is guarded while it runs, and the server's field error takes focus (through %s)",
    async (_, template, button) => {
      const { ref, log, content } = await openFilled(template);
      await click(button);
      key('Escape');
      await click(button);
      expect([log, ref.busy()]).toEqual([['sent'], true]);
      if (button === SAVE) expect(find(SAVE).getAttribute('aria-busy')).toBe('true');
      server.resolve({ kind: 'taken', fieldTree: content.f.b });
      await pause();
      expect([focused(), ref.busy(), ref.state()]).toEqual(['b', false, 'open']);
    },
  );

  it('is left to close the dialog', async () => {
    const { content, outcome } = await openFilled(ROOT);
    await save();
    expect(outcome()).toBe('open');
    server.resolve(content.ref.close(7));
    await pause();
    expect([outcome(), await content.ref.result]).toEqual(['result', 7]);
  });

  it('is never passed by for want of a formRoot', async () => {
    const { log, outcome, errors } = await openFilled(FIELDS);
    await save();
    expect([log, outcome(), `${errors.splice(0)}`]).toEqual([
      [],
      'open',
      expect.stringContaining('nothing handles'),
    ]);
  });
});

describe('an action that calls submit()', () => {
  async function run(answer: (f, model) => unknown) {
    let send: () => Promise<unknown>;
    const members = () => {
      const model = signal({ a: 'a', b: 'x' });
      const f = form(model, RULES.required);
      send = () => submit(f, async () => answer(f, model) as never);
      return { f };
    };
    const { outcome } = await openForm(FIELDS, {
      members,
      save: { action: () => send().then(() => 'saved') },
    });
    await save();
    return [outcome(), focused()];
  }

  it.each([
    ['an error', (f) => ({ kind: 'taken', fieldTree: f.b })],
    [
      'an error on a field that it has cleared',
      (f) => (f.b().value.set(''), { kind: 'wrong', fieldTree: f.b }),
    ],
  ])('stays for %s, with focus there', async (_, answer) => {
    expect(await run(answer)).toEqual(['open', 'b']);
  });

  it.each([
    ['nothing', () => undefined],
    ['a reset', (f) => f().reset({ a: '', b: '' })],
    ['a blank record', (_, model) => model.set({ a: '', b: '' })],
  ])('closes after %s', async (_, answer) => {
    expect((await run(answer))[0]).toBe('result');
  });
});

it('a disabled signal form is not saved', async () => {
  const members = () => ({ f: form(signal({ a: 'a', b: '' }), (path) => disabled(path)) });
  const { log, outcome } = await openForm(FIELDS, { members });
  await save();
  expect([log, outcome()]).toEqual([[], 'open']);
});

it('a signal form whose fields have not loaded is judged all the same', async () => {
  const members = () => ({ f: form(signal({ a: 'a', b: '' }), RULES.required) });
  const { log } = await openForm('Failed to load', { members });
  await save();
  expect([log, message()]).toEqual([[], 'Check all parts of the form for errors.']);
});

it('a SignalFormControl in a reactive group is judged, and saved', async () => {
  const members = () => {
    const b = new SignalFormControl('', (path) => required(path));
    return { b, form: new FormGroup({ b }) };
  };
  const template = `<form [formGroup]="form" (ngSubmit)="ref.close(form.value); form.reset({ b: '' })">
    <input> <input id="b" [formField]="b.fieldTree"></form>`;
  const { ref, outcome } = await openForm(template, { members, save: {} });
  await save();
  expect([focused(), outcome()]).toEqual(['b', 'open']);
  await fill('#b', 'x');
  await save();
  expect(await ref.result).toEqual({ b: 'x' });
});
