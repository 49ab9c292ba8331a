import {
  ApplicationRef,
  Component,
  createComponent,
  Directive,
  EnvironmentInjector,
  TemplateRef,
  viewChild,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import fc from 'fast-check';
import { DialogModule } from 'ngx-parley';
import { CONTENT_TEMPLATE, Model, OWNER_TEMPLATE, type World } from '../../../e2e/model/model';
import { MAX_STEPS, sequences } from '../../../e2e/model/steps';
import { key, settle, setup } from '../test/helpers';

// For a long run: STEPS=100000 SEED=7 npx jest random-use
const STEPS = Number(process.env['STEPS'] ?? 1500);
const SEED = Number(process.env['SEED'] ?? 1);

@Directive()
class HasTemplate {
  template = viewChild('template', { read: TemplateRef });
}

const Content = Component({ selector: 'test-content', template: CONTENT_TEMPLATE })(class {});
const Owner = Component({ selector: 'test-owner', template: OWNER_TEMPLATE, imports: [DialogModule] })(
  class extends HasTemplate {},
);

function createWorld(): World {
  TestBed.resetTestingModule();
  return {
    ...setup(provideRouter([{ path: '**', children: [] }])),
    component: Content as never,
    settle: () => settle().then(settle),
    navigate: (url) => TestBed.inject(Router).navigateByUrl(url),
    async input(kind) {
      const backdrop = document.querySelector<HTMLElement>(
        '[data-dialog-part=host]:not([inert]) > [data-dialog-part=backdrop]',
      );
      return kind === 'escape' ? key('Escape') : (backdrop ?? document.body).click();
    },
    createOwner() {
      const ref = createComponent<HasTemplate>(Owner, {
        environmentInjector: TestBed.inject(EnvironmentInjector),
      });
      const element = ref.location.nativeElement;
      main.append(element);
      TestBed.inject(ApplicationRef).attachView(ref.hostView);
      ref.changeDetectorRef.detectChanges();
      return { element, template: ref.instance.template(), destroy: () => (ref.destroy(), element.remove()) };
    },
  };
}

const main = document.createElement('main');

it('keeps every rule under random use', async () => {
  let played = 0;
  const property = fc.asyncProperty(sequences, async (steps) => {
    main.replaceChildren();
    document.body.append(main);
    const model = new Model(createWorld());
    for (const step of steps) await model.play(step);
    await model.finish();
    played += steps.length;
  });
  for (let round = 0; played < STEPS; round++) {
    await fc.assert(property, {
      seed: SEED * 1000 + round,
      numRuns: Math.ceil(Math.min(STEPS - played, 10_000) / (MAX_STEPS / 2)),
    });
  }
  expect(played).toBeGreaterThanOrEqual(STEPS);
}, 3_600_000);
