import type { OverlayRef } from '@angular/cdk/overlay';
import type { DialogController } from '../ref/controller';
import type { CloseReason } from '../options';
import type { SealedLayer } from '../seal/seal';

/** Something that lies over the page: a dialog's surface, or an app's own popover. */
export interface Layer extends SealedLayer {
  readonly overlay: OverlayRef;
  readonly dialog?: DialogController;
  /** Says whether this layer's backdrop is the one that dims the page. */
  dim?(dims: boolean): void;
  /** Is told, while it is the top modal, that what lies over it may have changed. */
  onPopups?(): void;
  focus?(): void;
  /** Answers an Escape, an outside press or a Back that was for this layer. */
  answer(input: 'escape' | 'outside' | 'back'): void;
  /** Gives whether it has closed. With no reason, a dialog asks its guards and skips its Cancel button. */
  dismiss(reason?: CloseReason): Promise<boolean>;
}

/** Anything that counts as open. A dialog that is faked, or that waits for the app's configuration, is no layer. */
export type Entry = Pick<Layer, 'dialog' | 'settings' | 'dismiss'>;

/** Something else that follows from the order of the layers. */
export interface StackExtension {
  /** Is called just before the page is sealed or given back. */
  apply(layers: readonly Layer[]): void;
  /** Is told when a layer has entered the browser's top layer anew. */
  onMoved(): void;
}
