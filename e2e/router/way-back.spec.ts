// Closing a dialog undoes nothing of the page's.
import { expect } from '../support/test';
import { test } from './test';

for (const setup of ['replace', 'computed&scrolling']) {
  test.describe(setup, { tag: '@firefox' }, () => {
    test.use({ path: `/?${setup}` });
    const go = (url) => t.router.navigateByUrl(url);

    test('a routed dialog returns to the query and fragment of its page, with focus on its opener', async ({
      visitor,
    }) => {
      await visitor.run(go, '/jobs?page=2#list');
      await visitor.sees(() => !!$('#row')).toBe(true);
      await visitor.run(() => $('#row').focus());
      await visitor.run(go, '/jobs/3');
      await visitor.opened();
      await visitor.press('Escape');
      await visitor.isAt(['/home', '/jobs']);
      await visitor.pause();
      expect(await visitor.run(() => location.search + location.hash)).toBe('?page=2#list');
      await visitor.hasFocusOn('row');
    });

    for (const kind of ['plain', 'routed']) {
      test(`the app's scroll and its alert outlast the close of a ${kind} dialog`, async ({ visitor }) => {
        await visitor.follow('/jobs');
        await visitor.pause();
        await visitor.run(() => scrollTo(0, 500));
        await visitor.act((kind) => void (kind === 'plain' ? t.open() : t.link('/jobs/1')), kind);
        await visitor.opened();
        await visitor.act(() => {
          t.ref.result.then(() => (scrollTo(0, 1500), void t.dialogs.alert({ title: 'Saved' })));
          t.ref.close('saved');
        });
        await visitor.isAt(['/home', '/jobs'], ['Saved']);
        await visitor.opened();
        await visitor.press('Enter');
        await visitor.closed();
        expect(await visitor.run(() => scrollY)).toBe(1500);
      });
    }

    for (const refusal of ['a guard', 'a resolver']) {
      test(`a saved dialog shows again if ${refusal} keeps its URL`, async ({ visitor }) => {
        await visitor.follow('/jobs', '/jobs/1', '/jobs/1/notes');
        await visitor.opened();
        await visitor.act((isGuard) => {
          const [jobs] = t.router.config;
          if (isGuard) jobs.children[0].children[0].canDeactivate = [() => false];
          else jobs.resolve = { list: () => Promise.reject(new Error('Offline')) };
          t.ref.close('saved');
        }, refusal === 'a guard');
        await visitor.isAt(['/home', '/jobs', '/jobs/1', '/jobs/1/notes'], ['Job']);
        expect(await visitor.run(() => t.errors.splice(0))).toEqual(refusal === 'a guard' ? [] : ['Offline']);
      });
    }
  });
}

test('Back is not swallowed after a dialog whose frame has navigated', async ({ visitor }) => {
  await visitor.follow('/jobs');
  await visitor.act(() => void t.open(t.component('<iframe title="Pay" srcdoc="One"></iframe>')));
  await visitor.opened();
  await visitor.act(() => {
    const frame = $('iframe');
    frame.srcdoc = 'Two';
    return new Promise((resolve) => (frame.onload = () => resolve(true)));
  });
  await visitor.act(() => t.ref.close());
  await visitor.closed();
  await visitor.isAt(['/home', '/jobs']);
  await visitor.go('back');
  await visitor.isAt(['/home']);
});
