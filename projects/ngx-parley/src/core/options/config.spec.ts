import { createEnvironmentInjector, EnvironmentInjector, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type DialogLabels } from 'ngx-parley';
import { provideDialogs } from 'ngx-parley/lazy';
import { de } from 'ngx-parley/locales';
import { confirmGuard } from 'ngx-parley/router';
import { key, panels, Plain, settle, setup } from '../../../test/helpers';

it('follows one signal of a whole language, with English for what that lacks', async () => {
  const labels = signal<DialogLabels>(de);
  const shown = () => [...panels()[0].querySelectorAll('button')].map(({ textContent }) => textContent);
  setup(provideDialogs({ labels }));
  TestBed.runInInjectionContext(() =>
    confirmGuard({ message: 'Leave?', save: () => true })(null),
  ).subscribe();
  await settle();
  expect(shown()).toEqual([de.discard, de.cancel, de.save]);
  labels.set({ cancel: signal('Non') });
  await settle();
  expect(shown()).toEqual(['Discard', 'Non', 'Save']);
});

it('warns of provideDialogs() in a child injector, and not in the root', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation();
  setup(provideDialogs());
  expect(warn).not.toHaveBeenCalled();
  createEnvironmentInjector([provideDialogs()], TestBed.inject(EnvironmentInjector));
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('root providers'));
});

it.each(['[data-chat', '.a:not(.b', '[title="a]'])('refuses the unclosed selector %s', (exempt) => {
  // Browsers accept these as they stand, and jsdom does not.
  jest.spyOn(Element.prototype, 'matches').mockReturnValue(false);
  expect(() => setup(provideDialogs({ exempt }))).toThrow(
    `\`exempt: "${exempt}"\`, which is no CSS selector`,
  );
});

it('accepts brackets in a string of a selector', () => {
  expect(() => setup(provideDialogs({ below: `[title="a('"], .w-\\[2` }))).not.toThrow();
});

it.each([
  [false, undefined],
  [true, 'escape'],
])('takes escape: %s in its natural meaning', (escape, reason) => {
  const { dialogs, errors } = setup();
  const ref = dialogs.open(Plain, { title: 'T', escape });
  key('Escape');
  expect([ref.closeReason(), errors]).toEqual([reason, []]);
});

it.each(
  `position width minWidth maxHeight size drawer panelClass backdropClass animation colorScheme title description icon
  headingLevel headerContent footerContent buttonComponent closeButton role ariaLabel ariaLabelledBy ariaDescribedBy titleId
  errorMessage escape canClose initialFocus returnFocus direction id injector viewContainerRef providers parent topLayer
  features inputs outputs load`.split(/\s+/),
)('opens and closes with null as %s', (name) => {
  const { dialogs, errors } = setup();
  const ref = dialogs.open(Plain, { title: 'T', ariaLabel: 'T', [name]: null });
  key('Escape');
  expect([ref.closeReason(), errors]).toEqual(['escape', []]);
});
