import { CATALOG } from '../dialects/catalog';
import { ruleOf } from '../evaluate/verdict';
import { explain } from '../explain/explain';
import type { Dialect } from '../model/dialect';
import { listOption } from '../model/info';
import { judgeScenario } from '../rulebook/judgeScenario';
import { underDialect } from '../rulebook/rulesOf';
import { Caches } from '../runtime/caches';
import { during, finish, type Task } from '../runtime/task';
import { isWithin, withoutSlash } from '../scenario/paths';
import { own, renameKeys } from '../scenario/records';
import type { Scenario } from '../scenario/types';
import { withLayoutPaths } from './layoutEdits';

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

/** Of the links and repositories, only those on the way to the path, and linked rule files. */
function withLayoutOf(scenario: Scenario, path: string): Scenario {
  return withLayoutPaths(scenario, (other) =>
    isWithin(path, other) || Object.hasOwn(scenario.files, other) ? other : undefined,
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
    layout: scenario.layout && {
      ...withLayoutOf(scenario, path).layout,
      warnings: scenario.layout.warnings?.filter(({ refuses }) => refuses),
    },
    options: { ...options, ...Object.fromEntries(trimmed) },
    expect: only(scenario.expect),
    notes: only(scenario.notes),
    selected: path,
  };
}

/**
 * The few rules and paths that give `path` the same verdict from the same rule, in each of `dialects`.
 * The rule that lost to it or nearly matched stays too: a bug report is usually about that one.
 */
export function* minimising(scenario: Scenario, dialects: readonly Dialect[], path: string): Task<Scenario> {
  const caches = new Caches();
  const storyOf = (candidate: Scenario): string =>
    JSON.stringify(
      dialects.map((dialect) => {
        const outcome = judgeScenario(underDialect(candidate, dialect.info.id), dialect, undefined, caches);
        const node = outcome.tree.find(path);
        const rule = ruleOf(outcome, node);
        const { ignored, loser, nearMisses } = explain(outcome, node);
        const refusal = outcome.book.problems.find(({ refuses }) => refuses)?.code;
        return [
          ignored,
          rule?.file,
          rule?.text,
          loser?.rule.text,
          nearMisses[0]?.rule.text,
          outcome.destinations.get(node),
          refusal,
        ];
      }),
    );
  const withPaths = (from: Scenario, others: readonly string[]): Scenario => ({
    ...from,
    paths: [path, ...others],
  });
  const story = storyOf(withPaths(scenario, scenario.paths));
  let small = strip(scenario, path);
  function* shrinkPart<T>(items: readonly T[], put: (rest: readonly T[]) => Scenario): Task<void> {
    small = put(yield* shrink(items, (rest) => storyOf(put(rest)) === story));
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
    0.5,
    shrinkPart(Object.entries(small.files), (rest) => ({ ...small, files: Object.fromEntries(rest) })),
  );
  for (const [file, text] of Object.entries(small.files)) {
    const withLines = (rest: readonly string[]): Scenario => ({
      ...small,
      files: { ...small.files, [file]: rest.join('') },
    });
    yield* during(0.5, 1, shrinkPart(text.split(/(?<=\n)/), withLines));
  }
  const { encodings, files } = small;
  return {
    ...withLayoutOf(small, path),
    encodings: encodings && renameKeys(encodings, (file) => (Object.hasOwn(files, file) ? file : undefined)),
  };
}

export function minimise(scenario: Scenario, dialects: readonly Dialect[], path: string): Scenario {
  return finish(minimising(scenario, dialects, path));
}
