import type { Rule } from '../core/engine/model/rule';
import { fittingPaths } from '../core/features/examples/examples';
import { ruleAt, studyRule, type RuleStudy } from '../core/features/examples/studyRule';
import { findCommand } from '../core/features/input/paste/command';
import type { Rulebook } from '../core/engine/model/dialect';
import { Tree } from '../core/engine/tree/tree';
import { holdsSettings } from '../core/features/input/paste/placing';
import type { Hues } from './hues';
import { ruleKey, type Why } from './protocol';

/** What the lower panel says of the caret's line. On a line without a rule, it studies the nearest one. */
export type CaretView = { file: string; line: number } & (
  | { study: RuleStudy; hues: Why['hues'] }
  /** Why there is no rule to study. */
  | { absence: string }
);

/** A comment is about the rules below it. A blank line most often follows the rule that was just typed. */
function nearestRule(book: Rulebook, file: string, line: number): Rule | undefined {
  const { rules = [], comments = [] } = book.read.get(file) ?? {};
  const lean = comments.some((comment) => comment.line === line) ? 0.25 : -0.25;
  const distance = (rule: Rule): number => Math.abs(rule.line - line - lean);
  const nearest = rules.reduce<Rule | undefined>(
    (best, rule) => (best && distance(best) <= distance(rule) ? best : rule),
    undefined,
  );
  return nearest && ruleAt(book, file, nearest.line, 0);
}

export function caretView(book: Rulebook, hues: Hues, file: string, line: number, column: number): CaretView {
  const command = findCommand(book.files[file]?.split('\n', line)[line - 1] ?? '');
  if (command && !holdsSettings(file, book.scenario))
    return {
      file,
      line,
      absence: `Line ${line} is a command, not a rule. The note above the editor can read it.`,
    };
  const rule = ruleAt(book, file, line, column) ?? nearestRule(book, file, line);
  if (!rule) return { file, line, absence: book.unread.get(file) ?? 'There are no rules here yet.' };
  const study = studyRule(book, rule);
  const named = [study.rule, ...study.matches.flatMap(({ overriddenBy }) => overriddenBy ?? [])];
  hues.update(book);
  return {
    file,
    line,
    study,
    hues: Object.fromEntries(named.map((each) => [ruleKey(each), hues.of(each)])),
  };
}

/** Paths that the tree lacks, by whether they can join it. */
export interface Newcomers {
  fitting: string[];
  clashing: string[];
}

export function newcomers(tree: Tree, paths: readonly string[]): Newcomers {
  const fitting = fittingPaths(tree, paths);
  const grown = new Tree(fitting);
  const isIn = (each: Tree, path: string): boolean => each.path(each.find(path)) === path;
  return { fitting, clashing: paths.filter((path) => !isIn(tree, path) && !isIn(grown, path)) };
}
