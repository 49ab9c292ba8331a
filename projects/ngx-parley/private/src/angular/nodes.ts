// What Angular's public API tells about a node.
import { getDebugNode, Injector, type DebugNode, type Type } from '@angular/core';
import { misleadingForm } from '../dom/tree';

/** Angular walks up from an element, which would never end in a misleading form. */
export const debugNodeOf = (node: Node): DebugNode | null =>
  node instanceof Element && misleadingForm(node) ? null : getDebugNode(node);

/** The injector at a node. There is none if this copy of Angular did not render it, or has since destroyed it. */
export function injectorAt(node: Node): Injector | undefined {
  const injector = debugNodeOf(node)?.injector;
  return injector === Injector.NULL ? undefined : injector;
}

/** Whether a class has all these methods or accessors. That tells one of Angular's without importing it. */
export const hasMembers = (type: unknown, members: readonly string[]): boolean =>
  typeof type === 'function' && members.every((member) => member in Object(type.prototype));

/** The directives on a node whose classes are wanted. Asking for any other token might make one of the app's services. */
export function directivesOn(node: Node, isWanted: (type: Type<unknown>) => boolean): object[] {
  const debugNode = debugNodeOf(node);
  const found: object[] = [];
  for (const type of debugNode?.providerTokens ?? []) {
    if (typeof type !== 'function' || !isWanted(type)) continue;
    const instance: object | null | undefined = debugNode?.injector.get(type, null, { self: true });
    if (instance && instance instanceof type && !found.includes(instance)) found.push(instance);
  }
  return found;
}
