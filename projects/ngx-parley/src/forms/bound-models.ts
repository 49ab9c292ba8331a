import type { EnvironmentInjector } from '@angular/core';
import { commentsIn, directivesAt, withFiniteWalk } from 'ngx-parley/private';
import { controlModels, isControlDirective } from './control-models';
import { formFieldModels, formRootModels, isFormField } from './field-models';
import type { FormModel } from './form-model';

const isWanted = (type: unknown): boolean => isControlDirective(type) || isFormField(type);

/** A node keeps its directives for life, and asking Angular for them is most of the cost of a check. */
const known = new WeakMap<Node, object[]>();

/** The models that are bound on some elements, in their order. The first element holds the others. */
export function boundModels(app: EnvironmentInjector, elements: HTMLElement[]): FormModel[] {
  const models: FormModel[] = [];
  const addFrom = (node: Node, element: HTMLElement): void => {
    const directives = known.get(node) ?? directivesAt(node, isWanted);
    if (directives.length) known.set(node, directives);
    for (const directive of directives) {
      const modelsOf = isFormField(directive.constructor) ? formFieldModels : controlModels;
      models.push(...modelsOf(app, directive, element));
    }
  };
  const forms = elements.filter((element) => element instanceof HTMLFormElement);

  withFiniteWalk([elements[0], ...forms], () => {
    for (const element of elements) {
      addFrom(element, element);
      for (const comment of commentsIn(element)) addFrom(comment, element);
      if (element instanceof HTMLFormElement) models.push(...formRootModels(app, element));
    }
  });
  return models;
}
