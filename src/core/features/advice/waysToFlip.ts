import type { Dialect } from '../../engine/model/dialect';
import type { Task } from '../../engine/runtime/task';
import { fixesFor } from '../../workspace/explain/fixesFor';
import { Workspace } from '../../workspace/workspace';
import { problemsOf } from '../diagnose/diagnose';
import { previewing, type Preview } from '../fixes/consequences';
import { proposing } from '../fixes/propose';

/**
 * The edits that give a path in the tree the other verdict, the best first: the repair of the line that was meant for
 * it, the fixes of its problems, and then new rules. `tools` are all that the project uses.
 */
export function* waysToFlip(workspace: Workspace, path: string, tools: readonly Dialect[]): Task<Preview[]> {
  const problems = yield* workspace.answer(problemsOf);
  const explanation = workspace.why(path);
  const proposal = yield* proposing(workspace, path, explanation.ignored ? 'keep' : 'path', tools);
  const { suggested, repaired, choices = [] } = proposal.possible ? proposal : {};
  const fixes: Preview[] = [];
  for (const fix of fixesFor(workspace.outcome, explanation, problems))
    fixes.push(yield* previewing(workspace, fix, tools, path));
  const ways = [suggested === repaired ? repaired : undefined, ...fixes, suggested, ...choices].filter(
    (way) => way !== undefined,
  );
  const texts = ways.map(({ files }) => JSON.stringify(files));
  return ways.filter(
    ({ files }, i) => Object.keys(files).length > 0 && texts.indexOf(JSON.stringify(files)) === i,
  );
}
