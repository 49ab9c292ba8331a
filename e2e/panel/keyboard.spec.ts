// The ARIA Authoring Practices for modal and alert dialogs, key by key.
import { expect, PANEL, test } from '../support/test';

const FOOTER = {
  title: 'Address',
  buttons: [
    { label: 'Cancel', cancel: true },
    { label: 'Save', kind: 'primary', value: 'saved' },
  ],
};
const semantics = (panel) =>
  ['role', 'aria-modal', 'aria-labelledby', 'aria-describedby'].map((name) => {
    const value = $(panel).getAttribute(name);
    return name.endsWith('by') ? document.getElementById(value)?.textContent : value;
  });

test.describe('a modal dialog', { tag: '@engines' }, () => {
  test.beforeEach(async ({ user }) => {
    await user.prepare('modal', '<input id="street" aria-label="Street">', {
      options: { ...FOOTER, ariaLabel: '' },
    });
    await user.run(() => $('#opener').focus());
    await user.press('Enter');
    await user.opened();
  });

  test('is a modal, labelled by its title', async ({ user }) => {
    expect(await user.run(semantics, PANEL)).toEqual(['dialog', 'true', 'Address', null]);
  });

  test('Tab and Shift+Tab go round in the order in which things are seen', async ({ user }) => {
    expect(await user.tabs(4)).toEqual(['Cancel', 'Save', 'close', 'street']);
    expect(await user.tabs(4, 'Shift+Tab')).toEqual(['close', 'Save', 'Cancel', 'street']);
  });

  for (const [keys, reason] of [
    [['Escape'], 'escape'],
    [['Enter'], 'result'],
    [['Tab', ' '], 'cancel'],
    [['Shift+Tab', 'Enter'], 'close-button'],
  ] as const) {
    test(`"${keys.join('", "')}" closes it once, and focus returns`, async ({ user }) => {
      await user.press(...keys);
      await user.closed();
      await user.hasFocusOn('opener');
      expect(await user.run(() => t.refs.map((ref) => ref.closeReason()))).toEqual([reason]);
    });
  }
});

test(
  'an alert dialog is described by its message, and starts on the least destructive action',
  { tag: '@engines' },
  async ({ user }) => {
    await user.run(
      () => void t.refs.push(t.dialogs.confirm({ title: 'Delete?', message: 'For good.', danger: true })),
    );
    expect(await user.run(semantics, PANEL)).toEqual(['alertdialog', 'true', 'Delete?', 'For good.']);
    await user.hasFocusOn('Cancel');
    await user.press('Enter');
    expect(await user.run(() => t.refs[0].result)).toBe(false);
  },
);
