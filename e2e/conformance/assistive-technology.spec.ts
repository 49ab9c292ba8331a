import { accessibilityTree, expect, expectAccessible, MODAL, PANEL, SURFACES, test } from '../support/test';

for (const kind of MODAL) {
  test(`${kind}: takes the page and lower dialogs out of the accessibility tree`, async ({ user, page }) => {
    await user.prepare(kind, '<button>Lower</button> <p role="status">Lower status</p>');
    await user.run(() =>
      addEventListener('focusin', () =>
        t.log.push(!!document.activeElement.closest('[inert],[aria-hidden=true]')),
      ),
    );
    await user.click('#opener');
    await user.opened();
    expect(await accessibilityTree(page)).toEqual(
      expect.arrayContaining(['dialog: Surface', 'button: Lower']),
    );
    expect(await accessibilityTree(page)).not.toContain('button: Open');

    await user.run(() => void t.dialogs.alert({ title: 'Upper' }));
    await user.opened(2);
    expect((await accessibilityTree(page)).filter((line) => /dialog|Lower|Open/.test(line))).toEqual([
      'alertdialog: Upper',
    ]);

    await user.press('Escape', 'Escape');
    await user.closed();
    expect(await accessibilityTree(page)).toContain('button: Open');
    expect(new Set(await user.run(() => t.log))).toEqual(new Set([false]));
  });

  test(`${kind}: keeps live regions and exempt elements, those that come later too`, async ({
    user,
    page,
  }) => {
    const deep =
      '<main><section><p aria-live="polite">Early</p><p>Plain</p></section><aside id="later"><p>Aside</p></aside></main>';
    await user.open(kind, 'Text', { page: `OPENER ${deep}` });
    await user.run(() => {
      $('#later').insertAdjacentHTML('beforeend', '<p role="alert">Late</p><p data-dialog-exempt>Exempt</p>');
      $('section').insertAdjacentHTML('beforeend', '<p>Newcomer</p>');
    });
    await user.pause();
    const texts = (await accessibilityTree(page)).filter((line) => line.startsWith('StaticText')).join();
    for (const kept of ['Early', 'Late', 'Exempt']) expect(texts).toContain(kept);
    for (const hidden of ['Plain', 'Aside', 'Newcomer']) expect(texts).not.toContain(hidden);
  });
}

for (const kind of SURFACES) {
  test(`${kind}: follows its title and description as they appear, change and go`, async ({ user, page }) => {
    await user.run((kind) => {
      t.title = t.core.signal('');
      const content =
        '@if (title()) { <h2 dialogTitle>{{ title() }}</h2> <p dialogDescription>About {{ title() }}</p> }';
      t.surface(kind, content, {
        options: { ariaLabel: undefined, ariaDescribedBy: 'missing' },
        members: { title: t.title },
      });
    }, kind);
    await user.click('#opener');
    const panel = page.locator(PANEL);
    for (const title of ['First', 'Second']) {
      await user.run((title) => t.title.set(title), title);
      await expect(panel).toHaveAccessibleName(title);
      await expect(panel).toHaveAccessibleDescription(new RegExp(`About ${title}`));
    }
    await user.run(() => t.title.set(''));
    await expect(panel).not.toHaveAttribute('aria-labelledby');
    await expect(panel).not.toHaveAttribute('aria-describedby', /missing|dialog-description-/);
  });

  test(`${kind}: passes axe`, async ({ user, page }) => {
    await user.open(kind, '<label>Name <input></label>', {
      options: { title: 'Title', description: 'Text', icon: 'info' },
    });
    await expectAccessible(page);
  });
}

test('a dialog with no name warns in development', async ({ user, page }) => {
  const warning = page.waitForEvent('console', (message) => message.type() === 'warning');
  await user.run(() => void t.dialogs.open(t.component('Nameless')));
  expect((await warning).text()).toContain('this dialog has no name');
});
