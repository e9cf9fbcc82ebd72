// Finds a folder's Docker builds: those that a compose file names, and one for each other Dockerfile. Only paths are
// kept from these files, because their text may hold passwords.

import {
  info,
  isDockerfile,
  isOwnBuildFile,
  isSameBuild,
  outermost,
  shownBuilds,
} from '../../dialects/docker/info';
import type { KnownWarning } from '../../engine/model/problem';
import { folderOf, foldersAbove, nameOf } from '../../engine/scenario/paths';
import type { CopySource, DockerBuild, Layout, Options } from '../../engine/scenario/types';
import { formatNumber, plural, quote } from '../../engine/text/words';
import { Tree } from '../../engine/tree/tree';
import { contextOf, isGuessed } from './buildContext';
import type { ComposedBuild } from './compose';
import { decode } from './decode';
import { copySources, startsAsDockerfile, type BuildSettings } from './dockerfile';

const MOST_BUILDS = 200;
const COMPOSE_NAME = /(^|\/)(docker-)?compose([.-][^/]*)?\.ya?ml$/;
const PODMAN_FILE = '.containerignore';
const USUAL_BUILD: DockerBuild = { context: '', dockerfile: 'Dockerfile' };

type Build = DockerBuild & BuildSettings;
type ReadText = (path: string) => Promise<string | undefined>;
type Warn = (message: string, isHint?: boolean) => void;

/**
 * The builds of the compose files.
 * A build counts only if its paths are in the folder, so no other text gets into a link.
 */
async function composed(paths: ReadonlySet<string>, read: ReadText, warn: Warn): Promise<Build[]> {
  const files = [...paths].filter((path) => COMPOSE_NAME.test(path) && isOwnBuildFile(path));
  if (files.length === 0) return [];
  const { composeBuilds } = await import('./compose');
  const { builds, unreadable } = await composeBuilds(files, read);
  for (const file of unreadable)
    warn(
      `Builds in ${quote(file)} may not be checked. It is not valid YAML, or a file that it includes or extends could not be read.`,
    );
  const folders = new Set([
    '',
    ...[...new Set([...paths].map(folderOf))].flatMap((folder) => [folder, ...foldersAbove(folder)]),
  ]);
  const isKnown = ({ context, dockerfile }: ComposedBuild): boolean =>
    folders.has(context) && paths.has(dockerfile);
  const known = builds.filter(isKnown);
  const unknown = builds.filter(
    (build) => !isKnown(build) && (build.context.includes('$') || folders.has(build.context)),
  );
  for (const file of new Set(unknown.map((build) => build.file)))
    // With other builds, files outside their contexts count as not sent, which this one could make wrong.
    warn(
      `A build in ${quote(file)} is not checked. It has an unknown variable, or its Dockerfile is missing.`,
      known.length === 0,
    );
  return known;
}

/** A build for each Dockerfile that no compose file names. */
async function builtByHand(
  paths: ReadonlySet<string>,
  services: readonly Build[],
  read: ReadText,
  warn: Warn,
): Promise<Build[]> {
  const named = new Set(services.map(({ dockerfile }) => dockerfile));
  const spare = [...paths].filter((path) => isDockerfile(path) && !named.has(path));
  const taken = new Set([...services.map(({ context }) => context), ...spare.map(folderOf)]);
  const builds: Build[] = [];
  let tree: Tree | undefined;
  // The plainest name in a folder comes first, and is the one that the tree shows.
  for (const dockerfile of spare.sort((a, b) => nameOf(a).length - nameOf(b).length)) {
    const text = (await read(dockerfile)) ?? '';
    if (dockerfile === USUAL_BUILD.dockerfile) builds.push(USUAL_BUILD);
    else if (text === '' || startsAsDockerfile(text)) {
      const sources = copySources(text);
      const context = contextOf(dockerfile, sources, (tree ??= new Tree([...paths])), taken);
      builds.push({ dockerfile, context });
      if (isGuessed(context, sources, tree))
        warn(
          `Nothing shows which folder ${quote(dockerfile)} is built from, so the results are for ${quote(context)}. If you build from another folder, name that folder in the option “contexts”.`,
          true,
        );
    }
  }
  return builds;
}

/** Whether Podman makes this build. It reads another rule file, so Docker's results would be wrong. */
function isForPodman({ context, dockerfile }: DockerBuild, paths: ReadonlySet<string>): boolean {
  return /containerfile/i.test(nameOf(dockerfile)) && paths.has(context + PODMAN_FILE);
}

/** Services that differ only in `args` or `target` are one build, which takes what any of them takes. */
function sourcesOfAll(text: string, variants: readonly BuildSettings[]): CopySource[] {
  const sources = variants.flatMap((settings) => copySources(text, settings));
  return [...new Map(sources.map((source) => [JSON.stringify(source), source])).values()];
}

/** The paths that a folder's Dockerfiles and compose files name. Their text stays out of the scenario. */
export async function readBuilds(
  paths: ReadonlySet<string>,
  options: Options,
  readBytes: (path: string) => Promise<Uint8Array | undefined>,
  warnings: KnownWarning[],
): Promise<Pick<Layout, 'dockerfiles' | 'builds'>> {
  const warn: Warn = (message, isHint) =>
    warnings.push({ code: 'not-modelled', message, dialects: [info.id], isHint });
  const texts = new Map<string, string | undefined>();
  const read: ReadText = async (path) => {
    if (paths.has(path) && !texts.has(path)) {
      const bytes = await readBytes(path).catch(() => undefined);
      texts.set(path, bytes && decode(bytes).text);
    }
    return texts.get(path);
  };
  const services = await composed(paths, read, warn);
  const found = await builtByHand(paths, services, read, warn);
  const byHand = found.filter((build) => !isForPodman(build, paths));
  for (const context of new Set(
    found.filter((build) => isForPodman(build, paths)).map((build) => build.context),
  ))
    warnings.push({
      code: 'not-modelled',
      message: `The build that uses ${quote(context + PODMAN_FILE)} is not checked. Only Podman and Buildah read that file.`,
      isHint: true,
    });
  const all = [...new Set([...byHand.filter((build) => build === USUAL_BUILD), ...services, ...byHand])];
  const distinct = new Map(
    all.map(({ context, dockerfile }) => [`${context}\0${dockerfile}`, { context, dockerfile }]),
  );
  const builds = [...distinct.values()];
  const leftOut = builds.splice(MOST_BUILDS);
  if (leftOut[0])
    warn(
      `The limit is ${formatNumber(MOST_BUILDS)} Docker builds, so ${plural(leftOut.length, 'build')} could not be checked, starting with ${quote(leftOut[0].dockerfile)}. Check their folders one by one.`,
    );

  const chosen = shownBuilds({ options }).filter(
    ({ dockerfile }) => !builds.some((build) => build.dockerfile === dockerfile),
  );
  const dockerfiles: NonNullable<Layout['dockerfiles']>[number][] = [];
  for (const build of [...builds, ...chosen]) {
    const { context, dockerfile: file } = build;
    if (!paths.has(file) || all.some((other) => 'file' in other && other.file === file)) continue;
    const text = await read(file);
    const variants = all.filter((other) => isSameBuild(other, build));
    const isShared = builds.some((other) => other.dockerfile === file && other.context !== context);
    if (text === undefined) warn(`${quote(file)} could not be read, so what it copies is not checked.`);
    else
      dockerfiles.push({
        file,
        ...(isShared && { context }),
        sources: sourcesOfAll(text, variants.length > 0 ? variants : [{}]),
      });
  }
  const isUsual = all.every((build) => build === USUAL_BUILD && dockerfiles.length > 0);
  return { ...(dockerfiles.length > 0 && { dockerfiles }), ...(!isUsual && { builds }) };
}

/** Where the top folder is no build's context, the tree shows those that are, unless the user has chosen. */
export function withContexts(
  options: Options | undefined,
  builds: readonly DockerBuild[] = [],
): Options | undefined {
  const contexts = outermost(builds.map(({ context }) => context));
  const isChosen = options?.contexts !== undefined || options?.dockerfile !== undefined;
  return isChosen || !contexts[0] ? options : { ...options, contexts };
}
