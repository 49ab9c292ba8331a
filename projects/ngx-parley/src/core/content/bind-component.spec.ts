import {
  booleanAttribute,
  Component,
  EventEmitter,
  input,
  Input,
  model,
  output,
  Output,
  signal,
} from '@angular/core';
import { injectDialogRef } from 'ngx-parley';
import { panels, settle, setup } from '../../../test/helpers';

@Component({ template: '{{ name() }} {{ compact() }} {{ count() }} {{ legacy }}' })
class Card {
  name = input.required<string>();
  compact = input(false, { alias: 'dense', transform: booleanAttribute });
  count = model(0, { alias: 'total' });
  picked = output<string>({ alias: 'chosen' });
  @Input() legacy = '-';
  @Output() poked = new EventEmitter<number>();
  ref = injectDialogRef();
}

const open = (options) => setup().dialogs.open(Card, { ariaLabel: 'Card', ...options });

describe('inputs and outputs', () => {
  it('sets aliased, transformed and decorated inputs before the first render', () => {
    expect(open({ inputs: { name: 'Ada', compact: '', count: 2, legacy: 'old' } }).element.textContent).toBe(
      'Ada true 2 old',
    );
  });

  it('follows signals, and merges updates', async () => {
    const name = signal('Ada');
    const ref = open({ inputs: { name } });
    name.set('Grace');
    await settle();
    expect(ref.element.textContent).toBe('Grace false 0 -');
    ref.update({ inputs: { count: 5 } });
    name.set('Edith');
    await settle();
    expect(ref.element.textContent).toBe('Edith false 5 -');
  });

  it('binds a model both ways to a writable signal, and one way to any other', async () => {
    const count = signal(1);
    const countChange = jest.fn();
    const ref = open({ inputs: { name: '', count }, outputs: { countChange } });
    ref.component.count.set(2);
    expect([count(), countChange.mock.calls]).toEqual([2, [[2]]]);

    ref.update({ inputs: { count: count.asReadonly() } });
    ref.component.count.set(3);
    ref.update({ title: 'A render must not reset the model' });
    await settle();
    expect([count(), ref.component.count()]).toEqual([2, 3]);
  });

  it('calls output handlers, for an emit just after close too, and never once the dialog is gone', async () => {
    const [picked, poked] = [jest.fn(), jest.fn()];
    const ref = open({ inputs: { name: '' }, outputs: { picked, poked } });
    const card = ref.component;
    card.poked.emit(1);
    ref.close();
    card.picked.emit('last');
    await ref.result;
    card.poked.emit(2);
    expect([picked.mock.calls, poked.mock.calls]).toEqual([[['last']], [[1]]]);
  });

  it.each([
    [{ inputs: { nmae: 'Ada' } }, /Card has no input "nmae". Use one of: name, compact, count, legacy/],
    [
      { inputs: { name: '' }, outputs: { saved: jest.fn() } },
      /Card has no output "saved". Use one of: .*countChange/,
    ],
    [{}, /Card requires the input "name". Pass it in `inputs`/],
  ])('names the cause and the fix for %j', (options, message) => {
    expect(() => open(options)).toThrow(message);
    expect(panels()).toEqual([]);
  });
});
