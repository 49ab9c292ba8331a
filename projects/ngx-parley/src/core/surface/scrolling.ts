import { Directionality } from '@angular/cdk/bidi';
import { createDirectionality } from '../content/direction';
import type { DialogController } from '../ref/controller';
import type { Frame } from '../frame/frame';
import { makeScrollable } from '../parts/scrollable';

/** Has the CDK know of a frame's scrolling, until the dialog closes. */
export function reportScrolling({ body, panel }: Frame, dialog: DialogController): void {
  const direction = { provide: Directionality, useFactory: () => createDirectionality(dialog) };
  // With very little room, it is the panel that scrolls.
  for (const region of [body, panel]) dialog.onClose(makeScrollable(region, dialog.injector, [direction]));
}
