// A translation says all that git's rules say. A maintainer wants more: no secret sent, even one that git's rules miss,
// and a word on what the build loses. On request, the lines that this project does not need today are left out.

import { sourcesFor, takes } from '../../dialects/docker/sources';
import { dialect as git } from '../../dialects/git';
import { traceOf } from '../../engine/evaluate/trace';
import { isIgnored, whyUnusable, winnerOf } from '../../engine/evaluate/verdict';
import type { Dialect, Outcome, ReadFile, Rulebook } from '../../engine/model/dialect';
import { listOption } from '../../engine/model/info';
import { layerOf } from '../../engine/model/layer';
import type { Rule } from '../../engine/model/rule';
import { NO_RULE } from '../../engine/pattern/automaton';
import { samplePath } from '../../engine/pattern/sample';
import { during, type Task } from '../../engine/runtime/task';
import { folderOf, nameOf, withoutSlash } from '../../engine/scenario/paths';
import { own } from '../../engine/scenario/records';
import type { Files } from '../../engine/scenario/types';
import { hunksOf, linesWithoutBom } from '../../engine/text/diff';
import { splitLines } from '../../engine/text/edit';
import { formatNumber, quote, visible } from '../../engine/text/words';
import { Tree } from '../../engine/tree/tree';
import { Workspace } from '../../workspace/workspace';
import { leakProblems } from '../diagnose/leaks';
import { isInIgnoredClone } from '../diagnose/worthReporting';
import { fixesWanted } from '../fixes/forPath';
import { foldersMadeFor, sampleIn } from '../names/knownNames';
import { isInstalled, looksSecret } from '../names/secretNames';
import { unreadFiles } from '../diagnose/unreadFiles';
import { translating, type Translation } from './translate';

export interface Written extends Translation {
  /** How many of git's rules affect no file here. They are left out on request. */
  idleCount: number;
  /** What a Dockerfile would no longer get of the folders that it copies, as sentences. */
  losses: string[];
}

const MOST_LEAK_FIXES = 12;
const MOST_LOSSES_NAMED = 5;

/** Adds the rules that decide something. An exception counts only where it overrides a rule, and so does that rule. */
function addUsedRules(outcome: Outcome, used: Set<number>): void {
  const { book, tree } = outcome;
  for (let node = 1; node < tree.size; node = isIgnored(outcome, node) ? tree.end(node) : node + 1) {
    const winner = winnerOf(outcome, node);
    if (winner === NO_RULE || used.has(winner)) continue;
    const rivals = isIgnored(outcome, node)
      ? [winner]
      : (traceOf(outcome, node).levels.at(-1)?.matches ?? []);
    const excluder = rivals.find((number) => !book.rules[number]?.keeps);
    if (excluder !== undefined) used.add(winner).add(excluder);
  }
}

/** A path for each rule that ignores something, whether or not the project has one yet. */
function samplesOf(book: Rulebook): string[] {
  return book.rules.flatMap(({ patterns, keeps }, number) =>
    keeps ? [] : patterns.flatMap((pattern) => samplePath(pattern, layerOf(book, number)?.base ?? '') ?? []),
  );
}

function* usedRules(workspace: Workspace): Task<Set<Rule>> {
  const { book, tree, scenario } = workspace;
  // A working copy has these, though a fresh clone does not.
  const litter = scenario.paths.flatMap((path) =>
    foldersMadeFor(nameOf(path)).flatMap((name) =>
      isInstalled(path) ? [] : `${folderOf(path)}${name}/${sampleIn(name) ?? 'a'}`,
    ),
  );
  // A rule against a secret has to be there before the secret is.
  const secrets = [...samplesOf(book), '.env', '.env.local'].filter(looksSecret);
  const used = new Set<number>();
  for (const each of [tree, new Tree(litter), new Tree(secrets)])
    addUsedRules(yield* workspace.byRulesOn(each), used);
  return new Set(book.rules.filter((_, number) => used.has(number)));
}

/** The numbers of the lines that stay: the used rules, the comments over them, and a gap between two groups. */
function linesToKeep({ text, rules }: ReadFile, used: ReadonlySet<Rule>): number[] {
  const byLine = new Map(rules.map((rule) => [rule.line, rule]));
  const kept: number[] = [];
  let [gap, comments]: [number[], number[]] = [[], []];
  splitLines(text).forEach((content, index) => {
    const [line, rule] = [index + 1, byLine.get(index + 1)];
    if (rule) {
      if (!used.has(rule)) return;
      kept.push(...(kept.length > 0 ? gap : []), ...comments, line);
      [gap, comments] = [[], []];
    } else if (content.trim() === '') [gap, comments] = [[line], []];
    else comments = [...(comments.at(-1) === index ? comments : []), line];
  });
  return kept;
}

/** The project with only those lines. A clone in an ignored folder is no part of it. */
function trimmed(workspace: Workspace, kept: ReadonlyMap<string, readonly number[]>): Workspace {
  const { scenario, outcome } = workspace;
  const files = Object.entries(scenario.files).flatMap(([file, text]): [string, string][] => {
    const [numbers, lines] = [kept.get(file), text.split(/(?<=\n)/)];
    if (!numbers) return [[file, text]];
    return numbers.length > 0 ? [[file, numbers.map((line) => lines[line - 1]).join('')]] : [];
  });
  const isOwn = (path: string): boolean => !isInIgnoredClone(outcome, `${path}/`);
  return workspace.with({
    files: Object.fromEntries(files),
    options: { ...scenario.options, tracked: listOption(workspace.book.options, 'tracked').filter(isOwn) },
    layout: { ...scenario.layout, repositories: scenario.layout?.repositories?.filter(isOwn) },
  });
}

/** Gives the lines that were added in one place a comment of their own, so that they do not stand under another. */
function withHeading(old: string, text: string, heading: string): string {
  const [hunk, ...others] = hunksOf(old, text);
  if (!hunk || others.length > 0 || hunk.removed.length > 0) return text;
  const lines = linesWithoutBom(old);
  const at = lines.findLastIndex((line, i) => i < hunk.oldStart && !line.startsWith('#')) + 1;
  const parts = [lines.slice(0, at), [heading, ...hunk.added.filter(Boolean)], lines.slice(at)];
  return `${parts
    .map((part) => part.join('\n').replace(/^\n|\n$/g, ''))
    .filter(Boolean)
    .join('\n\n')}\n`;
}

function withWritten(workspace: Workspace, target: Dialect, files: Files): Workspace {
  return workspace.with({ files: { ...workspace.scenario.files, ...files }, rulesOf: undefined }, target);
}

/** Only the maintainer knows whether the image needs `public/build`, which a fresh clone does not even have. */
function* lossesOf(written: Workspace, samples: readonly string[]): Task<string[]> {
  const sources = sourcesFor(written.dialect, written.scenario).filter(({ path }) => path);
  if (sources.length === 0) return [];
  const lost = new Set<string>();
  for (const tree of [written.tree, new Tree(samples)]) {
    const outcome = yield* written.byRulesOn(tree);
    const isLost = (node: number): boolean => isIgnored(outcome, node);
    for (let node = 1; node < tree.size; node = isLost(node) ? tree.end(node) : node + 1)
      if (isLost(node) && !looksSecret(tree.path(node))) lost.add(withoutSlash(tree.path(node)));
  }
  return sources.flatMap((source) => {
    const paths = [...lost].filter((path) => takes(source, path));
    // Another line may copy the same folder, and need not say it again.
    for (const path of paths) lost.delete(path);
    if (paths.length === 0) return [];
    const named = paths
      .slice(0, MOST_LOSSES_NAMED)
      .map((path) => quote(path))
      .join(', ');
    const more =
      paths.length > MOST_LOSSES_NAMED ? ` and ${formatNumber(paths.length - MOST_LOSSES_NAMED)} more` : '';
    return `Line ${source.line} of ${visible(source.dockerfile)} copies ${quote(source.path ?? '')}, but will not get ${named}${more}, which git ignores.`;
  });
}

function* withoutLeaks(workspace: Workspace, target: Dialect, translation: Translation): Task<Translation> {
  let { files } = translation;
  const closed: string[] = [];
  for (let round = 0; round < MOST_LEAK_FIXES; round++) {
    const now = withWritten(workspace, target, files);
    const leak = (yield* during(1, 1, leakProblems(now))).find(({ wants }) => wants);
    const [fix] = leak?.wants ? (yield* during(1, 1, fixesWanted(now, leak.wants, [], true))).fixes : [];
    if (!leak || !fix || fix.isHarmful) break;
    files = { ...files, ...fix.files };
    closed.push(`It ignores ${quote(leak.file)}, which looks like a secret.`);
  }
  for (const [file, old] of Object.entries(translation.files))
    files = { ...files, [file]: withHeading(old, own(files, file) ?? old, '# Secrets') };
  const exact = translation.exact && closed.length === 0;
  return { ...translation, files, exact, departures: [...translation.departures, ...closed] };
}

/** For git's rules in an opened folder, the file that its maintainer would merge. Otherwise it is the plain translation. */
export function* writingOne(workspace: Workspace, target: Dialect, keepsIdle = true): Task<Written> {
  const { book } = workspace;
  if (!book.layout.isOpened || book.dialect !== git || whyUnusable(book) !== undefined) {
    // Whoever has git's rules has its folder too, even if a typed tree does not show it.
    const { store } = book.dialect.info;
    const layout = store === undefined ? book.layout : { unopened: [`${store}/`], ...book.layout };
    return { ...(yield* translating(workspace.with({ layout }), target)), idleCount: 0, losses: [] };
  }
  const unread = unreadFiles(yield* during(0, 0, workspace.judging()));
  const used = yield* during(0, 0, usedRules(workspace));
  const idleCount = new Set(book.rules.filter((rule) => !used.has(rule) && !unread.has(rule.file))).size;
  const kept = new Map<string, number[]>();
  for (const [file, read] of book.read)
    if (!keepsIdle || isInIgnoredClone(workspace.outcome, file)) kept.set(file, linesToKeep(read, used));
  const translation = yield* translating(trimmed(workspace, kept), target);
  const safe = yield* withoutLeaks(workspace, target, translation);
  return {
    ...safe,
    losses: yield* during(1, 1, lossesOf(withWritten(workspace, target, safe.files), samplesOf(book))),
    ...(idleCount > 0 && !keepsIdle && { exact: false }),
    inexact: translation.inexact.map(({ rule, witness }) => ({
      rule: { ...rule, line: kept.get(rule.file)?.[rule.line - 1] ?? rule.line },
      witness,
    })),
    idleCount,
  };
}
