import { inertOthers } from 'ngx-parley/focus';

const $ = (id: string) => document.getElementById(id);
const marked = (attribute = 'aria-hidden') =>
  [...document.querySelectorAll(`[${attribute}]`)].map(({ id }) => id).join(' ');

beforeEach(() => {
  document.body.innerHTML = `<nav id="nav"></nav>
    <main id="main"><p id="a"></p><p id="b"></p><section id="section"><p id="live" role="status"></p><p id="c"></p></section></main>`;
});

describe('inertOthers, where inert is missing', () => {
  it('hides the siblings along the way to what is kept, and to live regions', () => {
    const before = document.body.innerHTML;
    const undo = inertOthers($('a'), { marker: 'data-hidden' });
    expect([marked(), marked('data-hidden')]).toEqual(['nav b c', 'nav b c']);
    undo();
    expect(document.body.innerHTML).toBe(before);
  });

  it.each([
    [() => inertOthers([$('a'), $('nav')]), 'b c'],
    [() => inertOthers($('a'), { root: $('main') }), 'b c'],
    [() => inertOthers($('a'), { keepLiveRegions: false }), 'nav b section'],
    [() => inertOthers($('a'), { exempt: '#b' }), 'nav c'],
  ])('follows its options (%#)', (call, expected) => {
    const undo = call();
    expect(marked()).toBe(expected);
    undo();
  });

  it('counts overlapping calls, and an undo counts once', () => {
    const [first, second] = [inertOthers($('a')), inertOthers($('b'))];
    first();
    first();
    expect(marked()).toBe('nav a c');
    second();
    expect(marked()).toBe('');
  });

  it("puts back the app's own values", () => {
    $('nav').setAttribute('aria-hidden', 'true');
    $('b').setAttribute('aria-hidden', 'false');
    inertOthers($('a'))();
    expect(['nav', 'b'].map((id) => $(id).getAttribute('aria-hidden'))).toEqual(['true', 'false']);
  });

  it('hides a control even if it holds a live region', () => {
    $('section').innerHTML = '<button id="save"><span role="status"></span> Save</button>';
    const undo = inertOthers($('a'));
    expect(marked()).toBe('nav b section');
    undo();
  });
});
