import { join } from 'node:path';
import { readSettings, statusOf, upwardsFrom, type Findings } from './files';

function hasWorkspaces(manifest: string): boolean {
  try {
    const value: unknown = JSON.parse(manifest.replace(/^\uFEFF/, ''));
    return typeof value === 'object' && value !== null && 'workspaces' in value;
  } catch {
    // npm too passes over a package.json above that it cannot read.
    return false;
  }
}

/** How far up the folder's package, or a workspace root, may be. The dialect decides whether that root counts. */
export async function npmFindings(root: string): Promise<Findings> {
  const outside: [string, string][] = [];
  let [levels, hasPackage] = [0, false];
  for (const [level, folder] of upwardsFrom(root).entries()) {
    const place = join(folder, 'package.json');
    if (hasPackage ? hasWorkspaces(await readSettings(place)) : (await statusOf(place))?.isFile()) {
      if (level > 0) outside.push([`${'../'.repeat(level)}package.json`, place]);
      [levels, hasPackage] = [level, true];
    }
    // npm looks no further than this for the package.
    if (!hasPackage && (await statusOf(join(folder, 'node_modules')))?.isDirectory()) break;
  }
  return { outside, levels, warnings: [] };
}
