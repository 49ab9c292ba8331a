import { dom, matches } from './tree';

const NO_TEXT = [
  'button',
  'submit',
  'reset',
  'image',
  'checkbox',
  'radio',
  'range',
  'color',
  'file',
  'hidden',
];
const PICKER = 'input,select,[role=combobox],[role=checkbox],[role=radio],[role=switch]';

/** Whether the user types in the element, and whether that is one line or several. */
export function textKindOf(element: Element | null | undefined): 'line' | 'lines' | undefined {
  if (!element) return undefined;
  if (matches(element, 'input'))
    return NO_TEXT.includes((element as HTMLInputElement).type) ? undefined : 'line';
  const { isContentEditable, editContext } = dom(element as HTMLElement & { editContext?: object });
  const isEditor =
    isContentEditable ||
    !!editContext ||
    matches(
      element,
      'textarea,[contenteditable]:not([contenteditable=false]),[role=textbox][aria-multiline=true]',
    );
  if (isEditor) return 'lines';
  return matches(element, '[role=textbox]') ? 'line' : undefined;
}

/** Whether the user types in the element. */
export const isTextField = (element: Element | null | undefined): boolean => !!textKindOf(element);

/** Whether the element holds a value, which is typed or picked. */
export const isField = (element: Element): boolean => isTextField(element) || matches(element, PICKER);
