// A tree for rules that came without one. It has to show what the rules do, and also what they fail to do.

import { sourcesFor } from '../../dialects/docker/sources';
import { PLAIN_SLIPS } from '../../dialects/shared/mistakes/slips';
import type { Rulebook } from '../../engine/model/dialect';
import { BUILT_IN, isMeantForFolders, type Rule } from '../../engine/model/rule';
import type { Task } from '../../engine/runtime/task';
import { folderOf, isFolderPath, nameOf, pathProblem, withoutSlash } from '../../engine/scenario/paths';
import { Tree } from '../../engine/tree/tree';
import type { Workspace } from '../../workspace/workspace';
import { isFolderName, isInstalledKind, knownThingsOn, rowsNamed, sampleIn } from '../names/knownNames';
import { looksSecret } from '../names/secretNames';
import { fittingPaths, judgedPaths } from './examples';
import { FILE_NAMES, looksLikeFile } from './names';

const MOST_MATCHES = 4;
/** With more rules than this, a miss for each would bury the matches. */
const MOST_RULES_WITH_MISSES = 20;
const MOST_CROSSED = 2;
const USUAL_SOURCE = 'src/app.js';
/** A file with this many rules that end in a slash marks its folders. */
const FEWEST_MARKED = 3;

/** `node_modules` is a folder to whoever wrote it, even where the tool takes the rule for a file's. */
function asMeant(path: string, rule: Rule, marksFolders: boolean): string {
  const name = nameOf(path);
  // Tools make as many files as folders whose names start with a dot.
  const isDotFile = marksFolders && name.startsWith('.') && isFolderName(name) === undefined;
  const isFolder =
    isMeantForFolders(rule) &&
    withoutSlash(rule.text).endsWith(name.slice(1)) &&
    !looksLikeFile(name) &&
    !isDotFile &&
    /[a-z]/.test(name);
  return isFolder && !isFolderPath(path) ? `${path}/${FILE_NAMES[0]}` : path;
}

/** A source file of the kind of project that has these paths. */
function sourceFor(paths: readonly string[]): string {
  const rows = paths.flatMap((path) => path.split('/')).flatMap(rowsNamed);
  return rows.find(({ source }) => source)?.source ?? USUAL_SOURCE;
}

/** Puts a file that belongs in its folder in place of `index.js`, if the same rule decides both. */
function withFittingFile(workspace: Workspace, path: string, source: string): string {
  const folder = folderOf(path);
  if (
    path !== folder + FILE_NAMES[0] ||
    workspace.book.rules.some(({ text }) => text.endsWith(FILE_NAMES[0]))
  )
    return path;
  const name = nameOf(folder);
  const plain = name.startsWith('.') ? 'data.json' : source === USUAL_SOURCE ? FILE_NAMES[0] : 'data.bin';
  const fitting = folder + (sampleIn(name) ?? plain);
  const isAlike = fitting !== path && workspace.byRules(fitting).winner === workspace.byRules(path).winner;
  return isAlike && !looksSecret(fitting) ? fitting : path;
}

/** Whether the path is in a folder such as `node_modules`. The playground would then warn about its own made-up path. */
function isInstalledMiss({ dialect }: Rulebook, path: string): boolean {
  return (
    dialect.info.group === 'Version control' &&
    knownThingsOn(path, new Tree([path])).some(({ known }) => isInstalledKind(known))
  );
}

/** For each rule its matches, the best first, and then paths that are worth having too. */
function* samplesOf(workspace: Workspace): Task<{ matching: string[][]; others: string[]; source: string }> {
  const intended = asIntended(workspace);
  const { book } = intended;
  const written = new Set(workspace.book.rules.map(({ text }) => text));
  const rules = [...book.rules.entries()].filter(([, { file }]) => file !== BUILT_IN);
  const [matching, others]: [string[][], string[]] = [[], []];
  const [keptNames, ignoredFolders]: [string[], string[]] = [[], []];
  const floatingFolders: string[] = [];
  const marksFolders = rules.filter(([, { text }]) => isFolderPath(text)).length >= FEWEST_MARKED;
  for (const [done, [number, rule]] of rules.entries()) {
    yield done / rules.length;
    const judged = judgedPaths(book, [number]);
    const paths = judged
      .flatMap(({ path, isMatch, curiosity }) =>
        isMatch && curiosity !== 'always' ? asMeant(path, rule, marksFolders) : [],
      )
      .slice(0, MOST_MATCHES);
    const decided = paths.filter((path) => intended.byRules(path).winner === number);
    matching.push([...new Set([...decided, ...paths])]);
    if (rules.length > MOST_RULES_WITH_MISSES) continue;
    // An exception that works at the top may well fail inside a folder.
    if (rule.keeps) others.push(...paths.filter((path) => folderOf(path) !== '').slice(0, 1));
    const miss = judged.find(({ isMatch, curiosity, isFiller }) => !isMatch && !curiosity && !isFiller);
    // A rule with a slip gets no miss, because it already misses the paths that it was meant for.
    const missed = miss && written.has(rule.text) ? asMeant(miss.path, rule, marksFolders) : undefined;
    if (missed !== undefined && !isInstalledMiss(book, missed)) others.push(missed);
    const [first = ''] = paths;
    if (rule.keeps && first !== '' && folderOf(first) === '' && !rule.anchored) keptNames.push(first);
    if (!rule.keeps && folderOf(first) !== '') ignoredFolders.push(folderOf(first));
    if (!rule.keeps && first.includes('/') && intended.byRules(`src/${first}`).winner === number)
      floatingFolders.push(first);
  }
  // In a list of filters, an include is meant for every such file, so it matters what becomes of one in an excluded folder.
  for (const folder of book.dialect.firstMatchWins ? ignoredFolders.slice(0, MOST_CROSSED) : [])
    others.push(...keptNames.slice(0, MOST_CROSSED).map((name) => folder + name));
  // A copy further down shows that a name counts at any depth, or under another tool that it does not.
  others.push(...floatingFolders.slice(0, 1).map((path) => `src/${path}`));
  const source = sourceFor(matching.flatMap((paths) => paths.slice(0, 1)));
  const fitted = (paths: string[]): string[] => paths.map((path) => withFittingFile(intended, path, source));
  return { matching: matching.map(fitted), others: fitted(others), source };
}

const MOST_REPAIRS = 50;

/** The rules without their plain slips, so that `*.log # logs` gets the `debug.log` that it was meant for. */
function asIntended(workspace: Workspace): Workspace {
  let repaired = workspace;
  for (let round = 0; round < MOST_REPAIRS; round++) {
    const { problems, files } = repaired.book;
    const slip = problems.find(
      ({ code, fix, severity }) => fix && severity !== 'hint' && Object.hasOwn(PLAIN_SLIPS, code),
    );
    if (!slip?.fix) break;
    repaired = repaired.withFiles(slip.fix.apply(files));
  }
  return repaired;
}

/** What a pasted Dockerfile or compose file says that the project has. */
function buildPaths({ dialect, scenario }: Workspace): string[] {
  const { builds = [], dockerfiles = [] } = scenario.layout ?? {};
  const copied = sourcesFor(dialect, scenario).flatMap(({ path = '' }) => {
    const name = path.replace(/(?<=^|\/)\*(?=\.)/g, 'app').replace(/[*?[\]]/g, '');
    if (pathProblem(name)) return [];
    return looksLikeFile(nameOf(name)) ? name : `${name}/${FILE_NAMES[0]}`;
  });
  return [...builds.map(({ dockerfile }) => dockerfile), ...dockerfiles.map(({ file }) => file), ...copied];
}

/** New paths that put every line of the rule files to work, the earlier ones too, as far as any path can. */
export function* pathsForEveryRule(workspace: Workspace): Task<string[]> {
  const { tree, scenario } = workspace;
  const earlier = workspace.earlier();
  const samples = [yield* samplesOf(workspace), ...(earlier ? [yield* samplesOf(earlier)] : [])];
  const matching = samples.flatMap((each) => each.matching);
  const wanted = matching.flatMap((paths) => paths.slice(0, 1));
  // A rule whose first path is taken as the other kind, a file for a folder, gets its next one.
  const firsts = new Set(fittingPaths(tree, wanted));
  const seconds = matching.flatMap(([first = '', ...rest]) =>
    firsts.has(first) || tree.path(tree.find(first)) === first ? [] : rest,
  );
  // Any project has these. They show what becomes of the files that no rule names.
  const usual = ['README.md', samples[0]?.source ?? USUAL_SOURCE];
  const bystanders = scenario.paths.length === 0 ? [...buildPaths(workspace), ...usual] : [];
  return fittingPaths(tree, [
    ...firsts,
    ...seconds,
    ...samples.flatMap(({ others }) => others),
    ...bystanders,
  ]);
}
