import { isIgnored, refusalOf, ruleOf, whyUnusable } from '../evaluate/verdict';
import type { Outcome } from '../model/dialect';
import { listOption } from '../model/info';
import { BUILT_IN, removeLineFix } from '../model/rule';
import type { Shape } from '../pattern/spell';
import { ANY, literal, STAR } from '../pattern/tokens';
import { markOptionOf, withMark } from '../scenario/marks';
import { folderOf, foldersAbove, isFolderPath, isWithin, nameOf, withoutSlash } from '../scenario/paths';
import { own } from '../scenario/records';
import type { Files, Options, Scenario } from '../scenario/types';
import { shellWord } from '../text/shell';
import { quote } from '../text/words';
import { Draft } from './draft';
import { extensionOf, type Wish } from './wishes';

export type Proposal =
  | { possible: false; reason: string }
  | {
      possible: true;
      /** The new text of the files that change. */
      files: Files;
      options: Options | undefined;
      /** What the user still has to run in the real project. */
      command: string | undefined;
      /** The first of the other files whose verdict would change. */
      others: { path: string; ignored: boolean }[];
      otherCount: number;
    };

const MOST_OTHERS = 100;

function exactly(keeps: boolean): (path: string) => Shape {
  return (path) => ({
    atoms: literal(withoutSlash(path)),
    anchored: true,
    foldersOnly: isFolderPath(path),
    keeps,
  });
}

function first(drafts: Iterable<Draft>, works: (draft: Draft) => boolean): Draft | undefined {
  for (const draft of drafts) if (refusalOf(draft.book) === undefined && works(draft)) return draft;
  return undefined;
}

function changedFiles(before: Outcome, after: Outcome): number[] {
  return [...before.tree.files()].filter((node) => isIgnored(before, node) !== isIgnored(after, node));
}

/** Where the deciding rule names just this path, taking it out is the smallest edit. */
function* removals(start: Draft, outcome: Outcome, path: string): Generator<Draft> {
  const rule = ruleOf(outcome, outcome.tree.find(path));
  const { book } = outcome;
  if (!rule || rule.file === BUILT_IN || !book.read.get(rule.file)?.oneRuleALine) return;
  const base = book.layers.find(({ rules }) => rules.includes(rule))?.base ?? '';
  const spelled = book.dialect.writer.spell(exactly(rule.keeps)(path.slice(base.length)), book.options);
  if (spelled.includes(rule.text)) yield start.with(removeLineFix(rule).apply(start.scenario.files));
}

/** Opens each excluded folder on the way, and shuts everything else in it again. */
function openTheWay(start: Draft, path: string): Draft | undefined {
  let draft: Draft | undefined = start;
  const levels = [...foldersAbove(path), path];
  for (const [i, level] of levels.entries()) {
    if (!draft?.ignores(level)) continue;
    draft = first(draft.additions(level, exactly(true)), (next) => !next.ignores(level));
    const child = levels[i + 1];
    if (!draft || child === undefined) continue;
    const contents = (relative: string): Shape => ({
      atoms: [...literal(folderOf(relative)), STAR],
      anchored: true,
      foldersOnly: false,
      keeps: false,
    });
    draft = first(draft.additions(child, contents), (next) => next.ignores(child));
  }
  return draft;
}

function keep(start: Draft, outcome: Outcome, path: string): Draft | undefined {
  const { tree, book } = outcome;
  const node = tree.find(path);
  const works = (draft: Draft): boolean => !isIgnored(draft.judgeAll(), node);
  const isClean = (draft: Draft): boolean =>
    works(draft) &&
    changedFiles(outcome, draft.judgeAll()).every((other) => isWithin(tree.path(other), path));
  const removed = first(removals(start, outcome, path), isClean);
  if (removed || book.dialect.writer.cannotKeep !== undefined) return removed;

  const chained = (): Draft | undefined =>
    book.dialect.inheritance === 'final' ? openTheWay(start, path) : undefined;
  const draft =
    first(start.additions(path, exactly(true)), isClean) ??
    chained() ??
    first(start.additions(path, exactly(true)), works);
  if (!draft || !works(draft)) return undefined;
  // After `dir/**`, bringing back a folder brings back nothing in it.
  const freesFiles = (candidate: Draft): boolean => changedFiles(outcome, candidate.judgeAll()).length > 0;
  if (tree.end(node) === node + 1 || freesFiles(draft)) return draft;
  const everything = (relative: string): Shape => ({
    atoms: [...literal(relative), ANY],
    anchored: true,
    foldersOnly: false,
    keeps: true,
  });
  return first(draft.additions(path, everything), freesFiles) ?? draft;
}

function ignore(start: Draft, outcome: Outcome, path: string, wish: Wish): Draft | undefined {
  const { tree } = outcome;
  const node = tree.find(path);
  // Some tools judge only files, so a folder counts as ignored when its files are.
  const works = (draft: Draft): boolean => {
    const after = draft.judgeAll();
    return isIgnored(after, node) || (tree.isFolder(node) && changedFiles(outcome, after).length > 0);
  };
  if (wish === 'path' || wish === 'folder') {
    const target = wish === 'path' ? path : folderOf(path);
    if (wish === 'path' && works(start)) return start;
    return (
      first(removals(start, outcome, target), works) ?? first(start.additions(target, exactly(false)), works)
    );
  }
  const atoms = wish === 'name' ? literal(nameOf(path)) : [STAR, ...literal(extensionOf(path) ?? '')];
  return first(
    start.additions(
      path,
      () => ({ atoms, anchored: false, foldersOnly: isFolderPath(path), keeps: false }),
      true,
    ),
    works,
  );
}

/** The smallest edit that grants the wish, checked by evaluating it. */
export function propose(scenario: Scenario, outcome: Outcome, path: string, wish: Wish): Proposal {
  const { book, tree } = outcome;
  const { info, writer } = book.dialect;
  const obstacle = whyUnusable(book);
  if (obstacle !== undefined) return { possible: false, reason: obstacle };
  const mark = markOptionOf(info.id);
  const unmarks =
    mark && wish !== 'keep' && listOption(book.options, mark.key).some((marked) => isWithin(marked, path))
      ? mark
      : undefined;
  const start = new Draft(unmarks ? withMark(scenario, unmarks, path, false) : scenario, book.dialect, tree);
  const draft = wish === 'keep' ? keep(start, outcome, path) : ignore(start, outcome, path, wish);

  if (!draft) {
    if (wish === 'keep' && writer.cannotKeep !== undefined)
      return { possible: false, reason: writer.cannotKeep };
    const rule = ruleOf(outcome, tree.find(path));
    const isFixed = rule?.file === BUILT_IN || rule?.about !== undefined;
    const reason = isFixed
      ? `${info.name} lets no rule change this. ${rule.about ?? ''}`.trim()
      : `${info.name} has no way to write this rule for ${quote(path)}.`;
    return { possible: false, reason };
  }
  const after = draft.judgeAll();
  const others = changedFiles(outcome, after).filter((node) => tree.path(node) !== path);
  return {
    possible: true,
    files: Object.fromEntries(
      Object.entries(draft.scenario.files).filter(([file, text]) => own(scenario.files, file) !== text),
    ),
    options: unmarks && draft.scenario.options,
    command: unmarks && `${unmarks.unmarkCommand} ${shellWord(path)}`,
    others: others
      .slice(0, MOST_OTHERS)
      .map((node) => ({ path: tree.path(node), ignored: isIgnored(after, node) })),
    otherCount: others.length,
  };
}
