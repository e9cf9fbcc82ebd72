// Makes a case as small as it can be for a bug report. It drops paths, files and lines, and keeps each cut only if
// the "story" stays the same. The story is all that Why and the problems say about the one path.

import { dialect as git } from '../../dialects/git';
import { rulesNamedIn } from '../../workspace/explain/explain';
import { Workspace } from '../../workspace/workspace';
import { problemsBearingOn } from '../diagnose/bearing';
import { findingLeaks } from '../diagnose/leaks';
import { looksSecret } from '../names/secretNames';
import { CATALOG } from '../../dialects/catalog';
import type { Dialect } from '../../engine/model/dialect';
import { listOption } from '../../engine/model/info';
import type { Problem } from '../../engine/model/problem';
import type { Rule } from '../../engine/model/rule';
import { during, finish, type Task } from '../../engine/runtime/task';
import { folderOf, isInTree, isWithin, withoutSlash } from '../../engine/scenario/paths';
import { own, renameKeys } from '../../engine/scenario/records';
import type { Files, Scenario } from '../../engine/scenario/types';
import { withLayoutPaths } from '../arrange/layoutEdits';
import { programOf } from './mentions';

export const MINIMISED = 'Minimised example';

/** Drops ever smaller runs of items for as long as `holds` stays true. */
function* shrink<T>(items: readonly T[], holds: (rest: readonly T[]) => boolean): Task<readonly T[]> {
  let kept = items;
  for (let size = kept.length; size > 0; size = size === 1 ? 0 : Math.ceil(size / 2)) {
    for (let start = 0; start < kept.length;) {
      const rest = kept.toSpliced(start, size);
      if (holds(rest)) kept = rest;
      else start += size;
      yield 1 - Math.log(size) / Math.log(items.length + 1);
    }
  }
  return kept;
}

/** The other lines are emptied, not removed, so that every rule keeps its real number wherever the case goes. */
function withOnlyLines(file: string, lines: readonly string[], kept: ReadonlySet<number>): string {
  // A command has to go on past an emptied line.
  const content = programOf(file) ? /^.*?(?=\\?$)/m : /[^\r\n\uFEFF]+/g;
  const upToLast = lines.slice(0, lines.findLastIndex((_, at) => kept.has(at)) + 1);
  return upToLast.map((line, at) => (kept.has(at) ? line : line.replace(content, ''))).join('');
}

/** The line at fault. If the whole file is skipped or misread, it gives the lines that would have matched the path. */
function linesShowing({ file, line }: Problem, whole: Workspace, path: string): number[] {
  const { scenario, book, dialect } = whole;
  const read = book.read.get(file);
  if (read && !read.misread) return [line];
  const [{ name, nested }] = dialect.info.slots(book.options);
  const meant = read ? file : (nested && isInTree(file) ? folderOf(file) : '') + name;
  const files = read ? scenario.files : { [meant]: own(scenario.files, file) ?? '' };
  const mended = whole.with({ files, paths: [path], encodings: undefined, layout: undefined });
  return rulesNamedIn(mended.why(path)).flatMap((rule) => (rule.file === meant ? rule.line : []));
}

function hasRuleFile({ files, before }: Scenario, name: string): boolean {
  return Object.hasOwn(files, name) || own(before?.files, name) !== undefined;
}

const cite = (rule?: Pick<Rule, 'file' | 'line' | 'text'>): unknown => [rule?.file, rule?.line, rule?.text];

/** The earlier verdict and its rule, if that is not the present verdict. */
function flipOf(workspace: Workspace, path: string): unknown {
  const old = workspace.earlier()?.verdictOn(path);
  if (!old || old.ignored === workspace.verdictOn(path).ignored) return undefined;
  return [cite(old.rule), old.outcome.book.problems.find(({ refuses }) => refuses)?.code];
}

/** Of the links and repositories, only those on the way to the path, and linked rule files. */
function withLayoutOf(scenario: Scenario, path: string): Scenario {
  return withLayoutPaths(scenario, (other) =>
    isWithin(path, other) || hasRuleFile(scenario, other) ? other : undefined,
  );
}

const isFlag = (name: string): boolean =>
  CATALOG.some(({ options }) => options.some(({ kind, key }) => kind === 'flag' && key === name));

/** Nothing but the one path's story: no other names, notes or view. */
function strip(scenario: Scenario, path: string, messages: ReadonlySet<string>): Scenario {
  const only = (other: string): string | undefined => (other === path ? other : undefined);
  const { options = {} } = scenario;
  const isPath = (marked: string): boolean => withoutSlash(path).toLowerCase() === marked.toLowerCase();
  const trimmed = Object.entries(options).map(
    ([key, value]) => [key, isFlag(key) ? listOption(options, key).filter(isPath) : value] as const,
  );
  const { version, dialect, files, paths, rulesOf, encodings, compareWith, expect, notes } = scenario;
  return {
    version,
    dialect,
    files,
    paths,
    rulesOf,
    encodings,
    compareWith,
    before: scenario.before && { files: scenario.before.files },
    layout: scenario.layout && {
      ...withLayoutOf(scenario, path).layout,
      // A Dockerfile's sources name other paths, and decide no verdict.
      dockerfiles: undefined,
      builds: scenario.layout.builds?.filter(({ context }) => path.startsWith(context)),
      warnings: scenario.layout.warnings?.filter(({ message }) => messages.has(message)),
    },
    options: Object.fromEntries(trimmed.filter(([, value]) => String(value) !== '')),
    expect: expect && renameKeys(expect, only),
    notes: notes && renameKeys(notes, only),
    selected: path,
    title: MINIMISED,
  };
}

/**
 * The few rules and paths that give `path` the same verdict from the same rule, in each of `dialects`.
 * The rule that lost to it or nearly matched stays too: a bug report is usually about that one. So do the
 * rules that fought over its folder, git's rule that makes it a leak, and what shows each problem that bears on it.
 * The earlier rules stay only if they gave the path the other verdict, and then only those that it takes.
 */
export function* minimising(whole: Workspace, dialects: readonly Dialect[], path: string): Task<Scenario> {
  const { scenario } = whole;
  const problems = yield* during(0, 0, problemsBearingOn(whole, path));
  // The story already covers the rules that Why names. Only the other problems need their lines kept.
  const named = rulesNamedIn(whole.why(path));
  const faults = problems
    .filter(({ file, line }) => !named.some((rule) => rule.file === file && rule.line === line))
    .map((problem) => [problem.file, linesShowing(problem, whole, path)] as const);
  const known = new Set(whole.book.problems.map(({ code }) => code));
  function storyOf(candidate: Scenario): string {
    const main = whole.with(candidate);
    const stories = dialects.map((dialect) => {
      const workspace = main.under(dialect);
      const { outcome, node, rule } = workspace.verdictOn(path);
      const { ignored, loser, nearMisses, wayIn } = workspace.why(path);
      return [
        ignored,
        [rule, loser?.rule, nearMisses[0]?.rule, wayIn?.opener, wayIn?.excluder].map(cite),
        // The warning about a leak also says whether git ignores the file.
        looksSecret(path) &&
          finish(findingLeaks(workspace)).includes(path) && [workspace.seenBy(git).verdictOn(path).ignored],
        outcome.destinations.get(node),
        outcome.book.problems.find(({ refuses }) => refuses)?.code,
      ];
    });
    const evidence = faults.map(([file, lines]) => {
      const text = own(candidate.files, file)?.split(/(?<=\n)/);
      return text ? lines.map((line) => text[line - 1]) : candidate.paths.includes(file);
    });
    const hasNewFault = main.book.problems.some(({ code }) => !known.has(code));
    return JSON.stringify([flipOf(main, path), stories, evidence, hasNewFault]);
  }
  const paths = [path, ...scenario.paths];
  const story = storyOf({ ...scenario, paths });
  const keepsBefore = flipOf(whole.with({ paths }), path) !== undefined;
  const messages = new Set(problems.map(({ message }) => message));
  let small = strip(keepsBefore ? scenario : { ...scenario, before: undefined }, path, messages);
  function* shrinkPart<T>(items: readonly T[], put: (rest: readonly T[]) => Scenario): Task<void> {
    small = put(yield* shrink(items, (rest) => storyOf(put(rest)) === story));
  }
  function* shrinkFiles(version: 'present' | 'earlier'): Task<void> {
    const filesNow = (): Files => (version === 'present' ? small : small.before)?.files ?? {};
    const put = (files: Files): Scenario =>
      version === 'present' ? { ...small, files } : { ...small, before: { files } };
    const withFiles = (rest: readonly [string, string][]): Scenario => put(Object.fromEntries(rest));
    yield* during(0, 0.3, shrinkPart(Object.entries(filesNow()), withFiles));
    for (const [file, text] of Object.entries(filesNow())) {
      const lines = text.split(/(?<=\n)/);
      const withLines = (rest: readonly number[]): Scenario =>
        put({ ...filesNow(), [file]: withOnlyLines(file, lines, new Set(rest)) });
      yield* during(0.3, 1, shrinkPart([...lines.keys()], withLines));
    }
  }

  const otherPaths = scenario.paths.filter((other) => other !== path);
  const withPaths = (rest: readonly string[]): Scenario => ({ ...small, paths: [path, ...rest] });
  yield* during(0, 0.3, shrinkPart(otherPaths, withPaths));
  yield* during(0.3, keepsBefore ? 0.65 : 1, shrinkFiles('present'));
  if (keepsBefore) yield* during(0.65, 1, shrinkFiles('earlier'));
  const { encodings } = small;
  return {
    ...withLayoutOf(small, path),
    encodings: encodings && renameKeys(encodings, (file) => (hasRuleFile(small, file) ? file : undefined)),
  };
}
