import type * as TS from 'typescript';
import { inOrder, placeOf, type Edit, type Place } from '../text/edits.cjs';
import type { Files } from '../workspace/files.cjs';

/** Something that moves or stays as one: a dialog's class, an `open()` call, a variable. Its node stands for it. */
export type Unit = TS.Node;

/** Why something stays, or what to look at, and what to do about it. */
export type Reason = readonly [why: string, todo: string];

export interface Finding extends Place {
  reason: Reason;
}

export interface OwnedEdit extends Edit {
  owner: Unit;
}

/** What moves to ngx-parley, what stays, and the edits for it. A unit moves unless something holds it back. */
export class Plan {
  /** The reasons of the units that stay by their own fault. */
  readonly findings = new Map<Unit, Finding[]>();
  readonly #files: Files;
  readonly #dependents = new Map<Unit, Set<Unit>>();
  readonly #conditional = new Map<Unit, { other: Unit; reason: Reason }>();
  readonly #edits: { owner: Unit; make: () => Edit[] }[] = [];
  /** For each unit that stays, the one that is at fault. */
  #causes = new Map<Unit, Unit>();

  constructor(files: Files) {
    this.#files = files;
  }

  /** If `other` stays, so does `unit`. */
  needs(unit: Unit, other: Unit): void {
    this.#dependents.set(other, (this.#dependents.get(other) ?? new Set<Unit>()).add(unit));
  }

  /** Both move, or both stay. */
  tie(one: Unit, other: Unit): void {
    this.needs(one, other);
    this.needs(other, one);
  }

  /** Keeps a unit on MatDialog. With no reason, there is nothing to tell the user. */
  leave(unit: Unit, where: TS.Node | Place = unit, reason?: Reason): void {
    const findings = this.findings.get(unit) ?? [];
    this.findings.set(unit, reason ? [...findings, { ...placeOf(where), reason }] : findings);
  }

  /** Keeps a unit on MatDialog if `other` stays, with a reason of its own for all that it holds back. */
  leaveIf(unit: Unit, other: Unit, reason: Reason): void {
    this.#conditional.set(unit, { other, reason });
  }

  /** Edits to make if the unit moves. */
  edit(owner: Unit, ...edits: Edit[]): void {
    this.editLater(owner, () => edits);
  }

  /** Edits to make if the unit moves, which depend on what else does. */
  editLater(owner: Unit, make: () => Edit[]): void {
    this.#edits.push({ owner, make });
  }

  moves(unit: Unit): boolean {
    return !this.#causes.has(unit);
  }

  causeOf(unit: Unit): Unit | undefined {
    return this.#causes.get(unit);
  }

  /** Decides what stays, and returns the edits of the rest by file. */
  settle(): Map<string, OwnedEdit[]> {
    this.#spread();
    const byFile = new Map<string, OwnedEdit[]>();
    for (const { owner, make } of this.#edits) {
      for (const edit of this.moves(owner) ? make() : []) {
        const edits = byFile.get(edit.path) ?? [];
        const isSame = (other: Edit): boolean =>
          other.start === edit.start && other.end === edit.end && other.text === edit.text;
        // Several units may call for one edit, such as the field that their class needs.
        if (!edits.some(isSame)) byFile.set(edit.path, [...edits, { ...edit, owner }]);
      }
    }
    const known = this.findings.size;
    for (const edits of byFile.values()) this.#refuseImpossible(inOrder(edits));
    return this.findings.size > known ? this.settle() : byFile;
  }

  #spread(): void {
    const withReasonFirst = [...this.findings].sort(([, a], [, b]) => Number(!a.length) - Number(!b.length));
    const isLate = ([unit]: [Unit, unknown]): boolean => this.#conditional.has(unit);
    this.#causes = new Map();
    this.#spreadFrom(withReasonFirst.filter((finding) => !isLate(finding)).map(([unit]) => unit));
    for (const [unit, { other, reason }] of this.#conditional) {
      if (this.moves(other)) continue;
      if (!this.findings.has(unit)) this.leave(unit, unit, reason);
      this.#spreadFrom([unit]);
    }
  }

  #spreadFrom(culprits: Unit[]): void {
    for (const unit of culprits) this.#causes.set(unit, unit);
    for (const [unit, cause] of this.#causes) {
      for (const dependent of this.#dependents.get(unit) ?? []) {
        if (!this.#causes.has(dependent)) this.#causes.set(dependent, cause);
      }
    }
  }

  #refuseImpossible(edits: OwnedEdit[]): void {
    for (const [index, edit] of edits.entries()) {
      if (this.findings.has(edit.owner)) continue;
      const fault = this.#files.unreadable.get(edit.path);
      if (fault) {
        this.leave(edit.owner, { path: edit.path, start: fault.position }, unreadable(fault.reason));
      } else if (!this.#files.inScope(edit.path)) {
        this.leave(edit.owner, edit, [
          'This would have to change too, and is outside --path.',
          'Run again with a --path that includes it.',
        ]);
      } else if (index && edit.start < edits[index - 1].end) {
        this.leave(edit.owner, edit, [
          'Two conversions overlap here.',
          'Split the expression into statements.',
        ]);
      }
    }
  }
}

export const unreadable = (fault: string): Reason => [
  `The file cannot be parsed, and was not touched: ${fault}`,
  'Mend it, and run again.',
];
