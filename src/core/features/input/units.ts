// What a project really ships. A tool does not just run once at the top: it runs for each package, chart, config
// or build. Summary, `--all-tools` and the checks on a fix all ask here.

import { isSameBuild, optionsFor, shownBuilds } from '../../dialects/docker/info';
import { dialect as git } from '../../dialects/git';
import { isIgnored } from '../../engine/evaluate/verdict';
import type { Dialect } from '../../engine/model/dialect';
import { markedFolders, unitFolder } from '../../engine/model/info';
import { finish, type Task } from '../../engine/runtime/task';
import { folderOf, isInFixture, isInTree } from '../../engine/scenario/paths';
import type { DockerBuild, Files, Options } from '../../engine/scenario/types';
import type { Workspace } from '../../workspace/workspace';
import { isInstalled } from '../names/secretNames';
import { partsOf } from './partsOf';

/** What Summary has a line for, and `--all-tools` a report. */
export interface Unit {
  /** It may have only its own part of the tree. Its paths still start at the project's root. */
  readonly workspace: Workspace;
  /** Tells it from the tool's other units. A tool that runs only at the top has none. */
  label?: string;
  /** With these, the whole project is seen as this unit. */
  options?: Options;
  /** Where a package, a chart or a config lies. Empty for the top. */
  folder?: string;
  build?: DockerBuild;
}

function buildsOf(workspace: Workspace, composed: readonly DockerBuild[]): Unit[] {
  const { scenario } = workspace;
  const chosen = shownBuilds(scenario).filter(
    (build) => !composed.some((other) => isSameBuild(other, build)),
  );
  return [...composed, ...chosen].map((build, _, all) => {
    const { context, dockerfile } = build;
    const isAlone = all.filter((other) => other.context === context).length === 1;
    const within = dockerfile.slice(dockerfile.startsWith(context) ? context.length : 0);
    const options = optionsFor(build, scenario.options);
    const label = (context || './') + (isAlone ? '' : ` with ${within}`);
    return { workspace: workspace.with({ options }), label, options, build };
  });
}

/** What is installed, or made by a build and so ignored by git, is not the project's to ship. */
function ownAmong(workspace: Workspace, folders: readonly string[]): string[] {
  if (folders.every((folder) => folder === '')) return [...folders];
  const inGit = workspace.seenBy(git).outcomeOn(folders.filter((folder) => folder !== ''));
  return folders.filter((at) => at === '' || !(isInstalled(at) || isIgnored(inGit, inGit.tree.find(at))));
}

function foldersOf(workspace: Workspace): string[] {
  const { scenario, dialect } = workspace;
  const marked = markedFolders(dialect.info, [...scenario.paths, ...Object.keys(scenario.files)]);
  const chosen = dialect.unitsAmong?.(marked, scenario.files);
  return ownAmong(workspace, chosen ?? (marked.length > 0 ? marked.filter((at) => !isInFixture(at)) : ['']));
}

function* findingUnits(workspace: Workspace): Task<Unit[]> {
  const { scenario } = workspace;
  const { info } = workspace.dialect;
  if (info.isDocker && scenario.layout?.builds) return buildsOf(workspace, scenario.layout.builds);
  if (!info.unit) return [{ workspace }];
  yield 0;
  const { key } = info.unit;
  const isAtTop = unitFolder(info, scenario.options ?? {}) === '';
  let cut: ReturnType<typeof partsOf> | undefined;
  return foldersOf(workspace).map((folder, _, all) => {
    const options = { ...scenario.options, [key]: folder };
    const label = folder || (all.length > 1 ? './' : undefined);
    if (folder === '')
      return { workspace: isAtTop ? workspace : workspace.with({ options }), label, options, folder };
    let part: Workspace | undefined;
    return {
      get workspace() {
        return (part ??= (cut ??= partsOf(workspace))(folder, options));
      },
      label,
      options,
      folder,
    };
  });
}

/** Each tool reads its own files here, even if the project is in a preview. */
export function unitsOf(project: Workspace, dialects: readonly Dialect[]): Unit[] {
  return dialects.flatMap((dialect) => finish(project.seenBy(dialect).answer(findingUnits)));
}

/** A project that shows no sign of any is reported on as git sees it. */
export function unitsToReport(project: Workspace, dialects: readonly Dialect[]): Unit[] {
  const units = unitsOf(project, dialects);
  return units.length > 0 ? units : unitsOf(project, [git]);
}

/** The units that an edit may change, each before and after it. `project` itself is not among them. */
export function editedUnits(
  project: Workspace,
  dialects: readonly Dialect[],
  edit: Files,
): [before: Workspace, after: Workspace][] {
  const bearsOn = (folder: string, file: string): boolean =>
    !isInTree(file) || file.startsWith(folder) || folder.startsWith(folderOf(file));
  return unitsOf(project, dialects)
    .filter(({ folder = '' }) => Object.keys(edit).some((file) => bearsOn(folder, file)))
    .flatMap(({ workspace }): [Workspace, Workspace][] => {
      if (workspace === project) return [];
      const edited = workspace.withFiles(edit);
      const isRead = (file: string): boolean =>
        workspace.book.read.has(file) ||
        (!Object.hasOwn(project.scenario.files, file) && edited.book.read.has(file));
      return Object.keys(edit).some(isRead) ? [[workspace, edited]] : [];
    });
}
