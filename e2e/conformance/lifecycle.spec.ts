import { expect, OUTSIDE, SURFACES, test } from '../support/test';

const leftovers = () =>
  document.querySelectorAll('[data-dialog-part], [inert], [data-dialog-locked], .cdk-overlay-pane').length;

for (const kind of SURFACES) {
  test(`${kind}: settles exactly once, however it is closed`, async ({ user }) => {
    const ways = {
      escape: () => user.press('Escape'),
      outside: () => user.click(OUTSIDE),
      cancel: () => user.click('#cancel'),
      result: () => user.click('#zero'),
      'close-all': () => user.run(() => t.dialogs.closeAll()),
      navigation: () => user.run(() => t.router.navigateByUrl('/elsewhere')),
      destroyed: () => user.run(() => t.app.components[0].instance.outlet().clear()),
    };
    const content =
      '<button id="cancel" dialogClose>Cancel</button> <button id="zero" [dialogClose]="0">Zero</button>';
    await user.prepare(kind, content, {
      page: '<div style="height: 100vh">OPENER</div>',
      options: { closeOnOutsideClick: true },
    });

    for (const [reason, close] of Object.entries(ways)) {
      await user.click('#opener');
      await user.opened();
      await user.run(() => {
        const ref = t.refs.at(-1);
        t.log.length = 0;
        for (const stream of ['beforeClosed', 'afterClosed'])
          ref[stream]().subscribe((result) => t.log.push([ref.closeReason(), result]));
      });
      await close();
      await user.closed();
      await user.run(() => t.refs.at(-1).close('again'));
      await user.sees(() => t.log).toEqual(Array(2).fill([reason, reason === 'result' ? 0 : null]));
      expect(await user.run(leftovers)).toBe(0);
    }
  });

  test(`${kind}: closes when the app is destroyed`, async ({ user }) => {
    await user.open(kind, 'Text');
    await user.run(() => t.app.destroy());
    await user.sees(() => [t.refs[0].closeReason(), t.refs[0].state()]).toEqual(['destroyed', 'closed']);
    expect(await user.run(leftovers)).toBe(0);
  });

  test(`${kind}: content that throws leaves nothing behind, and is reported once`, async ({ user }) => {
    await user.run((kind) => {
      addEventListener('unhandledrejection', (event) => event.preventDefault());
      t.surface(kind, '{{ fail() }}', {
        members: {
          fail: () => {
            throw new Error('Broken content');
          },
        },
      });
    }, kind);
    await user.click('#opener');
    await user.pause();
    expect(await user.run(() => t.errors.splice(0))).toEqual(['Broken content']);
    expect(await user.run(leftovers)).toBe(0);
    await user.hasFocusOn('opener');
  });

  test(`${kind}: retains no component, node or listener`, async ({ user, page }) => {
    const session = await page.context().newCDPSession(page);
    const cycle = async (times) => {
      await user.run(async (times) => {
        for (let i = 0; i < times; i++) {
          $('#opener').click();
          const ref = t.refs.pop();
          t.log.push(new WeakRef(ref), new WeakRef($('#field')));
          await t.rx.firstValueFrom(ref.afterOpened());
          ref.close();
          await t.rx.firstValueFrom(ref.afterClosed());
          await new Promise((resolve) => setTimeout(resolve));
        }
      }, times);
      await user.pause();
      for (let i = 0; i < 2; i++) await session.send('HeapProfiler.collectGarbage');
      const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
      return { nodes, jsEventListeners };
    };
    await user.prepare(kind, '<button id="field" dialogClose>OK</button>', {
      options: { title: 'Title', animation: 'none' },
    });
    await page.focus('#opener');
    const before = await cycle(2);
    expect(await cycle(10)).toEqual(before);
    expect(await user.run(() => t.log.filter((weak) => weak.deref()).length)).toBe(0);
  });
}

for (const [mode, path] of [
  ['zoneless', '/'],
  ['with zone.js', '/?zone'],
]) {
  test.describe(mode, () => {
    test.use({ path });

    test('opens from a lifecycle hook, an effect, a result, and outside the zone', async ({ user, page }) => {
      await user.run(() => {
        const counter = t.component(
          '<button (click)="n = n + 1">Count {{ n }}</button> <button dialogClose>Done</button>',
          { n: 0 },
        );
        const open = (title) => t.dialogs.open(counter, { title });
        t.mount('{{ dialogs.openDialogs().length }} open', () => {
          t.core.effect(() => void open('Effect'));
          return { dialogs: t.dialogs, onInit: () => open('Hook').result.then(() => open('Result')) };
        });
        t.app.injector.get(t.core.NgZone).runOutsideAngular(() => setTimeout(() => open('Outside')));
      });
      await user.opened(3);
      await expect(page.getByText('3 open')).toBeAttached();

      const seen = [];
      for (let i = 0; i < 4; i++) {
        const top = page.locator('[data-dialog-part=host]:not([inert]) [data-state=open][role=dialog]');
        seen.push(await top.getByRole('heading').textContent());
        await top.getByRole('button', { name: 'Count 0' }).click();
        await expect(top.getByRole('button', { name: 'Count 1' })).toBeVisible();
        await top.getByRole('button', { name: 'Done' }).click();
      }
      expect(seen.sort()).toEqual(['Effect', 'Hook', 'Outside', 'Result']);
    });

    test('progress opened, closed and followed by an alert in one tick leaves the alert', async ({
      user,
      page,
    }) => {
      await user.run(() => {
        t.dialogs.progress('Working').close();
        t.dialogs.alert('Done');
      });
      await user.opened(1);
      await expect(page.getByRole('alertdialog')).toContainText('Done');
      await user.hasFocusOn('OK');
      await user.sees((mark) => $('test-root').hasAttribute(mark), 'aria-hidden').toBe(true);
    });

    test('a result updates plain fields in the page', async ({ user, page }) => {
      await user.run(() => {
        t.mount('<button (click)="ask()">Ask</button> <p>Answer: {{ answer }}</p>', (self) => {
          const changes = t.core.inject(t.core.ChangeDetectorRef);
          const show = (answer) => ((self.answer = answer), 'Zone' in window || changes.markForCheck());
          return { ask: () => t.dialogs.confirm('Sure?').afterClosed().subscribe(show) };
        });
      });
      await page.getByRole('button', { name: 'Ask' }).click();
      await page.getByRole('button', { name: 'OK' }).click();
      await expect(page.getByText('Answer: true')).toBeVisible();
    });
  });
}

for (const mode of ['zoneless', 'zone']) {
  test.describe(mode, () => {
    test.use({ path: `/?${mode}` });

    for (const [name, html] of [
      [
        'open()',
        `<button id="open" (click)="dialogs.open(x, { title: 'T' })">Open</button> <ng-template #x>CONTENT</ng-template>`,
      ],
      [
        'a declared dialog',
        `<button id="open" [dialogTrigger]="x">Open</button> <ng-template dialog #x="dialog" keepAlive [dialogOptions]="{ title: 'T' }">CONTENT</ng-template>`,
      ],
      ['a tooltip dialog', `<button id="open">Open</button> <p *tooltipDialog="''; label: 'T'">CONTENT</p>`],
    ]) {
      test(`an event in the template of ${name} refreshes the OnPush component that declares it`, async ({
        user,
      }) => {
        const content =
          '<button id="add" (click)="n = n + 1">{{ n }}</button> <button id="last" (click)="n = 9" dialogClose>Last</button>';
        await user.run(
          (html) => {
            const page = t.component(
              `<p id="n">{{ n }}{{ count() }}</p> ${html}`,
              { n: 0, dialogs: t.dialogs, count: () => void t.log.push(1) },
              { changeDetection: t.core.ChangeDetectionStrategy.OnPush },
            );
            t.mount('', () => void t.core.inject(t.core.ViewContainerRef).createComponent(page));
          },
          html.replace('CONTENT', content),
        );
        await user.click('#open');
        await user.opened();
        await user.click('#add');
        await user.sees(() => [$('#n').textContent, $('#add').textContent]).toEqual(['1', '1']);
        expect(await user.run(() => ((t.log.length = 0), t.app.tick(), t.log))).toEqual([]);
        await user.click('#last');
        await user.sees(() => $('#n').textContent).toBe('9');
      });
    }
  });
}
