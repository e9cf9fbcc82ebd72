// A package is usually the project itself. But the project may be a folder in one, and a workspace's or a bundled one
// lies in the project. A site turns paths from a package's root into the project's.

import type { Project } from '../../engine/model/dialect';
import type { Layer } from '../../engine/model/layer';
import { depthOf } from '../../engine/scenario/layout';
import { folderOf, nameOf } from '../../engine/scenario/paths';

export class Site {
  /** `below` leads from the project to the package, and `above` from the package to the project. One is empty. */
  constructor(
    readonly project: Project,
    readonly below: string,
    readonly above = '',
  ) {}

  /** The project's name for a file that lies in it, or in a folder on the way to it. */
  nameOf(file: string): string {
    if (file.startsWith(this.above)) return this.below + file.slice(this.above.length);
    return '../'.repeat(depthOf(this.above) - depthOf(folderOf(file))) + nameOf(file);
  }

  /** Where a folder's rules start, unless they cannot reach the project. */
  startOf(folder: string): Pick<Layer, 'base' | 'mount'> | undefined {
    if (folder.startsWith(this.above)) return { base: this.nameOf(folder) };
    return this.above.startsWith(folder) ? { base: '', mount: this.above.slice(folder.length) } : undefined;
  }

  kindOf(path: string): 'file' | 'folder' | 'link' | undefined {
    if (path === '' || this.above.startsWith(path.replace(/\/?$/, '/'))) return 'folder';
    if (!path.startsWith(this.above)) return undefined;
    const kind = this.project.kindOf(this.nameOf(path));
    return kind === 'file' && this.project.isLink(this.nameOf(path)) ? 'link' : kind;
  }
}
