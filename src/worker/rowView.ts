import { traceOf } from '../core/engine/evaluate/trace';
import { isIgnored, ruleOf, winnerOf } from '../core/engine/evaluate/verdict';
import { isListed, otherVerdictAsFolder } from '../core/workspace/explain/maybeFolder';
import { refTo } from '../core/workspace/explain/phrase';
import type { Rulebook } from '../core/engine/model/dialect';
import { listOption } from '../core/engine/model/info';
import type { Rule } from '../core/engine/model/rule';
import { flagOptionOf } from '../core/features/arrange/pathFlags';
import { isFolderPath, withoutSlash } from '../core/engine/scenario/paths';
import { own } from '../core/engine/scenario/records';
import type { Scenario } from '../core/engine/scenario/types';
import { NOT_FOUND, ROOT } from '../core/engine/tree/tree';
import type { Verdicts } from './analysis';
import type { Hues } from './hues';
import { LOOKED_INSIDE, type Row } from './protocol';

function isFlagged(book: Rulebook, path: string): boolean {
  const key = flagOptionOf(book.dialect.info.id)?.key;
  return key !== undefined && isListed(book, path, listOption(book.options, key));
}

function natureOf(book: Rulebook, path: string): Row['nature'] {
  const { links, repositories, unopened, unlisted } = book.layout;
  if (isListed(book, path, unlisted)) return 'unlisted';
  if (isListed(book, path, links)) return 'link';
  if (otherVerdictAsFolder(book, path)) return 'maybe-folder';
  if (isListed(book, path, repositories)) return 'repository';
  return isFolderPath(path) && isListed(book, path, unopened) ? 'unopened' : undefined;
}

/** `inTree` is what only the whole tree shows, since the verdicts may be on a part of it. */
export function rowOf(
  path: string,
  { outcome, compared, earlier }: Verdicts,
  scenario: Scenario,
  hues: Hues,
  inTree: Pick<Row, 'expanded' | 'filesInside' | 'changed'>,
): Row {
  const { tree, book } = outcome;
  const node = tree.find(path);
  // Crediting a negation with every folder that it merely opens would drown the rules that decide something.
  const { levels, source, stoppedAt } = traceOf(outcome, node);
  const { matches = [], openers = [] } = levels.at(-1) ?? {};
  const isOpened = openers.includes(winnerOf(outcome, node));
  const rule = isOpened ? undefined : ruleOf(outcome, node);
  const isUnreached = source !== NOT_FOUND && source === stoppedAt;
  const hasNegation = book.dialect.writer.cannotKeep === undefined;
  const isNegation = (each: Rule | undefined): boolean =>
    hasNegation && each?.keeps === true && !each.isImplied && !each.isCatchAll;
  const destination = outcome.destinations.get(node);
  const ignored = isIgnored(outcome, node);
  const nature = natureOf(book, path);
  return {
    path,
    name: tree.name(node),
    level: levels.length,
    isFolder: tree.isFolder(node),
    ...inTree,
    ...(nature === 'unlisted' && { filesInside: undefined }),
    nature,
    ignored,
    flipped: earlier?.flips(path, ignored) ?? false,
    rule: rule && refTo(rule),
    hue: rule && hues.of(rule),
    via: source === NOT_FOUND ? undefined : source === ROOT ? 'a folder above' : `${tree.name(source)}/`,
    remark:
      nature === 'maybe-folder'
        ? `${ignored ? 'included' : 'ignored'} if a folder`
        : (outcome.overrides.get(node)?.label ??
          (isOpened ? LOOKED_INSIDE : destination && `→ ${destination}`)),
    reincluded:
      isNegation(rule) &&
      (rule?.label ?? rule?.text)?.startsWith('!') === true &&
      !book.dialect.firstMatchWins,
    blocked: isUnreached && isNegation(book.rules[matches[0] ?? -1]),
    flagged: isFlagged(book, path),
    expected: own(scenario.expect, path) ?? own(scenario.expect, withoutSlash(path)),
    others: compared.map((other) => isIgnored(other, node)),
  };
}
