// Content looks and behaves in a dialog as it does in the page.
import { readFileSync } from 'node:fs';
import { CORPUS } from '../support/corpus';
import { APP_PAGE, expect, OUTSIDE, PANEL, test } from '../support/test';
import type { User } from '../support/user';

const BODY = '[data-dialog-part=body]';
const TALL = '<div style="height: 2000px">Tall</div>';
const SAVE = { buttons: [{ label: 'Save', kind: 'primary' }] };
const addCss = (css) => document.head.insertAdjacentHTML('afterbegin', `<style>${css}</style>`);
const overflowOf = (selector) => [
  $(selector).scrollWidth - $(selector).clientWidth,
  $(selector).scrollHeight - $(selector).clientHeight,
];

async function open(user: User, template: string, options = {}) {
  await user.run(
    (template, options) =>
      void t.refs.push(t.dialogs.open(t.component(template), { title: 'T', ...options })),
    template,
    options,
  );
  await user.opened();
  await user.pause(50);
}

test.describe('has the boxes that it has in the page', { tag: '@engines' }, () => {
  test.use({ path: '/?material' });

  for (const [name, html] of Object.entries(CORPUS)) {
    test(name, async ({ user }) => {
      if (name === 'Bootstrap')
        await user.run(addCss, readFileSync('node_modules/bootstrap/dist/css/bootstrap.min.css', 'utf8'));
      // The section is a part of the dialog, with a distance of its own.
      await user.run(addCss, '[dialogContent] { margin: 0; padding: 0; overflow: auto }');
      await open(user, `<div id="in-dialog" style="display: flow-root">${html}</div>`, {
        initialFocus: '[data-dialog-part=close]',
      });
      await user.run((html) => {
        const { width } = getComputedStyle($('#in-dialog'));
        t.mount(
          `<div id="in-page" style="display: flow-root">${html.replace('dialogContent', 'class="plain"')}</div>`,
        );
        Object.assign($('#in-page').style, { width, lineHeight: 1.5 });
        if ($('.plain')) $('.plain').style.overflow = 'auto';
      }, html);
      await user.pause(300);
      const boxes = (root) =>
        [...$(root).querySelectorAll('*')]
          .filter((element) => element.getClientRects().length)
          .map((element) => {
            const [box, from] = [element.getBoundingClientRect(), $(root).getBoundingClientRect()];
            return [element.localName, box.x - from.x, box.y - from.y, box.width, box.height];
          });
      const near = (box) =>
        box.map((value) => (typeof value === 'number' ? expect.closeTo(value, -0.3) : value));
      expect(await user.run(boxes, '#in-dialog')).toEqual((await user.run(boxes, '#in-page')).map(near));
    });
  }
});

test.describe('a section gets the height that is left', { tag: '@engines' }, () => {
  const SECTION = `<div id="section" dialogContent>${TALL}</div>`;
  const END = '<div><button id="a">Save</button> <button id="b">Cancel</button></div>';
  async function expectFitted(user: User, bottom = 700 - 16) {
    await user.sees(overflowOf, BODY).toEqual([0, 0]);
    await user.sees((panel) => $(panel).getBoundingClientRect().bottom, PANEL).toBeGreaterThan(bottom - 3);
    const [a, b] = [await user.box('#a'), await user.box('#b')];
    expect([a.y === b.y, a.width < 100, b.bottom < bottom]).toEqual([true, true, true]);
  }

  for (const [name, template] of Object.entries({
    'in a form': `<form><h3>Edit</h3>${SECTION}${END}</form>`,
    'in a row': `<div style="display: flex; align-items: flex-start"><nav>Side</nav>${SECTION}</div>${END}`,
    'in a grid': `<div style="display: grid; grid-template-columns: 6em 1fr"><nav>Side</nav>${SECTION}</div>${END}`,
    'beside another': `<div style="display: flex">${SECTION}${SECTION}</div>${END}`,
    'above another': `${SECTION}${SECTION}${END}`,
  })) {
    test(name, async ({ user }) => {
      await open(user, template);
      await expectFitted(user);
    });
  }

  test('as what is around it changes, and keeps its place', async ({ user }) => {
    await open(user, `<form><h3 id="head">Edit</h3>${SECTION}${END}</form>`);
    await user.run(() => $('#section').scrollTo(0, 1400));
    for (const height of ['200px', '20px']) {
      await user.run((height) => void ($('#head').style.height = height), height);
      await user.pause(50);
      await expectFitted(user);
    }
    expect(await user.run(() => $('#section').scrollTop)).toBe(1400);
  });

  test('and fills a drawer, or a wrapper that has a height', async ({ user }) => {
    await open(user, `<div dialogContent><div id="full" style="height: 100%">Short</div></div>${END}`, {
      drawer: 'end',
    });
    expect([(await user.box('#b')).bottom > 650, (await user.box('#full')).height > 500]).toEqual([
      true,
      true,
    ]);
    await user.visit();
    await open(user, `<div id="box" style="height: 300px">${SECTION}${END}</div>`);
    expect(await user.run(overflowOf, '#box')).toEqual([expect.any(Number), 0]);
  });
});

test('full-size content in a full-size dialog has no scrollbar', { tag: '@engines' }, async ({ user }) => {
  await open(user, '<div style="width: 100vw; height: 100vh"></div>', {
    size: 'full',
    bodyPadding: false,
    title: '',
    ariaLabel: 'Map',
  });
  expect([await user.run(overflowOf, BODY), await user.run(overflowOf, PANEL)]).toEqual([
    [0, 0],
    [0, 0],
  ]);
});

test.describe('what is sticky sticks at the edge', { tag: '@engines' }, () => {
  const TABLE = `<table style="border-spacing: 0; width: 1500px"><thead id="head" style="position: sticky; top: 0"><tr><th>Head</th></tr></thead>
    <tbody><tr><td id="side" style="position: sticky; left: 0; width: 50px">Side</td><td>${TALL}</td></tr></tbody>
    <tfoot id="foot" style="position: sticky; bottom: 0"><tr><td>Foot</td></tr></tfoot></table>`;

  for (const [name, template, scroller, options] of [
    ['of the body', TABLE, BODY, {}],
    ['of a body with no header', TABLE, BODY, { title: '', ariaLabel: 'T' }],
    ['of a section', `<div dialogContent>${TABLE}</div>`, '[dialogContent]', {}],
  ] as const) {
    test(name, async ({ user }) => {
      await open(user, template, options);
      const gaps = await user.run((selector) => {
        const scroller = $(selector);
        scroller.scrollTo(300, 300);
        const { x, y } = scroller.getBoundingClientRect();
        const box = (id) => $(id).getBoundingClientRect();
        return [
          box('#head').top - y,
          y + scroller.clientHeight - box('#foot').bottom,
          box('#side').x - x - scroller.clientLeft,
        ].map((gap) => Math.abs(Math.round(gap)));
      }, scroller);
      expect(gaps).toEqual([0, 0, 0]);
    });
  }
});

test.describe('with Material', () => {
  test.use({ path: '/?material&zone' });
  const FIELD =
    '<mat-form-field appearance="outline"><mat-label>Name</mat-label><input matInput value="Ada"></mat-form-field>';

  for (const [template, scroller] of [
    [FIELD, BODY],
    [FIELD + TALL, BODY],
    [`<h2 dialogTitle>T</h2><div dialogContent>${FIELD}${TALL}</div>`, '[dialogContent]'],
  ]) {
    test(`an outlined field that comes first has its whole label (${template.length})`, async ({ user }) => {
      await open(user, template);
      await user.pause(250);
      expect((await user.box('label')).top).toBeGreaterThanOrEqual((await user.box(scroller)).top);
    });
  }

  test('a press on the backdrop logs nothing', async ({ user, page }) => {
    const logged = [];
    await user.run(() => void t.mount('<button matButton>Ripple</button>'));
    await open(user, FIELD, { closeOnOutsideClick: false });
    page.on('console', (message) => logged.push(message.text()));
    await user.click(OUTSIDE);
    await user.pause();
    expect(logged).toEqual([]);
  });
});

test.describe('under zone.js', () => {
  test.use({ path: '/?zone' });

  for (const kind of ['modal', 'window', 'tooltip']) {
    test(`input in the content of a ${kind} starts no change detection`, async ({ user }) => {
      await user.open(kind, `<form><input id="a"> <input id="b"></form><p id="text">Text</p>${TALL}`, {
        page: APP_PAGE,
        options: SAVE,
      });
      await user.pause(300);
      await user.run(
        () => void t.app.injector.get(t.core.NgZone).onMicrotaskEmpty.subscribe(() => t.log.push('round')),
      );
      await user.press(...'hello', 'Tab', ...'there', 'ArrowLeft');
      await user.click('#text');
      await user.wheel(100);
      await user.pause();
      expect(await user.run(() => t.log)).toEqual([]);
    });
  }
});

test('new content starts at its top', { tag: '@engines' }, async ({ user }) => {
  await user.run((tall) => {
    const buttons = [{ label: 'Next', kind: 'primary', value: 1 }];
    t.dialogs.flow(async (step) => {
      await step.open(t.component(tall), { title: 'One', buttons }).result;
      t.second = step.open(t.component(tall), { title: 'Two', buttons });
      await t.second.result;
    });
  }, TALL);
  await user.opened();
  const scroll = (body) => $(body).scrollTo(0, 900);
  await user.run(scroll, BODY);
  await user.click('[data-default]');
  await user.sees((body) => [$('h2').textContent, $(body).scrollTop], BODY).toEqual(['Two', 0]);
  await user.run(scroll, BODY);
  await user.run(() => t.second.update({ title: 'Same' }));
  expect(await user.run((body) => $(body).scrollTop, BODY)).toBe(900);
  await user.run((tall) => t.second.update({ content: t.component(tall) }), TALL);
  expect(await user.run((body) => $(body).scrollTop, BODY)).toBe(0);
});

test("it follows the page's direction while it is open", async ({ user }) => {
  await open(user, 'Text', { drawer: 'start' });
  const state = (panel) => [getComputedStyle($(panel)).direction, $(panel).getBoundingClientRect().x > 0];
  await user.run(() => void (document.dir = 'rtl'));
  await user.sees(state, PANEL).toEqual(['rtl', true]);
  await user.run(() => document.documentElement.removeAttribute('dir'));
  await user.sees(state, PANEL).toEqual(['ltr', false]);
});

for (const features of ['', 'draggable']) {
  test(`content may resize inside its own ResizeObserver ${features}`, async ({ user }) => {
    await user.run((features) => {
      const content = t.component('<div dialogContent><p id="a">A</p><p id="b">B</p></div>');
      t.dialogs.open(content, { title: 'T', features: features ? [t.parley[features]()] : [] });
    }, features);
    await user.opened();
    await user.run(() => new ResizeObserver(() => ($('#b').style.height = '200px')).observe($('#a')));
    await user.pause();
    expect(await user.run(() => t.errors)).toEqual([]);
  });
}

for (const how of ['keyboard', 'mouse']) {
  test(`a preview does not open when a confirm that its anchor opened by ${how} closes`, async ({ user }) => {
    await user.run(() => {
      const template = `<button id="opener" #opener (click)="ask()">Delete</button>
        <ng-template [tooltipDialog]="opener" [tooltipDialogOn]="['hover', 'focus']" [tooltipDialogOptions]="{ ariaLabel: 'Preview' }">More</ng-template>`;
      t.mount(template, { ask: () => t.dialogs.confirm('Sure?') });
    });
    if (how === 'mouse') await user.hover('#opener');
    else await user.press('Tab');
    await user.opened();
    if (how === 'mouse') await user.click('#opener');
    else await user.press('Enter');
    await user
      .sees(() => t.dialogs.openDialogs().map(({ element }) => element.role))
      .toEqual(['alertdialog']);
    await user.pause(300);
    await user.press('Escape');
    await user.hasFocusOn('opener');
    await user.pause(900);
    await user.closed();
  });
}

test("an ngModel inside a template's custom control gets an error with the way round", async ({ user }) => {
  const attempt = (options) => {
    const { FormsModule, ReactiveFormsModule, FormGroup } = t.forms;
    const control = t.component(
      `<input ngModel [ngModelOptions]="${options}">`,
      {},
      { selector: 'x-control' },
    );
    const imports = [FormsModule, ReactiveFormsModule, control];
    const host = t.component(
      `<ng-template #form><form [formGroup]="group"><x-control /></form></ng-template><i #i [title]="keep(form)"></i>`,
      { group: new FormGroup({}), keep: (form) => void (t.form = form) },
      { imports },
    );
    t.app.components[0].instance.outlet().createComponent(host);
    t.app.tick();
    try {
      return t.dialogs.open(t.form, { title: 'T' }).state();
    } catch (error) {
      return error.message;
    }
  };
  expect(await user.run(attempt, '{}')).toMatch(/inside a custom control.*standalone: true.*NG01350/s);
  expect(await user.run(attempt, '{ standalone: true }')).toBe('opening');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 700 } });
  const LABELS = ['Änderungen verwerfen', 'Abbrechen', 'Speichern und schließen'];
  const widths = (row) => [...$(row).children].map((button) => button.offsetWidth);

  test('buttons that do not fit in a row stack at full width, and go back', async ({ user, page }) => {
    await open(user, 'Text', { buttons: LABELS.map((label, i) => ({ label, align: i ? 'end' : 'start' })) });
    expect(await user.run(widths, '[data-dialog-part=footer]')).toEqual([308, 308, 308]);
    await page.setViewportSize({ width: 1000, height: 700 });
    await user.run(() => t.refs[0].update({ size: 'lg' }));
    await user
      .sees(
        () => new Set([...$('[data-dialog-part=footer]').children].map((button) => button.offsetTop)).size,
      )
      .toBe(1);
  });

  test("so do the content's own", async ({ user }) => {
    await open(
      user,
      `<div dialogActions>${LABELS.map((label) => `<button>${label}</button>`).join('')}</div>`,
    );
    expect(await user.run(widths, '[dialogActions]')).toEqual([308, 308, 308]);
  });

  test('a prompt lines up with its title, and its invalid field is marked while it has focus', async ({
    user,
  }) => {
    await user.run(
      () =>
        void t.dialogs.prompt({
          title: 'Name',
          message: 'Wie heißt die Datei?',
          icon: 'info',
          required: true,
        }),
    );
    await user.opened();
    await user.press('Enter');
    const starts = () =>
      ['title', 'description', 'field'].map(
        (part) => $(`[data-dialog-part=${part}]`).getBoundingClientRect().x,
      );
    expect(new Set(await user.run(starts)).size).toBe(1);
    await user.sees(() => getComputedStyle($('input:focus')).outlineColor).toBe('rgb(194, 38, 29)');
  });
});
