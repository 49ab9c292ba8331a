// The app's own buttons, in the content and in the footer.
import { expect, PANEL, test } from '../support/test';

test.use({ path: '/?material' });

test('a dialogButton saves once for a double click, and holds Escape meanwhile', async ({ user, page }) => {
  await user.run(() => {
    const form = new t.forms.FormGroup({ a: new t.forms.FormControl('', t.forms.Validators.required) });
    const save = () => new Promise((resolve) => t.log.push(resolve));
    const template = `<form [formGroup]="form"><input id="a" aria-label="Name" formControlName="a">
      <div dialogActions>
        <button matButton [dialogButton]="{ cancel: true }">Cancel</button>
        <button id="save" matButton="filled" [dialogButton]="{ action: save, default: true }" #b="dialogButton"
          [disabled]="b.disabled()">{{ b.busy() ? 'Saving…' : 'Save' }}</button>
      </div></form>`;
    t.refs.push(t.dialogs.open(t.component(template, { form, save }), { title: 'Form', form }));
  });
  await user.opened();
  await user.press('Enter');
  await user.type('x');
  await page.locator('#save').dblclick();
  await user.press('Escape');
  await expect(page.locator('#save')).toHaveText('Saving…');
  await user.hasFocusOn('save');
  expect(await user.run(() => [t.log.length, t.refs[0].state()])).toEqual([1, 'open']);
  expect(await user.run(() => (t.log[0]('saved'), t.refs[0].result))).toBe('saved');
});

test('a buttonComponent has the focus, the order and the layout of our buttons', async ({ user, page }) => {
  await user.run(() => {
    const template = `<button matButton="outlined" [id]="b.label().split(' ')[0]" [dialogButton]="button" #b="dialogButton">{{ b.label() }}</button>`;
    t.dialogs.confirm({
      title: 'Delete?',
      size: 'lg',
      danger: true,
      okLabel: 'Delete all the files',
      denyLabel: 'Keep them for now',
      buttonComponent: t.component(template, {}, { inputs: ['button'] }),
    });
  });
  await user.opened();
  await user.hasFocusOn('Cancel');
  await user.press('Tab');
  await user.hasFocusOn('Delete');

  const boxes = () => ['#Keep', '#Cancel', '#Delete'].map((id) => $(id).getBoundingClientRect().toJSON());
  const [keep, cancel, remove] = await user.run(boxes);
  expect(cancel.left - keep.right).toBeGreaterThan(100);
  expect([remove.left - cancel.right, remove.top]).toEqual([expect.closeTo(8, 0), keep.top]);
  await page.setViewportSize({ width: 320, height: 600 });
  await expect.poll(async () => new Set((await user.run(boxes)).map(({ width }) => width)).size).toBe(1);
});

test("an error below the content's own buttons keeps the panel's padding", async ({ user }) => {
  await user.run(() => {
    const html = '<div dialogActions><button id="save" [dialogButton]="{ action }">Save</button></div>';
    t.dialogs.open(t.component(html, { action: () => Promise.reject('Refused') }), { title: 'Settings' });
  });
  await user.opened();
  await user.click('#save');
  await user.sees(() => $('[role=alert]')?.textContent).toBe('Refused');
  const [panel, error] = [await user.box(PANEL), await user.box('[data-dialog-part=error]')];
  expect(panel.bottom - error.bottom).toBeCloseTo(error.left - panel.left, 0);
});
