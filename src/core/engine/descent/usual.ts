// The descents of tools whose rules have one order, in which the strongest match wins. A tool that takes the
// first match lists its rules in reverse.

import type { Cursor, Descent, DescentKind, Frame, Name } from '../model/descent';
import { NO_RULE } from '../pattern/automaton';
import { DOORWAY, FILE, FOLDER } from '../pattern/tokens';

const NONE: readonly number[] = [];

/** The strongest rule that matches the name, or `floor` if that is stronger still. */
export function strongestOf(cursors: readonly Cursor[], name: Name, target: number, floor = NO_RULE): number {
  let winner = floor;
  for (const cursor of cursors) {
    if (cursor.matcher && cursor.matcher.top <= winner) continue;
    const rule = name.strongest(cursor, target);
    if (rule > winner) winner = rule;
  }
  return winner;
}

/** Strongest first. */
export function allOf(cursors: readonly Cursor[], name: Name, targets: number): number[] {
  return [...new Set(cursors.flatMap((cursor) => name.all(cursor, targets)))].sort((a, b) => b - a);
}

/** The cursors inside a folder, after those that start there. They are usually the stronger, so they go first. */
export function cursorsInside(
  cursors: readonly Cursor[],
  folder: Name,
  starting = folder.starting(),
): Cursor[] {
  const inside = starting.slice();
  for (const cursor of cursors) {
    const { group } = cursor.layer;
    if (group !== undefined && starting.some(({ layer }) => layer.replacesGroup && layer.group === group))
      continue;
    const next = folder.inside(cursor);
    if (next) inside.push(next);
  }
  return inside;
}

export function frameOf(cursors: readonly Cursor[], carried = NONE): Frame {
  return { cursors, carried };
}

function inOneOrder(closes: (rule: number) => boolean, carries: boolean): Omit<Descent, 'couldRescue'> {
  return {
    atRoot: (cursors) => frameOf(cursors),
    decideFile: ({ cursors, carried }, name) => strongestOf(cursors, name, FILE, carried[0]),
    decideFolder({ cursors, carried }, name) {
      const inherited = strongestOf(cursors, name, FOLDER, carried[0]);
      const rule = strongestOf(cursors, name, DOORWAY, inherited);
      const inside = frameOf(
        cursorsInside(cursors, name),
        carries && inherited !== NO_RULE ? [inherited] : NONE,
      );
      return { rule, goesIn: !closes(rule), inside };
    },
    outranks: (stronger, weaker) => stronger > weaker,
  };
}

/** Nothing inside an excluded folder is looked at. */
export const FINAL_FOLDERS: DescentKind = {
  closesFolders: true,
  over: ({ rules }) => ({
    ...inOneOrder((rule) => rule !== NO_RULE && !rules[rule]?.keeps, false),
    // Any of these rules may exclude a folder on the way, and a stronger negation may open that again.
    couldRescue: (other, rule, blockers) =>
      rules[other]?.keeps === true && other > Math.min(rule, ...blockers),
  }),
};

/** A folder's rule applies inside it too, until a stronger rule matches. */
export const COMPETING_RULES: DescentKind = {
  closesFolders: false,
  over: () => ({ ...inOneOrder(() => false, true), couldRescue: () => false }),
};

/** A folder's verdict says nothing of its contents. */
export const EACH_PATH_ALONE: DescentKind = {
  closesFolders: false,
  over: () => ({ ...inOneOrder(() => false, false), couldRescue: () => false }),
};
