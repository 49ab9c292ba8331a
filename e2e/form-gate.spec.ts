// A form that is hard to find still stops a save, and one that was saved is never held back.
import { APP_PAGE, expect, test } from './support/test';
import type { User } from './support/user';

const SAVE = '[data-default]';
const outcome = () => t.refs[0].closeReason() ?? 'open';

/** Opens content with a Save button. `members` runs in the content's injection context. */
async function open(
  user: User,
  template: string,
  members: () => object = () => ({}),
  save: object = { value: 'saved' },
) {
  await user.run(
    (page, template, members, save) => {
      t.mount(page);
      const content = t.component(template, () => (t.members = new Function(`return (${members})()`)()));
      t.refs.push(
        t.dialogs.open(content, { title: 'Form', buttons: [{ label: 'Save', kind: 'primary', ...save }] }),
      );
    },
    APP_PAGE,
    template,
    `${members}`,
    save,
  );
  await user.opened();
}

async function expectStoppedUntilTyped(user: User) {
  await user.click(SAVE);
  await user.hasFocusOn('b');
  expect(await user.run(outcome)).toBe('open');
  await user.press('x', 'Enter');
  await user.sees(outcome).toBe('result');
}

const ruleOnGroup = () => {
  const { FormControl, FormGroup } = t.forms;
  const inner = new FormGroup({ b: new FormControl('') });
  return { form: new FormGroup({ inner }, ({ value }) => (value.inner.b ? null : { empty: true })) };
};

for (const [name, template] of Object.entries({
  'an ng-container':
    '<ng-container [formGroup]="form"><p formGroupName="inner"><input id="b" formControlName="b"></p></ng-container>',
  'a lone formControl': `<input id="b" [formControl]="form.get('inner.b')">`,
  'a group below it': `<div [formGroup]="form.controls.inner"><input id="b" formControlName="b"></div>`,
  'the second of two forms': `<form><input></form> <form [formGroup]="form"><p formGroupName="inner"><input id="b" formControlName="b"></p></form>`,
  'a form with a field named parentNode': `<form><input id="b" name="parentNode" [formControl]="form.get('inner.b')"><p [innerHTML]="'<b>Not Angular’s</b>'"></p></form>`,
})) {
  test(`a group's failing rule stops a save through ${name}`, { tag: '@engines' }, async ({ user }) => {
    await open(user, template, ruleOnGroup);
    await expectStoppedUntilTyped(user);
  });
}

test("a form's own submit button answers for that form, not for a larger one", async ({ user }) => {
  const step = `<form [formGroup]="form.controls.inner" (ngSubmit)="ref.close()"><input formControlName="b"><button id="next">Next</button></form>`;
  await open(user, step, ruleOnGroup);
  await user.click('#next');
  await user.sees(outcome).toBe('result');
});

test("a group's async rule is waited for, also one that tells nobody", async ({ user }) => {
  await open(user, '<input id="b" [formControl]="form.controls.b">', () => {
    const rule = () => new Promise((resolve) => (t.answer = resolve));
    return { form: new t.forms.FormGroup({ b: new t.forms.FormControl('') }, { asyncValidators: rule }) };
  });
  await user.run(() => t.members.form.updateValueAndValidity({ emitEvent: false }));
  await user.click(SAVE);
  expect(await user.run(outcome)).toBe('open');
  await user.run(() => t.answer(null));
  await user.sees(outcome).toBe('result');
});

test('a form that another copy of Angular marks as invalid stops a save', async ({ user }) => {
  await open(user, '<div id="slot"></div>');
  await user.run(() => {
    $('#slot').innerHTML =
      '<form novalidate class="ng-invalid"><input class="ng-valid"><input id="b" class="ng-invalid"></form>';
    // The other copy numbers its views by itself, so its numbers mean other views, or none, to this one.
    for (const [i, node] of [$('#slot form'), $('#b')].entries()) node.__ngContext__ = [1, 9999][i];
    $('#b').oninput = () => [$('#slot form'), $('#b')].forEach((node) => (node.className = 'ng-valid'));
  });
  await expectStoppedUntilTyped(user);
});

test.describe('a standalone ngModel', () => {
  test.use({ path: '/?material' });
  const FIELD =
    '<mat-form-field><input id="b" matInput ngModel required [ngModelOptions]="{ standalone: true }"></mat-form-field>';

  for (const host of ['form', 'div ngForm']) {
    test(`is no part of a ${host}`, async ({ user }) => {
      await open(user, `<${host}><input name="a" ngModel> ${FIELD}</${host.split(' ')[0]}>`);
      await user.click(SAVE);
      await user.sees(outcome).toBe('result');
    });
  }

  test('counts where there is no form', async ({ user }) => {
    await open(user, FIELD);
    await expectStoppedUntilTyped(user);
  });
});

test.describe("the button's value is the answer", () => {
  const reactive = () => ({
    form: new t.forms.FormGroup({ b: new t.forms.FormControl('', t.forms.Validators.required) }),
  });
  const list = () => {
    const rows = t.core.signal([{ name: '' }]);
    const rules = (path) => {
      t.signals.minLength(path, 1);
      t.signals.applyEach(path, (row) => t.signals.required(row.name));
    };
    const submission = Object.freeze({ action: async () => void (await rows.set(t.after)) });
    return { f: t.signals.form(rows, rules, { submission }) };
  };
  const LIST =
    '<form [formRoot]="f">@for (row of f; track row) { <input id="b" [formField]="row.name"> }</form>';

  for (const [name, template, members, after] of [
    [
      'after a handler has reset the model',
      '<form [formGroup]="form" (ngSubmit)="form.reset()"><input id="b" formControlName="b"></form>',
      reactive,
    ],
    [
      'after a handler has reset an ngForm',
      '<form #f="ngForm" (ngSubmit)="f.resetForm()"><input id="b" name="b" ngModel required></form>',
    ],
    ['after a handler has reset the element', '<form #f (submit)="f.reset()"><input id="b" required></form>'],
    ['after a frozen submission has emptied its list', LIST, list, []],
    ['after a submission has put in a blank row', LIST, list, [{ name: '' }]],
  ] as const) {
    test(name, async ({ user }) => {
      await user.run((after) => void (t.after = after), after);
      await open(user, template, members);
      // Not Enter: Angular 21 throws, on a plain page too, when a field that has focus leaves its list.
      await user.type('x');
      await user.click(SAVE);
      await user.sees(outcome).toBe('result');
      expect(await user.run(() => t.refs[0].result)).toBe('saved');
    });
  }

  for (const clearing of ['', `form.controls.b.setValue('');`]) {
    test(`but not after a handler has set an error (${clearing || 'alone'})`, async ({ user }) => {
      const handler = `${clearing} form.controls.b.setErrors({ wrong: true })`;
      await open(
        user,
        `<form [formGroup]="form" (ngSubmit)="${handler}"><input id="b" formControlName="b"></form>`,
        reactive,
      );
      await user.press('x', 'Enter');
      await user.pause();
      expect(await user.run(outcome)).toBe('open');
    });
  }
});

test('an action does not run after the handler has made the form invalid', async ({ user }) => {
  await user.run(() => {
    const b = new t.forms.FormControl('', t.forms.Validators.required);
    const template = '<form (ngSubmit)="b.setValue(b.value.trim())"><input [formControl]="b"></form>';
    const buttons = [{ label: 'Save', kind: 'primary', action: () => b.value }];
    t.refs.push(t.dialogs.open(t.component(template, { b }), { title: 'T', buttons }));
  });
  await user.opened();
  await user.press(' ', 'Enter');
  await user.pause();
  expect(await user.run(outcome)).toBe('open');
  await user.press('x', 'Enter');
  await user.sees(outcome).toBe('result');
});

for (const [sort, template] of Object.entries({
  reactive: '<input type="number" [formControl]="control">',
  signal: '<input type="number" [formField]="field">',
})) {
  test(`a valid ${sort} field outside a form is not held to the browser's step`, async ({ user }) => {
    await open(user, template, () => ({
      control: new t.forms.FormControl(9.99),
      field: t.signals.form(t.core.signal(9.99)),
    }));
    await user.click(SAVE);
    await user.sees(outcome).toBe('result');
  });
}

test("members that are named like a formRoot's have no effect", async ({ user }) => {
  await open(user, '<form (submit)="onSubmit()"><input></form>', () => ({
    fieldTree: 'oak',
    onSubmit: () => t.log.push('own'),
  }));
  await user.click(SAVE);
  await user.sees(() => [t.log, t.refs[0].closeReason()]).toEqual([['own'], 'result']);
});

test.describe('content that fetches its own record', () => {
  const fetching = () => ({
    record: t.core.resource({
      loader: () => new Promise((resolve, reject) => Object.assign(t, { resolve, reject })),
    }),
  });
  const once = (html: string) => `@if (record.hasValue()) { ${html} } @else { Loading… }`;
  const FORM = once('<a href="#help">Help</a> <form><input id="b"></form>');

  for (const [name, save] of Object.entries({ 'no answer': {}, 'a value': { value: 1 } })) {
    test(`stays when a Save with ${name} is pressed early, and its field then takes focus`, async ({
      user,
    }) => {
      await open(user, FORM, fetching, save);
      await user.click(SAVE);
      await user.run(() => t.resolve('Ada'));
      await user.hasFocusOn('b');
      await user.pause();
      expect(await user.run(outcome)).toBe('open');
    });
  }

  const FIELD = once('<input id="b">');
  for (const [name, template, members = fetching] of [
    ['inside a form that is there already', `<form>${FIELD}</form>`],
    ['beside a box that is no part of it', `<input type="checkbox"> ${FORM}`],
    ['that is disabled until then', `<input [disabled]="record.isLoading()"> ${once('')}`],
    [
      'through a store',
      FORM.replace('record', 'store.record'),
      () => ({ store: { record: t.core.resource({ loader: () => new Promise(() => {}) }) } }),
    ],
    [
      'again, after a failure',
      FORM,
      () => {
        const loader = () => (t.log.push('load') > 1 ? new Promise(() => {}) : Promise.reject(new Error()));
        const record = t.core.resource({ loader });
        t.core.effect(() => record.error() && record.reload());
        return { record };
      },
    ],
    [
      'in a way that cannot be seen, for a reactive form that is invalid',
      '@if (loaded) { <input [formControl]="form"> } @else { Loading… }',
      () => ({ form: new t.forms.FormControl('', t.forms.Validators.required) }),
    ],
  ] as const) {
    test(`stays while it loads a form ${name}`, async ({ user }) => {
      await open(user, template, members, { submit: true, value: 1 });
      await user.click(SAVE);
      await user.pause();
      expect(await user.run(outcome)).toBe('open');
    });
  }

  test('stays while it loads the form of a child component', async ({ user }) => {
    await user.run(() => {
      const child = t.component('@if (user) { <input> }', {}, { selector: 'app-edit', inputs: ['user'] });
      const members = () => ({ record: t.core.resource({ loader: () => new Promise(() => {}) }) });
      const content = t.component('<app-edit [user]="record.value()" />', members, { imports: [child] });
      t.refs.push(t.dialogs.open(content, { title: 'T', buttons: [{ label: 'Save', kind: 'primary' }] }));
    });
    await user.opened();
    await user.click(SAVE);
    await user.pause();
    expect(await user.run(outcome)).toBe('open');
  });

  test('stays when the load fails after an early Save', async ({ user }) => {
    await open(user, FORM, fetching, {});
    await user.click(SAVE);
    await user.run(() => t.reject(new Error('Offline')));
    await user.pause();
    expect(await user.run(outcome)).toBe('open');
  });

  test('closes on an early OK once it proves to have no form', async ({ user }) => {
    await open(user, once('Ada'), fetching, {});
    await user.click(SAVE);
    await user.run(() => t.resolve('Ada'));
    await user.sees(outcome).toBe('result');
  });

  test('closes on OK at once if nothing in it can change', async ({ user }) => {
    await open(user, 'Text', fetching, {});
    await user.click(SAVE);
    expect(await user.run(outcome)).toBe('result');
  });

  for (const [submit, expected] of [
    [true, 'open'],
    [undefined, 'result'],
  ]) {
    test(`in a way that cannot be seen is ${expected} after a button with submit: ${submit}`, async ({
      user,
    }) => {
      await open(user, '@if (loaded) { <form></form> } @else { Loading… }', undefined, { submit });
      await user.click(SAVE);
      expect(await user.run(outcome)).toBe(expected);
    });
  }

  test("takes focus from the content's own button, if that had it first", async ({ user }) => {
    await open(user, `${FORM} <button id="cancel" dialogClose>Cancel</button>`, fetching);
    await user.hasFocusOn('cancel');
    await user.run(() => t.resolve('Ada'));
    await user.hasFocusOn('b');
  });

  test('leaves focus where the user has moved it', async ({ user }) => {
    await open(user, FORM, fetching);
    await user.press('Tab');
    await user.run(() => t.resolve('Ada'));
    await user.pause();
    await user.hasFocusOn('close');
  });
});

for (const [name, hasModel, button, reason] of [
  ['Save, beside a reactive form, does nothing', true, { value: 1 }, null],
  ['a button with submit does nothing', false, { value: 1, submit: true }, null],
  ['a plain OK closes', false, { value: 1 }, 'result'],
] as const) {
  test(`after a load has failed, ${name}`, async ({ user }) => {
    await user.run(
      (hasModel, button) => {
        const members = () => ({
          record: t.core.resource({ loader: () => Promise.reject(new Error('Down')) }),
          form: hasModel && new t.forms.FormGroup({}),
        });
        const content = t.component('@if (record.hasValue()) { <input> } @else { Failed }', members);
        t.refs.push(
          t.dialogs.open(content, { title: 'T', buttons: [{ label: 'Go', kind: 'primary', ...button }] }),
        );
      },
      hasModel,
      button,
    );
    await user.opened();
    await user.click('[data-default]');
    await user.pause();
    expect(await user.run(() => t.refs[0].closeReason())).toBe(reason);
  });
}
