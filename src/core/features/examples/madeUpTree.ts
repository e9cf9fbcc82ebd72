// A tree for rules that came without one. It has to show what the rules do, and also what they fail to do.

import { sourcesFor } from '../../dialects/docker/sources';
import { PLAIN_SLIPS } from '../../dialects/syntax/slips';
import { matchPath } from '../../engine/evaluate/judge';
import type { Rulebook } from '../../engine/model/dialect';
import { BUILT_IN, isMeantForFolders, type Rule } from '../../engine/model/rule';
import type { Task } from '../../engine/runtime/task';
import { folderOf, isFolderPath, nameOf, pathProblem } from '../../engine/scenario/paths';
import type { Workspace } from '../../workspace/workspace';
import { fittingPaths, trialsOf } from './examples';
import { FILE_NAMES, looksLikeFile } from './names';

const MOST_MATCHES = 4;
/** With more rules than this, a miss for each would bury the matches. */
const MOST_RULES_WITH_MISSES = 20;
const MOST_CROSSED = 2;
/** Files that any project has. They show what becomes of those that no rule names. */
const BYSTANDERS = ['README.md', 'src/app.js'];

/** `node_modules` is a folder to whoever wrote it, even where the tool takes the rule for a file's. */
function asMeant(path: string, rule: Rule): string {
  const name = nameOf(path);
  const isFolder =
    isMeantForFolders(rule) &&
    rule.text.endsWith(name.slice(1)) &&
    !looksLikeFile(name) &&
    /[a-z]/.test(name);
  return isFolder && !isFolderPath(path) ? `${path}/${FILE_NAMES[0]}` : path;
}

/** For each rule its matches, the best first, and then paths that are worth having too. */
function* samplesOf(workspace: Workspace): Task<{ matching: string[][]; others: string[] }> {
  const book = asIntended(workspace);
  const written = new Set(workspace.book.rules.map(({ text }) => text));
  const rules = [...book.rules.entries()].filter(([, { file }]) => file !== BUILT_IN);
  const [matching, others]: [string[][], string[]] = [[], []];
  const [keptNames, ignoredFolders]: [string[], string[]] = [[], []];
  const floatingFolders: string[] = [];
  for (const [done, [number, rule]] of rules.entries()) {
    yield done / rules.length;
    const trials = trialsOf(book, [number]);
    const paths = trials
      .flatMap(({ path, isMatch, curiosity }) =>
        isMatch && curiosity !== 'always' ? asMeant(path, rule) : [],
      )
      .slice(0, MOST_MATCHES);
    const decided = paths.filter((path) => matchPath(book, path).winner === number);
    matching.push([...new Set([...decided, ...paths])]);
    if (rules.length > MOST_RULES_WITH_MISSES) continue;
    // An exception that works at the top may well fail inside a folder.
    if (rule.keeps) others.push(...paths.filter((path) => folderOf(path) !== '').slice(0, 1));
    const miss = trials.find(({ isMatch, curiosity, isFiller }) => !isMatch && !curiosity && !isFiller);
    // A repaired rule misses enough already.
    if (miss && written.has(rule.text)) others.push(asMeant(miss.path, rule));
    const [first = ''] = paths;
    if (rule.keeps && first !== '' && folderOf(first) === '' && !rule.anchored) keptNames.push(first);
    if (!rule.keeps && folderOf(first) !== '') ignoredFolders.push(folderOf(first));
    if (!rule.keeps && first.includes('/') && matchPath(book, `src/${first}`).winner === number)
      floatingFolders.push(first);
  }
  // In a list of filters, an include is meant for every such file, so it matters what becomes of one in an excluded folder.
  for (const folder of book.dialect.firstMatchWins ? ignoredFolders.slice(0, MOST_CROSSED) : [])
    others.push(...keptNames.slice(0, MOST_CROSSED).map((name) => folder + name));
  // A copy further down shows that a name counts at any depth, or under another tool that it does not.
  others.push(...floatingFolders.slice(0, 1).map((path) => `src/${path}`));
  return { matching, others };
}

const MOST_REPAIRS = 50;

/** The rules without their plain slips, so that `*.log # logs` gets the `debug.log` that it was meant for. */
function asIntended(workspace: Workspace): Rulebook {
  let repaired = workspace;
  for (let round = 0; round < MOST_REPAIRS; round++) {
    const { problems, files } = repaired.book;
    const slip = problems.find(
      ({ code, fix, severity }) => fix && severity !== 'hint' && Object.hasOwn(PLAIN_SLIPS, code),
    );
    if (!slip?.fix) break;
    repaired = repaired.withFiles(slip.fix.apply(files));
  }
  return repaired.book;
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
  const bystanders = scenario.paths.length === 0 ? [...buildPaths(workspace), ...BYSTANDERS] : [];
  return fittingPaths(tree, [
    ...firsts,
    ...seconds,
    ...samples.flatMap(({ others }) => others),
    ...bystanders,
  ]);
}
