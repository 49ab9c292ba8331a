import { expect, expectOnTop, PANEL, shows, test } from '../support/test';

const MODAL = `
  <div class="modal" tabindex="-1" widget="modal">
    <div class="modal-dialog"><div class="modal-content"><div class="modal-body">
      <button id="rename">Rename</button>
    </div></div></div>
  </div>`;

test.describe('a prompt over a Bootstrap modal', { tag: '@engines' }, () => {
  test.use({ path: '/?library=bootstrap' });

  test.beforeEach(async ({ user }) => {
    await user.run(async (template) => {
      // A fight over focus would freeze the tab. Past a limit no trap hears of focus, so the test fails instead.
      t.moves = 0;
      for (const type of ['focus', 'blur', 'focusin', 'focusout']) {
        const count = (event: Event) => {
          if (++t.moves > 400) event.stopImmediatePropagation();
        };
        addEventListener(type, count, true);
      }
      t.mount(template);
      await t.started();
      $('#rename').onclick = async () => t.log.push((await t.dialogs.prompt('New name')) ?? 'dismissed');
    }, MODAL);
    await shows(user, '#rename');
    await user.click('#rename');
    await user.opened();
    await user.pause();
    expect(await user.run(() => t.moves), 'focus events').toBeLessThan(60);
  });

  test('can be typed in and answered, and gives focus back', async ({ user }) => {
    await expectOnTop(user, PANEL);
    await user.press(...'ada', 'Enter');
    await user.sees(() => t.log).toEqual(['ada']);
    await user.closed();
    await user.hasFocusOn('rename');
  });

  test('keeps Tab, and takes a click', async ({ user }) => {
    for (let i = 0; i < 5; i++) {
      await user.press('Tab');
      await user.sees(() => t.focusedPart('.modal')).toBe('dialog');
    }
    await user.click(`${PANEL} input`);
    await user.press('a', 'Enter');
    await user.sees(() => t.log).toEqual(['a']);
  });

  test('takes the first Escape, and the modal the next', async ({ user }) => {
    await user.press('Escape');
    await user.closed();
    await shows(user, '.modal');
    await user.press('Escape');
    await shows(user, '.modal', 0);
  });
});
