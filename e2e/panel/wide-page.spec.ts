// On a phone, a page that is wider than the screen makes the box of fixed elements as wide as itself.
import { APP_PAGE, expect, PANEL, test } from '../support/test';

test.use({ ownPage: true, isMobile: true, hasTouch: true, viewport: { width: 390, height: 700 } });

const KINDS = {
  modal: () => ({}),
  'end drawer': () => ({ drawer: 'end' }),
  'bottom drawer': () => ({ drawer: 'bottom' }),
  window: () => ({ modal: false, position: { bottom: 8, end: 8 } }),
  sheet: () => ({ features: [t.parley.sheet()] }),
  'modal outside the top layer': () => ({ topLayer: false }),
};

for (const [kind, options] of Object.entries(KINDS)) {
  for (const isPanned of [false, true]) {
    test(`a ${kind} is on the screen${isPanned ? ', wherever that has been panned to' : ''}`, async ({
      user,
    }) => {
      await user.run(
        async (page, options, isPanned) => {
          t.mount(
            `${page}<table style="width: 900px"><tr><td>Wide</td><td id="far" width="50">End</td></tr></table>`,
          );
          await new Promise(requestAnimationFrame);
          if (isPanned) $('#far').scrollIntoView();
          t.dialogs.confirm({ title: 'Delete?', ...new Function(`return (${options})()`)() });
        },
        APP_PAGE,
        `${options}`,
        isPanned,
      );
      await user.opened();
      const { left, top, right, bottom } = await user.box(PANEL);
      const screen = await user.run(() => ({ x: visualViewport.offsetLeft, y: visualViewport.offsetTop }));
      expect(screen.x > 0).toBe(isPanned);
      const margins = [left - screen.x, top - screen.y, screen.x + 390 - right, screen.y + 700 - bottom];
      expect(Math.min(...margins)).toBeGreaterThan(-1);
    });
  }
}
