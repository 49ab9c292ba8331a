import { Platform } from '@angular/cdk/platform';
import { effect, EnvironmentInjector, inject, NgZone, untracked } from '@angular/core';
import { DIALOG_STAND_IN } from 'ngx-parley/private';
import { APP_CONFIG, arrivals, BadConfig, Gesture } from 'ngx-parley/startup';
import { DialogController } from '../ref/controller';
import { closeWithOwners } from '../ref/owner';
import {
  DIALOG_CONFIG,
  merge,
  type DismissReason,
  type Settings,
  type Shape,
  type ShapingFeature,
} from '../options';
import { UserInput } from '../page/user-input';
import { DialogStyles, useStyles } from '../parts/styles';
import { DialogStack } from '../stack/stack';
import type { HandleForms } from './form-handler';
import { Surface } from './surface';

/** The surface that the steps of a flow share. The first step makes it. */
export interface SharedSurface {
  surface?: Surface;
  /** The latest step, which has no surface while it is faked or waits. */
  step?: DialogController;
}

/** What a helper or a directive makes of a dialog, apart from the caller's options. */
interface Recipe extends Partial<Shape> {
  /** The app's defaults that apply. Default: all. */
  readonly inherited?: readonly (keyof Settings)[];
}

const NO_CONFIG =
  'ngx-parley: the configuration that provideDialogs() imports failed to load, so this dialog has the built-in settings.';

/** The one open path. */
export abstract class Opener {
  protected abstract readonly handleForms: HandleForms;

  readonly #injector = inject(EnvironmentInjector);
  readonly #config = inject(DIALOG_CONFIG);
  readonly #given = inject(APP_CONFIG);
  /** For each dialog that was made before the app's configuration came, the way to give it its defaults. */
  readonly #unconfigured = new WeakMap<DialogController, () => void>();
  readonly #standIn = inject(DIALOG_STAND_IN, { optional: true });
  readonly zone = inject(NgZone);
  readonly stack = inject(DialogStack);
  readonly standsIn = !!this.#standIn;
  readonly isBrowser = inject(Platform).isBrowser;
  readonly labels = this.#config.labels;

  constructor() {
    // It has to be listening before the press that opens the first dialog.
    if (this.isBrowser) inject(UserInput);
    // Asks for a render, so that the app counts as stable only once what follows from an answer has happened.
    effect(arrivals);
  }

  /** Makes a dialog without showing it, or finds the open one with the same id. */
  create(settings: Settings, recipe?: Recipe): DialogController {
    const { entries } = this.stack;
    const open = entries.find(({ dialog }) => dialog && !dialog.closed && dialog.id === settings.id);
    if (open?.dialog) return open.dialog;
    const maxOpen = untracked(this.#config.settings).maxOpen ?? 200;
    if (entries.filter(({ dialog }) => dialog).length >= maxOpen) {
      throw new Error(
        `ngx-parley: ${maxOpen} dialogs are open. Look for a loop or an effect that keeps opening one, or raise maxOpen in provideDialogs().`,
      );
    }
    return this.createNew(settings, recipe);
  }

  /** Makes a dialog, whatever is open. */
  createNew(settings: Settings, { defaults = {}, traits = {}, inherited }: Recipe = {}): DialogController {
    const dialog = new DialogController(this.#injector, this.zone, settings);
    dialog.takeShape({ defaults, traits });
    const configure = (): void => {
      const all: Settings = untracked(this.#config.settings).defaults ?? {};
      const app: Settings = inherited ? Object.fromEntries(inherited.map((name) => [name, all[name]])) : all;
      const features: readonly ShapingFeature[] =
        (this.isBrowser && (settings.features ?? defaults.features ?? app.features)) || [];
      const shapes = features.flatMap((feature) => feature?.shape?.(dialog, settings, this.#injector) ?? []);
      dialog.takeShape({
        defaults: merge<Settings>(app, defaults, ...shapes.map((shape) => shape.defaults)),
        traits: Object.assign({}, traits, ...shapes.map((shape) => shape.traits)),
      });
    };
    if (this.#given.state === 'coming' && inherited?.length !== 0) this.#unconfigured.set(dialog, configure);
    else configure();
    // The first failure has been reported. This dialog does not wait, but a later one may profit.
    if (this.#given.state === 'failed') this.#given.load().catch(() => undefined);
    return dialog;
  }

  /** Whether a dialog has been opened, and not yet closed. */
  isOpen(dialog: DialogController): boolean {
    return this.stack.entries.some((entry) => entry.dialog === dialog);
  }

  /** Shows a dialog. If that throws, the dialog is closed and the page is as it was. */
  show(dialog: DialogController, shared?: SharedSurface): DialogController {
    if (!this.isBrowser) dialog.close(undefined, 'cancel');
    if (this.stack.destroyed || shared?.surface?.closed) dialog.close(undefined, 'destroyed');
    if (this.isOpen(dialog)) {
      this.#orClose(dialog, () => this.stack.layers.find((layer) => layer.dialog === dialog)?.focus?.());
      return dialog;
    }

    this.#orClose(dialog, () => {
      closeWithOwners(dialog);
      if (dialog.closed) return;
      shared?.step?.close();
      if (shared) shared.step = dialog;
      if (this.#unconfigured.has(dialog)) void this.#presentWhenConfigured(dialog, shared);
      else this.#present(dialog, shared);
    });
    return dialog;
  }

  #orClose(dialog: DialogController, work: () => void): void {
    try {
      if (!dialog.closed) dialog.run(work);
    } catch (error) {
      dialog.close(undefined, 'error');
      throw error;
    }
  }

  /** If the download fails, a dialog with the built-in settings is better than none. */
  async #presentWhenConfigured(dialog: DialogController, shared?: SharedSurface): Promise<void> {
    const leave = this.stack.holdPlace(dialog);
    dialog.onClose(leave);
    this.#injector.get(Gesture).spend();
    try {
      await this.#given.load();
    } catch (cause) {
      if (!dialog.closed) dialog.report(cause instanceof BadConfig ? cause : new Error(NO_CONFIG, { cause }));
    }
    dialog.attempt(() =>
      this.#orClose(dialog, () => {
        leave();
        this.#unconfigured.get(dialog)?.();
        this.#present(dialog, shared);
      }),
    );
  }

  #present(dialog: DialogController, shared?: SharedSurface): void {
    if (this.#standIn?.(dialog)) {
      dialog.onClose(this.stack.holdPlace(dialog));
      return dialog.markOpened();
    }
    // Before anything measures the page, which a new stylesheet would have styled a second time.
    useStyles(this.#injector, DialogStyles, { unlayered: 1 });
    const surface = shared?.surface ?? new Surface(dialog);
    if (shared) {
      shared.surface = surface;
      surface.awaitsNextStep = true;
    }
    surface.show(dialog, this.handleForms);

    for (const feature of dialog.settings().features ?? []) {
      const panel = dialog.element;
      if (dialog.closed || !panel) return;
      if ((typeof ngDevMode === 'undefined' || ngDevMode) && !feature?.attach) {
        throw new Error(
          'ngx-parley: one of the `features` is not a feature. Call its function: `[draggable()]`.',
        );
      }
      const dismiss = (reason: DismissReason): Promise<boolean> => dialog.dismiss(reason);
      dialog.onClose(feature.attach({ ref: dialog, panel, injector: this.#injector, dismiss }));
    }
  }
}
