// What the editor asks about the line at the caret or under the pointer.

import { isCovered } from '../../core/features/exercise/exercise';
import { ruleAt, studyRule, type RuleStudy } from '../../core/features/examples/studyRule';
import { caretView, type CaretView } from '../caretView';
import { commentMarkOf } from '../../core/workspace/commentMark';
import { completionsFor, type Completion } from '../completions';
import type { Context } from './context';

export function underPointer(
  { session }: Context,
  file: string,
  line: number,
  column: number,
): { study: RuleStudy; start: number; end: number } | undefined {
  const { book, scenario } = session.workspace;
  const rule = isCovered(scenario) ? undefined : ruleAt(book, file, line, column);
  if (!rule || column < rule.column || column > rule.column + rule.length) return undefined;
  return { study: studyRule(book, rule), start: rule.column, end: rule.column + rule.length };
}

export function atCaret({ session }: Context, file: string, line: number, column: number): CaretView {
  return caretView(session.workspace.book, session.hues, file, line, column);
}

export function commentMark({ session }: Context, file: string): string | undefined {
  return commentMarkOf(session.workspace, file);
}

export function completions({ session }: Context, file: string, typed: string): Completion[] {
  return completionsFor(session.workspace, file, typed);
}
