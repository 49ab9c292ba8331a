import { posix } from 'node:path';
import type * as TS from 'typescript';
import {
  assignmentTo,
  callOf,
  classAround,
  nameOf,
  pathOf,
  returnsOf,
  stringOf,
  walk,
} from '../text/syntax.cjs';
import type { Compiler } from './compiler.cjs';
import { ts } from './compilers.cjs';
import type { Files } from './files.cjs';

const SPEC_ENDINGS = ['spec', 'test', 'stories', 'cy', 'mock', 'mocks', 'stub'];

/** The workspace's TypeScript, and what refers to what in it. */
export class Code {
  readonly program: TS.Program;
  readonly checker: TS.TypeChecker;
  readonly sources: TS.SourceFile[];
  readonly classes: TS.ClassLikeDeclaration[] = [];
  readonly importSpecifiers: TS.ImportSpecifier[] = [];
  readonly strings: TS.LiteralLikeNode[] = [];

  readonly #files: Files;
  readonly #byName = new Map<string, TS.Node[]>();
  readonly #defaultImports = new Set<string>();
  readonly #uses = new Map<TS.Node, TS.Node[]>();
  readonly #declarations = new Map<TS.Node, TS.Declaration | undefined>();
  readonly #imports = new Map<TS.SourceFile, TS.SourceFile[]>();
  readonly #specs = new Set<TS.SourceFile>();

  constructor(files: Files, compiler: Compiler) {
    const paths = files.withExtension('.ts');
    this.#files = files;
    // Strict whatever the workspace says, so that a type tells whether a value may be missing.
    this.program = compiler.program(paths, { strict: true, types: [] });
    this.checker = this.program.getTypeChecker();
    this.sources = paths.flatMap((path) => this.program.getSourceFile(path) ?? []);
    for (const file of this.sources) this.#index(file);
  }

  isOwn(node: TS.Node): boolean {
    return this.#files.paths.has(pathOf(node));
  }

  /** Whether a node is in a test, a story or a helper of theirs. */
  inSpec(node: TS.Node): boolean {
    return this.#specs.has(node.getSourceFile());
  }

  /** Every identifier, and every string used as a key, with this text. */
  named(name: string): TS.Node[] {
    return this.#byName.get(name) ?? [];
  }

  declarationOf(node: TS.Node): TS.Declaration | undefined {
    if (!this.#declarations.has(node)) {
      let symbol = this.#symbolOf(node);
      if (symbol && symbol.flags & ts.SymbolFlags.Alias) symbol = this.checker.getAliasedSymbol(symbol);
      this.#declarations.set(node, symbol?.valueDeclaration ?? symbol?.declarations?.[0]);
    }
    return this.#declarations.get(node);
  }

  /** Where a declaration is used, imports and exports aside. For a member that is the whole `a.b`. */
  usesOf(declaration: TS.Node): TS.Node[] {
    let uses = this.#uses.get(declaration);
    if (uses) return uses;
    const ownName = (declaration as TS.NamedDeclaration).name;
    const isLocal = ts.isVariableDeclaration(declaration) && !!ts.findAncestor(declaration, ts.isBlock);
    uses = this.#namesOf(declaration)
      .flatMap((name) => this.named(name))
      .filter((node) => node !== ownName && (!isLocal || pathOf(node) === pathOf(declaration)))
      .filter((node) => !ts.isImportOrExportSpecifier(node.parent) && !ts.isImportClause(node.parent))
      .filter((node) => !ts.isExportAssignment(node.parent) && this.declarationOf(node) === declaration)
      .map(wholeUse);
    this.#uses.set(declaration, uses);
    return uses;
  }

  /** The calls of a function or constructor, or nothing if it is also passed around. */
  callsOf(declaration: TS.SignatureDeclaration): (TS.CallExpression | TS.NewExpression)[] | undefined {
    if (ts.isConstructorDeclaration(declaration)) {
      const created = [declaration.parent, ...this.subclassesOf(declaration.parent)].flatMap((type) =>
        this.newsOf(type),
      );
      const supers = this.named('super').flatMap((node) => callOf(node) ?? []);
      const family = this.subclassesOf(declaration.parent);
      return [...created, ...supers.filter((call) => family.includes(classAround(call)!))].filter(
        (call) => this.checker.getResolvedSignature(call)?.declaration === declaration,
      );
    }
    const { parent } = declaration;
    const named = ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) ? parent : declaration;
    if (!nameOf(named)) return undefined;
    const uses = this.usesOf(named).filter((use) => callOf(use) ?? !this.inSpec(use));
    return uses.every(callOf) ? uses.flatMap((use) => callOf(use) ?? []) : undefined;
  }

  newsOf(type: TS.ClassLikeDeclaration): TS.NewExpression[] {
    return this.usesOf(type).flatMap(({ parent }, i) =>
      ts.isNewExpression(parent) && parent.expression === this.usesOf(type)[i] ? [parent] : [],
    );
  }

  /** Every value that a variable, member or parameter is given, or that a function returns. Nothing if some are hidden. */
  sourcesOf(declaration: TS.Node): TS.Expression[] | undefined {
    if (ts.isFunctionLike(declaration)) return 'body' in declaration ? returnsOf(declaration) : [];
    const { initializer } = declaration as TS.VariableDeclaration;
    const assigned = this.usesOf(declaration).flatMap((use) => assignmentTo(use)?.right ?? []);
    const sources = initializer ? [initializer, ...assigned] : assigned;
    if (!ts.isParameter(declaration)) return ts.isBindingElement(declaration) ? undefined : sources;

    const calls = this.callsOf(declaration.parent);
    if (!calls || declaration.dotDotDotToken) return undefined;
    const position = declaration.parent.parameters.indexOf(declaration);
    return [...sources, ...calls.flatMap((call) => call.arguments?.[position] ?? [])];
  }

  baseOf(type: TS.ClassLikeDeclaration): TS.ClassLikeDeclaration | undefined {
    const clause = type.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
    if (!clause?.types.length) return undefined;
    const { expression } = clause.types[0];
    // A mixin is given the class that it extends.
    const named = ts.isCallExpression(expression) ? (expression.arguments[0] ?? expression) : expression;
    const base = this.declarationOf(named);
    return base && base !== type && ts.isClassLike(base) ? base : undefined;
  }

  /** A class and those that it extends, nearest first. */
  lineageOf(type: TS.ClassLikeDeclaration): TS.ClassLikeDeclaration[] {
    const lineage = new Set([type]);
    for (const member of lineage) lineage.add(this.baseOf(member) ?? member);
    return [...lineage];
  }

  subclassesOf(type: TS.ClassLikeDeclaration): TS.ClassLikeDeclaration[] {
    const family = new Set([type]);
    for (const member of family) {
      for (const use of this.usesOf(member)) {
        const subclass = ts.findAncestor(use, ts.isHeritageClause)?.parent;
        if (subclass && ts.isClassLike(subclass) && this.baseOf(subclass) === member) family.add(subclass);
      }
    }
    return [...family].slice(1);
  }

  /** The workspace's files from which a file uses something, whatever re-exports lie between. */
  importsOf(file: TS.SourceFile): TS.SourceFile[] {
    let found = this.#imports.get(file);
    if (found) return found;
    const declarations: (TS.Node | undefined)[] = [];
    for (const statement of file.statements.filter(ts.isImportDeclaration)) {
      walk(statement, (node) => {
        if (ts.isIdentifier(node)) declarations.push(this.declarationOf(node));
      });
    }
    found = [
      ...new Set(declarations.flatMap((node) => (node && this.isOwn(node) ? node.getSourceFile() : []))),
    ];
    this.#imports.set(file, found);
    return found;
  }

  #symbolOf(node: TS.Node): TS.Symbol | undefined {
    const { parent } = node;
    if (ts.isShorthandPropertyAssignment(parent))
      return this.checker.getShorthandAssignmentValueSymbol(parent);
    if (
      ts.isBindingElement(parent) &&
      ts.isObjectBindingPattern(parent.parent) &&
      node !== parent.initializer
    ) {
      return this.checker.getTypeAtLocation(parent.parent).getProperty(nameOf(node) ?? '');
    }
    return this.checker.getSymbolAtLocation(
      ts.isElementAccessExpression(node) ? node.argumentExpression : node,
    );
  }

  #namesOf(declaration: TS.Node): string[] {
    const name = nameOf(declaration);
    const isDefault = ts.getCombinedModifierFlags(declaration as TS.Declaration) & ts.ModifierFlags.Default;
    const names = new Set([
      ...(name ? [name] : []),
      ...(isDefault ? [...this.#defaultImports, 'default'] : []),
    ]);
    for (const known of names) {
      for (const { parent } of this.named(known))
        if (ts.isImportOrExportSpecifier(parent)) names.add(nameOf(parent) ?? known);
    }
    return [...names];
  }

  #index(file: TS.SourceFile): void {
    const [fault] = this.program.getSyntacticDiagnostics(file);
    if (fault) {
      const reason = ts.flattenDiagnosticMessageText(fault.messageText, ' ');
      this.#files.unreadable.set(file.fileName, { position: fault.start, reason });
    }
    const isForTests = (statement: TS.Statement): boolean =>
      ts.isImportDeclaration(statement) && stringOf(statement.moduleSpecifier) === '@angular/core/testing';
    const ending = posix.basename(file.fileName, '.ts').split('.').slice(1).at(-1) ?? '';
    const inTestFolder = ['testing', '__mocks__', '__tests__'].includes(
      posix.basename(posix.dirname(file.fileName)),
    );
    const isHelper = inTestFolder && !file.text.includes('@Component');
    if (SPEC_ENDINGS.includes(ending) || isHelper || file.statements.some(isForTests)) this.#specs.add(file);

    walk(file, (node) => {
      const isKey = ts.isStringLiteral(node) && ts.isElementAccessExpression(node.parent);
      const name =
        node.kind === ts.SyntaxKind.SuperKeyword ? 'super' : (isKey || ts.isMemberName(node)) && nameOf(node);
      if (name) {
        if (!this.#byName.has(name)) this.#byName.set(name, []);
        this.named(name).push(node);
      } else if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) this.strings.push(node);
      else if (ts.isClassLike(node)) this.classes.push(node);
      else if (ts.isImportSpecifier(node)) this.importSpecifiers.push(node);
      else if (ts.isImportClause(node) && node.name) this.#defaultImports.add(node.name.text);
    });
  }
}

/** The `a.b`, `a['b']` or qualified type of which a name is the last part. */
export function wholeUse(name: TS.Node): TS.Node {
  const { parent } = name;
  const isLast =
    (ts.isPropertyAccessExpression(parent) && parent.name === name) ||
    (ts.isQualifiedName(parent) && parent.right === name) ||
    (ts.isElementAccessExpression(parent) && ts.isStringLiteral(name));
  return isLast ? parent : name;
}
