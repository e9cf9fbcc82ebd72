// Every feature asks its questions here, so that each is answered in one way and nothing is worked out twice.
// A workspace never changes. An edit, or another tool, gives a new one that shares what it can with the old.

import { findInfo } from '../dialects/catalog';
import { judge, judgePath, judging, matching, matchPath } from '../engine/evaluate/judge';
import { flippedFiles, verdictAt, type PathVerdict } from '../engine/evaluate/verdict';
import type { Dialect, Outcome, Rulebook } from '../engine/model/dialect';
import { Caches, type RegexGuard } from '../engine/runtime/caches';
import { finish, type Task } from '../engine/runtime/task';
import { folderOf, isInTree } from '../engine/scenario/paths';
import { renameKeys } from '../engine/scenario/records';
import type { Files, Scenario } from '../engine/scenario/types';
import { NOT_FOUND, Tree } from '../engine/tree/tree';
import { explain, type Explanation } from './explain/explain';
import { readRules } from './rulebook/readRules';
import { underDialect } from './rulebook/rulesOf';
import { hasSameTree, treeOf } from './rulebook/scenarioTree';

/** The caches that related workspaces share. Edits that are only tried have their own, so they never slow down typing. */
interface Memory {
  caches: Caches;
  forTrials: Caches;
}

interface Setup {
  guard?: RegexGuard;
  /** Without it, Why does not notice a misspelt name, or two rules on one line. */
  isUsualRule?: Caches['isUsualRule'];
  /** The bytes that the caches may hold. */
  budget?: number;
  tree?: Tree | (() => Tree);
  memory?: Memory;
}

const VERDICT_INPUTS = ['dialect', 'rulesOf', 'options', 'files', 'encodings', 'layout'] as const;

const USUAL_BUDGET = 256_000_000;
const SHARE_FOR_TRIALS = 1 / 4;

/** One project, as one tool sees it. All is worked out on first use. */
export class Workspace {
  private readonly memory: Memory;
  private treeOrMaker: Tree | (() => Tree);
  private rulebook: Rulebook | undefined;
  private verdicts: Outcome | undefined;
  private readonly answers = new Map<unknown, unknown>();
  private readonly views = new Map<Dialect, Workspace>();

  constructor(
    readonly scenario: Scenario,
    readonly dialect: Dialect,
    { guard, isUsualRule, budget = USUAL_BUDGET, tree = () => treeOf(scenario), memory }: Setup = {},
  ) {
    this.treeOrMaker = tree;
    this.memory = memory ?? {
      caches: new Caches(budget, guard, isUsualRule),
      forTrials: new Caches(budget * SHARE_FOR_TRIALS, guard, isUsualRule),
    };
  }

  get tree(): Tree {
    return typeof this.treeOrMaker === 'function'
      ? (this.treeOrMaker = this.treeOrMaker())
      : this.treeOrMaker;
  }

  get book(): Rulebook {
    return (this.rulebook ??= readRules(
      this.scenario,
      this.dialect,
      this.sameTree,
      this.memory.caches,
      (files, path) => this.withFiles(files).near(new Tree([path])).book,
    ));
  }

  /** The verdicts on the whole tree. */
  *judging(): Task<Outcome> {
    if (this.verdicts) return this.verdicts;
    const { book, tree } = this;
    yield 0;
    return (this.verdicts ??= yield* judging(book, tree));
  }

  get outcome(): Outcome {
    return finish(this.judging());
  }

  /** The path need not be in the tree. The whole tree is judged only if the verdict can depend on it. */
  verdictOn(path: string): PathVerdict {
    const usesTree = (this.verdicts ?? this.book.adjust) !== undefined;
    const node = usesTree ? this.tree.find(path) : NOT_FOUND;
    return node === NOT_FOUND ? this.alone(path) : verdictAt(this.outcome, node);
  }

  /** The verdict on a path as if the tree held nothing else, so a file may have the name of a real folder. */
  alone(path: string): PathVerdict {
    return judgePath(this.book, path);
  }

  /** What the rules alone say of a path. A tracked file, for example, is included whatever they say. */
  byRules(path: string): PathVerdict {
    return matchPath(this.book, path);
  }

  /** Likewise for a whole tree, which is often made up. */
  byRulesOn(tree: Tree): Task<Outcome> {
    return matching(this.book, tree);
  }

  /** The verdicts on a few paths, as a tree of their own. The rule file `kept` is read wherever it lies. */
  outcomeOn(paths: readonly string[], kept?: string): Outcome {
    const few = new Tree(paths);
    return judge(this.near(few, kept).book, few);
  }

  why(path: string): Explanation {
    const { outcome, node } = this.verdictOn(path);
    return explain(outcome, node);
  }

  /** For questions whose code the page loads later, such as `problemsOf`. Each is answered once. */
  *answer<T>(question: (workspace: Workspace) => Task<T>): Task<T> {
    if (!this.answers.has(question)) this.answers.set(question, yield* question(this));
    // Only the line above stores under a question.
    return this.answers.get(question) as T;
  }

  /** The files that have the other verdict in a workspace with the same tree. */
  *flipsTo(other: Workspace): Task<number[]> {
    return flippedFiles(yield* this.judging(), yield* other.judging());
  }

  /** The project with these rule files written, on the same tree. */
  withFiles(files: Files): Workspace {
    return this.with({ files: { ...this.scenario.files, ...files } });
  }

  /** The file of an opened folder that these would write over although its text is not known, if any. */
  unknownAmong(files: Files): string | undefined {
    const { layout, files: known } = this.scenario;
    const isUnknown = (file: string): boolean =>
      !Object.hasOwn(known, file) && this.tree.find(file) !== NOT_FOUND;
    return layout?.isOpened ? Object.keys(files).find(isUnknown) : undefined;
  }

  /** Tries out a change. The tree stays as it is, unless the change has `paths`. */
  with(changes: Partial<Scenario>, dialect = this.dialect): Workspace {
    const scenario = { ...this.scenario, ...changes, dialect: dialect.info.id };
    const { forTrials } = this.memory;
    const tree = changes.paths ? undefined : this.sameTree;
    return new Workspace(scenario, dialect, { tree, memory: { caches: forTrials, forTrials } });
  }

  /** The project under the rules from before the edits, if it has any. */
  earlier(): Workspace | undefined {
    const { before } = this.scenario;
    return before && this.with({ files: before.files, before: undefined });
  }

  /** The project after a switch to another tool. If that tool has no rule files, it previews this one's. */
  under(dialect: Dialect): Workspace {
    return this.alongside(underDialect(this.scenario, dialect.info.id), dialect);
  }

  /** As a tool really sees the project: with its own files only. */
  seenBy(dialect: Dialect): Workspace {
    const { id } = dialect.info;
    const isSame = id === this.scenario.dialect && (this.scenario.rulesOf ?? id) === id;
    if (isSame) return this;
    const view =
      this.views.get(dialect) ??
      this.alongside({ ...this.scenario, dialect: id, rulesOf: undefined }, dialect);
    this.views.set(dialect, view);
    return view;
  }

  /** The project without the nested rule files that cannot affect these few paths. The file `kept` always stays. */
  private near(few: Tree, kept?: string): Workspace {
    if (this.rulebook || this.dialect.needsWholeTree) return this;
    const { files, options = {}, dialect, rulesOf = dialect } = this.scenario;
    const endings = [dialect, rulesOf].flatMap((id) =>
      findInfo(id)
        .slots(options)
        .flatMap(({ name, nested }) => (nested ? `/${name}` : [])),
    );
    const isElsewhere = (file: string): boolean =>
      file !== kept &&
      endings.some((ending) => file.endsWith(ending)) &&
      isInTree(file) &&
      few.find(folderOf(file)) === NOT_FOUND;
    const near = renameKeys(files, (file) => (isElsewhere(file) ? undefined : file));
    return this.alongside({ ...this.scenario, files: near }, this.dialect);
  }

  /** What the user has made of the project. The tree stays if it has the same paths. */
  next(scenario: Scenario, dialect: Dialect): Workspace {
    const tree = hasSameTree(this.scenario, scenario) ? this.tree : undefined;
    const next = new Workspace(scenario, dialect, { tree, memory: this.memory });
    if (!tree || VERDICT_INPUTS.some((key) => scenario[key] !== this.scenario[key])) return next;
    // Only the view or the like has changed.
    return Object.assign(next, { rulebook: this.rulebook, verdicts: this.verdicts, answers: this.answers });
  }

  /** A host calls this after an evaluation, in which automata will have grown. */
  tidy(): void {
    this.memory.caches.trim();
    this.memory.forTrials.trim();
  }

  private get sameTree(): Tree | (() => Tree) {
    return typeof this.treeOrMaker === 'function' ? () => this.tree : this.treeOrMaker;
  }

  private alongside(scenario: Scenario, dialect: Dialect): Workspace {
    return scenario === this.scenario
      ? this
      : new Workspace(scenario, dialect, { tree: this.sameTree, memory: this.memory });
  }
}
