import { Platform } from '@angular/cdk/platform';
import { effect, EnvironmentInjector, inject, Injectable, NgZone } from '@angular/core';
import { DIALOG_STAND_IN } from 'ngx-parley/private';
import { DialogController } from '../lifecycle/controller';
import { closeWithOwners } from '../lifecycle/owner';
import { DIALOG_CONFIG } from '../options/config';
import type { Traits, Settings, ShapingFeature } from '../options/settings';
import { arrivals, merge } from '../options/values';
import { UserInput } from '../page/user-input';
import { DialogStack } from '../stack/stack';
import { Surface } from './surface';

/** The surface that the steps of a flow share. The first step makes it. */
export interface SharedSurface {
  surface?: Surface;
}

/** The one open path. */
@Injectable({ providedIn: 'root' })
export class DialogOpener {
  readonly #injector = inject(EnvironmentInjector);
  readonly #zone = inject(NgZone);
  readonly #config = inject(DIALOG_CONFIG);
  readonly #stack = inject(DialogStack);
  readonly #standIn = inject(DIALOG_STAND_IN, { optional: true });
  readonly standsIn = !!this.#standIn;
  readonly isBrowser = inject(Platform).isBrowser;
  readonly labels = this.#config.labels;

  constructor() {
    // It has to be listening before the press that opens the first dialog.
    if (this.isBrowser) inject(UserInput);
    // Asks for a render, so that the app counts as stable only once what follows from an answer has happened.
    effect(arrivals);
  }

  /**
   * Makes a dialog without showing it, or finds the open one with the same id. `defaults` are those of its kind,
   * which lie between the app's and the caller's.
   */
  create(
    settings: Settings,
    defaults?: Settings,
    traits: Traits = {},
    app: Settings = this.#config.defaults,
  ): DialogController {
    const open = this.#stack.layers.find(
      ({ dialog }) => dialog && !dialog.closed && dialog.id === settings.id,
    );
    if (open?.dialog) return open.dialog;
    if (this.#stack.layers.length >= this.#config.maxOpen) {
      throw new Error(
        `ngx-parley: ${this.#config.maxOpen} dialogs are open. Look for a loop or an effect that keeps opening one, or raise maxOpen in provideDialogs().`,
      );
    }
    const features: readonly ShapingFeature[] =
      (this.isBrowser && (settings.features ?? defaults?.features ?? app.features)) || [];
    const own = { ...traits };
    const shaped = features.map((feature) => feature?.shape?.(settings, own, this.#injector));
    return new DialogController(
      this.#injector,
      this.#zone,
      merge<Settings>(app, defaults, ...shaped),
      settings,
      own,
    );
  }

  /** Shows a dialog. If that throws, the dialog is closed and the page is as it was. */
  show(dialog: DialogController, shared?: SharedSurface): DialogController {
    if (!this.isBrowser) dialog.finish('cancel');
    if (this.#stack.destroyed || shared?.surface?.closed) dialog.finish('destroyed');
    if (dialog.closed) return dialog;

    return dialog.run(() => {
      try {
        if (dialog.shown) this.#stack.layers.find((layer) => layer.dialog === dialog)?.focus?.();
        else this.#present(dialog, shared);
        return dialog;
      } catch (error) {
        dialog.finish('error');
        throw error;
      }
    });
  }

  #present(dialog: DialogController, shared?: SharedSurface): void {
    closeWithOwners(dialog);
    if (dialog.closed) return;
    shared?.surface?.dialog.close();
    if (this.#standIn?.(dialog, this.#stack, shared)) return;
    const surface = shared?.surface ?? new Surface(dialog);
    if (shared) {
      shared.surface = surface;
      surface.held = true;
    }
    surface.show(dialog);

    for (const feature of dialog.settings().features ?? []) {
      const panel = dialog.element;
      if (dialog.closed || !panel) return;
      if ((typeof ngDevMode === 'undefined' || ngDevMode) && !feature?.attach) {
        throw new Error(
          'ngx-parley: one of the `features` is not a feature. Call its function: `[draggable()]`.',
        );
      }
      const dismiss = dialog.actions.dismiss.bind(dialog.actions);
      dialog.onClose(feature.attach({ ref: dialog, panel, injector: this.#injector, dismiss }));
    }
  }
}
