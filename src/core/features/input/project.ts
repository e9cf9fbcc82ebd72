// Turns a listed folder into a scenario. It reads the rule files that it knows by name, and then asks each tool which
// other files it wants, because one rule file can name another.

import { ruleFilesOf } from '../../dialects/docker/info';
import type { KnownWarning } from '../../engine/model/problem';
import { CATALOG, DEFAULT_DIALECT } from '../../dialects/catalog';
import { importDialect } from '../../dialects/load';
import { assertPathCount, filesProblem } from '../../workspace/format/checks';
import { fitsSlot, type FileSlot } from '../../engine/model/info';
import { ScenarioError } from '../../engine/scenario/errors';
import { depthOf, levelsAbove } from '../../engine/scenario/layout';
import { LIMITS } from '../../engine/scenario/limits';
import { isInDependency, nameOf, pathProblem } from '../../engine/scenario/paths';
import type { Layout, Options, Scenario } from '../../engine/scenario/types';
import { plural, quote } from '../../engine/text/words';
import { Tree } from '../../engine/tree/tree';
import { Workspace } from '../../workspace/workspace';
import { withLayout, withLayoutPaths } from '../arrange/layoutEdits';
import { readBuilds, withContexts } from './dockerBuilds';
import { RuleFiles, type FileSource } from './ruleFiles';
import { toolsInUse } from './toolsInUse';
import { readUnitFiles } from './unitFiles';

/** A folder, from a disk or a browser. Only rule files and Docker's build files are ever read. */
export interface Folder extends FileSource {
  title: string;
  paths: readonly string[];
  /** Rule files that are no part of the tree, such as `.git/info/exclude` and `../.gitignore`. */
  outside?: readonly string[];
  /** Paths that count even in an ignored folder, such as tracked files. They need not be listed yet. */
  needed?: readonly string[];
  /** The one to open it under, where the user has said so. */
  dialect?: string;
  options?: Options;
  /** As far as it is known. `.git` and `.hg` belong in its `unopened`, and not in `paths`. */
  layout?: Omit<Layout, 'isOpened'>;
}

export interface OpenedProject {
  scenario: Scenario;
  /** The dialects that the project shows signs of using. */
  found: string[];
  /** What had to be left out. The scenario's layout has these too. */
  warnings: string[];
}

/** Installed packages' rule files stop here, which leaves the user room to write more. */
const MOST_LINES_WITH_INSTALLED = LIMITS.rules * 0.8;
const DOCKER_SUFFIX = '.dockerignore';

function ruleFilesAmong(paths: ReadonlySet<string>, slots: readonly FileSlot[]): string[] {
  const names = new Set(slots.map(({ name }) => nameOf(name)));
  const suffixes = slots.flatMap(({ suffix }) => suffix ?? []);
  return [...paths].filter((path) => {
    // Any file can be the Dockerfile.
    if (path.endsWith(DOCKER_SUFFIX) && paths.has(path.slice(0, -DOCKER_SUFFIX.length))) return true;
    if (!names.has(nameOf(path)) && !suffixes.some((suffix) => path.endsWith(suffix))) return false;
    return slots.some((slot) => fitsSlot(slot, path));
  });
}

/** git, or else a tool with rules here, or else one that only left a sign. */
function firstChoice(found: readonly string[], { files, options }: Scenario): string {
  if (found.includes(DEFAULT_DIALECT)) return DEFAULT_DIALECT;
  return toolsInUse({ files, options, paths: [] })[0] ?? found[0] ?? DEFAULT_DIALECT;
}

export async function readProject(folder: Folder): Promise<OpenedProject> {
  assertPathCount(folder.paths.length);
  const warnings: KnownWarning[] = [];
  const paths = folder.paths.filter((path) => {
    const problem = pathProblem(path);
    if (problem)
      warnings.push({ code: 'unread-path', message: `${quote(path)} ${problem}, so it was skipped.` });
    return !problem;
  });
  const listed = new Set(paths);
  const docker = await readBuilds(listed, folder.options ?? {}, folder.read, warnings);
  const settled = withContexts(folder.options, docker.builds);
  const options = settled ?? {};
  const ruleFiles = new RuleFiles(folder, options, warnings);
  function snapshot(dialect: string): Scenario {
    const { title, layout } = folder;
    const whole = withLayout(
      { version: 1, dialect, options: settled, ...ruleFiles.contents(), paths, layout, title },
      { isOpened: true, warnings: [...(layout?.warnings ?? []), ...warnings] },
    );
    const usable = withLayoutPaths(whole, (path) => (pathProblem(path) ? undefined : path));
    return { ...usable, layout: { ...usable.layout, ...docker } };
  }

  // The usual names count too, since an option can be changed once the folder is out of reach.
  const slots = CATALOG.flatMap((info) => [...info.slots({}), ...info.slots(options)]);
  const ofBuilds = (docker.builds ?? []).flatMap(ruleFilesOf).filter((file) => listed.has(file));
  const candidates = [...ruleFilesAmong(listed, slots), ...ofBuilds];
  for (const path of [...candidates.filter((path) => !isInDependency(path)), ...(folder.outside ?? [])])
    await ruleFiles.load(path);
  const packages = await readUnitFiles(folder, listed, ruleFiles, warnings);
  const found = toolsInUse(snapshot(DEFAULT_DIALECT));

  // Rule files can name further ones, which can name more. None of them can reach beyond the project's location.
  const depth = depthOf(folder.layout?.location ?? '');
  const isInReach = (path: string): boolean =>
    listed.has(path) ||
    (path.startsWith('../') &&
      levelsAbove(path) <= depth &&
      path === '../'.repeat(levelsAbove(path)) + nameOf(path));
  let first: Workspace | undefined;
  // Only a package that bundles others needs more files than it has by now.
  const { files } = ruleFiles.contents();
  const bundling = packages.filter((at) => /"bundled?Dependencies"/.test(files[`${at}package.json`] ?? ''));
  const views = [
    ...Array.from(new Set([...found, folder.dialect ?? DEFAULT_DIALECT]), (id) => ({ id, options: settled })),
    ...bundling.map((at) => ({ id: 'npm', options: { ...settled, package: at } })),
  ];
  for (const { id, options } of views) {
    for (let more = true; more;) {
      const dialect = await importDialect(id);
      first ??= new Workspace(snapshot(id), dialect, { tree: () => new Tree(paths) });
      const { missing, sought } = first.with({ ...ruleFiles.contents(), options }, dialect).book;
      // A command can name the file that is read in each folder.
      const unlisted = [...sought].filter((name) => !slots.some((slot) => slot.nested && slot.name === name));
      const everywhere = unlisted.length > 0 ? paths.filter((path) => unlisted.includes(nameOf(path))) : [];
      const wanted = [...missing, ...everywhere].filter(
        (path) => isInReach(path) && !ruleFiles.hasTried(path),
      );
      for (const path of wanted) await ruleFiles.load(path);
      more = wanted.length > 0;
    }
  }

  const leftOut: string[] = [];
  for (const path of candidates.filter((candidate) => !ruleFiles.hasTried(candidate))) {
    if (ruleFiles.lines < MOST_LINES_WITH_INSTALLED) await ruleFiles.load(path);
    else leftOut.push(path);
  }
  if (leftOut[0] !== undefined)
    warnings.push({
      code: 'not-modelled',
      message: `To stay within the limit on rules, ${plural(leftOut.length, 'rule file')} of installed packages could not be read, starting with ${quote(leftOut[0])}. That matters only to a tool that goes into their folders.`,
      dialects: ruleFiles.readersOf(leftOut),
    });

  const scenario = snapshot(folder.dialect ?? firstChoice(found, snapshot(DEFAULT_DIALECT)));
  const tooMuch = filesProblem(scenario.files);
  if (tooMuch) throw new ScenarioError(tooMuch);
  return { scenario, found, warnings: warnings.map(({ message }) => message) };
}
