import { findingLeaks, leakProblems } from '../core/features/diagnose/leaks';
import { isOutside } from '../core/engine/evaluate/outside';
import { tally } from '../core/engine/evaluate/tally';
import { isIgnored, refusalOf } from '../core/engine/evaluate/verdict';
import type { Dialect, Need, Outcome } from '../core/engine/model/dialect';
import { gravestFirst, type Problem } from '../core/engine/model/problem';
import { amongTools } from '../core/features/diagnose/amongTools';
import { problemsInView, problemsOf } from '../core/features/diagnose/allProblems';
import { publisherOf } from '../core/features/diagnose/publisher';
import { unitsToReport, type Unit } from '../core/features/input/units';
import { Sizes } from '../core/features/sizes/sizes';
import { weighing, type Weight } from '../core/features/sizes/weigh';
import { caveatsOf, type Caveats } from '../core/workspace/caveats';
import type { Task } from '../core/engine/runtime/task';
import { isFolderPath } from '../core/engine/scenario/paths';
import { NOT_FOUND } from '../core/engine/tree/tree';
import { Workspace } from '../core/workspace/workspace';
import { problemView } from './editorView';
import type { ProblemView } from './protocol';

export interface Leaks {
  /** The first few. */
  paths: string[];
  count: number;
  /** The first of their problems that an edit can mend. */
  fixable: ProblemView | undefined;
}

/** What one tool really does with the project. */
export interface ToolSummary extends Pick<Unit, 'label' | 'folder' | 'build'> {
  dialect: string;
  /** Yarn, pnpm or Bun, where the package is theirs. */
  publisher: string | undefined;
  included: number;
  ignored: number;
  /** Folders such as `.git/` that it sends as well, whose files are not counted. */
  unopened: string[];
  caveats: Caveats;
  refusal: string | undefined;
  /** Its warnings and errors, apart from leaks, the refusal and what an earlier line has. */
  mistakes: ProblemView[];
  leaks: Leaks | undefined;
  /** Undefined without sizes, or until those that it needs have been measured. */
  weight: Weight | undefined;
  /** Those of the heaviest paths that a build or a package cannot do without. */
  needed: string[];
}

const MOST_NAMED = 4;

/** Whether the tree has `.git` and its kin depends on the tool on screen, so they are counted apart. */
function countsOf(workspace: Workspace): Pick<ToolSummary, 'included' | 'ignored' | 'unopened'> {
  const { book, tree, outcome } = workspace;
  const { ignoredFiles } = tally(outcome);
  const counts = { included: tree.fileCount - ignoredFiles, ignored: ignoredFiles };
  // What lies outside a build context or a package was never the tool's to take.
  for (const node of outcome.overrides.keys())
    if (!tree.isFolder(node) && isOutside(outcome, node)) counts.ignored--;
  const { unopened = [] } = book.layout;
  const apart = book.dialect.info.sendsUnopened ? workspace.outcomeOn(unopened) : undefined;
  const verdictOn = (path: string, within: Outcome): keyof typeof counts =>
    isIgnored(within, within.tree.find(path)) ? 'ignored' : 'included';
  for (const file of unopened.filter((path) => !isFolderPath(path))) {
    if (tree.find(file) !== NOT_FOUND && !isOutside(outcome, tree.find(file)))
      counts[verdictOn(file, outcome)]--;
    if (apart && !isOutside(apart, apart.tree.find(file))) counts[verdictOn(file, apart)]++;
  }
  const sent = unopened.filter(
    (path) => apart && isFolderPath(path) && verdictOn(path, apart) === 'included',
  );
  return { ...counts, unopened: sent.sort((a, b) => a.length - b.length) };
}

function* leaksOf(workspace: Workspace): Task<Leaks | undefined> {
  const paths = yield* workspace.answer(findingLeaks);
  if (paths.length === 0) return undefined;
  const fixable = (yield* leakProblems(workspace)).find(({ fix, wants }) => fix ?? wants);
  return { paths: paths.slice(0, MOST_NAMED), count: paths.length, fixable: fixable && problemView(fixable) };
}

/** `said` has the problems of the lines so far, since several tools may read one file. */
function* mistakesOf({ workspace, build }: Unit, said: Set<string>): Task<ProblemView[]> {
  const leaks = new Set(yield* workspace.answer(findingLeaks));
  const refusal = workspace.book.problems.find(({ refuses }) => refuses);
  const isNews = ({ severity, code, message, paths }: Problem): boolean =>
    severity !== 'hint' &&
    code !== 'leak' &&
    message !== refusal?.message &&
    !(code === 'top-only-rule' && paths?.every((path) => leaks.has(path)));
  const problems = yield* workspace.answer(build ? problemsInView : problemsOf);
  return amongTools(problems, workspace.dialect.info, said)
    .filter(isNews)
    .sort(gravestFirst)
    .map(problemView);
}

/** Whether this path holds all that is included of something needed. */
function isNeeded(outcome: Outcome, path: string): boolean {
  const { book, tree } = outcome;
  const part = tree.find(path);
  const isOnlyInPart = ({ nodes }: Need): boolean => {
    let isInPart = false;
    for (const top of nodes)
      for (let node = top; node < tree.end(top); node++) {
        if (tree.isFolder(node) || isIgnored(outcome, node)) continue;
        if (node < part || node >= tree.end(part)) return false;
        isInPart = true;
      }
    return isInPart;
  };
  return part !== NOT_FOUND && (book.dialect.needs?.(outcome) ?? []).some(isOnlyInPart);
}

export function* summarising(
  project: Workspace,
  dialects: readonly Dialect[],
  sizes?: Sizes,
): Task<ToolSummary[]> {
  const tools: ToolSummary[] = [];
  const said = new Set<string>();
  for (const line of unitsToReport(project, dialects)) {
    const { workspace, label, folder, build } = line;
    const outcome = yield* workspace.judging();
    yield 0;
    const weight = sizes && (yield* weighing(workspace, sizes));
    tools.push({
      dialect: workspace.dialect.info.id,
      label,
      folder,
      build,
      publisher: publisherOf(outcome),
      ...countsOf(workspace),
      caveats: caveatsOf(outcome),
      refusal: refusalOf(outcome.book),
      mistakes: yield* mistakesOf(line, said),
      leaks: yield* leaksOf(workspace),
      weight,
      needed: weight?.heaviest.map(({ path }) => path).filter((path) => isNeeded(outcome, path)) ?? [],
    });
  }
  project.tidy();
  return tools;
}
