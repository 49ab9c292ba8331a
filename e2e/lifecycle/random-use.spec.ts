import fc from 'fast-check';
import { sequences } from '../model/steps';
import { OUTSIDE, test } from '../support/test';

fc.sample(sequences, { seed: Number(process.env['SEED'] ?? 1), numRuns: 12 }).forEach((steps, i) => {
  test(`keeps every rule under random use: sequence ${i}`, async ({ user }) => {
    await user.run(() => {
      const { Model, CONTENT_TEMPLATE, OWNER_TEMPLATE } = t.model;
      const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      t.player = new Model({
        dialogs: t.dialogs,
        errors: t.errors,
        component: t.component(CONTENT_TEMPLATE),
        navigate: (url) => t.router.navigateByUrl(url),
        settle: () => frame().then(frame),
        // The test has just given the real key press or click.
        input: async () => undefined,
        createOwner() {
          let template;
          const ref = t.mount(`${OWNER_TEMPLATE} {{ keep(template) }}`, {
            keep: (found) => void (template = found),
          });
          return { element: ref.location.nativeElement, template, destroy: () => ref.destroy() };
        },
      });
    });
    for (const step of steps) {
      if (step.type === 'escape') await user.press('Escape');
      if (step.type === 'outside') await user.click(OUTSIDE);
      await user.run((step) => t.player.play(step), step);
    }
    await user.run(() => t.player.finish());
  });
});
