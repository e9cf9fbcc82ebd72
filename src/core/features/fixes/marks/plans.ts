// Chooses rules in a plain model, in which the last rule that names a path or a folder above it decides.
// No tool is quite like that, so the engine judges whatever is written from a plan.

import { ROOT, type Tree } from '../../../engine/tree/tree';
import { looksSecret } from '../../names/secretNames';
import { countIn, groupOf, KINDS, type Group } from './groups';
import { unmet } from './wishes';

export interface Step {
  group: Group;
  keeps: boolean;
  /** It also catches paths that want the other result, so later steps are its exceptions. */
  isBroad?: boolean;
}

export interface Goal {
  tree: Tree;
  groups: readonly Group[];
  wanted: Int8Array;
  /** What breaks a tie: of two rules, the one that goes less against this is taken. */
  preferred: Int8Array;
  canWrite: (step: Step) => boolean;
}

const MOST_BROAD_RULES = 4;
/** The broad rules to try in a round, times the size of the tree. */
const BROAD_BUDGET = 40_000;
const FEWEST_BROAD_TRIED = 3;
/** In lines. An allow-list also ignores every new file, so it has to be clearly shorter. */
const ALLOW_LIST_COST = 1.5;

function startsAllowList({ group }: Step): boolean {
  return group.kind === 'contents' && group.scope === ROOT;
}

export function surcharge(steps: readonly Step[]): number {
  return steps.some(startsAllowList) ? ALLOW_LIST_COST : 0;
}

/** The plan without broad rules, and then a shorter one with them, if there is one. */
export function plansFor({ tree, groups, wanted, preferred, canWrite }: Goal, now: Uint8Array): Step[][] {
  const against = (wishes: Int8Array, { group, keeps }: Step): number =>
    countIn(tree, group, (node) => wishes[node] === Number(keeps));
  const gain = ({ group, keeps }: Step, state: Uint8Array): number =>
    // An exception for a folder does nothing unless that is ignored.
    keeps && group.kind === 'path' && state[group.heads[0] ?? ROOT] === 0
      ? 0
      : countIn(tree, group, (node) => wanted[node] === Number(!keeps) && state[node] === Number(keeps));
  function apply({ group, keeps }: Step, state: Uint8Array): Uint8Array {
    for (const head of group.heads) state.fill(Number(!keeps), head, tree.end(head));
    return state;
  }
  const exact = (node: number): Step => ({ group: groupOf(tree, node), keeps: wanted[node] === 0 });

  const steps = groups
    .flatMap((group) => [false, true].map((keeps) => ({ group, keeps })))
    .filter(({ group, keeps }) => countIn(tree, group, (node) => wanted[node] === Number(!keeps)) > 1)
    .filter(({ group, keeps }) => !keeps || !looksSecret(group.text))
    .map((step) => ({ step, harm: against(wanted, step), spill: against(preferred, step) }))
    .sort(
      ({ step: { group: a }, spill }, { step: { group: b }, spill: other }) =>
        spill - other ||
        KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) ||
        a.scope - b.scope ||
        (a.kind === 'beginning' ? b.text.length - a.text.length : a.text.length - b.text.length),
    );
  const harmless = steps.filter(({ step, harm }) => harm === 0 && !startsAllowList(step));
  // An ignored folder would leave no room for exceptions, so its contents are named.
  const broad = steps.filter(
    ({ step, harm }) => harm > 0 && (step.keeps ? !startsAllowList(step) : step.group.kind !== 'path'),
  );

  /** Takes the harmless rule that settles the most paths, again and again, and names the rest one by one. */
  function cover(state: Uint8Array): Step[] {
    const plan: Step[] = [];
    for (const node of unmet(wanted, state)) {
      const step = tree.isFolder(node) ? { ...exact(node), isBroad: true } : undefined;
      if (!step || against(wanted, step) === 0) continue;
      plan.push(step);
      apply(step, state);
    }
    // A rule's gain only falls, so it is counted again only when its turn comes.
    const byGain: number[][] = [];
    for (const [index, { step }] of harmless.entries()) (byGain[gain(step, state)] ??= []).push(index);
    for (let most = byGain.length - 1; most > 1; most--)
      for (const index of byGain[most]?.sort((a, b) => a - b) ?? []) {
        const step = harmless[index]?.step;
        const left = step ? gain(step, state) : 0;
        if (left < most) (byGain[left] ??= []).push(index);
        else if (step && canWrite(step)) {
          plan.push(step);
          apply(step, state);
        }
      }
    return [...plan, ...unmet(wanted, state).map(exact)];
  }

  const cost = (plan: Step[]): number => plan.length + surcharge(plan);
  const plain = cover(now.slice());
  let best = { first: [] as Step[], state: now, plan: plain };
  for (let round = 0; round < MOST_BROAD_RULES && best.plan.length > round + 2; round++) {
    const { first, state } = best;
    const tried = broad
      .map(({ step, harm }) => ({ step, harm, gained: gain(step, state) }))
      .filter(({ gained }) => gained > 2)
      .sort((a, b) => a.harm / a.gained ** 2 - b.harm / b.gained ** 2)
      .slice(0, Math.max(FEWEST_BROAD_TRIED, BROAD_BUDGET / tree.size));
    for (const { step } of tried) {
      const [lead, after] = [[...first, { ...step, isBroad: true }], apply(step, state.slice())];
      const plan = [...lead, ...cover(after.slice())];
      if (cost(plan) < cost(best.plan) && plan.every(canWrite)) best = { first: lead, state: after, plan };
    }
    if (best.first === first) break;
  }
  return best.plan === plain ? [plain] : [plain, best.plan];
}
