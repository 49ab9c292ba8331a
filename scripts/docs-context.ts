// What the docs' snippets may take for granted. Anything from the library they have to import themselves.
import type { HttpClient } from '@angular/common/http';
import { Component, Directive, input, output, signal, type TemplateRef } from '@angular/core';
import { DialogModule, injectDialogRef, type DialogRef, type DialogService } from 'ngx-parley';
import { TrapFocus } from 'ngx-parley/focus';
import type { Observable } from 'rxjs';

@Component({ template: '' })
export class EditUserForm {
  readonly user = input.required<User>();
  readonly previewed = output<User>();
  readonly ref = injectDialogRef<User>();
  readonly dirty = signal(false);
  readonly save = (): Promise<void> => Promise.resolve();
}

export const IMPORTS = [DialogModule, TrapFocus] as const;

@Directive()
export class Members {
  readonly editing = signal(false);
  readonly EditUser = EditUserForm;
  readonly user: User = { id: 1, name: 'Ada' };
  readonly save = (data: FormData): void => void data;
  readonly done = (event: unknown): void => void event;
}

declare global {
  interface User {
    id: number;
    name: string;
  }
  type EditUser = EditUserForm;
  const EditUser: typeof EditUserForm;
  const dialogs: DialogService;
  const ref: DialogRef<User>;
  const http: HttpClient;
  const template: TemplateRef<unknown>;
  const user: User;
  const element: HTMLElement;
  const deletes$: Observable<User>;
  function save(...args: unknown[]): Promise<User>;
  function remove(user: User): Promise<void>;
  function fetchUser(id: number | string, abort?: AbortSignal): Promise<User>;
  function loadEditUser(): Promise<typeof EditUserForm>;
  function expect(value: unknown): Record<'toBe' | 'toEqual', (expected: unknown) => void>;
}
