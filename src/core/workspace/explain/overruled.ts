// The attempts for a rule that matches the path and still loses: a folder on the way is shut, or another rule is
// stronger. Most such rules lose because their writer wanted that, so each attempt first asks the engine for a sign
// that this one was meant to win.

import { editorOf, moveFix, patternText, signOf } from '../../dialects/shared/ruleFiles/ruleEditor';
import { matchPath } from '../../engine/evaluate/judge';
import { traceOf } from '../../engine/evaluate/trace';
import type { PathVerdict } from '../../engine/evaluate/verdict';
import type { Rulebook } from '../../engine/model/dialect';
import { layerOf } from '../../engine/model/layer';
import { textFix, type Fix } from '../../engine/model/problem';
import { BUILT_IN, lineName, type Rule } from '../../engine/model/rule';
import { excerpt } from '../../engine/search/excerpt';
import { folderOf, foldersAbove } from '../../engine/scenario/paths';
import { quote } from '../../engine/text/words';
import { ROOT } from '../../engine/tree/tree';
import type { Attempt } from './attempt';
import { sampleOf, undoes } from './exceptions';
import { enteringFix, ignoresContents, reopeningFix } from './reopen';

/** Whether the rule changes nothing, even for its plainest path. Then it was meant to beat another rule, and fails. */
function isIdle(book: Rulebook, number: number): boolean {
  const sample = sampleOf(book, number);
  if (sample === undefined) return false;
  const { outcome, node, ignored } = matchPath(book, sample);
  const others = traceOf(outcome, node)
    .levels.flatMap(({ matches }) => matches)
    .filter((other) => other !== number);
  return matchPath(excerpt(book, others), sample).ignored === ignored;
}

/** Puts the rule in the winner's file, where it starts at that file's folder. */
function copyFix(book: Rulebook, rule: Rule, from: string, winner: Rule, to: string): Fix | undefined {
  const [pattern, way] = [patternText(rule), to.slice(from.length)];
  const bare = pattern.replace(/^\//, '');
  if (rule.anchored && !bare.startsWith(way)) return undefined;
  const line = signOf(rule) + (rule.anchored && way !== '' ? `/${bare.slice(way.length)}` : pattern);
  const text = editorOf(book, winner.file)?.adding([line], winner);
  return textFix(`Add ${quote(line)} to ${winner.file}`, winner.file, text);
}

/** `number` is a rule that matches the path or a folder above it, and wants the other result. */
export function attemptToWin(verdict: PathVerdict, number: number): Attempt | undefined {
  const { outcome, node, winner, rule: blocker } = verdict;
  const { book, tree } = outcome;
  const rule = book.rules[number];
  if (!rule || !blocker || blocker.file === BUILT_IN) return undefined;
  const path = tree.path(node);
  const baseOf = (each: number): string => layerOf(book, each)?.base ?? '';

  const { stoppedAt } = traceOf(outcome, node);
  const folder = stoppedAt > ROOT ? tree.path(stoppedAt) : undefined;
  const sample = sampleOf(book, number) ?? '';
  if (folder !== undefined && sample.startsWith(folder) && sample !== folder) {
    const fix = reopeningFix(book, { number, blocker: winner, folder, sample: path });
    const reason = 'Each folder on the way to it has to be included first.';
    return fix && { obstacle: 'ignored folder', reason, fix };
  }
  if (folder !== undefined && rule.file === blocker.file && ignoresContents(blocker)) {
    // With fewer folders in between, the exception would override the same rule.
    const worksHigherUp = foldersAbove(path)
      .filter((above) => above.startsWith(folder))
      .map((above) => matchPath(book, folderOf(folder) + path.slice(above.length)))
      .some(
        (higher) =>
          higher.winner === number &&
          traceOf(higher.outcome, higher.node).levels.at(-1)?.matches.includes(winner),
      );
    const reason = `${quote(blocker.text)} ignores folders as well as files, so the exception never reaches into a subfolder.`;
    if (worksHigherUp) {
      const fix = enteringFix(book, winner, path);
      return fix && { obstacle: 'allow list', reason, fix };
    }
  }

  if (blocker.isCatchAll || blocker.isImplied || !isIdle(book, number)) return undefined;
  const side = book.dialect.firstMatchWins ? 'before' : 'after';
  const isInOneFile = rule.file === blocker.file;
  const fix = isInOneFile
    ? moveFix(book, rule, blocker)
    : copyFix(book, rule, baseOf(number), blocker, baseOf(winner));
  if (!fix || undoes(book, book.withFiles(fix.apply(book.files), path), winner)) return undefined;
  return isInOneFile
    ? { obstacle: 'order', reason: `It has to come ${side} ${quote(blocker.text)}.`, fix }
    : { obstacle: 'other file', reason: `It has to be in the same file as ${lineName(blocker)}.`, fix };
}
