// The rule files and settings of the packages and charts in a project's folders.

import { info as helm, RULE_FILE } from '../../dialects/helm/info';
import { importDialect } from '../../dialects/load';
import { info as npm, MANIFEST, PNPM_WORKSPACE } from '../../dialects/npm/info';
import { markedFolders } from '../../engine/model/info';
import type { KnownWarning } from '../../engine/model/problem';
import { LIMITS } from '../../engine/scenario/limits';
import { foldersAbove } from '../../engine/scenario/paths';
import { plural, quote } from '../../engine/text/words';
import { isInstalled } from '../names/secretNames';
import { RuleFiles, type FileSource } from './ruleFiles';

/** This leaves room for the rule files that others name, and for the user to write more. */
const MOST_LINES = LIMITS.rules / 2;

/** Loads them into `ruleFiles`, and gives the folders of the packages. */
export async function readUnitFiles(
  folder: FileSource,
  listed: ReadonlySet<string>,
  ruleFiles: RuleFiles,
  warnings: KnownWarning[],
): Promise<string[]> {
  async function load(into: RuleFiles, folders: readonly string[], names: readonly string[]): Promise<void> {
    for (const at of folders) for (const name of names) if (listed.has(at + name)) await into.load(at + name);
  }
  const [charts = [], candidates = []] = [helm, npm].map((info) =>
    markedFolders(info, [...listed]).filter((at) => at !== '' && !isInstalled(at)),
  );
  await load(ruleFiles, charts, [RULE_FILE]);
  if (candidates.length === 0) return [];

  // Only a package.json's text tells whether it matters, and one that does not is not kept.
  const settingsOn = (into: RuleFiles, at: string): Promise<void> =>
    load(into, ['', ...foldersAbove(at), at], [MANIFEST, PNPM_WORKSPACE]);
  const faults: KnownWarning[] = [];
  const all = new RuleFiles(folder, {}, faults);
  for (const at of candidates) await settingsOn(all, at);
  for (const { file = '' } of faults) await ruleFiles.load(file);
  const { unitsAmong } = await importDialect(npm.id);
  const packages = unitsAmong?.(['', ...candidates], all.contents().files).filter((at) => at !== '') ?? [];
  for (const [index, at] of packages.entries()) {
    if (ruleFiles.lines >= MOST_LINES) {
      warnings.push({
        code: 'not-modelled',
        message: `To stay within the limit on rules, ${plural(packages.length - index, 'package')} could not be checked, starting with ${quote(at)}. Open each of their folders by itself.`,
      });
      return packages.slice(0, index);
    }
    await settingsOn(ruleFiles, at);
  }
  return packages;
}
