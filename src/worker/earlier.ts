import { isIgnored, refusalOf } from '../core/engine/evaluate/verdict';
import { explain } from '../core/workspace/explain/explain';
import type { Phrase } from '../core/workspace/explain/phrase';
import type { Outcome } from '../core/engine/model/dialect';
import { Workspace } from '../core/workspace/workspace';
import type { EarlierCaveats } from './protocol';

/** The whole tree's verdicts under the rules from before the edits. Typing leaves them alone, so a key only looks them up. */
export class Earlier {
  readonly caveats: EarlierCaveats;
  private explained: { path: string; sentence: Phrase } | undefined;

  static of(workspace: Workspace): Earlier | undefined {
    const earlier = workspace.earlier();
    return earlier && new Earlier(earlier);
  }

  constructor(
    private readonly workspace: Workspace,
    readonly outcome: Outcome = workspace.outcome,
  ) {
    const { book } = outcome;
    this.caveats = {
      refusal: refusalOf(book),
      doubt: book.problems.find(({ code }) => code === 'not-modelled')?.message,
    };
  }

  /** For a path that the tree lacks. */
  on(path: string): Earlier {
    return new Earlier(this.workspace, this.workspace.alone(path).outcome);
  }

  flips(path: string, isNowIgnored: boolean): boolean {
    return isIgnored(this.outcome, this.outcome.tree.find(path)) !== isNowIgnored;
  }

  reasonFor(path: string): Phrase {
    if (this.explained?.path !== path)
      this.explained = { path, sentence: explain(this.outcome, this.outcome.tree.find(path)).sentence };
    return this.explained.sentence;
  }
}
