import type * as TS from 'typescript';
import type { Migration } from '../plan/migration.cjs';
import type { Reason } from '../plan/plan.cjs';
import { applyEdits, replace } from '../text/edits.cjs';
import {
  booleanOf,
  choicesOf,
  findAll,
  isNullish,
  nameOf,
  operand,
  stringOf,
  unwrap,
  valueOf,
} from '../text/syntax.cjs';
import { ts } from '../workspace/compilers.cjs';

export type Entry = [key: string, value: string];

/** What becomes of one option: it stays as it is, other entries (or none) take its place, or it cannot be converted. */
export type Outcome = 'same' | { entries: Entry[] } | { reason: Reason };

/** The options that mean the same in both libraries. */
export const SAME = [
  'data',
  'id',
  'panelClass',
  'backdropClass',
  'height',
  'minHeight',
  'maxHeight',
  'role',
  'direction',
  'viewContainerRef',
  'ariaLabel',
  'ariaLabelledBy',
  'ariaDescribedBy',
];

/** What a width is when none is given. Material's theme sets the variables. */
export const WIDTHS: Record<string, string> = {
  width: "'fit-content'",
  minWidth: "'var(--mat-dialog-container-min-width, 280px)'",
  maxWidth: "'var(--mat-dialog-container-max-width, 560px)'",
};

const ADVICE: Record<string, string> = {
  closePredicate: 'Use `canClose`, which `close()` does not ask.',
  hasBackdrop:
    'Choose `backdrop: false`, which keeps the page sealed, or `modal: false`, which does not trap focus.',
  injector: 'Keep `injector` if the dialog may close when that injector is destroyed, as it will.',
  scrollStrategy: 'Use `lockScroll`.',
  position: 'Use `position` with `top`, `bottom`, `start` and `end`.',
  autoFocus: 'Use `initialFocus`. A heading needs `tabindex="-1"`.',
  disableClose: 'Put the value in a constant first and run again, or use `escape` and `closeOnOutsideClick`.',
};

type Rule = (value: TS.Expression, tools: Tools) => Entry[] | 'same' | undefined;

interface Tools {
  migration: Migration;
  /** A string literal that keeps its type. */
  word(text: string): string;
  /** The value's text, if it can be read twice or not at all. */
  pure: string | undefined;
}

const drop: Rule = (_, { pure }) => (pure ? [] : undefined);

const duration: Rule = (value, { word, pure }) => {
  const isZero = Number.parseFloat(stringOf(value) ?? value.getText()) === 0;
  return isZero ? [['animation', word('none')]] : pure ? [] : undefined;
};

const RULES: Record<string, Rule> = {
  disableClose(value, { word, pure }) {
    const known = booleanOf(value);
    if (known !== undefined)
      return [
        ['escape', word(known ? 'ignore' : 'close')],
        ['closeOnOutsideClick', `${!known}`],
      ];
    if (!pure) return undefined;
    return [
      ['escape', `${pure} ? ${word('ignore')} : ${word('close')}`],
      ['closeOnOutsideClick', `!${pure}`],
    ];
  },
  autoFocus(value, { migration }) {
    const known = booleanOf(value) ?? stringOf(value);
    if (known === false || known === 'dialog') return [['initialFocus', "'container'"]];
    if (known === true || known === 'first-tabbable') return [['initialFocus', 'undefined']];
    if (known) return known === 'first-heading' ? undefined : [['initialFocus', value.getText()]];
    const isBoolean = migration.code.checker.getTypeAtLocation(value).flags & ts.TypeFlags.BooleanLike;
    return isBoolean ? [['initialFocus', `${operand(value)} ? undefined : 'container'`]] : undefined;
  },
  restoreFocus: (value) => [['returnFocus', value.getText()]],
  closeOnNavigation(value, { word }) {
    const known = booleanOf(value);
    if (known === false) return 'same';
    return [
      ['closeOnNavigation', known ? word('history') : `${operand(value)} ? ${word('history')} : false`],
    ];
  },
  hasBackdrop: (value) => (booleanOf(value) ? [] : undefined),
  scrollStrategy(value) {
    const maker = ts.isCallExpression(value) || ts.isNewExpression(value) ? nameOf(value.expression) : '';
    return ['noop', 'NoopScrollStrategy', 'createNoopScrollStrategy'].includes(maker ?? '')
      ? [['lockScroll', 'false']]
      : undefined;
  },
  position(value, { migration }) {
    const literal = unwrap(value);
    if (!ts.isObjectLiteralExpression(literal) || !literal.properties.every(valueOf)) return undefined;
    const keys = literal.properties.map((property) => nameOf(property) ?? '');
    const across = keys.filter((key) => key === 'left' || key === 'right');
    // Material uses one side of each axis, and its sides do not turn with the text.
    if (across.length > 1 || keys.length - across.length > 1) return undefined;
    if (!across.length) return 'same';
    if (mayRunRightToLeft(migration)) return undefined;
    const side = (key: string): string => ({ left: 'start', right: 'end' })[key] ?? key;
    return [
      [
        'position',
        `{ ${literal.properties.map((property, i) => `${side(keys[i])}: ${valueOf(property)?.getText()}`).join(', ')} }`,
      ],
    ];
  },
  enterAnimationDuration: duration,
  exitAnimationDuration: drop,
  ariaModal: drop,
  delayFocusTrap: drop,
};

/** `isTyped` says whether the place of the option has a type that keeps a string literal from widening. */
export function convertOption(
  migration: Migration,
  key: string,
  value: TS.Expression,
  isTyped: boolean,
): Outcome {
  if (SAME.includes(key)) return 'same';
  if (Object.hasOwn(WIDTHS, key)) {
    const text = widthOf(migration, key, value);
    return text === value.getText() ? 'same' : { entries: [[key, text]] };
  }
  const word = (text: string): string => `'${text}'${isTyped ? '' : ' as const'}`;
  const pure = isPure(migration, value) ? operand(value) : undefined;
  const entries = Object.hasOwn(RULES, key) ? RULES[key](value, { migration, word, pure }) : undefined;
  if (entries) return entries === 'same' ? entries : { entries };
  return {
    reason: [
      `This \`${key}\` has no exact counterpart.`,
      `Convert the dialog by hand. ${ADVICE[key] ?? ''}`.trim(),
    ],
  };
}

/** The changes for `updateSize()`, which resets whichever it is not given. */
export function sizeEntries(migration: Migration, [width, height]: TS.Expression[]): Entry[] {
  return [
    ['width', width ? widthOf(migration, 'width', width) : WIDTHS['width']],
    ['height', height?.getText() ?? 'undefined'],
  ];
}

/** A width that may be empty needs Material's default spelled out, or it would get ours. */
function widthOf({ code }: Migration, key: string, value: TS.Expression): string {
  const isEmpty = (choice: TS.Expression): boolean => isNullish(choice) || stringOf(choice) === '';
  const isGiven = (choice: TS.Expression): boolean => {
    const type = code.checker.getTypeAtLocation(choice);
    const isLiteral = (type.isUnion() ? type.types : [type]).every(
      (one) => one.isLiteral() && one.value !== '',
    );
    return isLiteral || ts.isTemplateExpression(choice) || ts.isBinaryExpression(choice);
  };
  const inner = unwrap(value);
  const choices = ts.isBinaryExpression(inner) ? choicesOf(inner).slice(-1) : choicesOf(inner);
  if (!choices.every((choice) => isEmpty(choice) || isGiven(choice)))
    return `${operand(value)} || ${WIDTHS[key]}`;
  const edits = choices.filter(isEmpty).map((choice) => replace(choice, WIDTHS[key]));
  return applyEdits(value.getSourceFile().text.slice(0, value.end), edits).slice(value.getStart());
}

function isPure({ code }: Migration, value: TS.Expression): boolean {
  const readsSignal = (call: TS.Node): boolean =>
    ts.isCallExpression(call) &&
    code.checker
      .getTypeAtLocation(call.expression)
      .getProperties()
      .some(({ name }) => name.startsWith('__@SIGNAL'));
  const hasEffect = (node: TS.Node): node is TS.Node =>
    (ts.isCallLikeExpression(node) && !readsSignal(node)) ||
    ts.isAwaitExpression(node) ||
    ts.isPostfixUnaryExpression(node) ||
    (node.kind >= ts.SyntaxKind.FirstAssignment && node.kind <= ts.SyntaxKind.LastAssignment);
  return !findAll(value, hasEffect).length;
}

const mayRunRightToLeft = ({ code, files }: Migration): boolean =>
  code.strings.some(({ text }) => text === 'rtl') ||
  files.withExtension('.html').some((path) => files.read(path).includes('"rtl"'));
