import { belongsToIme, matches, pathOf, targetOf } from 'ngx-parley/private';

const HAS_OWN_ENTER =
  'button,a[href],select,summary,[role=button],[role=link],[type=button],[type=submit],[type=reset],[type=file],[type=color]';
const MULTILINE = 'textarea,[contenteditable]:not([contenteditable=false])';

/** Whether a key is an Enter by which the user means the dialog. Any other is kept from submitting a form. */
export function isEnterForDialog(event: KeyboardEvent, forWidget: boolean): boolean {
  const target = targetOf(event);
  if (event.key !== 'Enter' || event.defaultPrevented || matches(target, HAS_OWN_ENTER)) return false;
  const isUnder = (selector: string): boolean => pathOf(event).some((element) => matches(element, selector));

  if (forWidget || belongsToIme(event) || isUnder('[data-dialog-ignore-enter]')) {
    if (matches(target, 'input') && !event.isComposing) event.preventDefault();
    return false;
  }
  return !event.altKey && (event.ctrlKey || event.metaKey || !isUnder(MULTILINE));
}
