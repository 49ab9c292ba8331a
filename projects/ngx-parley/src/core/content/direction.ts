import { Directionality, type Direction } from '@angular/cdk/bidi';
import { DestroyRef, inject, untracked, type Provider } from '@angular/core';
import type { DialogController } from '../ref/controller';
import { PageDirection } from '../page/direction';
import { followSignals } from '../page/following';

/** The direction that the opener's surroundings have. An injector need not have the app's as its parent. */
function surrounding({ settings, injector: app }: DialogController): Directionality {
  const { injector, viewContainerRef } = settings();
  return (injector ?? viewContainerRef?.injector)?.get(Directionality, null) ?? app.get(Directionality);
}

export function directionOf(dialog: DialogController): Direction {
  const provided = surrounding(dialog);
  const onPage = provided.constructor === Directionality && dialog.injector.get(PageDirection).value();
  return dialog.settings().direction ?? (onPage === 'ltr' || onPage === 'rtl' ? onPage : provided.value);
}

/** Tells the CDK's widgets in the content which way the dialog runs. */
export function provideDirection(dialog: DialogController): Provider {
  return { provide: Directionality, useFactory: () => createDirectionality(dialog) };
}

function createDirectionality(dialog: DialogController): Directionality {
  const own = new Directionality();
  own.valueSignal.set(directionOf(dialog));
  const follow = (): void => {
    const direction = directionOf(dialog);
    if (direction === untracked(own.valueSignal)) return;
    own.valueSignal.set(direction);
    untracked(() => own.change.emit(direction));
  };
  inject(DestroyRef).onDestroy(followSignals(dialog.injector, follow));
  return own;
}
