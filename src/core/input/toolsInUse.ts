import { CATALOG } from '../dialects/catalog';
import { fitsSlot, textOption, type DialectInfo, type FileSlot } from '../model/info';
import { isInTree, nameOf } from '../scenario/paths';
import type { Scenario } from '../scenario/types';

type Project = Pick<Scenario, 'files' | 'paths' | 'options' | 'layout'>;

/** What was installed tells of its authors' tools, and not of this project's. */
export function isInstalled(path: string): boolean {
  return /(^|\/)(node_modules|site-packages)\//.test(path);
}

function hasStore({ layout }: Project, name: string): boolean {
  return layout?.unopened?.some((path) => nameOf(path) === name && !isInstalled(path)) ?? false;
}

/** Signs other than a path. */
const SIGNS: Partial<Record<string, (project: Project) => boolean>> = {
  git: (project) => hasStore(project, '.git') || (project.layout?.repositoryAbove ?? 0) > 0,
  hg: (project) => hasStore(project, '.hg'),
  docker: ({ options = {} }) => textOption(options, 'dockerfile') !== undefined,
};

/** `.gitignore` says that git is in use, but not that each tool which can read one is. */
function isOwnSlot(info: DialectInfo, slot: FileSlot): boolean {
  return !slot.isCommon && !CATALOG.some((other) => other !== info && other.slots({})[0].name === slot.name);
}

/** The dialects that a project shows signs of using, in the catalog's order. */
export function toolsInUse(project: Project): string[] {
  const files = Object.keys(project.files)
    .map((file) => file.replace(/^(\.\.\/)+/, ''))
    .filter((file) => (isInTree(file) || file.includes('.git/info/')) && !isInstalled(file));
  return CATALOG.filter(
    (info) =>
      info
        .slots(project.options ?? {})
        .some((slot) => isOwnSlot(info, slot) && files.some((file) => fitsSlot(slot, file))) ||
      (info.signs && project.paths.some((path) => info.signs?.test(path) && !isInstalled(path))) ||
      SIGNS[info.id]?.(project),
  ).map(({ id }) => id);
}
