// An edit is answered in up to three snapshots: the rows in view, then the counts, then the problems. Each snapshot is
// whole, with the parts that are not ready taken from the newest analysis that has them. `proceed` works in slices, and
// gives up as soon as another update has come.

import { failedExpectations, isIgnored, refusalOf } from '../core/engine/evaluate/verdict';
import { isCovered } from '../core/features/exercise/exercise';
import type { Outcome, Rulebook } from '../core/engine/model/dialect';
import type { Problem } from '../core/engine/model/problem';
import { BUILT_IN } from '../core/engine/model/rule';
import type { RegexGuard } from '../core/engine/runtime/caches';
import type { Scenario } from '../core/engine/scenario/types';
import type * as KnownNames from '../core/features/names/knownNames';
import { NOT_FOUND, ROOT } from '../core/engine/tree/tree';
import { caveatsOf, type Caveats } from '../core/workspace/caveats';
import { Workspace } from '../core/workspace/workspace';
import type { Dialect } from '../core/engine/model/dialect';
import { Analysis, type Diagnoser, type Verdicts } from './analysis';
import { loadDialect } from './dialects';
import { editorView, problemView, sameTabs, tabsOf } from './editorView';
import type * as ExerciseView from './exerciseView';
import { countsByLine, problemsSoFar } from './findings';
import { shareIn } from './folderShares';
import { Hues } from './hues';
import { loadPart } from './loadPart';
import type { PathTest, PathTester } from './pathTester';
import type { Answer, FileTab, Patch, Row, Viewport } from './protocol';
import { RowList } from './rowList';
import { rowOf } from './rowView';
import { pause, sliceTimer } from './slices';
import { whyView, type DifferenceNamer } from './whyView';

const MOST_PROBLEMS = 200;
const MOST_SECRETS = 4;
/** Judging a tree of this size takes less than a second answer would. */
const SMALL_TREE = 2000;
const FEW_RULES = 200;
/** Counts wait this long for the problems, since each answer makes the page draw again. */
const PATIENCE_MS = 30;

const EMPTY: Scenario = { version: 1, dialect: '', files: {}, paths: [] };

/** An empty playground does not say that its rule file is missing. Neither does a preview that has no text to read. */
function caveatsView(outcome: Outcome, problems?: readonly Problem[]): Caveats {
  const { layout, files } = outcome.book;
  const caveats = caveatsOf(outcome, problems);
  if (caveats.lacks === undefined) return caveats;
  const isEmpty = !layout.isOpened && Object.keys(files).length === 0;
  return isEmpty
    ? { ...caveats, lacks: undefined, ignoresNothing: false }
    : { ...caveats, rulesOf: undefined };
}

/** The worker's copy of the scenario, with what has been worked out from it. */
export class Session {
  scenario = EMPTY;
  regexGuard: RegexGuard | undefined;
  hues = new Hues();
  private latest: Analysis | undefined;
  /** The newest analysis that got as far as the whole tree's verdicts, and the newest problems. */
  private counted: Analysis | undefined;
  private diagnosed: { book: Rulebook; problems: Problem[] } | undefined;
  /** By the tool that each was loaded for. */
  private readonly diagnosers = new Map<Dialect, Diagnoser>();
  /** It loads with the code for problems, so the first screen does not wait for it. */
  private names: typeof KnownNames | undefined;
  private nameDifference: DifferenceNamer | undefined;
  private updates = 0;
  private rows = new RowList();
  private tabs: FileTab[] = [];
  private tester: PathTester | undefined;
  private pathTest: PathTest | undefined;
  private exerciseView: typeof ExerciseView | undefined;

  get analysis(): Analysis {
    if (!this.latest) throw new Error('The rules have not been evaluated yet.');
    return this.latest;
  }

  /** The newest scenario's. */
  get workspace(): Workspace {
    return this.analysis.workspace;
  }

  private get openFile(): string {
    const wanted = this.scenario.view?.file;
    const hasBuiltIn = this.counted?.workspace.book.read.has(BUILT_IN) ?? false;
    const exists = wanted === BUILT_IN ? hasBuiltIn : this.tabs.some(({ name }) => name === wanted);
    return (exists ? wanted : this.tabs[0]?.name) ?? BUILT_IN;
  }

  /** Answers for what is in view. If the snapshot is not final, `proceed` gives the rest. */
  async update(patch: Patch, viewport: Viewport): Promise<Answer> {
    this.updates++;
    this.apply(patch);
    const { scenario } = this;
    const others = [...new Set(scenario.compareWith)].filter((id) => id !== scenario.dialect);
    const [dialect, compareWith] = await Promise.all([
      loadDialect(scenario.dialect),
      Promise.all(others.map(loadDialect)),
      scenario.view?.search &&
        loadPart(import('./pathTester')).then(({ PathTester }) => (this.tester ??= new PathTester())),
      others.length > 0 &&
        loadPart(import('../core/workspace/explain/difference')).then(
          ({ nameDifference }) => (this.nameDifference = nameDifference),
        ),
      scenario.exercise &&
        loadPart(import('./exerciseView')).then((view) => (this.exerciseView = view).prepareFor(scenario)),
    ]);
    const setup = {
      guard: this.regexGuard,
      isUsualRule: (rule: string) => this.names?.isUsualRule(rule) ?? false,
    };
    const analysis = (this.latest =
      (patch.isNewWork ? undefined : this.latest?.next(scenario, dialect, compareWith)) ??
      new Analysis(new Workspace(scenario, dialect, setup), compareWith));
    // Only typing is answered in stages. After any other change the earlier counts would be far off.
    const isTyping =
      patch.files.length > 0 ||
      !['dialect', 'options', 'compareWith', 'before'].some((key) => key in patch.fields);
    const isSmall = analysis.workspace.tree.size < SMALL_TREE;
    if (isSmall || !isTyping || this.counted?.workspace.tree !== analysis.workspace.tree)
      analysis.wholeVerdicts();
    const diagnoser = this.diagnosers.get(dialect);
    if (isSmall && diagnoser && analysis.workspace.book.rules.length < FEW_RULES)
      analysis.diagnoseOn(diagnoser, sliceTimer());
    return this.snapshot(viewport);
  }

  /** Works on in slices, until there is more to show. Gives undefined if an update comes first. */
  async proceed(viewport: Viewport): Promise<Answer | undefined> {
    const { analysis, updates } = this;
    const hadCounts = analysis.whole !== undefined;
    let countedAt = Infinity;
    const { dialect } = analysis.workspace;
    const diagnoser = this.diagnosers.get(dialect) ?? (await this.loadDiagnoser(dialect));
    while (this.updates === updates && !analysis.problems && performance.now() < countedAt + PATIENCE_MS) {
      if (analysis.whole) analysis.diagnoseOn(diagnoser, sliceTimer());
      else analysis.judgeOn(sliceTimer());
      if (analysis.whole && !hadCounts) countedAt = Math.min(countedAt, performance.now());
      await pause();
    }
    if (this.updates !== updates) return undefined;
    return this.snapshot(viewport);
  }

  private async loadDiagnoser(dialect: Dialect): Promise<Diagnoser> {
    const [diagnoser, names] = await Promise.all([
      dialect.needs
        ? loadPart(import('../core/features/diagnose/allProblems')).then(({ problemsOf }) => problemsOf)
        : loadPart(import('../core/features/diagnose/diagnose')).then(({ commonProblems }) => commonProblems),
      loadPart(import('../core/features/names/knownNames')),
    ]);
    this.names = names;
    this.diagnosers.set(dialect, diagnoser);
    return diagnoser;
  }

  rowAt(index: number): Row | undefined {
    const provisional = this.pathTest?.provisional?.row;
    if (provisional && index === 0) return this.shown(provisional);
    const node = this.rows.nodes[provisional ? index - 1 : index];
    return node === undefined ? undefined : this.shown(this.rowsOf([node]).rows[0]);
  }

  rowFor(path: string): Row | undefined {
    if (path === this.pathTest?.provisional?.row.path) return this.shown(this.pathTest.provisional.row);
    const node = this.analysis.workspace.tree.find(path);
    return node > ROOT ? this.shown(this.rowsOf([node]).rows[0]) : undefined;
  }

  private shown(row: Row | undefined): Row | undefined {
    return row && (this.exerciseView?.rowInExercise(row, this.scenario) ?? row);
  }

  /** Negative where the path has no row in the list. */
  rowIndexOf(path: string): number {
    const index = this.rows.indexOf(this.analysis.workspace.tree.find(path));
    return index >= 0 && this.pathTest?.provisional ? index + 1 : index;
  }

  /** The verdicts given with the rows also cover `selected`. */
  private rowsOf(nodes: readonly number[], selected = NOT_FOUND): { rows: Row[]; verdicts: Verdicts } {
    const { analysis, scenario, hues } = this;
    const {
      whole,
      workspace: { tree },
    } = analysis;
    const verdicts =
      whole ??
      analysis.verdictsInTree(
        [...nodes, selected].filter((node) => node > ROOT).map((node) => tree.path(node)),
        this.openFile,
      );
    hues.update(verdicts.outcome.book);
    const rows = nodes.map((node) =>
      this.withShare(
        node,
        rowOf(tree.path(node), verdicts, scenario, hues, {
          expanded: tree.end(node) > node + 1 ? !this.rows.isClosed(node) : undefined,
          filesInside: this.rows.filesHiddenIn(tree, node),
          changed: whole?.changed.flags[node] === 1,
        }),
      ),
    );
    return { rows, verdicts };
  }

  /** The figures may be those from before the last key, unless that key flipped the folder itself. */
  private withShare(node: number, row: Row): Row {
    const outcome = this.counted?.whole?.outcome;
    if (!outcome || !row.filesInside || isIgnored(outcome, node) !== row.ignored) return row;
    const share = shareIn(outcome, node, this.hues);
    // The folder's own result says as much.
    return share.ignored === (row.ignored ? row.filesInside : 0) ? row : { ...row, share };
  }

  private apply({ isNewWork, fields, files: changes }: Patch): void {
    if (isNewWork) {
      this.hues = new Hues();
      this.rows = new RowList();
      this.counted = this.diagnosed = this.tester = undefined;
    }
    const before = isNewWork ? EMPTY : this.scenario;
    const files = new Map(Object.entries(changes.length > 0 ? before.files : {}));
    for (const [name, text] of changes) {
      if (text === undefined) files.delete(name);
      else files.set(name, text);
    }
    this.scenario = {
      ...before,
      ...fields,
      files: changes.length > 0 ? Object.fromEntries(files) : before.files,
    };
  }

  private snapshot({ rows: window, lines }: Viewport): Answer {
    const { scenario, analysis, hues } = this;
    const { tree } = analysis.workspace;
    if (analysis.whole) this.counted = analysis;
    if (analysis.problems) this.diagnosed = { book: analysis.workspace.book, problems: analysis.problems };
    const whole = (this.counted ?? analysis).wholeVerdicts();
    const search = scenario.view?.search;
    this.pathTest = search ? this.tester?.test(search, scenario, analysis, hues) : undefined;
    const { tested, provisional } = this.pathTest ?? {};
    // Which rows a filter leaves, and which tab has a warning, would give the verdicts away.
    const isSecret = isCovered(scenario);
    this.rows.update(
      isSecret ? { ...scenario, view: { ...scenario.view, show: 'all' } } : scenario,
      whole,
      tested?.path,
    );

    const selectedPath = scenario.selected ?? tested?.path;
    const selected = selectedPath ? tree.find(selectedPath) : NOT_FOUND;
    const selectedIndex = this.rows.indexOf(selected);
    const testedRow = provisional?.row.path === selectedPath ? provisional : undefined;
    // A provisional row comes before all others.
    const lead = provisional ? 1 : 0;
    const rowCount = lead + this.rows.nodes.length;
    // After a filter has shortened the list, the page is still scrolled past its end.
    const firstRow = Math.max(0, Math.min(window.first, rowCount - window.count));
    const { rows, verdicts } = this.rowsOf(
      [...this.rows.nodes.subarray(Math.max(0, firstRow - lead), firstRow - lead + window.count)],
      selected,
    );
    const { book } = verdicts.outcome;
    const problems = analysis.problems ?? problemsSoFar(book, this.diagnosed);
    const tabs = analysis.whole
      ? tabsOf(
          book,
          isSecret ? [] : problems,
          whole.unread,
          (name) => this.names?.isInGeneratedFolder(name, tree) ?? false,
        )
      : this.tabs;
    const hasNewTabs = tabs !== this.tabs && !sameTabs(this.tabs, tabs);
    this.tabs = tabs;
    const builtInText = book.read.get(BUILT_IN)?.text;
    const file = this.openFile;
    const problemCounts = { error: 0, warning: 0, hint: 0 };
    for (const { severity } of problems) problemCounts[severity]++;
    const refusal = problems.find(({ refuses }) => refuses);
    const answer: Answer = {
      dialect: scenario.dialect,
      pending: analysis.problems ? undefined : analysis.whole ? 'problems' : 'counts',
      firstRow,
      rows: provisional && firstRow === 0 ? [provisional.row, ...rows] : rows,
      rowCount,
      selectedRow: testedRow ? 0 : selectedIndex < 0 ? -1 : lead + selectedIndex,
      tested,
      counts: {
        files: tree.fileCount,
        ignored: whole.counts.ignoredFiles,
        expectations: Object.keys(scenario.expect ?? {}).length,
        failing: failedExpectations(scenario, whole.outcome).length,
        different: whole.different.count,
      },
      tabs: hasNewTabs ? tabs : undefined,
      builtInText,
      editor: editorView(file, lines, book, countsByLine(whole, book, file, lines), problems, hues),
      problems: scenario.view?.panel === 'problems' ? problems.slice(0, MOST_PROBLEMS).map(problemView) : [],
      problemCounts,
      refusal: refusal && problemView(refusal),
      caveats: caveatsView(whole.outcome, problems),
      why: testedRow
        ? whyView(testedRow.row.path, tree, testedRow.verdicts, hues, this.nameDifference, this.names)
        : selected === NOT_FOUND
          ? undefined
          : whyView(tree.path(selected), tree, verdicts, hues, this.nameDifference, this.names),
      comparisons: verdicts.compared.map((other, i) => ({
        dialect: other.book.dialect.info.id,
        caveats: caveatsView(whole.compared[i] ?? other),
        refusal: refusalOf(other.book),
      })),
      before: analysis.earlier && {
        ...whole.flips,
        ...analysis.earlier.caveats,
        secrets: whole.newSecrets.slice(0, MOST_SECRETS),
        secretCount: whole.newSecrets.length,
      },
      choices: book.choices ?? {},
      hasToolOutput: book.dialect.commands.length > 0,
    };
    return (scenario.exercise && this.exerciseView?.answerInExercise(answer, scenario, analysis)) ?? answer;
  }
}
