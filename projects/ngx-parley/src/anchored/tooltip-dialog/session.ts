import { EnvironmentInjector, type Injector, type TemplateRef } from '@angular/core';
import {
  addTo,
  combine,
  contains,
  dom,
  holdAttribute,
  listen,
  uniqueId,
  type SurfaceKind,
} from 'ngx-parley/private';
import { Anchoring, type AnchoringOptions } from '../anchoring';
import { watchRows } from '../rows';
import { hasHandler } from '../../forms/mistakes';
import {
  anchored,
  DialogStack,
  kindOf,
  type DialogButton,
  type DialogController,
  type Settings,
} from '../../core';
import { DialogOpener } from '../../dialog-opener';
import { controlOf } from './anchor';
import type { Triggers } from './triggers';

/** What a tooltip dialog is opened with. */
export interface SessionOptions extends AnchoringOptions {
  template: TemplateRef<unknown>;
  injector: Injector;
  triggers: Triggers;
  settings: Settings;
  /** Runs with the form's values on Enter or the submit button. */
  submit(data: FormData, abort: AbortSignal): unknown;
  /** Whether the app has given an `onSubmit`. With none, a form's own handler is left to save. */
  hasOnSubmit(): boolean;
  cancellable: boolean;
  /** A preview shows without focus. A pinned dialog has focus, and holds Tab. */
  isPinned(): boolean;
  pin(): void;
}

/** The app's defaults that apply. The rest are meant for dialogs that stand alone. */
const INHERITED = [
  'panelClass',
  'backdropClass',
  'unstyled',
  'animation',
  'colorScheme',
  'direction',
  'topLayer',
  'headingLevel',
  'errorMessage',
  'buttonComponent',
  'providers',
] as const;

/** One preview at a time, apart from those that it is inside. */
const previews = new Set<DialogController>();

/** Makes the dialog for one opening of a tooltip dialog. It is shown through `DialogOpener`, as any other. */
export function createSession(options: SessionOptions): DialogController {
  const { template, injector, triggers, isPinned } = options;
  const { anchor } = triggers;
  const control = controlOf(anchor);
  const app = injector.get(EnvironmentInjector);
  const anchoring = new Anchoring(app, anchor, options);
  const around = (other: DialogController): boolean => !!other.element && contains(other.element, anchor);
  const submit: DialogButton = {
    label: '',
    cancellable: options.cancellable,
    action: (abort) => options.submit(valuesIn(dialog.element as HTMLElement), abort),
  };
  for (const other of previews)
    if (!kindOf(other).takesFocus && !around(other)) other.close(undefined, 'anchor');

  const follow = ({ panel }: { panel: HTMLElement }): (() => void) =>
    dialog.zone.runOutsideAngular(() => {
      const close = (): void => void dialog.dismiss('anchor');
      const pin = (): void => {
        if (!isPinned()) options.pin();
      };
      return combine(
        addTo(previews, dialog),
        control.hasAttribute('aria-expanded') && holdAttribute(control, 'aria-expanded', 'true'),
        holdAttribute(control, 'aria-controls', dialog.id),
        triggers.opened(panel),
        anchoring.follow(panel, close),
        anchoring.hideWithTarget(panel, () => {
          if (!isPinned()) close();
        }),
        watchRows([template.elementRef.nativeElement, anchor], app, close),
        // Whoever has begun to use a preview must not lose it by moving the mouse.
        listen(panel, 'focusin', pin),
        listen(panel, 'click', pin, true),
      );
    });

  const kind = (base: SurfaceKind): SurfaceKind => ({
    ...anchored(base, anchor),
    takesFocus: isPinned(),
    holdsTab: isPinned(),
    place: anchoring.place,
  });
  const features = [{ attach: follow }, ...(options.settings.features ?? [])];
  const defaults: Settings = {
    maxWidth: options.settings.width && '100%',
    backdrop: false,
    closeOnOutsideClick: true,
    parent: app.get(DialogStack).dialogAround(anchor),
  };
  const submitFor = (form?: HTMLFormElement): DialogButton | undefined =>
    form && !options.hasOnSubmit() && hasHandler(form) ? undefined : submit;
  const opener = app.get(DialogOpener);
  const dialog = opener.create(
    { injector, ...options.settings, content: template, features },
    { defaults, traits: { kind, escapeCancels: true, submit: submitFor }, inherited: INHERITED },
  );
  return dialog;
}

function valuesIn(panel: HTMLElement): FormData {
  const own = panel.querySelector('form');
  if (own) return new FormData(own);

  // The browser knows best what each field submits, so for a moment they all get a form.
  const form = Object.assign(document.createElement('form'), { id: uniqueId('dialog-form') });
  const undos = [...panel.querySelectorAll('[name]')].map((field) => holdAttribute(field, 'form', form.id));
  const data = new FormData(panel.appendChild(form));
  combine(...undos, () => dom(form).remove())();
  return data;
}
