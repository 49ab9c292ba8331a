import { expect, MODAL, onSurfaces, OUTSIDE, PANEL, SURFACES, test, TRAPPING } from '../support/test';

const CONTENT =
  '<p id="text">Some text</p> <input id="a" aria-label="a"> <button id="ok" (click)="ref.close(1)">OK</button>';
const reasons = () => t.refs.map((ref) => ref.closeReason() ?? 'open');

onSurfaces(SURFACES, (kind) => {
  test('Escape closes the top layer only', async ({ user }) => {
    await user.open(kind, CONTENT);
    await user.run(() => void t.refs.push(t.dialogs.alert('Upper')));
    await user.opened(2);
    await user.press('Escape');
    await user.sees(reasons).toEqual(['open', 'escape']);
    await user.press('Escape');
    await user.sees(reasons).toEqual(['escape', 'escape']);
  });

  test('Escape goes first to a widget that prevents it, and to a native popover', async ({ user }) => {
    const popover = '<button id="toggle" popovertarget="tip">?</button> <div id="tip" popover>Tip</div>';
    await user.open(kind, `<input aria-label="a" (keydown.escape)="$event.preventDefault()"> ${popover}`);
    await user.press('Escape', 'Tab', 'Enter');
    await user.sees(() => $('#tip').matches(':popover-open')).toBe(true);
    await user.press('Escape');
    await user.sees(() => $('#tip').matches(':popover-open')).toBe(false);
    await user.sees(reasons).toEqual(['open']);
  });

  test('Escape goes to a combobox that has opened but not yet rendered', async ({ user }) => {
    const field = `<input id="field" role="combobox" aria-label="a" [attr.aria-expanded]="!!shown"
      (keydown.arrowdown)="shown = true" (keydown.escape)="shown = false; $event.preventDefault()">`;
    await user.open(kind, field);
    await user.beforeNextRender(() => user.press('ArrowDown', 'Escape'));
    expect(await user.run(reasons)).toEqual(['open']);
    await user.press('Escape');
    await user.closed();
  });

  test('a refused Escape is refused every time', async ({ user }) => {
    await user.open(kind, CONTENT, { options: { escape: 'ignore' } });
    await user.press('Escape', 'Escape', 'Escape');
    await user.run(() => t.refs[0].update({ escape: 'close', canClose: false }));
    await user.pause();
    await user.press('Escape', 'Escape', 'Escape');
    await user.sees(reasons).toEqual(['open']);
  });

  test('a double click on the opener leaves one dialog, open', async ({ user }) => {
    await user.prepare(kind, CONTENT);
    await user.doubleClick('#opener');
    await user.opened();
    await user.sees(reasons).toEqual(['open']);
  });

  test('nothing can be pressed during the exit animation, inside it or through it', async ({ user }) => {
    const page = '<div style="height: 100vh" id="page">OPENER</div>';
    await user.open(kind, CONTENT, { page });
    await user.run(() => {
      document.body.style.setProperty('--dialog-duration', '1500ms');
      document.body.style.setProperty('--dialog-easing', 'step-end');
      $('[data-dialog-part=panel]')
        .getAnimations()
        .forEach((animation) => animation.finish());
      for (const id of ['#ok', '#page']) $(id).addEventListener('click', () => t.log.push(id));
    });
    const ok = await user.point('#ok');
    await user.click(ok);
    await user.click(ok);
    expect(await user.run((panel) => [t.log, $(panel).dataset.state], PANEL)).toEqual([['#ok'], 'closing']);
    await user.closed();
  });
});

onSurfaces(TRAPPING, (kind) => {
  test('a click outside closes', async ({ user }) => {
    await user.open(kind, CONTENT, { page: '<div style="height: 100vh">OPENER</div>' });
    await user.click(OUTSIDE);
    await user.sees(reasons).toEqual(['outside']);
    await user.hasFocusOn('opener');
  });

  test('a drag out of the panel or into it, and a scrollbar drag, close nothing', async ({ user }) => {
    await user.open(kind, CONTENT + '<p>More</p>'.repeat(60), {
      page: '<div style="height: 100vh">OPENER</div>',
      options: { maxHeight: 400 },
    });
    await user.drag(OUTSIDE, '#text');
    await user.drag('#text', OUTSIDE);
    const body = await user.box('[data-dialog-part=body]');
    await user.drag({ x: body.right - 6, y: body.top + 40 }, OUTSIDE);
    await user.pause();
    await user.sees(reasons).toEqual(['open']);
  });

  test('a right click closes nothing, and the next click still does', async ({ user }) => {
    await user.open(kind, CONTENT, { page: '<div style="height: 100vh">OPENER</div>' });
    await user.run(() => addEventListener('contextmenu', (event) => event.preventDefault()));
    await user.click(OUTSIDE, 'right');
    await user.pause();
    await user.sees(reasons).toEqual(['open']);
    await user.drag('#text', OUTSIDE);
    await user.pause();
    await user.sees(reasons).toEqual(['open']);
    await user.click({ ...OUTSIDE, x: 400 });
    await user.sees(reasons).toEqual(['outside']);
  });

  test('a popup that the content appends to the body is usable, and no outside click', async ({ user }) => {
    await user.open(kind, CONTENT, { options: { topLayer: false } });
    await user.run(() => {
      const style = 'position: fixed; left: 300px; top: 600px; z-index: 2000';
      document.body.insertAdjacentHTML(
        'beforeend',
        `<div style="${style}"><input id="popup" aria-label="popup"></div>`,
      );
      // A change of the stack seals the page anew.
      t.dialogs.alert('Upper').close();
    });
    await user.opened();
    await user.click('#popup');
    await user.type('hi');
    await user.sees(() => $('#popup').value).toBe('hi');
    await user.sees(reasons).toEqual(['open']);
  });
});

onSurfaces(MODAL, (kind) => {
  test('an exempt element can be clicked over the dialog with topLayer: false', async ({ user }) => {
    const toast =
      '<button id="toast" data-dialog-exempt style="position: fixed; top: 600px; z-index: 2000">Undo</button>';
    await user.open(kind, CONTENT, {
      page: `OPENER <section>${toast}</section>`,
      options: { topLayer: false },
    });
    await user.run(() => $('#toast').addEventListener('click', () => t.log.push('undo')));
    await user.click('#toast');
    await user.sees(() => t.log).toEqual(['undo']);
    await user.sees(reasons).toEqual(['open']);
  });
});

test.describe('a gesture that opens a dialog does not answer it', { tag: '@engines' }, () => {
  const mountOpener = (template) =>
    void t.mount(template, {
      ask: (kind) => t.refs.push(t.dialogs[kind]({ message: 'Sure?', animation: 'none' })),
    });

  test('Enter on a field that opens a confirm on keydown', async ({ user }) => {
    await user.run(mountOpener, `<input id="opener" aria-label="a" (keydown.enter)="ask('confirm')">`);
    await user.click('#opener');
    await user.press('Enter');
    await user.opened();
    await user.sees(reasons).toEqual(['open']);
  });

  test('Enter that submits a prompt does not reopen it', async ({ user }) => {
    await user.run(mountOpener, `<button id="opener" (click)="ask('prompt')">Open</button>`);
    await user.click('#opener');
    await user.opened();
    await user.press('Enter');
    await user.hasFocusOn('opener');
    await user.pause();
    await user.sees(reasons).toEqual(['result']);
  });

  test('a double click whose second half lands on OK', async ({ user }) => {
    await user.run(
      mountOpener,
      `<button id="opener" style="position: fixed" (click)="ask('confirm')">Open</button>`,
    );
    await user.run(() => {
      const probe = t.dialogs.confirm({ message: 'Sure?', animation: 'none' });
      const { left, top, width, height } = $('[data-default]').getBoundingClientRect();
      Object.assign($('#opener').style, {
        left: `${left}px`,
        top: `${top}px`,
        width: `${width}px`,
        height: `${height}px`,
      });
      probe.close();
    });
    await user.doubleClick('#opener');
    await user.opened();
    await user.sees(reasons).toEqual(['open']);
  });

  test('two calls to open still give two dialogs', async ({ user }) => {
    await user.run(mountOpener, `<button id="opener" (click)="ask('alert'); ask('alert')">Open</button>`);
    await user.click('#opener');
    await user.opened(2);
  });
});
