import { accessibilityTree, expect, test } from '../support/test';

test.use({ path: '/?material' });

const OPTIONS = '<mat-option value="1">One</mat-option><mat-option value="2">Two</mat-option>';
const isOpen = () => !t.refs[0].closeReason();

const WIDGETS = {
  select: [
    `<mat-form-field><mat-select id="widget" aria-label="w">${OPTIONS}</mat-select></mat-form-field>`,
    'listbox',
    'Two',
  ],
  menu: [
    '<button id="widget" [matMenuTriggerFor]="m">w</button><mat-menu #m><button mat-menu-item>Two</button></mat-menu>',
    'menu',
    'Two',
  ],
  autocomplete: [
    `<input id="widget" [matAutocomplete]="a"><mat-autocomplete #a>${OPTIONS}</mat-autocomplete>`,
    'listbox',
    'Two',
  ],
  'date picker': [
    '<input [matDatepicker]="d"><button id="widget" (click)="d.open()">w</button><mat-datepicker #d />',
    'grid',
    '15',
  ],
} as const;

for (const kind of ['modal', 'tooltip']) {
  for (const [name, [template, role, choice]] of Object.entries(WIDGETS)) {
    test(`a ${name} in a ${kind} gets Escape first, and can be used`, async ({ user, page }) => {
      await user.open(kind, `<button>First</button> ${template}`);
      const popup = page.getByRole(role);
      await page.click('#widget');
      // Material focuses a popup on the next render, even if it has been answered by then.
      await user.pause();
      await popup.getByText(choice, { exact: true }).click();
      await expect(popup).toBeHidden();
      await user.hasFocusOn('widget');

      if (name === 'autocomplete') await user.press('ArrowDown');
      else await page.click('#widget');
      await expect(popup).toBeVisible();
      await user.pause();
      await user.press('Escape');
      await expect(popup).toBeHidden();
      expect(await user.run(isOpen)).toBe(true);
      await user.press('Escape');
      await user.closed();
    });
  }

  test(`two Escapes between renders close an autocomplete and then its ${kind}`, async ({ user, page }) => {
    await user.open(kind, `<button>First</button> ${WIDGETS.autocomplete[0]}`);
    await page.click('#widget');
    await expect(page.getByRole('listbox')).toBeVisible();
    await user.pause();
    await user.beforeNextRender(() => user.press('Escape', 'Escape'));
    await user.closed();
  });
}

test('a snack bar over a dialog is heard and can be pressed', async ({ user, page }) => {
  await user.open('modal', '<button>Inside</button>');
  await user.run(
    () =>
      void t.app.injector
        .get(t.mat.MatSnackBar)
        .open('Archived', 'Undo')
        .onAction()
        .subscribe(() => t.log.push('undo')),
  );
  await expect.poll(() => accessibilityTree(page).then(String)).toContain('Archived');
  await page.getByRole('button', { name: 'Undo' }).click();
  expect(await user.run(() => [t.log, t.refs[0].state()])).toEqual([['undo'], 'open']);
  await user.hasFocusOn('Inside');
});

const openMatDialog = () =>
  void t.app.injector
    .get(t.mat.MatDialog)
    .open(t.component('<button id="m1">M1</button><button id="m2">M2</button>'), { ariaLabel: 'Material' });

test('a MatDialog over ours has focus and Escape, and gives them back', async ({ user }) => {
  await user.open('modal', '<button id="ours">Ours</button>');
  await user.run(openMatDialog);
  await user.hasFocusOn('m1');
  expect(await user.tabs(2)).toEqual(['m2', 'm1']);
  await user.press('Escape');
  await user.hasFocusOn('ours');
  await user.press('Escape');
  await user.hasFocusOn('opener');
});

test('a MatDialog under ours is sealed off, and then works again', async ({ user, page }) => {
  await user.run(openMatDialog);
  await user.hasFocusOn('m1');
  await user.run(() => void t.dialogs.confirm('Sure?'));
  await user.opened();
  expect(await user.tabs(2)).toEqual(['Cancel', 'OK']);
  expect(await accessibilityTree(page)).not.toContain('dialog: Material');
  await user.press('Escape');
  await user.hasFocusOn('m1');
  await user.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await user.sees(() => document.querySelectorAll('[inert], test-root[aria-hidden]').length).toBe(0);
});

test("focus returns to a menu's trigger when the item that opened the dialog is gone", async ({
  user,
  page,
}) => {
  await user.run(() => {
    const menus = `<mat-menu #m><button mat-menu-item [matMenuTriggerFor]="sub">More</button></mat-menu>
      <mat-menu #sub><button mat-menu-item (click)="ask()">Delete</button></mat-menu>`;
    t.mount(`<button id="trigger" [matMenuTriggerFor]="m">Menu</button> <button>After</button> ${menus}`, {
      ask: () => t.dialogs.confirm('Sure?'),
    });
  });
  await page.click('#trigger');
  await page.getByRole('menuitem', { name: 'More' }).click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(page.locator('[role=menu]')).toHaveCount(0);
  await user.hasFocusOn('OK');
  await user.press('Escape');
  await user.hasFocusOn('trigger');
});

test("an invalid select shows Material's error and takes focus", async ({ user, page }) => {
  const field = `<mat-form-field><mat-select id="size" name="size" ngModel required>${OPTIONS}</mat-select><mat-error>Pick one</mat-error></mat-form-field>`;
  await user.open('modal', `<form><input name="a" ngModel> ${field}</form>`, {
    options: { buttons: [{ label: 'Save', kind: 'primary', value: 1 }] },
  });
  await user.run(() =>
    t.refs[0].update({ form: t.core.getDebugNode($('form')).injector.get(t.forms.NgForm) }),
  );
  await user.press('Enter');
  await expect(page.getByText('Pick one')).toBeVisible();
  await user.hasFocusOn('size');
});

test('a form that a menu item opens is untouched', async ({ user, page }) => {
  await user.run(() => {
    const field =
      '<mat-form-field><input matInput id="name" ngModel required><mat-error>Required</mat-error></mat-form-field>';
    t.mount(
      '<button [matMenuTriggerFor]="m">Menu</button><mat-menu #m><button mat-menu-item (click)="edit()">Edit</button></mat-menu>',
      {
        edit: () => t.dialogs.open(t.component(field), { title: 'Edit' }),
      },
    );
  });
  await page.getByRole('button', { name: 'Menu' }).click();
  await page.getByRole('menuitem').click();
  await user.opened();
  await user.hasFocusOn('name');
  await expect(page.locator('#name')).toHaveClass(/ng-untouched/);
  await user.press('Tab');
  await expect(page.getByText('Required')).toBeVisible();
});

const listOffset = () => {
  const [field, list] = ['#widget', '[role=listbox]'].map((selector) => $(selector).getBoundingClientRect());
  return [list.left - field.left, list.top - field.bottom].map((length) => Math.abs(Math.round(length)));
};

for (const kind of ['modal', 'drawer']) {
  test(`an autocomplete that has first focus in a ${kind} has its list at its field`, async ({ user }) => {
    await user.open(kind, WIDGETS.autocomplete[0]);
    await user.pause(300);
    expect(await user.run(listOffset)).toEqual([0, 0]);
  });
}

for (const part of ['body', 'section']) {
  test(`an open list follows its field as the ${part} scrolls`, async ({ user }) => {
    const long = `<button>First</button><p style="height: 200px"></p>${WIDGETS.autocomplete[0]}<p style="height: 900px"></p>`;
    await user.open('modal', part === 'body' ? long : `<div dialogContent>${long}</div>`);
    await user.click('#widget');
    await user.pause(300);
    await user.run((part) => void ($(`[data-dialog-part=${part}]`).scrollTop = 80), part);
    await user.pause();
    await user.sees(listOffset).toEqual([0, 0]);
  });
}

test('tabs take the arrow keys in the direction of the dialog', async ({ user }) => {
  const tabs = ['A', 'B', 'C'].map((label) => `<mat-tab label="${label}" id="${label}" />`).join('');
  await user.open('modal', `<mat-tab-group>${tabs}</mat-tab-group>`, { options: { direction: 'rtl' } });
  await user.press('ArrowLeft');
  await user.hasFocusOn('B');
});

test('the opener has a focus ring after a close by keyboard, and none after one by mouse', async ({
  user,
}) => {
  await user.prepare('modal', '<button id="ok" dialogClose>OK</button>');
  await user.run(() => void t.app.injector.get(t.tokens.FocusMonitor).monitor($('#opener')).subscribe());
  for (const byKeyboard of [false, true]) {
    await user.click('#opener');
    await user.opened();
    await (byKeyboard ? user.press('Escape') : user.click('#ok'));
    await user.closed();
    await user.hasFocusOn('opener');
    const rings = () => [':focus-visible', '.cdk-keyboard-focused'].map((ring) => $('#opener').matches(ring));
    expect(await user.run(rings)).toEqual([byKeyboard, byKeyboard]);
  }
});

test('a menu works when the overlay container is deep in the page', async ({ user, page }) => {
  await user.prepare('modal', WIDGETS.menu[0], { page: 'OPENER <section id="shell"></section>' });
  await user.run(() =>
    $('#shell').append(t.app.injector.get(t.tokens.OverlayContainer).getContainerElement()),
  );
  await user.click('#opener');
  await page.click('#widget');
  await page.getByRole('menuitem').click({ timeout: 5000 });
  await user.hasFocusOn('widget');
  expect(await user.run(isOpen)).toBe(true);
});
