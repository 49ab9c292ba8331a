import { applyEdits, placeOf, type Place } from '../text/edits.cjs';
import { nameOf, pathOf } from '../text/syntax.cjs';
import type { Migration } from './migration.cjs';
import { unreadable, type Finding, type Unit } from './plan.cjs';
import type { Changes } from './verify.cjs';

interface Thing extends Place {
  unit: Unit;
  label: string;
}

const section = (title: string, lines: string[]): string[] => (lines.length ? [title, ...lines, ''] : []);

/** The line on which a place is once its file has been changed. */
function lineOf(original: string, { path, start }: Place, { texts, edits }: Changes): number {
  const count = (text: string): number => text.split('\n').length;
  const own = edits.get(path) ?? [];
  const earlier = own.filter(({ end }) => end <= start);
  const addedByImports = count(texts.get(path) ?? original) - count(applyEdits(original, own));
  return Math.max(1, count(applyEdits(original.slice(0, start), earlier)) + addedByImports);
}

/** What moved, what was left and why, and what to look at. */
export function report(migration: Migration, changes: Changes, styles: Finding[]): string {
  const { plan, files, code } = migration;
  const calls = [...migration.opens.values()].filter(
    ({ call }) => files.inScope(pathOf(call)) && !code.inSpec(call),
  );
  const classes = new Set([...migration.contents.keys(), ...calls.flatMap(({ components }) => components)]);
  const things: Thing[] = [
    ...[...classes].map((type) => ({
      unit: type,
      label: nameOf(type) ?? 'a class',
      ...placeOf(type.name ?? type),
    })),
    ...calls.map(({ call, components }) => ({
      unit: call,
      label: `open(${components.map(nameOf).join(' or ') || call.arguments[0].getText().split('\n')[0]})`,
      ...placeOf(call),
    })),
  ].filter(({ path }) => files.inScope(path));

  const at = (place: Place): string =>
    `${files.relative(place.path)}:${lineOf(files.read(place.path), place, changes)}`;
  const sorted = <P extends Place>(places: P[]): P[] =>
    [...places].sort((a, b) => a.path.localeCompare(b.path) || a.start - b.start);
  const describe = (findings: Finding[]): string[] => [
    ...new Set(
      sorted(findings).map(
        (finding) => `  ${at(finding)}  ${finding.reason[0]}\n    To do: ${finding.reason[1]}`,
      ),
    ),
  ];

  const left = new Set<string>();
  for (const [unit, findings] of plan.findings) {
    const held = sorted(things.filter((thing) => plan.causeOf(thing.unit) === unit));
    if (!findings.length || !(held.length || files.inScope(pathOf(unit)))) continue;
    left.add(
      [...describe(findings), ...held.map((thing) => `    Left: ${at(thing)}  ${thing.label}`)].join('\n'),
    );
  }
  const unparsed = [...files.unreadable]
    .map(([path, { position, reason }]) => ({ path, start: position, reason: unreadable(reason) }))
    .filter(
      (fault) => files.inScope(fault.path) && ![...left].some((text) => text.includes(describe([fault])[0])),
    );

  const moved = sorted(things.filter(({ unit }) => plan.moves(unit)));
  const movedCalls = calls.filter(({ call }) => plan.moves(call)).length;
  const notes = moved.length ? migration.notes.filter(({ path }) => files.inScope(path)) : [];
  return [
    ...section(
      'Moved to ngx-parley',
      moved.map((thing) => `  ${at(thing)}  ${thing.label}`),
    ),
    ...section(
      "Styles for Material's dialog, which do not reach a moved one",
      moved.length ? sorted(styles).map((style) => `  ${at(style)}  ${style.reason.join('  ->  ')}`) : [],
    ),
    ...section('To check', describe(notes)),
    ...section('Left on MatDialog, which runs beside ngx-parley', [
      ...[...left].sort(),
      ...describe(unparsed),
    ]),
    `Moved ${movedCalls} of ${calls.length} open() calls.`,
    ...(moved.length
      ? [
          'For Material\'s look, add the "Material 3" recipe of ngx-parley\'s docs/theming.md to your global styles.',
        ]
      : []),
  ].join('\n');
}
