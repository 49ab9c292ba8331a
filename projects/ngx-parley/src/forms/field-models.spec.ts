// A signal form's own model decides whether it may be saved.
import { resource, signal } from '@angular/core';
import { FormGroup } from '@angular/forms';
import { debounce, form, required, submit, validate, validateAsync } from '@angular/forms/signals';
import { SignalFormControl } from '@angular/forms/signals/compat';
import { click, enter, fill, find, focused, openForm, pause, save, SHADOW } from '../../test/forms';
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

  it("shows what it throws, and then gives the button's value", async () => {
    const { ref } = await openFilled(ROOT, { value: 7 });
    await save();
    server.reject(new Error('Offline'));
    await pause();
    expect(find('[data-dialog-part=error-text]').textContent).toBe('Offline');
    await save();
    server.resolve(undefined);
    await pause();
    expect(await ref.result).toBe(7);
  });

  it('is waited for by a submit button with dialogClose', async () => {
    const go = '<button id="go" type="submit" [dialogClose]="f.b().value()">Go</button>';
    const { ref, log, outcome } = await openFilled(`<form [formRoot]="f">${FIELDS}${go}</form>`);
    await click('#go');
    expect([log, outcome()]).toEqual([['sent'], 'open']);
    server.resolve(undefined);
    await pause();
    expect(await ref.result).toBe('x');
  });
});

it("members that are named like a formRoot's have no effect", async () => {
  const members = (log) => ({ fieldTree: 'oak', onSubmit: () => log.push('own') });
  const { log, outcome } = await openForm('<form (submit)="onSubmit()"><input></form>', { members });
  await save();
  expect([log, outcome()]).toEqual([['own', 'saved'], 'result']);
});

it('a SignalFormControl in a reactive group is judged, and saved', async () => {
  const members = () => {
    const b = new SignalFormControl('', (path) => required(path));
    return { b, group: new FormGroup({ b }) };
  };
  const template = `<form [formGroup]="group" (ngSubmit)="log.push(group.value); group.reset({ b: '' })">
    <input> <input id="b" [formField]="b.fieldTree"></form>`;
  const { log, outcome } = await openForm(template, { members, save: { value: 1 } });
  await save();
  expect([focused(), log]).toEqual(['b', []]);
  await fill('#b', 'x');
  await save();
  expect([log, outcome()]).toEqual([[{ b: 'x' }], 'result']);
});

it("a form with ignoreValidators: 'all' is submitted as it is, and stays only for the server's errors", async () => {
  const members = (log) => {
    const action = async (fields) => (log.push('sent') > 1 ? undefined : { kind: 'no', fieldTree: fields.a });
    const submission = { action, ignoreValidators: 'all' as const };
    return { f: form(signal({ a: 'a', b: '' }), RULES.required, { submission }) };
  };
  const { log, outcome } = await openForm(ROOT, { members, save: { value: 1 } });
  await save();
  expect([log, outcome(), focused()]).toEqual([['sent'], 'open', 'a']);
  await save();
  expect([log, outcome()]).toEqual([['sent', 'sent'], 'result']);
});
