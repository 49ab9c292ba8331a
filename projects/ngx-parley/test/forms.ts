import { ChangeDetectionStrategy, Component, getDebugNode, ViewEncapsulation } from '@angular/core';
import { FormsModule, NgForm, ReactiveFormsModule } from '@angular/forms';
import { FormField, FormRoot } from '@angular/forms/signals';
import { fireEvent } from '@testing-library/dom';
import { DialogModule, injectDialogRef } from 'ngx-parley';
import { activeElement, queryDeep } from 'ngx-parley/private';
import { settle, setup } from './helpers';

export const SHADOW = { encapsulation: ViewEncapsulation.ShadowDom };

let count = 0;
let reported: Error[] = [];

// A test that expects an error takes it out of the list.
afterEach(() => expect(reported.splice(0)).toEqual([]));

/** A component with `ref` and what `members` gives, which runs in its injection context. */
export function component(template: string, members: () => object = () => ({}), metadata: Component = {}) {
  const usesForms = /ngModel|formGroup|formControl/.test(template);
  return Component({
    selector: `test-content-${count++}`,
    template,
    changeDetection: ChangeDetectionStrategy.Default,
    ...metadata,
    imports: [
      [DialogModule, FormField, FormRoot, metadata.imports ?? []],
      usesForms ? [FormsModule, ReactiveFormsModule] : [],
    ],
  })(
    class {
      ref = injectDialogRef();
      constructor() {
        Object.assign(this, members());
      }
    },
  );
}

interface Setup {
  members?: (log: unknown[]) => object;
  /** What Save has besides its label and kind. Default: an action that logs "saved". */
  save?: object;
  metadata?: Component;
  options?: object;
}

/** The `NgForm` of the first form in the page, as a `viewChild` would give it. */
export const ngForm = () => find('form') && getDebugNode(find('form')).injector.get(NgForm);

/** Opens content that has `log` as a member, with a Save button. Its member `form` or `f` is declared as the form. */
export async function openForm(template: string, { members, save, metadata, options }: Setup = {}) {
  const { dialogs, errors } = setup();
  const log: unknown[] = [];
  const create = () => {
    const own = { log, ...members?.(log) };
    const form = own['form'] ?? own['f'];
    if (form && !Object.hasOwn(options ?? {}, 'form')) injectDialogRef({ form });
    return own;
  };
  const type = component(template, create, metadata);
  const button = { label: 'Save', kind: 'primary', ...(save ?? { action: () => void log.push('saved') }) };
  const ref = dialogs.open(type, { title: 'Form', buttons: [button], ...options } as never);
  const content = ref.component;
  reported = errors;
  await pause();
  return { dialogs, ref, content, log, errors, outcome: () => ref.closeReason() ?? 'open' };
}

/** Lets timers, promises and change detection catch up. */
export async function pause() {
  for (let i = 0; i < 2; i++) {
    await settle();
    await new Promise((resolve) => setTimeout(resolve));
  }
  await settle();
}

/** Finds an element, in shadow DOM too. */
export const find = (selector: string) => queryDeep(document.body, selector)[0] as HTMLInputElement;

/** The id, or else the text, of what has focus. */
export const focused = () => activeElement()?.id || activeElement()?.textContent.trim();

/** Focuses and clicks, as a pointer does. */
export async function click(selector: string) {
  find(selector).focus();
  find(selector).click();
  await pause();
}

export const message = () => find('[data-dialog-part=error-text]')?.textContent;

export const save = () => click('[data-default]');

/** Puts text into a field, which keeps focus. */
export async function fill(selector: string, value: string) {
  find(selector).focus();
  fireEvent.input(find(selector), { target: { value } });
  await pause();
}

/** jsdom submits no form by itself, so this is only for an Enter that the dialog takes. */
export async function enter() {
  fireEvent.keyDown(activeElement(), { key: 'Enter' });
  await pause();
}
