import { homedir } from 'node:os';
import { join } from 'node:path';
import { env, platform } from 'node:process';
import type { KnownWarning } from '../../core/engine/model/problem';
import { info } from '../../core/dialects/p4/info';
import { textOption } from '../../core/engine/model/info';
import { isInTree } from '../../core/engine/scenario/paths';
import type { OptionValue, Options } from '../../core/engine/scenario/types';
import { placeOf, readSettings, statusOf, upwardsFrom, withSlashes, type Findings } from './files';

/** These files hold passwords too, so nothing but the one setting is kept. */
async function settingIn(place: string, name: string): Promise<string | undefined> {
  return new RegExp(`^${name}=(.*)`, 'm').exec(await readSettings(place))?.[1]?.trim();
}

/** Where `p4 set` keeps its values on the systems that have a store for them. */
const SYSTEM_STORES: Partial<Record<typeof platform, string>> = {
  win32: 'the Windows registry',
  darwin: 'the preferences of macOS',
};

/** The system's store comes last, so it matters only for a setting that nothing else has. */
function unreadSettings(found: Options, chosen: Options, isInFile: boolean): KnownWarning[] {
  const store = SYSTEM_STORES[platform];
  const unknown = ['p4ignore', 'p4config'].filter((key) => !(key in found || key in chosen));
  // On Windows, naming a file makes `p4 set` write there. On macOS, a value in the file shows that it does.
  const usesFile = platform === 'win32' ? Boolean(env.P4ENVIRO) : isInFile;
  if (store === undefined || usesFile || unknown.length === 0 || 'p4ignore' in chosen) return [];
  const names = unknown.map((key) => key.toUpperCase()).join(' or ');
  const message = `“p4 set” can keep settings in ${store}, and those could not be read. If “p4 set” shows ${names}, some results may be wrong. Give its value in the options, or with --option ${unknown[0]}=VALUE.`;
  return [{ code: 'not-modelled', message, dialects: ['p4'] }];
}

async function inEnviro(name: string): Promise<string | undefined> {
  // The manual says that macOS has no default either, but the client reads this file there.
  const enviro = env.P4ENVIRO || (platform === 'win32' ? undefined : join(homedir(), '.p4enviro'));
  return enviro === undefined ? undefined : settingIn(enviro, name);
}

/** A P4CONFIG file here or above comes first, then the P4ENVIRO file, then the environment. */
async function settingsAt(root: string, chosen: Options): Promise<Options> {
  const usual = async (name: string): Promise<string | undefined> => (await inEnviro(name)) ?? env[name];
  const p4config = textOption(chosen, 'p4config') ?? (await usual('P4CONFIG'));
  let p4ignore: string | undefined;
  for (const folder of p4config ? upwardsFrom(root) : []) {
    const setting = await settingIn(join(folder, p4config ?? ''), 'P4IGNORE');
    p4ignore ??= setting?.replaceAll('$configdir', () => (folder === root ? '.' : withSlashes(folder)));
  }
  p4ignore ??= await usual('P4IGNORE');
  const settings: Record<string, OptionValue> = {};
  if (p4config) settings.p4config = p4config;
  if (p4ignore) settings.p4ignore = p4ignore;
  if (platform === 'win32') settings.windows = true;
  return settings;
}

export async function p4Findings(root: string, chosen: Options): Promise<Findings> {
  const options = await settingsAt(root, chosen);
  const slots = info.slots({ ...options, ...chosen });
  const outside = slots.map(({ name }) => name).filter((name) => !isInTree(name));
  let levels = 0;
  for (const [level, folder] of upwardsFrom(root).entries()) {
    for (const { name, nested } of level === 0 ? [] : slots) {
      const isReadAnyway = folder === homedir() && outside.includes(`~/${name}`);
      if (!nested || isReadAnyway || !(await statusOf(join(folder, name)))?.isFile()) continue;
      outside.push('../'.repeat(level) + name);
      levels = level;
    }
  }
  return {
    options,
    outside: outside.map((name) => [name, placeOf(root, name)]),
    levels,
    warnings: unreadSettings(options, chosen, (await inEnviro('P4IGNORE')) !== undefined),
  };
}
