import { isInDependency, isInTree, nameOf } from '../../engine/scenario/paths';
import { cutJson, LIST, SCALAR, type KeptParts } from '../shared/settings/cutJson';
import { property } from '../shared/settings/json';
import { MANIFEST, PNPM_WORKSPACE } from './info';
import { ENTRY_FIELDS } from './needs';
import { cutPnpmWorkspace } from './packages';

const LIST_OR_OBJECT: KeptParts = { each: SCALAR, values: SCALAR };

const ANY_DEPTH: KeptParts = {};
ANY_DEPTH.each = ANY_DEPTH.values = ANY_DEPTH;

/** Only an entry point that is left out makes these matter, and that is asked only of the project's own packages. */
const FOR_ENTRY_POINTS: Record<string, KeptParts> = {
  exports: ANY_DEPTH,
  types: SCALAR,
  typings: SCALAR,
  publishConfig: {
    keys: Object.fromEntries([...ENTRY_FIELDS, 'directory'].map((key) => [key, { standIn: '"…"' }])),
  },
};

const ALWAYS: Record<string, KeptParts> = {
  name: SCALAR,
  version: SCALAR,
  private: SCALAR,
  packageManager: SCALAR,
  patchedDependencies: { values: SCALAR },
  files: LIST,
  main: SCALAR,
  browser: SCALAR,
  bin: LIST_OR_OBJECT,
  directories: { keys: { bin: SCALAR } },
  workspaces: { keys: { packages: LIST }, each: SCALAR },
};

/** A version can be an address with a token in it. */
const NAMES: KeptParts = { each: SCALAR, values: { standIn: '"*"' } };

const FOR_BUNDLES: Record<string, KeptParts> = {
  bundleDependencies: NAMES,
  bundledDependencies: NAMES,
  dependencies: NAMES,
  optionalDependencies: NAMES,
  devDependencies: NAMES,
};

export function cut(file: string, text: string): string {
  if (nameOf(file) === PNPM_WORKSPACE) return cutPnpmWorkspace(text);
  if (nameOf(file) !== MANIFEST) return text;
  return cutJson(text, (root) => {
    const bundles = property(root, 'bundleDependencies') ?? property(root, 'bundledDependencies');
    const isBundling = bundles !== undefined || file.includes('node_modules/');
    return {
      keys: {
        ...ALWAYS,
        ...(isBundling && FOR_BUNDLES),
        ...(isInTree(file) && !isInDependency(file) && FOR_ENTRY_POINTS),
      },
    };
  });
}
