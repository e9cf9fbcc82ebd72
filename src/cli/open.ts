import { lstat, readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { CATALOG, findInfo } from '../core/dialects/catalog';
import { finish } from '../core/engine/runtime/task';
import { pathsForEveryRule } from '../core/features/examples/madeUpTree';
import { asksForTree, decodeLink } from '../core/workspace/format/link';
import { holdsLink } from '../core/workspace/format/linkInText';
import { assumingGit } from '../core/features/input/unknownTool';
import { assertRuleFileSize } from '../core/workspace/format/checks';
import { parseScenario, parseScenarioJson } from '../core/workspace/format/parse';
import { decode } from '../core/features/input/decode';
import { takeLoneFile } from '../core/features/input/settingsFiles';
import { slotOf } from '../core/engine/model/info';
import { underDialect } from '../core/workspace/rulebook/rulesOf';
import { LIMITS } from '../core/engine/scenario/limits';
import { nameOf } from '../core/engine/scenario/paths';
import type { Scenario } from '../core/engine/scenario/types';
import { quote } from '../core/engine/text/words';
import { statusOf, withSlashes } from './disk/files';
import { loadFolder, type LoadedFolder, type Opening } from './disk/folder';
import { withNeutralNames } from './neutralNames';
import { withWatchdog } from './watchdog';

interface Opened extends Partial<LoadedFolder> {
  scenario: Scenario;
  /** The name in the scenario of the one rule file that was given. */
  linted?: string;
}

export function asRequested(scenario: Scenario, { dialect, options, rulesOf }: Opening): Scenario {
  const withOptions = { ...scenario, options: { ...scenario.options, ...options } };
  const switched = dialect === undefined ? withOptions : underDialect(withOptions, dialect);
  if (rulesOf === undefined) return parseScenario(switched);
  return parseScenario({ ...switched, rulesOf: rulesOf === switched.dialect ? undefined : rulesOf });
}

/** The dialect and the name that a lone file stands for: `Node.gitignore` is git's `.gitignore`. */
function ruleFileAt(
  place: string,
  text: string,
  request: Opening,
): { dialect: string; name: string } | undefined {
  const { dialect, options, rulesOf = dialect } = request;
  const path = withSlashes(resolve(place));
  if (/^\uFEFF?\s*\{/.test(text) && /"dialect"\s*:/.test(text)) return undefined;
  for (const info of [...(rulesOf === undefined ? [] : [findInfo(rulesOf)]), ...CATALOG]) {
    if (slotOf(info, options, nameOf(path))) return { dialect: info.id, name: nameOf(path) };
    const slot = info
      .slots(options)
      .find(({ name, role }) => path.endsWith(role === 'rules' ? name : `/${name.replace(/^~\//, '')}`));
    if (slot) return { dialect: info.id, name: slot.name };
  }
  if (rulesOf === undefined || /\.json$/i.test(path) || /^\uFEFF?\s*\{\s*"/.test(text)) return undefined;
  return { dialect: rulesOf, name: findInfo(rulesOf).slots(options)[0].name };
}

async function openFile(place: string, request: Opening): Promise<Opened> {
  const bytes = await readFile(place);
  const { text, encoding } = decode(bytes);
  const ruleFile = ruleFileAt(place, text, request);
  const assumed = ruleFile ? undefined : assumingGit(nameOf(withSlashes(place)), text, encoding);
  if (ruleFile ?? assumed) assertRuleFileSize(bytes.length);
  if (assumed) return { scenario: assumed, linted: Object.keys(assumed.files)[0] };
  if (!ruleFile) return { scenario: parseScenarioJson(text) };
  const { dialect, name } = ruleFile;
  const isLink = name === nameOf(withSlashes(place)) && (await lstat(place)).isSymbolicLink();
  const scenario: Scenario = {
    version: 1,
    dialect,
    files: { [name]: await takeLoneFile(name, text, request.dialect) },
    paths: [],
    encodings: encoding && { [name]: encoding },
    layout: isLink ? { links: [name] } : undefined,
  };
  return { scenario, linted: name };
}

function openLink(link: string): Scenario {
  const scenario = decodeLink(link);
  if (!asksForTree(link, scenario)) return scenario;
  return {
    ...scenario,
    paths: withWatchdog(scenario, (workspace) => finish(pathsForEveryRule(workspace))),
  };
}

async function openAsItIs(source: string, request: Opening): Promise<Opened> {
  const status = await statusOf(source);
  if (!status && (holdsLink(source) || /^https?:\/\//.test(source))) return { scenario: openLink(source) };
  if (!status) throw new Error(`There is no file or folder ${quote(source)}.`);
  if (status.isDirectory()) return loadFolder(source, request);
  if (status.size > LIMITS.bytes)
    throw new Error(`${quote(source)} is larger than the limit of ${LIMITS.bytes / 1e6} MB.`);
  return openFile(source, request);
}

/** Opens a folder, a link, a scenario file or a rule file. */
export async function open(source: string, request: Opening): Promise<Opened> {
  const opened = await openAsItIs(source, request);
  const isShared = opened.reader && request.isServed;
  return { ...opened, scenario: (isShared ? asServed : asRequested)(opened.scenario, request) };
}

export function asServed(folder: Scenario, request: Opening): Scenario {
  return withNeutralNames(asRequested(folder, request));
}
