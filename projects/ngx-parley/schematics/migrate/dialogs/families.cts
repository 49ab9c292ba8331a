import type * as TS from 'typescript';
import { injectionOf, providerOf } from '../callers/tokens.cjs';
import type { Class, Migration } from '../plan/migration.cjs';
import { unreadable, type Unit } from '../plan/plan.cjs';
import { classAround, isWrapper, nameOf, pathOf, valueOf } from '../text/syntax.cjs';
import { ts } from '../workspace/compilers.cjs';
import { decoratorOf, selectorOf } from '../workspace/decorators.cjs';
import { isInRoute, Modules } from '../workspace/modules.cjs';
import { lineageOfTag } from '../workspace/templates.cjs';
import type { Part } from './parts.cjs';

const LISTS = ['declarations', 'imports', 'exports', 'entryComponents', 'bootstrap', 'useExisting'];
const QUERIES = [
  'ViewChild',
  'ViewChildren',
  'ContentChild',
  'ContentChildren',
  'viewChild',
  'viewChildren',
  'contentChild',
  'contentChildren',
  'required',
  'bootstrapApplication',
  'Inject',
];
const OUTLETS = ['ngComponentOutlet', 'cdkPortalOutlet', 'router-outlet', 'createComponent'];

/** Ties each class that needs its dialog to its subclasses, to the components that show it, and so to the calls. */
export class Families {
  readonly #migration: Migration;
  readonly #kin = new Map<Unit, Set<Unit>>();
  /** The uses from which a class may end up in any dialog. */
  readonly #strays: TS.Node[] = [];
  /** The classes that some template or route shows. */
  readonly #shown = new Set<Class>();

  constructor(migration: Migration) {
    this.#migration = migration;
  }

  tie(parts: Part[]): void {
    const { code, contents, opens } = this.#migration;
    const direct = new Set(contents.keys());
    // The map grows as it is read.
    for (const [type, sign] of contents) {
      for (const subclass of code.subclassesOf(type)) {
        this.#join(type, subclass);
        this.#migration.addContent(subclass, sign);
      }
      this.#tieHosts(type);
      for (const use of code.usesOf(type)) this.#judgeUse(type, use, direct.has(type));
    }

    const opened = [...opens.values()].flatMap(({ components }) => components);
    for (const type of new Set([...opened, ...contents.keys()])) this.#checkSources(type);
    this.#leaveUnopened([...opened, ...opens.keys()]);
    this.#leaveOutlets(opened, parts);
    this.#keepFallbacks(direct);
  }

  #join(one: Unit, other: Unit): void {
    this.#migration.plan.tie(one, other);
    for (const [from, to] of [
      [one, other],
      [other, one],
    ])
      this.#kin.set(from, (this.#kin.get(from) ?? new Set<Unit>()).add(to));
  }

  #tieHosts(type: Class): void {
    const migration = this.#migration;
    const selector = selectorOf(type);
    for (const { host, tag } of selector ? migration.templates.placesOf(selector) : []) {
      const unit = migration.unitAt(host, tag);
      if (migration.code.inSpec(host) && !migration.code.inSpec(type)) continue;
      this.#join(type, unit);
      this.#shown.add(type);
      if (unit === host) migration.addContent(host, migration.templates.all.get(host)!.place);
    }
  }

  #judgeUse(type: Class, use: TS.Node, isDirect: boolean): void {
    const migration = this.#migration;
    if (migration.handled.has(use) || migration.code.inSpec(use) || this.#isHarmless(use, new Set())) return;
    const user = classAround(use);
    const list = nameOf(
      ts.findAncestor(
        use,
        (node) => !!valueOf(node) && !['directive', 'useClass', 'provide'].includes(nameOf(node) ?? ''),
      ),
    );
    const isPartOfUser =
      ['providers', 'viewProviders', 'hostDirectives'].includes(list ?? '') &&
      ts.findAncestor(use, ts.isDecorator);

    if (user && isPartOfUser && decoratorOf(user, 'Component', 'Directive')) {
      this.#join(type, user);
      migration.addContent(user, use);
    } else if (isInRoute(use) && ['component', 'loadComponent'].includes(list ?? '')) {
      this.#shown.add(type);
      if (isDirect) this.#strays.push(use);
      if (isDirect) migration.plan.needs(use, type);
    } else {
      migration.leaveWithUsers(
        use,
        [
          `${nameOf(type)} is handed to code that may show it in a MatDialog.`,
          'Pass it straight to `open()` and run again, or convert this by hand.',
        ],
        false,
      );
      migration.plan.needs(type, use);
      this.#strays.push(use);
    }
  }

  #isHarmless(use: TS.Node, seen: Set<TS.Node>): boolean {
    const { code } = this.#migration;
    const { parent } = use;
    if (ts.isTypeNode(parent) || ts.isQualifiedName(parent) || ts.findAncestor(use, ts.isHeritageClause))
      return true;
    if (
      ts.isPropertyAccessExpression(parent) ||
      (ts.isBindingElement(parent) && ts.findAncestor(parent, ts.isBlock))
    )
      return true;
    if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword)
      return true;
    if (ts.isArrayLiteralExpression(parent) || ts.isSpreadElement(parent) || isWrapper(parent))
      return this.#isHarmless(parent, seen);
    if (
      ts.isArrowFunction(parent) &&
      ts.isCallExpression(parent.parent) &&
      nameOf(parent.parent.expression) === 'forwardRef'
    )
      return this.#isHarmless(parent.parent, seen);
    if (ts.isCallExpression(parent))
      return !!injectionOf(use) || QUERIES.includes(nameOf(parent.expression) ?? '');
    if (ts.isVariableDeclaration(parent) && ts.isArrayLiteralExpression(use)) {
      return (
        seen.has(parent) || code.usesOf(parent).every((next) => this.#isHarmless(next, seen.add(parent)))
      );
    }
    return !!valueOf(parent) && LISTS.includes(nameOf(parent) ?? '');
  }

  /** A dialog moves only if all its code can be read. */
  #checkSources(type: Class): void {
    const { code, files, plan, templates } = this.#migration;
    const template = templates.all.get(type);
    const paths = [
      ...code.lineageOf(type).map(pathOf),
      ...(template?.tags ? [template.path] : []),
      ...code.usesOf(type).map(pathOf),
    ];
    for (const path of new Set(paths)) {
      const fault = files.unreadable.get(path);
      if (fault) plan.leave(type, { path, start: fault.position }, unreadable(fault.reason));
    }
    if (code.lineageOf(type).some((base) => !code.isOwn(base) && Modules.isBuiltOnMaterial(base))) {
      plan.leave(type, type.name, [
        "It extends a package's class that is built on MatDialog.",
        'Leave it until that package has moved.',
      ]);
    }
  }

  #leaveUnopened(opened: Unit[]): void {
    const { contents, plan } = this.#migration;
    const reached = new Set(opened);
    for (const unit of reached) for (const next of this.#kin.get(unit) ?? []) reached.add(next);
    for (const [type, sign] of contents) {
      if (reached.has(type) || this.#strays.some((use) => this.#migration.code.declarationOf(use) === type))
        continue;
      plan.leave(type, sign, [
        "It uses Material's dialog, and no `open()` call in the workspace is known to show it.",
        'Delete it if it is unused, or convert it by hand with what opens it.',
      ]);
    }
  }

  /** A dialog that shows whatever it is given may be given something that stays. */
  #leaveOutlets(opened: Class[], parts: Part[]): void {
    const { plan, templates, contents, blindOpens } = this.#migration;
    const inTemplates = parts.filter(
      ({ type, unit, tag }) =>
        unit === type &&
        lineageOfTag(tag).some(
          ({ element }) =>
            element.name === 'ng-template' && element.attrs.some(({ name }) => name.startsWith('#')),
        ),
    );
    const lent = inTemplates.filter(({ type }) => !opened.includes(type));
    for (const call of blindOpens) for (const { type } of inTemplates) plan.needs(type, call);
    for (const type of new Set([...opened, ...contents.keys()])) {
      const text = type.getText() + (templates.all.get(type)?.text ?? '');
      if (OUTLETS.some((word) => text.includes(word))) for (const use of this.#strays) plan.needs(type, use);
      if (text.includes('ngTemplateOutlet')) for (const part of lent) plan.tie(type, part.type);
    }
  }

  /** An app may provide a stand-in ref or data, for a dialog's component that is also shown on a page. */
  #keepFallbacks(direct: Set<Class>): void {
    const migration = this.#migration;
    for (const mention of migration.mentionsOf('MatDialogRef', 'MAT_DIALOG_DATA')) {
      if (!isFallbackProvider(mention) || migration.code.inSpec(mention)) continue;
      migration.plan.leave(mention, mention, [
        'This provides a stand-in for components that are shown outside a dialog.',
        'Inject the ref and the data as optional, remove this, and run again.',
      ]);
      for (const type of direct) if (this.#shown.has(type)) migration.plan.needs(type, mention);
    }
  }
}

export function isFallbackProvider(mention: TS.Node): boolean {
  const type = classAround(mention);
  return (
    !!providerOf(mention) &&
    (type ? !!decoratorOf(type, 'NgModule') : !ts.findAncestor(mention, ts.isFunctionLike))
  );
}
