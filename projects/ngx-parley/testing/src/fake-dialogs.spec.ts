import { HttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router } from '@angular/router';
import { KEEP_OPEN } from 'ngx-parley';
import { confirmGuard } from 'ngx-parley/router';
import { FakeDialogs, provideFakeDialogs } from 'ngx-parley/testing';
import { lastValueFrom, NEVER, of, toArray } from 'rxjs';
import { Plain, settle, setup } from '../../test/helpers';

const start = (script = {}, ...providers) => ({
  ...setup(provideFakeDialogs(script), providers),
  fake: TestBed.inject(FakeDialogs),
});

afterEach(() => expect(document.querySelector('.cdk-overlay-container')).toBeNull());

describe('provideFakeDialogs', () => {
  it('answers from the script and records the calls, with no timers', async () => {
    jest.useFakeTimers();
    const { dialogs, fake } = start({ confirm: [true, false, false], prompt: ['Ada', null] });
    fake.answer(Plain, 'own').answer('open', undefined);
    const answers = [
      await dialogs.confirm({ title: 'Delete?', message: 'For good' }),
      await dialogs.confirm('Again?'),
      await dialogs.confirm({ message: 'Save?', denyLabel: 'No' }),
      await dialogs.prompt('Name'),
      await dialogs.prompt('Name'),
      await dialogs.alert('Done'),
      await dialogs.open(Plain, { data: 1 }).result,
      await dialogs.open(Plain).result,
    ];
    expect(answers).toEqual([true, false, false, 'Ada', null, undefined, 'own', undefined]);
    expect(fake.calls[0]).toMatchObject({ kind: 'confirm', title: 'Delete?', message: 'For good' });
    expect(fake.calls[6]).toMatchObject({ kind: 'open', content: Plain, options: { data: 1 } });
    expect(() => fake.verify()).not.toThrow();
  });

  it('fails clearly on a question with no answer, and on an answer with no question', () => {
    const { dialogs, fake } = start({ prompt: ['unused'] });
    expect(() => dialogs.confirm('Delete?')).toThrow(
      `no answer for the confirm dialog "Delete?". Script one with answer('confirm'`,
    );
    expect(() => dialogs.open(Plain)).toThrow('no answer for the open dialog "Plain"');
    expect(() => fake.verify()).toThrow('never asked for: prompt');
  });

  it("closes a confirm only once its action's request has been answered", async () => {
    const { dialogs, fake } = start({ confirm: [true] }, provideHttpClientTesting());
    dialogs.confirm({ title: 'Delete?', action: () => TestBed.inject(HttpClient).delete('/users/1') });
    await new Promise((resolve) => setTimeout(resolve));
    expect(fake.calls[0].ref.busy()).toBe(true);
    TestBed.inject(HttpTestingController).expectOne('/users/1').flush(null);
    expect(await fake.calls[0].ref.result).toBe(true);
  });

  it('runs validation and actions, and asks again when they keep the dialog open', async () => {
    const { dialogs, errors, fake } = start({ prompt: ['', 'Ada', ''] });
    const action = jest.fn();
    expect([
      await dialogs.prompt({ message: 'Name', required: true, action }),
      action.mock.calls.length,
    ]).toEqual(['Ada', 1]);
    expect(await dialogs.prompt({ message: 'Name', required: true })).toBeNull();
    expect(String(errors[0])).toContain('which stayed open');
    expect(() => fake.verify()).toThrow('which stayed open');
  });

  it('leaves a dialog open on request', async () => {
    const { dialogs } = start({ confirm: [KEEP_OPEN] });
    const ref = dialogs.confirm({ id: 'a' });
    await settle();
    expect([dialogs.get('a'), dialogs.confirm({ id: 'a' })]).toEqual([ref, ref]);
    dialogs.closeAll();
    expect(await ref).toBe(false);
  });

  it('works for operators, flows and guards', async () => {
    const routes = [{ path: 'a', children: [], canActivate: [confirmGuard({ message: 'Enter?' })] }];
    const { dialogs, fake } = start(
      { confirm: [true, false, true, false, true], progress: ['cancel'] },
      provideRouter(routes),
    );
    expect(await lastValueFrom(of(1, 2).pipe(dialogs.ifConfirmed('Sure?'), toArray()))).toEqual([1]);
    const cancelled = lastValueFrom(NEVER.pipe(dialogs.withProgress({ cancellable: true })));
    await expect(cancelled).rejects.toMatchObject({ name: 'AbortError' });
    expect(await dialogs.runWithProgress(Promise.resolve(1))).toBe(1);
    await dialogs.flow(
      async (step) => (await step.confirm('Go?')) && void (step.progress(), step.progress()),
    );
    const router = TestBed.inject(Router);
    expect([await router.navigateByUrl('/a'), await router.navigateByUrl('/a')]).toEqual([false, true]);
    expect([fake.calls.length, dialogs.openDialogs()]).toEqual([9, []]);
  });
});

it("gives a component's answers to content that loads it, and to no other", async () => {
  const { dialogs, fake } = start({ open: ['any'] });
  const Other = Component({ template: '' })(class {});
  fake.answer(Plain, 'named', 'default');
  const loaders = [async () => Other, async () => Plain, async () => ({ default: Plain })];
  const results = loaders.map((loader) => dialogs.open<unknown>(loader).result);
  expect(await Promise.all(results)).toEqual(['any', 'named', 'default']);
  fake.verify();
});
