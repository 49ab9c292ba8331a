import type { User } from '../../support/user';
import { POPUPS, type Popup } from '../support/popups';
import {
  accessibilityTree,
  appearance,
  closeDialogs,
  expect,
  expectOnTop,
  expectPicked,
  expectSameAppearance,
  expectUnanswered,
  SAVE,
  scrollPage,
  showInDialog,
  showOnPage,
  showOtherDialog,
  shows,
  test,
} from '../support/test';

async function openPopup(user: User, { opener, openKeys = [], popup }: Popup) {
  await shows(user, opener);
  await user.click(opener);
  await user.press(...openKeys);
  await shows(user, popup);
}

async function pickByMouse(user: User, { fill = '', item }: Popup) {
  await user.type(fill);
  await user.click(item);
  await expectPicked(user);
}

for (const widget of POPUPS) {
  const { template, popup } = widget;
  const origin = widget.centred ? undefined : '#field';
  const focusedPart = (user: User) => user.run((popup) => t.focusedPart(popup), popup);

  test.describe(widget.name, () => {
    test.use({ path: `/?library=${widget.library}` });

    test('is on top, in the accessibility tree and clickable', async ({ user, page }) => {
      await showInDialog(user, template);
      await openPopup(user, widget);
      await expectOnTop(user, popup);
      await expect.poll(() => accessibilityTree(page)).toContainEqual(expect.stringMatching(widget.spoken));
      await pickByMouse(user, widget);
      await expectUnanswered(user);
    });

    const tag = widget.inline ? [] : ['@engines'];
    test(
      'is as on the page over stacked dialogs, when scrolled, and keeps no mark',
      { tag },
      async ({ user }) => {
        await scrollPage(user);
        // On the page a centred one hides the scrollbar. A dialog keeps that room, so that nothing moves.
        const scrollbar = await user.run(() => innerWidth - document.documentElement.clientWidth);
        const remove = await showOnPage(user, template);
        await openPopup(user, widget);
        const onPage = await appearance(user, popup, origin);
        const known = await user.run(() => t.attributeNames());
        await pickByMouse(user, widget);
        await user.click({ x: 20, y: 20 });
        await shows(user, popup, 0);
        known.push(...(await user.run(() => t.attributeNames())));
        await remove();

        await showOtherDialog(user);
        await showInDialog(user, template);
        await openPopup(user, widget);
        await expectOnTop(user, popup);
        expectSameAppearance(
          await appearance(user, popup, origin),
          onPage,
          widget.centred ? scrollbar / 2 : 0,
        );
        await pickByMouse(user, widget);
        await expectUnanswered(user, 2);

        await closeDialogs(user);
        await user
          .sees((known) => t.attributeNames().filter((name) => !known.includes(name)), known)
          .toEqual([]);
        expect(await user.run(() => t.shown('[popover], [inert]').length)).toBe(0);
      },
    );

    if (!widget.ignoresEscape) {
      test('takes the first Escape, and the dialog the next', async ({ user }) => {
        await showInDialog(user, template);
        await openPopup(user, widget);
        await user.press('Escape');
        await expectUnanswered(user);
        await shows(user, popup, 0);
        await user.press('Escape');
        await user.closed();
      });
    }

    if (widget.beforeEnter) {
      test('takes an Enter that picks', async ({ user }) => {
        await showInDialog(user, template);
        await openPopup(user, widget);
        await user.press(...widget.beforeEnter);
        await user.pause();
        await user.press('Enter');
        await expectUnanswered(user);
        await expectPicked(user);
      });
    }

    test('takes Tab as on the page, and never lets it out of the dialog', async ({ user }) => {
      async function tab() {
        await user.press('Tab');
        await user.pause(30);
        return focusedPart(user);
      }
      await showOnPage(user, template);
      await openPopup(user, widget);
      const onPage = await tab();

      await user.visit(`/?library=${widget.library}`);
      await showInDialog(user, template);
      await openPopup(user, widget);
      const stops = [await tab(), await tab(), await tab(), await tab()];
      if (onPage !== 'page') expect(stops[0]).toBe(onPage);
      expect(stops).not.toContain('page');
      await expectUnanswered(user);
    });

    if (widget.required) {
      test('stops Save while it is required and empty', async ({ user }) => {
        await showInDialog(user, template);
        await user.click(SAVE);
        await expectUnanswered(user);
        expect(await focusedPart(user)).toMatch(/field|popup/);

        // Some open as they take focus.
        if (!(await user.run((popup) => t.shown(popup).length, popup))) await openPopup(user, widget);
        await shows(user, popup);
        await expectOnTop(user, popup);
        await pickByMouse(user, widget);
        await shows(user, popup, 0);
        await user.click(SAVE);
        await user.sees(() => t.log).toContain('saved');
      });
    }
  });
}
