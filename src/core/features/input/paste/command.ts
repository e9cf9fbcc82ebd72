// Finds a command in what people copy it with: a script, a workflow, a Makefile, an alias, a prompt. What comes out
// is the one command as bash would be given it, after a `cd` if it runs elsewhere, which is all that a dialect has to read.

import { CATALOG } from '../../../dialects/catalog';
import { splitShellText, withoutLinePrompts } from '../../../dialects/shared/commands/shellWords';
import { shellWord } from '../../../engine/text/shell';
import { indentOf, workingFolder } from './workingFolder';

export interface PastedCommand {
  dialect: string;
  /** The file that the dialect reads it from. */
  file: string;
  text: string;
  /** The whole lines that it was taken from. */
  source: string;
  /** How many commands the text has. This is the one with the most filters. */
  count: number;
}

const TOOLS = CATALOG.flatMap(({ id, slots }) =>
  slots({}).flatMap(({ name, program }) => (program ? { dialect: id, file: name, program } : [])),
);
const PROGRAM = new RegExp(
  String.raw`(?<=^|[\s"'\x60/\\@(=;&|>]|\t[-+])(${TOOLS.map(({ program }) => program).join('|')})(\.exe)?(["']?)(?=[ \t]|\r?\n[ \t]+-)`,
  'gm',
);
const PROGRAM_IN_VARIABLE = new RegExp(
  String.raw`^[ \t]*(\w+) ?[:?]?= ?(["']?)((?:[\w/]*/)?(?:${TOOLS.map(({ program }) => program).join('|')})\b.*?)\2\r?$`,
  'm',
);
/** In characters. A longer text is searched no further, and nobody writes a longer command. */
const [MOST_SEARCHED, LONGEST_COMMAND] = [200_000, 20_000];
const MOST_MENTIONS = 200;

const COMMENT = /^\s*(\/\/|::|;|@?rem\s|#(?! (sudo )?$))|\s#\s+\S/i;
/** The name is only a word that another command is given. */
const ONLY_NAMED = /(^|[\s@])(echo|printf|log\w{0,20}|install|add|which|type|man|name:)\s[^;&|]*$/i;
const HAS_ARGUMENTS = /\s(--?[a-z]|[–—][a-z])|^\S+ (?:(sync|copy|move|ls\w*) \S|"?\$[\w({@])/i;
const FILTER = /\s(--(ex|in)clude|--filter|--i?glob|--files-from|--ignore-file|-[fFg]\b)/g;
/** With the lines that it goes on to, and those that it was meant to: the dialect explains that mistake. */
const LINES = /^(?:(?:\\|[ \t][\^`])[ \t]*\r?\n|\r?\n(?=[ \t]*--?[a-z])|.)*/i;
const WINDOWS = /(^|[\s"'=])[a-z]:\\|\s\.\.?\\\S|\s[\^`]\r?\n|%[a-z_]\w+%|^PS .*>/i;

/** YAML joins the lines of a value with spaces, unless the value starts with `|`. */
function foldedYaml(above: string, lead: string, rest: string): string | undefined {
  const isBlock = /[:-] +>[-+]?\s*$/.test(above);
  const key = /^\s*(?:- +)?(?=[\w-]+: )|^\s*(?=- )/.exec(lead)?.[0];
  if (!isBlock && key === undefined) return undefined;
  const least = key === undefined ? indentOf(lead) : key.length + 1;
  const [first = '', ...others] = rest.split(/\r?\n/);
  const end = others.findIndex((line) => line.trim() === '' || indentOf(line) < least);
  const more = end < 0 ? others : others.slice(0, end);
  // In a block, a line that is indented further keeps its line break.
  const keepsBreaks = isBlock && more.some((line) => indentOf(line) > least);
  return more.length === 0 || keepsBreaks ? undefined : [first, ...more.map((line) => line.trim())].join(' ');
}

/** Where the quote is that the command stands in, as in an alias or a JSON string. */
function openQuoteIn(lead: string): number | undefined {
  const unpaired = lead.replace(/"[^"]*"|'[^']*'/g, (pair) => '_'.repeat(pair.length));
  const at = unpaired.search(/["'`][^"'`]*$/);
  // The last word is the way to the program, and before it only another command or sudo may stand.
  const before = unpaired.slice(at + 1).replace(/(?<!\S)\S*$/, (word) => /^.*(?:&&|;)/.exec(word)?.[0] ?? '');
  return at >= 0 && (before === '' || /(?:&&|;|sudo)$/.test(before.trimEnd())) ? at : undefined;
}

/** The text of a string, as the shell reads it after `=`, and else as JSON or YAML does. */
function unquoted(quoted: string, isShell: boolean): string {
  if (quoted.startsWith('`')) return quoted.split('`', 2)[1] ?? '';
  if (isShell) return splitShellText(quoted).commands[0]?.[0]?.text ?? '';
  return quoted.startsWith('"')
    ? (/^"((?:\\.|[^"])*)/s.exec(quoted)?.[1] ?? '').replace(/\\(["\\])/g, '$1')
    : (/^'((?:''|[^'])*)/.exec(quoted)?.[1] ?? '').replaceAll("''", "'");
}

/** Windows' shells leave backslashes and wildcards alone, so bash needs them in quotes. */
function fromWindows(command: string): string {
  return command.replace(/[ \t][\^`](\r?\n)/g, ' \\$1').replace(/(?:"[^"]*"|'[^']*'|\S)+/g, (word) => {
    if (word === '\\' || !/[\\*?%]/.test(word)) return word;
    const [name = ''] = /^--[\w-]+=/.exec(word) ?? [];
    const parts = word
      .slice(name.length)
      .replace(/"([^"]*)"|'([^']*)'/g, '$1$2')
      .split(/(%\w+%|\$(?:env:)?\w+|\$\{\w+\})/);
    const inBash = (part: string, at: number): string =>
      at % 2 === 1 ? `"\${${part.replace(/env:|\W/g, '')}}"` : part && shellWord(part);
    return name + parts.map(inBash).join('');
  });
}

/** Up to a pipe or the next command. */
function firstCommand(text: string): string {
  const next = splitShellText(text).operators.find(({ start, end }) =>
    /^[;&|]+$/.test(text.slice(start, end)),
  );
  let end = next?.start ?? text.length;
  while (/[\s\\]/.test(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

/** Without the indent of the file that it came from. */
function unindented(command: string): string {
  return splitShellText(command).openQuote === undefined ? command.replace(/\n[ \t]+/g, '\n  ') : command;
}

function commandAt(text: string, match: RegExpExecArray): Pick<PastedCommand, 'text' | 'source'> | undefined {
  const [written, program = '', , closingQuote] = match;
  const start = text.lastIndexOf('\n', match.index) + 1;
  const lead = text.slice(start, match.index);
  if (lead.length > 500 || COMMENT.test(lead) || ONLY_NAMED.test(lead)) return undefined;
  const rest = program + text.slice(match.index + written.length, match.index + LONGEST_COMMAND * 2);
  const lines = LINES.exec(rest)?.[0] ?? '';
  if (lines.length > LONGEST_COMMAND) return undefined;
  const end = match.index + written.length + lines.length - program.length;
  const source = text.slice(start, end) + (/^\r?\n/.exec(text.slice(end))?.[0] ?? '');
  const isAlone = source.trim() === text.trim();
  // Among other lines, “#” starts a comment. Alone, it is root’s prompt.
  if (/^\s*#/.test(lead) && !isAlone) return undefined;
  const quote = closingQuote ? undefined : openQuoteIn(lead);
  let command =
    quote === undefined
      ? (foldedYaml(text.slice(0, start).slice(-200), lead, rest) ?? lines)
      : unquoted(lead.charAt(quote) + rest, lead[quote - 1] === '=');
  command = withoutLinePrompts(/\$ $/.test(lead) ? `$ ${command}` : command).replace(/^\$ /, '');
  if (WINDOWS.test(source) && !/\s\\\r?\n/.test(source)) command = fromWindows(command);
  command = firstCommand(command);
  if (lead.lastIndexOf('(') > lead.lastIndexOf(')') && quote === undefined)
    command = command.replace(/\)"?$/, '');
  // The tool's own variables can change what it does.
  const settings = lead.match(/\b(RSYNC|RCLONE|RIPGREP)_\w+=("[^"]*"|'[^']*'|[^\s"']+) /g) ?? [];
  const isCommand = HAS_ARGUMENTS.test(command) || (isAlone && /^(\$ )?$/.test(lead) && /\s\S/.test(command));
  return isCommand ? { text: settings.join('') + unindented(command), source } : undefined;
}

/** The usual action for rsync in a workflow takes the command in pieces. */
function withActionSpelledOut(text: string): string {
  if (!/^[ \t-]*uses: \S*rsync/m.test(text)) return text;
  const path = /^ *path: +(\S.*)/m.exec(text.slice(text.search(/uses: \S*rsync/)))?.[1] ?? '';
  return text.replace(
    /^( *(?:switches|rsync_switches|rsync_options): +)(.*(?:\r?\n +-\S.*)*)/im,
    (_, key: string, value: string) => {
      const options = /^["']/.test(value) ? unquoted(value, false) : value.replace(/^[>|][-+]?/, '');
      return `${key}rsync ${options
        .trim()
        .split('\n')
        .map((line) => line.trim())
        .join(' ')} ${/^(""|'')?$/.test(path) ? './' : path} DEST`;
    },
  );
}

/** After `SYNC="rsync -a"`, the rest of the command stands where `$SYNC` is used. */
function withProgramFilledIn(text: string): string {
  const [setting, name, , value = ''] = PROGRAM_IN_VARIABLE.exec(text) ?? [];
  if (setting === undefined) return text;
  const filled = text.replace(
    new RegExp(String.raw`^([ \t@]*)\$[{(]?${name}\b[})]?`, 'gm'),
    (_, lead: string) => lead + value,
  );
  return filled === text ? text : filled.replace(setting, '');
}

/** A variable in it has to stay one. */
function folderWord(folder: string): string {
  return /[$`]/.test(folder) ? `"${folder}"` : shellWord(folder);
}

export function findCommand(pasted: string): PastedCommand | undefined {
  const text = withProgramFilledIn(withActionSpelledOut(pasted.slice(0, MOST_SEARCHED)));
  let reached = 0;
  const found = [...text.matchAll(PROGRAM)].slice(0, MOST_MENTIONS).flatMap((match) => {
    const tool = TOOLS.find(({ program }) => program === match[1]);
    // The name can come again among a command's own words.
    const command = match.index < reached ? undefined : commandAt(text, match);
    if (!tool || !command) return [];
    reached = match.index + command.text.length;
    return { dialect: tool.dialect, file: tool.file, offset: match.index, ...command };
  });
  const weight = ({ text: command }: { text: string }): number =>
    /\s--(version|help)\b/.test(command) ? -1 : (command.match(FILTER)?.length ?? 0);
  const [best] = found.toSorted((a, b) => weight(b) - weight(a));
  if (!best) return undefined;
  const { offset, ...command } = best;
  const folder = workingFolder(text, offset);
  return {
    ...command,
    text: folder === '' ? command.text : `cd ${folderWord(folder)} && ${command.text}`,
    count: new Set(found.map(({ source }) => source)).size,
  };
}
