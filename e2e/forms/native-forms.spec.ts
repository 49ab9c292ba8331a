// What only a browser does with a form: custom controls, sending it, and fields that hide its members.
import { expect, test } from '../support/test';
import type { User } from '../support/user';
import { openContent, outcome, SAVE } from './open';

async function expectStoppedUntilTyped(user: User) {
  await user.hasFocusOn('b');
  expect(await user.run(outcome)).toBe('open');
  await user.press('x', 'Enter');
  await user.sees(outcome).toBe('result');
}

function defineRating() {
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
}

for (const shadow of [false, true]) {
  for (const [name, template] of [
    ['a form-associated element', '<input> <x-rating id="b"></x-rating>'],
    ['a form-associated element in a form', '<form><input> <x-rating id="b"></x-rating></form>'],
  ]) {
    test(`${name} holds back the action (shadow DOM: ${shadow})`, async ({ user }) => {
      await user.run(defineRating);
      await openContent(user, template, undefined, undefined, shadow);
      await user.press('Enter');
      await expectStoppedUntilTyped(user);
    });
  }
}

test(
  "a group's failing rule stops a save through a form with a field named parentNode",
  { tag: '@engines' },
  async ({ user }) => {
    const template = `<form><input id="b" name="parentNode" [formControl]="form.get('inner.b')"><p [innerHTML]="'<b>Not Angular’s</b>'"></p></form>`;
    await openContent(user, template, () => {
      const { FormControl, FormGroup } = t.forms;
      const inner = new FormGroup({ b: new FormControl('') });
      return { form: new FormGroup({ inner }, ({ value }) => (value.inner.b ? null : { empty: true })) };
    });
    await user.click(SAVE);
    await expectStoppedUntilTyped(user);
  },
);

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
