// Save acts exactly when the form is valid, for seeded random forms. For a long run: FORMS=3000 SEED=7 npx jest random-forms
import { signal, viewChild, viewChildren, Component, Directive } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import {
  FormArray,
  FormControl,
  FormGroup,
  FormsModule,
  NgForm,
  NgModel,
  ReactiveFormsModule,
} from '@angular/forms';
import { debounce, form, FormField, FormRoot, validate } from '@angular/forms/signals';
import { fireEvent } from '@testing-library/dom';
import fc from 'fast-check';
import { press, settle, setup } from '../../test/helpers';

interface Field {
  start: string;
  typed?: string;
  rendered: boolean;
  updateOn: 'change' | 'blur' | 'submit';
}
interface Group {
  children: (Field | Group)[];
  isArray: boolean;
  fails: boolean;
}
type Host = 'form' | 'div' | 'ng-container' | 'nothing';

const rarely = (rare, usual) =>
  fc.oneof({ arbitrary: fc.constant(usual), weight: 7 }, { arbitrary: fc.constant(rare), weight: 1 });
const text = rarely('', 'x');
const field = fc.record({
  start: text,
  typed: fc.option(text, { nil: undefined, freq: 2 }),
  rendered: rarely(false, true),
  updateOn: fc.constantFrom('change', 'blur', 'submit'),
});
const group = (depth: number) =>
  fc.record({
    children: fc.array(depth ? fc.oneof(field, group(depth - 1)) : field, { minLength: 1, maxLength: 3 }),
    isArray: fc.boolean(),
    fails: rarely(true, false),
  });

const isGroup = (node): node is Group => 'children' in node;
const fieldsOf = (node): Field[] => (isGroup(node) ? node.children.flatMap(fieldsOf) : [node]);
const keyOf = (parent: Group, index: number) => (parent.isArray ? index : `f${index}`);
const shape = (node: Group, make: (child, index) => unknown) =>
  node.isArray
    ? node.children.map(make)
    : Object.fromEntries(node.children.map((child, i) => [keyOf(node, i), make(child, i)]));
const inside = (host: Host, binding: string, html: string) =>
  host === 'nothing' ? html : `<${host} ${binding}>${html}</${host}>`;

/** The markup of the rendered fields, from a way to write a field and a way to write a group. */
function markup(node: Group, input, wrap = (_group, _key, html) => html, path = []): string {
  const write = (child, i) => {
    const below = [...path, keyOf(node, i)];
    if (isGroup(child)) return wrap(child, keyOf(node, i), markup(child, input, wrap, below));
    return child.rendered ? `<input ${input(child, below)}>` : '';
  };
  return node.children.map(write).join('');
}

/** Each sort gives the template, its members, and its own verdict. */
const SORTS = {
  reactive(root: Group, host: Host) {
    const build = (node) => {
      if (!isGroup(node))
        return new FormControl(node.start, {
          updateOn: node.updateOn,
          validators: ({ value }) => (value ? null : { empty: true }),
        });
      const Type = (node.isArray ? FormArray : FormGroup) as typeof FormGroup;
      return new Type(shape(node, build) as never, () => (node.fails ? { fails: true } : null));
    };
    const model = build(root);
    const named = (child, key, html) =>
      `<ng-container ${child.isArray ? 'formArrayName' : 'formGroupName'}="${key}">${html}</ng-container>`;
    const fields =
      host === 'nothing'
        ? markup(root, (_, path) => `[formControl]="model.get('${path.join('.')}')"`)
        : markup(root, (_, path) => `formControlName="${path.at(-1)}"`, named);
    const template = inside(host, root.isArray ? '[formArray]="model"' : '[formGroup]="model"', fields);
    return {
      template,
      members: { model },
      imports: [ReactiveFormsModule],
      valid: () => model.valid,
    };
  },

  templateDriven(root: Group, host: Host) {
    const input = ({ start, updateOn }, path) =>
      `name="n${path.at(-1)}" [ngModel]="'${start}'" required [ngModelOptions]="{ updateOn: '${updateOn}' }"`;
    const grouped = (_, key, html) => `<div ngModelGroup="n${key}">${html}</div>`;
    const fields = markup(root, input, host === 'nothing' ? undefined : grouped);
    const template = inside(host, host === 'form' ? '' : 'ngForm', fields);
    const valid = (component) => component.ngForm()?.valid;
    return { template, members: {}, imports: [FormsModule], valid, isTemplateDriven: true };
  },

  signals(root: Group, host: Host) {
    const start = (node) => (isGroup(node) ? shape(node, start) : node.start);
    // An array's items share one schema, so the arrays here are objects to the form.
    const asObjects = (node) =>
      isGroup(node) ? { ...node, isArray: false, children: node.children.map(asObjects) } : node;
    const rules = (node, path) => {
      if (!isGroup(node)) {
        validate(path, ({ value }) => (value() ? undefined : { kind: 'empty' }));
        if (node.updateOn !== 'change') debounce(path, () => new Promise(() => undefined));
        return;
      }
      if (node.fails) validate(path, () => ({ kind: 'fails' }));
      node.children.forEach((child, i) => rules(child, path[keyOf(node, i)]));
    };
    const tree = asObjects(root);
    const model = TestBed.runInInjectionContext(() => form(signal(start(tree)), (path) => rules(tree, path)));
    const fields = markup(tree, (_, path) => `[formField]="model.${path.join('.')}"`);
    const template = inside(host, host === 'form' ? '[formRoot]="model"' : '', fields);
    return {
      template,
      members: { model },
      imports: [FormField, FormRoot],
      valid: () => model().valid(),
    };
  },
};

/** Whether anything fails. A template-driven form has only the fields that are rendered. */
function fails(node, sort): boolean {
  if (!isGroup(node))
    return node.rendered ? !(node.typed ?? node.start) : !node.start && !sort.isTemplateDriven;
  return (node.fails && !sort.isTemplateDriven) || node.children.some((child) => fails(child, sort));
}

@Directive()
class Content {
  readonly ngForm = viewChild(NgForm);
  readonly ngModels = viewChildren(NgModel);
}

let count = 0;

it.each(Object.keys(SORTS))(
  'saves a random %s form exactly when it is valid',
  async (name) => {
    const outcomes = new Set<boolean>();
    const hosts = fc.constantFrom<Host>('form', 'div', 'ng-container', 'nothing');

    async function check(root: Group, host: Host) {
      TestBed.resetTestingModule();
      const { dialogs, errors } = setup();
      // In Angular too, only a form's submit commits such a field.
      for (const each of fieldsOf(root))
        if (host !== 'form' && each.updateOn === 'submit') each.updateOn = 'blur';
      const sort = SORTS[name](root, host);
      const type = Component({
        selector: `test-form-${count++}`,
        template: sort.template,
        imports: sort.imports,
      })(
        class extends Content {
          model = sort.members.model;
        },
      );
      const ref = dialogs.open(type, {
        title: 'T',
        buttons: [{ label: 'Save', kind: 'primary', value: 'saved' }],
      });
      const { component } = ref;
      ref.update({ form: () => component.model ?? component.ngForm() ?? component.ngModels() });
      await settle();
      const inputs = ref.element.querySelectorAll('input');
      fieldsOf(root)
        .filter(({ rendered }) => rendered)
        .forEach(
          ({ typed }, i) => typed === undefined || fireEvent.input(inputs[i], { target: { value: typed } }),
        );

      press('Save');
      await settle();
      const [saved, valid] = [ref.closeReason() === 'result', sort.valid(component)];
      expect({ saved, errors }).toEqual({ saved: !fails(root, sort), errors: [] });
      if (valid !== undefined) expect(saved).toBe(valid);
      outcomes.add(saved);
    }

    await fc.assert(fc.asyncProperty(group(2), hosts, check), {
      seed: Number(process.env['SEED'] ?? 1),
      numRuns: Number(process.env['FORMS'] ?? 60),
    });
    expect(outcomes).toEqual(new Set([true, false]));
  },
  3_000_000,
);
