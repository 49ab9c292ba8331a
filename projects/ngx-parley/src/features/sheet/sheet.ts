import {
  ChangeDetectionStrategy,
  Component,
  isSignal,
  NgZone,
  signal,
  untracked,
  ViewEncapsulation,
  type WritableSignal,
} from '@angular/core';
import { combine, listen, matches, observeAttributes, setAttribute, type Undo } from 'ngx-parley/private';
import {
  DIALOG_CONFIG,
  followSignals,
  read,
  type DialogController,
  type DialogFeature,
  type DialogFeatureContext,
} from '../../core';
import { BottomSheet, type SnapPoint } from './bottom-sheet';
import { styledFeature, undoWithNextDialog } from '../styled-feature';

@Component({
  selector: 'dialog-sheet-styles',
  template: '',
  styleUrls: ['./sheet-placement.scss', './sheet.scss'],
  encapsulation: ViewEncapsulation.None,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class SheetStyles {}

/** What `sheet()` takes. */
export interface SheetOptions<P extends number | string = number | string> {
  /** The heights at which the sheet rests: shares of the viewport's height, or CSS lengths. Default: that of the content. */
  snapPoints?: readonly P[];
  /** The point at which the sheet is. Set it to move the sheet. Default: none, and the sheet opens at the first point. */
  snap?: WritableSignal<P>;
  /** Makes the dialog a sheet only while the viewport is at most 40 rem wide. Default: `false`. */
  onSmall?: boolean;
}

/** A dialog that has asked for one of these has its own way with a small screen. */
const OWN_LAYOUT = '[data-drawer],[data-size=full],[data-full-screen-on-small]';

/** Shows the dialog as a bottom sheet, which the user can drag between its snap points, and down to dismiss it. */
export function sheet<P extends number | string>(options: SheetOptions<P> = {}): DialogFeature {
  options.snapPoints?.forEach(checkPoint);
  return styledFeature(SheetStyles, (context) => attach(context, options), { unlayered: 1 });
}

function checkPoint(point: unknown): void {
  const isShare = typeof point === 'number' && point > 0 && point <= 1;
  // Without `CSS` there is no layout either.
  const isLength =
    typeof point === 'string' && (globalThis.CSS?.supports?.('height', `calc(${point})`) ?? true);
  if (isShare || isLength) return;
  throw new Error(
    `ngx-parley: ${typeof point === 'number' ? point : JSON.stringify(point)} is no snap point. Give a number above 0 and up to 1, or a CSS length such as '20rem'.`,
  );
}

/** A sheet that only the app's defaults ask for adds no way out to a dialog that has none. */
function maySwipeAway({ ref, injector }: DialogFeatureContext): boolean {
  const dialog = ref as DialogController;
  const { canClose, features, title, closeButton = !!read(title), escape } = dialog.settings();
  const { modal, closeOnOutsideClick = modal } = dialog.settings();
  if ((isSignal(canClose) ? canClose() : canClose) === false) return false;
  if (features !== injector.get(DIALOG_CONFIG).settings().defaults?.features) return true;
  if (closeButton || closeOnOutsideClick || !escape?.endsWith('ignore')) return true;
  return !!dialog.actions.buttons.cancelButton();
}

function attach<P extends SnapPoint>(
  context: DialogFeatureContext,
  { snapPoints = [], snap, onSmall }: SheetOptions<P>,
): Undo {
  const { panel, injector } = context;
  const point = snap ?? signal<P | undefined>(snapPoints[0]);
  const label = injector.get(DIALOG_CONFIG).labels.sheet;
  const small = globalThis.matchMedia?.('(max-width: 40rem)');
  const onSnap = (reached: SnapPoint): void => injector.get(NgZone).run(() => point.set(reached as P));
  let shown: BottomSheet | undefined;

  function follow(): void {
    const [wanted, name] = [point(), read(label)];
    if (wanted !== undefined) checkPoint(wanted);
    const mayLeave = maySwipeAway(context);
    const isSheet =
      !panel.closest('[data-anchored],[data-shell]') &&
      (!onSmall || (!!small?.matches && !matches(panel, OWN_LAYOUT)));
    untracked(() => {
      if (!isSheet) shown?.undo();
      shown = isSheet ? (shown ?? new BottomSheet(context, snapPoints, wanted, onSnap)) : undefined;
      shown?.allowLeaving(mayLeave);
      if (wanted !== undefined) shown?.goTo(wanted);
      if (shown?.handle.hasAttribute('role')) setAttribute(shown.handle, 'aria-label', name);
    });
  }

  follow();
  return combine(
    () => {
      shown?.stopListening();
      if (shown) undoWithNextDialog(panel, shown.undo);
    },
    followSignals(injector, () => injector.get(NgZone).runOutsideAngular(follow)),
    observeAttributes(panel, follow, ['data-drawer', 'data-size', 'data-full-screen-on-small']),
    small instanceof EventTarget && listen(small, 'change', follow),
  );
}
