import type * as TS from 'typescript';
import type { Class, Migration, Open } from '../plan/migration.cjs';
import { callOf, choicesOf, classAround, isNullish, nameOf, stringOf } from '../text/syntax.cjs';
import { ts } from '../workspace/compilers.cjs';
import { decoratorOf } from '../workspace/decorators.cjs';
import { findAccesses, isMaterial } from '../workspace/material.cjs';
import { attributeOf, type Tag, type Template } from '../workspace/templates.cjs';

/** Finds each `open()` call, and ties it to what it shows. */
export function findOpens(migration: Migration): void {
  const { code, plan } = migration;
  for (const access of findAccesses(code, 'MatDialog', 'open')) {
    const call = callOf(access);
    if (!call?.arguments.length || access.expression.kind === ts.SyntaxKind.SuperKeyword) continue;
    const open: Open = {
      call,
      receiver: access.expression,
      components: [],
      inputs: [],
      needsInjector: false,
    };
    migration.opens.set(call, open);
    if (call.arguments.some(ts.isSpreadElement) || !resolve(migration, open, call.arguments[0], new Set())) {
      plan.leave(call, call.arguments[0], [
        'What this opens is not a component or template of the workspace that can be named here.',
        'Pass the class itself and run again, or convert the call by hand.',
      ]);
      const content = code.checker.getTypeAtLocation(call.arguments[0]);
      if (code.checker.typeToString(content).includes('TemplateRef')) migration.blindOpens.push(call);
    }
    for (const type of open.components) plan.tie(call, type);
  }
}

/** Follows an expression back to the classes and templates that it may be. Returns whether it found them all. */
function resolve(migration: Migration, open: Open, expression: TS.Expression, seen: Set<TS.Node>): boolean {
  const { code } = migration;
  const resolveChoice = (value: TS.Expression): boolean => {
    if (isNullish(value)) return true;
    const declaration = code.declarationOf(ts.isCallExpression(value) ? value.expression : value);
    const type = classValueOf(migration, value, declaration);
    if (type) {
      migration.handled.add(value);
      if (code.isOwn(type) && !open.components.includes(type)) open.components.push(type);
      return code.isOwn(type);
    }
    if (!declaration || !code.isOwn(declaration)) return false;
    const queried = queryOf(declaration);
    if (queried) return openTemplate(migration, open, classAround(declaration), queried);
    if (seen.has(declaration)) return true;
    seen.add(declaration);
    if (ts.isCallExpression(value) !== ts.isFunctionLike(declaration)) return false;
    return resolveHolder(migration, open, declaration, seen);
  };
  return choicesOf(expression).map(resolveChoice).every(Boolean);
}

function classValueOf({ code }: Migration, value: TS.Expression, declaration?: TS.Node): Class | undefined {
  if (ts.isCallExpression(value)) return undefined;
  // `const { Editor } = await import('./editor')` is known by its type.
  const known =
    declaration && ts.isBindingElement(declaration)
      ? code.checker.getTypeAtLocation(value).symbol?.valueDeclaration
      : declaration;
  return known && ts.isClassLike(known) && !isMaterial(known) ? known : undefined;
}

function resolveHolder(migration: Migration, open: Open, holder: TS.Node, seen: Set<TS.Node>): boolean {
  const { code, templates } = migration;
  if (ts.isPropertySignature(holder) || decoratorOf(holder, 'Input', 'Inject')) return false;
  const sources = code.sourcesOf(holder)?.filter((source) => !code.inSpec(source) || code.inSpec(open.call));
  if (!sources) return false;

  const results = sources.map((source) => resolve(migration, open, source, seen));
  const type = classAround(holder);
  if (type && ts.isParameter(holder) && ts.isMethodDeclaration(holder.parent)) {
    const position = holder.parent.parameters.indexOf(holder);
    for (const { args } of templates.readsOf(type, nameOf(holder.parent) ?? '')) {
      results.push(openTemplate(migration, open, type, args?.[position] ?? ''));
    }
  }
  // A class that is also put to another use may be opened there, by MatDialog.
  const isLocal = ts.isParameter(holder) || ts.isVariableDeclaration(holder);
  const isReadByTemplate = !isLocal && type && templates.readsOf(type, nameOf(holder) ?? '').length;
  return results.length > 0 && results.every(Boolean) && !isReadByTemplate;
}

/** The name that a `@ViewChild()` or `viewChild()` looks for. */
function queryOf(declaration: TS.Node): string | undefined {
  const { initializer } = declaration as TS.PropertyDeclaration;
  const isSignalQuery =
    initializer &&
    ts.isCallExpression(initializer) &&
    initializer.expression.getText().startsWith('viewChild');
  return stringOf((isSignalQuery ? initializer : decoratorOf(declaration, 'ViewChild'))?.arguments[0]);
}

function openTemplate(migration: Migration, { call }: Open, owner: Class | undefined, name: string): boolean {
  const { plan, openedTemplates } = migration;
  const template = owner && migration.templates.all.get(owner);
  const tags =
    template?.tags.filter((tag) => tag.element.name === 'ng-template' && attributeOf(tag, `#${name}`)) ?? [];
  for (const tag of tags) {
    const first = openedTemplates.get(tag);
    if (first) plan.tie(first, call);
    else convertContext(migration, call, template!, tag);
    openedTemplates.set(tag, first ?? call);
  }
  return tags.length > 0;
}

/** Material gives a template its data as `$implicit` and its ref as `dialogRef`. We give `data`, and the ref as `$implicit`. */
function convertContext({ plan }: Migration, call: TS.Node, template: Template, { element }: Tag): void {
  const { start, end } = element.sourceSpan;
  const reads = template.reads.filter(
    (read) => read.isOwn && read.start >= start.offset && read.start < end.offset,
  );
  const reference = element.attrs.find(({ name }) => name.startsWith('#'))?.name.slice(1);
  if (
    template.tags.some(({ element: { attrs } }) =>
      attrs.some(
        ({ name, value }) => name.includes('ngTemplateOutlet') && value.split(';')[0].trim() === reference,
      ),
    )
  ) {
    plan.leave(call, { path: template.path, start: start.offset }, [
      'The template is also shown outside a dialog.',
      'Give the dialog a template of its own, and run again.',
    ]);
  }

  for (const { name, value, sourceSpan } of element.attrs.filter((attribute) =>
    attribute.name.startsWith('let-'),
  )) {
    const rewrite = (text: string): void =>
      plan.edit(call, template.edit(sourceSpan.start.offset, sourceSpan.end.offset, text));
    const misuse = reads.find((read) => `let-${read.name}` === name && read.member !== 'close');
    if (!value || value === '$implicit') rewrite(`${name}="data"`);
    else if (value === 'dialogRef' && !misuse) rewrite(name);
    else {
      const place = misuse ?? { path: template.path, start: sourceSpan.start.offset };
      plan.leave(call, place, [
        "The template uses more of Material's context than its data and `close()`.",
        'Convert this dialog by hand.',
      ]);
    }
  }
}
