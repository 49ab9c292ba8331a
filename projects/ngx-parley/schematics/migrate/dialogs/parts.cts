import type { Attribute } from '@angular/compiler' with { 'resolution-mode': 'import' };
import type { Class, Migration } from '../plan/migration.cjs';
import { unreadable, type Reason, type Unit } from '../plan/plan.cjs';
import type { Edit } from '../text/edits.cjs';
import { propertyOf } from '../text/syntax.cjs';
import { metadataOf } from '../workspace/decorators.cjs';
import type { Modules } from '../workspace/modules.cjs';
import { attributeOf, lineageOfTag, type Tag, type Template } from '../workspace/templates.cjs';
import { checkClose } from './close.cjs';

const KINDS = ['Title', 'Content', 'Actions', 'Close'] as const;
const ALIGNMENTS = ['start', 'center', 'end'];

/** One of Material's directives in a template. */
export interface Part {
  kind: (typeof KINDS)[number];
  type: Class;
  tag: Tag;
  unit: Unit;
}

const namesOf = (kind: string): string[] => [`mat-dialog-${kind.toLowerCase()}`, `matDialog${kind}`];
const namesAPart = (text: string): boolean => KINDS.flatMap(namesOf).some((name) => text.includes(name));

/** Converts the title, content, actions and close buttons. `actionsAtStart` is the theme's default for the actions. */
export function convertParts(migration: Migration, modules: Modules, actionsAtStart: boolean): Part[] {
  const { code, plan, templates, files } = migration;
  const parts: Part[] = [];
  const leave = (type: Class, place: Template['place'], reason: Reason): void => {
    migration.addContent(type, place);
    plan.leave(type, place, reason);
  };

  for (const type of code.classes) {
    const template = templates.all.get(type);
    const source = metadataOf(type, 'template') ?? metadataOf(type, 'templateUrl');
    if (source && !template) {
      const isSuspect =
        namesAPart(source.getText()) ||
        [...migration.opens.values()].some(({ components }) => components.includes(type));
      if (isSuspect)
        leave(type, { path: source.getSourceFile().fileName, start: source.getStart() }, [
          'The template is computed.',
          'Write it as one plain string, and run again.',
        ]);
    }
    if (!template || !namesAPart(template.text)) continue;

    const { tags } = template;
    const fault = files.unreadable.get(template.path);
    if (fault) leave(type, { path: template.path, start: fault.position }, unreadable(fault.reason));
    for (const tag of fault ? [] : tags) {
      const place = { path: template.path, start: tag.element.sourceSpan.start.offset };
      const unit = migration.unitAt(type, tag);
      if (
        tag.element.attrs.some(
          ({ name, value }) =>
            (['select', 'ngProjectAs'].includes(name) || name.startsWith('#')) && namesAPart(value),
        )
      ) {
        leave(type, place, [
          "The template picks out one of Material's parts by name.",
          'Use a name of your own, and run again.',
        ]);
        plan.needs(unit, type);
      }
      for (const kind of KINDS) {
        const attribute = attributeOf(
          tag,
          ...namesOf(kind).flatMap((name) => [name, `[${name}]`, `bind-${name}`]),
        );
        if (!attribute && !isPartElement(tag, kind)) continue;
        // Where the directive is not imported, its attribute does nothing, and must go on doing nothing.
        const scopes = modules.scopesOf(type).filter((scope) => !code.inSpec(scope) || code.inSpec(type));
        const offered = scopes.map((scope) =>
          modules.offers(propertyOf(scope, 'imports'), `MatDialog${kind}`),
        );
        if (offered.every((answer) => answer === false)) continue;
        if (!offered.includes(true))
          plan.leave(unit, place, [
            "Whether Material's directive is imported here cannot be seen.",
            'Import it by name, and run again.',
          ]);

        const part = { kind, type, tag, unit };
        parts.push(part);
        if (unit === type) migration.addContent(type, place);
        if (kind === 'Close') checkClose(migration, part, place, attribute!);
        if (!attribute && lineageOfTag(tag.parent).some((outer) => attributeOf(outer, 'i18n'))) {
          plan.leave(unit, place, [
            'Renaming this element would change the id of the message around it.',
            'Make it a `div` with the attribute, extract the message again, and run again.',
          ]);
        }
        plan.edit(unit, ...editsFor(template, part, attribute, actionsAtStart));
      }
    }
  }
  return parts;
}

const isPartElement = ({ element }: Tag, kind: string): boolean =>
  (kind === 'Content' || kind === 'Actions') && element.name === namesOf(kind)[0];

function editsFor(
  template: Template,
  { kind, tag }: Part,
  attribute: Attribute | undefined,
  actionsAtStart: boolean,
): Edit[] {
  const edits: Edit[] = [];
  const align = kind === 'Actions' ? attributeOf(tag, 'align', '[align]', '[attr.align]') : undefined;
  if (align?.name === '[attr.align]')
    edits.push(template.edit(align.keySpan!.start.offset, align.keySpan!.end.offset, '[align]'));
  if (align?.name === 'align' && !ALIGNMENTS.includes(align.value) && !align.value.includes('{{')) {
    // Material ignores a value that it does not know.
    edits.push(
      template.edit(
        align.sourceSpan.start.offset,
        align.sourceSpan.end.offset,
        `align="${actionsAtStart ? 'start' : 'end'}"`,
      ),
    );
  }
  const name = `dialog${kind}${kind === 'Actions' && !align && actionsAtStart ? ' align="start"' : ''}`;

  if (isPartElement(tag, kind)) edits.push(...renameElement(template, tag, attribute ? '' : ` ${name}`));
  if (!attribute) return edits;
  const { start, end } = attribute.keySpan!;
  const isBound = !namesOf(kind).includes(attribute.name);
  const whole = (text: string): Edit => template.edit(start.offset, attribute.sourceSpan.end.offset, text);
  if (kind !== 'Close') return [...edits, whole(name)];
  // A bare `mat-dialog-close` gives '', and handlers that read `result.x` rely on it.
  if (!isBound && !attribute.value) return [whole(`[dialogClose]="''"`)];
  return [template.edit(start.offset, end.offset, isBound ? '[dialogClose]' : 'dialogClose')];
}

function renameElement(template: Template, { element }: Tag, attributes: string): Edit[] {
  const { startSourceSpan: opening, endSourceSpan: closing, name } = element;
  const edits = [
    template.edit(opening.start.offset + 1, opening.start.offset + 1 + name.length, `div${attributes}`),
  ];
  if (closing?.start.offset === opening.start.offset)
    edits.push(template.edit(opening.end.offset - 2, opening.end.offset, '></div>'));
  else if (closing)
    edits.push(template.edit(closing.start.offset + 2, closing.start.offset + 2 + name.length, 'div'));
  return edits;
}
