// Compiled and never run. Each @ts-expect-error fails the build if its line ever compiles.
import {
  booleanAttribute,
  EventEmitter,
  inject,
  input,
  model,
  output,
  signal,
  type Signal,
  type TemplateRef,
} from '@angular/core';
import type { FormGroup, NgForm, NgModel } from '@angular/forms';
import type { FieldTree } from '@angular/forms/signals';
import type { Routes } from '@angular/router';
import { DialogRef, DialogService, html, injectDialogRef, KEEP_OPEN, type DialogContext } from 'ngx-parley';
import { confirmGuard, dialogRoute } from 'ngx-parley/router';
import { of, type Observable } from 'rxjs';

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<A>(value: A): { is<B>(...mismatch: Equal<A, B> extends true ? [] : [never]): void };

interface User {
  name: string;
  email: string;
}

class EditUser {
  readonly user = input.required<User>();
  readonly compact = input(false, { transform: booleanAttribute, alias: 'dense' });
  readonly role = model<'admin' | 'guest'>('guest');
  readonly previewed = output<User>();
  readonly notAnInput = signal(0);
  child?: DialogRef<number>;
  readonly ref = injectDialogRef<User>();
}

class WithData {
  readonly dialog = injectDialogRef<boolean, { id: number }>();
}

class Decorated {
  count = 0;
  readonly changed = new EventEmitter<number>();
  readonly ref = inject(DialogRef);
}

class Bare {}

declare const dialogs: DialogService;
declare const template: TemplateRef<DialogContext<string, { id: number }>>;
declare const user: User;

export function results(): void {
  const ref = dialogs.open(EditUser, { inputs: { user } });
  typeOf(ref.result).is<Promise<User | undefined>>();
  typeOf(ref.afterClosed()).is<Observable<User | undefined>>();
  typeOf(ref.component).is<EditUser | undefined>();
  typeOf(dialogs.open(() => Promise.resolve(EditUser)).result).is<Promise<User | undefined>>();
  typeOf(dialogs.open(() => Promise.resolve({ default: EditUser })).result).is<Promise<User | undefined>>();
  typeOf(dialogs.open<string>(template, { data: { id: 1 } }).result).is<Promise<string | undefined>>();
  typeOf(dialogs.open(html(of('<p>'))).result).is<Promise<unknown>>();
  typeOf(dialogs.open(Decorated).result).is<Promise<unknown>>();
  const short: DialogRef<User> = ref;
  dialogs.open(Bare, { parent: short });

  // @ts-expect-error wrong result
  ref.close('Ada');
  // @ts-expect-error a component's result cannot be asserted
  dialogs.open<string>(EditUser);
  // @ts-expect-error wrong button value
  dialogs.open(EditUser, { buttons: [{ label: 'OK', value: 1 }] });
  // @ts-expect-error wrong action result
  dialogs.open(EditUser, { buttons: [{ label: 'OK', action: async () => 1 }] });
  dialogs.open(EditUser, { buttons: [{ label: 'OK', action: async () => (user.name ? user : KEEP_OPEN) }] });
  // @ts-expect-error not content
  dialogs.open('Hello');
  // @ts-expect-error not content
  dialogs.open({});
}

export function inputsAndOutputs(): void {
  const ref = dialogs.open(EditUser, {
    inputs: { user: signal(user), compact: '', role: 'admin' },
    outputs: {
      previewed: (draft) => typeOf(draft).is<User>(),
      roleChange: (role) => typeOf(role).is<'admin' | 'guest'>(),
    },
    load: async () => ({ user }),
  });
  dialogs.open(Decorated, {
    inputs: { count: 1 },
    outputs: { changed: (count) => typeOf(count).is<number>() },
  });
  ref.update({ inputs: { user }, title: 'New' });
  ref.update({ content: Decorated, inputs: { count: 2 } });

  // @ts-expect-error wrong name
  dialogs.open(EditUser, { inputs: { usr: user } });
  // @ts-expect-error wrong type
  dialogs.open(EditUser, { inputs: { user: 'Ada' } });
  // @ts-expect-error wrong signal type
  dialogs.open(EditUser, { inputs: { user: signal(1) } });
  // @ts-expect-error a signal that is no input
  dialogs.open(EditUser, { inputs: { notAnInput: 1 } });
  // @ts-expect-error no inputs at all
  dialogs.open(Bare, { inputs: { user } });
  // @ts-expect-error wrong type for a field
  dialogs.open(Decorated, { inputs: { count: 'one' } });
  // @ts-expect-error wrong output name
  dialogs.open(EditUser, { outputs: { saved: () => undefined } });
  // @ts-expect-error wrong handler
  dialogs.open(EditUser, { outputs: { previewed: (draft: number) => draft } });
  // @ts-expect-error wrong loaded input
  dialogs.open(EditUser, { load: async () => ({ user: 1 }) });
  // @ts-expect-error wrong input in an update
  ref.update({ inputs: { user: 1 } });
  // @ts-expect-error cannot change once open
  ref.update({ id: 'other' });
}

export function data(): void {
  typeOf(dialogs.open(WithData, { data: { id: 1 } }).data).is<{ id: number }>();
  // @ts-expect-error missing options
  dialogs.open(WithData);
  // @ts-expect-error missing data
  dialogs.open(WithData, { title: 'Title' });
  // @ts-expect-error wrong data
  dialogs.open(WithData, { data: { id: '1' } });
}

export async function helpers(): Promise<void> {
  typeOf(await dialogs.confirm('Sure?')).is<boolean>();
  typeOf(dialogs.confirm('Sure?').afterClosed()).is<Observable<boolean>>();
  typeOf(await dialogs.confirm({ message: 'Save?', denyLabel: 'No' })).is<boolean | null>();
  typeOf(await dialogs.prompt('Name')).is<string | null>();
  typeOf(await dialogs.flow((step) => step.prompt('Name'))).is<string | null>();
  typeOf(await dialogs.runWithProgress(Promise.resolve(1))).is<number>();
  typeOf(
    of(user).pipe(
      dialogs.ifConfirmed((row) => row.name),
      dialogs.withProgress(),
    ),
  ).is<Observable<User>>();

  // @ts-expect-error a ref is always truthy
  if (dialogs.confirm('Sure?')) return;
  // @ts-expect-error not thenable
  void dialogs.open(Bare).then;
  // @ts-expect-error not thenable
  void dialogs.progress().then;
}

export const routes: Routes = [
  {
    path: 'a',
    canActivate: [() => dialogs.confirm('Sure?')],
    canMatch: [confirmGuard({ message: 'Sure?' })],
  },
  {
    path: 'b',
    canDeactivate: [
      confirmGuard<EditUser>({ when: (editor) => !!editor.user(), title: (editor) => editor.user().name }),
    ],
  },
  dialogRoute({
    path: 'c',
    component: EditUser,
    onClosed: (result) => typeOf(result).is<User | undefined>(),
  }),
  dialogRoute({
    path: 'e',
    component: EditUser,
    children: [dialogRoute({ path: 'f', component: WithData })],
  }),
  // @ts-expect-error wrong input
  dialogRoute({ path: 'd', component: EditUser, options: { inputs: { user: 1 } } }),
];

const stay = () => KEEP_OPEN;
const stayLater = async () => KEEP_OPEN;
const saveOrStay = () => (Math.random() ? 'saved' : KEEP_OPEN);
dialogs.open<string>(html(''), {
  buttons: [stay, stayLater, saveOrStay].map((action) => ({ label: 'Apply', action })),
});

declare const forms: {
  group: FormGroup;
  tree: FieldTree<User>;
  ngForm: Signal<NgForm | undefined>;
  model: NgModel;
};
for (const form of [
  forms.group,
  forms.tree,
  forms.ngForm,
  forms.model,
  [forms.group, 'id'],
  () => forms.tree,
])
  injectDialogRef<User>({ form, title: () => 'Edit', buttons: [{ cancel: true }] });
// @ts-expect-error no form
injectDialogRef({ form: { name: '' } });
// @ts-expect-error only Cancel needs no label
injectDialogRef({ buttons: [{ kind: 'primary' }] });
// @ts-expect-error wrong result
injectDialogRef<User>({ buttons: [{ label: 'Save', action: () => 1 }] });
