import { listOption, textOption, type DialectInfo, type FileSlot } from '../../engine/model/info';
import {
  cleanPath,
  foldersAbove,
  isInDependency,
  isInTemplate,
  staysInside,
} from '../../engine/scenario/paths';
import type { DockerBuild, Options, Scenario } from '../../engine/scenario/types';

export const USUAL_FILE = '.dockerignore';

const DOCKERFILE_NAME = /(^|[/._-])(docker|container)file([._-][^/]*)?$/i;
/** `Dockerfile.md` is about one, and its prose is no list of paths. */
const NO_DOCKERFILE = /\.(dockerignore|containerignore|md|rst|txt|html)$/;
/** The builds in these are other people's, or samples for tests, or only make a place to work in. */
const NOT_SHIPPED = /(^|\/)(vendor|third_party|\.terraform|\.?venv|testdata|fixtures|\.devcontainer)\//;

export function isOwnBuildFile(path: string): boolean {
  return !isInDependency(path) && !isInTemplate(path) && !NOT_SHIPPED.test(path);
}

export function isDockerfile(path: string): boolean {
  return DOCKERFILE_NAME.test(path) && !NO_DOCKERFILE.test(path) && isOwnBuildFile(path);
}

type Settings = Pick<Scenario, 'options' | 'layout'>;

function tidy(path: string): string {
  return cleanPath(path.replaceAll('\\', '/'));
}

/** Each with its slash, and none inside another. The project's root is the empty string. */
export function outermost(contexts: readonly string[]): string[] {
  const all = new Set(contexts);
  return all.has('')
    ? ['']
    : [...all].filter((context) => !foldersAbove(context).some((above) => all.has(above)));
}

export function isInProject(context: string): boolean {
  return staysInside(tidy(context));
}

/** The builds whose verdicts are shown: one for each context in the options, or else the root's. */
export function shownBuilds({ options = {}, layout }: Settings): [DockerBuild, ...DockerBuild[]] {
  const chosen = textOption(options, 'dockerfile');
  const buildIn = (context: string): DockerBuild => ({
    context,
    dockerfile:
      chosen === undefined
        ? (layout?.builds?.find((build) => build.context === context)?.dockerfile ?? `${context}Dockerfile`)
        : tidy(chosen),
  });
  const listed = listOption(options, 'contexts').filter((context) => context !== '' && isInProject(context));
  const [first = '', ...others] = outermost(
    listed.map((context) => `${tidy(context)}/`.replace(/^\.\/$/, '')),
  );
  return [buildIn(first), ...others.map(buildIn)];
}

export function isSameBuild(a: DockerBuild, b: DockerBuild): boolean {
  return a.context === b.context && a.dockerfile === b.dockerfile;
}

/** The options that show just this build. */
export function optionsFor({ context, dockerfile }: DockerBuild, options: Options = {}): Options {
  return { ...options, contexts: [context || '.'], dockerfile };
}

/** The first of these that exists is the only one read. */
export function ruleFilesOf({ context, dockerfile }: DockerBuild): [specific: string, usual: string] {
  return [dockerfile + USUAL_FILE, context + USUAL_FILE];
}

function slotsOf(build: DockerBuild): [FileSlot, FileSlot] {
  const [specific, usual] = ruleFilesOf(build);
  const base = build.context || undefined;
  return [
    { name: usual, base, role: 'rules', purpose: 'For the build context' },
    { name: specific, base, role: 'rules', purpose: 'Replaces .dockerignore' },
  ];
}

export const info: DialectInfo = {
  id: 'docker',
  name: 'Docker',
  group: 'Building and publishing',
  shares: true,
  isWidelyUsed: true,
  ships: 'send',
  options: [
    {
      kind: 'text',
      key: 'dockerfile',
      label: 'Dockerfile',
      help: 'As given to -f. The file of that name plus .dockerignore replaces the usual one.',
      placeholder: 'Dockerfile',
    },
    {
      kind: 'list',
      key: 'contexts',
      label: 'Build contexts',
      help: 'The folders that are sent to Docker, one on each line. Without any, it is the top folder.',
    },
  ],
  slots(options) {
    const [first, ...others] = shownBuilds({ options });
    return [...slotsOf(first), ...others.flatMap(slotsOf)];
  },
  signs: (project) =>
    // In an opened folder, the files with such names have been read.
    (project.layout?.isOpened
      ? project.layout.dockerfiles !== undefined
      : project.paths.some(isDockerfile)) ||
    project.layout?.builds !== undefined ||
    textOption(project.options ?? {}, 'dockerfile') !== undefined,
  words: { ignored: 'left out of the build context', included: 'sent in the build context' },
  sendsUnopened: true,
  isDocker: true,
  translatesTo: ['git'],
};
