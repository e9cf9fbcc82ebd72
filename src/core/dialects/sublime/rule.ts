import { makeRule, type Rule, type Snippet } from '../../engine/model/rule';
import { lex, readNameStars, readPathStars, readQuestionMark } from '../../engine/pattern/lex';
import { ANY, FILE_OR_FOLDER, FOLDER, literal, SLASH, type Pattern } from '../../engine/pattern/tokens';
import type { SyntaxChecks } from '../shared/mistakes/foreignSyntax';
import { anchorMarker, folderMarker } from '../shared/patterns/ruleFrame';
import { PROJECT_ROOT } from './info';

export const CHECKS: SyntaxChecks = {
  tool: 'Sublime Text',
  foreign: ['no-negation', 'braces', 'literal-class', 'backslash-separator'],
  embedded: true,
};

/** Patterns are matched against absolute paths. `from` skips a sign before the pattern. */
export function parsePattern(snippet: Snippet, targets: number, keeps = false, from = 0): Rule {
  const { text } = snippet;
  const rooted = text.startsWith('//', from);
  const anchored = text.startsWith('/', from);
  const foldersOnly = text.endsWith('/');
  const end = text.length - (foldersOnly ? 1 : 0);
  const syntax = { '*': text.includes('/') ? readPathStars : readNameStars, '?': readQuestionMark };
  const written = lex(text.slice(0, end), syntax, from + (rooted ? 2 : 0));
  const atoms = [...(rooted ? literal(PROJECT_ROOT) : []), ...written];
  const patterns: Pattern[] = foldersOnly
    ? [
        { atoms, anchored, targets: targets & FOLDER },
        { atoms: [...atoms, SLASH, ANY], anchored, targets: targets & FILE_OR_FOLDER },
      ]
    : [{ atoms, anchored, targets }];
  const tokens = [
    ...(rooted ? [anchorMarker(from, 2)] : []),
    ...written,
    ...(foldersOnly ? [folderMarker(end)] : []),
  ];
  return makeRule(snippet, {
    keeps,
    anchored,
    foldersOnly: foldersOnly || targets === FOLDER,
    tokens,
    patterns,
  });
}
