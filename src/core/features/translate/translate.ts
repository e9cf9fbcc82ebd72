// A translation is guessed and then checked. `lines.ts` spells each rule in the target's syntax, `madeUpPaths.ts`
// makes up paths that tell the two apart, and `repair.ts` adds or moves lines where that helps on those paths. None of
// this has to be right: only `verify.ts` can call the result exact.

import { Workspace } from '../../workspace/workspace';
import { unreadFiles } from '../diagnose/unreadFiles';
import { flippedFiles, isIgnored, refusalOf, whyUnusable } from '../../engine/evaluate/verdict';
import { refTo, type RuleRef } from '../../workspace/explain/phrase';
import type { Dialect } from '../../engine/model/dialect';
import { BUILT_IN } from '../../engine/model/rule';
import { samplePath } from '../../engine/pattern/sample';
import { during, finish, type Task } from '../../engine/runtime/task';
import { ScenarioError } from '../../engine/scenario/errors';
import type { Files } from '../../engine/scenario/types';
import type { Budget } from '../../engine/search/budget';
import { plural, quote } from '../../engine/text/words';
import { Tree } from '../../engine/tree/tree';
import { build, compare, type Built } from './build';
import { Speller, translateLines } from './lines';
import { ignoringStores, keepingCopies, withAdditions, type Addition } from './projectLines';
import { repair } from './repair';
import { makeUpPaths } from './madeUpPaths';
import { isBeyondTool, Verifier, type Witness } from './verify';

interface Remark {
  reason: string;
  witness: Witness | undefined;
}

export interface Translation {
  files: Files;
  /** Proved to give the same verdict on every file in any tree, but for those that a built-in rule decides. */
  exact: boolean;
  /** Lines that differ on the witness or, with none, that could not be proved exact. */
  inexact: { rule: RuleRef; witness: Witness | undefined }[];
  /** Differences between the two tools that no line can remove. */
  caveats: Remark[];
  /** Built-in rules, which a tool applies whatever its files say. They do not count against `exact`. */
  notes: Remark[];
  /** Where it differs from the source on purpose, as sentences. `differentFiles` does not count these. */
  departures: string[];
  /** On the user's own tree. */
  fileCount: number;
  differentFiles: number;
}

function firstDifference(
  source: Workspace,
  target: Workspace,
  paths: readonly string[],
): Witness | undefined {
  const tree = new Tree(paths);
  const [expected, actual] = [finish(source.byRulesOn(tree)), finish(target.byRulesOn(tree))];
  const node = flippedFiles(expected, actual).find((file) => !isBeyondTool(actual, file));
  return node === undefined
    ? undefined
    : { path: tree.path(node), ignoredBySource: isIgnored(expected, node) };
}

function letterCaseCaveats(source: Workspace, target: Workspace, paths: readonly string[]): Remark[] {
  if (source.book.matching.ignoreCase === target.book.matching.ignoreCase) return [];
  const [loose, strict] = source.book.matching.ignoreCase ? [source, target] : [target, source];
  const reason = `${loose.dialect.info.name} ignores letter case, and ${strict.dialect.info.name} does not.`;
  const inCapitals = paths.map((path) => path.toUpperCase());
  return [{ reason, witness: firstDifference(source, target, inCapitals) }];
}

function notesOf(source: Workspace, target: Workspace, seen: Witness | undefined): Remark[] {
  return [source, target].flatMap(({ book }) => {
    const builtIn = book.rules.filter(({ file, isCatchAll }) => file === BUILT_IN && !isCatchAll);
    if (builtIn.length === 0) return [];
    const samples = builtIn.flatMap(({ patterns }) =>
      patterns.flatMap((pattern) => samplePath(pattern, '') ?? []),
    );
    return {
      reason: `${book.dialect.info.name} has built-in rules as well.`,
      witness: seen ?? firstDifference(source, target, samples),
    };
  });
}

/** Writes the scenario's rules for another tool, and checks the result against them. */
export function* translating(workspace: Workspace, target: Dialect, budget?: Budget): Task<Translation> {
  const outcome = yield* during(0, 0, workspace.judging());
  const { book } = outcome;
  const { info } = book.dialect;
  if (!info.translatesTo?.includes(target.info.id))
    throw new ScenarioError(`There is no translation from ${info.name} to ${target.info.name}.`);
  const obstacle = whyUnusable(book) ?? target.writer.obstacle?.(workspace.scenario);
  if (obstacle !== undefined) throw new ScenarioError(obstacle);

  const speller = new Speller(workspace, target);
  const { lines, dropped } = yield* during(0, 0.05, translateLines(speller, unreadFiles(outcome)));
  const madeUp = makeUpPaths(speller, dropped);
  const onMadeUp = yield* during(
    0.05,
    0.1,
    workspace.byRulesOn(new Tree(madeUp.singles, ...madeUp.pairs.values())),
  );
  const repaired = yield* during(0.1, 0.35, repair(lines, madeUp, onMadeUp, speller));
  const { built, actual } = compare(repaired, onMadeUp, speller);

  const unknown = workspace.unknownAmong(built.files);
  if (unknown !== undefined)
    throw new ScenarioError(`The translation would replace ${quote(unknown)}, which could not be read.`);
  const verifier = new Verifier(workspace, built, dropped, budget);
  const { tree } = outcome;
  const onTree = yield* during(0.35, 0.45, built.written.judging());
  const differentFiles = verifier.compare(outcome, onTree);
  const beyond = [...tree.files()].filter((node) => isBeyondTool(onTree, node)).length;
  const uncounted = {
    reason: `Not counted: ${plural(beyond, 'file')} of a kind that ${target.info.name} does not take anyway.`,
    witness: undefined,
  };
  const strayInTree = verifier.stray;
  const builtInInTree = verifier.byBuiltIn;
  verifier.compare(onMadeUp, actual);
  yield* during(0.45, 1, verifier.search());

  const caveats = letterCaseCaveats(workspace, built.written, madeUp.singles);
  const hasOtherRules = built.book.rules.some(
    ({ file }, number) => file !== BUILT_IN && !built.lineOf(number),
  );
  if (hasOtherRules)
    caveats.push({
      reason: `${target.info.name} reads other rule files in this project as well.`,
      witness: verifier.stray,
    });
  else if (strayInTree || (verifier.stray && caveats.length === 0)) {
    caveats.push({
      reason: 'Some results do not come from these rules, such as those of tracked files.',
      witness: verifier.stray,
    });
  }
  const refusal = refusalOf(built.book);
  if (refusal !== undefined) caveats.push({ reason: refusal, witness: undefined });

  const inexact = [...verifier.inexact]
    .sort(([a], [b]) => a - b)
    .flatMap(([number, witness]) => {
      const rule = book.rules[number];
      return rule ? [{ rule: refTo(rule), witness }] : [];
    });
  const stores = ignoringStores(speller);
  const buildWith = (additions: Addition[]): Built => build(withAdditions(repaired, additions), speller);
  const withStores = stores.length > 0 ? buildWith(stores) : built;
  const copies = yield* keepingCopies(workspace.scenario, withStores.written);
  const additions = [...stores, ...copies];
  const { setup } = target.writer;
  return {
    files: additions.length > 0 ? buildWith(additions).files : built.files,
    exact: inexact.length + caveats.length + copies.length === 0,
    departures: additions.map(({ reason }) => reason),
    inexact,
    caveats,
    notes: [
      ...(beyond > 0 ? [uncounted] : []),
      ...notesOf(workspace, built.written, builtInInTree),
      ...(setup === undefined ? [] : [{ reason: setup, witness: undefined }]),
    ],
    fileCount: tree.fileCount - beyond,
    differentFiles,
  };
}
