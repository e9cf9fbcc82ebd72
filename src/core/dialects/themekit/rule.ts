import { RE2JS } from 're2js';
import { problemAt, refusalAt, removeLineFix } from '../../engine/model/problem';
import { makeRule, type ParsedFile, type Rule, type Snippet } from '../../engine/model/rule';
import { lex, readPathStars } from '../../engine/pattern/lex';
import { ANY, FILE_OR_FOLDER, marker } from '../../engine/pattern/tokens';
import { messageOf } from '../../engine/scenario/errors';
import type { SyntaxChecks } from '../shared/mistakes/foreignSyntax';
import { trim } from '../shared/ruleFiles/lines';
import { manualDisagrees } from '../shared/mistakes/manualDisagrees';
import { quote } from '../../engine/text/words';

export const CHECKS: SyntaxChecks = {
  tool: 'Theme Kit',
  foreign: [
    'inline-comment',
    'no-negation',
    'braces',
    'literal-question-mark',
    'literal-class',
    'backslash-separator',
  ],
};

function parseRegex(snippet: Snippet, parsed: ParsedFile): Rule {
  const source = snippet.text.slice(1, -1);
  const tokens = [
    marker(0, snippet.text.length, 'a Go regular expression, which can match any part of the path'),
  ];
  try {
    if (snippet.text === '/') throw new Error('it has no closing slash');
    const compiled = RE2JS.compile(source);
    if (/^\w+$/.test(source)) {
      const message = `Between two slashes this is a regular expression, not a folder: it matches any path that contains ${quote(source)}.`;
      parsed.problems.push(problemAt(snippet, 'warning', 'accidental-regex', message));
    }
    return makeRule(snippet, {
      tokens,
      regex: {
        source,
        written: { start: 1, end: snippet.text.length - 1 },
        backtracks: false,
        targets: FILE_OR_FOLDER,
        test: (path) => compiled.test(path),
      },
    });
  } catch (error) {
    const reason = messageOf(error).replace('error parsing regexp: ', '');
    parsed.problems.push(
      refusalAt(
        snippet,
        'invalid-regex',
        `Theme Kit reads this as a regular expression, and refuses it: ${reason}.`,
      ),
    );
    return makeRule(snippet, { tokens });
  }
}

export function parseRule(written: Snippet, parsed: ParsedFile): Rule {
  const snippet = trim(written);
  const { text } = snippet;
  if (text.startsWith('/') && text.endsWith('/')) return parseRegex(snippet, parsed);
  if (text === '') {
    const message = 'Theme Kit turns a pattern of only spaces into “*”, which ignores every file.';
    parsed.problems.push(problemAt(written, 'warning', 'blank-pattern', message, removeLineFix(written)));
  } else if (/^[\w.-]+$/.test(text) && !text.startsWith('.') && written.file !== '') {
    parsed.problems.push(
      manualDisagrees(
        snippet,
        `The manual treats this as a whole file name. The real tool also ignores ${quote(`my-${text}`)}.`,
      ),
    );
  }
  const tokens = lex(text, { '*': readPathStars });
  const atoms = [...(text.startsWith('*') ? [] : [ANY]), ...tokens, ...(text.endsWith('/') ? [ANY] : [])];
  return makeRule(snippet, {
    tokens,
    patterns: [{ atoms, anchored: true, targets: FILE_OR_FOLDER }],
    expansion: () => ({
      title: 'Matched as',
      lines: [`${text.startsWith('*') ? '' : '*'}${text}${text.endsWith('/') ? '*' : ''}`],
    }),
  });
}
