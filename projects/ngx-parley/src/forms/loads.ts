// What the content's components tell of a form that is not rendered yet.
import { ChangeDetectorRef, isSignal, type EmbeddedViewRef, type Resource } from '@angular/core';
import { commentsIn, injectorAt, matches } from 'ngx-parley/private';

/** The members of the components in a body that bear on whether a form is still to come. */
export interface ContentMembers {
  readonly resources: Resource<unknown>[];
  readonly reactiveForms: { readonly valid: boolean }[];
}

/** Any member may throw when it is looked at, as a frame from another origin does. */
const safely =
  <T>(look: (value: unknown) => T, otherwise: T) =>
  (value: unknown): T => {
    try {
      return look(value);
    } catch {
      return otherwise;
    }
  };

const isResource = (value: unknown): boolean =>
  typeof value === 'object' &&
  ['status', 'isLoading', 'error'].every((member) => isSignal(Object(value)[member])) &&
  typeof Object(value).hasValue === 'function';

const isReactiveForm = (value: unknown): boolean =>
  ['markAllAsTouched', 'updateValueAndValidity', 'getRawValue'].every(
    (method) => typeof Object(value)[method] === 'function',
  );

/** An object's own members. It calls none of the app's getters, and does not go through its data. */
function membersOf(owner: unknown): unknown[] {
  if (typeof owner !== 'object' || !owner || Symbol.iterator in owner) return [];
  return Object.values(Object.getOwnPropertyDescriptors(owner)).map(({ value }) => value);
}

/** Content with no block, such as an `@if`, can bring no form, so none of its members count. */
export function membersOfContent(elements: HTMLElement[]): ContentMembers {
  const blocks = elements.flatMap(commentsIn);
  // The block may be in a child, and the resource in its parent.
  const hosts = blocks.length ? elements.filter((element) => !matches(element, '[data-dialog-part]')) : [];
  const views = [...blocks, ...hosts.filter(({ localName }) => localName.includes('-'))].map(
    (node) => injectorAt(node)?.get(ChangeDetectorRef, null) as EmbeddedViewRef<object> | undefined,
  );
  const within = safely(membersOf, []);
  const members = [...new Set(views.map((view) => view?.context))].flatMap(within);
  return {
    // A store that the component has injected counts too.
    resources: [...members, ...members.flatMap(within)].filter(
      safely(isResource, false),
    ) as Resource<unknown>[],
    reactiveForms: members.filter(safely(isReactiveForm, false)) as { valid: boolean }[],
  };
}

/** What a resource has failed with. Angular wraps what is no `Error` in one that speaks to the developer. */
export function errorOf(resource: Resource<unknown>): unknown {
  const error = resource.error();
  const { cause, message = '' } = error ?? {};
  return cause && !(cause instanceof Error) && message.includes(String(cause)) ? cause : error;
}
