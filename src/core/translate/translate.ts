import { unreadFiles } from '../diagnose/unreadFiles';
import { judging, match, matching } from '../evaluate/judge';
import { isIgnored, refusalOf, whyUnusable } from '../evaluate/verdict';
import { refTo, type RuleRef } from '../explain/phrase';
import type { Dialect, Outcome, Rulebook } from '../model/dialect';
import { BUILT_IN } from '../model/rule';
import { samplePath } from '../pattern/sample';
import { Caches } from '../runtime/caches';
import { during, finish, type Task } from '../runtime/task';
import { ScenarioError } from '../scenario/errors';
import type { Files, Scenario } from '../scenario/types';
import type { Budget } from '../search/budget';
import { Tree } from '../tree/tree';
import { build, type Built } from './build';
import { Speller, translateLines, type Line } from './lines';
import { makeProbes } from './probes';
import { repair } from './repair';
import { Verifier, type Witness } from './verify';

export interface Translation {
  files: Files;
  /** Proved to give the same verdict on every file in any tree. */
  exact: boolean;
  /** Lines that differ on the witness or, with none, that could not be proved exact. */
  inexact: { rule: RuleRef; witness: Witness | undefined }[];
  /** Differences between the two tools that no line can remove. */
  caveats: { reason: string; witness: Witness | undefined }[];
  /** On the user's own tree. */
  fileCount: number;
  differentFiles: number;
}

function firstDifference(source: Rulebook, target: Rulebook, paths: readonly string[]): Witness | undefined {
  const tree = new Tree(paths);
  const [expected, actual] = [match(source, tree), match(target, tree)];
  const node = [...tree.files()].find((file) => isIgnored(expected, file) !== isIgnored(actual, file));
  return node === undefined
    ? undefined
    : { path: tree.path(node), ignoredBySource: isIgnored(expected, node) };
}

function caveatsOf(source: Rulebook, target: Rulebook, paths: readonly string[]): Translation['caveats'] {
  const caveats: Translation['caveats'] = [];
  if (source.matching.ignoreCase !== target.matching.ignoreCase) {
    const [loose, strict] = (source.matching.ignoreCase ? [source, target] : [target, source]).map(
      ({ dialect }) => dialect.info.name,
    );
    const witness = firstDifference(
      source,
      target,
      paths.map((path) => path.toUpperCase()),
    );
    caveats.push({ reason: `${loose} ignores letter case, and ${strict} does not.`, witness });
  }
  for (const book of [source, target]) {
    const builtIn = book.rules.filter(({ file }) => file === BUILT_IN);
    if (builtIn.length === 0) continue;
    const samples = builtIn.flatMap(({ patterns }) =>
      patterns.flatMap((pattern) => samplePath(pattern, '') ?? []),
    );
    caveats.push({
      reason: `${book.dialect.info.name} has built-in rules as well.`,
      witness: firstDifference(source, target, samples),
    });
  }
  return caveats;
}

/** Writes the scenario's rules for another tool, and checks the result against them. */
export function* translating(
  scenario: Scenario,
  outcome: Outcome,
  target: Dialect,
  budget?: Budget,
): Task<Translation> {
  const { book } = outcome;
  const { info } = book.dialect;
  if (!info.translatesTo?.includes(target.info.id))
    throw new ScenarioError(`There is no translation from ${info.name} to ${target.info.name}.`);
  const obstacle = whyUnusable(book);
  if (obstacle !== undefined) throw new ScenarioError(obstacle);

  const speller = new Speller(book, target);
  const { lines, dropped } = yield* during(0, 0.05, translateLines(speller, unreadFiles(outcome)));
  const probes = makeProbes(speller, dropped);
  const caches = new Caches();
  let last: { lines: readonly Line[]; built: Built } | undefined;
  const buildFrom = (candidate: readonly Line[]): Built => {
    if (last?.lines !== candidate)
      last = { lines: candidate, built: build(candidate, speller, scenario, outcome.tree, caches) };
    return last.built;
  };
  const built = buildFrom(yield* during(0.05, 0.3, repair(lines, probes, speller, buildFrom)));

  const verifier = new Verifier(book, built, dropped, budget);
  const { tree } = outcome;
  const differentFiles = verifier.compare(outcome, yield* during(0.3, 0.35, judging(built.book, tree)));
  const strayInTree = verifier.stray;
  const probeTree = new Tree(probes.singles, ...probes.pairs.values());
  verifier.compare(
    yield* during(0.35, 0.4, matching(book, probeTree)),
    yield* during(0.4, 0.45, matching(built.book, probeTree)),
  );
  yield* during(0.45, 1, verifier.search());

  const caveats = caveatsOf(book, built.book, probes.singles);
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
      reason:
        'Some verdicts do not come from these rules, such as those of tracked files or of built-in rules.',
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
  return {
    files: built.files,
    exact: inexact.length + caveats.length === 0,
    inexact,
    caveats,
    fileCount: tree.fileCount,
    differentFiles,
  };
}

export function translate(scenario: Scenario, outcome: Outcome, target: Dialect): Translation {
  return finish(translating(scenario, outcome, target));
}
