import type { Dialect } from '../engine/model/dialect';
import { CATALOG, findInfo } from './catalog';

const modules = import.meta.glob<Dialect>('./*/index.ts', { import: 'dialect', eager: true });

export function findDialect(id: string): Dialect {
  const dialect = modules[`./${findInfo(id).id}/index.ts`];
  if (!dialect) throw new Error(`The dialect ${id} has no index.ts.`);
  return dialect;
}

/** Every dialect's code, for the library. The worker loads each one when it is first used. */
export const DIALECTS: readonly Dialect[] = CATALOG.map(({ id }) => findDialect(id));
