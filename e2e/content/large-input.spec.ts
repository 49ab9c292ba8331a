import { expect, test } from '../support/test';

const scrolledToEnd = () => {
  const { scrollTop, clientHeight, scrollHeight } = $('[data-dialog-part=body]');
  return scrollTop > 0 && scrollHeight - scrollTop - clientHeight < 2;
};

test('a 1 MB message scrolls by keyboard, and can be answered', async ({ user, page }) => {
  await user.run(
    () =>
      void t.refs.push(
        t.dialogs.confirm({ title: 'Log', message: 'A line of the log, 32 bytes long\n'.repeat(32_768) }),
      ),
  );
  await user.opened();
  await user.press('End');
  await user.sees(scrolledToEnd).toBe(true);
  await page.getByRole('button', { name: 'OK' }).click();
  expect(await user.run(() => t.refs[0].result)).toBe(true);
});

test('10,000 rows scroll, and Tab wraps round them', async ({ user }) => {
  await user.run(() => {
    const rows = t.component(
      '@for (row of rows; track row) { <p><button [id]="row">{{ row }}</button></p> }',
      { rows: [...Array(10_000).keys()] },
    );
    t.dialogs.open(rows, { ariaLabel: 'Rows' });
  });
  await user.opened();
  expect([...(await user.tabs(1, 'Shift+Tab')), ...(await user.tabs(1))]).toEqual(['9999', '0']);
  await user.press('End');
  await user.sees(scrolledToEnd).toBe(true);
});

test('100 buttons leave room for the content, and each can be reached', async ({ user, page }) => {
  await user.run(() => {
    const buttons = [...Array(100).keys()].map((value) => ({ label: `Choice ${value}`, value }));
    t.refs.push(t.dialogs.open(t.component('<p id="text">Pick one</p>'), { title: 'Many', buttons }));
  });
  await expect(page.locator('#text')).toBeInViewport({ ratio: 1 });
  await page.getByRole('button', { name: 'Choice 99' }).click();
  expect(await user.run(() => t.refs[0].result)).toBe(99);
});

test('markup in any string option stays text', async ({ user, page }) => {
  await user.run((markup) => {
    const names = [
      'title',
      'description',
      'ariaLabel',
      'ariaLabelledBy',
      'ariaDescribedBy',
      'id',
      'titleId',
      'descriptionId',
      'panelClass',
      'backdropClass',
      'width',
    ];
    const buttons = [{ label: markup, class: markup, kind: 'primary', action: () => Promise.reject(markup) }];
    t.dialogs.open(t.component(''), { ...Object.fromEntries(names.map((name) => [name, markup])), buttons });
  }, '"><img src="data:," onerror="t.log.push(1)">');
  await user.press('Enter');
  await expect(page.getByRole('alert')).toContainText('<img');
  expect(await user.run(() => [document.images.length, t.log])).toEqual([0, []]);
});

test('html() runs no script, event attribute or javascript: link', async ({ user, page }) => {
  const markup = `<script>t.log.push('script')</script><img src="data:," onerror="t.log.push('error')">
    <b id="b" onclick="t.log.push('click')">Bold</b> <a href="javascript:t.log.push('link')">Link</a><iframe srcdoc="<script>parent.t.log.push('frame')</script>"></iframe>`;
  await user.run((markup) => void t.dialogs.open(t.parley.html(markup), { title: 'Markup' }), markup);
  await page.getByText('Bold').click();
  await expect(page.getByRole('link')).toHaveAttribute('href', /^unsafe:/);
  await user.pause();
  expect(
    await user.run(() => [
      t.log,
      document.querySelectorAll('[role=dialog] :is(script, iframe, [onerror], [onclick])').length,
    ]),
  ).toEqual([[], 0]);
});
