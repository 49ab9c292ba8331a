import { expect, MODAL, onSurfaces, OUTSIDE, SURFACES, test } from '../support/test';

const PAGE = `
  <header id="sticky" style="position: sticky; top: 0">OPENER</header>
  <div id="fixed" style="position: fixed; right: 0; bottom: 0">Fixed</div>
  <div id="fixed-left" style="position: fixed; left: 0; bottom: 0">Fixed</div>
  <div id="centred" style="width: 300px; height: var(--height, 3000px); margin: auto">Centred</div>`;

const PAGE_STYLES = {
  'classic scrollbars': '',
  'a forced scrollbar': 'html { overflow-y: scroll; --height: 100px }',
  'no scrollbar': 'html { --height: 100px }',
  'smooth scrolling': 'html { scroll-behavior: smooth }',
  'right-to-left text': 'html { direction: rtl }',
  'overflow set on the body': 'html, body { height: 100% } body { margin: 0; overflow-x: hidden }',
};

const positions = () => [
  scrollY,
  ...['#sticky', '#fixed', '#fixed-left', '#centred'].map((id) => $(id).getBoundingClientRect().toJSON()),
];

onSurfaces(SURFACES, (kind) => {
  test('moves nothing on opening or closing', async ({ user }) => {
    await user.prepare(kind, '<button>OK</button>', { page: PAGE });
    for (const [name, css] of Object.entries(PAGE_STYLES)) {
      await user.run((css) => {
        $('#page-style')?.remove();
        document.head.insertAdjacentHTML('beforeend', `<style id="page-style">${css}</style>`);
        scrollTo({ top: 400, behavior: 'instant' });
      }, css);
      await user.pause(30);
      const before = await user.run(positions);
      await user.run(() => $('#opener').click());
      await user.opened();
      expect(await user.run(positions), `open, with ${name}`).toEqual(before);
      await user.press('Escape');
      await user.closed();
      expect(await user.run(positions), `closed, with ${name}`).toEqual(before);
    }
  });
});

onSurfaces(MODAL, (kind) => {
  test('keeps the page from scrolling by wheel or key, even if it grows after opening', async ({ user }) => {
    await user.open(kind, '<button id="ok">OK</button>', { page: 'OPENER <div id="growing"></div>' });
    await user.run(() => void ($('#growing').style.height = '5000px'));
    for (const target of [OUTSIDE, '#ok']) {
      await user.hover(target);
      await user.wheel(400);
    }
    await user.press('PageDown', 'End', 'ArrowDown');
    await user.pause(250);
    expect(await user.run(() => scrollY)).toBe(0);

    await user.press('Escape');
    await user.closed();
    await user.press('PageDown');
    await user.sees(() => scrollY).toBeGreaterThan(0);
  });

  test('keeps the page sealed until the last dialog goes, and leaves it exactly as it was', async ({
    user,
  }) => {
    const snapshot = () => {
      const copy = document.documentElement.cloneNode(true) as HTMLElement;
      copy.querySelectorAll('head, .cdk-overlay-container:empty').forEach((node) => node.remove());
      return copy.outerHTML;
    };
    const mark = '[aria-hidden=true]';
    const sealed = (mark) => [!!$('#opener').closest(mark), !!$('[data-dialog-locked]')];
    await user.prepare(kind, '<button>OK</button>', {
      page: `${PAGE} <p inert>Inert</p> <p aria-hidden="true">Hidden</p> <output>Live</output>`,
    });
    const before = await user.run(snapshot);

    for (const order of ['012', '210', '102']) {
      await user.click('#opener');
      await user.run(
        () =>
          void (t.refs.splice(0, t.refs.length - 1), t.refs.push(t.dialogs.alert('1'), t.dialogs.alert('2'))),
      );
      await user.opened(3);
      for (const index of order) {
        expect(await user.run(sealed, mark)).toEqual([true, true]);
        await user.run((index) => t.refs[index].close(), index);
      }
      expect(await user.run(sealed, mark)).toEqual([false, false]);
      await user.closed();
      expect(await user.run(snapshot)).toBe(before);
    }
  });
});
