import { assertPath } from '../../workspace/format/checks';
import { withoutSlash } from '../../engine/scenario/paths';
import type { Layout, Scenario } from '../../engine/scenario/types';

/** The layout's fields that list paths. */
export const PATH_LISTS = [
  'links',
  'repositories',
  'unopened',
  'unlisted',
  'maybeFolders',
  'staged',
  'publicKeys',
] as const;

export function withLayout(scenario: Scenario, changes: Partial<Layout>): Scenario {
  const entries = Object.entries<unknown>({ ...scenario.layout, ...changes }).filter(
    ([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0),
  );
  return { ...scenario, layout: entries.length > 0 ? Object.fromEntries(entries) : undefined };
}

function toggled(list: readonly string[] | undefined, path: string, isIn: boolean): string[] {
  return [...(list ?? []).filter((other) => other !== path), ...(isIn ? [path] : [])];
}

export function withLink(scenario: Scenario, file: string, isLink: boolean): Scenario {
  const { links, maybeFolders } = scenario.layout ?? {};
  return withLayout(scenario, {
    links: toggled(links, file, isLink),
    maybeFolders: toggled(maybeFolders, file, false),
  });
}

export function withRepository(scenario: Scenario, folder: string, isRepository: boolean): Scenario {
  // A repository is a path by being listed, and must not vanish with its mark.
  const paths =
    isRepository || scenario.paths.some((path) => path.startsWith(folder))
      ? scenario.paths
      : [...scenario.paths, folder];
  return withLayout(
    { ...scenario, paths },
    { repositories: toggled(scenario.layout?.repositories, folder, isRepository) },
  );
}

/** Puts the project under these folders, or with an empty text under none. Throws if the text is no path. */
export function withLocation(scenario: Scenario, text: string): Scenario {
  if (text !== '') assertPath(text);
  return withLayout(scenario, {
    location: text === '' ? undefined : `${withoutSlash(text)}/`,
    repositoryAbove: undefined,
  });
}

/** Renames or, where `move` gives undefined, removes the paths that the layout names. */
export function withLayoutPaths(scenario: Scenario, move: (path: string) => string | undefined): Scenario {
  const { layout } = scenario;
  if (!layout) return scenario;
  const moved = PATH_LISTS.map((key) => [key, layout[key]?.flatMap((path) => move(path) ?? [])] as const);
  return withLayout(scenario, Object.fromEntries(moved));
}
