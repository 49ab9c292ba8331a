import type { Injector } from '@angular/core';
import type { DialogContainer, RouterSettings, SurfaceKind } from 'ngx-parley/private';
import type { Announcer } from '../parts/announcer';
import type { DialogButton } from './button';
import type { DialogRef } from './dialog-ref';
import type { DialogContentSource } from './options';
import type { DialogCommonOptions, DialogFeature } from './setup';
import { merge, type MaybeAsync } from './values';

/** A dialog's options as the inside sees them: with the content, and untyped bindings. */
export interface Settings extends DialogCommonOptions, RouterSettings {
  content?: DialogContentSource | Node;
  data?: unknown;
  inputs?: Record<string, unknown>;
  outputs?: Record<string, ((value: never) => void) | undefined>;
  load?: (abort: AbortSignal) => MaybeAsync<Record<string, unknown>>;
  buttons?: readonly DialogButton[];
}

/** Lays a dialog's own options over its defaults. `null` means none, but a `container` that was not found is an error. */
export function settingsFrom(defaults: Settings, own: Settings): Settings {
  const all = merge<Settings>({ modal: true }, defaults, own);
  if (typeof all.escape === 'boolean') all.escape = all.escape ? 'close' : 'ignore';
  return Object.fromEntries(
    Object.entries(all).filter(([name, value]) => value !== null || ['container', 'data'].includes(name)),
  );
}

/** What a helper or a directive fixes about its dialog. It travels apart from the options, which are the user's. */
export interface Traits {
  /** The helper that made the dialog. */
  readonly helper?: 'alert' | 'confirm' | 'prompt' | 'progress';
  /** Draws a helper's own content. It runs again when a signal that it read changes. */
  readonly draw?: (announcer: Announcer) => void;
  /** The result of closing with none. */
  readonly emptyResult?: unknown;
  /** Gives what stands in for the form's handler, if anything does. Enter then needs no button. */
  readonly submit?: (form?: HTMLFormElement) => DialogButton | undefined;
  /** Whether Escape counts as Cancel, and so asks nothing about an edit. */
  readonly escapeCancels?: boolean;
  /** Whether the content outlasts the dialog, with all that was typed. */
  readonly keepsContent?: boolean;
  /** Makes another kind of surface out of the modal or window that the options ask for. */
  readonly kind?: (base: SurfaceKind) => SurfaceKind;
  /** A box in place of the library's own. */
  readonly container?: DialogContainer;
  /** Whether edits are left to the app, and so are Enter and a submit for as long as the dialog has no button. */
  readonly leavesForms?: boolean;
}

/** What kind of dialog one is. */
export interface Shape {
  /** They lie under the caller's options. */
  readonly defaults: Settings;
  readonly traits: Traits;
}

/** A feature that decides what kind of surface its dialog has, before there is one. */
export interface ShapingFeature extends DialogFeature {
  shape?(ref: DialogRef, settings: Settings, injector: Injector): Shape;
}
