// A configuration that is imported holds for the very first dialog, whoever opens it.
import { Component, ErrorHandler, inject, InjectionToken } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideRouter, Router, RouterOutlet } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { DialogService, sheet, type DialogConfig } from 'ngx-parley';
import { confirmGuard, LazyDialogService, provideDialogs } from 'ngx-parley/lazy';
import { MatDialog } from 'ngx-parley/material';
import { exemptSelector } from 'ngx-parley/private';
import { dialogRoute } from 'ngx-parley/router';
import { provideFakeDialogs } from 'ngx-parley/testing';
import { pause } from '../../test/forms';
import { button, deferred, panels, Plain, press, render } from '../../test/helpers';

const CONFIG: DialogConfig = { labels: { ok: 'Ja', save: 'Sichern' }, defaults: { panelClass: 'mine' } };

@Component({ imports: [RouterOutlet], template: '<router-outlet />' })
class Page {}

function start(...providers) {
  const downloads: ReturnType<typeof deferred<{ default: DialogConfig | (() => DialogConfig) }>>[] = [];
  const errors: Error[] = [];
  const download = () => downloads[downloads.push(deferred()) - 1].promise;
  const handler = { provide: ErrorHandler, useValue: { handleError: (error) => errors.push(error) } };
  TestBed.configureTestingModule({ providers: [provideDialogs(download), handler, providers] });
  const arrive = (config: DialogConfig | (() => DialogConfig) = CONFIG) => {
    downloads.at(-1).resolve({ default: config });
    return pause();
  };
  return { downloads, errors, arrive };
}
const areMine = () => panels().map((panel) => panel.classList.contains('mine'));

it('is fetched not at start-up but with the library, and LazyDialogService waits for it', async () => {
  const WORD = new InjectionToken('', { factory: () => 'Oui' });
  const { downloads, arrive } = start();
  const lazy = TestBed.inject(LazyDialogService);
  expect(downloads).toEqual([]);
  const answer = lazy.confirm('Sure?');
  await pause();
  expect(panels()).toEqual([]);
  await arrive(() => ({ ...CONFIG, labels: { ok: inject(WORD) } }));
  expect([areMine(), downloads.length]).toEqual([[true], 1]);
  press('Oui');
  expect(await answer).toBe(true);
});

it('gives the lazy guard its labels', async () => {
  const { arrive } = start();
  TestBed.runInInjectionContext(() => confirmGuard({ title: 'Leave?', save: () => true })(null)).subscribe();
  await pause();
  await arrive();
  expect([button('Sichern'), button('Discard')]).toHaveLength(2);
});

it('has the browser ask if it fails to download, and is fetched again for the next call', async () => {
  const { downloads, arrive } = start();
  jest.spyOn(window, 'confirm').mockReturnValue(true);
  const lazy = TestBed.inject(LazyDialogService);
  const answer = lazy.confirm('Sure?');
  downloads[0].reject(new Error('Offline'));
  expect(await answer).toBe(true);
  void lazy.alert('Back');
  await arrive();
  expect(areMine()).toEqual([true]);
});

it('says so if there is no default export', async () => {
  const { downloads } = start();
  const loading = TestBed.inject(LazyDialogService).load();
  downloads[0].resolve({} as never);
  await expect(loading).rejects.toThrow('no default export');
});

it('names a bad setting at each call, also after the download when idle', async () => {
  TestBed.configureTestingModule({ providers: [provideDialogs({ exempt: '.chat,' })] });
  const lazy = TestBed.inject(LazyDialogService);
  await pause();
  for (let i = 0; i < 2; i++) await expect(lazy.load()).rejects.toThrow('`exempt: ".chat,"`');
  expect(() => TestBed.inject(DialogService)).toThrow('`exempt: ".chat,"`');
});

describe('a DialogService that comes first', () => {
  it('gives a ref at once, and shows the dialog when the configuration is there', async () => {
    const { arrive } = start();
    const dialogs = TestBed.inject(DialogService);
    const ref = dialogs.confirm({ id: 'once', title: 'Sure?' });
    expect(dialogs.confirm({ id: 'once', title: 'Sure?' })).toBe(ref);
    expect([panels(), dialogs.openDialogs().length]).toEqual([[], 1]);
    await arrive({ ...CONFIG, exempt: '.chat', defaults: { features: [sheet()], panelClass: 'mine' } });
    expect([areMine(), ref.element.hasAttribute('data-sheet')]).toEqual([[true], true]);
    expect([dialogs.openDialogs().length, exemptSelector()]).toEqual([1, expect.stringContaining('.chat')]);
    press('Ja');
    expect(await ref).toBe(true);
  });

  it('never shows what has closed meanwhile', async () => {
    const { arrive } = start();
    const dialogs = TestBed.inject(DialogService);
    dialogs.alert('Gone');
    dialogs.closeAll();
    await dialogs.flow((step) => void step.progress('Over'));
    await arrive();
    expect([panels(), dialogs.openDialogs()]).toEqual([[], []]);
  });

  it('reports a failed download, and opens later dialogs at once while it tries again', async () => {
    const { downloads, errors, arrive } = start();
    const dialogs = TestBed.inject(DialogService);
    dialogs.alert('One');
    downloads[0].reject(new Error('Offline'));
    await pause();
    expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('built-in settings')]);
    dialogs.alert('Two');
    expect(areMine()).toEqual([false, false]);
    await arrive();
    dialogs.alert('Three');
    expect([areMine(), errors.length]).toEqual([[false, false, true], 1]);
  });

  it.each([{ cssLayer: 'a b' }, { exempt: '.chat,' }])(
    'names a bad setting, and takes none: %j',
    async (bad) => {
      const { errors, arrive } = start();
      TestBed.inject(DialogService).alert('One');
      await arrive({ ...CONFIG, ...bad });
      expect(areMine()).toEqual([false]);
      expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining(Object.keys(bad)[0])]);
    },
  );

  it('shows no preview that the pointer has left meanwhile', async () => {
    const { arrive } = start();
    render(`<button>Open</button><p *tooltipDialog="''; label: 'T'; showDelay: 0">Text</p>`);
    for (const type of ['pointerenter', 'pointerleave']) {
      button('Open').dispatchEvent(new MouseEvent(type));
      await pause();
    }
    await arrive();
    expect(panels()).toEqual([]);
  });

  it('has a tooltip dialog wait too', async () => {
    const { arrive } = start();
    render(`<button>Open</button><p *tooltipDialog="''; label: 'T'">Text</p>`);
    press('Open');
    expect(panels()).toEqual([]);
    await arrive();
    expect(areMine()).toEqual([true]);
  });

  it('shows a dialog that the first URL names, and leaves that URL when it closes', async () => {
    const routes = [
      {
        path: '',
        component: Page,
        children: [dialogRoute({ path: 'edit', component: Plain, options: { title: 'T' } })],
      },
    ];
    const { arrive, errors } = start(provideRouter(routes));
    await RouterTestingHarness.create('/edit');
    await arrive();
    expect(areMine()).toEqual([true]);
    press('Close');
    await pause();
    expect([TestBed.inject(Router).url, panels(), errors]).toEqual(['/', [], []]);
  });

  it('does not hold up a MatDialog, which takes no defaults', () => {
    start();
    TestBed.inject(MatDialog).open(Plain);
    expect(panels()).toHaveLength(1);
  });

  it('is answered by the fakes', async () => {
    const { arrive } = start(provideFakeDialogs({ confirm: [true] }));
    const answer = TestBed.inject(DialogService).confirm('Sure?');
    await arrive();
    expect(await answer).toBe(true);
  });
});
