import { descendants, dom, matches } from 'ngx-parley/private';
import type { DialogButton, Settings } from '../core';
import { declarationOf } from './declaration';
import { hasSubmitter, type NamedForms } from './form-elements';
import { markupModel } from './markup-model';
import { insistOnModel } from './mistakes';
import type { Model } from './model';

/** One try at saving. */
export interface Press {
  readonly button: DialogButton;
  /** The element of a button in the content. */
  readonly element?: HTMLElement | null;
  /** The form in which Enter was pressed. */
  readonly from?: HTMLFormElement | null;
  /** The form's own submit, which is being handled. */
  readonly event?: SubmitEvent;
}

/** A press, with all that it answers for. */
export interface Save extends Press {
  readonly models: Model[];
  /** What holds their fields. */
  readonly scope: HTMLElement;
  /** The `<form>`, if there is one that it clearly means. */
  readonly form?: HTMLFormElement;
  /** Whether there is neither a model nor any `<form>`. */
  readonly isFormless: boolean;
  readonly isChecked: boolean;
}

export function saveFor(press: Press, settings: Settings, body: HTMLElement, names: NamedForms): Save {
  const given = press.button.form ?? settings.form;
  const { id, models } = declarationOf(given);
  const parts = descendants(body).filter(mayBeOfForm);
  const forms = parts.filter((part) => part instanceof HTMLFormElement);
  const named = id === undefined ? undefined : names.find(id);
  const submitted = press.event?.target as HTMLFormElement | undefined;
  const own = submitted ?? named ?? (press.element as HTMLButtonElement | null)?.form;
  const isChecked = settings.checkForms !== false && !matches(press.element, '[formnovalidate]');
  const form = own ?? mainOf(forms) ?? press.from ?? undefined;

  // A form that submits itself beside the dialog's own, such as a search box, answers for itself.
  const isAside = !!submitted && submitted !== (named ?? mainOf(forms));
  if (models.length && !isAside) return { ...press, form, models, scope: body, isChecked, isFormless: false };

  const fields = own ? [...descendants(own, [own]), ...dom(own).elements] : parts;
  // A function that gives nothing has said that there is no form.
  const isWaived = !!given && !named && !isAside;
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && isChecked && !isWaived)
    insistOnModel(fields, !!given);
  const model = markupModel(fields, !isWaived);
  return { ...press, form, models: [model], scope: own ?? body, isChecked, isFormless: !forms.length };
}

const mayBeOfForm = (element: Element): boolean =>
  /-|^(form|input|select|textarea)$/.test(element.localName) || /\bng-/.test(element.className);

/** The form that a button in the footer submits: the only one, or else the only one with no submit button of its own. */
function mainOf(forms: HTMLFormElement[]): HTMLFormElement | undefined {
  const candidates = forms.length > 1 ? forms.filter((form) => !hasSubmitter(form)) : forms;
  return candidates.length === 1 ? candidates[0] : undefined;
}
