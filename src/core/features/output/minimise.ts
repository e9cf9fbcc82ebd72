import { dialect as git } from '../../dialects/git';
import { Workspace } from '../../workspace/workspace';
import { findingLeaks } from '../diagnose/leaks';
import { looksSecret } from '../names/secretNames';
import { CATALOG } from '../../dialects/catalog';
import type { Dialect } from '../../engine/model/dialect';
import { listOption } from '../../engine/model/info';
import { during, finish, type Task } from '../../engine/runtime/task';
import { isWithin, withoutSlash } from '../../engine/scenario/paths';
import { own, renameKeys } from '../../engine/scenario/records';
import type { Files, Scenario } from '../../engine/scenario/types';
import { withLayoutPaths } from '../arrange/layoutEdits';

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

function hasRuleFile({ files, before }: Scenario, name: string): boolean {
  return Object.hasOwn(files, name) || own(before?.files, name) !== undefined;
}

/** The earlier verdict and its rule, if that is not the present verdict. */
function flipOf(workspace: Workspace, path: string): unknown {
  const old = workspace.earlier()?.verdictOn(path);
  if (!old || old.ignored === workspace.verdictOn(path).ignored) return undefined;
  return [old.rule?.file, old.rule?.text, old.outcome.book.problems.find(({ refuses }) => refuses)?.code];
}

/** Of the links and repositories, only those on the way to the path, and linked rule files. */
function withLayoutOf(scenario: Scenario, path: string): Scenario {
  return withLayoutPaths(scenario, (other) =>
    isWithin(path, other) || hasRuleFile(scenario, other) ? other : undefined,
  );
}

/** Nothing but the one path's story: no other names, notes or view. */
function strip(scenario: Scenario, path: string): Scenario {
  const only = <T>(record: Readonly<Record<string, T>> | undefined): Record<string, T> | undefined => {
    const value = own(record, path);
    return value === undefined ? undefined : { [path]: value };
  };
  const { options = {} } = scenario;
  const marks = CATALOG.flatMap((info) => info.options).filter(
    ({ kind, key }) => kind === 'flag' && own(options, key),
  );
  const trimmed = marks.map(
    ({ key }) =>
      [
        key,
        listOption(options, key).filter(
          (marked) => withoutSlash(path).toLowerCase() === marked.toLowerCase(),
        ),
      ] as const,
  );
  const { version, dialect, files, paths, rulesOf, encodings, compareWith } = scenario;
  return {
    version,
    dialect,
    files,
    paths,
    rulesOf,
    encodings,
    compareWith,
    ...(scenario.before && { before: { files: scenario.before.files } }),
    layout: scenario.layout && {
      ...withLayoutOf(scenario, path).layout,
      // A Dockerfile's sources name other paths, and decide no verdict.
      dockerfiles: undefined,
      builds: scenario.layout.builds?.filter(({ context }) => path.startsWith(context)),
      warnings: scenario.layout.warnings?.filter(({ refuses }) => refuses),
    },
    options: Object.fromEntries(
      Object.entries({ ...options, ...Object.fromEntries(trimmed) }).filter(
        ([, value]) => String(value) !== '',
      ),
    ),
    expect: only(scenario.expect),
    notes: only(scenario.notes),
    selected: path,
    title: 'Minimised example',
  };
}

/**
 * The few rules and paths that give `path` the same verdict from the same rule, in each of `dialects`.
 * The rule that lost to it or nearly matched stays too: a bug report is usually about that one. So do the
 * rules that fought over its folder, and git's rule that makes it a leak.
 * The earlier rules stay only if they gave the path the other verdict, and then only those that it takes.
 */
export function* minimising(whole: Workspace, dialects: readonly Dialect[], path: string): Task<Scenario> {
  const { scenario } = whole;
  function storyOf(candidate: Scenario): string {
    const main = whole.trying(candidate);
    const stories = dialects.map((dialect) => {
      const workspace = main.under(dialect);
      const { outcome, node, rule } = workspace.verdictOn(path);
      const { ignored, loser, nearMisses, wayIn } = workspace.why(path);
      return [
        ignored,
        rule?.file,
        rule?.text,
        loser?.rule.text,
        nearMisses[0]?.rule.text,
        wayIn?.opener.text,
        wayIn?.excluder.text,
        // The warning about a leak also says whether git ignores the file.
        looksSecret(path) &&
          finish(findingLeaks(workspace)).includes(path) && [workspace.seenBy(git).verdictOn(path).ignored],
        outcome.destinations.get(node),
        outcome.book.problems.find(({ refuses }) => refuses)?.code,
      ];
    });
    return JSON.stringify([flipOf(main, path), stories]);
  }
  const withPaths = (from: Scenario, others: readonly string[]): Scenario => ({
    ...from,
    paths: [path, ...others],
  });
  const story = storyOf(withPaths(scenario, scenario.paths));
  const keepsBefore = flipOf(whole.trying(withPaths(scenario, scenario.paths)), path) !== undefined;
  let small = strip(keepsBefore ? scenario : { ...scenario, before: undefined }, path);
  function* shrinkPart<T>(items: readonly T[], put: (rest: readonly T[]) => Scenario): Task<void> {
    small = put(yield* shrink(items, (rest) => storyOf(put(rest)) === story));
  }
  function* shrinkFiles(filesOf: (from: Scenario) => Files, put: (files: Files) => Scenario): Task<void> {
    yield* during(
      0,
      0.3,
      shrinkPart(Object.entries(filesOf(small)), (rest) => put(Object.fromEntries(rest))),
    );
    for (const [file, text] of Object.entries(filesOf(small))) {
      const withLines = (rest: readonly string[]): Scenario =>
        put({ ...filesOf(small), [file]: rest.join('') });
      yield* during(0.3, 1, shrinkPart(text.split(/(?<=\n)/), withLines));
    }
  }

  yield* during(
    0,
    0.3,
    shrinkPart(
      small.paths.filter((other) => other !== path),
      (rest) => withPaths(small, rest),
    ),
  );
  yield* during(
    0.3,
    keepsBefore ? 0.65 : 1,
    shrinkFiles(
      ({ files }) => files,
      (files) => ({ ...small, files }),
    ),
  );
  if (keepsBefore)
    yield* during(
      0.65,
      1,
      shrinkFiles(
        ({ before }) => before?.files ?? {},
        (files) => ({ ...small, before: { files } }),
      ),
    );
  const { encodings } = small;
  return {
    ...withLayoutOf(small, path),
    encodings: encodings && renameKeys(encodings, (file) => (hasRuleFile(small, file) ? file : undefined)),
  };
}
