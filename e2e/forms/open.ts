import { APP_PAGE } from '../support/test';
import type { User } from '../support/user';

export const SAVE = '[data-default]';
export const outcome = () => t.refs[0].closeReason() ?? 'open';

/** Opens a dialog whose Save button has an action, unless the form has a handler. The template may use `form`, `model` and `log`. */
export async function openForm(user: User, template: string, control = 'required') {
  await user.run(
    (template, control) => {
      const { FormControl, FormGroup, Validators } = t.forms;
      const options = {
        required: { validators: Validators.required },
        onBlur: { validators: Validators.required, updateOn: 'blur' },
        async: {
          asyncValidators: ({ value }) =>
            t.rx.timer(200).pipe(t.rx.map(() => (value === 'x' ? null : { taken: true }))),
        },
      };
      const form = new FormGroup({ a: new FormControl('a'), b: new FormControl('', options[control]) });
      const save = /submit\)/i.test(template) ? {} : { action: () => void t.log.push('saved') };
      const ngForm = () => t.core.getDebugNode($('form')).injector.get(t.forms.NgForm);
      const declared = template.includes('formGroup')
        ? form
        : template.includes('ngModel')
          ? () => $('form') && ngForm()
          : undefined;
      const buttons = [
        { label: 'Cancel', cancel: true },
        { label: 'Save', kind: 'primary', ...save },
      ];
      t.refs.push(
        t.dialogs.open(t.component(template, { form, model: {}, log: t.log }), {
          title: 'Form',
          buttons,
          form: declared,
        }),
      );
    },
    template,
    control,
  );
  await user.opened();
}

/** Opens content with a Save button. `members` runs in the content's injection context, and its `form` is declared. */
export async function openContent(
  user: User,
  template: string,
  members: () => object = () => ({}),
  save: object = { value: 'saved' },
  shadow = false,
) {
  await user.run(
    (page, template, members, save, shadow) => {
      t.mount(page);
      const metadata = {
        schemas: [t.core.CUSTOM_ELEMENTS_SCHEMA],
        ...(shadow && { encapsulation: t.core.ViewEncapsulation.ShadowDom }),
      };
      const content = t.component(
        template,
        () => (t.members = new Function(`return (${members})()`)()),
        metadata,
      );
      t.refs.push(
        t.dialogs.open(content, {
          title: 'Form',
          form: () => t.members?.form,
          buttons: [{ label: 'Save', kind: 'primary', ...save }],
        }),
      );
    },
    APP_PAGE,
    template,
    `${members}`,
    save,
    shadow,
  );
  await user.opened();
}
