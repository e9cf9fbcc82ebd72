import {
  IGNORE_CASE,
  switchOption,
  textOption,
  type DialectInfo,
  type FileSlot,
} from '../../engine/model/info';
import type { Options } from '../../engine/scenario/types';

export const WORKSPACE = '/ws/';
const DEFAULT_P4IGNORE = '.p4ignore;p4ignore.txt;$home/.p4ignore;$home/p4ignore.txt';

/** A bare name is looked up in every folder. A path is one file. */
function slotFor(entry: string): FileSlot {
  const path = entry.replaceAll('\\', '/');
  if (!path.includes('/'))
    return { name: path, role: 'rules', nested: true, purpose: 'For its folder and those below' };
  const name = path.replace(/^(\$home|%USERPROFILE%)\//i, '~/').replace(/^(\/ws|\.)\//, '');
  return { name, role: 'global', purpose: 'For every path' };
}

/** The entries of P4IGNORE, strongest first. */
function slots(options: Options): [FileSlot, ...FileSlot[]] {
  const separator = switchOption(options, 'windows') ? ';' : /[;:]/;
  const entries = (textOption(options, 'p4ignore') ?? DEFAULT_P4IGNORE).split(separator).filter(Boolean);
  const [first = '.p4ignore', ...rest] = new Set(entries);
  return [slotFor(first), ...rest.map(slotFor)];
}

export const info: DialectInfo = {
  id: 'p4',
  name: 'Perforce',
  group: 'Version control',
  shares: true,
  isWidelyUsed: true,
  options: [
    {
      kind: 'text',
      key: 'p4ignore',
      label: 'P4IGNORE',
      help: 'The rule files, strongest first.',
      placeholder: DEFAULT_P4IGNORE,
    },
    {
      kind: 'text',
      key: 'p4config',
      label: 'P4CONFIG',
      help: 'Files of this name are always ignored.',
      placeholder: 'Not set',
    },
    IGNORE_CASE,
    { kind: 'switch', key: 'windows', label: 'Windows client', help: 'A backslash separates folders too.' },
  ],
  slots,
  sendsUnopened: true,
  translatesTo: ['git'],
};
