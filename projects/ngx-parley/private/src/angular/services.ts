import { isSignal, type EnvironmentInjector } from '@angular/core';
import { checked, insist } from './checked';
import { hasMembers } from './nodes';

const ROUTER = [
  'initialNavigation',
  'setUpLocationChangeListener',
  'resetConfig',
  'navigateByUrl',
  'routerState',
];
const STYLES_HOST = ['addStyles', 'removeStyles', 'addHost', 'removeHost'];

/** A root service that the app has already made, told by the members of its class. */
function findService<T>(app: EnvironmentInjector, members: readonly string[]): T | undefined {
  const records: unknown = Reflect.get(app, 'records');
  insist(records instanceof Map);
  for (const record of records.values()) {
    insist(!record || 'value' in record);
    // Through the prototype, so that none of the app's getters runs.
    const type = Object.getPrototypeOf(Object(record?.value))?.constructor;
    if (hasMembers(type, members)) return record.value;
  }
  return undefined;
}

interface RouterState {
  readonly url: string;
  readonly currentNavigation: () => unknown;
  readonly lastSuccessfulNavigation: () => unknown;
}

/** Buys: the app's first navigation, and one that a guard refuses, close no dialog, with no import of the router. */
export function findRouter(app: EnvironmentInjector): RouterState | undefined {
  return checked(app, 'find the router', undefined, () => {
    const router = findService<RouterState>(app, ROUTER);
    // A test's mock may have the class, and none of its state.
    return isSignal(router?.currentNavigation) ? router : undefined;
  });
}

/** Buys: a dialog has its styles in a shadow root that Angular did not make. */
export function shareStyles(app: EnvironmentInjector, root: Node): void {
  if (!(root instanceof ShadowRoot)) return;
  checked(app, 'put styles into a shadow root', undefined, () => {
    const styles = findService<{ hosts: unknown; addHost(host: Node): void }>(app, STYLES_HOST);
    insist(styles?.hosts instanceof Set);
    if (!styles.hosts.has(root)) styles.addHost(root);
  });
}
