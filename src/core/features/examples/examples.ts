// Example paths for one rule. `candidates.ts` guesses them, and here the engine judges each guess. So an example is
// true for this tool, even where the guess was made with git in mind.

import { matchPath } from '../../engine/evaluate/judge';
import { traceOf } from '../../engine/evaluate/trace';
import { refTo, type RuleRef } from '../../workspace/explain/phrase';
import type { Rulebook } from '../../engine/model/dialect';
import { layerOf } from '../../engine/model/layer';
import type { Place } from '../../engine/model/rule';
import { NO_RULE } from '../../engine/pattern/automaton';
import { FILE_OR_FOLDER } from '../../engine/pattern/tokens';
import { LIMITS } from '../../engine/scenario/limits';
import { foldersAbove, isFolderPath, pathProblem, withoutSlash } from '../../engine/scenario/paths';
import { excerpt } from '../../engine/search/excerpt';
import { Tree } from '../../engine/tree/tree';
import { candidatesFor, type Candidate } from './candidates';
import { sketchOf } from './regexSketch';

export interface Example extends Pick<Candidate, 'surprise' | 'isDeeper'> {
  path: string;
  /** What a match shows, or why a miss is one. */
  note: string;
  /** The line that gives a match the other verdict all the same. */
  overriddenBy?: RuleRef;
}

export interface Examples {
  matches: Example[];
  misses: Example[];
}

const MOST_EXAMPLES = 4;
const MOST_PATTERNS = 3;

/** The numbers under which a written rule is in force. A dialect may put it in several layers, or in none. */
export function numbersOf({ rules }: Rulebook, { file, line, column }: Place): number[] {
  return rules.flatMap((rule, number) =>
    rule.line === line && rule.file === file && rule.column === column ? number : [],
  );
}

/** A candidate that the engine has judged by one rule alone. Its note is true. */
export interface JudgedPath extends Omit<Candidate, 'ifMatch' | 'ifMiss'> {
  isMatch: boolean;
  note: string;
}

/** Where along a path the rule alone matches a name, from the top down. Undefined if it does not decide the path. */
function matcherOf(book: Rulebook, numbers: readonly number[]): (path: string) => string[] | undefined {
  const { descent } = book.dialect;
  const alone = excerpt(book, numbers, { descent: descent.forOneRule ?? descent });
  const known = new Map<string, string[] | undefined>();
  function matchedAt(path: string): string[] | undefined {
    if (!isUsable(path)) return undefined;
    const { outcome, node, winner } = matchPath(alone, path);
    if (!numbers.includes(winner)) return undefined;
    const { levels } = traceOf(outcome, node);
    if (levels.at(-1)?.openers.includes(winner)) return undefined;
    return levels.flatMap((level) =>
      level.matches.length > level.openers.length ? outcome.tree.path(level.node) : [],
    );
  }
  return (path) => (known.has(path) ? known : known.set(path, matchedAt(path))).get(path);
}

function isUsable(path: string): boolean {
  return path !== '' && pathProblem(path) === undefined && path.isWellFormed();
}

/** For an inverted rule, which hits what its pattern misses. */
function turnedRound({ path, twin, curiosity, isFiller }: Candidate): Candidate[] {
  return [
    { path, twin, curiosity, isFiller, ifMatch: 'it, or a folder above it, does not match the pattern' },
    { path: twin, twin: path, curiosity, isFiller, ifMiss: 'it matches the pattern' },
  ];
}

/** The best come first. */
export function judgedPaths(book: Rulebook, numbers: readonly number[]): JudgedPath[] {
  const [number = NO_RULE] = numbers;
  const rule = book.rules[number];
  if (!rule || rule.text.length > LIMITS.sampledRuleLength) return [];
  const { base = '', mount = '' } = layerOf(book, number) ?? {};
  const matchedAt = matcherOf(book, numbers);
  const matches = (path: string): boolean => matchedAt(path) !== undefined;
  const sketched = sketchOf(rule)?.pattern;
  const patterns = sketched
    ? [sketched]
    : (rule.spares ?? rule.patterns).filter(({ targets }) => targets & FILE_OR_FOLDER);
  const [first = [], ...others] = patterns.slice(0, MOST_PATTERNS).map((pattern) =>
    candidatesFor(pattern, {
      rule,
      base,
      locate: (text) => ((base + text).startsWith(mount) ? (base + text).slice(mount.length) : base + text),
      ignoresCase: book.matching.ignoreCase || pattern.ignoreCase === true || rule.regex !== undefined,
      dependsOnTree: book.dependsOnTree,
      matches,
    }),
  );
  const hasChoices =
    rule.tokens.some(({ kind }) => kind === 'either') &&
    !rule.patterns[0]?.atoms.some(({ kind }) => kind === 'either');
  // Braces may have made several patterns of the rule. Any other further pattern is a detail of the dialect.
  const choices = hasChoices ? others.flatMap((each) => each.slice(0, 1)) : [];
  const candidates = [
    ...first.slice(0, 2),
    ...choices.map((each) => ({ ...each, ifMatch: 'another choice in the list' })),
    ...first.slice(2),
    ...others.flat().map((each) => ({ ...each, isFiller: true })),
  ];

  const judged = new Map<string, JudgedPath>();
  for (const { ifMatch, ifMiss, ...candidate } of rule.spares
    ? candidates.flatMap(turnedRound)
    : candidates) {
    const { path, twin, folder } = candidate;
    if (judged.has(path) || !isUsable(path)) continue;
    const names = matchedAt(path);
    if (!names) {
      if (ifMiss !== undefined && matches(twin))
        judged.set(path, { ...candidate, isMatch: false, note: ifMiss });
    } else if (ifMatch !== undefined) {
      const isAsMeant = rule.spares !== undefined || names.some((name) => name === path || name === folder);
      const words = isAsMeant
        ? { note: ifMatch }
        : { note: names[0] ? `inside ${names[0]}, which matches` : '', isDeeper: false };
      judged.set(path, { ...candidate, isMatch: true, ...words });
    }
  }
  return [...judged.values()];
}

/** Paths that a rule matches and paths that it does not. It is judged alone, and then among the other rules. */
export function examplesFor(book: Rulebook, numbers: readonly number[]): Examples {
  const judged = judgedPaths(book, numbers);
  function best(isMatch: boolean): Example[] {
    const all = judged.filter((each) => each.isMatch === isMatch);
    const telling = all.filter(
      ({ note, isFiller }, i) =>
        !isFiller && (note === '' || all.findIndex((other) => other.note === note) === i),
    );
    return (telling.length > 0 ? telling.slice(0, MOST_EXAMPLES) : all.slice(0, 1)).map(
      ({ path, note, surprise, isDeeper }) => ({ path, note, surprise, isDeeper }),
    );
  }
  const keeps = book.rules[numbers[0] ?? NO_RULE]?.keeps;
  return {
    matches: best(true).map((example) => {
      const winner = book.rules[matchPath(book, example.path).winner];
      return winner && winner.keeps !== keeps ? { ...example, overriddenBy: refTo(winner) } : example;
    }),
    misses: best(false),
  };
}

/** Those of the paths that can join a tree and each other: a name cannot be both a file and a folder. */
export function fittingPaths(tree: Tree, paths: Iterable<string>): string[] {
  const added = new Set<string>();
  const fitting: string[] = [];
  const has = (path: string): boolean => added.has(path) || tree.path(tree.find(path)) === path;
  for (const path of paths) {
    const folders = [...foldersAbove(path), ...(isFolderPath(path) ? [path] : [])];
    if (has(path) || has(`${path}/`) || folders.some((folder) => has(withoutSlash(folder)))) continue;
    for (const each of [path, ...folders]) added.add(each);
    fitting.push(path);
  }
  return fitting;
}
