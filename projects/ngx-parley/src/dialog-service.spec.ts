import {
  Component,
  Directive,
  inject,
  Injectable,
  InjectionToken,
  Injector,
  signal,
  ViewContainerRef,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { screen } from '@testing-library/dom';
import { DIALOG_DATA, DialogRef, injectDialogRef, draggable } from 'ngx-parley';
import { provideDialogs } from 'ngx-parley/lazy';
import { button, key, panels, Plain, press, render, settle, setup } from '../test/helpers';

const TOKEN = new InjectionToken<string>('TOKEN', { factory: () => 'from the root' });

@Component({ template: '{{ value }}' })
class Injecting {
  value = inject(TOKEN);
  ref = inject(DialogRef);
  data = inject(DIALOG_DATA);
}

describe('open', () => {
  it('shows a component in a named modal, and gives it the ref and the data', () => {
    const { dialogs } = setup();
    const ref = dialogs.open(Injecting, { title: 'Hello', data: 7 });
    expect(screen.getByRole('dialog', { name: 'Hello' })).toBe(ref.element);
    expect(ref.element.getAttribute('aria-modal')).toBe('true');
    expect([ref.component.ref, ref.component.data, ref.data]).toEqual([ref, 7, 7]);
  });

  it('gives a template the ref and the data, and keeps it in step with the component that declares it', async () => {
    const { dialogs } = setup();
    const html =
      '<ng-template #template let-ref let-data="data"><button (click)="ref.close(data)">{{ label }}</button></ng-template>';
    const { template, page, fixture } = render(html, { label: 'Before' });
    const ref = dialogs.open(template, { title: 'T', data: 'given' });
    page['label'] = 'After';
    fixture.changeDetectorRef.markForCheck();
    await settle();
    press('After');
    expect(await ref.result).toBe('given');
  });

  it("lets content see the opener's providers", () => {
    const { dialogs } = setup();
    const { fixture } = render('', {}, { providers: [{ provide: TOKEN, useValue: 'from the opener' }] });
    const { injector } = fixture.componentRef;
    const seen = [{}, { injector }, { viewContainerRef: injector.get(ViewContainerRef) }].map(
      (options) => dialogs.open(Injecting, { title: 'T', ...options }).component.value,
    );
    expect(seen).toEqual(['from the root', 'from the opener', 'from the opener']);
  });

  it('lets a template see the providers around it, even of a token that the root also has', () => {
    const { dialogs } = setup();
    const metadata = { imports: [Injecting], providers: [{ provide: TOKEN, useValue: 'from around it' }] };
    const { template } = render('<ng-template #template><ng-component /></ng-template>', {}, metadata);
    expect(dialogs.open(template, { title: 'T' }).element.textContent).toContain('from around it');
  });

  it("follows the page's direction as it is now", () => {
    const { dialogs } = setup();
    const directions = ['ltr', 'rtl', ''].map((dir) => {
      document.dir = dir;
      return dialogs.alert('Hello').element.closest('[dir]').getAttribute('dir');
    });
    expect(directions).toEqual(['ltr', 'rtl', 'ltr']);
  });

  it("destroys a dialog's own providers with it", async () => {
    const destroyed = jest.fn();
    @Injectable()
    class Store {
      ngOnDestroy = destroyed;
    }
    const providers = [Store, { provide: TOKEN, useFactory: () => inject(Store) && 'own' }];
    const ref = setup().dialogs.open(Injecting, { title: 'T', providers });
    expect(ref.component.value).toBe('own');
    ref.close();
    await ref.result;
    expect(destroyed).toHaveBeenCalledTimes(1);
  });

  it('lets content close or retitle its dialog while it is being created', async () => {
    @Component({ template: '' })
    class Eager {
      ref = injectDialogRef<string, boolean>();
      constructor() {
        if (this.ref.data) this.ref.close('early');
        else this.ref.update({ title: 'Own title' });
      }
    }
    const { dialogs } = setup();
    expect(await dialogs.open(Eager, { data: true }).result).toBe('early');
    expect(panels()).toEqual([]);
    expect(dialogs.open(Eager, { data: false }).element).toBe(
      screen.getByRole('dialog', { name: 'Own title' }),
    );
  });

  it('keeps a dialog that content opens while it is being created on top, with focus', () => {
    const { dialogs } = setup();
    @Component({ template: '<input aria-label="a">' })
    class Opening {
      alert = dialogs.alert('Upper');
    }
    dialogs.open(Opening, { title: 'Lower' });
    expect(document.activeElement).toBe(button('OK'));
  });
});

describe('bad input', () => {
  @Directive()
  class NotAComponent {}

  it.each([
    ['Hello', 'cannot show string'],
    [undefined, 'cannot show undefined'],
    [null, 'cannot show null'],
    [{}, 'cannot show object'],
    [document.createElement('p'), 'cannot show object'],
    [NotAComponent, 'cannot show NotAComponent'],
    [() => Plain, 'cannot show a function'],
    [signal(Plain), 'cannot show a signal, only its value'],
  ])('refuses %p as content, and leaves the page as it was', (content, cause) => {
    const { dialogs } = setup();
    render('<button>Opener</button>');
    button('Opener').focus();
    expect(() => dialogs.open(content as never)).toThrow(new RegExp(`${cause}.*Pass a component class`));
    expect([panels(), dialogs.openDialogs(), document.activeElement]).toEqual([[], [], button('Opener')]);
  });

  it.each([
    [{ container: '#nowhere' }, 'the container "#nowhere" is not in the page'],
    [{ container: null }, 'the container is not in the page'],
    [{ icon: 'smile' }, '"smile" is no icon'],
    [{ features: [draggable] }, 'Call its function'],
  ])('refuses %p', (options, message) => {
    const { dialogs } = setup();
    expect(() => dialogs.open(Plain, options as never)).toThrow(message);
    expect(panels()).toEqual([]);
  });

  it('says where injectDialogRef works', () => {
    expect(() => TestBed.createComponent(Plain)).toThrow('works only inside a dialog');
  });
});

describe('the stack', () => {
  it('lists, finds and closes dialogs', () => {
    const { dialogs } = setup();
    const refs = [dialogs.open(Plain, { id: 'a', title: 'A', canClose: false }), dialogs.alert('B')];
    expect(dialogs.openDialogs()).toEqual(refs);
    expect([dialogs.get('a'), dialogs.get('b')]).toEqual([refs[0], undefined]);
    dialogs.closeAll();
    expect([dialogs.openDialogs(), refs.map((ref) => ref.closeReason())]).toEqual([
      [],
      ['close-all', 'close-all'],
    ]);
  });

  it('dismisses from the top down to the first that refuses', async () => {
    const { dialogs } = setup();
    const refs = [true, false, true].map((canClose) => dialogs.open(Plain, { title: 'T', canClose }));
    expect(await dialogs.dismissAll()).toBe(false);
    expect(dialogs.openDialogs()).toEqual(refs.slice(0, 2));
    refs[1].update({ canClose: true });
    expect(await dialogs.dismissAll()).toBe(true);
  });

  it('focuses and returns the dialog whose id is open', () => {
    const { dialogs } = setup();
    render('<button>Page</button>');
    const first = dialogs.open(Plain, { id: 'a', title: 'A', modal: false });
    button('Page').focus();
    expect(dialogs.open(Plain, { id: 'a' })).toBe(first);
    expect([panels().length, document.activeElement]).toEqual([1, button('Inside')]);
  });

  it('closes children with their parent, and ancestors with closeWithParents', async () => {
    const { dialogs } = setup();
    const chain = () =>
      [0, 1, 2].reduce((refs) => [...refs, dialogs.open(Plain, { title: 'T', parent: refs.at(-1) })], []);
    const down = chain();
    down[1].close();
    expect(down.map((ref) => ref.closeReason())).toEqual([undefined, 'result', 'parent']);
    expect(dialogs.open(Plain, { parent: down[1] }).closeReason()).toBe('parent');

    const up = chain();
    up[2].closeWithParents('done');
    expect(await Promise.all(up.map((ref) => ref.result))).toEqual([undefined, undefined, 'done']);
    expect(dialogs.openDialogs()).toEqual([down[0]]);
  });

  it.each([
    ['defer-otherwise-close', 'escape'],
    ['defer-otherwise-ignore', undefined],
  ] as const)('%s hands Escape to the parent, if there is one', (escape, alone) => {
    const { dialogs } = setup();
    const parent = dialogs.open(Plain, { title: 'T' });
    const child = dialogs.open(Plain, { title: 'T', parent, escape });
    key('Escape');
    expect([parent.closeReason(), child.closeReason()]).toEqual(['escape', 'parent']);
    const orphan = dialogs.open(Plain, { title: 'T', escape });
    key('Escape');
    expect(orphan.closeReason()).toBe(alone);
  });

  it('stops a runaway loop', () => {
    const { dialogs } = setup(provideDialogs({ maxOpen: 3 }));
    for (let i = 0; i < 3; i++) dialogs.alert('Again');
    expect(() => dialogs.alert('Again')).toThrow(/3 dialogs are open. Look for a loop/);
    expect(panels()).toHaveLength(3);
  });

  it('closes a dialog whose template, view container or injector is destroyed', () => {
    const { dialogs } = setup();
    const { fixture, template } = render('<ng-template #template>Text</ng-template>');
    const injector = Injector.create({ providers: [], parent: TestBed.inject(Injector) });
    const viewContainerRef = fixture.componentRef.injector.get(ViewContainerRef);
    const open = () => [
      dialogs.open(template, { title: 'T' }),
      dialogs.open(Plain, { title: 'T', viewContainerRef }),
      dialogs.open(Plain, { title: 'T', injector }),
    ];
    const refs = open();
    fixture.destroy();
    injector.destroy();
    expect([...refs, ...open()].map((ref) => ref.closeReason())).toEqual(Array(6).fill('destroyed'));
  });
});

describe('provideDialogs', () => {
  it('merges defaults under the options of a call, where undefined never overrides', () => {
    const { dialogs } = setup(
      provideDialogs({ defaults: { size: 'lg', headingLevel: 3, modal: undefined } }),
    );
    const { element } = dialogs.open(Plain, { title: 'T', size: undefined, headingLevel: 1 });
    expect([element.dataset['size'], element.getAttribute('aria-modal')]).toEqual(['lg', 'true']);
    expect(screen.getByRole('heading', { level: 1 }).textContent).toBe('T');
  });

  it('replaces labels, by signals too', async () => {
    const ok = signal('Ja');
    const { dialogs } = setup(
      provideDialogs(() => ({ labels: { ok, close: inject(TOKEN), cancel: undefined } })),
    );
    dialogs.confirm({ title: 'T' });
    ok.set('Oui');
    await settle();
    expect(['Oui', 'Cancel', 'from the root'].map(button)).toHaveLength(3);
  });
});

it('names a selector in provideDialogs that is none', () => {
  expect(() => setup(provideDialogs({ below: '.a >>' }))).toThrow(
    '`below: ".a >>"`, which is no CSS selector',
  );
});

it('names a cssLayer that is none', () => {
  expect(() => setup(provideDialogs({ cssLayer: 'a, b' }))).toThrow('not the name of one layer');
});

it('gives ids that another copy of the library does not', async () => {
  const ids = [];
  for (let copy = 0; copy < 2; copy++)
    await jest.isolateModulesAsync(
      async () => void ids.push((await import('../private/src/dom/ids')).uniqueId('dialog')),
    );
  expect(ids[0]).not.toBe(ids[1]);
});
