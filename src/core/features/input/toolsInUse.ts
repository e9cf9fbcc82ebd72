import { CATALOG, isAnotherToolsName } from '../../dialects/catalog';
import { fitsSlot, type DialectInfo, type FileSlot, type ProjectContents } from '../../engine/model/info';
import { isInDependency, isInTree, nameOf } from '../../engine/scenario/paths';

function hasStore({ layout }: ProjectContents, { store }: DialectInfo): boolean {
  return layout?.unopened?.some((path) => nameOf(path) === store && !isInDependency(path)) ?? false;
}

/** `.gitignore` or a clone's private file says that git is in use, but not that each tool which can read one is. */
function isOwnSlot(info: DialectInfo, { name, role }: FileSlot): boolean {
  return role === 'private' ? info.store !== undefined : !isAnotherToolsName(info, name);
}

/** The dialects that a project shows signs of using, in the catalog's order. */
export function toolsInUse(project: ProjectContents): string[] {
  // What lies above the top of a repository belongs to another project, such as a stray package.json at home.
  const isAtTop = project.layout?.unopened?.includes('.git/') === true;
  const files = Object.keys(project.files)
    .map((file) => (isAtTop ? file : file.replace(/^(\.\.\/)+/, '')))
    .filter((file) => (isInTree(file) || file.includes('.git/info/')) && !isInDependency(file));
  return CATALOG.filter(
    (info) =>
      info
        .slots(project.options ?? {})
        .some((slot) => isOwnSlot(info, slot) && files.some((file) => fitsSlot(slot, file))) ||
      hasStore(project, info) ||
      info.signs?.(project),
  ).map(({ id }) => id);
}
