import type * as TS from 'typescript';
import { callOf, findAll, nameOf, propertyOf } from '../text/syntax.cjs';
import { wholeUse, type Code } from './code.cjs';
import { ts } from './compilers.cjs';
import { classesIn, classOf, decoratorOf, itemsOf, metadataOf } from './decorators.cjs';
import { isMaterial } from './material.cjs';

type Class = TS.ClassLikeDeclaration;

/** Who declares and imports what. */
export class Modules {
  readonly #code: Code;
  readonly #declarers = new Map<Class, TS.ObjectLiteralExpression[]>();

  constructor(code: Code) {
    this.#code = code;
    for (const { parent } of code.named('declarations')) {
      const metadata = parent.parent;
      if (!ts.isObjectLiteralExpression(metadata)) continue;
      for (const type of classesIn(code, propertyOf(metadata, 'declarations'))) {
        this.#declarers.set(type, [...(this.#declarers.get(type) ?? []), metadata]);
      }
    }
  }

  /** The metadata whose `imports` a component's template sees: its own, or its module's and its testing modules'. */
  scopesOf(type: Class): TS.ObjectLiteralExpression[] {
    const own = decoratorOf(type, 'Component')?.arguments[0];
    return this.#declarers.get(type) ?? (own && ts.isObjectLiteralExpression(own) ? [own] : []);
  }

  /** Whether a list of imports brings one of Material's directives. Undefined if it has an item that cannot be read. */
  offers(list: TS.Expression | undefined, directive: string, seen = new Set<Class>()): boolean | undefined {
    const answers = itemsOf(this.#code, list).map((item) => {
      const type = classOf(this.#code, item);
      if (!type) return undefined;
      if (isMaterial(type)) return [directive, 'MatDialogModule'].includes(nameOf(type) ?? '');
      if (!this.#code.isOwn(type)) return type.getText().includes('MatDialogModule');
      return !seen.has(type) && this.offers(metadataOf(type, 'exports'), directive, seen.add(type));
    });
    return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
  }

  /** The given modules and components, and all that they import or export. */
  closureOf(types: Class[]): Set<Class> {
    const closure = new Set(types);
    for (const type of closure) {
      for (const key of ['imports', 'exports']) {
        for (const next of classesIn(this.#code, metadataOf(type, key))) closure.add(next);
      }
    }
    return closure;
  }

  /** The modules whose providers are in the root injector. */
  eager(): Set<Class> {
    const code = this.#code;
    const calls = ['bootstrapModule', 'importProvidersFrom']
      .flatMap((name) => code.named(name).map(wholeUse))
      .flatMap((name) => callOf(name) ?? [])
      .filter((call) => !code.inSpec(call) && !isInRoute(call));
    const booted = code.classes.filter((type) => metadataOf(type, 'bootstrap'));
    return this.closureOf([
      ...booted,
      ...calls.flatMap((call) => call.arguments.flatMap((arg) => classesIn(code, arg))),
    ]);
  }

  /** Whether a class names one of Material's dialog exports in its own declaration file. */
  static isBuiltOnMaterial(type: Class): boolean {
    return findAll(type, ts.isIdentifier).some(({ text }) => text.startsWith('MatDialog'));
  }
}

export const isInRoute = (node: TS.Node): boolean =>
  !!ts.findAncestor(node, (outer) => !!(propertyOf(outer, 'path') ?? propertyOf(outer, 'matcher')));
