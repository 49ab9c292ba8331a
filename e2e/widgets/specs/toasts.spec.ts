import type { User } from '../../support/user';
import {
  accessibilityTree,
  appearance,
  closeDialogs,
  expect,
  expectOnTop,
  expectSameAppearance,
  expectUnanswered,
  scrollPage,
  showOtherDialog,
  shows,
  test,
} from '../support/test';

const TOASTS = [
  { name: 'ngx-toastr', library: 'ngx-toastr', toast: '.ngx-toastr' },
  { name: 'PrimeNG toast', library: 'primeng', toast: '.p-toast-message', outlet: '<p-toast />' },
  { name: 'ng-zorro message', library: 'ng-zorro', toast: '.ant-message-notice-content' },
  { name: 'SweetAlert2 toast', library: 'sweetalert2', toast: '.swal2-toast', single: true },
];

for (const { name, library, toast, outlet = '', single } of TOASTS) {
  const path = `/?library=${library}`;

  function preparePage(user: User) {
    return user.run(
      (outlet) => void t.mount(`<main id="page"><button>Page</button>${outlet}</main>`),
      outlet,
    );
  }

  async function show(user: User, text: string, count = 1) {
    await user.run((text) => void t.toasts.show(text), text);
    await shows(user, toast, count);
  }

  async function expectUsable(user: User, dialogs = 1) {
    await expectOnTop(user, toast);
    await user.run((toast) => $(toast).addEventListener('click', () => t.log.push('clicked')), toast);
    await user.click(toast);
    await user.sees(() => t.log.splice(0)).toEqual(['clicked']);
    await expectUnanswered(user, dialogs);
    // Some change their look under the pointer.
    await user.hover({ x: 20, y: 400 });
  }

  test.describe(name, () => {
    test.use({ path });
    test.beforeEach(({ user }) => preparePage(user));

    test('is in the accessibility tree, and the page is not', async ({ user, page }) => {
      await showOtherDialog(user);
      await show(user, 'Sent');
      await expect.poll(() => accessibilityTree(page)).toContain('StaticText: Sent');
      expect(await accessibilityTree(page)).not.toContain('button: Page');
    });

    test(
      'is as on the page over stacked dialogs, when scrolled, and after them',
      { tag: '@engines' },
      async ({ user }) => {
        await scrollPage(user);
        await show(user, 'Sent');
        const onPage = await appearance(user, toast);
        const markup = await user.run((toast) => t.markup(toast), toast);

        await user.visit(path);
        await preparePage(user);
        await scrollPage(user);
        await showOtherDialog(user);
        await show(user, 'Sent');
        await expectOnTop(user, toast);
        expectSameAppearance(await appearance(user, toast), onPage);

        await showOtherDialog(user);
        await shows(user, toast);
        await expectOnTop(user, toast);
        expectSameAppearance(await appearance(user, toast), onPage);

        await closeDialogs(user);
        await shows(user, toast);
        expectSameAppearance(await appearance(user, toast), onPage);
        await user.sees((toast) => t.markup(toast), toast).toEqual(markup);
      },
    );

    test('is usable when it is the first', { tag: '@engines' }, async ({ user }) => {
      await showOtherDialog(user);
      await show(user, 'Sent');
      await expectUsable(user);
    });

    test('is usable when an earlier one has come and gone', { tag: '@engines' }, async ({ user }) => {
      await show(user, 'Earlier');
      await user.run(() => void t.toasts.clear());
      await shows(user, toast, 0);
      await showOtherDialog(user);
      await show(user, 'Sent');
      await expectUsable(user);
    });

    test(
      'is usable when an earlier one was showing as the dialog opened',
      { tag: '@engines' },
      async ({ user, page }) => {
        await show(user, 'Earlier');
        await showOtherDialog(user);
        await show(user, 'Sent', single ? 1 : 2);
        if (page) await expect.poll(() => accessibilityTree(page)).toContain('StaticText: Sent');
        await expectUsable(user);
      },
    );
  });
}
