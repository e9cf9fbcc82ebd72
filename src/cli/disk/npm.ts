import { join } from 'node:path';
import { levelsTo, readSettings, upwardsFrom, type Findings } from './files';
import type { Listing } from './listing';

function hasWorkspaces(manifest: string): boolean {
  try {
    const value: unknown = JSON.parse(manifest.replace(/^\uFEFF/, ''));
    return typeof value === 'object' && value !== null && 'workspaces' in value;
  } catch {
    // npm too passes over a package.json above that it cannot read.
    return false;
  }
}

/** How far up a workspace root may be. The dialect decides whether this package is one of its workspaces. */
export async function npmFindings(root: string, { paths }: Listing): Promise<Findings> {
  if (!paths.includes('package.json')) {
    const levels = await levelsTo(root, 'package.json');
    if (!levels) return { warnings: [] };
    const message = `There is no package.json here, so npm would pack the package at ${'../'.repeat(levels)} instead. These verdicts are for this folder as a package of its own.`;
    return { warnings: [{ code: 'not-modelled', message, dialects: ['npm'] }] };
  }
  const outside: [string, string][] = [];
  let levels = 0;
  for (const [level, folder] of upwardsFrom(root).entries()) {
    const place = join(folder, 'package.json');
    if (level === 0 || !hasWorkspaces(await readSettings(place))) continue;
    outside.push([`${'../'.repeat(level)}package.json`, place]);
    levels = level;
  }
  return { outside, levels, warnings: [] };
}
