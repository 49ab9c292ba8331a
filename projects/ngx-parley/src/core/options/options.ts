import type { TemplateRef, Type } from '@angular/core';
import type { FocusTarget, ReturnFocus } from 'ngx-parley/focus';
import type { DialogInputs, DialogOutputs } from './binding-types';
import type { DialogButton } from './button';
import type { DialogForm } from './form';
import type { DialogLayout } from './layout';
import type { DialogMarkup } from './markup';
import type { Live } from './live';
import type { MaybeAsync } from './values';

export const DISMISS_REASONS = ['cancel', 'escape', 'outside', 'close-button', 'swipe', 'back'] as const;

/** The ways of leaving a dialog that ask `canClose` first. `'cancel'` is a Cancel button or `dismiss()`. */
export type DismissReason = (typeof DISMISS_REASONS)[number];

/** Why a dialog closed. `'anchor'` is a tooltip dialog whose anchor was left, disabled or removed. */
export type CloseReason =
  DismissReason | 'result' | 'navigation' | 'destroyed' | 'parent' | 'anchor' | 'close-all' | 'error';

/** Decides whether a dialog may be dismissed. It may open a confirm to find out. */
export type CloseGuard = (reason: DismissReason) => MaybeAsync<boolean>;

/** Loads a component on demand. */
export type ComponentLoader<C> = () => PromiseLike<Type<C> | { default: Type<C> }>;

/** What a dialog can show. */
export type DialogContentSource<C = unknown> =
  Type<C> | ComponentLoader<C> | TemplateRef<unknown> | DialogMarkup;

/** Text with its line breaks kept, or a template or `html()` for rich content. */
export type DialogText = Live<string> | TemplateRef<unknown> | DialogMarkup;

/** A built-in icon, or a template or component that draws another. */
export type DialogIcon = 'info' | 'success' | 'warning' | 'error' | TemplateRef<unknown> | Type<unknown>;

/** The options for the header, and for what screen readers say. */
export interface DialogFrameOptions {
  /** The heading, and the dialog's accessible name. Default: none, and no header. */
  title?: Live<string | undefined>;
  /** The heading's level. Default: `2`. */
  headingLevel?: 1 | 2 | 3 | 4 | 5 | 6;
  /** Shown above the content, and read out with the name. Default: none. */
  description?: DialogText;
  /** Shown before the title. Default: none. */
  icon?: DialogIcon;
  /** Shown in the header, between the title and the X. It has the context of a content template. Default: none. */
  headerContent?: TemplateRef<unknown>;
  /** Shown in the footer, before the buttons. It has the context of a content template. Default: none. */
  footerContent?: TemplateRef<unknown>;
  /** A component that draws each of the footer's buttons. It has the input `button`, which it gives to `dialogButton`. Default: none. */
  buttonComponent?: Type<unknown>;
  /** Whether there is an X. Default: if there is a `title`. */
  closeButton?: boolean;
  /** The ARIA role. Default: `'dialog'`, and `'alertdialog'` for alert and confirm. */
  role?: 'dialog' | 'alertdialog';
  /** The accessible name, in place of the title. Default: none. */
  ariaLabel?: Live<string | undefined>;
  /** A description that only screen readers get, in place of one that shows. `''` gives them none. Default: none. */
  ariaDescription?: Live<string | undefined>;
  /** Ids of the elements that name the dialog. Default: the title's. */
  ariaLabelledBy?: string;
  /** Ids of the elements that describe the dialog. Default: the description's. */
  ariaDescribedBy?: string;
  /** The title's `id`. Default: generated. */
  titleId?: string;
  /** The description's `id`. Default: generated. */
  descriptionId?: string;
  /** Turns the error of an action or a load into the text that the user reads. Default: the server's own words, or an `Error`'s `message`. */
  errorMessage?: (error: unknown) => string | undefined;
}

/** The options that decide how a dialog behaves. */
export interface DialogBehaviour {
  /** Whether the page is blocked and focus stays in the dialog. Default: `true`. */
  modal?: boolean;
  /** Whether a modal dims the page. Default: `true`. */
  backdrop?: boolean;
  /** Whether the page is kept from scrolling. Default: the same as `modal`. */
  lockScroll?: boolean;
  /** What Escape does. With the two `defer` values, the `parent` answers it if there is one. Where types are not checked, `false` means `'ignore'`. Default: `'close'`. */
  escape?: 'close' | 'ignore' | 'defer-otherwise-close' | 'defer-otherwise-ignore';
  /** Whether keys pressed in the dialog are kept from the page's listeners on `document` and `window`. Default: `false`. */
  containKeys?: boolean;
  /** Whether a click outside dismisses. Default: the same as `modal`, and `false` for helpers. */
  closeOnOutsideClick?: boolean;
  /**
   * Whether a completed navigation to another path closes the dialog. With `'history'`, only Back and Forward do.
   * Default: `true`.
   */
  closeOnNavigation?: boolean | 'history';
  /** The form that the default button checks, and whose edits are not lost unasked. Default: none. */
  form?: Live<DialogForm | undefined>;
  /**
   * Whether the dialog holds an edit, so that the user is asked before it is lost. Default: while a declared form is
   * dirty, or with none declared, while it holds text that the user has typed.
   */
  dirty?: false | (() => boolean);
  /** Whether an invalid form is kept from being saved. Default: `true`. */
  checkForms?: boolean;
  /** Whether the dialog may be dismissed. `close()` does not ask. Default: `true`. */
  canClose?: MaybeAsync<boolean> | CloseGuard;
  /** What takes focus on opening. Default: `autofocus` or `cdkFocusInitial`, else the content's first control. */
  initialFocus?: FocusTarget;
  /** Where focus goes on closing. Default: `true`, back to the opener. */
  returnFocus?: ReturnFocus;
  /** The direction of the text, and of the CDK's widgets in the dialog. Default: the page's `dir`, or that of a CDK `Dir` that the injector can see. */
  direction?: 'ltr' | 'rtl';
}

/** The options that `update()` can change. */
export interface DialogUpdate<R = unknown, C = unknown>
  extends DialogFrameOptions, DialogLayout, DialogBehaviour {
  /** Values for the component's inputs. A signal stays live; a writable one binds a `model()` both ways. */
  inputs?: DialogInputs<C>;
  /** Handlers for the component's outputs. */
  outputs?: DialogOutputs<C>;
  /** Fetches more inputs. The dialog shows a spinner meanwhile, and offers Retry if this fails. Default: none. */
  load?: (abort: AbortSignal) => MaybeAsync<DialogInputs<C>>;
  /** The footer's buttons. Default: none. */
  buttons?: readonly DialogButton<R>[];
}
