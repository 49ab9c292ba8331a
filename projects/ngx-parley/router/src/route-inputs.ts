import { computed, reflectComponentType, type Type } from '@angular/core';
import type { ActivatedRouteSnapshot } from '@angular/router';

/** As the router's own binding does, this gives even a required input `undefined`. */
const NO_VALUE = computed(() => undefined);

/** Returns a way to get the inputs that a route's path and data set, as the route changes. */
export function routeInputs(component: Type<unknown>): (route: ActivatedRouteSnapshot) => object {
  // An input that the route never had keeps its default, and one that it no longer has is cleared.
  const given = new Set<string>();
  return ({ pathFromRoot, data }) => {
    const values: Record<string, unknown> = {
      ...Object.fromEntries(pathFromRoot.flatMap(pathParams)),
      ...data,
    };
    for (const name in values) given.add(name);
    const inputs: Record<string, unknown> = {};
    for (const { propName, templateName } of reflectComponentType(component)?.inputs ?? []) {
      const value = values[templateName];
      if (given.has(templateName)) inputs[propName] = value === undefined ? NO_VALUE : value;
    }
    return inputs;
  };
}

/** The parameters that a route's path names. Anyone can add matrix parameters to a link, as they can a query. */
function pathParams({ params, routeConfig, pathFromRoot }: ActivatedRouteSnapshot): [string, unknown][] {
  const matrix = pathFromRoot.flatMap(({ url }) => url).flatMap(({ parameters }) => Object.keys(parameters));
  const named = routeConfig?.path?.split('/') ?? [];
  return Object.entries(params).filter(([name]) => named.includes(`:${name}`) || !matrix.includes(name));
}
