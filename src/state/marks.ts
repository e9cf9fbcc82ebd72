import { withoutSlash } from '../core/engine/scenario/paths';
import { own, withEntry } from '../core/engine/scenario/records';
import type { Expectation, Scenario } from '../core/engine/scenario/types';
import { quote } from '../core/engine/text/words';
import { editUndoably } from './undo';
import { currentScenario, edit } from './work';

/** Gives the path this mark, or takes it off if the path has it already. */
export function toggleMark(path: string, mark: Expectation): void {
  const { expect, notes } = currentScenario();
  // A scenario may name a folder without its slash.
  const key = own(expect, path) === undefined && own(expect, withoutSlash(path)) ? withoutSlash(path) : path;
  const expected = own(expect, key) === mark ? undefined : mark;
  const change = (scenario: Scenario): Scenario => ({
    ...scenario,
    expect: withEntry(expect, key, expected),
    notes: expected ? notes : withEntry(notes, key, undefined),
  });
  if (expected || own(notes, key) === undefined) edit(change);
  else editUndoably(`Removed the mark and the note on ${quote(path)}.`, change);
}
