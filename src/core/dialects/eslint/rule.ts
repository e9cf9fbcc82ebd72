// Reads one pattern of an ESLint config, or one line of a file that the config includes. ESLint matches with minimatch,
// and the same pattern means something else in a global ignore, in one object's `ignores` and in `files`.

import type { Source } from '../../engine/model/dialect';
import { addExpansion } from '../../engine/model/expansion';
import { problemAt, replaceFix, type Fix } from '../../engine/model/problem';
import { emptyParse, makeRule, type ParsedFile, type Rule, type Snippet } from '../../engine/model/rule';
import { allBut } from '../../engine/pattern/derive';
import { lex } from '../../engine/pattern/lex';
import { FILE, FILE_OR_FOLDER, FOLDER, marker, underBase, type Pattern } from '../../engine/pattern/tokens';
import { checkRule } from '../shared/mistakes/foreignSyntax';
import { addComment, linesOf, ruleOrComment, trim } from '../shared/ruleFiles/lines';
import {
  EMPTY_GROUP,
  globsOf,
  minimatchAccidents,
  namesOf,
  patternOf,
  WRITTEN_SYNTAX,
} from '../shared/patterns/minimatch';
import { notModelled } from '../shared/mistakes/notModelled';
import { ruleFrameOf } from '../shared/patterns/ruleFrame';
import { quote } from '../../engine/text/words';

/** Where a pattern stands: in a global ignore, in one object's `ignores`, or in `files`. */
export type Use = 'global' | 'narrowing' | 'claim';

/** In characters, over all the patterns that one rule becomes. */
const LARGEST_EXPANSION = 200_000;

/** A folder is tried with a slash after it. */
function globPatterns(glob: string): Pattern[] {
  const written = namesOf(glob);
  if (written[0] === '') return [];
  const foldersOnly = written.at(-1) === '';
  const names = foldersOnly ? written.slice(0, -1) : written;
  const floats = names.length > 1 && names[0] === '**';
  const of = (each: readonly string[], targets: number): Pattern =>
    patternOf(each.slice(Number(floats)), !floats, targets);
  const endsOpen = names.at(-1) === '**' || (!foldersOnly && EMPTY_GROUP.test(names.at(-1) ?? ''));
  const above =
    endsOpen && names.length > 1
      ? floats && names.length === 2
        ? patternOf(['**'], true, FOLDER)
        : of(names.slice(0, -1), FOLDER)
      : undefined;
  return [of(names, foldersOnly ? FOLDER : FILE_OR_FOLDER), ...(above ? [above] : [])];
}

/** An element of `files` that has only such patterns makes no file linted. */
export function isUniversal(pattern: string): boolean {
  return /^\*$|^!|\/\*{1,2}$/.test(pattern.replace(/^\.\//, ''));
}

/** What `includeIgnoreFile` makes of a line. */
function fromGit(line: string): string {
  const bang = line.startsWith('!') ? '!' : '';
  const pattern = line.slice(bang.length);
  if (['', '**', '/**', '**/'].includes(pattern)) return line;
  const lead = /\/./.test(pattern) ? '' : '**/';
  const escaped = pattern
    .replace(/^\//, '')
    .replace(/\\.|[{(]/gsu, (found) => (found.length === 1 ? `\\${found}` : found));
  return `${bang}${lead}${escaped}${pattern.endsWith('/**') ? '/*' : ''}`;
}

interface Setting {
  use: Use;
  basePath: string;
  /** What ESLint gets, where that is not the text as written. */
  converted?: string;
}

function check(rule: Rule, glob: string, use: Use, { problems }: ParsedFile): void {
  const fix = (text: string): Fix | undefined =>
    rule.length === rule.text.length ? replaceFix(`Write ${quote(text)}`, rule, text) : undefined;
  if (glob.startsWith('/')) {
    const message =
      'A pattern that starts with “/” never matches. Patterns start at the config’s folder already.';
    problems.push(problemAt(rule, 'warning', 'leading-slash', message, fix(rule.text.replace(/\/+/, ''))));
  } else if (rule.text.startsWith('#'))
    problems.push(
      problemAt(rule, 'warning', 'empty-pattern', 'A pattern that starts with “#” never matches.'),
    );
  else if (use !== 'global' && glob.endsWith('/')) {
    const message = `This matches nothing, because only a global ignore can name a folder. Here ESLint compares the pattern only with files.`;
    problems.push(problemAt(rule, 'warning', 'folder-needs-stars', message, fix(`${rule.text}**`)));
  }
}

function aboutOf(pattern: string, use: Use): string | undefined {
  if (use === 'narrowing') return 'It applies only to its own object, so ESLint may still lint these files.';
  return use === 'claim' && isUniversal(pattern) ? 'It adds no files to lint.' : undefined;
}

export function parsePattern(
  snippet: Snippet,
  { use, basePath, converted }: Setting,
  parsed: ParsedFile,
): Rule {
  const line = converted ?? snippet.text;
  const bangs = /^!*/.exec(line)?.[0].length ?? 0;
  const glob = line.slice(bangs).replace(bangs > 1 ? /^$/ : /^\.\//, '');
  const globs = line.startsWith('#') ? [] : globsOf(glob);
  const isTooLarge = !line.startsWith('#') && (globs.length === 0 || globs.join().length > LARGEST_EXPANSION);
  if (isTooLarge)
    parsed.problems.push(
      notModelled(
        snippet,
        'The results do not use this rule, because it expands to more patterns than the playground can hold.',
      ),
    );
  else addExpansion(parsed, globs.join().length - glob.length, snippet.file);
  parsed.problems.push(...minimatchAccidents(snippet, line, 'ESLint'));
  const own = (isTooLarge ? [] : globs.flatMap(globPatterns)).flatMap((pattern) =>
    use === 'global' ? pattern : pattern.targets & FILE ? { ...pattern, targets: FILE } : [],
  );
  const inverts = use === 'claim' && bangs % 2 === 1;
  if (inverts && own.some(({ unless }) => unless && /!\(/.test(glob)))
    parsed.problems.push(
      notModelled(snippet, 'The playground cannot follow a “!” before a pattern that has “!(…)” in it.'),
    );

  const { foldersOnly, start, end, around } = ruleFrameOf(snippet.text, true);
  const dot =
    converted === undefined && snippet.text.startsWith('./', start)
      ? [marker(start, start + 2, 'changes nothing')]
      : [];
  const syntax = converted === undefined ? WRITTEN_SYNTAX : { ...WRITTEN_SYNTAX, '{': () => undefined };
  const tokens = around([...dot, ...lex(snippet.text.slice(0, end), syntax, start + 2 * dot.length)]).map(
    (token) => {
      if (token.kind === 'either' && snippet.text[token.start] === '!')
        return marker(token.start, token.end, 'any text except these choices');
      return inverts && token.start === 0
        ? marker(0, 1, 'matches everything that the pattern does not match')
        : token;
    },
  );
  const placed = (patterns: readonly Pattern[]): Pattern[] =>
    patterns.map((pattern) => underBase(pattern, basePath));
  const rule = makeRule(snippet, {
    keeps: use === 'claim' || bangs > 0,
    anchored: own.every(({ anchored }) => anchored),
    foldersOnly,
    tokens,
    patterns: placed(inverts ? allBut(own, [FILE]) : own),
    spares: inverts ? placed(own) : undefined,
    isImplied: use !== 'global',
    about: aboutOf(line, use),
    expansion:
      converted === undefined || converted === snippet.text
        ? undefined
        : () => ({ title: 'ESLint converts it to', lines: [converted] }),
  });
  if (converted === undefined) check(rule, glob, use, parsed);
  checkRule(
    rule,
    {
      tool: 'ESLint',
      embedded: !parsed.oneRuleALine,
      foreign: [
        'backslash-separator',
        'space-after-negation',
        'leading-space',
        ...(parsed.oneRuleALine ? ['inline-comment' as const] : []),
      ],
    },
    parsed.problems,
  );
  parsed.rules.push(rule);
  return rule;
}

/** With `converts`, as `includeIgnoreFile` reads a file. Without, as if its lines were pasted into a global ignore. */
export function parseIgnoreFile(source: Source, converts: boolean): ParsedFile {
  const parsed = { ...emptyParse(), oneRuleALine: true };
  for (const line of linesOf(source, true)) {
    const { rule, comment } = ruleOrComment(trim(line, /\s/));
    if (comment) addComment(parsed, comment, 'ESLint');
    if (rule)
      parsePattern(
        rule,
        { use: 'global', basePath: '', converted: converts ? fromGit(rule.text) : undefined },
        parsed,
      );
  }
  return parsed;
}
