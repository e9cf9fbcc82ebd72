// A table of mistakes in a rule that show only when a path is given, such as the wrong letter case. Each has a rewrite.
// A rewrite may be wrong, because the engine checks it. But it must be something that the writer could have meant.

import {
  lineBreaks,
  MOST_LINES,
  needsAFolder,
  ON_DISK,
  severalRules,
  type Rewritten,
  type Slip,
  type Target,
} from '../../dialects/shared/mistakes/slips';
import { expandBraces } from '../../engine/pattern/braces';
import { nameOf, withoutSlash } from '../../engine/scenario/paths';
import { commonEnds } from '../../engine/text/edit';
import { quote } from '../../engine/text/words';
import { replacePieces } from '../../engine/text/scan';

const DOT_FOLDER = /^\.[\w-]+\/$/;
const EXTENSION = /^\*\.\w+$/;
/** Folders that are named like an extension which source files have. */
const TOOL_FOLDER = /\.(gradle|config|project|settings|git|yarn|cmake|nix)$/;

const STAR_IN_DISGUISE = /\\\*|(?<=^|\/)_(?=\.\w)|(?<=\w[./]|\.(?:log|env))_$/;
const SOURCE_FILE = /\.(c|cc|cpp|cs|go|h|java|jsx?|kt|php|py|rb|rs|swift|tsx?|vue)$/;
/** A line of a Perforce view, which has two sides. */
const MAPPING = /^"?[-+&]?"?\/\/.*\s"?\/\//;

function namesIn({ path }: Target): string[] {
  return withoutSlash(path).split('/');
}

/**
 * “/lib” has its slash so that the source in “src/lib” stays included.
 * That is no reason for “/dist”, which holds no source.
 */
function isTiedOnPurpose(pattern: string, { path, isUsualRule }: Target): boolean {
  const [, name] = /^\/([^/*]+)(?:\/\**)?$/.exec(pattern) ?? [];
  return name !== undefined && SOURCE_FILE.test(path) && !isUsualRule(`${name}/`) && !/gen/i.test(name);
}

function withAllFiles(mapping: string): string {
  const sides = mapping.split(/(?<![\s"])(?="?\s+"?\/\/|"$)/);
  return sides
    .map((side) => (side === '"' ? side : side.replace(/(\/?(\.{2,5}|…)|\/\.?)?$/, '/...')))
    .join('');
}

/** Patterns on one line have a space between them, or else look alike. “*.py,cover” is the end of one name. */
function separately(pattern: string): Rewritten {
  const parts = severalRules.rewrite(pattern);
  // "Temporary Items" is one name.
  if (/(^|\/)[A-Z]\w*( \w+)+(\/\**)?$/.test(pattern)) return undefined;
  return (/\s/.test(pattern) || !pattern.includes('*') || parts.every((part) => /[*./]/.test(part))) && parts;
}

/** A place on the disk, or a folder above the rule file, comes before the part that the path has. */
function fromFirstName(pattern: string, target: Target): Rewritten {
  const names = pattern.split(/[\\/]+/);
  const at = names.findLastIndex((name, i) => i > 0 && name === namesIn(target)[0]);
  return at > 0 && `/${names.slice(at).join('/')}`;
}

/** Text that is appended to a file without a final line end runs into its last rule. */
function apart(pattern: string, target: Target): Rewritten {
  const names = namesIn(target);
  const fits = (part: string): boolean =>
    names.some((name) =>
      part.startsWith('*') ? name.endsWith(part.slice(1)) : name === part.replace(/^\/|\/$/g, ''),
    );
  const isKnown = (part: string): boolean => target.isUsualRule(part) || DOT_FOLDER.test(part);
  if (target.isUsualRule(pattern)) return undefined;
  for (let at = 3; at < pattern.length - 2; at++) {
    const [head, tail] = [pattern.slice(0, at), pattern.slice(at)];
    // A short name, such as `out`, is also the end of longer ones.
    // And “coverage*.json” is a rule in its own right, unless it stands where text is appended.
    const startsRule =
      (target.isUsualRule(tail) && nameOf(tail).length > 3) ||
      (head.endsWith('/') && tail.endsWith('/') && isKnown(tail)) ||
      (EXTENSION.test(tail) && (/^\*?\.\w+$/.test(head) || (target.isLastRule && target.isUsualRule(head))));
    if (!startsRule || tail.startsWith('/') || /[*._-]$|\/.|^\W+$/.test(head)) continue;
    // “bin/target” is an ordinary path.
    if (!target.isLastRule && head.endsWith('/') && /^[a-z]+$/.test(tail)) continue;
    const isUsual = isKnown(head) || EXTENSION.test(head);
    if ((isUsual && fits(head)) || ((isUsual || target.isLastRule) && fits(tail))) return [head, tail];
  }
  return undefined;
}

function fromRegex(pattern: string): Rewritten {
  const globs = pattern
    .replace(/^\^(?=\.[*+])/, '')
    .replace(/^\^\/?/, '/')
    .replace(/\$$/, '')
    .replace(/\\d/g, '[0-9]')
    .replace(/(?<=\])\+/g, '*')
    .replace(/(?<!\\)\.[*+]|\\w[*+]/g, '*')
    .replaceAll('\\.', '.')
    .replace(
      /[@?]?\((?:\?:)?([^()|]*\|[^()]*)\)/g,
      (_group, choices: string) => `{${choices.replaceAll('|', ',')}}`,
    );
  return globs.split('|').flatMap((glob) => expandBraces(glob, MOST_LINES) ?? []);
}

/** The pattern with each of its words spelt as the path has it. */
function asInPath(pattern: string, { path }: Target): string {
  const folded = path.toLowerCase();
  return replacePieces(pattern, /\[|[^*?[/\\]+/g, /\[[^\]]*\]/y, (word) => {
    const at = folded.lastIndexOf(word.toLowerCase());
    return at < 0 || path.includes(word) || folded.length !== path.length
      ? word
      : path.slice(at, at + word.length);
  });
}

function respelt(pattern: string, target: Target): Rewritten {
  const written = pattern.replace(/^(\*\*)?\/|\/\**$/g, '');
  const meant = namesIn(target).find((name) => {
    const { head, tail } = commonEnds(written, name);
    const isSwap = written.length === name.length && written.length - head - tail === 2;
    return (
      name.length > 5 &&
      target.isUsualRule(name) &&
      (isSwap || Math.max(written.length, name.length) - head - tail === 1)
    );
  });
  return meant && pattern.replace(written, () => meant);
}

const atTop = {
  obstacle: 'anchoring',
  reason(tool, found, target) {
    const top = target?.base ? quote(target.base) : 'the top folder';
    if (target?.startsAtTop || !found.includes('/'))
      return `In ${tool}, a rule starts at the root, so this matches only in ${top}.`;
    if (found === '/') return `The “/” at the start ties the rule to ${top}.`;
    return `The slash in the middle ties the rule to ${top}.`;
  },
} satisfies Partial<Slip>;

/** These need a path to show. The likeliest come first. */
export const PATH_SLIPS: readonly Slip[] = [
  {
    obstacle: 'allow list',
    find: /^(?!\/?\**\/?$).*[^*]$/,
    reason: () => 'It includes only the folder itself. The files in it are still ignored.',
    rewrite: (pattern, { isUnlisted }) => isUnlisted && `${withoutSlash(pattern)}/**`,
    adds: true,
  },
  { ...lineBreaks, find: /\\n/ },
  {
    obstacle: 'depth',
    find: MAPPING,
    reason: () =>
      '“*” does not match a “/”, so the line misses files in deeper folders. “...” matches those too.',
    rewrite: (pattern) => pattern.replaceAll('*', '...'),
  },
  {
    obstacle: 'files only',
    find: MAPPING,
    reason: () =>
      'A view maps files, not folders. For all the files in a folder, end both sides with “/...”, which has three dots.',
    rewrite: withAllFiles,
  },
  {
    obstacle: 'anchoring',
    find: /^(\.\.\/)+/,
    reason: () =>
      'A rule applies only inside the folder of its file. “../” does not lead out of it, so the rule never matches.',
    rewrite: (pattern) => pattern.replace(/^(\.\.\/)+/, '/'),
  },
  {
    obstacle: 'syntax',
    find: ON_DISK,
    reason: () => 'It is a path on your disk. A rule starts at the folder of its file.',
    rewrite: fromFirstName,
  },
  {
    obstacle: 'anchoring',
    find: /\/./,
    reason: (_tool, _found, target) =>
      `It repeats the name of its own folder. The rules in this file already start in ${quote(target?.base ?? '')}.`,
    rewrite(pattern, { base }) {
      const rest = pattern.replace(/^\//, '');
      const own = [base, `${nameOf(base)}/`].find((folder) => base !== '' && rest.startsWith(folder));
      return own && `/${rest.slice(own.length)}`;
    },
  },
  {
    obstacle: 'anchoring',
    find: /\/./,
    reason: (_tool, _found, target) =>
      `It repeats the name of the folder that is copied. Rules already start inside ${quote(target?.source ?? '')}.`,
    rewrite(pattern, { source }) {
      const rest = pattern.replace(/^\.?\//, '');
      return source !== undefined && rest.startsWith(source) && `/${rest.slice(source.length)}`;
    },
  },
  {
    obstacle: 'folders only',
    find: /.\/$/,
    reason: (_tool, _found, target) =>
      `The “/” at the end matches only folders, and this is ${target?.isLink ? 'a symbolic link, which counts as a file' : 'a file'}.`,
    // With a wildcard, as in “debug*/”, the slash is there to spare source files such as “debug.h”.
    rewrite: (pattern, { path }) =>
      !(pattern.endsWith('*/') && SOURCE_FILE.test(path)) && withoutSlash(pattern),
  },
  {
    obstacle: 'letter case',
    find: /\p{L}/u,
    reason: (tool) => `${tool} treats upper and lower case as different here.`,
    rewrite: asInPath,
    adds: true,
  },
  {
    obstacle: 'composition',
    find: /\P{ASCII}/u,
    reason: () =>
      'It looks the same, but Unicode stores the accented letters differently: as one character, or as a letter and a mark.',
    rewrite: (pattern, { path }) => pattern.normalize(path === path.normalize() ? 'NFC' : 'NFD'),
    adds: true,
  },
  {
    ...atTop,
    find: /^\/(?=[^/]+\/?$)/,
    rewrite: (pattern, target) => !isTiedOnPurpose(pattern, target) && pattern.slice(1),
  },
  {
    obstacle: 'depth',
    find: /^\*\//,
    reason: () => '“*/” stands for exactly one folder.',
    rewrite: (pattern) => `*${pattern}`,
  },
  { ...needsAFolder, find: /^\*{1,2}\// },
  {
    ...atTop,
    find: /^(?:\/|[^/]*\/(?=.)|[^/]+)/,
    rewrite: (pattern, target) =>
      !pattern.startsWith('**') && !isTiedOnPurpose(pattern, target) && `**/${pattern.replace(/^\//, '')}`,
  },
  {
    obstacle: 'depth',
    find: /.\/\*\//,
    reason: () => '“*” stands for exactly one folder. “**” matches any number of folders.',
    rewrite: (pattern) => pattern.replace('/*/', '/**/'),
  },
  {
    obstacle: 'depth',
    find: /[^*]\/(?=[^/]*[^/*])[^/]+(\/\**)?$/,
    reason: (_tool, found) =>
      `${/^[^/]*\/[^/]*\*/.test(found) ? '“*” does not match a “/”, so the' : 'The'} rule misses files in deeper folders. “**” matches any number of folders.`,
    rewrite: (pattern) => pattern.replace(/\/(?=(?!\*+$)[^/]+(\/\**)?$)/, '/**/'),
  },
  {
    obstacle: 'depth',
    find: /\/\*\*\//,
    reason: (tool) => `In ${tool}, “/**/” needs at least one folder.`,
    rewrite: (pattern) => pattern.replaceAll('/**/', '/'),
    adds: true,
  },
  {
    obstacle: 'files only',
    find: /[^*]$|\/\*$/,
    reason: (tool) => `It names the folder, but in ${tool} that does not cover the files in it.`,
    rewrite: (pattern, { isUnlisted }) => !isUnlisted && pattern.replace(/(\/\*?)?$/, '/**'),
  },
  {
    obstacle: 'wildcards',
    // By itself, `.*` is the usual rule for hidden files.
    find: /[\]d.][+]|\||^\^|\$$|\\[d.]/,
    reason: (tool) =>
      `It is written like a regular expression, which ${tool} does not read here. Use “*”, “?” and “[…]”.`,
    rewrite: fromRegex,
  },
  {
    obstacle: 'wildcards',
    find: STAR_IN_DISGUISE,
    reason: (_tool, found) =>
      `${quote(found)} is not a wildcard. A Markdown formatter can put it in place of a “*”.`,
    rewrite: (pattern) => pattern.replace(new RegExp(STAR_IN_DISGUISE, 'g'), '*'),
  },
  {
    obstacle: 'wildcards',
    find: /^(\*\*\/)?\.[\w.]+$/,
    reason: () => 'Without a “*”, it matches only that exact name.',
    rewrite: (pattern, { path }) =>
      !nameOf(path).startsWith('.') && !TOOL_FOLDER.test(pattern) && pattern.replace('.', '*.'),
  },
  {
    obstacle: 'wildcards',
    find: /(^|\/)(\.env|\*\.log)$/,
    reason: () => 'This name has extra text at the end.',
    rewrite: (pattern, { path }) =>
      !/example|sample|template|dist$|\.[jt]s$/.test(nameOf(path)) && `${pattern}.*`,
    adds: true,
  },
  {
    obstacle: 'wildcards',
    find: /(^|\/)\.\w+\.\*$/,
    reason: () => 'It needs a second dot in the name.',
    rewrite: (pattern) => pattern.slice(0, -'.*'.length),
    adds: true,
  },
  {
    obstacle: 'spelling',
    find: /^(\*\*\/|\/)?\w[\w.-]*\/?$/,
    reason: () => 'The name starts with a dot, and the rule does not.',
    rewrite: (pattern) => pattern.replace(/\w/, '.$&'),
  },
  { obstacle: 'spelling', find: /\w{4}/, reason: () => 'The name is spelt differently.', rewrite: respelt },
  { ...severalRules, find: /[^\s\\][ \t,;]+\S/, rewrite: separately },
  {
    obstacle: 'line ends',
    find: /^[^\s]{6,80}$/,
    reason: () =>
      'It looks like two rules on one line. That happens when a command adds text to a file that does not end with a new line.',
    rewrite: apart,
  },
  {
    obstacle: 'wildcards',
    find: /^\*\./,
    reason: (tool) => `In ${tool}, this “*” needs at least one character.`,
    rewrite: (pattern) => pattern.slice(1),
    adds: true,
  },
  {
    obstacle: 'wildcards',
    find: /(^|\/)\*+$/,
    reason: (tool) => `In ${tool}, no wildcard matches the dot at the start of a name.`,
    rewrite: (pattern, { path }) =>
      nameOf(path).startsWith('.') &&
      pattern.replace(/(?<!\*)\*+$/, (stars) => (stars === '*' ? '.*' : '**/.*')),
    adds: true,
  },
];

/** The patterns that a slip makes of one, or none where it does not apply. */
export function patternsAfter(slip: Slip, pattern: string, target: Target): string[] {
  const made = slip.find.test(pattern) ? [slip.rewrite(pattern, target) || []].flat() : [];
  if (made.length === 0 || made.length > MOST_LINES || (made.length === 1 && made[0] === pattern)) return [];
  return slip.adds ? [pattern, ...made] : made;
}
