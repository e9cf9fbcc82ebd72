// rclone keeps one list for files and one for folders, in the same order. So a rule here has patterns for both.

import { RE2JS, RE2JSException } from 're2js';
import { problemAt, refusalAt, replaceFix } from '../../engine/model/problem';
import {
  makeRule,
  partOf,
  type ParsedFile,
  type Rule,
  type RuleRegex,
  type Snippet,
} from '../../engine/model/rule';
import { forFolders } from '../../engine/pattern/derive';
import {
  lex,
  readOneOrTwoStars,
  readQuestionMark,
  splitGroup,
  type Syntax,
  type TokenReader,
} from '../../engine/pattern/lex';
import { DOORWAY, FILE, FILE_OR_FOLDER, FOLDER, marker, type Pattern } from '../../engine/pattern/tokens';
import { afterSign } from '../shared/ruleFiles/firstMatch';
import { checkRule } from '../shared/mistakes/foreignSyntax';
import { checkGoNegation } from '../shared/mistakes/manualDisagrees';
import { quote } from '../../engine/text/words';
import { atomsOfGlob, endOfClass, folderGlobsOf, GlobFault, RAW_REGEX, regexOf } from './glob';

/** The globs that a rule gives each list, by what they may match. */
export function listedGlobs(written: string, keeps: boolean): { glob: string; target: number }[] {
  const glob = !keeps && written.endsWith('/') ? `${written}**` : written;
  const forFiles = glob.includes('**') || !glob.endsWith('/');
  const ways = forFiles && (keeps || glob === '*') ? folderGlobsOf(glob) : [];
  return [
    ...(forFiles ? [{ glob, target: FILE }] : []),
    ...ways.map((way) => ({ glob: way, target: keeps ? DOORWAY : FOLDER })),
    ...(glob.includes('**') || glob.endsWith('/') ? [{ glob, target: FOLDER }] : []),
  ];
}

/** For showing: a class, a group or an escape is one token, with the meaning that it has in the expression. */
function pieceReader(endOf: (text: string, at: number) => number | undefined): TokenReader {
  return (text, start) => {
    try {
      const end = endOf(text, start);
      const [atom, more] = (end && atomsOfGlob(text.slice(start, end))) || [];
      return end && atom && !more ? { ...atom, start, end } : undefined;
    } catch (error) {
      // The whole has been accepted. A piece of a regular expression need not be a glob.
      if (error instanceof GlobFault) return undefined;
      throw error;
    }
  };
}

const SHOWN_SYNTAX: Syntax = {
  '*': readOneOrTwoStars,
  '?': readQuestionMark,
  '[': pieceReader(endOfClass),
  '\\': pieceReader((_text, at) => at + 2),
  '{': pieceReader((text, at) => {
    RAW_REGEX.lastIndex = at;
    return RAW_REGEX.test(text) ? RAW_REGEX.lastIndex : splitGroup(text, at + 1, ['{', ',', '}'])?.end;
  }),
};

function regexFor(
  globs: readonly { glob: string; target: number }[],
  text: string,
  ignoreCase: boolean,
): RuleRegex {
  const compiled = globs.map(({ glob, target }) => ({
    isForFolders: target !== FILE,
    regex: RE2JS.compile(regexOf(glob, ignoreCase)),
  }));
  const [start, end] = [text.indexOf('{{'), text.lastIndexOf('}}')];
  return {
    source: globs.map(({ glob, target }) => `${target} ${regexOf(glob, ignoreCase)}`).join('\n'),
    written: start < 0 ? { start: 0, end: text.length } : { start: start + 2, end },
    backtracks: false,
    targets: FILE_OR_FOLDER,
    test: (path, isFolder = false) =>
      compiled.some(
        ({ isForFolders, regex }) => isForFolders === isFolder && regex.test(isFolder ? `${path}/` : path),
      ),
  };
}

function matchingOf(
  snippet: Snippet,
  pattern: string,
  keeps: boolean,
  ignoreCase: boolean,
): Pick<Rule, 'patterns' | 'regex'> {
  const patterns: Pattern[] = [];
  const others = listedGlobs(pattern, keeps).filter(({ glob, target }) => {
    const anchored = glob.startsWith('/');
    const atoms = atomsOfGlob(glob.slice(Number(anchored)));
    const whole = atoms && { atoms, anchored, targets: target, ignoreCase };
    if (whole) patterns.push(...(target === FILE ? [whole] : forFolders(whole)));
    return !whole;
  });
  return { patterns, regex: others.length > 0 ? regexFor(others, snippet.text, ignoreCase) : undefined };
}

interface Sign {
  /** Of all that comes before the pattern. */
  length: number;
  keeps: boolean;
}

function checkPattern(pattern: Rule, { length, keeps }: Sign, { problems, oneRuleALine }: ParsedFile): void {
  const { text } = pattern;
  const isExact = pattern.length === text.length;
  const checks = { tool: 'rclone', embedded: length > 0 || !oneRuleALine };
  checkRule(
    pattern,
    {
      ...checks,
      foreign: ['inline-comment', 'leading-dot-slash', 'no-negation', 'leading-space', 'space-in-braces'],
    },
    problems,
  );
  checkGoNegation(
    pattern,
    'In rclone, “[!…]” does not mean “not”, although its manual says so. The “!” is one more character to match.',
    problems,
  );
  if (length === 0 && /^[-+] /.test(text)) {
    const sign = partOf(pattern, 0, 2);
    const message = `Only --filter and --filter-from take a sign. Here ${quote(sign.text)} is part of the name.`;
    const agrees = text.startsWith('+') === keeps && isExact;
    problems.push(
      problemAt(
        sign,
        'warning',
        'literal-sign',
        message,
        agrees ? replaceFix('Remove the sign', sign, '') : undefined,
      ),
    );
  }
}

export function parseRule(snippet: Snippet, sign: Sign, ignoreCase: boolean, parsed: ParsedFile): Rule {
  const { length, keeps } = sign;
  const bare = partOf(snippet, length);
  const anchored = bare.text.startsWith('/');
  const foldersOnly = bare.text.length > 1 && bare.text.endsWith('/');
  try {
    const matching = matchingOf(snippet, bare.text, keeps, ignoreCase);
    const end = bare.text.length - Number(foldersOnly);
    const tokens = [
      ...(anchored ? [marker(0, 1, 'starts at the top of the source')] : []),
      ...lex(bare.text.slice(0, end), SHOWN_SYNTAX, Number(anchored)),
      ...(foldersOnly
        ? [
            marker(
              end,
              end + 1,
              keeps ? 'matches a folder, and no file in it' : 'matches a folder, with all that is in it',
            ),
          ]
        : []),
    ];
    checkPattern(makeRule(bare, { ...matching, tokens }), sign, parsed);
    const expansion = (): { title: string; lines: string[] } => ({
      title: 'rclone tries',
      lines: listedGlobs(bare.text, keeps).map(
        ({ glob, target }) => `on ${target === FILE ? 'files' : 'folders'}: ${regexOf(glob, ignoreCase)}`,
      ),
    });
    return makeRule(snippet, {
      ...matching,
      keeps,
      anchored,
      foldersOnly,
      tokens: afterSign(length, keeps, tokens),
      expansion,
    });
  } catch (error) {
    if (!(error instanceof GlobFault || error instanceof RE2JSException)) throw error;
    const reason = error.message.replace('error parsing regexp: ', '');
    const fix =
      bare.text.includes('***') && bare.length === bare.text.length
        ? replaceFix('Write “**”', bare, bare.text.replace(/\*{3,}/g, '**'))
        : undefined;
    parsed.problems.push(
      refusalAt(bare, 'malformed-pattern', `rclone refuses ${quote(bare.text)}: ${reason}.`, fix),
    );
    return makeRule(snippet, {
      keeps,
      tokens: [{ kind: 'broken', reason, start: length, end: snippet.text.length }],
    });
  }
}
