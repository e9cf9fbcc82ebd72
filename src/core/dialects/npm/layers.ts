import type { Layer } from '../../engine/model/layer';
import type { Problem } from '../../engine/model/problem';
import type { Rule } from '../../engine/model/rule';
import { binFolderRule } from './binFolder';
import type { BuiltIn } from './builtIn';
import { ABSOLUTE } from './descent';
import { asGlobbed } from './globbedEntries';
import { sortEntries, type Manifest } from './manifest';
import type { Site } from './site';

/** What a package.json adds, before and after the ignore files. Each list is from the weakest. */
interface PackageLayers {
  weak: Layer[];
  required: Layer[];
  strong: Layer[];
}

export function layerAt(site: Site, folder: string, rules: readonly Rule[], more?: Partial<Layer>): Layer[] {
  const start = site.startOf(folder);
  return start ? [{ ...start, rules, ...more }] : [];
}

/** `fixed` are the rules that npm insists on at the package's root. */
export function packageLayers(
  site: Site,
  manifest: Manifest | undefined,
  fixed: readonly Rule[],
  builtIn: BuiltIn,
  problems: Problem[],
  is12: boolean,
): PackageLayers {
  const { listed = [], everythingElse, entryPoints = [], binFolder } = manifest ?? {};
  const { loose, required, requiredInFolder } = sortEntries(is12 ? [] : listed, site);
  const globbed = is12 ? listed.map((rule) => asGlobbed(rule, site)) : [];
  // Only the package that is being packed has its patches taken out.
  const patches = is12 && site.below === '' ? (manifest?.patches ?? []) : [];
  const commands = binFolder ? [binFolderRule(binFolder, site, problems)] : [];
  return {
    weak: layerAt(site, '', everythingElse ? [everythingElse, ...loose, ...globbed] : []),
    required: layerAt(site, '', required),
    strong: [
      ...layerAt(site, '', [...fixed, ...entryPoints, ...commands, ...patches]),
      ...[...requiredInFolder].flatMap(([folder, rules]) => layerAt(site, folder, rules)),
      ...layerAt(site, '', builtIn('starred'), { tag: ABSOLUTE }),
    ],
  };
}
