import { problemAt, refusalAt, removeLineFix, replaceFix } from '../../engine/model/problem';
import { makeRule, type ParsedFile, type Rule, type Snippet } from '../../engine/model/rule';
import { Automaton, NO_RULE } from '../../engine/pattern/automaton';
import { allBut } from '../../engine/pattern/derive';
import { lex } from '../../engine/pattern/lex';
import { ANY, FILE, FILE_OR_FOLDER, FOLDER, marker, type Matching } from '../../engine/pattern/tokens';
import { goGlob } from '../shared/patterns/goGlob';
import { ruleOrComment, trim, type LineFormat } from '../shared/ruleFiles/lines';
import { checkGoNegation } from '../shared/mistakes/manualDisagrees';
import { ruleFrameOf } from '../shared/patterns/ruleFrame';
import { quote } from '../../engine/text/words';

export const MATCHING: Matching = { unit: 'char', ignoreCase: false };

const [FOR_NAMES, FOR_PATHS] = [goGlob(false), goGlob(true)];

/** Helm tries each line on the name `abc`, from star to star, and sees a fault only if it gets that far. */
function noticedFault(line: string): string | undefined {
  const tokens = lex(line, FOR_PATHS);
  const fault = tokens.find((token) => token.kind === 'broken');
  if (!fault) return undefined;
  const atoms = [...tokens.slice(0, tokens.findLastIndex(({ kind }) => kind === 'star') + 1), ANY];
  const automaton = new Automaton([{ patterns: [{ atoms, anchored: true, targets: FILE }] }], MATCHING);
  return automaton.readText(automaton.start, 'abc').fileRule === NO_RULE ? undefined : fault.reason;
}

function check(snippet: Snippet, { problems }: ParsedFile): void {
  const { text } = snippet;
  const fault = noticedFault(text);
  if (text.includes('**')) {
    const plain = text
      .replace(/^\*\*\/(?=[^/]+\/?$)/, '')
      .replace(/\/\*\*(\/\*)?$/, '/')
      .replace(/(?<=[^/*])\*\*|\*\*(?=[^/*])/g, '*');
    const fix = plain.includes('**') ? undefined : replaceFix(`Write ${quote(plain)}`, snippet, plain);
    problems.push(
      refusalAt(
        snippet,
        'double-star',
        'Helm refuses a line that has “**”. A pattern without a slash matches at any depth already.',
        fix,
      ),
    );
  } else if (fault !== undefined)
    problems.push(refusalAt(snippet, 'malformed-pattern', `Helm refuses this pattern: ${fault}.`));
  if (text.startsWith('!')) {
    const message =
      'This line ignores every file and folder that it does not match. In Helm, “!” does not make an exception, although its manual says so.';
    problems.push(problemAt(snippet, 'warning', 'inverted-negation', message, removeLineFix(snippet)));
  }
  if (/^\*[^/]*\.?tgz$/.test(text)) {
    const message = 'This also ignores the chart’s dependencies, which are archives in charts/.';
    problems.push(
      problemAt(
        snippet,
        'warning',
        'drops-dependencies',
        message,
        replaceFix('Match only in the top folder', snippet, `/${text}`),
      ),
    );
  }
  checkGoNegation(
    snippet,
    'In Helm, “[!…]” does not mean “not”. The “!” is one more character to match. Write “[^…]”.',
    problems,
  );
}

function parseRule(snippet: Snippet, parsed: ParsedFile): Rule {
  check(snippet, parsed);
  const { keeps: inverts, foldersOnly, start, end, around, rooted } = ruleFrameOf(snippet.text, true);
  const anchored = rooted || snippet.text.slice(start, end).includes('/');
  const atoms = lex(snippet.text.slice(0, end), anchored ? FOR_PATHS : FOR_NAMES, start);
  const patterns = [{ atoms, anchored, targets: foldersOnly ? FOLDER : FILE_OR_FOLDER }];
  const tokens = around(atoms);
  if (inverts) tokens[0] = marker(0, 1, 'makes the rule ignore everything that does not match');
  return makeRule(snippet, {
    anchored,
    foldersOnly,
    tokens,
    patterns: inverts ? allBut(patterns) : patterns,
    spares: inverts ? patterns : undefined,
  });
}

export const FORMAT: LineFormat = {
  skipsBom: true,
  split: (line) => ruleOrComment(trim(line)),
  parseRule,
  checks: { tool: 'Helm', foreign: ['inline-comment', 'leading-dot-slash', 'backslash-separator', 'braces'] },
};
