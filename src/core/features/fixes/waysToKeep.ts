// The ways to stop ignoring a path, from the one that reaches least far. Each only finds a candidate: it writes rules
// as the dialect spells them, and asks the engine whether that was enough. `propose.ts` compares what they find.

import { match } from '../../engine/evaluate/judge';
import { traceOf } from '../../engine/evaluate/trace';
import { flippedFiles, isIgnored, refusalOf, ruleOf } from '../../engine/evaluate/verdict';
import type { Outcome } from '../../engine/model/dialect';
import { BUILT_IN, lineName, type Rule } from '../../engine/model/rule';
import { exactly, simplify, type Shape } from '../../engine/pattern/spell';
import { ANY, literal } from '../../engine/pattern/tokens';
import { isAtOrBelow } from './consequences';
import { chainTo } from '../../workspace/explain/reopen';
import type { TrialEdit } from './trialEdit';
import type { Task } from '../../engine/runtime/task';
import { foldersAbove, isFolderPath, nameOf, withoutSlash } from '../../engine/scenario/paths';
import { editorOf } from '../../dialects/syntax/ruleEditor';
import { quote } from '../../engine/text/words';
import { NOT_FOUND, Tree } from '../../engine/tree/tree';
import { first, naming, removals } from './trials';

/** One way to reach a goal. */
export interface Way {
  title: string;
  /** What it means for files that are not in the tree yet, where the title does not say. */
  reach?: string;
  trial: TrialEdit;
}

/** Past this many rules in the way, answering each in turn is no longer a short edit. */
const MOST_RULES_ANSWERED = 3;

function everythingIn(relative: string): Shape {
  return { atoms: [...literal(relative), ANY], anchored: true, foldersOnly: false, keeps: true };
}

function* keeps(trial: TrialEdit, path: string): Task<boolean> {
  const after = yield* trial.workspace.judging();
  return !isIgnored(after, after.tree.find(path));
}

function* deciderOf(trial: TrialEdit, path: string): Task<Rule | undefined> {
  const after = yield* trial.workspace.judging();
  return ruleOf(after, after.tree.find(path));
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

export function* keepOnly(start: TrialEdit, outcome: Outcome, path: string): Task<Way | undefined> {
  const { tree, book } = outcome;
  const node = tree.find(path);
  const rule = ruleOf(outcome, node);
  const works = (trial: TrialEdit): Task<boolean> => keeps(trial, path);
  function* isClean(trial: TrialEdit): Task<boolean> {
    return (
      (yield* works(trial)) &&
      flippedFiles(outcome, yield* trial.workspace.judging()).every((other) =>
        isAtOrBelow(outcome, other, node),
      )
    );
  }
  function* freesFiles(trial: TrialEdit): Task<boolean> {
    return flippedFiles(outcome, yield* trial.workspace.judging()).length > 0;
  }
  const title = `Stop ignoring only this ${tree.isFolder(node) ? 'folder' : 'file'}`;
  const removed = yield* first(removals(start, outcome, path), isClean);
  if (removed || book.dialect.writer.cannotKeep !== undefined) return removed && { title, trial: removed };

  const isShutOut = traceOf(outcome, node).stoppedAt !== NOT_FOUND;
  const trial =
    (yield* first(naming(start, path, true, rule), isClean)) ??
    (isShutOut ? yield* openTheWay(start, path) : undefined) ??
    (yield* first(naming(start, path, true, rule), works));
  if (!trial || !(yield* works(trial))) return undefined;
  // After `dir/**`, bringing back a folder brings back nothing in it.
  if (tree.end(node) === node + 1 || (yield* freesFiles(trial))) return { title, trial };
  return { title, trial: (yield* first(trial.additions(path, everythingIn, rule), freesFiles)) ?? trial };
}

/** The topmost folder on the way that is left out, or else the path. */
function shutAt(trial: TrialEdit, path: string): string {
  const top = trial.firstIgnored(path);
  if (top?.path !== path || !top.rule?.foldersOnly) return top?.path ?? path;
  // Some tools go into a folder that a rule names, and leave out each file there instead.
  const folders = foldersAbove(path);
  const probes = match(trial.book, new Tree(folders.map((folder) => folder + nameOf(path))));
  const isShut = (folder: string): boolean =>
    ruleOf(probes, probes.tree.find(folder + nameOf(path))) === top.rule;
  return folders.find(isShut) ?? path;
}

/** Brings back the ignored folder that the path lies in, and then whatever else still holds the path out. */
export function* keepFolder(start: TrialEdit, outcome: Outcome, path: string): Task<Way | undefined> {
  const folder = shutAt(start, path);
  if (folder === path) return undefined;
  const way = {
    title: `Stop ignoring the folder ${quote(folder)}`,
    reach: 'New files in it are included too, unless another rule ignores them.',
  };
  const removed = yield* first(removals(start, outcome, folder), (trial) => keeps(trial, path));
  if (removed || outcome.book.dialect.writer.cannotKeep !== undefined)
    return removed && { ...way, trial: removed };

  let trial: TrialEdit | undefined = start;
  for (let step = 0; trial && step < MOST_RULES_ANSWERED; step++) {
    const from: TrialEdit = trial;
    const rule = yield* deciderOf(from, path);
    const shut = shutAt(from, path);
    function* isAnswered(next: TrialEdit): Task<boolean> {
      const now = yield* deciderOf(next, path);
      return (yield* keeps(next, path)) || now?.file !== rule?.file || now?.text !== rule?.text;
    }
    function* trials(): Generator<TrialEdit> {
      yield* naming(from, shut, true, rule);
      // A rule such as `dir/**` matches the contents as well as the folder.
      const [opened] = isFolderPath(shut) ? naming(from, shut, true, rule) : [];
      if (opened) yield* opened.additions(shut, everythingIn, rule);
    }
    trial = yield* first(trials(), isAnswered);
    if (trial && (yield* keeps(trial, path))) return { ...way, trial };
  }
  return undefined;
}

/** The rule, written to match only directly in its own folder. Undefined if it does already, or cannot. */
function anchoredText({ book }: TrialEdit, rule: Rule): string | undefined {
  const { tokens, anchored, foldersOnly } = rule;
  const atoms = tokens.filter((token) => token.kind !== 'marker');
  const shape = simplify({ atoms, anchored, foldersOnly, keeps: false });
  if (rule.regex || shape.anchored) return undefined;
  const spelled = book.dialect.writer.spell({ ...shape, anchored: true }, book.options, book);
  return spelled.length === 1 ? spelled[0] : undefined;
}

/** Anchors the rules that catch the path only because they match at any depth. */
export function* narrowRules(start: TrialEdit, outcome: Outcome, path: string): Task<Way | undefined> {
  const narrowed: Rule[] = [];
  let trial = start;
  while (!(yield* keeps(trial, path))) {
    const rule = yield* deciderOf(trial, path);
    const line =
      rule && rule.file !== BUILT_IN && !rule.spares && !trial.isShared(rule.file)
        ? anchoredText(trial, rule)
        : undefined;
    const text =
      rule && line !== undefined ? editorOf(trial.book, rule.file)?.replacing(rule, [line]) : undefined;
    if (!rule || text === undefined || narrowed.push(rule) > MOST_RULES_ANSWERED) return undefined;
    trial = trial.with({ [rule.file]: text });
    if (refusalOf(trial.book) !== undefined) return undefined;
  }
  const after = yield* trial.workspace.judging();
  const [rule, ...more] = narrowed;
  if (!rule || flippedFiles(outcome, after).some((node) => isIgnored(after, node))) return undefined;
  const names = narrowed.map(({ text }) => quote(text)).join(' and ');
  return {
    title: more.length === 0 ? 'Narrow the rule' : 'Narrow the rules',
    reach: `${names}${more.length === 0 ? ` on ${lineName(rule, rule.file)}` : ''} would no longer match in subfolders.`,
    trial,
  };
}

/** For a tool in which an exception would do more than except. */
export function* dropRule(start: TrialEdit, outcome: Outcome, path: string): Task<Way | undefined> {
  const rule = ruleOf(outcome, outcome.tree.find(path));
  if (!rule || start.isShared(rule.file) || start.book.dialect.writer.cannotKeep !== undefined)
    return undefined;
  const text = editorOf(start.book, rule.file)?.without(rule);
  const trial = yield* first(text === undefined ? [] : [start.with({ [rule.file]: text })], (each) =>
    keeps(each, path),
  );
  return (
    trial && {
      title: `Remove ${quote(rule.text)}`,
      reach: 'The rule then no longer ignores any of the files that it matches.',
      trial,
    }
  );
}
