import type { Dialect } from '../core/model/dialect';
import { loadPart } from './loadPart';

// Each dialect is a chunk of its own, so that the first screen does not wait for a YAML or regex library.
const modules = import.meta.glob<Dialect>('../core/dialects/*/index.ts', { import: 'dialect' });

export async function loadDialect(id: string): Promise<Dialect> {
  const load = modules[`../core/dialects/${id}/index.ts`];
  if (!load) throw new Error(`There is no dialect “${id}”.`);
  return loadPart(load());
}
