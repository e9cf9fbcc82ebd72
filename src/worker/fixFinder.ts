// The page's one question about fixes. A search judges the tree tens of times, so it runs in slices and stops at any
// update. If the update left the work as it was, as scrolling does, the next question goes on where the last one stopped.

import type { Dialect } from '../core/engine/model/dialect';
import type { Task } from '../core/engine/runtime/task';
import type { Scenario } from '../core/engine/scenario/types';
import { differenceFromSolution } from '../core/features/exercise/difference';
import { grade } from '../core/features/exercise/grade';
import type { Fixes, Wish } from '../core/features/fixes/fix';
import { findingFixes } from '../core/features/fixes/search';
import { unitsOf } from '../core/features/input/units';
import type { Workspace } from '../core/workspace/workspace';
import type { Analysis } from './analysis';
import { loadDialect } from './dialects';
import type { Session } from './session';
import { TaskRunner } from './slices';

export interface FixRequest {
  wish: Wish;
  /** One of Summary's lines, by its tool and its label. Without it, the tool on screen is meant. */
  line?: { dialect: string; label: string | undefined };
}

interface Search {
  task: Task<Fixes>;
  found?: Fixes;
}

const WITHHELD: Fixes = { fixes: [], whyNone: 'Solve the exercise or leave it first.' };

function isWithheld(workspace: Workspace): boolean {
  const { exercise } = workspace.scenario;
  return (
    exercise !== undefined &&
    (exercise.kind === 'predict' || grade(workspace, differenceFromSolution).state !== 'solved')
  );
}

export class FixFinder {
  /** Buttons ask unbidden, several at a time. They take turns, so that a key waits behind one slice at most. */
  private readonly forButtons = new TaskRunner(() => undefined);
  private lastTurn: Promise<unknown> = Promise.resolve();
  private about: { analysis: Analysis; expect: Scenario['expect'] } | undefined;
  private searches = new Map<string, Search>();

  constructor(
    private readonly session: Session,
    private readonly toolsInUse: () => Promise<Dialect[]>,
  ) {}

  /** Undefined if an update comes first. With a `runner`, it starts at once and reports its progress there. */
  async find(request: FixRequest, runner?: TaskRunner): Promise<Fixes | undefined> {
    const { scenario, analysis, workspace } = this.session;
    if (isWithheld(workspace)) return WITHHELD;
    if (this.about?.analysis !== analysis || this.about.expect !== scenario.expect) {
      this.about = { analysis, expect: scenario.expect };
      this.searches = new Map();
    }
    const { searches } = this;
    const { wish, line } = request;
    const [tools, dialect] = await Promise.all([this.toolsInUse(), line && loadDialect(line.dialect)]);
    // An edit can reach beyond the unit, so it is tried on the whole project.
    const { options } =
      (dialect && unitsOf(workspace, [dialect]).find(({ label }) => label === line?.label)) ?? {};
    const seen = dialect ? workspace.seenBy(dialect) : workspace;
    const key = JSON.stringify(request);
    const search = searches.get(key) ?? {
      task: findingFixes(options ? seen.with({ options }) : seen, wish, tools),
    };
    searches.set(key, search);
    const task = this.goingOn(search, scenario, () => searches.delete(key));
    if (runner) return runner.run(task);
    const turn = this.lastTurn.then(() => this.forButtons.run(task));
    this.lastTurn = Promise.allSettled([turn]);
    return turn;
  }

  private *goingOn(search: Search, scenario: Scenario, forget: () => void): Task<Fixes | undefined> {
    try {
      while (!search.found && this.session.scenario === scenario) {
        const step = search.task.next();
        if (step.done) return (search.found = step.value);
        yield step.value;
      }
      return search.found;
    } catch (error) {
      // A task that has thrown cannot go on.
      forget();
      throw error;
    } finally {
      this.session.workspace.tidy();
    }
  }
}
