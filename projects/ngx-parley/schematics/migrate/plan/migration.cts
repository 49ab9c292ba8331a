import type * as TS from 'typescript';
import { placeOf, type Place } from '../text/edits.cjs';
import { Imports } from '../text/imports.cjs';
import { classAround } from '../text/syntax.cjs';
import { ts } from '../workspace/compilers.cjs';
import { decoratorOf } from '../workspace/decorators.cjs';
import { Code } from '../workspace/code.cjs';
import type { Compiler } from '../workspace/compiler.cjs';
import type { Files } from '../workspace/files.cjs';
import { findMentions } from '../workspace/material.cjs';
import { lineageOfTag, Templates, type Tag } from '../workspace/templates.cjs';
import { Plan, type Finding, type Reason, type Unit } from './plan.cjs';

export type Class = TS.ClassLikeDeclaration;

/** One `MatDialog.open()` call. The call is its unit. */
export interface Open {
  call: TS.CallExpression;
  /** The expression that gives the service. */
  receiver: TS.Expression;
  /** The components that it may open. */
  components: Class[];
  /** What is set on the component right after the call, as entries of `inputs`. */
  inputs: string[];
  /** Whether it has to be given the caller's injector. */
  needsInjector: boolean;
}

/** What the rules know about a workspace, and what they have decided. */
export class Migration {
  readonly code: Code;
  readonly templates: Templates;
  readonly plan: Plan;
  readonly imports = new Imports();
  /** The places that name one of Material's exports. */
  readonly mentions: Map<TS.Node, string>;
  /** The nodes that a rule has dealt with. A mention or a use of a dialog's class that is not here is left. */
  readonly handled = new Set<TS.Node>();
  readonly opens = new Map<TS.Node, Open>();
  /** The `<ng-template>`s that are opened, each with a call that does so. */
  readonly openedTemplates = new Map<Tag, Unit>();
  /** The calls that may open any `<ng-template>`. */
  readonly blindOpens: Unit[] = [];
  /** The classes that work only inside a Material dialog, each with the first sign of it. */
  readonly contents = new Map<Class, Place>();
  /** The variables, members and `inject()` calls that give the service. */
  readonly services = new Set<Unit>();
  /** Those of them whose `openDialogs` is read. */
  readonly listReaders = new Set<Unit>();
  /** The uses of a ref that become `update()` or `element`, which a mock would not have, each with its unit. */
  readonly updates = new Map<TS.Node, Unit>();
  /** Things to look at, which hold nothing back. */
  readonly notes: Finding[] = [];
  /** New files, each made only if another imports it. */
  readonly generated = new Map<string, string>();

  constructor(
    readonly files: Files,
    readonly compiler: Compiler,
  ) {
    this.code = new Code(files, compiler);
    this.templates = new Templates(files, this.code);
    this.plan = new Plan(files);
    this.mentions = findMentions(this.code);
  }

  mentionsOf(...names: string[]): TS.Node[] {
    return [...this.mentions].filter(([, name]) => names.includes(name)).map(([node]) => node);
  }

  addContent(type: Class, sign: TS.Node | Place): void {
    if (!this.contents.has(type)) this.contents.set(type, placeOf(sign));
  }

  /** The unit that an element of a component's template moves with. */
  unitAt(type: Class, tag: Tag | undefined): Unit {
    return (
      lineageOfTag(tag)
        .map((outer) => this.openedTemplates.get(outer))
        .find(Boolean) ?? type
    );
  }

  /** Keeps every dialog on MatDialog, for something that has to see them all. */
  leaveAll(where: TS.Node, reason: Reason): void {
    this.plan.leave(where, where, reason);
    for (const call of this.opens.keys()) this.plan.needs(call, where);
  }

  /** Keeps every dialog on MatDialog if `unit` stays, and then gives the reason at `where`. */
  allOrNone(where: TS.Node, unit: Unit, reason: Reason): void {
    this.plan.leaveIf(where, unit, reason);
    for (const call of this.opens.keys()) this.plan.needs(call, where);
  }

  /** Leaves a node, with the class that it is in, or else the classes that use the function or constant that it is in. With `spreads`, what shows those classes stays too. */
  leaveWithUsers(where: TS.Node, reason: Reason, spreads = true): void {
    this.plan.leave(where, where, reason);
    const places = new Set([where]);
    for (const place of places) {
      const type = classAround(place);
      const outer = ts.findAncestor(place, (node) => ts.isSourceFile(node.parent ?? node));
      if (type && !decoratorOf(type, 'NgModule')) {
        this.plan.needs(type, where);
        if (spreads) this.addContent(type, place);
      } else if (outer && !type) {
        const declarations = ts.isVariableStatement(outer) ? outer.declarationList.declarations : [outer];
        for (const use of declarations.flatMap((one) => this.code.usesOf(one)))
          if (!this.code.inSpec(use)) places.add(use);
      }
    }
  }

  note(where: TS.Node | Place, reason: Reason): void {
    this.notes.push({ ...placeOf(where), reason });
  }

  get anyMoves(): boolean {
    return [...this.opens.keys()].some((call) => this.plan.moves(call));
  }

  get allMove(): boolean {
    return [...this.opens.keys(), ...this.contents.keys()].every((unit) => this.plan.moves(unit));
  }
}
