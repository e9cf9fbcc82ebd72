// Many listings write a folder just like a file. A name with something under it is a folder. For the other names, the
// listing's own counts and the names themselves are asked, and what neither settles is left open.

import { nameOf } from '../../../engine/scenario/paths';
import { isFolderName } from '../../names/knownNames';

type Kind = 'file' | 'folder' | undefined;

function kindByName(path: string): Kind {
  const name = nameOf(path);
  const isFolder = isFolderName(name);
  if (isFolder !== undefined) return isFolder ? 'folder' : 'file';
  // A longer ending, or one with a capital, is often a folder's: `App.xcodeproj`, `Shop.Web`.
  return /.\.(?!d$|app$)[a-z][a-z\d]{0,3}$|^\.\w+(?:ignore|rc)$|^[A-Z][a-z]+file$|^(?:README|LICENSE)$/.test(
    name,
  )
    ? 'file'
    : undefined;
}

/** The kind of each path, of which `fileCount` are files if the listing says so. */
export function kindsOf(paths: readonly string[], fileCount: number | undefined): Kind[] {
  const kinds = paths.map(kindByName);
  if (fileCount === undefined) return kinds;
  if (fileCount === paths.length) return kinds.fill('file');
  if (fileCount === 0) return kinds.fill('folder');
  const filesLeft = fileCount - kinds.filter((kind) => kind === 'file').length;
  const open = kinds.filter((kind) => kind === undefined).length;
  // Some name misleads, such as a folder called `chart.js`, and there is no telling which.
  if (filesLeft < 0 || filesLeft > open) return kinds.fill(undefined);
  const rest = filesLeft === 0 ? 'folder' : filesLeft === open ? 'file' : undefined;
  return kinds.map((kind) => kind ?? rest);
}
