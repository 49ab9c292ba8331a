import type { ElementRef } from '@angular/core';
import { combine, DIALOG_STAND_IN } from 'ngx-parley/private';
import { Anchoring } from './anchoring';
import { checkPlacement, type TooltipDialogPlacement } from './placement';
import { watchRows } from './rows';
import { elementOf, holderOf, type Target } from './target';
import {
  UserInput,
  type DialogController,
  type DialogFeature,
  type Settings,
  type ShapingFeature,
  type Traits,
} from '../core';

/** What a dialog can be put beside. A point, which a mouse event is too, is in the viewport's coordinates. */
export type AnchorTarget = Element | ElementRef<Element> | Range | { readonly x: number; readonly y: number };

/** What `anchorTo()` takes. */
export interface AnchorOptions {
  /** Where the dialog goes. It flips and shifts to stay in view. Default: `'bottom'`. */
  placement?: TooltipDialogPlacement;
  /** Pixels between the target and the panel, for a named placement. Default: `10`. */
  offset?: number;
  /** Whether an arrow points at the target. Default: `true`. */
  arrow?: boolean;
}

/** `null` takes back a default of the app's or of a helper's, which is meant for a dialog that stands alone. */
const BESIDE = {
  backdrop: false,
  closeOnOutsideClick: true,
  position: 'center',
  size: null,
  drawer: null,
} as unknown as Settings;

/**
 * Puts a dialog beside something, and has it follow. Unless the call says otherwise, the page is not dimmed and an
 * outside press cancels. The dialog closes when its target leaves the page.
 */
export function anchorTo(target: AnchorTarget, options: AnchorOptions = {}): DialogFeature {
  const { placement = 'bottom', offset = 10, arrow = true } = options;
  checkPlacement(placement);
  const anchorings = new WeakMap<object, { anchoring: Anchoring; holder?: Element }>();

  const feature: ShapingFeature = {
    shape(ref, settings, injector) {
      const resolved = resolve(target);
      const holder = holderOf(resolved);
      if (holder && !holder.isConnected && !injector.get(DIALOG_STAND_IN, null)) {
        throw new Error(
          `ngx-parley: the target of anchorTo(), ${describe(resolved)}, is not in the page. Open the dialog once it is rendered.`,
        );
      }
      const anchoring = new Anchoring(injector, resolved, {
        placement: () => placement,
        offset: () => offset,
        arrow: () => arrow,
      });
      const anchor = injector.get(UserInput).opener() ?? (holder as HTMLElement | undefined);
      anchorings.set(ref, { anchoring, holder });
      const kind: Traits['kind'] = (base) => ({
        ...base,
        anchor,
        holdsTab: true,
        takesAnyEscape: true,
        place: anchoring.place,
      });
      return { traits: { kind }, defaults: { ...BESIDE, maxWidth: settings.width && '100%' } };
    },

    attach({ ref, panel }) {
      const dialog = ref as DialogController;
      const { anchoring, holder } = anchorings.get(ref) ?? {};
      const close = (): void => void dialog.dismiss('anchor');
      return dialog.zone.runOutsideAngular(() =>
        combine(
          anchoring?.follow(panel, close),
          // A modal that is hidden would leave a page that seems to hang.
          !dialog.settings().modal && anchoring?.hideWithTarget(panel),
          holder && watchRows([holder], dialog.injector, close),
        ),
      );
    },
  };
  return feature;
}

function resolve(target: AnchorTarget): Target {
  // The selection's own range moves when the dialog takes focus.
  if (target instanceof Range) return target.cloneRange();
  // A click by keyboard is at no point.
  const isByKeyboard = target instanceof MouseEvent && !target.detail && !target.x && !target.y;
  const element = elementOf(isByKeyboard ? target.target : target);
  if (element) return element;
  const { x, y } = Object(target);
  if (Number.isFinite(x) && Number.isFinite(y)) return { x, y };
  throw new Error(
    `ngx-parley: the target of anchorTo() is ${describe(target)}. Give an element, an ElementRef, a Range or a point { x, y }.`,
  );
}

function describe(target: unknown): string {
  if (target instanceof Range) return 'a Range';
  if (target instanceof Element) return (target.cloneNode() as Element).outerHTML.split('>')[0] + '>';
  if (typeof target === 'function') return 'a function or a signal';
  return target && typeof target === 'object'
    ? `an object with { ${Object.keys(target).join(', ')} }`
    : `${JSON.stringify(target)}`;
}
