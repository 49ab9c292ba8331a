// A field that is out of sight never leaves Save dead.
import { expect, test } from '../support/test';
import { openContent, SAVE } from './open';

const ERROR = '[data-dialog-part=error-text]';

test('a closed <details> opens for its invalid field', { tag: '@engines' }, async ({ user }) => {
  await openContent(
    user,
    '<form><input><details><summary>More</summary><input id="b" required></details></form>',
  );
  await user.click(SAVE);
  await user.hasFocusOn('b');
});

test.describe('with Material', () => {
  test.use({ path: '/?material' });
  const FIELD = '<input id="b" aria-label="b" formControlName="b">';

  for (const [name, around] of Object.entries({
    'another tab': `<mat-tab-group [selectedIndex]="+shown()"><mat-tab label="1"><input></mat-tab><mat-tab label="2">${FIELD}</mat-tab></mat-tab-group>`,
    'a panel that slides open': `<input><div style="transition: visibility 0s 200ms" [style.visibility]="shown() ? 'visible' : 'hidden'">${FIELD}</div>`,
  })) {
    test(`a field in ${name} brings a message, or takes focus after onInvalid`, async ({ user, page }) => {
      await user.run((around) => {
        const { FormControl, FormGroup, Validators } = t.forms;
        const shown = t.core.signal(false);
        const form = new FormGroup({ b: new FormControl('', Validators.required) });
        t.dialogs.open(t.component(`<form [formGroup]="form">${around}</form>`, { form, shown }), {
          title: 'Form',
          form,
          buttons: [
            { label: 'Apply', submit: true, onInvalid: () => shown.set(true) },
            { label: 'Save', kind: 'primary', value: 1 },
          ],
        });
      }, around);
      await user.opened();
      await user.click(SAVE);
      await expect(page.locator(ERROR)).toHaveText('Check all parts of the form for errors.');
      await page.getByRole('button', { name: 'Apply' }).click();
      await user.hasFocusOn('b');
      await expect(page.locator(ERROR)).toHaveCount(0);
    });
  }
});
