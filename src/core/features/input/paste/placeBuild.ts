// A pasted Dockerfile or compose file gives Docker the paths that it names. As in a folder, its text is not kept.

import { info, isSameBuild, shownBuilds } from '../../../dialects/docker/info';
import { ScenarioError } from '../../../engine/scenario/errors';
import { pathProblem } from '../../../engine/scenario/paths';
import type { DockerBuild, Scenario } from '../../../engine/scenario/types';
import { plural } from '../../../engine/text/words';
import { Tree } from '../../../engine/tree/tree';
import { underDialect } from '../../../workspace/rulebook/rulesOf';
import { fittingPaths } from '../../examples/examples';
import { withContexts } from '../dockerBuilds';
import { copySources } from '../dockerfile';
import { withTool, type Placed } from './placing';
import type { PastedBuild } from './recognise';

const COMPOSE_FILE = 'compose.yaml';

/** An address or a place on the disk may be private, and is no folder of the project. */
function isProjectPath(path: string): boolean {
  return path === '' || (/^[\p{L}\p{N}_./ -]+$/u.test(path) && pathProblem(path) === undefined);
}

async function buildsIn(text: string, { paths, layout }: Scenario): Promise<DockerBuild[]> {
  const { composeBuilds } = await import('../compose');
  const { builds } = await composeBuilds([COMPOSE_FILE], (file) =>
    Promise.resolve(file === COMPOSE_FILE ? text : undefined),
  );
  return builds
    .filter(({ context, dockerfile }) => isProjectPath(context) && isProjectPath(dockerfile))
    .filter(({ dockerfile }) => !layout?.isOpened || paths.includes(dockerfile))
    .map(({ context, dockerfile }) => ({ context, dockerfile }))
    .filter((build, at, all) => all.findIndex((other) => isSameBuild(other, build)) === at);
}

/** A tree that is still to be made up gets them then. */
function withDockerfiles(scenario: Scenario, files: readonly string[]): Scenario {
  if (scenario.paths.length === 0 || scenario.layout?.isOpened) return scenario;
  return { ...scenario, paths: [...scenario.paths, ...fittingPaths(new Tree(scenario.paths), files)] };
}

export async function placeBuild({ kind, text }: PastedBuild, start: Scenario): Promise<Placed> {
  const hasRules = Object.keys(start.files).length > 0;
  const switched = hasRules ? underDialect(start, info.id) : withTool(start, info.id);
  const scenario = { ...switched, view: { ...start.view, file: undefined } };
  const { layout, options } = scenario;
  if (kind === 'dockerfile') {
    const [{ dockerfile: file }] = shownBuilds(scenario);
    const others = layout?.dockerfiles?.filter((other) => other.file !== file) ?? [];
    return {
      scenario: {
        ...withDockerfiles(scenario, [file]),
        layout: { ...layout, dockerfiles: [...others, { file, sources: copySources(text) }] },
      },
      note: `Docker now knows which paths ${file} copies. The rest of its text was not kept.`,
    };
  }
  const builds = await buildsIn(text, scenario);
  if (builds.length === 0)
    throw new ScenarioError(
      'That looks like a compose file, but no build in a folder of this project could be read from it. Nothing was changed.',
    );
  const files = builds.map(({ dockerfile }) => dockerfile);
  return {
    scenario: {
      ...withDockerfiles(scenario, files),
      options: withContexts(options, builds),
      layout: { ...layout, builds },
    },
    note: `Docker now knows the ${plural(builds.length, 'build')} of this compose file. The rest of its text was not kept.`,
  };
}
