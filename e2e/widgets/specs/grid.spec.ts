import {
  expect,
  expectOnTop,
  expectPicked,
  expectUnanswered,
  showInDialog,
  shows,
  test,
} from '../support/test';

const CELL = '.ag-row[row-index="1"] .ag-cell';
const FILTER = '.ag-filter';

test.describe('AG Grid', () => {
  test.use({ path: '/?library=ag-grid' });
  test.beforeEach(({ user }) => showInDialog(user, '<div widget="grid" style="height: 280px"></div>'));

  for (const [way, keys] of Object.entries({ F2: ['F2', 'End'], Enter: ['Enter', 'End'], typing: [] })) {
    test(`keeps an edit that starts with ${way} and ends with Enter`, async ({ user }) => {
      await user.click(CELL);
      await user.press(...keys, 's');
      await shows(user, `${CELL} input`);
      await user.press('Enter');
      await expectUnanswered(user);
      await expectPicked(user);
      await user.sees((cell) => $(cell).textContent, CELL).toBe(keys.length ? 'Bananas' : 's');
    });
  }

  test('gives up an edit on the first Escape, and the dialog takes the next', async ({ user }) => {
    await user.click(CELL);
    await user.press('F2', 's', 'Escape');
    await expectUnanswered(user);
    await user.sees((cell) => $(cell).textContent, CELL).toBe('Banana');
    await user.press('Escape');
    await user.closed();
  });

  test('sorts on Enter in a header', async ({ user }) => {
    await user.click('#first');
    await user.press('Tab');
    await user.sees(() => document.activeElement.role).toBe('columnheader');
    await user.press('Enter');
    await expectUnanswered(user);
    await user.sees(() => document.activeElement.ariaSort).toBe('ascending');
  });

  test('leaves Enter in a field beside it to Save', async ({ user }) => {
    await user.click(CELL);
    await user.click('#last');
    await user.press('Enter');
    await user.sees(() => t.log).toEqual(['saved']);
  });

  test('lets Tab through its cells and on to the next field', async ({ user }) => {
    await user.click(CELL);
    expect(await user.tabs(2)).toEqual(['Cherry', 'last']);
  });

  test.describe('filter', () => {
    test.beforeEach(async ({ user }) => {
      await user.click('.ag-header-cell-filter-button');
      await shows(user, FILTER);
    });

    test('is on top, and takes typing and Enter', async ({ user }) => {
      await expectOnTop(user, FILTER);
      await user.press(...'ban', 'Enter');
      await expectUnanswered(user);
      await shows(user, '.ag-cell', 1);
    });

    test('takes the first Escape, and the dialog the next', async ({ user }) => {
      await user.press('Escape');
      await expectUnanswered(user);
      await shows(user, FILTER, 0);
      await user.press('Escape');
      await user.closed();
    });
  });
});
