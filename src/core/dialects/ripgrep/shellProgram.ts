import { cleanPath, folderOf } from '../../engine/scenario/paths';
import type { Command, Operand, Program } from '../shared/commands/commandParts';
import { namedWord, type NamedPath } from '../shared/commands/namedPaths';

/** The options of ripgrep 15.2.0. */
const VALUED = `-A -B -C -E -M -T -d -e -f -g -j -m -r -t --after-context --before-context --color --colors --context
  --context-separator --dfa-size-limit --encoding --engine --field-context-separator --field-match-separator
  --file --generate --glob --hostname-bin --hyperlink-format --iglob --ignore-file --max-columns --max-count
  --max-depth --max-filesize --maxdepth --path-separator --pre --pre-glob --regex-size-limit --regexp
  --replace --sort --sortr --threads --type --type-add --type-clear --type-not`;

const SWITCHES = `-. -0 -F -H -I -L -N -P -S -U -V -a -b -c -h -i -l -n -o -p -q -s -u -v -w -x -z --auto-hybrid-regex
  --binary --block-buffered --byte-offset --case-sensitive --column --count --count-matches --crlf --debug
  --files --files-with-matches --files-without-match --fixed-strings --follow --glob-case-insensitive
  --heading --help --hidden --ignore --ignore-case --ignore-dot --ignore-exclude
  --ignore-file-case-insensitive --ignore-files --ignore-global --ignore-messages --ignore-parent
  --ignore-vcs --include-zero --invert-match --json --line-buffered --line-number --line-regexp
  --max-columns-preview --messages --mmap --multiline --multiline-dotall --no-auto-hybrid-regex --no-binary
  --no-block-buffered --no-byte-offset --no-column --no-config --no-context-separator --no-crlf
  --no-encoding --no-filename --no-fixed-strings --no-follow --no-glob-case-insensitive --no-heading
  --no-hidden --no-ignore --no-ignore-dot --no-ignore-exclude --no-ignore-file-case-insensitive
  --no-ignore-files --no-ignore-global --no-ignore-messages --no-ignore-parent --no-ignore-vcs
  --no-include-zero --no-invert-match --no-json --no-line-buffered --no-line-number --no-max-columns-preview
  --no-messages --no-mmap --no-multiline --no-multiline-dotall --no-one-file-system --no-pcre2
  --no-pcre2-unicode --no-pre --no-require-git --no-search-zip --no-sort-files --no-stats --no-text
  --no-trim --no-unicode --null --null-data --one-file-system --only-matching --passthrough --passthru
  --pcre2 --pcre2-unicode --pcre2-version --pretty --quiet --require-git --search-zip --smart-case
  --sort-files --stats --stop-on-nonmatch --text --trace --trim --type-list --unicode --unrestricted
  --version --vimgrep --with-filename --word-regexp`;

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
