// What the page knows of a dialect before its code is loaded: its name, its options, and where it looks for rules.

import { cleanPath, folderOf, isInDependency, isInTree, nameOf } from '../scenario/paths';
import { own } from '../scenario/records';
import type { Layout, Options, Scenario } from '../scenario/types';

export interface Choice {
  value: string;
  label: string;
}

export type OptionSpec = { key: string; label: string; help: string } & (
  | { kind: 'switch'; initial?: (layout: Layout) => boolean }
  | { kind: 'text'; placeholder: string }
  /** Without `choices`, they come from the rule files. */
  | { kind: 'choice'; choices?: readonly Choice[] }
  | { kind: 'list' }
  /** A list of paths, edited on the tree's rows. */
  | { kind: 'flag' }
);

/** A place where the tool looks for rules. */
export interface FileSlot {
  name: string;
  /** Only `settings` are never read under another dialect's name. */
  role: 'rules' | 'private' | 'global' | 'settings';
  /** Read in every folder, not just at the root. */
  nested?: boolean;
  /** The folder that its rules start in, where it is neither nested nor for the root. */
  base?: string;
  /** Any root file with this ending counts too. */
  suffix?: string;
  /** Where the tool looks when no setting gives this file another name. */
  usualName?: string;
  /** The file holds a command for this program. */
  program?: string;
  purpose: string;
  /** The text of a new file, where an empty one would be no use. */
  template?: string;
}

/** What a dialect's verdicts rest on. Only Options shows it, so the first screen goes without. */
export interface Evidence {
  kind: 'tool' | 'manual';
  source: string;
  assumptions?: readonly string[];
}

export type ProjectContents = Pick<Scenario, 'files' | 'paths' | 'options' | 'layout'>;

/** What the page needs to know of a dialect before its code is loaded. */
export interface DialectInfo {
  id: string;
  /** Also the subject of sentences: "git never looks inside". */
  name: string;
  group: 'Version control' | 'Building and publishing' | 'Copying and syncing' | 'Editors and other tools';
  /** The picker shows it at once. The other tools are shown on request. */
  isWidelyUsed?: boolean;
  options: readonly OptionSpec[];
  /** The first slot is the dialect's usual file. */
  slots: (options: Options) => readonly [FileSlot, ...FileSlot[]];
  /** The folder in which it keeps a repository, such as `.git`. */
  store?: string;
  /** Whether a project shows that it uses the tool by something other than a rule file or a store. */
  signs?: (project: ProjectContents) => boolean;
  /** For a tool that runs in each of several folders: the option that names one, and the files that mark one. */
  unit?: { key: string; noun: string; markers: readonly string[] };
  /** Ends of the sentence "This file is …". */
  words?: { ignored: string; included: string };
  /** The tool would send `.git` and its kin like any other folder, so the tree shows them. */
  sendsUnopened?: boolean;
  /** For a tool that takes files off the machine, the verb in "Docker would … it". Its leaks are warned of. */
  ships?: string;
  /** Its files go to other people. Without this, the copy may be a backup, so only a file that git ignores is a leak. */
  shares?: boolean;
  /** Only Docker uses the layout's `builds` and `dockerfiles`. */
  isDocker?: boolean;
  translatesTo?: readonly string[];
}

export const IGNORE_CASE: OptionSpec = {
  kind: 'switch',
  key: 'ignoreCase',
  label: 'Ignore letter case',
  help: 'This is usual on Windows and macOS.',
};

export function slotOf(info: DialectInfo, options: Options, file: string): FileSlot | undefined {
  return info.slots(options).find((slot) => fitsSlot(slot, file));
}

export function fitsSlot(slot: FileSlot, file: string): boolean {
  if (file === slot.name) return true;
  if (slot.nested) return nameOf(file) === slot.name && isInTree(file);
  return slot.suffix !== undefined && file.endsWith(slot.suffix) && folderOf(file) === '';
}

/** Whether the project has such a path outside its installed packages. */
export function hasOwnPath({ paths }: ProjectContents, pattern: RegExp): boolean {
  return paths.some((path) => pattern.test(path) && !isInDependency(path));
}

/** The folders that have one of the tool's markers, in order. Those of installed packages do not count. */
export function markedFolders({ unit }: DialectInfo, paths: readonly string[]): string[] {
  const isMarker = (path: string): boolean =>
    unit?.markers.some((name) => path.endsWith(name) && nameOf(path) === name) === true;
  const markers = paths.filter((path) => isMarker(path) && isInTree(path) && !isInDependency(path));
  return [...new Set(markers.map(folderOf))].sort();
}

/** The folder that the tool runs in, with its slash. Empty for the top. */
export function unitFolder({ unit }: Pick<DialectInfo, 'unit'>, options: Options): string {
  const given = unit && textOption(options, unit.key);
  return given ? `${cleanPath(`./${given.replaceAll('\\', '/')}`)}/`.replace(/^\.\/$/, '') : '';
}

export function unitOption({ key, noun }: NonNullable<DialectInfo['unit']>): OptionSpec {
  return {
    kind: 'text',
    key,
    label: `Folder of the ${noun}`,
    help: 'The tool runs in this folder. Without one, it runs in the top folder.',
    placeholder: './',
  };
}

export function verdictWords(info: DialectInfo, ignored: boolean): string {
  const words = info.words ?? { ignored: 'ignored', included: 'included' };
  return ignored ? words.ignored : words.included;
}

export function switchOption(options: Options, key: string, initial = false): boolean {
  const value = own(options, key);
  return typeof value === 'boolean' ? value : initial;
}

export function textOption(options: Options, key: string): string | undefined {
  const value = own(options, key);
  return typeof value === 'string' && value !== '' ? value : undefined;
}

export function listOption(options: Options, key: string): readonly string[] {
  const value = own(options, key);
  return typeof value === 'object' ? value : [];
}
