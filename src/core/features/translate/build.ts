import { flippedFiles } from '../../engine/evaluate/verdict';
import type { Outcome, Rulebook } from '../../engine/model/dialect';
import { finish } from '../../engine/runtime/task';
import type { Files } from '../../engine/scenario/types';
import type { Workspace } from '../../workspace/workspace';
import { layOut } from './layOut';
import type { Line, Speller } from './lines';

/** Translated lines as files, read back by the target's own parser. */
export interface Built {
  files: Files;
  /** The project with these files, as the target sees it. */
  written: Workspace;
  book: Rulebook;
  /** The line behind each of the target's rules. Absent for rules from elsewhere. */
  lineOf: (number: number) => Line | undefined;
}

export function build(lines: readonly Line[], { workspace, target, book: source }: Speller): Built {
  const { scenario } = workspace;
  const { files, byFile } = layOut(lines, target, source.options, scenario.files);
  const written = workspace.with(
    { files: { ...scenario.files, ...files }, rulesOf: undefined, layout: undefined, encodings: undefined },
    target,
  );
  const { book } = written;
  return {
    files,
    written,
    book,
    lineOf(number) {
      const rule = book.rules[number];
      return rule && byFile.get(rule.file)?.[rule.line - 1];
    },
  };
}

/** Judges the source's paths by these lines. `nodes` are the files that get the other result. */
export function compare(
  lines: readonly Line[],
  expected: Outcome,
  speller: Speller,
): { built: Built; actual: Outcome; nodes: number[] } {
  const built = build(lines, speller);
  const actual = finish(built.written.byRulesOn(expected.tree));
  return { built, actual, nodes: flippedFiles(expected, actual) };
}
