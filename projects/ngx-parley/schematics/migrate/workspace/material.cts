import type * as TS from 'typescript';
import { nameOf, pathOf } from '../text/syntax.cjs';
import { wholeUse, type Code } from './code.cjs';
import { ts } from './compilers.cjs';

/** Material's directives, and the module that holds them. */
export const DIRECTIVES = [
  'MatDialogModule',
  'MatDialogTitle',
  'MatDialogContent',
  'MatDialogActions',
  'MatDialogClose',
];

const EXPORTS = [
  ...DIRECTIVES,
  'MatDialog',
  'MatDialogRef',
  'MatDialogConfig',
  'MatDialogContainer',
  'MatDialogState',
  'MatDialogHarness',
  'MatTestDialogOpener',
  'MAT_DIALOG_DATA',
  'MAT_DIALOG_DEFAULT_OPTIONS',
  'MAT_DIALOG_SCROLL_STRATEGY',
];

export const isMaterial = (declaration: TS.Node | undefined): boolean =>
  !!declaration && pathOf(declaration).includes('/@angular/material/');

/** Every place that names one of the exports of Material's dialog, with that export's name. */
export function findMentions(code: Code): Map<TS.Node, string> {
  const mentions = new Map<TS.Node, string>();
  for (const name of EXPORTS) {
    const declaration = code
      .named(name)
      .map((node) => code.declarationOf(node))
      .find((candidate) => isMaterial(candidate) && nameOf(candidate) === name);
    for (const use of declaration ? code.usesOf(declaration) : []) mentions.set(use, name);
  }
  return mentions;
}

/** Every access to a member of one of Material's classes, whatever holds the instance. */
export function findAccesses(code: Code, owner: string, member: string): TS.PropertyAccessExpression[] {
  // Older versions declare the service's members in a base class.
  const names = [owner, `_${owner}Base`];
  return code
    .named(member)
    .map(wholeUse)
    .filter(ts.isPropertyAccessExpression)
    .filter((access) => {
      const holder = code.declarationOf(access)?.parent;
      if (!holder || !ts.isClassLike(holder)) return false;
      return code.lineageOf(holder).some((type) => isMaterial(type) && names.includes(nameOf(type) ?? ''));
    });
}
