import { cleanPath, folderOf } from '../../engine/scenario/paths';
import type { Command, Operand, Program } from '../shared/commands/commandParts';
import { namedWord, type NamedPath } from '../shared/commands/namedPaths';
import { SWITCHES, VALUED } from './options';

/** The options that choose files in a way that the playground follows. */
export const FILTERS =
  /^(-[g.utT]|--(type(-not|-add|-clear)?|i?glob|ignore-file|unrestricted|(no-)?(hidden|require-git|ignore(-(vcs|dot|exclude|global|files))?|(glob|ignore-file)-case-insensitive)))$/;

/** The first operand is what to search for, unless an option says that. */
export function searchPaths({ options, operands }: Command): Operand[] {
  const hasPatternOption = options.some(({ name }) =>
    ['-e', '-f', '--regexp', '--file', '--files'].includes(name),
  );
  return operands.slice(hasPatternOption ? 0 : 1);
}

/** A search path's place in the tree, unless it lies outside or the shell works it out. */
export function namedBy({ text, isComputed, hasBareWildcard }: Operand): NamedPath | undefined {
  const path = cleanPath(text);
  const isOutside = /^(~|\/|\.\.(\/|$)|[A-Za-z]:|-$)/.test(path);
  if (isComputed || isOutside || (hasBareWildcard && /[*?][^*?/]*\//.test(text))) return undefined;
  return { path: path === '.' ? '' : path, isGlob: hasBareWildcard };
}

function pathStandIn(operand: Operand, paths: readonly string[]): string {
  const named = namedBy(operand);
  if (!named) return operand.hasBareWildcard ? '*/PATH' : '/PATH';
  const known = named.isGlob ? folderOf(named.path) : named.path && `${named.path}/`;
  return known === '' || paths.some((each) => `${each}/`.startsWith(known)) ? namedWord(named) : 'PATH';
}

export const program: Program = {
  name: 'rg',
  valued: VALUED,
  switches: SWITCHES,
  meant: [
    [/^--exclude-from$/, '--ignore-file'],
    [/^--((ex|in)clude|ignore-dir)/, '-g'],
  ],
  operandCount: 2,
  variables: /^RIPGREP_CONFIG_PATH$/,
  choosing: new RegExp(`${FILTERS.source}|^(-d|--(files|max-?depth|max-filesize|no-ignore-parent))$`),
  standIns(command, { paths }) {
    const searched = searchPaths(command);
    const needsPattern =
      searched.length === command.operands.length && !command.options.some(({ name }) => name === '--files');
    return command.operands.map((operand, at) =>
      searched.includes(operand)
        ? (needsPattern && at === 0 ? 'PATTERN ' : '') + pathStandIn(operand, paths)
        : 'PATTERN',
    );
  },
};
