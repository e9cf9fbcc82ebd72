import type { Source } from '../../engine/model/dialect';
import { refusalAt, removeLineFix } from '../../engine/model/problem';
import {
  BUILT_IN,
  emptyParse,
  makeRule,
  partOf,
  type ParsedFile,
  type Rule,
  type Snippet,
} from '../../engine/model/rule';
import { lex } from '../../engine/pattern/lex';
import { marker, type Token } from '../../engine/pattern/tokens';
import { addComment, checkBom, linesOf, trim } from '../shared/ruleFiles/lines';
import { tooManyBraces } from '../shared/mistakes/notModelled';
import { checkEndComment, checkPattern } from './checks';
import { ANY_DOORWAY, formsOf, globsOf, patternsOf, SYNTAX } from './glob';

const PREFIXES: Readonly<Record<string, string>> = {
  '!': 'syncs what no earlier rule has matched',
  '(?i)': 'in any letter case',
  '(?d)': 'lets Syncthing delete it with its folder, and does not change what is synced',
};

function prefixesOf(text: string): { tokens: Token[]; found: string[]; length: number } {
  const tokens: Token[] = [];
  const found: string[] = [];
  for (let length = 0; ;) {
    const [prefix, meaning = ''] =
      Object.entries(PREFIXES).find(([each]) => text.startsWith(each, length) && !found.includes(each)) ?? [];
    if (prefix === undefined) return { tokens, found, length };
    found.push(prefix);
    tokens.push(marker(length, (length += prefix.length), meaning));
  }
}

/** With another escape character a backslash still escapes, and any two in a row are that character itself. */
function withBackslashes(text: string, escape: string): string {
  return text.replaceAll(escape, '\\').replaceAll('\\\\', () => `\\${escape}`);
}

function parseRule(line: Snippet, escape: string, foldsAll: boolean, parsed: ParsedFile): Rule {
  const { tokens, found, length } = prefixesOf(line.text);
  const keeps = found.includes('!');
  const ignoreCase = foldsAll || found.includes('(?i)');
  const bare = partOf(line, length);
  if (bare.text === '')
    parsed.problems.push(
      refusalAt(
        line,
        'empty-pattern',
        'Syncthing refuses a line that has only prefixes.',
        removeLineFix(line),
      ),
    );
  const tooMany = tooManyBraces(bare);
  if (tooMany) {
    parsed.problems.push(tooMany);
    return makeRule(line, { keeps, tokens: lex(line.text, {}) });
  }
  const written = withBackslashes(bare.text, escape);
  const pattern = ignoreCase ? written.toLowerCase() : written;
  const anchored = pattern.startsWith('/');
  const foldersOnly = pattern.length > 1 && pattern.endsWith('/');
  const isShallow = anchored && !/\/|\*\*./.test(pattern.slice(1).replace(/\/(\*\*)?$/, ''));
  const patterns = globsOf(pattern).flatMap((glob) => patternsOf(glob, ignoreCase));

  const end = bare.text.length - Number(foldersOnly);
  const shown = written.length === bare.text.length ? written : bare.text;
  const body = lex(shown.slice(0, end), SYNTAX, Number(anchored));
  const own = [
    ...(anchored ? [marker(0, 1, 'ties the rule to the top folder')] : []),
    ...body,
    ...(foldersOnly ? [marker(end, end + 1, 'everything in such a folder, but not the folder itself')] : []),
  ];
  if (line.file !== BUILT_IN) checkPattern(makeRule(bare, { tokens: own, patterns }), parsed);
  const lead = `${found.includes('(?d)') ? '(?d)' : ''}${ignoreCase ? '(?i)' : ''}${keeps ? '!' : ''}`;
  return makeRule(line, {
    keeps,
    anchored,
    tokens: [
      ...tokens,
      ...own.map((token) => ({ ...token, start: token.start + length, end: token.end + length })),
    ],
    patterns: keeps && !isShallow ? [...patterns, ANY_DOORWAY] : patterns,
    expansion: () => ({
      title: 'Syncthing expands it to',
      lines: globsOf(pattern).flatMap((glob) =>
        (anchored ? [glob] : formsOf(glob)).map((form) => lead + form),
      ),
    }),
  });
}

interface IgnoreFile extends ParsedFile {
  /** Rules, and `#include` lines. */
  entries: (Rule | Snippet)[];
  /** The character that `#escape` chose. */
  escape?: string;
}

export function parseFile(source: Source, ignoreCase: boolean): IgnoreFile {
  const parsed: IgnoreFile = { ...emptyParse(), oneRuleALine: true, entries: [] };
  let escape: string | undefined;
  checkBom(source, 'Syncthing', parsed);
  for (const line of linesOf(source, false).map((each) => trim(each))) {
    const { text } = line;
    if (text === '') continue;
    if (text.startsWith('//')) addComment(parsed, line, 'Syncthing');
    else if (text.startsWith('#include')) parsed.entries.push(line);
    else if (text.startsWith('#escape')) {
      const chosen = /^#escape\s*=\s*(\S)$/u.exec(text)?.[1];
      const fault =
        chosen === undefined
          ? 'it takes “=” and one character'
          : escape !== undefined
            ? 'a file can have only one'
            : parsed.rules.length > 0
              ? 'it has to come before every pattern'
              : undefined;
      if (fault)
        parsed.problems.push(refusalAt(line, 'invalid-escape', `Syncthing refuses this #escape: ${fault}.`));
      escape ??= chosen;
    } else {
      checkEndComment(line, parsed);
      const rule = parseRule(line, escape ?? '\\', ignoreCase, parsed);
      parsed.rules.push(rule);
      parsed.entries.push(rule);
    }
  }
  return { ...parsed, escape };
}
