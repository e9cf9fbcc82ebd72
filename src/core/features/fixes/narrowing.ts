// A rule catches a path by accident when it matches further down than its author thought, as `lib/` does `src/lib/`,
// or in the middle of a word, as `*bak*` does `bakery.c`. The fix is then the rule, narrowed to what it was for.

import { isIgnored, refusalOf, ruleOf, type PathVerdict } from '../../engine/evaluate/verdict';
import type { Rule } from '../../engine/model/rule';
import { simplify, type Shape } from '../../engine/pattern/spell';
import type { Atom } from '../../engine/pattern/tokens';
import type { Task } from '../../engine/runtime/task';
import { foldersAbove, nameOf, withoutSlash } from '../../engine/scenario/paths';
import { quote } from '../../engine/text/words';
import { looksSecret } from '../names/secretNames';
import { isSourceName } from '../names/knownNames';
import { includes, type Candidate, type Goal } from './candidate';
import type { TrialEdit } from './trialEdit';
import { shapeOf } from './candidatesToIgnore';

/** Past this many rules in the way, answering each in turn is no longer a short edit. */
export const MOST_RULES_ANSWERED = 3;
const MOST_NAMES_READ = 200;
const NO_LETTER: Atom = {
  kind: 'set',
  ranges: [
    [65, 90],
    [97, 122],
  ],
  negated: true,
};

export function shapeOfRule({ tokens, anchored, foldersOnly }: Rule): Shape {
  const atoms = tokens.filter((token) => token.kind !== 'marker');
  return simplify({ atoms, anchored, foldersOnly, keeps: false });
}

/** The names that this rule ignores today, other than source. They show what it is for. */
function namesCaughtBy(rule: Rule, word: string, { outcome, path }: Goal): string[] {
  const { tree } = outcome;
  const names: string[] = [];
  for (let node = 1; node < tree.size && names.length < MOST_NAMES_READ; node++) {
    const name = isIgnored(outcome, node) && ruleOf(outcome, node) === rule ? tree.name(node) : '';
    if (name.includes(word) && !isSourceName(name) && !path.startsWith(tree.path(node))) names.push(name);
  }
  return names;
}

/** For a word between stars: the patterns in which it is a whole word, as in the names that it catches. */
function asWholeWord(rule: Rule, atoms: readonly Atom[], goal: Goal): Shape['atoms'][] {
  const [word, ...others] = atoms.flatMap((atom) => (atom.kind === 'text' ? atom.text : []));
  const [leads, trails] = [atoms[0]?.kind === 'star', atoms.at(-1)?.kind === 'star'];
  if (word === undefined || others.length > 0 || !/^\w+$/.test(word) || !(leads || trails)) return [];
  // The files that such a rule protects may not exist yet.
  if ([`${word}.json`, `${word}s.json`, `a.${word}`].some(looksSecret) || /pass|token|priv/i.test(word))
    return [];
  const seen = namesCaughtBy(rule, word, goal).flatMap((name) => {
    const at = name.lastIndexOf(word);
    const [before, after] = [name.charAt(at - 1), name.charAt(at + word.length)];
    return /\p{L}/u.test(before + after) ? [] : `${before && `*${before}`}${word}${after && `${after}*`}`;
  });
  const usual = [word, ...(leads ? [`*.${word}`] : []), ...(trails ? [`${word}.*`] : [])];
  return [...new Set(seen.length > 0 ? seen : usual)].map((glob) => shapeOf(glob).atoms);
}

/** Each item is one way to narrow the rule, as the rules that take its place. */
function narrowings(rule: Rule, caught: string, goal: Goal): Shape[][] {
  const shape = shapeOfRule(rule);
  const { atoms } = shape;
  if (rule.regex || rule.spares) return [];
  const words = asWholeWord(rule, atoms, goal);
  const name = nameOf(caught);
  const word = atoms.find((atom) => atom.kind === 'text')?.text ?? '';
  const isInWord = name.split(word).some((part, at) => (at === 0 ? /\p{L}$/u : /^\p{L}/u).test(part));
  const endsInOne = atoms.length > 1 && atoms.at(-1)?.kind === 'one' && /\p{L}{2}$/u.test(name);
  const isName = atoms.every(({ kind }) => kind !== 'star') || caught !== goal.path;
  return [
    (isInWord || isSourceName(nameOf(goal.path))) && words.map((each) => ({ ...shape, atoms: each })),
    endsInOne && [{ ...shape, atoms: [...atoms.slice(0, -1), NO_LETTER] }],
    // `*.log` is meant for every folder, so only a rule for a name is tied to the top.
    !shape.anchored && isName && [{ ...shape, anchored: true }],
  ].filter(
    (shapes): shapes is Shape[] =>
      shapes !== false && shapes.length > 0 && shapes.length <= MOST_RULES_ANSWERED,
  );
}

/** The topmost folder on the way that is left out, or else the path. */
export function caughtAt(trial: TrialEdit, path: string): string {
  const top = trial.firstIgnored(path);
  if (top?.path !== path || !top.rule?.foldersOnly) return top?.path ?? path;
  // Some tools go into a folder that a rule names, and leave out each file there instead.
  const isShut = (folder: string): boolean => trial.firstIgnored(folder + nameOf(path))?.rule === top.rule;
  return foldersAbove(path).find(isShut) ?? path;
}

function narrowed(trial: TrialEdit, rule: Rule, goal: Goal): TrialEdit | undefined {
  const caught = caughtAt(trial, goal.path);
  for (const shapes of narrowings(rule, withoutSlash(caught) === goal.path ? goal.path : caught, goal)) {
    const spelled = shapes.map((shape) => trial.spell(shape));
    if (spelled.some(({ length }) => length !== 1)) continue;
    const next = trial.replacing(rule, spelled.flat());
    if (
      next &&
      refusalOf(next.book) === undefined &&
      next.firstIgnored(goal.path)?.path !== trial.firstIgnored(goal.path)?.path
    )
      return next;
  }
  return undefined;
}

export function* narrowRules(goal: Goal): Task<Candidate | undefined> {
  const texts: string[] = [];
  let trial: TrialEdit | undefined = goal.start;
  while (!(yield* includes(trial, goal.path))) {
    const { rule }: PathVerdict = yield* trial.verdictOn(goal.path);
    trial = rule && texts.push(rule.text) <= MOST_RULES_ANSWERED ? narrowed(trial, rule, goal) : undefined;
    if (!trial) return undefined;
  }
  const verb = texts.length > 1 ? 'match more than they were' : 'matches more than it was';
  return { reason: `${texts.map(quote).join(' and ')} ${verb} probably meant to.`, trials: [trial] };
}
