import { DEFAULT_DIALECT } from '../core/dialects/catalog';
import { shutAmong } from '../core/engine/evaluate/shutFolders';
import { ruleOf } from '../core/engine/evaluate/verdict';
import type { Dialect } from '../core/engine/model/dialect';
import { outsideRules, type Advice } from '../core/features/advice/outsideRules';
import type { Changes } from '../core/features/changes/findChanges';
import { problemsBearingOn } from '../core/features/diagnose/bearing';
import { cheatSheetOf, type CheatSheetRow } from '../core/features/examples/cheatSheet';
import { pathsForEveryRule } from '../core/features/examples/madeUpTree';
import { compose, type Composed } from '../core/features/exercise/compose';
import { isCovered } from '../core/features/exercise/exercise';
import type { ExerciseSetup } from '../core/features/exercise/form';
import type { Fixes } from '../core/features/fixes/fix';
import { Sizes, type Measure } from '../core/features/sizes/sizes';
import { writingOne, type Written } from '../core/features/translate/writeOne';
import { ruleAt, studyRule, type RuleStudy } from '../core/features/examples/studyRule';
import { toolsInUse } from '../core/features/input/toolsInUse';
import { readTypedPath, withTestedPath, type TypedPath } from '../core/features/input/typedPath';
import { bugReport } from '../core/features/output/report';
import { placeFiles } from '../core/features/output/placement';
import { reproScript } from '../core/features/output/script';
import { sharedScenario } from '../core/features/output/sharedScenario';
import { minimising } from '../core/features/output/minimise';
import { withEntry } from '../core/engine/scenario/records';
import type { Expectation, Scenario } from '../core/engine/scenario/types';
import { NOT_FOUND, ROOT, type Tree } from '../core/engine/tree/tree';
import { encodeLink } from '../core/workspace/format/link';
import { Workspace } from '../core/workspace/workspace';
import { BeyondTree, findingBeyondTree } from './beyondTree';
import { caretView, newcomers, type CaretView, type Newcomers } from './caretView';
import { commentMarkOf } from '../core/workspace/commentMark';
import { completionsFor, type Completion } from './completions';
import { loadDialect } from './dialects';
import { FixFinder, type FixRequest } from './fixFinder';
import { sourceFolderOf } from './pathTester';
import type { Session } from './session';
import { TaskRunner } from './slices';
import { summarising, type ToolSummary } from './summary';

interface ToolOutput {
  titles: string[];
  command: string;
  lines: string[];
  isCut: boolean;
}

/** What the user says about the path in question. */
export interface Finding {
  path: string;
  expected: Expectation;
  note: string;
  minimises: boolean;
}

const MOST_OUTPUT_LINES = 2000;
const FEW_PATHS = 3;

/** What the page asks for now and then, off the keystroke path. The worker loads this on the first question. */
export class Queries {
  /** Apart from `runner`, so that a summary and a translation do not cancel each other. */
  private readonly summaries = new TaskRunner(() => undefined);
  private beyondTree: BeyondTree | undefined;
  private fixFinder: FixFinder | undefined;
  /** The tools in use stay while only the rules' text changes. */
  private surveyed: { tree: Tree; used: string[] } | undefined;

  private sized: { id: string; sizes: Sizes } | undefined;

  constructor(
    private readonly session: Session,
    private readonly runner: TaskRunner,
  ) {}

  private assertUncovered(): void {
    if (isCovered(this.session.scenario))
      throw new Error('The answers are hidden until you check your guesses.');
  }

  /** For the questions whose answers would give verdicts away. */
  private get workspace(): Workspace {
    this.assertUncovered();
    return this.session.workspace;
  }

  underPointer(
    file: string,
    line: number,
    column: number,
  ): { study: RuleStudy; start: number; end: number } | undefined {
    const { book, scenario } = this.session.workspace;
    const rule = isCovered(scenario) ? undefined : ruleAt(book, file, line, column);
    if (!rule || column < rule.column || column > rule.column + rule.length) return undefined;
    return { study: studyRule(book, rule), start: rule.column, end: rule.column + rule.length };
  }

  atCaret(file: string, line: number, column: number): CaretView {
    return caretView(this.session.workspace.book, this.session.hues, file, line, column);
  }

  commentMark(file: string): string | undefined {
    return commentMarkOf(this.session.workspace, file);
  }

  newcomers(paths: readonly string[]): Newcomers {
    return newcomers(this.session.workspace.tree, paths);
  }

  pathsForEveryRule(): Promise<string[]> {
    return this.runner.run(pathsForEveryRule(this.session.workspace));
  }

  typedPath(text: string): TypedPath & { isNew: boolean } {
    const { tree } = this.session.workspace;
    const typed = readTypedPath(text, tree, this.session.scenario, sourceFolderOf(this.session.analysis));
    return { ...typed, isNew: 'path' in typed && tree.find(typed.path) === NOT_FOUND };
  }

  completions(file: string, typed: string): Completion[] {
    return completionsFor(this.session.workspace, file, typed);
  }

  private toolsInUse(): Promise<Dialect[]> {
    const { tree, scenario } = this.session.workspace;
    if (this.surveyed?.tree !== tree) this.surveyed = { tree, used: toolsInUse(scenario) };
    return Promise.all(this.surveyed.used.map(loadDialect));
  }

  /** Undefined if an update comes first. A dialog's question reports its progress, and can be cancelled. */
  fixes(request: FixRequest, isForDialog = false): Promise<Fixes | undefined> {
    this.fixFinder ??= new FixFinder(this.session, () => this.toolsInUse());
    return this.fixFinder.find(request, isForDialog ? this.runner : undefined);
  }

  outsideRules(path: string): Advice[] {
    return outsideRules(this.workspace, path)?.advice ?? [];
  }

  toolOutput(index: number): ToolOutput | undefined {
    const { outcome } = this.workspace;
    const { tree, book } = outcome;
    const { commands } = book.dialect;
    const selected = tree.find(this.session.scenario.selected ?? '');
    const [firstFile = NOT_FOUND] = tree.files();
    const node = selected > ROOT ? selected : firstFile;
    const output =
      node === NOT_FOUND ? undefined : (commands[index] ?? commands[0])?.run(outcome, tree.path(node));
    if (!output) return undefined;
    const lines: string[] = [];
    for (const line of output.lines) if (lines.push(line) > MOST_OUTPUT_LINES) break;
    return {
      titles: commands.map(({ title }) => title),
      command: output.command,
      lines: lines.slice(0, MOST_OUTPUT_LINES),
      isCut: lines.length > MOST_OUTPUT_LINES,
    };
  }

  /** The unlisted folders that the user has selected or searched in, and those that a tool on screen goes into. */
  unlistedInUse(): { pointed: string[]; entered: string[] } {
    const { workspace, dialects } = this.session.analysis;
    const { layout: { unlisted = [] } = {}, selected = '', view } = workspace.scenario;
    const shut = dialects.map((dialect) => shutAmong(workspace.under(dialect).book, unlisted));
    return {
      pointed: unlisted.filter((folder) =>
        [selected, `${view?.search ?? ''}/`].some((path) => path.startsWith(folder)),
      ),
      entered: unlisted.filter((folder) => shut.some((folders) => !folders.has(folder))),
    };
  }

  /** The paths of the topmost nodes that pass the test. */
  private topmost(passes: (node: number) => boolean, most = Infinity): string[] {
    const { tree } = this.session.workspace;
    const paths: string[] = [];
    for (let node = 1; node < tree.size && paths.length < most; node++) {
      if (!passes(node)) continue;
      paths.push(tree.path(node));
      node = tree.end(node) - 1;
    }
    return paths;
  }

  /** Without those in which something is included after all. */
  ignoredFolders(): string[] {
    const { tree, ignored } = this.workspace.outcome;
    return this.topmost((node) => tree.isFolder(node) && !ignored.subarray(node, tree.end(node)).includes(0));
  }

  /** The first few paths that the rules on a line decide. */
  firstPathsOf(file: string, line: number): string[] {
    if (isCovered(this.session.scenario)) return [];
    const { outcome } = this.workspace;
    return this.topmost((node) => {
      const rule = ruleOf(outcome, node);
      return rule?.line === line && rule.file === file;
    }, FEW_PATHS);
  }

  /** The files whose text the script goes without. Undefined where there is no tool to ask. */
  leftOutOfScript(): string[] | undefined {
    const { book } = this.session.workspace;
    return book.dialect.reproduce && placeFiles(book).leftOut;
  }

  private sizesOf(id: string): Sizes {
    if (this.sized?.id !== id) this.sized = { id, sizes: new Sizes() };
    return this.sized.sizes;
  }

  /** Measures what the summaries so far have lacked. Only the page can reach the folder. */
  measure(folderId: string, measure: Measure): Promise<void> {
    return this.sizesOf(folderId).measureWith(measure);
  }

  /** With the id of a folder that the page can measure, it weighs what each tool takes. */
  async summary(folderId?: string): Promise<ToolSummary[]> {
    const sizes = folderId === undefined ? undefined : this.sizesOf(folderId);
    const dialects = await this.toolsInUse();
    return this.summaries.run(summarising(this.session.workspace, dialects, sizes));
  }

  /** What may leave the machine. Every way out passes through here. */
  shared(scenario = this.session.scenario): Promise<Scenario> {
    return sharedScenario(scenario);
  }

  /** Only the rule files of that, since a million paths are slow to send. */
  async sharedFiles(scenario?: Scenario): Promise<Pick<Scenario, 'files' | 'before' | 'exercise'>> {
    const { files, before, exercise } = await this.shared(scenario);
    return { files, before, exercise };
  }

  /** The part of a permalink from `#` on. */
  async link(scenario?: Scenario): Promise<string> {
    return encodeLink(await this.shared(scenario));
  }

  composeExercise(setup: ExerciseSetup): Composed {
    return compose(this.workspace, setup);
  }

  changesBeyondTree(): Promise<Changes | undefined> {
    return (this.beyondTree ??= new BeyondTree(this.session)).changes();
  }

  /** The one case that a report, its link and the script are written from. The work stays as it is. */
  private async reproduction(finding?: Finding): Promise<{ whole: Workspace; shared: Workspace }> {
    const { scenario, tree } = this.workspace;
    const tested = this.typedPath(scenario.view?.search ?? '');
    const path = finding?.path ?? scenario.selected ?? ('path' in tested ? tested.path : undefined);
    const whole =
      path && tree.find(path) === NOT_FOUND
        ? this.workspace.trying({ ...scenario, paths: withTestedPath(scenario.paths, path) })
        : this.workspace;
    const small = finding?.minimises
      ? whole.trying(await this.runner.run(minimising(whole, this.session.analysis.dialects, finding.path)))
      : whole;
    const said = finding && {
      expect: withEntry(small.scenario.expect, finding.path, finding.expected),
      notes: withEntry(small.scenario.notes, finding.path, finding.note || undefined),
    };
    return { whole, shared: small.with(await this.shared({ ...small.scenario, ...said, selected: path })) };
  }

  /** `address` is the page's, without a hash. */
  async report(address: string, finding?: Finding): Promise<string> {
    const { whole, shared } = await this.reproduction(finding);
    const { scenario, outcome } = shared;
    // The words come from what is shared. But a problem that only minimising has caused is not the user's.
    const real = await this.runner.run(problemsBearingOn(whole, scenario.selected));
    const problems = (await this.runner.run(problemsBearingOn(shared, scenario.selected))).filter((problem) =>
      real.some(({ code, file }) => code === problem.code && file === problem.file),
    );
    const earlier = shared.earlier();
    const beyond = earlier && (await this.runner.run(findingBeyondTree(earlier.book, shared)));
    const review = beyond && { earlier: earlier.outcome, beyond };
    return bugReport(scenario, outcome, address + encodeLink(scenario), problems, review);
  }

  async script(finding?: Finding): Promise<string | undefined> {
    const { scenario, outcome } = (await this.reproduction(finding)).shared;
    return reproScript(scenario, outcome);
  }

  minimise(path: string): Promise<Scenario> {
    const { workspace, analysis } = this.session;
    return this.runner.run(minimising(workspace, analysis.dialects, path));
  }

  /** From the rules on screen or, given a `source`, from that tool's own files. If it has none, it reads the text on screen. */
  async translate(target: string, source?: string, keepsIdle = true): Promise<Written> {
    const [to, from] = await Promise.all([loadDialect(target), source && loadDialect(source)]);
    const { workspace } = this;
    return this.runner.run(
      writingOne(from ? workspace.seenBy(workspace.dialect).under(from) : workspace, to, keepsIdle),
    );
  }

  async example(dialect: string): Promise<Scenario> {
    return { version: 1, dialect, ...(await loadDialect(dialect)).guide.example };
  }

  cheatSheet(): CheatSheetRow[] {
    return cheatSheetOf(this.session.workspace.dialect);
  }
}
