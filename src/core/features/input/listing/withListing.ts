import { listOption } from '../../../engine/model/info';
import { foldersAbove, withoutSlash } from '../../../engine/scenario/paths';
import type { Scenario } from '../../../engine/scenario/types';
import { assertPathCount } from '../../../workspace/format/checks';
import { withLayout } from '../../arrange/layoutEdits';
import { flagOptionOf } from '../../arrange/pathFlags';
import { replacePaths } from '../../arrange/treeEdits';
import type { Listing } from './listing';

/** One name cannot be a file and a folder. The folder stays, since it may hold other paths. */
function withoutClashes(paths: readonly string[], ruleFiles: readonly string[]): string[] {
  const folders = new Set(
    [...paths, ...ruleFiles].flatMap((path) => foldersAbove(`${path}.`)).map(withoutSlash),
  );
  return [...new Set(paths)].filter((path) => !folders.has(path));
}

function withTracked(scenario: Scenario, { tracked, untracked }: Listing): Scenario {
  const key = flagOptionOf(scenario.dialect)?.key;
  if (key === undefined) return scenario;
  const before = listOption(scenario.options ?? {}, key);
  if (before.length + tracked.length === 0) return scenario;
  const gone = new Set(untracked);
  const marked = new Set([...before.filter((path) => !gone.has(path)), ...tracked]);
  return { ...scenario, options: { ...scenario.options, [key]: [...marked] } };
}

/** Makes the listing the tree, or adds it to the tree. The rules stay. Throws if that makes too many paths. */
export function withListing(scenario: Scenario, listing: Listing, mode: 'replace' | 'add'): Scenario {
  const earlier = mode === 'add' ? scenario.paths : [];
  const ruleFiles = Object.keys(scenario.files);
  const paths = withoutClashes([...earlier, ...listing.paths], ruleFiles);
  assertPathCount(paths.length);
  // A name stays in doubt only if neither the tree nor the listing knows better.
  const doubted = new Set([...(scenario.layout?.maybeFolders ?? []), ...(listing.maybeFolders ?? [])]);
  const knownIn = (all: readonly string[], unknown: readonly string[] = []): string[] => {
    const open = new Set(unknown);
    return all.filter((path) => !open.has(path));
  };
  const known = new Set([
    ...ruleFiles,
    ...knownIn(earlier, scenario.layout?.maybeFolders),
    ...(listing.maybeFolders ? knownIn(listing.paths, listing.maybeFolders) : []),
  ]);
  const placed = mode === 'add' ? { ...scenario, paths } : replacePaths(scenario, paths);
  return withLayout(withTracked(placed, listing), {
    maybeFolders: paths.filter((path) => doubted.has(path) && !known.has(path)),
  });
}
