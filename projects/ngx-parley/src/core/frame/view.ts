import type { Attributes, Child } from 'ngx-parley/private';

/** One of the footer's buttons. */
export interface ButtonView {
  /** Its place in the `buttons` option. */
  readonly index: number;
  readonly label: string;
  readonly align: 'start' | 'end';
  readonly classes?: string | readonly string[];
  readonly attributes: Attributes;
  /** Where the app's own component draws it. */
  readonly slot?: HTMLElement;
}

/** All that a frame shows, as plain values. The elements hold what the app has given. */
export interface FrameView {
  readonly id: string;
  readonly role: string;
  readonly isModal: boolean;
  /** The helper that made the dialog. */
  readonly kind?: string;
  readonly title: { readonly text?: string; readonly id: string; readonly level: number };
  readonly hasCloseButton: boolean;
  readonly icon: Child;
  readonly header: Child;
  readonly description: Child;
  readonly content: Child;
  readonly footer: Child;
  readonly buttons: readonly ButtonView[];
  readonly isLoading: boolean;
  readonly isWaiting: boolean;
  /** `cause` tells one failure from the next that has the same text. */
  readonly error?: { readonly cause: object; readonly text: string; readonly canRetry: boolean };
  readonly aria: Partial<
    Record<'label' | 'labelledBy' | 'description' | 'describedBy' | 'fallbackLabel', string>
  >;
  readonly words: Record<'close' | 'loading' | 'retry' | 'busy', string>;
}

/** What the frame's own buttons do. */
export interface FrameActions {
  close(): void;
  retry(): void;
  press(index: number): void;
}
