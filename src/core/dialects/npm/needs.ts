import type { Node } from 'jsonc-parser';
import type { Need, Outcome } from '../../engine/model/dialect';
import { unitFolder } from '../../engine/model/info';
import { emptyParse } from '../../engine/model/rule';
import { cleanPath, folderOf, pathProblem } from '../../engine/scenario/paths';
import { quote, visible } from '../../engine/text/words';
import { NOT_FOUND, type Tree } from '../../engine/tree/tree';
import { parseJson, property } from '../shared/settings/json';
import { info, MANIFEST } from './info';

export const ENTRY_FIELDS = ['main', 'exports', 'types', 'typings', 'bin'];
/** Other conditions, such as "source" and "development", are often for the package's own repository. */
const FOR_USERS = /^(\.|types|(import|require|default|node|browser|module|module-sync)$)/;
const DEEPEST = 8;

function targetsIn(node: Node | undefined, field: string, depth = 0): Node[] {
  if (!node || depth > DEEPEST) return [];
  if (node.type === 'string') return [node];
  return (node.children ?? []).flatMap((child) => {
    if (child.type !== 'property') return targetsIn(child, field, depth + 1);
    const [key, value] = child.children ?? [];
    return field === 'bin' || FOR_USERS.test(String(key?.value)) ? targetsIn(value, field, depth + 1) : [];
  });
}

/** The files that an entry point names. A star is any text. Without one, the ending or a folder's index may be left off. */
function filesNamed(tree: Tree, path: string, field: string): number[] {
  const [start = '', ...rest] = path.split('*');
  if (rest.length === 0)
    return (
      field.startsWith('typ')
        ? ['', '.d.ts', '.ts', '/index.d.ts', '/index.ts']
        : ['', '.js', '.d.ts', '/index.js']
    )
      .map((ending) => tree.find(path + ending))
      .filter((node) => node !== NOT_FOUND && !tree.isFolder(node))
      .slice(0, 1);
  const folder = tree.find(folderOf(`${start}*`));
  const files: number[] = [];
  for (let node = folder + 1; folder !== NOT_FOUND && node < tree.end(folder); node++)
    if (
      !tree.isFolder(node) &&
      tree.path(node).startsWith(start) &&
      tree.path(node).endsWith(rest.at(-1) ?? '')
    )
      files.push(node);
  return files;
}

export function needs({ book, tree }: Outcome): Need[] {
  const folder = unitFolder(info, book.options);
  const manifest = book.read.get(folder + MANIFEST);
  if (!manifest) return [];
  const { root, snippet } = parseJson(manifest, emptyParse(), false);
  // pnpm and Yarn publish with these values in place of the usual ones.
  const published = property(root, 'publishConfig');
  if (property(root, 'private')?.value === true || property(published, 'directory')) return [];
  return ENTRY_FIELDS.filter((field) => !property(published, field)).flatMap((field) =>
    targetsIn(property(root, field), field).flatMap((node) => {
      const place = snippet(node);
      const path = folder + cleanPath(place.text);
      if (pathProblem(path) !== undefined) return [];
      const nodes = filesNamed(tree, path, field);
      if (nodes.length === 0 && !/^[^*]*\.\w+$/.test(path)) return [];
      return {
        path,
        nodes,
        place,
        bringsFolder: true,
        demand: `“${field}” in ${visible(manifest.file)} names ${quote(path)}`,
        outcome: 'npm does not pack it, so people who install the package do not get it.',
      };
    }),
  );
}
