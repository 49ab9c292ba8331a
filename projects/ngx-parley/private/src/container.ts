import type { OverlayRef } from '@angular/cdk/overlay';
import type { Attributes, Child } from './dom/drawing';

/** What the frame has drawn for a dialog's options. */
export interface FrameParts {
  readonly header: Child;
  readonly content: Child[];
  /** The error and the buttons. */
  readonly footer: Child[];
  readonly announcer: Element;
}

/** The box that a surface shows its dialog in. `ngx-parley/material` has one of its own, as the CDK's dialog allows. */
export interface DialogContainer {
  /** The overlay that it is in already. Default: a new one. */
  readonly overlay?: OverlayRef;
  /** That overlay's backdrop. */
  readonly backdrop?: HTMLElement | null;
  /** What goes into the overlay. */
  readonly root: HTMLElement;
  /** What the user takes for the dialog. */
  readonly panel: HTMLElement;
  /** What holds the content. */
  readonly body: HTMLElement;
  /** Puts the frame's parts in their places. */
  show(parts: FrameParts): void;
  /** Gives the panel its role, its name and their like. */
  describe(attributes: Attributes): void;
  /** Is asked as the dialog closes: whether it will play an exit of its own, and then dispose of its overlay. */
  playsOwnExit?(): boolean;
  /** Is called in development, once the dialog has opened. */
  check?(): void;
}
