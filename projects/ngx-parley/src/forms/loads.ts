import { ChangeDetectorRef, isSignal, type EmbeddedViewRef, type Resource } from '@angular/core';
import { commentsIn, descendants, injectorAt } from 'ngx-parley/private';

const isResource = (value: unknown): value is Resource<unknown> =>
  typeof value === 'object' &&
  ['status', 'isLoading', 'error'].every((member) => isSignal(Object(value)[member])) &&
  typeof Object(value).hasValue === 'function';

/** The resources that may yet bring a form: those that are loading, in the components that have a block in the body. */
export function loadsBehind(body: HTMLElement): Resource<unknown>[] {
  const blocks = descendants(body).flatMap(commentsIn);
  const views = blocks.map(
    (block) => injectorAt(block)?.get(ChangeDetectorRef) as EmbeddedViewRef<object> | undefined,
  );
  const components = new Set(views.map((view) => view?.context ?? {}));
  return [...components]
    .flatMap((component) => Object.values(component))
    .filter(isResource)
    .filter((resource) => resource.status() === 'loading');
}
