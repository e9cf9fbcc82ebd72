// A draft is an edit that does not meet all the marks yet. This file adds lines to one. It writes each plan from
// `plans.ts` in a few places, asks the engine how many marks are still unmet, and keeps the best.

import { refusalOf, winnerOf } from '../../../engine/evaluate/verdict';
import type { Outcome } from '../../../engine/model/dialect';
import { layerOf } from '../../../engine/model/layer';
import type { Fix } from '../../../engine/model/problem';
import type { Shape } from '../../../engine/pattern/spell';
import { isLiteral, literal } from '../../../engine/pattern/tokens';
import type { Task } from '../../../engine/runtime/task';
import { groupBy } from '../../../workspace/groupBy';
import type { TrialEdit } from '../trialEdit';
import type { Group } from './groups';
import { laddersFor, passagesOf, shapeOf, type Passage } from './passages';
import { plansFor, surcharge, type Step } from './plans';
import { distance, unmet, type Wishes } from './wishes';

export interface Draft {
  trial: TrialEdit;
  lines: { text: string; why: string }[];
  /** What was done to the person's own lines. */
  revisions: { fix: Fix; why: string }[];
  /** About one for each new line. */
  cost: number;
}

/** What one draft aims at. `wanted` is one of the two lists in `wishes`. */
export interface Aim {
  wishes: Wishes;
  wanted: Int8Array;
  groups: readonly Group[];
}

type Measured = Draft & { left: number; passages: Passage[] };

const MOST_PLACES_TRIED = 4;
const MOST_PASSES = 6;
/** Some work needs one trial for each line. It is done only for edits up to this long. */
const MOST_LINES_TRIED = 16;

/** The shape for a rule file in the folder `base`, if it can apply there. */
function within(base: string, shape: Shape): Shape | undefined {
  if (!shape.anchored || base === '') return shape;
  const { length } = literal(base);
  const lead = shape.atoms.slice(0, length);
  const isInside =
    lead.every(isLiteral) && lead.map((atom) => (atom.kind === 'text' ? atom.text : '/')).join('') === base;
  return isInside && shape.atoms.length > length ? { ...shape, atoms: shape.atoms.slice(length) } : undefined;
}

/** Each way to write the passages in a rule file that applies to `path`. */
function* waysToWrite(draft: Draft, passages: readonly Passage[], path: string): Generator<Draft> {
  const { trial } = draft;
  const { writer } = trial.book.dialect;
  const lines = passages.flatMap((passage) => passage.lines);
  const written = (edited: TrialEdit, base: string): Draft => {
    const added = lines.flatMap(({ shape, why }) => {
      const local = within(base, shape);
      return local ? trial.spell(local).map((text) => ({ text, why })) : [];
    });
    return { ...draft, trial: edited, lines: [...draft.lines, ...added], cost: draft.cost + added.length };
  };
  // Such a tool chooses a place for each rule.
  if (writer.add && lines.length <= MOST_LINES_TRIED)
    yield written(
      lines.reduce((edited, { shape }) => {
        const [next = edited] = edited.additions(path, () => shape, 'root');
        return next;
      }, trial),
      '',
    );
  let lastBase = '';
  const shapesFor = (base: string): Shape[] =>
    lines.flatMap(({ shape }) => within((lastBase = base), shape) ?? []);
  const { rule, winner } = trial.workspace.verdictOn(path);
  for (const edited of trial.insertions(path, shapesFor, layerOf(trial.book, winner)?.base ? rule : 'root'))
    yield written(edited, lastBase);
}

/** The passages, written wherever they leave the least to do. */
function* writing(
  draft: Draft,
  passages: Passage[],
  path: string,
  aim: Aim,
  enough: number,
): Task<Measured | undefined> {
  const isAllowList = passages.some(({ lines }) =>
    lines.some(({ shape }) => shape.atoms.length === 1 && shape.atoms[0]?.kind === 'star'),
  );
  let [best, tried]: [Measured | undefined, number] = [undefined, 0];
  for (const way of waysToWrite(draft, passages, path)) {
    const { trial } = way;
    // An allow-list is meant to ignore files that it has nothing to do with.
    const isSound = isAllowList
      ? refusalOf(trial.book) === undefined &&
        draft.trial.workspace.unknownAmong(trial.scenario.files) === undefined
      : trial.isSound;
    const left = isSound ? distance(aim.wishes, aim.wanted, yield* trial.workspace.judging()) : Infinity;
    if (left < (best?.left ?? Infinity)) best = { ...way, left, passages };
    if (left <= enough || ++tried >= MOST_PLACES_TRIED) break;
  }
  return best;
}

/** Writes the shortest plan for these nodes, whose rules go in one file. */
function* settling(draft: Draft, nodes: readonly number[], home: number, aim: Aim): Task<Draft | undefined> {
  const { workspace, book } = draft.trial;
  const { tree, outcome } = workspace;
  const { writer } = book.dialect;
  const { wanted, wishes } = aim;
  const path = tree.path(nodes[0] ?? home);
  // What another file has to settle counts as settled here.
  const state = outcome.ignored.slice();
  const own = new Set(nodes);
  for (const node of unmet(wanted, state)) if (!own.has(node)) state[node] = wanted[node] ?? 0;
  const enough = distance(wishes, wanted, {
    ...outcome,
    ignored: outcome.ignored.map((value, node) => (own.has(node) ? 1 - value : value)),
  });
  const groups = aim.groups.filter(({ scope }) => scope >= home && scope < tree.end(home));
  const canSpell = (shape: Shape): boolean =>
    !(shape.keeps && writer.cannotKeep !== undefined) && draft.trial.spell(shape).length > 0;
  const canWrite = (step: Step): boolean => canSpell(shapeOf(tree, step));
  const isWritable = ({ lines }: Passage): boolean => lines.every(({ shape }) => canSpell(shape));

  function* following(plan: Step[], opensAll: boolean): Task<Measured | undefined> {
    let [passages, now]: [Passage[], Outcome] = [[], outcome];
    function add(steps: Step[]): void {
      const ladders = book.dialect.descent.closesFolders ? laddersFor(now, steps, wanted, opensAll) : [];
      const rules = steps.flatMap((step) => passagesOf(tree, step, wanted, opensAll));
      passages = [...passages, ...ladders, ...rules].filter(isWritable);
    }
    // A broad rule changes which folders are ignored, and so which ladders are needed after it.
    for (const step of plan.filter(({ isBroad }) => isBroad)) {
      add([step]);
      now = (yield* writing(draft, passages, path, aim, Infinity))?.trial.workspace.outcome ?? now;
    }
    add(plan.filter(({ isBroad }) => !isBroad));
    const needed = passages.filter(({ role }) => role !== 'spare');
    const lean = yield* writing(draft, needed, path, aim, enough);
    if (needed.length === passages.length || (lean && lean.left <= enough)) return lean;
    const full = yield* writing(draft, passages, path, aim, enough);
    return full && full.left < (lean?.left ?? Infinity) ? full : lean;
  }

  let best: (Measured & { plan: Step[] }) | undefined;
  const plans = plansFor({ tree, groups, wanted, preferred: wishes.all, canWrite }, state);
  for (const plan of plans.toReversed())
    for (const opensAll of [false, true]) {
      const extra = surcharge(plan);
      if (best && best.left <= enough && draft.cost + plan.length + extra > best.cost) break;
      const found = yield* following(plan.filter(canWrite), opensAll);
      if (!found) continue;
      if (!best || (found.left - best.left || found.cost + extra - best.cost) < 0)
        best = { ...found, plan, cost: found.cost + extra };
      // Opening every folder at once pays only in place of a long ladder, or after a broad rule.
      const levels = found.passages.filter(({ role }) => role === 'ladder').length;
      if (found.left <= enough && levels < (plan[0]?.isBroad ? 1 : 2)) break;
    }
  if (!best || best.left >= distance(wishes, wanted, outcome)) return undefined;

  // The plain model takes an exception to include more than it may, and so adds rules that are not needed.
  const doubtsRules = best.plan.some(({ isBroad, keeps }) => isBroad && keeps);
  const doubted = best.passages.filter(({ role }) => role === 'spare' || (role === 'rule' && doubtsRules));
  for (const passage of doubted.slice(-MOST_LINES_TRIED).toReversed()) {
    const rest: Passage[] = best.passages.filter((other) => other !== passage);
    const shorter: Measured | undefined = yield* writing(draft, rest, path, aim, best.left);
    if (shorter && shorter.left <= best.left)
      best = { ...shorter, plan: best.plan, cost: shorter.cost + surcharge(best.plan) };
  }
  return best;
}

/** Adds lines for as long as that brings the draft closer. A nested rule file has the last word on what it decides. */
export function* completing(start: Draft, aim: Aim): Task<Draft> {
  let draft = start;
  function* homes(): Task<Map<string, number[]>> {
    const outcome = yield* draft.trial.workspace.judging();
    const baseOf = (node: number): string => layerOf(outcome.book, winnerOf(outcome, node))?.base ?? '';
    return groupBy(unmet(aim.wanted, outcome.ignored), baseOf);
  }
  for (let pass = 0, before; pass < MOST_PASSES && draft !== before; pass++) {
    before = draft;
    for (const base of [...(yield* homes()).keys()].sort()) {
      const nodes = (yield* homes()).get(base);
      if (nodes) draft = (yield* settling(draft, nodes, draft.trial.workspace.tree.find(base), aim)) ?? draft;
    }
  }
  return draft;
}
