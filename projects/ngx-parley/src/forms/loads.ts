import { ChangeDetectorRef, isSignal, type EmbeddedViewRef, type Resource } from '@angular/core';
import { commentsIn, descendants, injectorAt } from 'ngx-parley/private';

const isResource = (value: unknown): value is Resource<unknown> =>
  typeof value === 'object' &&
  ['status', 'isLoading', 'error'].every((member) => isSignal(Object(value)[member])) &&
  typeof Object(value).hasValue === 'function';

const isReactiveForm = (value: unknown): boolean =>
  ['markAllAsTouched', 'updateValueAndValidity', 'getRawValue'].every(
    (method) => typeof Object(value)[method] === 'function',
  );

/** The components that have a block in the body, each as the list of its members. */
function membersBehind(body: HTMLElement): unknown[][] {
  const blocks = descendants(body).flatMap(commentsIn);
  const views = blocks.map(
    (block) => injectorAt(block)?.get(ChangeDetectorRef) as EmbeddedViewRef<object> | undefined,
  );
  return [...new Set(views.map((view) => view?.context ?? {}))].map((component) => Object.values(component));
}

/** The resources that may yet bring a form: those that are loading. */
export const loadsBehind = (body: HTMLElement): Resource<unknown>[] =>
  membersBehind(body)
    .flat()
    .filter(isResource)
    .filter((resource) => resource.status() === 'loading');

/** Whether a load has failed in content that is known to have a form: from the button, or from the form's model. */
export function hasFailedToLoadForm(body: HTMLElement, isButtonForForm: boolean): boolean {
  const hasFailed = (member: unknown): boolean => isResource(member) && member.status() === 'error';
  return membersBehind(body).some(
    (members) => members.some(hasFailed) && (isButtonForForm || members.some(isReactiveForm)),
  );
}
