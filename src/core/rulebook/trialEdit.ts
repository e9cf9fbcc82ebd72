import { findInfo } from '../dialects/catalog';
import { judging, match } from '../evaluate/judge';
import { isIgnored } from '../evaluate/verdict';
import type { Dialect, Outcome, Rulebook } from '../model/dialect';
import { slotOf } from '../model/info';
import { BUILT_IN } from '../model/rule';
import type { Shape } from '../pattern/spell';
import { readRules } from './readRules';
import type { Caches } from '../runtime/caches';
import type { Task } from '../runtime/task';
import { folderOf } from '../scenario/paths';
import { own } from '../scenario/records';
import type { Files, Scenario } from '../scenario/types';
import { appendLines } from '../text/edit';
import { Tree } from '../tree/tree';

interface Destination {
  file: string;
  base: string;
}

/** The scenario with some edits tried on it. */
export class TrialEdit {
  readonly book: Rulebook;
  private outcome: Outcome | undefined;

  constructor(
    readonly scenario: Scenario,
    private readonly dialect: Dialect,
    private readonly tree: Tree,
    private readonly caches: Caches,
  ) {
    this.book = readRules(scenario, dialect, tree, caches);
  }

  with(files: Files): TrialEdit {
    return new TrialEdit(
      { ...this.scenario, files: { ...this.scenario.files, ...files } },
      this.dialect,
      this.tree,
      this.caches,
    );
  }

  *judgeAll(): Task<Outcome> {
    return (this.outcome ??= yield* judging(this.book, this.tree));
  }

  /** The topmost of the path and the folders above it that is ignored. */
  firstIgnored(path: string): string | undefined {
    const outcome = match(this.book, new Tree([path]));
    const { tree } = outcome;
    const node = tree.lineage(tree.find(path)).find((level) => isIgnored(outcome, level));
    return node === undefined ? undefined : tree.path(node);
  }

  /**
   * Each way to add one rule that applies to `path`, the likeliest first. `shapeFrom` is given the part of the
   * path below the rule's file. A rule meant for any depth tries the root's file first.
   */
  *additions(path: string, shapeFrom: (relative: string) => Shape, rootFirst = false): Generator<TrialEdit> {
    const { writer } = this.dialect;
    const shape = shapeFrom(path);
    const spelled = writer.spell(shape, this.book.options);
    const added = spelled.length > 0 ? writer.add?.(this.book, spelled, shape) : undefined;
    if (added) yield this.with(added);
    yield* this.appendices(path, (base) => [shapeFrom(path.slice(base.length))], rootFirst);
  }

  /** Each way to append rules to a file that applies to `path`. `shapesFor` is given that file's folder. */
  *appendices(path: string, shapesFor: (base: string) => Shape[], rootFirst = false): Generator<TrialEdit> {
    const destinations = this.destinations(path);
    if (rootFirst) destinations.sort((a, b) => a.base.length - b.base.length);
    for (const { file, base } of destinations) {
      const spelled = shapesFor(base).map((shape) => this.dialect.writer.spell(shape, this.book.options));
      if (spelled.every((lines) => lines.length > 0))
        yield this.with({ [file]: appendLines(own(this.scenario.files, file) ?? '', spelled.flat()) });
    }
  }

  /** The project's rule files above the path from the strongest, then files that could be made. */
  private destinations(path: string): Destination[] {
    const { book, scenario } = this;
    const isShared = (file: string): boolean =>
      file !== BUILT_IN &&
      slotOf(this.dialect.info, book.options, book.seenAs.get(file) ?? file)?.role === 'rules';
    const inUse = book.layers
      .toReversed()
      .map(({ file, rules, base }) => ({ file: file ?? rules.at(-1)?.file ?? BUILT_IN, base }));
    const empty = [...book.read]
      .filter(([, { rules }]) => rules.length === 0)
      .map(([file, { readAs }]) => ({ file, base: folderOf(readAs) }));
    const usual = findInfo(scenario.rulesOf ?? scenario.dialect)
      .slots(book.options)
      .find(({ role }) => role === 'rules');
    const fresh = (usual?.nested ? ['', folderOf(path)] : ['']).flatMap((base) =>
      usual ? [{ file: base + usual.name, base }] : [],
    );
    return [...[...inUse, ...empty].filter(({ file }) => isShared(file)), ...fresh].filter(
      ({ base }) => path.startsWith(base) && path !== base,
    );
  }
}
