// Whatever an edit changes besides its purpose is said before it is applied: other files, and other tools.

import { shutAmong } from '../../engine/evaluate/shutFolders';
import { isIgnored } from '../../engine/evaluate/verdict';
import type { Dialect } from '../../engine/model/dialect';
import { verdictWords } from '../../engine/model/info';
import { BUILT_IN } from '../../engine/model/rule';
import { during, filtering, type Task } from '../../engine/runtime/task';
import { differingFiles } from '../../engine/scenario/before';
import { folderOf } from '../../engine/scenario/paths';
import { own, renameKeys } from '../../engine/scenario/records';
import type { Files } from '../../engine/scenario/types';
import { plural, quote, visible } from '../../engine/text/words';
import { pathsInBrief } from '../../workspace/explain/phrase';
import { groupBy } from '../../workspace/groupBy';
import type { Workspace } from '../../workspace/workspace';
import { editedUnits } from '../input/units';
import type { CheckedFix } from './fix';

export type Consequences = Pick<CheckedFix, 'others' | 'otherCount' | 'cautions'>;

/** An edit, with each other unit that reads its files. So each is judged once, for all the checks. */
export interface Edit {
  before: Workspace;
  after: Workspace;
  units: [before: Workspace, after: Workspace][];
}

const MOST_LISTED = 100;

/** `tools` are all that the project uses. */
export function editOf(before: Workspace, after: Workspace, tools: readonly Dialect[]): Edit {
  return { before, after, units: editedUnits(before, tools, changedFiles(before, after)) };
}

/** The rule file that no longer counts after an edit. */
export function displacedBy({ book }: Workspace, edited: Workspace): string | undefined {
  return [...book.read.keys()].find((file) => file !== BUILT_IN && !edited.book.read.has(file));
}

/** The folders in which an edit may flip files that nobody has listed. */
function unlistedReach(before: Workspace, after: Workspace): string[] {
  const { unlisted } = before.scenario.layout ?? {};
  if (!unlisted) return [];
  const [was, is] = [shutAmong(before.book, unlisted), shutAmong(after.book, unlisted)];
  const open = unlisted.filter((folder) => !was.has(folder) || !is.has(folder));
  return [...new Set(open.map((folder) => was.get(folder) ?? folder))];
}

function unlistedCaution(before: Workspace, after: Workspace): string[] {
  const [first, ...others] = unlistedReach(before, after);
  if (first === undefined) return [];
  const rest =
    others.length > 0 ? ` and ${plural(others.length, 'other folder')}, which were` : ', which was';
  return [
    `For ${after.dialect.info.name}, more files may change in ${quote(first)}${rest} not read in full.`,
  ];
}

/** One sentence for all of the tool's units, each of which is given before and after the edit. */
function* underOtherTool(
  units: readonly [Workspace, Workspace][],
  changed: readonly string[],
): Task<string[]> {
  const [before, after] = units[0] ?? [];
  const file = changed.find((each) => before?.book.read.has(each) === true || after?.book.read.has(each));
  if (!before || !after || file === undefined) return [];
  const { info } = after.dialect;
  const flipped = new Map<string, boolean>();
  for (const [was, is] of units)
    for (const node of yield* was.flipsTo(is)) flipped.set(is.tree.path(node), isIgnored(is.outcome, node));
  const changes = [false, true].flatMap((ignored) => {
    const paths = [...flipped.keys()].filter((path) => flipped.get(path) === ignored);
    const verdict = `be ${verdictWords(info, ignored)}`.replace(/^be not /, 'not be ');
    return paths.length > 0 ? `${pathsInBrief(paths)} would ${verdict}` : [];
  });
  const known =
    changes.length > 0
      ? [`${info.name} reads ${visible(file)} too. For that tool, ${changes.join(', and ')}.`]
      : [];
  return [...known, ...unlistedCaution(before, after)];
}

/** `isMeant` tells the flips that the edit is for. */
export function* consequencesOf(
  { before, after, units }: Edit,
  isMeant: (node: number, flipped: readonly number[]) => boolean,
): Task<Consequences> {
  const flipped = yield* before.flipsTo(after);
  const others = yield* filtering(flipped, (node) => !isMeant(node, flipped));
  const changed = differingFiles(before.scenario.files, after.scenario.files);
  const created = changed.find((file) => !Object.hasOwn(before.scenario.files, file));
  const displaced = created && displacedBy(before, after);
  const cautions = displaced
    ? [
        `Once ${visible(created)} exists, ${before.dialect.info.name} no longer reads ${visible(displaced)}. Add later rules to both.`,
      ]
    : [];
  cautions.unshift(...unlistedCaution(before, after));
  for (const [tool, ofTool] of groupBy(units, ([was]) => was.dialect))
    if (before.seenBy(tool) !== before)
      cautions.push(...(yield* during(1, 1, underOtherTool(ofTool, changed))));
  return {
    others: others
      .slice(0, MOST_LISTED)
      .map((node) => ({ path: after.tree.path(node), ignored: isIgnored(after.outcome, node) })),
    otherCount: others.length,
    cautions,
  };
}

/** The new text of the files that an edit changes. */
export function changedFiles(before: Workspace, { scenario }: Workspace): Files {
  return renameKeys(scenario.files, (file) =>
    own(before.scenario.files, file) === own(scenario.files, file) ? undefined : file,
  );
}

/** Names an edit by the rule that it writes for this path. */
export function titleOf(before: Workspace, after: Workspace, path: string): string {
  const textsIn = ({ book }: Workspace): string[] =>
    book.rules.flatMap(({ file, text, isImplied }) => (file === BUILT_IN || isImplied ? [] : text));
  const [old, now] = [new Set(textsIn(before)), new Set(textsIn(after))];
  const [removed] = [...old].filter((text) => !now.has(text));
  const added = [...now].filter((text) => !old.has(text));
  const decider = after.verdictOn(path).rule?.text;
  const main = added.find((text) => text === decider) ?? added.at(-1);
  const rest = added.length > 1 ? ` and ${plural(added.length - 1, 'more rule')}` : '';
  const [file = ''] = Object.keys(changedFiles(before, after));
  const place = folderOf(file) === '' ? '' : ` in ${visible(file)}`;
  if (removed === undefined) return `Add ${quote(main ?? decider ?? path)}${rest}${place}`;
  return main === undefined
    ? `Remove ${quote(removed)}${place}`
    : `Change ${quote(removed)} to ${quote(main)}${rest}${place}`;
}
