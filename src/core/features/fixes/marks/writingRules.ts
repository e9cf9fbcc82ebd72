// "Write the rules": the shortest readable edits that meet all the marks. A draft starts from the rules as they are or
// with a revision of the person's lines, and gains lines until the marks are met. The cheapest drafts are offered.

import { failedExpectations, isIgnored, ruleOf, whyUnusable } from '../../../engine/evaluate/verdict';
import { BUILT_IN } from '../../../engine/model/rule';
import { exactly } from '../../../engine/pattern/spell';
import { during, type Task } from '../../../engine/runtime/task';
import { plural, quote } from '../../../engine/text/words';
import type { Workspace } from '../../../workspace/workspace';
import { changedFiles } from '../consequences';
import type { WrittenFix } from '../fix';
import { TrialEdit } from '../trialEdit';
import { completing, type Draft } from './draft';
import { groupsIn } from './groups';
import { APPROACHES, revising } from './revisions';
import { unmet, wishesOf, type Wishes } from './wishes';

const MOST_CANDIDATES = 4;
const MOST_MARKS_EXPLAINED = 5;
/** In lines. An edit that is so much worse than the best is no real choice. */
const MOST_EXTRA_COST = 25;

/**
 * The cost, in lines, of changing unmarked files.
 * It falls with more marks, so that one rule for a folder beats many for its files.
 */
function costOfFlips(flips: number, marks: number): number {
  return Math.sqrt(flips) * (0.5 + 4 / marks);
}

function fixOf(workspace: Workspace, { trial, lines, revisions }: Draft): WrittenFix {
  const added =
    lines.length > 2 ? plural(lines.length, 'rule') : lines.map(({ text }) => quote(text)).join(' and ');
  const [revision, ...more] = revisions;
  const revised = more.length > 0 ? `Change ${revisions.length} of your rules` : revision?.fix.title;
  return {
    title: revised === undefined ? `Add ${added}` : revised + (added && `, and add ${added}`),
    reason: [...new Set(revisions.map(({ why }) => why))].join(' ') || undefined,
    files: changedFiles(workspace, trial.workspace),
    lines,
  };
}

/** Names the path in a rule of its own, and tells what still stands in the way. */
function whyUnmet(trial: TrialEdit, node: number, { firm }: Wishes): string | undefined {
  const { tree, dialect } = trial.workspace;
  const { name } = dialect.info;
  const [path, keeps] = [tree.path(node), firm[node] === 0];
  const cannot = `No rule can ${keeps ? 'include' : 'ignore'} ${quote(path)} in ${name}.`;
  const [shut, inside] = keeps
    ? [tree.lineage(node).find((folder) => firm[folder] === 1), node]
    : [node, node + firm.subarray(node, tree.end(node)).indexOf(0)];
  if (shut !== undefined && inside > shut)
    return `${quote(tree.path(shut))} should be ignored and ${quote(tree.path(inside))} should be included, but ${name} does not look inside an ignored folder. Take the mark off the folder, and mark what is in it.`;
  const [named = trial] = trial.additions(path, exactly(keeps));
  const { outcome } = named.workspace;
  const rule = isIgnored(outcome, node) === keeps ? ruleOf(outcome, node) : undefined;
  const obstacle =
    outcome.overrides.get(node)?.reason ??
    (rule?.file === BUILT_IN
      ? (rule.about ?? `The built-in rule ${quote(rule.text)} decides it.`)
      : undefined) ??
    (keeps ? dialect.writer.cannotKeep : undefined);
  return obstacle && `${cannot} ${obstacle}`;
}

/** The edits that meet every mark, best first. The engine has confirmed each. */
export function* writingRules(workspace: Workspace): Task<{ candidates: WrittenFix[]; whyNone?: string }> {
  const { scenario, tree, book } = workspace;
  const outcome = yield* during(0, 0, workspace.judging());
  const obstacle = whyUnusable(book);
  if (obstacle !== undefined) return { candidates: [], whyNone: obstacle };
  const failed = failedExpectations(scenario, outcome).length;
  if (failed === 0) return { candidates: [], whyNone: 'Every marked path is already as you want it.' };
  const wishes = wishesOf(scenario, outcome);
  const { firm, all } = wishes;
  const twice = failedExpectations(scenario, { ...outcome, ignored: Uint8Array.from(firm) })[0];
  if (twice !== undefined)
    return {
      candidates: [],
      whyNone: `${quote(tree.path(twice))} is marked both as ignored and as included.`,
    };

  const groups = groupsIn(tree, wishes.marked);
  const isAllMarked = all.every((wish, node) => wish === firm[node]);
  const untouched: Draft = { trial: new TrialEdit(workspace), lines: [], revisions: [], cost: 0 };
  const drafts: (Draft & { failing: number[] })[] = [];
  for (const [done, { revise, holdsOthers, isLastResort }] of APPROACHES.entries()) {
    if (isLastResort && drafts.some(({ trial }) => unmet(all, trial.workspace.outcome.ignored).length === 0))
      continue;
    const share = done / APPROACHES.length;
    const start = revise ? yield* during(share, share, revising(untouched, revise, wishes)) : untouched;
    if (revise ? start === untouched : !holdsOthers && isAllMarked) continue;
    const draft = yield* during(
      share,
      share,
      completing(start, { wishes, wanted: holdsOthers ? all : firm, groups }),
    );
    const { ignored } = draft.trial.workspace.outcome;
    // An allow-list is no worse for ignoring its own file. That is still told with the other changes.
    const flips = unmet(all, ignored).filter((node) => !Object.hasOwn(scenario.files, tree.path(node)));
    drafts.push({
      ...draft,
      cost: draft.cost + costOfFlips(flips.length, failed),
      failing: unmet(firm, ignored),
    });
  }

  drafts.sort((a, b) => a.failing.length - b.failing.length || a.cost - b.cost);
  const [best = { ...untouched, failing: [] }] = drafts;
  const [stuck] = best.failing;
  if (stuck !== undefined) {
    const reasons = best.failing
      .slice(0, MOST_MARKS_EXPLAINED)
      .map((node) => whyUnmet(best.trial, node, wishes));
    const unknown = `The playground found no rules that meet the mark on ${quote(tree.path(stuck))} along with the others.`;
    return { candidates: [], whyNone: reasons.find(Boolean) ?? unknown };
  }
  const candidates = drafts
    .filter(({ failing, cost }) => failing.length === 0 && cost <= best.cost + MOST_EXTRA_COST)
    .map((draft) => fixOf(workspace, draft));
  const distinct = new Map(candidates.map((candidate) => [JSON.stringify(candidate.files), candidate]));
  return { candidates: [...distinct.values()].slice(0, MOST_CANDIDATES) };
}
