// The page, the streams and the server see the same of Material's MatDialog and of ngx-parley/material.
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { APP_PAGE, expect, OUTSIDE, test } from '../support/test';
import type { User } from '../support/user';

/** Gives the page `t.show()`, and listeners of its own. All that they and the refs hear goes into the log. */
function prepare(isOurs, page, preventsAt) {
  const note = (...what) => t.log.push([...what, t.core.NgZone.isInAngularZone()].join(' '));
  const inZone = (work) => t.app.injector.get(t.core.NgZone).run(work);
  const dialog = t.app.injector.get(isOurs ? t.mat.ours.MatDialog : t.mat.MatDialog);
  const content =
    '<h2 mat-dialog-title>Title</h2><input><button class="ok" [mat-dialog-close]="7">OK</button>';
  const type = t.component(content);
  t.mount(page.replace('OPENER', '<button id="opener">Open</button>'));
  $('#opener').focus();

  for (const [name, target] of Object.entries({ body: document.body, document, window })) {
    for (const capture of [true, false]) {
      const onKey = (event) => {
        note(name, capture, event.key, event.defaultPrevented);
        if (preventsAt === `${name} ${capture}` && event.key === 'Escape') event.preventDefault();
      };
      target.addEventListener('keydown', onKey, capture);
    }
  }
  dialog.afterAllClosed.subscribe(() => note('all closed'));
  t.top = () => dialog.openDialogs.at(-1);
  t.act = (work) => void inZone(() => work(dialog));
  t.show = (config) =>
    inZone(() => {
      const ref = dialog.open(type, { enterAnimationDuration: 0, exitAnimationDuration: 0, ...config });
      const level = dialog.openDialogs.length;
      for (const name of ['afterOpened', 'beforeClosed', 'afterClosed', 'backdropClick', 'keydownEvents'])
        ref[name]().subscribe((value) =>
          note(level, name, value?.key ?? value?.type ?? value, ref.getState()),
        );
      const close = ref.close.bind(ref);
      ref.close = (result) => (
        note(level, 'close', result),
        config.refuses && !result ? undefined : close(result)
      );
    });
}

const show = (config) => (user: User) => user.run((config) => void t.show(config), config);
const STEPS: Record<string, (user: User) => Promise<unknown>> = {
  open: show({}),
  'open locked': show({ disableClose: true }),
  'open guarded': show({ refuses: true }),
  Escape: (user) => user.press('Escape'),
  'Shift+Escape': (user) => user.press('Shift+Escape'),
  letter: (user) => user.press('x'),
  'Escape at the body': (user) =>
    user.run(
      () => void document.body.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', keyCode: 27 })),
    ),
  backdrop: async (user) => (await user.run(() => !!t.top())) && user.click(OUTSIDE),
  button: async (user) => {
    const id = await user.run(() => t.top()?.id);
    if (id) await user.click(`#${id} .ok`);
  },
  close: (user) => user.run(() => t.act(() => t.top()?.close('done'))),
  closeAll: (user) => user.run(() => t.act((dialog) => dialog.closeAll())),
};

const seed = Number(process.env['SEED'] ?? 1);
const step = fc.constantFrom(...Object.keys(STEPS), 'open', 'Escape', 'Escape');
const sequences = fc.sample(fc.array(step, { minLength: 14, maxLength: 14 }), {
  seed,
  numRuns: Number(process.env['RUNS'] ?? 4),
});
const PREVENTERS = ['nowhere', 'document false', 'window true', 'body true'];

for (const [run, steps] of sequences.entries()) {
  const path = run % 2 === Math.floor(run / 4) % 2 ? '/?material&zone' : '/?material';
  const preventsAt = PREVENTERS[run % PREVENTERS.length];

  test(`sequence ${run} of seed ${seed} (${path}, Escape is prevented: ${preventsAt})`, async ({ user }) => {
    const logs = [];
    for (const isOurs of [false, true]) {
      await user.visit(path);
      await user.run(prepare, isOurs, APP_PAGE, preventsAt);
      for (const name of ['open', 'Escape', 'open', 'backdrop', 'open', ...steps]) {
        await user.run((name) => void t.log.push(`> ${name}`), name);
        await STEPS[name](user);
        await user.pause(15);
        await user.pause(0);
        await user.run(() => {
          const focused = document.activeElement;
          t.log.push(`focus on ${focused.localName}`, `blocked ${!!$('.cdk-global-scrollblock')}`);
        });
      }
      logs.push(await user.run(() => t.log));
    }
    expect(logs[1]).toEqual(logs[0]);
    expect(logs[1].join()).toContain('1 afterClosed');
  });
}

test('the server renders the same page', () => {
  const [theirs, ours] = ['@angular/material/dialog', 'ngx-parley/material'].map((name) =>
    execFileSync('node', [`${__dirname}/server.mjs`, name], { encoding: 'utf8' })
      .replace(/<style.*?<\/style>/gs, '')
      .replace(/id="mat-mdc-dialog-\w+"/g, ''),
  );
  expect(ours).toEqual(theirs);
  expect(ours).toMatch(/Page 2.*id="welcome".*Welcome/s);
});
