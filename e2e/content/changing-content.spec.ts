import { expect, PANEL, test } from '../support/test';

for (const [name, hide] of Object.entries({
  'an inline style': () => void ($('#a').style.display = 'none'),
  'a class on an ancestor': () => $('#group').classList.add('unseen'),
  'a stylesheet': () => document.head.insertAdjacentHTML('beforeend', '<style>#a { display: none }</style>'),
})) {
  test(`focus stays inside when ${name} hides the focused control`, { tag: '@engines' }, async ({ user }) => {
    await user.run(() =>
      document.head.insertAdjacentHTML('beforeend', '<style>.unseen { visibility: hidden }</style>'),
    );
    await user.open('modal', '<p id="group"><input id="a" aria-label="a"></p> <button>B</button>');
    await user.run(hide);
    await user.hasFocusOn('panel');
  });
}

test("a message changes after the browser's translation has replaced its text", async ({ user, page }) => {
  await user.run(() => void t.refs.push(t.dialogs.progress({ title: 'Upload', message: 'One' })));
  await user.run(() => {
    for (const part of ['title', 'description'])
      $(`[data-dialog-part=${part}]`).innerHTML = '<font>Übersetzt</font>';
    t.refs[0].update({ message: 'Two' });
  });
  await expect(page.locator(`${PANEL} [data-dialog-part=description]`)).toHaveText('Two');
  await expect(page.getByRole('heading')).toHaveText('Übersetzt');
});

test('inertOthers hides a sibling that is added later in a shadow root', async ({ user }) => {
  await user.run(() => {
    t.root = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
    t.root.innerHTML = '<p>Kept</p>';
    t.focus.inertOthers(t.root.firstChild);
    t.root.append(document.createElement('button'));
  });
  await user.sees(() => [...t.root.children].map(({ inert }) => inert)).toEqual([false, true]);
});

test('a trap leaves focus alone when its initialFocus function gives false', async ({ user }) => {
  await user.run(() => {
    t.mount('<button id="outside">O</button> <p id="trap"><button>I</button></p>');
    $('#outside').focus();
    t.focus.trapFocus($('#trap'), { initialFocus: () => false });
  });
  expect(await user.focused()).toBe('outside');
});

for (const [name, last] of Object.entries({
  'an area':
    '<img usemap="#m" width="40" height="40" alt="" src="data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw=="><map name="m"><area id="last" href="#x" shape="default" alt="Area"></map>',
  'a details with no summary': '<details id="last">Text</details>',
})) {
  test(`Shift+Tab wraps to ${name}`, async ({ user }) => {
    await user.open('modal', `<button id="a">A</button> ${last}`);
    expect([...(await user.tabs(2)), ...(await user.tabs(2, 'Shift+Tab'))]).toEqual([
      'last',
      'a',
      'last',
      'a',
    ]);
  });
}

test('without light-dark() there is still a backdrop, a border and a focus ring', async ({ user }) => {
  await user.run(() => void t.dialogs.prompt('Name'));
  const look = await user.run(() => {
    for (const style of document.querySelectorAll('style'))
      style.textContent = style.textContent.replaceAll('light-dark(', 'unknown(');
    const of = (part) => getComputedStyle($(`[data-dialog-part=${part}]`));
    return [
      of('backdrop').backgroundColor,
      of('panel').backgroundColor,
      of('field').borderTopStyle,
      of('field').outlineStyle,
    ];
  });
  expect(look).toEqual(['rgba(0, 0, 0, 0.533)', 'rgb(255, 255, 255)', 'solid', 'solid']);
});
