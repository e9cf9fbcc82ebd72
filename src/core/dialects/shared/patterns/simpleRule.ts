import { makeRule, type Rule, type Snippet } from '../../../engine/model/rule';
import { lex, type Syntax } from '../../../engine/pattern/lex';
import { FILE_OR_FOLDER, FOLDER } from '../../../engine/pattern/tokens';
import { ruleFrameOf } from './ruleFrame';

/** A rule of a tool that has no exceptions. Only a slash at the start ties it to its folder. */
export function simpleRule(snippet: Snippet, syntax: Syntax): Rule {
  const { rooted, foldersOnly, start, end, around } = ruleFrameOf(snippet.text, false);
  const atoms = lex(snippet.text.slice(0, end), syntax, start);
  return makeRule(snippet, {
    anchored: rooted,
    foldersOnly,
    tokens: around(atoms),
    patterns: [{ atoms, anchored: rooted, targets: foldersOnly ? FOLDER : FILE_OR_FOLDER }],
  });
}
