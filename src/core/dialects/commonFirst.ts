// The built CLI has this in place of `load.ts` and `registry.ts`. In Node one file starts sooner than many, so the
// tools that most projects use are always there, and all the others come together when one of them is imported.

import type { Dialect } from '../engine/model/dialect';
import { dialect as docker } from './docker';
import { dialect as git } from './git';
import { dialect as npm } from './npm';

const loaded = new Map([git, docker, npm].map((dialect) => [dialect.info.id, dialect]));

export function findDialect(id: string): Dialect {
  const dialect = loaded.get(id);
  if (!dialect) throw new Error(`The tool “${id}” has not been imported.`);
  return dialect;
}

export async function importDialect(id: string): Promise<Dialect> {
  if (!loaded.has(id)) loaded.set(id, (await import('./registry')).findDialect(id));
  return findDialect(id);
}
