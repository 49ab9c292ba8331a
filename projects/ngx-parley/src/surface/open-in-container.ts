import type { Injector } from '@angular/core';
import { type DialogContainer, type DialogInternals, type SurfaceKind } from 'ngx-parley/private';
import type { DialogRef } from '../options/dialog-ref';
import type { Settings } from '../options/settings';
import type { DialogOptions } from '../options/setup';
import { DialogOpener } from './opener';

/**
 * Not API: it is how `ngx-parley/material` opens a dialog in a box of its own, with none of the app's defaults, and with
 * no need of the service.
 */
export function ɵopenInContainer(
  injector: Injector,
  options: DialogOptions,
  container: DialogContainer,
  kind: (base: SurfaceKind) => SurfaceKind,
): DialogRef & DialogInternals {
  const opener = injector.get(DialogOpener);
  return opener.show(opener.create(options as Settings, {}, { container, kind, leavesForms: true }, {}));
}
