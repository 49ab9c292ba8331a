// The browser is the oracle: markup must cycle in a dialog just as Tab walks it on a plain page.
import fc from 'fast-check';
import { expect, onSurfaces, test } from '../support/test';
import type { User } from '../support/user';

const shadow = (inner, light = '') =>
  `<div><template shadowrootmode="open">${inner}</template>${light}</div>`;
const radios = (id, checked) =>
  [0, 1, 2]
    .map((i) => `<input type="radio" name="${id}" id="${id}-${i}" ${i === checked ? 'checked' : ''}>`)
    .join('');

const PIECES: Record<string, (id: string) => string> = {
  button: (id) => `<button id="${id}">b</button>`,
  field: (id) => `<input id="${id}" size="2">`,
  link: (id) => `<a id="${id}" href="#">a</a>`,
  'shadow root': (id) => shadow(`<button id="${id}-0">s</button><button id="${id}-1">s</button>`),
  slots: (id) =>
    shadow(
      `<slot name="z"></slot><button id="${id}-1">s</button><slot></slot>`,
      `<button id="${id}-2">l</button><button id="${id}-0" slot="z">l</button>`,
    ),
  iframe: (id) =>
    `<iframe height="40" srcdoc="<button id='${id}-0'>f</button><button id='${id}-1'>f</button>"></iframe>`,
  'checked radio group': (id) => radios(id, 1),
  'closed details': (id) =>
    `<details><summary id="${id}">d</summary><button id="${id}-hidden">h</button></details>`,
  'open details': (id) =>
    `<details open><summary id="${id}">d</summary><button id="${id}-0">h</button></details>`,
  'editable content': (id) => `<div id="${id}" contenteditable>e</div>`,
  'tabindex 1': (id) => `<button id="${id}" tabindex="1">p</button>`,
  'tabindex 2': (id) => `<button id="${id}" tabindex="2">p</button>`,
  'scrolling region': (id) => `<div id="${id}" style="height: 20px; overflow: auto">1<br>2<br>3</div>`,
  'skipped controls': (id) =>
    `<button id="${id}-0" disabled>x</button><button id="${id}-1" tabindex="-1">x</button><span inert><button id="${id}-2">x</button></span><button id="${id}-3" hidden>x</button><fieldset disabled><input id="${id}-4"></fieldset>`,
};

const markupOf = (names: string[]) => names.map((name, i) => PIECES[name](`p${i}`)).join('');

async function fill(user: User, markup: string) {
  await user.run(async (markup) => {
    $('#sample').setHTMLUnsafe(markup);
    const frames = [...document.querySelectorAll('iframe')];
    await Promise.all(frames.map((frame) => new Promise((resolve) => (frame.onload = resolve))));
  }, markup);
  await user.pause(0);
}

/** The markup's stops on a plain page, walked from a control that comes before them all to one that comes after. */
async function oracle(user: User, markup: string, chord: string) {
  const [from, to] = chord === 'Tab' ? ['start', 'end'] : ['end', 'start'];
  await user.run(() => {
    const html =
      '<button id="start" tabindex="1">s</button><div id="sample"></div><button id="end">e</button>';
    document.body.insertAdjacentHTML('afterbegin', `<div id="plain">${html}</div>`);
  });
  await fill(user, markup);
  await user.run((id) => $(`#${id}`).focus(), from);
  const stops = [];
  while (stops.length < 40 && stops.at(-1) !== to) stops.push(...(await user.tabs(1, chord)));
  await user.run(() => $('#plain').remove());
  expect(stops.pop()).toBe(to);
  return stops;
}

async function expectSameCycle(user: User, markup: string) {
  for (const chord of ['Tab', 'Shift+Tab']) {
    const expected = await oracle(user, markup, chord);
    await user.run(() => $('#opener').click());
    await fill(user, markup);
    await user.opened();
    if (!expected.length) expected.push('panel');

    // From wherever focus starts: once round to get on the cycle, and once more to see it.
    const walked = await user.tabs(expected.length * 2, chord);
    const start = walked.indexOf(expected[0]);
    const cycle = walked.map((_, i) => expected[(i - start + expected.length * 2) % expected.length]);
    expect(walked, `${chord} through ${markup}`).toEqual(cycle);
    await user.run(() => t.dialogs.closeAll());
    await user.closed();
  }
}

const SETUP = {
  page: '<button>Before</button> OPENER <button>After</button>',
  options: { animation: 'none' },
};

onSurfaces(['modal', 'tooltip'], (kind) => {
  test.beforeEach(({ user }) => user.prepare(kind, '<div id="sample"></div>', SETUP));

  for (const name of Object.keys(PIECES).slice(3)) {
    test(`follows the browser with ${name} at both ends`, async ({ user }) => {
      await expectSameCycle(user, markupOf([name, 'button', name]));
    });
  }

  test('stops once in a radio group with nothing checked', async ({ user }) => {
    await user.run(() => $('#opener').click());
    await fill(user, `<button id="only">b</button>${radios('r', -1)}`);
    await user.run(() => $('#only').focus());
    const group = (stops) => stops.map((id) => id.split('-')[0]);
    expect(group(await user.tabs(4))).toEqual(['r', 'only', 'r', 'only']);
    expect(group(await user.tabs(4, 'Shift+Tab'))).toEqual(['r', 'only', 'r', 'only']);
  });

  const pieces = fc.array(fc.constantFrom(...Object.keys(PIECES)), { minLength: 1, maxLength: 5 });
  fc.sample(pieces, { seed: kind.length, numRuns: 10 }).forEach((names, i) => {
    test(`follows the browser through generated markup ${i}: ${names.join(', ')}`, async ({ user }) => {
      await expectSameCycle(user, markupOf(names));
    });
  });
});
