// Every use of a private part of Angular or the CDK. Each has a test that fails by name when a new major changes it.
import type { Location } from '@angular/common';
import { ɵgetHostElement, ɵViewRef, type TemplateRef, type ViewRef } from '@angular/core';

/** The view that declares a template. Every caller can do without it. */
export function declaringView(template: TemplateRef<unknown>): ViewRef | undefined {
  const { _declarationLView } = template as unknown as {
    _declarationLView?: ConstructorParameters<typeof ɵViewRef>[0];
  };
  return _declarationLView && new ɵViewRef(_declarationLView);
}

/** The host element of a component, which is what `#name` on `<button matButton>` gives. */
export function hostElementOf(component: object): Element | undefined {
  try {
    return ɵgetHostElement(component);
  } catch {
    return undefined;
  }
}

/** Whether the router wrote the current entry of the history. */
export function routerWroteEntry(location: Location): boolean {
  return !!(location.getState() as { navigationId?: number } | null)?.navigationId;
}

/** Has the router count the current entry as a new one. It numbers them in order to undo a refused Back. */
export function countHistoryEntry(): void {
  const page: unknown = history.state?.ɵrouterPageId;
  if (typeof page === 'number') history.replaceState({ ...history.state, ɵrouterPageId: page + 1 }, '');
}

/** Changes the options of a navigation that is under way. The router reads them only as it needs them. */
export function amendNavigation<E extends object>(
  navigation: { extras: E } | null,
  extras: Partial<E>,
): void {
  if (navigation) Object.assign(navigation.extras, extras);
}
