import {
  Injector,
  resolveForwardRef,
  type DestroyableInjector,
  type InjectOptions,
  type Provider,
  type ProviderToken,
} from '@angular/core';
import type { Undo } from 'ngx-parley/private';
import type { DialogController } from '../ref/controller';
import { DIALOG_DATA, DialogRef } from '../options';
import { provideDirection } from './direction';

const MISSING = {};

/** A provider as far as it is read here. A class stands for itself. */
interface Listed {
  provide?: unknown;
  multi?: boolean;
  useExisting?: ProviderToken<unknown>;
}

/** An injector that asks one, and for what that lacks another. */
const chain = (first: Injector, second: Injector, firstOptions?: InjectOptions): Injector => ({
  get(token: ProviderToken<unknown>, notFound?: unknown, options?: InjectOptions): unknown {
    const value = first.get(token, MISSING, firstOptions ?? options);
    return value === MISSING ? second.get(token, notFound, options) : value;
  },
});

/** Makes the injector of a dialog's content, and its undo, which destroys what it made and nothing that it was lent. */
export function createContentInjector(
  dialog: DialogController,
  forTemplate: boolean,
): { injector: Injector; destroy: Undo } {
  const { injector, viewContainerRef, providers = [] } = dialog.settings();
  const owner = injector ?? viewContainerRef?.injector;
  const all = [
    { provide: DialogRef, useValue: dialog },
    { provide: DIALOG_DATA, useValue: dialog.data },
    provideDirection(dialog),
    ...((providers as unknown[]).flat(Infinity) as Listed[]),
  ] as Listed[];
  const tokenOf = (provider: Listed): unknown => provider.provide ?? provider;
  const winners = all.filter(
    (provider) =>
      provider.multi || provider === all.findLast((other) => tokenOf(other) === tokenOf(provider)),
  );

  // An injector calls `ngOnDestroy` on all that it has handed out, so values and aliases are in one that is just dropped.
  const isLent = (provider: Listed): boolean =>
    !provider.multi && ('useValue' in provider || !!provider.useExisting);
  const lent = winners
    .filter(isLent)
    .map(({ useExisting, ...provider }) =>
      useExisting
        ? { provide: provider.provide, useFactory: () => made.get(resolveForwardRef(useExisting)) }
        : provider,
    );
  const parent = Injector.create({
    providers: lent as Provider[],
    parent: owner ? chain(owner, dialog.injector) : dialog.injector,
  });
  const made: DestroyableInjector = Injector.create({
    providers: winners.filter((provider) => !isLent(provider)) as Provider[],
    parent,
  });

  // A template asks this injector before its own surroundings, so the app's behind it would hide those.
  const self = { self: true };
  return {
    injector: forTemplate ? chain(made, chain(parent, owner ?? Injector.NULL, self), self) : made,
    destroy: () => made.destroy(),
  };
}
