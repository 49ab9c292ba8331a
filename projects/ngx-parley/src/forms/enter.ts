import {
  belongsToIme,
  dom,
  isFloating,
  LIST,
  matches,
  pathOf,
  targetOf,
  Territory,
  zIndexOf,
} from 'ngx-parley/private';

const HAS_OWN_ENTER =
  'button,a[href],select,summary,[role=button],[role=link],[type=button],[type=submit],[type=reset],[type=file],[type=color]';
/** Enter edits, picks or sorts in these. */
const WIDGET = `[data-dialog-ignore-enter],${LIST},[role=treegrid],[role=menubar],[role=tablist]`;
const MULTILINE = 'textarea,[contenteditable]:not([contenteditable=false])';

/** Whether an Enter is for a widget in the panel. Ask before the widget has it, and closes. */
export function isEnterForWidget(event: KeyboardEvent, panel: HTMLElement): boolean {
  const path = pathOf(event);
  if (event.key !== 'Enter') return false;
  const isPopup = (element: Element): boolean =>
    element !== path[0] && isFloating(element) && zIndexOf(element) > 0;
  const isInWidget = path
    .slice(0, path.indexOf(panel))
    .some((element) => matches(element, WIDGET) || isPopup(element));
  return isInWidget || Territory.of(panel).openWidgets(path[0], LIST).length > 0;
}

/** Whether a key is an Enter by which the user means the dialog. Any other is kept from submitting a form. */
export function isEnterForDialog(event: KeyboardEvent, forWidget: boolean): boolean {
  const target = targetOf(event);
  if (event.key !== 'Enter' || event.defaultPrevented || matches(target, HAS_OWN_ENTER)) return false;
  const isUnder = (selector: string): boolean => pathOf(event).some((element) => matches(element, selector));

  // An editor that has gone has taken the key for its own OK.
  if (forWidget || belongsToIme(event) || !target || !dom(target).isConnected) {
    if (matches(target, 'input') && !event.isComposing) event.preventDefault();
    return false;
  }
  return !event.altKey && (event.ctrlKey || event.metaKey || !isUnder(MULTILINE));
}
