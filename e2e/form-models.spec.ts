// Whatever kind of form the content has, its own model decides whether it may be saved.
import { expect, test } from './support/test';
import type { User } from './support/user';

/** Opens a dialog on a signal form `f` with the fields `a` and `b`, where `b` must be "x". */
async function openSignalForm(
  user: User,
  template: string,
  setup: { rule?: string; submission?: boolean; action?: boolean; value?: number; shadow?: boolean } = {},
) {
  await user.run(
    (template, { rule = 'required', submission, action = !submission, value, shadow }) => {
      const { form, required, validate, validateAsync, debounce, submit } = t.signals;
      const unlessX = (text) => (text === 'x' ? undefined : { kind: 'x' });
      const rules = {
        required: (path) => required(path.b),
        custom: (path) => validate(path.b, ({ value }) => unlessX(value())),
        whole: (path) => validate(path, ({ value }) => unlessX(value().b)),
        debounced: (path) => (required(path.b), debounce(path.b, 60_000)),
        async: (path) =>
          validateAsync(path.b, {
            params: ({ value }) => ({ text: value() }),
            factory: (params) =>
              t.core.resource({
                params,
                loader: ({ params }) => new Promise((resolve) => setTimeout(resolve, 200, params)),
              }),
            onSuccess: ({ text }) => unlessX(text),
            onError: () => undefined,
          }),
      };
      const send = () =>
        new Promise((resolve, reject) => t.log.push('sent') && Object.assign(t, { resolve, reject }));
      const members = () => {
        t.f = form(
          t.core.signal({ a: 'a', b: '' }),
          rules[rule],
          submission ? { submission: { action: send } } : {},
        );
        return { f: t.f, send: () => submit(t.f, send) };
      };
      const save = {
        label: 'Save',
        kind: 'primary',
        value,
        action: action ? () => void t.log.push('saved') : undefined,
      };
      const metadata = shadow ? { encapsulation: t.core.ViewEncapsulation.ShadowDom } : {};
      t.refs.push(
        t.dialogs.open(t.component(template, members, metadata), { title: 'Form', buttons: [save] }),
      );
    },
    template,
    setup,
  );
  await user.opened();
}

const FIELDS =
  '<input id="a" [formField]="f.a"> <input id="b" [formField]="f.b"> @if (f.b().touched() && f().invalid()) { <p id="error">No</p> }';
const ROOT = `<form [formRoot]="f">${FIELDS}</form>`;
const SAVE = '[data-default]';
const state = () => [t.log, t.refs[0].closeReason() ?? 'open'];

for (const [name, template, shadow] of [
  ['formRoot', ROOT],
  ['novalidate', `<form novalidate>${FIELDS}</form>`],
  ['a plain form', `<form>${FIELDS}</form>`],
  ['no form', FIELDS],
  ['formRoot in shadow DOM', ROOT, true],
] as const) {
  for (const rule of ['required', 'custom', 'whole', 'debounced', 'async']) {
    test(`a signal form with ${name} holds back the action (${rule} rule)`, async ({ user, page }) => {
      await openSignalForm(user, template, { rule, shadow });
      await user.click(SAVE);
      await user.hasFocusOn(rule === 'whole' ? 'a' : 'b');
      await expect(page.locator('#error')).toBeVisible();
      expect(await user.run(state)).toEqual([[], 'open']);
      await page.focus('#b');
      await user.press('x', 'Enter');
      await user.sees(state).toEqual([['saved'], 'result']);
    });
  }
}

test.describe("a signal form's own submission", () => {
  for (const [name, template, button] of [
    ['the footer', ROOT, SAVE],
    ['its own button', `<form [formRoot]="f">${FIELDS}<button id="go">Go</button></form>`, '#go'],
    ['a handler', `<form novalidate (submit)="$event.preventDefault(); send()">${FIELDS}</form>`, SAVE],
  ]) {
    test(`is guarded while it runs, and the server's field error takes focus (through ${name})`, async ({
      user,
      page,
    }) => {
      await openSignalForm(user, template, { submission: true });
      await page.fill('#b', 'x');
      await user.click(button);
      await user.press('Escape', 'Enter');
      expect(await user.run(() => [t.log, t.refs[0].busy()])).toEqual([['sent'], true]);
      if (button === SAVE) await expect(page.locator(SAVE)).toHaveAttribute('aria-busy', 'true');
      await user.run(() => t.resolve({ kind: 'taken', fieldTree: t.f.b }));
      await user.hasFocusOn('b');
      await user.sees(() => [t.refs[0].busy(), t.refs[0].state()]).toEqual([false, 'open']);
    });
  }

  test("shows what it throws, and then gives the button's value", async ({ user, page }) => {
    await openSignalForm(user, ROOT, { submission: true, value: 7 });
    await page.fill('#b', 'x');
    await user.click(SAVE);
    await user.run(() => t.reject(new Error('Offline')));
    await expect(page.locator('[data-dialog-part=error-text]')).toHaveText('Offline');
    await user.press('Enter');
    await user.run(() => t.resolve());
    expect(await user.run(() => t.refs[0].result)).toBe(7);
  });

  test('is waited for by a submit button with dialogClose', async ({ user, page }) => {
    await openSignalForm(
      user,
      `<form [formRoot]="f">${FIELDS}<button id="go" type="submit" [dialogClose]="f.b().value()">Go</button></form>`,
      { submission: true },
    );
    await page.fill('#b', 'x');
    await user.click('#go');
    expect(await user.run(state)).toEqual([['sent'], 'open']);
    await user.run(() => t.resolve());
    expect(await user.run(() => t.refs[0].result)).toBe('x');
  });
});

async function openContent(user: User, template: string, setup: { shadow?: boolean; options?: object } = {}) {
  await user.run(
    (template, { shadow, options }) => {
      customElements.define(
        'x-rating',
        class extends HTMLElement {
          static formAssociated = true;
          internals = this.attachInternals();
          connectedCallback() {
            this.tabIndex = 0;
            this.textContent = 'Rate';
            this.internals.setValidity({ valueMissing: true }, 'Rate it');
            this.addEventListener('keydown', ({ key }) => key === 'x' && this.internals.setValidity({}));
          }
        },
      );
      const { FormControl, FormGroup, Validators } = t.forms;
      const form = new FormGroup({ b: new FormControl(false, Validators.requiredTrue) });
      const metadata = {
        schemas: [t.core.CUSTOM_ELEMENTS_SCHEMA],
        ...(shadow && { encapsulation: t.core.ViewEncapsulation.ShadowDom }),
      };
      const buttons = [{ label: 'Save', kind: 'primary', action: () => void t.log.push('saved') }];
      t.refs.push(
        t.dialogs.open(t.component(template, { form, log: t.log }, metadata), {
          title: 'Form',
          buttons,
          ...options,
        }),
      );
    },
    template,
    setup,
  );
  await user.opened();
}

for (const shadow of [false, true]) {
  for (const [name, template] of [
    ['a required field', '<input> <input id="b" required>'],
    ['a required field in a form', '<form ngNoForm><input> <input id="b" required></form>'],
    ['a required field beside a form', '<form><input></form> <input id="b" required>'],
    ['a template-driven form', '<form><input> <input id="b" name="b" ngModel required></form>'],
    ['a form-associated element', '<input> <x-rating id="b"></x-rating>'],
    ['a form-associated element in a form', '<form><input> <x-rating id="b"></x-rating></form>'],
  ]) {
    test(`${name} holds back the action (shadow DOM: ${shadow})`, async ({ user }) => {
      await openContent(user, template, { shadow });
      await user.press('Enter');
      await user.hasFocusOn('b');
      expect(await user.run(state)).toEqual([[], 'open']);
      await user.press('x', 'Enter');
      await user.sees(state).toEqual([['saved'], 'result']);
    });
  }
}

test.describe('an unticked mat-checkbox', () => {
  test.use({ path: '/?material' });
  const FORM = `<form [formGroup]="form" (ngSubmit)="log.push('submitted')"><input> <mat-checkbox id="b" formControlName="b">Agree</mat-checkbox><button id="go">Go</button></form>`;

  for (const shadow of [false, true]) {
    test(`stops (ngSubmit), every time (shadow DOM: ${shadow})`, async ({ user, page }) => {
      await openContent(user, FORM, { shadow });
      for (const button of ['#go', SAVE, '#go']) {
        await page.click(button);
        await user.hasFocusOn('b-input');
      }
      expect(await user.run(state)).toEqual([[], 'open']);
    });
  }

  test('stops nothing with checkForms: false', async ({ user }) => {
    await openContent(user, FORM, { options: { checkForms: false } });
    await user.click('#go');
    expect(await user.run(state)).toEqual([['submitted'], 'open']);
  });
});

test.describe('with zone.js, a binding that throws elsewhere', () => {
  test.use({ path: '/?zone' });

  for (const button of ['#close', SAVE]) {
    test(`leaves ${button} working`, async ({ user }) => {
      await user.run(() => void t.mount('{{ check() }}', { check: () => t.broken && t.missing.member }));
      await openContent(
        user,
        '<form><input name="a" ngModel></form><button id="close" [dialogClose]="1">OK</button>',
      );
      await user.run(() => void (t.broken = true));
      await user.click(button);
      await user.sees(() => t.refs[0].closeReason()).toBe('result');
      await user.run(() => void (t.broken = false));
      await user.closed();
      await user.run(() => void t.errors.splice(0));
    });
  }
});

test('a form from the server is validated, and submitted to the action', async ({ user }) => {
  await user.run(() => {
    const markup = t.app.injector
      .get(t.tokens.DomSanitizer)
      .bypassSecurityTrustHtml('<form action="/save"><input id="b" name="b" required></form>');
    const action = () => new FormData(t.refs[0].element.querySelector('form')).get('b');
    t.refs.push(
      t.dialogs.open(t.parley.html(Promise.resolve(markup)), {
        title: 'Form',
        buttons: [{ label: 'Save', kind: 'primary', action }],
      }),
    );
  });
  await user.opened();
  await user.click(SAVE);
  await user.hasFocusOn('b');
  await user.press('x', 'Enter');
  expect(await user.run(() => t.refs[0].result)).toBe('x');
});

test('a form with an address, and a button with no answer of its own, goes to the server', async ({
  user,
  page,
}) => {
  const form = '<form action="/save" target="out"><input name="b" value="x"></form>';
  await user.open('modal', form, {
    page: 'OPENER <iframe name="out" title="out"></iframe>',
    options: { buttons: [{ label: 'Save', kind: 'primary' }] },
  });
  const request = page.waitForRequest(/save\?b=x/);
  await user.click(SAVE);
  expect((await request).method()).toBe('GET');
});

test(
  'no name of a field matters, around the opener or in the content',
  { tag: '@engines' },
  async ({ user }) => {
    await user.prepare('modal', '<div id="slot"></div>', {
      page: '<div id="around">OPENER</div>',
      options: { buttons: [{ label: 'Save', kind: 'primary', value: 1 }] },
    });
    await user.run(() => {
      t.trickyForm = (...children) => {
        const form = document.createElement('form');
        const names = [];
        for (const name in form) names.push(name);
        form.append(
          ...children,
          ...names.map((name) => Object.assign(document.createElement('input'), { name, type: 'hidden' })),
        );
        return form;
      };
      $('#around').append(t.trickyForm($('#opener'), document.createElement('output')));
      $('#opener').type = 'button';
    });
    await user.click('#opener');
    await user.opened();
    await user.run(() =>
      $('#slot').append(
        t.trickyForm(Object.assign(document.createElement('input'), { id: 'b', required: true })),
      ),
    );
    await user.click('#b');
    expect(await user.tabs(2)).toEqual(['Save', 'b']);
    await user.press('Enter', 'x', 'Enter');
    await user.closed();
    await user.hasFocusOn('opener');
    expect(await user.run(() => t.refs[0].result)).toBe(1);
  },
);
