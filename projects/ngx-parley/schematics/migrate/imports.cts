import type * as TS from 'typescript';

export const MATERIAL = '@angular/material/dialog';
export const OURS = 'ngx-parley/material';

/** The calls whose first argument names a module. */
const LOADS_MODULE = /^(import|require|(jest|vi)\.\w+)$/;
/** The members of Material's that apps reach for, although they are private. */
const PRIVATE_MEMBERS = [
  '_containerInstance',
  '_overlayRef',
  '_ref',
  '_overlayContainer',
  '_dialogRefConstructor',
];

/** Something that is left for the developer. */
interface Note {
  line: number;
  words: string;
}

/** A file's text with its imports moved. One that cannot be parsed, or needs what only Material has, stays whole. */
export function moveImports(ts: typeof TS, path: string, text: string): { text: string; notes: Note[] } {
  const source = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const noteAt = (position: number, words: string): Note => ({
    line: source.getLineAndCharacterOfPosition(position).line + 1,
    words,
  });
  const [error] = syntaxErrors(ts, source);
  if (error) {
    const reason = ts.flattenDiagnosticMessageText(error.messageText, ' ');
    return { text, notes: [noteAt(error.start ?? 0, `The file cannot be parsed: ${reason}`)] };
  }

  const specifiers: TS.Node[] = [];
  const stoppers: Note[] = [];
  const warnings: Note[] = [];
  const visit = (node: TS.Node): void => {
    if (ts.isStringLiteralLike(node) && node.text === MATERIAL && namesModule(ts, node))
      specifiers.push(node);
    else if (ts.isIdentifier(node) && node.text === '_closeDialogVia')
      stoppers.push(
        noteAt(
          node.getStart(),
          "It stays, since `_closeDialogVia` is private to Material. Call the ref's `close()`.",
        ),
      );
    else if (isPrivateRead(ts, node))
      warnings.push(
        noteAt(
          node.getStart(),
          `\`${node.getText()}\` reads what is private to Material, which ${OURS} lacks.`,
        ),
      );
    ts.forEachChild(node, visit);
  };
  visit(source);
  if (stoppers.length) return { text, notes: stoppers };

  let moved = text;
  for (const node of specifiers.reverse())
    moved = moved.slice(0, node.getStart() + 1) + OURS + moved.slice(node.end - 1);
  return { text: moved, notes: warnings };
}

function syntaxErrors(ts: typeof TS, source: TS.SourceFile): readonly TS.Diagnostic[] {
  const options = { noLib: true, noResolve: true, types: [] };
  const host = { ...ts.createCompilerHost(options), getSourceFile: () => source };
  return ts.createProgram([source.fileName], options, host).getSyntacticDiagnostics(source);
}

/** A `declare module` stays, since the types are still Material's, and so does a list of packages in a build's settings. */
function namesModule(ts: typeof TS, literal: TS.Node): boolean {
  const { parent } = literal;
  if (ts.isCallExpression(parent)) return LOADS_MODULE.test(parent.expression.getText());
  return (
    ts.isImportDeclaration(parent) ||
    ts.isExportDeclaration(parent) ||
    ts.isExternalModuleReference(parent) ||
    (ts.isLiteralTypeNode(parent) && ts.isImportTypeNode(parent.parent))
  );
}

function isPrivateRead(ts: typeof TS, node: TS.Node): boolean {
  if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node)) return false;
  const name = ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
  const isNamed =
    (ts.isIdentifier(name) || ts.isStringLiteralLike(name)) && PRIVATE_MEMBERS.includes(name.text);
  return isNamed && node.expression.kind !== ts.SyntaxKind.ThisKeyword;
}
