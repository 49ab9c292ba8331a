import type { Injector } from '@angular/core';
import { type DialogContainer, type DialogInternals, type SurfaceKind } from 'ngx-parley/private';
import { DialogStack, type DialogOptions, type DialogRef, type Settings } from './core';
import { DialogOpener } from './dialog-opener';

/**
 * Not API: it is how `ngx-parley/material` opens a dialog in a box of its own, with none of the app's defaults, and with
 * no need of the service. `answer` takes the input that the box hears by itself.
 */
export function ɵopenInContainer(
  injector: Injector,
  options: DialogOptions,
  container: DialogContainer | undefined,
  kind: (base: SurfaceKind) => SurfaceKind,
): { dialog: DialogRef & DialogInternals; answer(input: 'escape' | 'outside'): void } {
  const opener = injector.get(DialogOpener);
  const dialog = opener.show(
    opener.createNew(options as Settings, { traits: { container, kind, leavesForms: true }, inherited: [] }),
  );
  const layer = injector.get(DialogStack).layers.find((each) => dialog.shown && each.dialog === dialog);
  return { dialog, answer: (input) => layer?.answer(input) };
}
