// Writes docs/api.md from the doc comments. With --check, it only fails if that file is out of date.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';

const PAGE = 'docs/api.md';
const ENTRIES = ['', 'router', 'lazy', 'focus', 'testing', 'material', 'locales'];
/** What `open()` takes, which most readers come for. */
const OPTIONS = [
  'DialogOptions',
  'DialogUpdate',
  'DialogFrameOptions',
  'DialogLayout',
  'DialogBehaviour',
  'DialogSetup',
  'DialogButton',
];

const fileOf = (entry) => `projects/ngx-parley/${entry && `${entry}/`}src/public-api.ts`;
const { options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile('tsconfig.json', ts.sys.readFile).config,
  ts.sys,
  '.',
);
const program = ts.createProgram(ENTRIES.map(fileOf), options);
const checker = program.getTypeChecker();

const resolved = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
const isOurs = (symbol) =>
  !!symbol?.declarations?.length && !/node_modules/.test(symbol.declarations[0].getSourceFile().fileName);
const oneLine = (text) =>
  text
    .replace(/\s+/g, ' ')
    .replace(/([([<]) | ([)\]])/g, '$1$2')
    .replace(/,\)/g, ')')
    .replace(/^\| /, '')
    .trim();
const code = (text) => (text.includes('`') ? `\`\` ${oneLine(text)} \`\`` : `\`${oneLine(text)}\``);
const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;

/** The types that the page names, which it then has to explain. */
const mentioned = new Map();
const undocumented = [];

function textOf(node) {
  const visit = (part) => {
    const name = ts.isTypeReferenceNode(part)
      ? part.typeName
      : ts.isExpressionWithTypeArguments(part) && part.expression;
    const symbol = name && checker.getSymbolAtLocation(name);
    const named = symbol && resolved(symbol);
    if (isOurs(named) && !(named.flags & ts.SymbolFlags.TypeParameter) && !mentioned.has(named.name))
      mentioned.set(named.name, named);
    ts.forEachChild(part, visit);
  };
  visit(node);
  return node.getText().replace(/\/\*.*?\*\//gs, '');
}

function commentOf(node, name) {
  const holder = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  const comment = ts.getTextOfJSDocComment(holder.jsDoc?.at(-1)?.comment) ?? '';
  if (!comment && name) undocumented.push(name);
  return comment.replace(/\s+/g, ' ');
}

function signatureOf(node) {
  const parameters = node.parameters.map(({ dotDotDotToken, name, questionToken, initializer, type }) => {
    const shown = ts.isIdentifier(name) ? name.text : 'options';
    return `${dotDotDotToken ? '...' : ''}${shown}${questionToken || initializer ? '?' : ''}: ${type ? textOf(type) : typeof JSON.parse(initializer.getText().replaceAll("'", '"'))}`;
  });
  const generics = node.typeParameters
    ? `<${node.typeParameters.map(({ name }) => name.text).join(', ')}>`
    : '';
  return `${generics}(${parameters.join(', ')}) => ${node.type ? textOf(node.type) : 'void'}`;
}

function typeOf(node) {
  if (ts.isGetAccessor(node)) return textOf(node.type);
  if (node.parameters) return signatureOf(node);
  return node.type
    ? textOf(node.type)
    : checker.typeToString(checker.getTypeAtLocation(node), undefined, ts.TypeFormatFlags.NoTruncation);
}

function isShown(member, _, members) {
  const isHidden = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier;
  const name = member.name && ts.isIdentifier(member.name) ? member.name.text : '';
  const isImplementation =
    member.body && members.some((other) => other !== member && other.name?.getText() === name);
  const isInternal = ts.getJSDocTags(member).some(({ tagName }) => tagName.text === 'internal');
  return name && !/^ng[A-Z]|^hostSelector$/.test(name) && !isHidden && !isImplementation && !isInternal;
}

function tableOf({ name: owner, members }) {
  const rows = members.filter(isShown).map((member) => {
    // A directive's input goes by its alias.
    const name = /alias: '(\w+)'/.exec(member.initializer?.getText() ?? '')?.[1] ?? member.name.text;
    const isRequired =
      ts.isPropertySignature(member) &&
      !member.questionToken &&
      members.some(({ questionToken }) => questionToken);
    const type = typeOf(member).replace(/^InputSignal(?:WithTransform)?<(.*?)(?:, unknown)?>$/s, '$1');
    return row([
      code(name) + (isRequired ? ' (required)' : ''),
      code(type),
      commentOf(member, `${owner.text}.${name}`),
    ]);
  });
  return rows.length
    ? [row(['Name', 'Type', 'Meaning']), row(['---', '---', '---']), ...rows].join('\n')
    : '';
}

function describe(node, name) {
  const comment = commentOf(node, name);
  // The steps by which a type is worked out from another would tell a reader nothing.
  const isWorkedOut =
    ts.isTypeAliasDeclaration(node) &&
    node.typeParameters &&
    /\bextends\b|\bkeyof\b|TypeOf</.test(node.type.getText());
  if (ts.isTypeAliasDeclaration(node)) return [comment, !isWorkedOut && code(textOf(node.type))];
  if (!node.members) return [comment, code(typeOf(node))];
  const selector = /selector: '(.*?)'/.exec(ts.getDecorators(node)?.[0]?.getText() ?? '')?.[1];
  const bases = (node.heritageClauses ?? [])
    .filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    .flatMap(({ types }) => types.map(textOf));
  const facts = [
    comment,
    selector && `Its selector is ${code(selector)}.`,
    bases.length && `It extends ${bases.map(code).join(', ')}.`,
  ];
  return [facts.filter(Boolean).join(' '), tableOf(node)];
}

const written = new Set();

function section(symbol) {
  if (written.has(symbol)) return [];
  written.add(symbol);
  const declarations = symbol.declarations.filter(
    (node, _, all) => !(ts.isFunctionDeclaration(node) && node.body && all.length > 1),
  );
  return [`### ${symbol.name}`, ...declarations.flatMap((node) => describe(node, symbol.name))];
}

function exportsOf(entry) {
  const symbols = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry))))
    .filter(({ name }) => !name.startsWith('ɵ'))
    .map(resolved);
  const isType = (symbol) => +!(symbol.flags & ts.SymbolFlags.Value);
  return symbols.sort((a, b) => isType(a) - isType(b) || a.name.localeCompare(b.name, 'en'));
}

const exported = new Map(ENTRIES.map((entry) => [entry, exportsOf(entry)]));
const body = [];
for (const [entry, symbols] of exported) {
  const listed = symbols.filter(
    (symbol) => !isOurs(symbol) || (entry === 'locales' && symbol.flags & ts.SymbolFlags.Value),
  );
  const names = listed.map(({ name }) => code(name)).join(', ');
  body.push(
    `## ngx-parley${entry && `/${entry}`}`,
    ...symbols
      .filter((symbol) => !listed.includes(symbol) && !OPTIONS.includes(symbol.name))
      .flatMap(section),
  );
  if (listed.length)
    body.push(
      entry === 'locales'
        ? `The [languages](languages.md) are ${names}.`
        : `It also exports Material's own ${names}.`,
    );
}
const known = (name) => exported.get('').find((symbol) => symbol.name === name) ?? mentioned.get(name);
const optionSections = OPTIONS.flatMap((name) => section(known(name)));
const unexported = [];
const exportedNames = new Set([...exported.values()].flat().map(({ name }) => name));
// The map grows as its types name others.
for (const [name, symbol] of mentioned) if (!exportedNames.has(name)) unexported.push(...section(symbol));
assert.deepEqual(undocumented, [], 'These need a doc comment.');

const text = [
  '# API reference',
  'This page is generated from the doc comments, which your editor shows too. `ngx-parley/private` and `ngx-parley/startup` are not API.',
  '## Options',
  '`open()` takes all the options in this section, and `update()` those of `DialogUpdate`. A `Live<T>` is a `T` or a signal of one. A `MaybeAsync<T>` is a `T`, a promise or an observable. An option that is `undefined` counts as not given.',
  ...optionSections,
  ...body,
  '## Types that are not exported',
  'The signatures above mention these types. You cannot import them.',
  ...unexported,
];
const page = await format(text.filter(Boolean).join('\n\n'), {
  ...(await resolveConfig(PAGE)),
  parser: 'markdown',
});
if (process.argv.includes('--check'))
  assert(readFileSync(PAGE, 'utf8') === page, `${PAGE} is out of date. Run "npm run api:update".`);
else writeFileSync(PAGE, page);
