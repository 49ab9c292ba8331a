import type { OverlayRef } from '@angular/cdk/overlay';
import type { Territory } from 'ngx-parley/private';
import type { DialogController } from '../life/controller';
import type { CloseReason } from '../options/options';
import type { Settings } from '../options/settings';
import type { SurfaceKind } from '../options/surface-kind';

/** Something that lies over the page: a dialog's surface, or an app's own popover. */
export interface Layer {
  readonly overlay: OverlayRef;
  /** All of it, with its backdrop. */
  readonly host: HTMLElement;
  /** What the user takes for it. */
  readonly panel: HTMLElement;
  readonly territory: Territory;
  readonly dialog?: DialogController;
  kind(): SurfaceKind;
  settings(): Settings;
  /** Says whether a modal lies above. */
  cover?(covered: boolean): void;
  /** Says whether this layer's backdrop is the one that dims the page. */
  dim?(dims: boolean): void;
  focus?(): void;
  /** Answers an Escape or an outside press that was for this layer. */
  answer(input: 'escape' | 'outside'): void;
  finish(reason: CloseReason): void;
  dismiss(): Promise<boolean>;
}
