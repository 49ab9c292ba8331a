import { afterNextRender } from '@angular/core';
import { hasFocusWithin, isFocusable } from 'ngx-parley/focus';
import { descendants, isUnderWay, matches, selfAndAncestors } from 'ngx-parley/private';
import { afterPaint, checkContentIn, type DialogController } from '../core';
import type { Fault } from './model';
import type { Save } from './save';
import { holdPress } from './waiting';

/** Leads the user to the first invalid field, or else says that there is one. `onInvalid` may first bring it into view. */
export async function refuse(dialog: DialogController, save: Save, onInvalid?: () => void): Promise<void> {
  const focus = (): boolean => dialog.run(() => focusInvalid(dialog, save));
  if (onInvalid) {
    const withdrawal = new AbortController();
    dialog.attempt(onInvalid);
    if (dialog.closed) return;
    holdPress(dialog, {}, () => withdrawal.abort());
    // A tab or a panel may show its fields only a frame later, or after an animation.
    const rendered = (): Promise<void> =>
      new Promise((resolve) => afterNextRender(() => resolve(), { injector: dialog.injector }));
    const painted = (): Promise<void> => new Promise(afterPaint);
    for (const moment of [rendered, painted, () => motionEnds(save.scope).then(painted)]) {
      await moment();
      if (withdrawal.signal.aborted) return;
      if (focus()) return dialog.actions.withdraw();
    }
    dialog.actions.withdraw();
  }
  if (!focus()) dialog.actions.failure.set({ label: 'invalidForm' });
}

function focusInvalid(dialog: DialogController, { models, scope }: Save): boolean {
  for (const model of models) model.touch();
  checkContentIn(dialog.element);
  const faults = models.filter((model) => model.isInvalid()).flatMap((model) => model.faults(scope));
  if (!faults.length) return false;
  const order = new Map(descendants(scope).map((element, index) => [element, index]));
  const placeOf = ({ element }: Fault): number => order.get(element) ?? order.size;
  return faults.sort((a, b) => placeOf(a) - placeOf(b)).some(focusFault);
}

function focusFault(fault: Fault): boolean {
  const line = selfAndAncestors(fault.element);
  for (const [i, outer] of line.entries()) {
    if (i && outer instanceof HTMLDetailsElement && !matches(line[i - 1], 'summary')) outer.open = true;
  }
  const control = descendants(fault.element, [fault.element]).find(isFocusable);
  if (!control) return false;
  fault.focus?.();
  if (!fault.focus || !hasFocusWithin(fault.element)) control.focus();
  return hasFocusWithin(fault.element);
}

function motionEnds(scope: HTMLElement): Promise<unknown> {
  const ending = scope.getAnimations?.({ subtree: true }).filter(isUnderWay) ?? [];
  return Promise.allSettled(ending.map(({ finished }) => finished));
}
