// git's rules do not say all that another tool needs: git skips `.git` by itself, and knows nothing of a Dockerfile.

import { sourcesFor, takes } from '../../dialects/docker/sources';
import { isIgnored } from '../../engine/evaluate/verdict';
import type { Dialect, Rulebook } from '../../engine/model/dialect';
import { literal } from '../../engine/pattern/tokens';
import { during, type Task } from '../../engine/runtime/task';
import { folderOf, nameOf, pathProblem } from '../../engine/scenario/paths';
import type { CopySource, Scenario } from '../../engine/scenario/types';
import { quote, visible } from '../../engine/text/words';
import { replacePieces } from '../../engine/text/scan';
import type { Workspace } from '../../workspace/workspace';
import { comment, Speller, type Line } from './lines';

/** Lines with no rule behind them, and a sentence that says why they are there. */
export interface Addition {
  lines: Line[];
  reason: string;
}

/** The source's own folder, if the target would take it like any other. */
function storeSentBy(target: Dialect, { dialect }: Rulebook): string | undefined {
  return target.info.sendsUnopened ? dialect.info.store : undefined;
}

export function ignoringStores(speller: Speller): Addition[] {
  const { book, target } = speller;
  if (storeSentBy(target, book) === undefined) return [];
  const { unopened = [] } = book.layout;
  return [...new Set(unopened.map(nameOf))].map((store) => {
    const anchored = unopened.every((path) => nameOf(path) !== store || folderOf(path) === '');
    const texts = speller.spell([{ atoms: literal(store), anchored, foldersOnly: false, keeps: false }]);
    return {
      lines: [comment('', 'The history of the project'), ...texts.map((text) => ({ base: '', text }))],
      reason: `It ignores ${quote(store)}, which holds the whole history. ${target.info.name} does not skip it by itself.`,
    };
  });
}

/** The rule that a source needs if all that it names is ignored. A source has the same wildcards as a rule. */
function ruleToKeep({ line, path = '' }: CopySource, written: Workspace): string | undefined {
  if (path === '' || /[\r\n]/.test(path)) return undefined;
  const { outcome, tree } = written;
  let lost: string | undefined;
  for (const node of tree.files()) {
    if (!takes({ line, path }, tree.path(node))) continue;
    if (!isIgnored(outcome, node)) return undefined;
    lost ??= tree.path(node);
  }
  // What a build makes first may not be there yet, so a made-up path stands in for it.
  const named =
    lost?.split('/', path.split('/').length).join('/') ??
    replacePieces(
      path,
      /[[*?]/g,
      /\[\^?(.)[^\]]*\]/sy,
      (piece, member) => member ?? (piece === '[' ? piece : 'x'),
    );
  if (pathProblem(named)) return undefined;
  if (written.byRules(named).ignored) return `!${path}`;
  // Docker skips a `!` rule for a folder that is not ignored itself.
  return lost !== undefined || written.byRules(`${named}/file`).ignored ? `!${path}/**` : undefined;
}

/** `written` is the project under the lines so far. */
export function* keepingCopies(scenario: Scenario, written: Workspace): Task<Addition[]> {
  yield* during(1, 1, written.judging());
  const additions = new Map<string, Addition>();
  for (const source of sourcesFor(written.dialect, scenario).filter(({ context }) => context === '')) {
    const { path = '', line, dockerfile } = source;
    yield 1;
    const text = ruleToKeep(source, written);
    if (text === undefined) continue;
    additions.set(text, {
      lines: [comment('', 'The Dockerfile needs this'), { base: '', text }],
      reason: `It does not ignore ${quote(path)}, because line ${line} of ${visible(dockerfile)} needs it.`,
    });
  }
  return [...additions.values()];
}

/** They go last, where they are the strongest. Those under one comment share it. */
export function withAdditions(lines: readonly Line[], additions: readonly Addition[]): readonly Line[] {
  const added = additions.flatMap(({ lines: own }, i) =>
    own[0]?.text === additions[i - 1]?.lines[0]?.text ? own.slice(1) : [{ base: '', text: '' }, ...own],
  );
  const last = lines.findLast(({ base }) => base === '');
  return [...lines, ...added.slice(last?.text ? 0 : 1)];
}
