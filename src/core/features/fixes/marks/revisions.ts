// Changes to the person's own lines, which often say more than new lines could.

import { editorOf } from '../../../dialects/shared/ruleFiles/ruleEditor';
import { refusalOf, winnerOf } from '../../../engine/evaluate/verdict';
import { textFix, type Fix } from '../../../engine/model/problem';
import { BUILT_IN, type Rule } from '../../../engine/model/rule';
import type { Shape } from '../../../engine/pattern/spell';
import { isLiteral, SLASH, STAR } from '../../../engine/pattern/tokens';
import type { Task } from '../../../engine/runtime/task';
import { folderOf, isFolderPath } from '../../../engine/scenario/paths';
import { quote } from '../../../engine/text/words';
import { findNearMisses } from '../../../workspace/explain/nearMisses';
import { shapeOfRule } from '../narrowing';
import type { TrialEdit } from '../trialEdit';
import type { Draft } from './draft';
import { distance, EITHER, unmet, type Wishes } from './wishes';

/** One change for a path that fails its mark. Its cost is in new lines. */
type Revision = (trial: TrialEdit, path: string) => { fix: Fix; why: string; cost: number } | undefined;

const MOST_PATHS_TRIED = 6;
const MOST_RULES_A_PATH = 4;

/** The person's rule that decides the path, and the topmost path on the way that it decides. */
function offender(trial: TrialEdit, path: string): { rule: Rule; top: string } | undefined {
  const { rule } = trial.workspace.verdictOn(path);
  if (!rule || rule.file === BUILT_IN || trial.isShared(rule.file)) return undefined;
  return { rule, top: trial.firstIgnored(path)?.path ?? path };
}

/** For a rule that ignores a folder on the way. */
function reshaping(change: (shape: Shape) => Shape, why: string, cost: number): Revision {
  return (trial, path) => {
    const { book } = trial;
    const { rule, top = '' } = offender(trial, path) ?? {};
    if (!rule || rule.keeps || rule.regex || rule.spares || !isFolderPath(top)) return undefined;
    const shape = shapeOfRule(rule);
    if (shape.atoms.every(({ kind }) => kind !== 'text')) return undefined;
    const [line, ...more] = trial.spell(change(shape));
    const text =
      line === undefined || more.length > 0 ? undefined : editorOf(book, rule.file)?.replacing(rule, [line]);
    const fix = textFix(`Change ${quote(rule.text)} to ${quote(line ?? '')}`, rule.file, text);
    return fix && line !== rule.text ? { fix, why, cost } : undefined;
  };
}

const repairing: Revision = (trial, path) => {
  const { outcome, node } = trial.workspace.verdictOn(path);
  const miss = findNearMisses(outcome, node).find(({ fix, rule }) => fix && !trial.isShared(rule.file));
  return miss?.fix && { fix: miss.fix, why: miss.reason, cost: 0.5 };
};

const removing: Revision = (trial, path) => {
  const { rule, top = '' } = offender(trial, path) ?? {};
  const fix =
    rule && textFix(`Remove ${quote(rule.text)}`, rule.file, editorOf(trial.book, rule.file)?.without(rule));
  if (!rule || !fix) return undefined;
  // Any other rule is also there for files that the tree may not show.
  const isJustForIt =
    shapeOfRule(rule).atoms.every(isLiteral) && (rule.anchored || folderOf(top) === folderOf(rule.file));
  const why = `${quote(rule.text)} ${rule.keeps ? 'includes' : 'ignores'} ${quote(top)}, so it is removed.`;
  return { fix, why, cost: isJustForIt ? 0.75 : 2.5 };
};

const anchoring = reshaping(
  (shape) => ({ ...shape, anchored: true }),
  'Your rule no longer matches in subfolders.',
  0.9,
);

const loosening = reshaping(
  (shape) => ({ ...shape, atoms: [...shape.atoms, SLASH, STAR], foldersOnly: false }),
  'Your rule now ignores the folder’s contents and not the folder, so that an exception can reach inside.',
  0.95,
);

/** How a draft starts, and whether new lines then hold the unmarked files as they were. */
export const APPROACHES: readonly { revise?: Revision; holdsOthers: boolean; isLastResort?: boolean }[] = [
  { holdsOthers: true },
  { holdsOthers: false },
  { revise: repairing, holdsOthers: false },
  { revise: anchoring, holdsOthers: false },
  { revise: loosening, holdsOthers: true },
  { revise: removing, holdsOthers: false },
  // A list of today's files is a poor stand-in for a rule, but some tools have no exceptions.
  { revise: removing, holdsOthers: true, isLastResort: true },
];

/** Makes one kind of change wherever it helps a failing mark. New lines can mend what else it does. */
export function* revising(start: Draft, revise: Revision, wishes: Wishes): Task<Draft> {
  const { outcome, tree } = start.trial.workspace;
  const failing = wishes.firm.map((wish, node) => (wish === outcome.ignored[node] ? EITHER : wish));
  const causes = new Set<string>();
  let draft = start;
  for (const node of unmet(failing, outcome.ignored)) {
    const now = yield* draft.trial.workspace.judging();
    // The files of one folder that one rule decides mostly fail for one reason.
    const cause = `${tree.parent(node)} ${winnerOf(now, node)}`;
    if (now.ignored[node] === failing[node] || causes.has(cause)) continue;
    if (causes.add(cause).size > MOST_PATHS_TRIED) break;
    // Behind one rule, another may ignore the same path.
    for (let next = draft, count = 0; count < MOST_RULES_A_PATH; count++) {
      const revision = revise(next.trial, tree.path(node));
      const trial = revision && next.trial.with(revision.fix.apply(next.trial.scenario.files));
      if (!trial || refusalOf(trial.book) !== undefined) break;
      next = { ...next, trial, revisions: [...next.revisions, revision], cost: next.cost + revision.cost };
      if (distance(wishes, failing, yield* trial.workspace.judging()) >= distance(wishes, failing, now))
        continue;
      draft = next;
      if (revise !== removing || trial.workspace.outcome.ignored[node] === failing[node]) break;
    }
  }
  return draft;
}
