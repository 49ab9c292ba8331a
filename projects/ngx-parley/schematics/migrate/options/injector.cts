import type * as TS from 'typescript';
import { injectableAround } from '../callers/fields.cjs';
import type { Class, Migration, Open } from '../plan/migration.cjs';
import { classAround, nameOf, propertyOf, stringOf } from '../text/syntax.cjs';
import { ng, ts } from '../workspace/compilers.cjs';
import { classesIn, decoratorOf, itemsOf, metadataOf, selectorOf } from '../workspace/decorators.cjs';
import { isMaterial } from '../workspace/material.cjs';
import { isInRoute, type Modules } from '../workspace/modules.cjs';

/**
 * `MatDialogModule` provides a MatDialog of its own wherever it is imported, so the dialogs of a lazy module or route
 * see that one's providers. DialogService is always the root's. This marks the calls that may notice.
 */
export function findScopedOpens(migration: Migration, modules: Modules): void {
  const { code, opens } = migration;
  const eager = modules.eager();
  const importers = code.classes.filter(
    (type) => decoratorOf(type, 'NgModule', 'Component') && !eager.has(type) && !code.inSpec(type),
  );
  const lazy = [...modules.closureOf(importers)];
  const routeItems = code
    .named('providers')
    .filter((name) => isInRoute(name) && !code.inSpec(name))
    .flatMap((name) => itemsOf(code, propertyOf(name.parent.parent, 'providers')));
  const hasOwnService = lazy.some((type) => isMaterial(type) && nameOf(type) === 'MatDialogModule');
  if (!hasOwnService && !routeItems.some((item) => item.getText().includes('MatDialog'))) return;

  const provided = [
    ...routeItems,
    ...lazy.filter((type) => decoratorOf(type, 'NgModule')).flatMap((type) => providedBy(migration, type)),
  ];
  const lazyDates = lazy.some((type) => nameOf(type)?.endsWith('DateModule'));
  const reach = new Reach(migration);
  for (const open of opens.values()) {
    if (code.inSpec(open.call) || isRootService(classAround(open.call)) || hasViewContainer(open)) continue;
    const files = reach.from(open.components);
    const picksDates =
      lazyDates && open.components.some((type) => reach.picksDates(files) && !importsDates(modules, type));
    // What a package's module provides cannot be seen, so a lazy module's dialog gets its injector wherever it can.
    const isInLazyModule =
      open.components.some((type) => isLazilyDeclared(modules, eager, type)) &&
      !!injectableAround(migration, open.call);
    open.needsInjector =
      open.components.length > 0 &&
      (isInLazyModule || picksDates || provided.some((item) => mayInject(migration, files, item)));
  }
}

function isLazilyDeclared(modules: Modules, eager: Set<Class>, type: Class): boolean {
  return modules
    .scopesOf(type)
    .flatMap((scope) => classAround(scope) ?? [])
    .some((module) => module !== type && !eager.has(module));
}

function providedBy({ code }: Migration, module: Class): TS.Expression[] {
  const configured = itemsOf(code, metadataOf(module, 'imports')).filter(
    (item) => ts.isCallExpression(item) && !item.getText().startsWith('RouterModule.'),
  );
  return [...itemsOf(code, metadataOf(module, 'providers')), ...configured];
}

const importsDates = (modules: Modules, type: Class): boolean =>
  [...modules.closureOf([type])].some((imported) => nameOf(imported)?.endsWith('DateModule'));

const hasViewContainer = ({ call }: Open): boolean => !!propertyOf(call.arguments[1], 'viewContainerRef');

function isRootService(type: Class | undefined): boolean {
  if (!type) return false;
  return (
    stringOf(metadataOf(type, 'providedIn')) === 'root' ||
    (!!decoratorOf(type, 'Service') && !metadataOf(type, 'autoProvided'))
  );
}

/** A package's token may be injected by any of its widgets. The workspace's own is injected only where it is imported. */
function mayInject({ code }: Migration, files: Set<TS.SourceFile>, provider: TS.Expression): boolean {
  const token = propertyOf(provider, 'provide') ?? provider;
  const declaration = ts.isCallExpression(token) ? undefined : code.declarationOf(token);
  const name = nameOf(declaration) ?? '';
  if (declaration && code.isOwn(declaration)) return files.has(declaration.getSourceFile());
  if (name.startsWith('MatDialog') || name.startsWith('MAT_DIALOG')) return false;
  return !name.endsWith('Pipe') || [...files].some(({ text }) => text.includes(name));
}

/** Finds the files whose code may run inside a dialog. It errs on the side of more. */
class Reach {
  readonly #migration: Migration;
  readonly #declared: { file: TS.SourceFile; words: string[] }[];
  readonly #next = new Map<TS.SourceFile, TS.SourceFile[]>();
  readonly #markup = new Map<TS.SourceFile, string>();

  constructor(migration: Migration) {
    const { code, templates } = migration;
    this.#migration = migration;
    this.#declared = code.classes
      .flatMap((module) =>
        classesIn(code, metadataOf(module, 'declarations')).concat(
          classesIn(code, metadataOf(module, 'exports')),
        ),
      )
      .map((type) => ({ file: type.getSourceFile(), words: wordsFor(type) }));
    for (const [type, { text }] of templates.all) {
      this.#markup.set(type.getSourceFile(), (this.#markup.get(type.getSourceFile()) ?? '') + text);
    }
  }

  from(types: Class[]): Set<TS.SourceFile> {
    const files = new Set(types.map((type) => type.getSourceFile()));
    for (const file of files) for (const next of this.#after(file)) files.add(next);
    return files;
  }

  picksDates(files: Set<TS.SourceFile>): boolean {
    return [...files].some((file) =>
      ['picker', 'mat-calendar'].some((word) => this.#markup.get(file)?.includes(word)),
    );
  }

  #after(file: TS.SourceFile): TS.SourceFile[] {
    let next = this.#next.get(file);
    if (next) return next;
    const markup = this.#markup.get(file);
    const shown = markup
      ? this.#declared.filter(({ words }) => words.some((word) => markup.includes(word)))
      : [];
    const imported = this.#migration.code.importsOf(file).filter(({ text }) => !text.includes('@NgModule'));
    next = [...imported, ...shown.map((declared) => declared.file)];
    this.#next.set(file, next);
    return next;
  }
}

function wordsFor(type: Class): string[] {
  const pipe = decoratorOf(type, 'Pipe') && stringOf(metadataOf(type, 'name'));
  const selectors = ng.CssSelector.parse(selectorOf(type) ?? '');
  return (
    pipe ? [pipe] : selectors.map(({ element, attrs }) => attrs[0] ?? (element && `<${element}`) ?? '')
  ).filter(Boolean);
}
