// The new rules that would ignore a path: the usual rule for a name that we know, and then the person's own choices.

import { trackedNodes } from '../../engine/evaluate/tracked';
import { ruleOf } from '../../engine/evaluate/verdict';
import { exactly, type Shape } from '../../engine/pattern/spell';
import { literal, STAR } from '../../engine/pattern/tokens';
import { foldersAbove, isFolderPath, isWithin, nameOf, withoutSlash } from '../../engine/scenario/paths';
import { quote } from '../../engine/text/words';
import { isInstalled, isOftenShared, looksSecret } from '../names/secretNames';
import { isSourceName, knownThingsOn, rowsNamed, type KnownThing } from '../names/knownNames';
import { removals, type Candidate, type Goal } from './candidate';
import type { TrialEdit } from './trialEdit';

/** A rule in git's syntax, with `*` as its only wildcard. */
export function shapeOf(rule: string, keeps = false): Shape {
  const glob = withoutSlash(rule).replace(/^\//, '');
  return {
    atoms: glob.split(/(\*)/).flatMap((part) => (part === '*' ? STAR : literal(part))),
    anchored: withoutSlash(rule).includes('/'),
    foldersOnly: isFolderPath(rule),
    keeps,
  };
}

/** Whether to say "only as a folder", the likelier first. Where that takes `name/**`, people write just the name. */
function folderMarks({ start }: Goal, isFolder: boolean): boolean[] {
  if (!isFolder) return [false];
  const [spelled = ''] = start.spell(exactly(false)('name/'));
  return spelled.endsWith('**') ? [false, true] : [true, false];
}

function* anywhere(goal: Goal, shape: Shape): Generator<TrialEdit> {
  for (const foldersOnly of folderMarks(goal, shape.foldersOnly))
    yield* goal.start.additions(goal.path, () => ({ ...shape, foldersOnly }), 'root');
}

function byName(path: string): Shape {
  return { atoms: literal(nameOf(path)), anchored: false, foldersOnly: isFolderPath(path), keeps: false };
}

function* exactlyThat(goal: Goal, target: string): Generator<TrialEdit> {
  const { start, outcome, path } = goal;
  yield* removals(start, target);
  for (const marksFolder of folderMarks(goal, isFolderPath(target)))
    yield* start.additions(target, exactly(false, marksFolder), ruleOf(outcome, outcome.tree.find(path)));
}

/** A name such as `build` may be a folder of source. It is, if git has files of it or it lies among source. */
function isDoubtful({ outcome, path }: Goal, thing: KnownThing): boolean {
  if (thing.isCertain) return false;
  const tracked = trackedNodes(outcome);
  const isNewInOld = tracked[outcome.tree.find(thing.path)] === 1 && !tracked[outcome.tree.find(path)];
  return isNewInOld || (isSourceName(nameOf(path)) && /(^|\/)src\//.test(thing.path));
}

/** The likeliest to be meant first. A log or a secret is the same thing in whichever folder it lies. */
function thingsOn(goal: Goal): KnownThing[] {
  const things = knownThingsOn(goal.path, goal.outcome.tree).filter((thing) => !isDoubtful(goal, thing));
  const rank = ({ known, isCertain }: KnownThing): number => {
    if (known.isFolder) return isCertain ? 0 : 2;
    return known.kind === 'build output' || known.kind === 'cache' ? 3 : 1;
  };
  return things.sort((a, b) => rank(a) - rank(b));
}

/** Whether a file is neither in the thing nor surely another of its kind. */
function isApartFrom(thing: KnownThing, { outcome: { tree } }: Goal): (path: string) => boolean {
  return (path) => {
    if (isWithin(path, thing.path)) return false;
    if (thing.known.kind === 'secret' && !thing.known.isFolder)
      return !looksSecret(path) && !(isInstalled(path) && nameOf(path).startsWith('.'));
    const things = knownThingsOn(path, tree);
    if (things.some(({ isCertain }) => isCertain)) return false;
    return things.length === 0 || /(^|\/)src\//.test(things[0]?.path ?? '');
  };
}

/** It has no source, and no tracked file unless the path is tracked too. */
function holdsNothingKept({ outcome, path }: Goal, folder: string): boolean {
  const { tree } = outcome;
  const [tracked, top] = [trackedNodes(outcome), tree.find(folder)];
  for (let node = top; node < tree.end(top); node++)
    if (!tree.isFolder(node) && isSourceName(tree.name(node))) return false;
  return !tracked[top] || tracked[tree.find(path)] === 1;
}

export function* usualRules(goal: Goal): Generator<Candidate> {
  const { path } = goal;
  for (const thing of thingsOn(goal).slice(0, 2)) {
    const { known, rule } = thing;
    // After `.env` comes `.env.local`, so a secret gets the rule for its whole family.
    const family =
      known.kind === 'secret'
        ? rowsNamed(nameOf(thing.path)).findLast(
            (row) => row.kind === 'secret' && row.isFolder === known.isFolder,
          )
        : undefined;
    const shape = shapeOf(family?.rule ?? rule);
    const isBystander = isApartFrom(thing, goal);
    const reason = `This is the usual rule for ${quote(nameOf(thing.path) + (known.isFolder ? '/' : ''))}.`;
    if (!shape.anchored)
      yield { reason, trials: anywhere(goal, shape), isBystander, spares: !known.isFolder };
    if (known.isFolder && (shape.anchored || !thing.isCertain))
      yield {
        reason: shape.anchored ? reason : `This ignores only this folder, ${quote(thing.path)}.`,
        trials: exactlyThat(goal, thing.path),
      };
  }
  // A folder whose name starts with a dot is some tool's own, unless the project keeps files there.
  const hidden = foldersAbove(path).find((folder) => nameOf(folder).startsWith('.'));
  if (hidden !== undefined && !looksSecret(path) && holdsNothingKept(goal, hidden))
    yield { reason: `This ignores the folder ${quote(hidden)}.`, trials: exactlyThat(goal, hidden) };
  // The next secret will have this one's name.
  if (looksSecret(nameOf(path)) && !isOftenShared(nameOf(path)))
    yield { reason: 'This ignores each file of this name.', trials: anywhere(goal, byName(path)) };
}

export function* choicesToIgnore(goal: Goal): Generator<Candidate> {
  const { path } = goal;
  const kind = isFolderPath(path) ? 'folder' : 'file';
  yield { reason: `This ignores only this ${kind}.`, trials: exactlyThat(goal, path) };
  const [own, ...higher] = foldersAbove(path).reverse();
  const above = higher.findLast((folder) => holdsNothingKept(goal, folder)) ?? higher[0];
  for (const folder of [own, above])
    if (folder !== undefined)
      yield { reason: `This ignores the folder ${quote(folder)}.`, trials: exactlyThat(goal, folder) };
  const [ending] = isFolderPath(path) ? [] : (/(?<=[^])\.[^.]+$/.exec(nameOf(path)) ?? []);
  if (ending !== undefined)
    yield {
      reason: `This ignores each file that ends in ${quote(ending)}.`,
      trials: anywhere(goal, { ...byName(path), atoms: [STAR, ...literal(ending)] }),
    };
  yield { reason: `This ignores each ${kind} of this name.`, trials: anywhere(goal, byName(path)) };
}
