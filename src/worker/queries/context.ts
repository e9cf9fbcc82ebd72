import type { Dialect } from '../../core/engine/model/dialect';
import type { Tree } from '../../core/engine/tree/tree';
import { isCovered } from '../../core/features/exercise/exercise';
import { toolsInUse } from '../../core/features/input/toolsInUse';
import { Sizes } from '../../core/features/sizes/sizes';
import type { Workspace } from '../../core/workspace/workspace';
import { BeyondTree } from '../beyondTree';
import { loadDialect } from '../dialects';
import { FixFinder } from '../fixFinder';
import type { Session } from '../session';
import { TaskRunner } from '../slices';

/** What each question is given, and what lasts from one question to the next. */
export class Context {
  /** It is not `runner`, so that a summary and a translation do not cancel each other. */
  readonly summaries = new TaskRunner(() => undefined);
  readonly beyondTree: BeyondTree;
  readonly fixFinder: FixFinder;
  /** The tools in use stay while only the rules' text changes. */
  private surveyed: { tree: Tree; used: string[] } | undefined;
  private sized: { id: string; sizes: Sizes } | undefined;

  constructor(
    readonly session: Session,
    readonly runner: TaskRunner,
  ) {
    this.beyondTree = new BeyondTree(session);
    this.fixFinder = new FixFinder(session, () => this.toolsInUse());
  }

  /** For the questions whose answers would give away what a student is to predict. */
  get uncovered(): Workspace {
    if (isCovered(this.session.scenario))
      throw new Error('The answers are hidden until you check your guesses.');
    return this.session.workspace;
  }

  toolsInUse(): Promise<Dialect[]> {
    const { tree, scenario } = this.session.workspace;
    if (this.surveyed?.tree !== tree) this.surveyed = { tree, used: toolsInUse(scenario) };
    return Promise.all(this.surveyed.used.map(loadDialect));
  }

  sizesOf(folderId: string): Sizes {
    if (this.sized?.id !== folderId) this.sized = { id: folderId, sizes: new Sizes() };
    return this.sized.sizes;
  }
}
