import {
  Component,
  Directive,
  EventEmitter,
  inject,
  Injectable,
  InjectionToken,
  Injector,
  input,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { DIALOG_DATA } from 'ngx-parley';
import { panels, Plain, render, settle, setup } from '../../../test/helpers';

@Injectable({ providedIn: 'root' })
class Store {
  name = 'root';
  ngOnDestroy = jest.fn();
}
const [LENT, ALIAS, MADE] = ['lent', 'alias', 'made'].map((name) => new InjectionToken<Store>(name));

@Component({ selector: 'test-user', template: '{{ store.name }}' })
class UsesStore {
  store = inject(Store);
  others = [DIALOG_DATA, LENT, ALIAS, MADE].map((token) => inject(token, { optional: true }));
}

describe("what is the caller's", () => {
  it('is not destroyed with the content, unlike what the dialog made', async () => {
    const providers = [
      { provide: LENT, useClass: Store },
      [{ provide: LENT, useValue: new Store() }],
      { provide: ALIAS, useExisting: Store },
      { provide: MADE, useClass: Store },
    ];
    const ref = setup().dialogs.open(UsesStore, { title: 'T', data: new Store(), providers });
    const stores = ref.component.others as Store[];
    ref.close();
    await settle();
    expect(stores.map((store) => store.ngOnDestroy.mock.calls.length)).toEqual([0, 0, 0, 1]);
  });

  it("reaches a template that has providers: its component's services", () => {
    const { dialogs } = setup();
    const { template } = render(
      '<ng-template #template><test-user /></ng-template>',
      {},
      { imports: [UsesStore], providers: [{ provide: Store, useValue: { name: 'local' } }] },
    );
    const ref = dialogs.open(template, {
      title: 'T',
      providers: [{ provide: MADE, useFactory: () => inject(Store) }],
    });
    expect(ref.element.querySelector('test-user').textContent).toBe('local');
  });

  it('may be an injector with no parent', () => {
    const injector = Injector.create({ providers: [{ provide: LENT, useValue: 'lent' }] });
    const providers = [{ provide: MADE, useFactory: () => inject(Store).name }];
    const ref = setup().dialogs.open(UsesStore, { title: 'T', injector, providers });
    expect(ref.component.others.slice(1)).toEqual(['lent', null, 'root']);
  });
});

describe('a template', () => {
  it('that update() put in closes the dialog when its component goes', () => {
    const ref = setup().dialogs.open(Plain, { title: 'T' });
    const { fixture, template } = render('<ng-template #template>Text</ng-template>');
    ref.update({ content: template });
    fixture.destroy();
    expect(ref.closeReason()).toBe('destroyed');
  });

  it('that update() took out no longer does', () => {
    const { dialogs } = setup();
    const { fixture, template } = render('<ng-template #template>Text</ng-template>');
    const ref = dialogs.open(template, { title: 'T' });
    ref.update({ content: Plain });
    fixture.destroy();
    expect(ref.state()).toBe('open');
  });
});

describe('inputs', () => {
  // eslint-disable-next-line @angular-eslint/no-outputs-metadata-property
  @Directive({ host: { '[title]': 'tint()' }, outputs: ['picked'] })
  class Tinted {
    tint = input('');
    picked = new EventEmitter<string>();
  }

  @Component({
    selector: 'test-card',
    template: '',
    hostDirectives: [{ directive: Tinted, inputs: ['tint: colour'], outputs: ['picked'] }],
  })
  class Card {
    user = input.required<object>();
    tinted = inject(Tinted);
  }

  it('and outputs that a host directive exposes are bound', () => {
    const picked = jest.fn();
    const ref = setup().dialogs.open(Card, {
      title: 'T',
      inputs: { user: {}, colour: 'red' },
      outputs: { picked },
    });
    ref.component.tinted.picked.emit('blue');
    expect([ref.element.querySelector('test-card').title, picked.mock.calls]).toEqual(['red', [['blue']]]);
  });

  it('and outputs that a host directive exposes can be bound by an update', () => {
    const picked = jest.fn();
    const ref = setup().dialogs.open(Card, { title: 'T', inputs: { user: {} } });
    ref.update({ inputs: { colour: 'red' }, outputs: { picked } });
    ref.update({ title: 'Bound once' });
    TestBed.tick();
    ref.component.tinted.picked.emit('blue');
    expect([ref.element.querySelector('test-card').title, picked.mock.calls]).toEqual(['red', [['blue']]]);
  });

  it('that are required refuse undefined', () => {
    expect(() => setup().dialogs.open(Card, { inputs: { user: undefined } })).toThrow(
      /requires the input "user"/,
    );
    expect(panels()).toEqual([]);
  });
});
