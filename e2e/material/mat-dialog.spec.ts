// Each test does the same with Material's MatDialog and with that of ngx-parley/material, and compares.
import { add, isOnTop, ITEM, PLACE } from '../support/popups';
import { APP_PAGE, expect, OUTSIDE, test } from '../support/test';
import type { User } from '../support/user';

const PATH = '/?material';
const CONTAINER = '.mat-mdc-dialog-container';
const CONTENT = `<h2 mat-dialog-title>Rename</h2>
  <mat-dialog-content><p>The name shows in every list.</p><input id="a" aria-label="Name"></mat-dialog-content>
  <mat-dialog-actions><button matButton id="bare" mat-dialog-close>Cancel</button><button matButton id="ok" [mat-dialog-close]="7">OK</button></mat-dialog-actions>`;

test.use({ path: PATH });

/** Gives the page `t.dialog`, and `t.show()`, which opens a template with it and logs what the ref tells. */
async function prepare(user: User, isOurs: boolean, path = PATH) {
  await user.visit(path);
  await user.run(
    (isOurs, page) => {
      t.mount(page.replace('OPENER', '<button id="opener">Open</button>'));
      $('#opener').focus();
      t.dialog = t.app.injector.get(isOurs ? t.mat.ours.MatDialog : t.mat.MatDialog);
      t.show = (template, config, members) => {
        const ref = t.dialog.open(t.component(template, members), config);
        for (const name of ['afterOpened', 'beforeClosed', 'afterClosed'])
          ref[name]().subscribe({
            next: (value) =>
              t.log.push([
                name,
                `${value}`,
                ref.getState(),
                !!ref.componentInstance,
                !!document.getElementById(ref.id),
              ]),
            complete: () => t.log.push(`${name} ends`),
          });
        ref.backdropClick().subscribe(() => t.log.push('backdrop'));
        ref.keydownEvents().subscribe(({ key }) => t.log.push(key));
        t.ref = ref;
      };
    },
    isOurs,
    APP_PAGE,
  );
}

async function compare(user: User, act: () => Promise<unknown>, path = PATH) {
  const seen = [];
  for (const isOurs of [false, true]) {
    await prepare(user, isOurs, path);
    seen.push(await act());
  }
  expect(seen[1]).toEqual(seen[0]);
  return seen[1];
}

async function show(user: User, template = CONTENT, config: object = {}) {
  await user.run((template, config) => t.show(template, config), template, config);
  await user.sees(() => t.log.includes('afterOpened ends')).toBe(true);
  // `afterOpened` follows a timer, and on a busy machine the transition may not have begun by then.
  await user.pause(30);
  await user
    .sees(() => document.getAnimations().filter(({ playState }) => playState === 'running').length)
    .toBe(0);
}

const looks = () =>
  [...document.querySelectorAll('.cdk-overlay-backdrop, .cdk-overlay-pane, .cdk-overlay-pane *')]
    .filter((element) => !element.closest('[data-dialog-part=announcer], .cdk-focus-trap-anchor'))
    .map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const { color, backgroundColor, font, letterSpacing, borderRadius, boxShadow, opacity, textAlign } =
        getComputedStyle(element);
      const name = element.className
        .replace(/cdk-\S*(focused|noop\S*)/g, '')
        .split(' ')
        .filter(Boolean)
        .sort()
        .join(' ');
      return [
        name,
        ...[x, y, width, height].map(Math.round),
        color,
        backgroundColor,
        font,
        letterSpacing,
        borderRadius,
        boxShadow,
        opacity,
        textAlign,
      ].join('|');
    });

test.describe('the same look', () => {
  for (const [name, config, template = CONTENT] of [
    ['by default', {}],
    ['with sizes', { width: '80%', maxWidth: '900px', height: '400px', panelClass: ['a', 'b'] }],
    [
      'at a position',
      {
        position: { top: '20px', right: '30px' },
        minWidth: 400,
        backdropClass: 'cdk-overlay-transparent-backdrop',
      },
    ],
    ['in right-to-left text', { direction: 'rtl', position: { left: '10px' }, hasBackdrop: false }],
    ['at full size', { width: '100vw', height: '100vh', maxWidth: '100vw' }],
    [
      'with long content',
      {},
      CONTENT.replace('<p>', '<p style="height: 2000px">').replace('<mat-dialog-actions', '$& align="start"'),
    ],
    ['with bare content', {}, '<div style="width: 900px; height: 2000px">Text</div>'],
  ] as const) {
    test(name, ({ user }) =>
      compare(user, async () => (await show(user, template, config), user.run(looks))),
    );
  }
});

for (const theme of ['indigo-pink', 'pink-bluegrey', 'cyan-orange']) {
  test(`the same look with the theme ${theme}, and with an app's own rules`, ({ user, page }) =>
    compare(user, async () => {
      await user.run(() => $('link[rel=stylesheet]').remove());
      await page.addStyleTag({ path: `node_modules/@angular/material/prebuilt-themes/${theme}.css` });
      await page.addStyleTag({
        content: `.mine { --mat-dialog-container-max-width: 300px } .mine > mat-dialog-container { padding: 9px }
          .mine .mdc-dialog__surface > * > h2 { color: red } .mat-mdc-dialog-actions { padding: 0 }`,
      });
      await show(user, CONTENT, { panelClass: 'mine' });
      return user.run(looks);
    }));
}

test('the same look after the ref has changed it, and under a second dialog', ({ user }) =>
  compare(user, async () => {
    await show(user, CONTENT, { width: '400px', panelClass: 'a' });
    await user.run(
      () =>
        void t.ref
          .updateSize('500px', '300px')
          .updatePosition({ bottom: '5px' })
          .addPanelClass('b')
          .removePanelClass('a'),
    );
    await user.run(() => void (t.log.length = 0));
    await show(user, 'Second');
    return user.run(looks);
  }));

for (const path of [PATH, `${PATH}&zone`]) {
  test.describe(`the same events (${path})`, () => {
    const ways: Record<string, (user: User) => Promise<unknown>> = {
      'a close button': (user) => user.click('#ok'),
      'a bare close button': (user) => user.click('#bare'),
      Escape: (user) => user.press('x', 'Enter', 'Escape'),
      'the backdrop': (user) => user.click(OUTSIDE),
      'two calls of close': (user) => user.run(() => void (t.ref.close(1), t.ref.close(2))),
      'a handler for Escape': async (user) => {
        await user.run(() => void t.ref.keydownEvents().subscribe(() => t.ref.close('mine')));
        await user.press('Escape');
      },
      'close, and a move of focus': (user) => user.run(() => void (t.ref.close(), $('#search').focus())),
      closeAll: (user) => user.run(() => t.dialog.closeAll()),
    };
    for (const [name, close] of Object.entries(ways)) {
      for (const config of name === 'Escape' || name === 'the backdrop'
        ? [{}, { disableClose: true }]
        : [{}]) {
        test(`${name} ${JSON.stringify(config)}`, ({ user }) =>
          compare(
            user,
            async () => {
              await user.run(() => void t.dialog.afterAllClosed.subscribe(() => t.log.push('all closed')));
              await show(user, CONTENT, config);
              await close(user);
              await user.pause(300);
              return [await user.run(() => [t.log, t.dialog.openDialogs.length]), await user.focused()];
            },
            path,
          ));
      }
    }
  });
}

test('closePredicate is asked about every way of closing', async ({ user }) => {
  const seen = await compare(user, async () => {
    await user.run(
      (template) =>
        t.show(template, { closePredicate: (result) => (t.log.push(`asked ${result}`), result === 7) }),
      CONTENT,
    );
    await user.pause(300);
    await user.press('Escape');
    for (const target of [OUTSIDE, '#bare', '#ok']) await user.click(target);
    await user.pause(300);
    return user.run(() => t.log.filter((line) => line !== 'Escape'));
  });
  expect(seen).toContain('afterClosed ends');
});

test('the instance can be assigned before ngOnInit, and has its data and ref', async ({ user }) => {
  const seen = await compare(user, async () => {
    await user.run(() => {
      const { MAT_DIALOG_DATA, MatDialogRef } = t.mat.ours;
      t.show('{{ name }}', { data: 5 }, (self) => ({
        data: t.core.inject(MAT_DIALOG_DATA),
        own: t.core.inject(MatDialogRef),
        onInit: () => t.log.push([self.name, self.data, self.own === t.ref, t.ref instanceof MatDialogRef]),
      }));
      t.ref.componentInstance.name = 'Ada';
    });
    await user.pause();
    return user.run(() => t.log[0]);
  });
  expect(seen).toEqual(['Ada', 5, true, true]);
});

for (const autoFocus of ['first-tabbable', 'first-heading', 'dialog', false, '#ok']) {
  test(`the same focus and names with autoFocus: ${autoFocus}`, ({ user }) =>
    compare(user, async () => {
      await show(user, CONTENT, { autoFocus, id: 'mine' });
      return user.run((container) => {
        const names = ['id', 'role', 'aria-modal', 'aria-label'].map((name) =>
          $(container).getAttribute(name),
        );
        return [
          names,
          document.activeElement.localName,
          $(container).getAttribute('aria-labelledby') === $('h2').id,
        ];
      }, CONTAINER);
    }));
}

test('an invalid form is submitted, by Enter too', async ({ user }) => {
  const seen = await compare(user, async () => {
    await user.run(() =>
      t.show('<form (ngSubmit)="log.push(1)"><input name="a" ngModel required></form>', {}, { log: t.log }),
    );
    await user.pause(300);
    await user.press('Enter');
    return user.run(() => t.log);
  });
  expect(seen).toContain(1);
});

test('with no backdrop the page takes clicks, and Escape still closes', ({ user }) =>
  compare(user, async () => {
    await show(user, CONTENT, { hasBackdrop: false });
    await user.click('#search');
    await user.type('hi');
    await user.press('Escape');
    await user.pause(300);
    return user.run(() => [$('#search').value, t.log]);
  }));

test.describe('what the app gains', () => {
  test.beforeEach(({ user }) => prepare(user, true));

  test("another library's popup is on top", async ({ user }) => {
    await show(user);
    await add(user, 'body', `<div style="position: absolute; ${PLACE}">${ITEM}</div>`);
    await user.sees(isOnTop, '#item').toBe(true);
  });

  test('the content has a DialogRef, with its guards and buttons, and helpers are on the same stack', async ({
    user,
  }) => {
    await show(user);
    await user.run(() => {
      const { ref } = t.ref.componentInstance;
      ref.addCloseGuard(() => t.dialogs.confirm('Discard?'));
      ref.update({ buttons: [{ label: 'Save', kind: 'primary', value: 'saved' }] });
    });
    await user.press('Escape');
    await user.sees(() => t.dialogs.openDialogs().length).toBe(2);
    await user.press('Escape');
    await user.hasFocusOn('a');
    await user.press('Enter');
    await user.sees(() => t.log).toContainEqual(['afterClosed', 'saved', 2, true, false]);
  });

  test("one list has its dialogs and those of Material's service", async ({ user }) => {
    await show(user);
    await user.run(() => void t.app.injector.get(t.mat.MatDialog).open(t.component('Theirs')));
    expect(await user.run(() => t.dialog.openDialogs.length)).toBe(2);
    await user.pause(300);
    await user.press('Escape');
    await user.sees(() => t.dialog.openDialogs.map((ref) => ref === t.ref)).toEqual([true]);
    await user.run(() => t.app.injector.get(t.mat.MatDialog).closeAll());
    await user.sees((container) => !!$(container), CONTAINER).toBe(false);
  });

  test("a widget's list has the first Escape, and a cancel button answers the next", async ({ user }) => {
    await show(user);
    await user.run(() =>
      t.ref.componentInstance.ref.update({ buttons: [{ label: 'No', cancel: true, value: 0 }] }),
    );
    await add(user, 'body', `<ul role="listbox" style="position: absolute; ${PLACE}"><li>One</li></ul>`);
    await user.press('Escape');
    expect(await user.run(() => [t.ref.getState(), t.log.includes('Escape')])).toEqual([0, false]);
    await user.press('Escape');
    await user.sees(() => t.log).toContainEqual(['afterClosed', '0', 2, true, false]);
    await user.hasFocusOn('opener');
  });

  test('content that throws leaves the page as it was', async ({ user }) => {
    const attempt = () => {
      try {
        t.show('Text', {}, () => JSON.parse('{'));
      } catch (error) {
        return error.name;
      }
    };
    expect(await user.run(attempt)).toBe('SyntaxError');
    await user
      .sees(() => [t.dialog.openDialogs.length, !!$('.cdk-overlay-pane, [data-dialog-sealed]')])
      .toEqual([0, false]);
  });
});

test("the app's defaults for DialogService do not reach it", ({ user }) =>
  compare(
    user,
    async () => (await show(user), user.run(looks)),
    `${PATH}&config=${encodeURIComponent('{"defaults":{"title":"T","panelClass":"x","width":200}}')}`,
  ));
