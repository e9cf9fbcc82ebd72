// Every problem of a project. Docker and npm get checks of what they ship, besides those in `diagnose.ts`. These are
// apart so that a page which shows another tool does not have to load them.

import { isSameBuild, optionsFor, shownBuilds } from '../../dialects/docker/info';
import { textOption } from '../../engine/model/info';
import { gravestFirst, type Problem } from '../../engine/model/problem';
import { during, type Task } from '../../engine/runtime/task';
import type { DockerBuild } from '../../engine/scenario/types';
import type { Budget } from '../../engine/search/budget';
import type { Workspace } from '../../workspace/workspace';
import { commonProblems, diagnosing } from './diagnose';
import { largeFolderProblems } from './largeFolders';
import { neededProblems } from './neededFiles';
import { npmVersionProblems } from './npmVersions';
import { publisherProblems } from './publisher';
import { topOnlyProblems } from './topOnlyRules';

function* shippingProblems(workspace: Workspace, said: readonly Problem[]): Task<Problem[]> {
  const { outcome } = workspace;
  const problems = [
    ...(yield* npmVersionProblems(workspace)),
    ...(yield* publisherProblems(outcome)),
    ...(yield* workspace.answer(neededProblems)),
    ...(yield* workspace.answer(topOnlyProblems)),
  ];
  return [...problems, ...(yield* largeFolderProblems(outcome, [...said, ...problems]))];
}

/** The problems, in no order. Under Docker, it checks only the builds that the tree shows. */
export function problemsInView(workspace: Workspace, budget?: Budget): Task<Problem[]> {
  return diagnosing(workspace, budget, shippingProblems);
}

/** A tree shows one build for each folder. Unless one Dockerfile was chosen, the others there are checked too. */
function hiddenBuilds({ book }: Workspace): DockerBuild[] {
  if (!book.dialect.info.isDocker || textOption(book.options, 'dockerfile') !== undefined) return [];
  const shown = shownBuilds(book);
  return (book.layout.builds ?? []).filter(
    (build) =>
      shown.some(({ context }) => build.context.startsWith(context)) &&
      !shown.some((other) => isSameBuild(other, build)),
  );
}

/** Every problem, the gravest first. A warning about a rule holds for any tree; hints may be about this one. */
export function* problemsOf(workspace: Workspace, budget?: Budget): Task<Problem[]> {
  // The page may have asked this already.
  if (!workspace.dialect.needs && !budget) return yield* workspace.answer(commonProblems);
  const problems = yield* problemsInView(workspace, budget);
  const keyOf = ({ code, file, line, paths }: Problem): string => `${code} ${line} ${file} ${paths?.[0]}`;
  for (const build of hiddenBuilds(workspace)) {
    const other = workspace.with({ options: optionsFor(build, workspace.book.options) });
    for (const problem of yield* during(1, 1, problemsInView(other, budget))) {
      if (problem.severity === 'hint') continue;
      // What does no harm in one build may do some in another.
      const known = problems.findIndex((each) => keyOf(each) === keyOf(problem));
      if (known < 0) problems.push(problem);
      else if (problems[known]?.severity === 'hint') problems[known] = problem;
    }
  }
  return problems.sort(gravestFirst);
}
