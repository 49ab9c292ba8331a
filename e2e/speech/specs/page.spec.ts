import { expect, test } from '../support/test';

const CONTENT = '<button id="inside">Inside</button>';
const PAGE = '<h1>Behind heading</h1> OPENER <a href="#behind">Behind link</a>';

for (const kind of ['modal', 'modal tooltip']) {
  test(`${kind}: browse mode does not reach the page behind`, async ({ reader }) => {
    const content = `<p>First words</p> ${CONTENT} <p>Last words</p>`;
    await reader.arrive((...args) => void t.surface(...args), kind, content, {
      page: PAGE,
      options: { title: 'Harbour' },
    });
    // The same key does find the page while nothing is open.
    await reader.browse('shift+Tab');
    await reader.press('h');
    await reader.hears(['Behind heading']);
    await reader.press('Tab');
    await reader.hears(['Open']);
    await reader.press('Return');
    await reader.hears(['Inside button']);

    const heard = await reader.browse(
      'Down',
      'Down',
      'Down',
      'ctrl+Home',
      'Up',
      'Down',
      'h',
      'h',
      'k',
      'b',
      'b',
      'ctrl+End',
    );
    expect(heard).toContain('Last words');
    expect(heard).not.toMatch(/Behind|Open|Top/);
  });
}

test('a dialog over another is heard alone, and the lower one again after it', async ({ reader }) => {
  await reader.arriveAt(() => {
    const ask = () => t.dialogs.confirm({ title: 'Discard it?', message: 'It cannot be restored.' });
    t.dialogs.open(t.component('<p>Lower words</p><button (click)="ask()">Throw away</button>', { ask }), {
      title: 'Harbour',
    });
  });
  await reader.press('Return');
  await reader.hears(['Harbour', 'Throw away']);
  await reader.press('Return');
  await reader.hears(['Discard it?', 'It cannot be restored.', 'OK'], { never: ['Harbour'] });
  expect(await reader.browse('ctrl+Home', 'Up', 'Down', 'b', 'b')).not.toMatch(/Harbour|Lower|Throw|Behind/);
  await reader.press('Escape');
  await reader.hears(['Throw away'], { never: ['Discard it?'] });
});

test('a live region in the page speaks over a modal', async ({ reader }) => {
  const page = 'OPENER <main><section><p id="live" aria-live="polite"></p><p>Behind</p></section></main>';
  await reader.arrive((...args) => void t.surface(...args), 'modal', CONTENT, { page });
  await reader.press('Return');
  await reader.hears(['Inside button']);
  await reader.meanwhile(() => ($('#live').textContent = 'Three new letters'));
  await reader.hears(['Three new letters']);
});
