// What the history holds, under the browser's own Back and Forward.
import fc from 'fast-check';
import { expect } from '../support/test';
import { HistoryModel } from './history-model';
import { DISCARD, KEEP, QUESTION, test } from './test';

const X = '[data-dialog-part=close]';
const CLOSE_ON_BACK = '/?closeOnBack';

for (const setup of ['closeOnBack', 'hash&replace', 'platform']) {
  test.describe(setup, { tag: setup === 'platform' ? [] : '@firefox' }, () => {
    test.use({ path: `/?${setup}` });

    test('a routed dialog goes back to its page, or replaces the entry of a deep link', async ({
      visitor,
    }) => {
      await visitor.follow('/jobs', '/jobs/1', '/jobs/1/notes');
      await visitor.opened();
      await visitor.sees(() => !!$('[role=dialog] #notes')).toBe(true);
      await visitor.click(X);
      await visitor.isAt(['/home', '/jobs']);
      await visitor.go('forward');
      await visitor.isAt(['/home', '/jobs', '/jobs/1'], ['Job']);
      await visitor.go('back');
      await visitor.isAt(['/home', '/jobs']);
      await visitor.go('back');
      await visitor.isAt(['/home']);

      await visitor.follow('/jobs/3/edit');
      await visitor.isAt(['/home', '/jobs/3/edit'], ['Job', 'Edit']);
      await visitor.opened(2);
      await visitor.press('Escape');
      await visitor.isAt(['/home', '/jobs/3'], ['Job']);
      await visitor.opened(1);
      await visitor.press('Escape');
      await visitor.isAt(['/home', '/jobs']);
    });
  });
}

test.describe('with eager URLs', () => {
  test.use({ path: '/?eager' });

  test('a refused dismissal leaves the entry of its dialog', async ({ visitor }) => {
    await visitor.follow('/jobs', '/jobs/1');
    await visitor.opened();
    await visitor.run(
      () => void ((t.router.config[0].canDeactivate = [() => !t.log.push('refused')]), (t.log.length = 0)),
    );
    await visitor.press('Escape');
    await visitor.sees(() => t.log).toEqual(['refused']);
    await visitor.isAt(['/home', '/jobs', '/jobs/1'], ['Job']);
  });
});

test('a browser without the Navigation API returns to the page as it was, in place', async ({ visitor }) => {
  await visitor.run(() => {
    t.navigation = window['navigation'];
    Object.defineProperty(window, 'navigation', { value: undefined, configurable: true });
  });
  await visitor.follow('/jobs?page=2', '/jobs/1');
  await visitor.opened();
  await visitor.press('Escape');
  await visitor.closed();
  await visitor.run(() => void Object.defineProperty(window, 'navigation', { value: t.navigation }));
  await visitor.isAt(['/home', '/jobs', '/jobs']);
  await visitor.sees(() => location.search).toBe('?page=2');
});

test(
  'Back stays in the app for as long as a dialog wants it, and runs no guard of the page',
  { tag: '@firefox' },
  async ({ visitor }) => {
    await visitor.follow('/jobs');
    await visitor.run(() => {
      t.router.onSameUrlNavigation = 'reload';
      t.router.events.subscribe((event) => t.log.push(`${event}`));
    });
    await visitor.act(() => void t.open());
    await visitor.opened();
    await visitor.press('Escape');
    await visitor.isAt(['/home', '/jobs']);
    await visitor.act(() => void (t.open(), t.open(), t.open()));
    for (const open of [2, 1, 0]) {
      await visitor.go('back');
      await visitor.isAt(['/home', '/jobs'], Array(open).fill('Plain'));
    }
    expect(await visitor.run(() => t.log)).toEqual([]);
    await visitor.go('back');
    await visitor.isAt(['/home']);
  },
);

test('a navigation that the app starts during the step back wins', async ({ visitor }) => {
  for (const moment of ['navigate', 'currententrychange', 'navigatesuccess']) {
    for (const waits of [0, 20]) {
      await visitor.follow('/jobs');
      await visitor.follow('/jobs/1');
      await visitor.opened();
      await visitor.act(
        (waits, moment) => {
          t.router.config[1].canActivate = [() => !waits || new Promise((go) => setTimeout(go, waits, true))];
          window['navigation'].addEventListener(moment, () => t.link('/next'), { once: true });
          t.ref.close();
        },
        waits,
        moment,
      );
      await visitor.pause();
      await visitor
        .sees(() => [location.pathname, t.router.url, t.router.currentNavigation()])
        .toEqual(['/next', '/next', null]);
    }
  }
});

test('a routed dialog closes when a RouteReuseStrategy puts it away, and opens when it is back', async ({
  visitor,
}) => {
  await visitor.run(() => {
    const kept = new Map();
    Object.assign(t.app.injector.get(t.routing.RouteReuseStrategy), {
      shouldDetach: () => true,
      store: (route, handle) => kept.set(route.routeConfig, handle),
      shouldAttach: (route) => !!kept.get(route.routeConfig),
      retrieve: (route) => kept.get(route.routeConfig),
    });
  });
  await visitor.follow('/jobs', '/jobs/1');
  await visitor.opened();
  await visitor.press('Escape');
  await visitor.isAt(['/home', '/jobs']);
  await visitor.follow('/jobs/2');
  await visitor.isAt(['/home', '/jobs', '/jobs/2'], ['Job']);
  await visitor.follow('/other');
  await visitor.isAt(['/home', '/jobs', '/jobs/2', '/other']);
  await visitor.go('back');
  await visitor.isAt(['/home', '/jobs', '/jobs/2'], ['Job']);
});

test.describe('confirmDiscard', () => {
  const KINDS = {
    sheet: ['/?replace', () => void t.dialogs.open(t.form, { title: 'Job', features: [t.parley.sheet()] })],
    kept: [
      '/?zone',
      async () => {
        const template = `<ng-template dialog keepAlive [(open)]="open" [dialogOptions]="{ title: 'Job' }"><kept-form /></ng-template>`;
        const form = t.component('<input id="text">', () => t.parleyRouter.confirmDiscard(() => t.dirty), {
          selector: 'kept-form',
        });
        const open = t.core.signal(true);
        const page = t.component(template, { open }, { imports: [t.parley.Dialog, form] });
        t.app.components[0].instance.outlet().createComponent(page);
        for (const isOpen of [true, false, true]) {
          open.set(isOpen);
          await new Promise((resolve) => setTimeout(resolve, 100));
        }
      },
    ],
    routed: [`${CLOSE_ON_BACK}&replace`, () => t.link('/jobs/1')],
    Material: [
      '/?material',
      () => {
        const content = t.component('<h2 mat-dialog-title>Job</h2><input id="text">', () =>
          t.parleyRouter.confirmDiscard(() => t.dirty),
        );
        t.app.injector.get(t.mat.ours.MatDialog).open(content);
      },
    ],
  } as const;

  for (const [kind, [path, open]] of Object.entries(KINDS)) {
    test.describe(kind, { tag: '@firefox' }, () => {
      test.use({ path });

      test('keeps the text through Escape and Back, until the user discards it', async ({ visitor }) => {
        const entries = ['/home', '/jobs', ...(kind === 'routed' ? ['/jobs/1'] : [])];
        await visitor.follow('/jobs');
        await visitor.act(open);
        await visitor.sees(() => (t.dirty = !!$('#text')) && ($('#text').value = 'typed')).toBe('typed');
        await visitor.pause();
        await visitor.press('Escape');
        await visitor.isAt(entries, ['Job', QUESTION]);
        await visitor.answer(KEEP);
        await visitor.isAt(entries, ['Job']);

        await visitor.go('back');
        await visitor.isAt(entries, ['Job', QUESTION]);
        await visitor.go('back');
        await visitor.isAt(entries, ['Job']);
        expect(await visitor.run(() => $('#text').value)).toBe('typed');

        await visitor.opened();
        await visitor.go('back');
        await visitor.answer(DISCARD);
        await visitor.isAt(['/home', '/jobs']);
        await visitor.go('back');
        await visitor.isAt(['/home']);
      });
    });
  }
});

const PATHS = ['/home', '/jobs', '/jobs', '/jobs/1', '/jobs/1', '/jobs/1/notes', '/jobs/1/edit'];
const MOVES = [
  'open',
  'close',
  'closeAndLink',
  'dismiss',
  'refuse',
  'link',
  'link',
  'back',
  'back',
  'forward',
  'reload',
];
const steps = fc.record({ move: fc.constantFrom(...MOVES), path: fc.constantFrom(...PATHS) });

for (const [index, resolution] of ['computed', 'replace'].entries()) {
  test.describe(`with ${resolution} resolution`, () => {
    test.use({ path: `/?${resolution}` });

    test('the history holds what its model does, under random use', async ({ visitor, page }) => {
      const numRuns = Number(process.env['STEPS'] ?? 60);
      const seed = Number(process.env['SEED'] ?? 1) + index;
      test.setTimeout(numRuns * 1000);
      const model = new HistoryModel();
      const played = [];

      for (const { move, path } of fc.sample(steps, { seed, numRuns, unbiased: true })) {
        const hasDialog = model.titles.length > 0;
        // The browser keeps 50 entries.
        if (model.past.length > 40) break;
        if (move === 'open') {
          await visitor.act(() => void t.open());
          model.open();
        } else if (move === 'close' && hasDialog && !model.refuses) {
          await visitor.act(() => t.dialogs.openDialogs().at(-1).close('done'));
          model.close();
        } else if (move === 'closeAndLink' && hasDialog && !model.refuses && !path.startsWith('/jobs/')) {
          await visitor.act((path) => (t.dialogs.openDialogs().at(-1).close('done'), t.link(path)), path);
          model.closeAndLink(path);
        } else if (move === 'dismiss' && hasDialog) {
          await visitor.press('Escape');
          model.dismiss();
        } else if (move === 'refuse') {
          model.refuses = await visitor.run(() => (t.refuses = !t.refuses));
        } else if (move === 'link') {
          await visitor.follow(path);
          model.link(path);
        } else if (move === 'back' && model.past.length > 1) {
          await visitor.go('back');
          model.back();
        } else if (move === 'forward' && model.ahead.length) {
          await visitor.go('forward');
          model.forward();
        } else if (move === 'reload' && !model.plain) {
          await visitor.reload(page);
          model.refuses = false;
        } else continue;

        played.push(/link/i.test(move) ? `${move} ${path}` : move);
        await test.step(played.slice(-12).join(', '), async () => {
          await visitor.isAt(model.past, model.titles);
          await visitor.opened(model.titles.length);
        });
      }
    });
  });
}
