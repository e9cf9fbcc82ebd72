// The candidates that stop ignoring a path. Each writes rules in the tool's syntax, and asks the engine whether that was
// enough. Their order depends on whether the rule seems to have caught the path by accident.

import { traceOf } from '../../engine/evaluate/trace';
import { ruleOf } from '../../engine/evaluate/verdict';
import { layerOf } from '../../engine/model/layer';
import { fixedStart } from '../../engine/pattern/sample';
import { exactly, type Shape } from '../../engine/pattern/spell';
import { ANY, isLiteral, literal, STAR } from '../../engine/pattern/tokens';
import type { Task } from '../../engine/runtime/task';
import { folderOf, foldersAbove, isFolderPath, isWithin, withoutSlash } from '../../engine/scenario/paths';
import { own } from '../../engine/scenario/records';
import { removeLine, splitLines } from '../../engine/text/edit';
import { quote } from '../../engine/text/words';
import { NOT_FOUND } from '../../engine/tree/tree';
import { chainTo } from '../../workspace/explain/reopen';
import { isSourceName, knownThingAt, knownThingsOn } from '../names/knownNames';
import { first, includes, naming, removals, type Candidate, type Goal } from './candidate';
import { caughtAt, MOST_RULES_ANSWERED, narrowRules } from './narrowing';
import type { TrialEdit } from './trialEdit';

/** A rule that matches any name at any depth. */
const ANY_NAME = /^(\*\*\/)?\*{1,2}$/;

function everythingIn(relative: string): Shape {
  return { atoms: [...literal(relative), ANY], anchored: true, foldersOnly: false, keeps: true };
}

/** Opens the way to a path. A rule file on the way can overrule those above it, so each one starts a new stretch. */
function* openTheWay(start: TrialEdit, path: string): Task<TrialEdit | undefined> {
  let trial = start;
  for (let top = trial.firstIgnored(path); top;) {
    const { path: shut, rule } = top;
    const stops = trial.book.layers
      .map(({ base }) => base)
      .filter((base) => base.startsWith(shut) && path.startsWith(base));
    const [bottom = path] = stops.sort((a, b) => a.length - b.length);
    const stretch = (base: string): Shape[] => {
      const end = bottom.slice(base.length);
      const way = { atoms: literal(bottom === path ? withoutSlash(end) : end), anchored: true };
      const chain = chainTo(way, foldersAbove(shut.slice(base.length)).length).flat();
      return bottom === path ? [...chain, exactly(true)(end)] : chain;
    };
    let opened: TrialEdit | undefined;
    for (opened of trial.insertions(shut, stretch, rule)) {
      top = opened.firstIgnored(path);
      if ((top?.path.length ?? Infinity) > bottom.length) break;
      opened = undefined;
    }
    if (!opened) return undefined;
    trial = opened;
    yield bottom.length / path.length;
  }
  return trial;
}

function* onlyThis({ start, outcome, path }: Goal): Task<TrialEdit | undefined> {
  const { tree, book } = outcome;
  const node = tree.find(path);
  const rule = ruleOf(outcome, node);
  const works = (trial: TrialEdit): Task<boolean> => includes(trial, path);
  const freed = (trial: TrialEdit): Task<number[]> => start.workspace.flipsTo(trial.workspace);
  function* isClean(trial: TrialEdit): Task<boolean> {
    return (yield* works(trial)) && (yield* freed(trial)).every((other) => isWithin(tree.path(other), path));
  }
  function* freesFiles(trial: TrialEdit): Task<boolean> {
    return (yield* freed(trial)).length > 0;
  }
  const removed = yield* first(removals(start, path), isClean);
  if (removed || book.dialect.writer.cannotKeep !== undefined) return removed;

  const isShutOut = traceOf(outcome, node).stoppedAt !== NOT_FOUND;
  const trial =
    (yield* first(naming(start, path, true, rule), isClean)) ??
    (isShutOut ? yield* openTheWay(start, path) : undefined) ??
    (yield* first(naming(start, path, true, rule), works));
  // After `dir/**`, bringing back a folder brings back nothing in it.
  if (!trial || tree.end(node) === node + 1 || (yield* freesFiles(trial))) return trial;
  return (yield* first(trial.additions(path, everythingIn, rule), freesFiles)) ?? trial;
}

/** Brings back the ignored folder that the path lies in, and then whatever else still holds the path out. */
function* wholeFolder({ start, outcome, path }: Goal, folder: string): Task<TrialEdit | undefined> {
  const removed = yield* first(removals(start, folder), (trial) => includes(trial, path));
  if (removed || outcome.book.dialect.writer.cannotKeep !== undefined) return removed;

  let trial: TrialEdit | undefined = start;
  for (let step = 0; trial && step < MOST_RULES_ANSWERED; step++) {
    const from: TrialEdit = trial;
    const { rule } = yield* from.verdictOn(path);
    const shut = caughtAt(from, path);
    function* isAnswered(next: TrialEdit): Task<boolean> {
      const { ignored, rule: now } = yield* next.verdictOn(path);
      return !ignored || now?.file !== rule?.file || now?.text !== rule?.text;
    }
    function* trials(): Generator<TrialEdit> {
      yield* naming(from, shut, true, rule);
      // A rule such as `dir/**` matches the contents as well as the folder.
      const [opened] = isFolderPath(shut) ? naming(from, shut, true, rule) : [];
      if (opened) yield* opened.additions(shut, everythingIn, rule);
    }
    trial = yield* first(trials(), isAnswered);
    if (trial && (yield* includes(trial, path))) return trial;
  }
  return undefined;
}

/** A rule that names a place inside what another rule ignores adds nothing, so it was meant as an exception. */
function* withOtherSign({ start, outcome, path }: Goal): Task<Candidate | undefined> {
  const { book, tree } = outcome;
  const matches = traceOf(outcome, tree.find(path)).levels.flatMap((level) => level.matches);
  for (const number of matches.length > 1 ? matches : []) {
    const rule = book.rules[number];
    const [pattern] = rule?.patterns ?? [];
    if (!rule || rule.keeps || !pattern?.anchored || start.isShared(rule.file)) continue;
    const lead = pattern.atoms.at(-1)?.kind === 'any' ? pattern.atoms.slice(0, -1) : pattern.atoms;
    if (!lead.every(isLiteral)) continue;
    const named = (layerOf(book, number)?.base ?? '') + fixedStart(pattern).replace(/^\/+/, '');
    const target = [path, ...foldersAbove(path)].find((each) => withoutSlash(each) === withoutSlash(named));
    const source = own(book.files, rule.file) ?? '';
    const hasOwnLine = splitLines(source)[rule.line - 1]?.trim() === rule.text;
    const without = hasOwnLine
      ? start.with({ [rule.file]: removeLine(source, rule.line) })
      : start.replacing(rule);
    if (target === undefined || !without) continue;
    if ((yield* start.workspace.flipsTo(without.workspace)).length > 0) continue;
    const { rule: stronger } = yield* without.verdictOn(path);
    // The same rule twice is only a repeat.
    if (stronger?.patterns.some((other) => fixedStart(other) === fixedStart(pattern))) continue;
    const reason = `${quote(rule.text)} adds nothing to ${quote(stronger?.text ?? '')}, so it was probably meant as an exception.`;
    return { reason, trials: naming(without, target, true, stronger) };
  }
  return undefined;
}

function candidate(reason: string, trial: TrialEdit | undefined): Candidate | undefined {
  return trial && { reason, trials: [trial] };
}

/** With `isExact`, the path is known to be all that is wanted. */
export function candidatesToInclude(goal: Goal, isExact: boolean): (() => Task<Candidate | undefined>)[] {
  const { start, outcome, path } = goal;
  const { tree, book } = outcome;
  const rule = ruleOf(outcome, tree.find(path));
  const folder = caughtAt(start, path);
  const [thing] = knownThingsOn(path, tree);
  // Other things that people ignore were what the rule was for.
  const isBystander = (other: string): boolean => {
    const [its] = knownThingsOn(other, tree);
    return its !== undefined && its.path !== thing?.path && (its.isCertain || !/(^|\/)src\//.test(its.path));
  };
  function* narrow(): Task<Candidate | undefined> {
    const found = yield* narrowRules(goal);
    return found && { ...found, isBystander };
  }
  function* only(): Task<Candidate | undefined> {
    return candidate(
      `This includes only this ${isFolderPath(path) ? 'folder' : 'file'}.`,
      yield* onlyThis(goal),
    );
  }
  function* whole(): Task<Candidate | undefined> {
    const reason = `This includes the folder ${quote(folder)}, with any new files in it.`;
    return folder === path ? undefined : candidate(reason, yield* wholeFolder(goal, folder));
  }
  // eslint-disable-next-line require-yield -- it has the form of the others
  function* drop(): Task<Candidate | undefined> {
    const canDrop = rule && book.dialect.writer.cannotKeep === undefined;
    return candidate('This includes all that the rule ignores.', canDrop ? start.replacing(rule) : undefined);
  }
  const type = /\*(\.\w+)$/.exec(rule?.text ?? '')?.[1];
  function* ownFolder(): Task<Candidate | undefined> {
    const parent = folderOf(path);
    if (parent === '' || parent === folder) return undefined;
    if (type === undefined || folder !== path)
      return candidate(
        `This includes the folder ${quote(parent)}, with any new files in it.`,
        yield* onlyThis({ ...goal, path: parent }),
      );
    const ofType = (relative: string): Shape => ({
      ...exactly(true)(relative),
      atoms: [...literal(folderOf(relative)), STAR, ...literal(type)],
    });
    const reason = `This includes each file in ${quote(parent)} that ends in ${quote(type)}.`;
    return { reason, trials: start.additions(path, ofType, rule) };
  }
  const sign = (): Task<Candidate | undefined> => withOtherSign(goal);
  if (
    isExact ||
    !rule ||
    rule.isCatchAll ||
    ANY_NAME.test(rule.text) ||
    knownThingAt(folder, tree)?.isCertain
  )
    return [sign, only, ownFolder, whole, narrow, drop];
  const isDeep = !rule.anchored && foldersAbove(folder).length > foldersAbove(rule.file).length;
  // A rule for a type of file, such as `*.d`, was not written for a folder.
  const isAccident = isDeep || type !== undefined || start.isShared(rule.file) || isSourceName(path);
  // Someone who wants a file deep inside an unknown folder probably wants the whole folder.
  const isFarInside = !isFolderPath(path) && folderOf(path) !== folder && !thing;
  return isAccident || isFarInside
    ? [sign, narrow, whole, only, ownFolder, drop]
    : [sign, narrow, only, whole, ownFolder, drop];
}
