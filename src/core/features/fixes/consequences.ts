// Whatever an edit changes besides its purpose is said before it is applied: other files, and other tools.

import { shutAmong } from '../../engine/evaluate/shutFolders';
import { isIgnored, ruleOf } from '../../engine/evaluate/verdict';
import type { Dialect, Outcome } from '../../engine/model/dialect';
import { verdictWords } from '../../engine/model/info';
import type { Fix } from '../../engine/model/problem';
import { BUILT_IN, type Place } from '../../engine/model/rule';
import { during, type Task } from '../../engine/runtime/task';
import { differingFiles } from '../../engine/scenario/before';
import { isWithin } from '../../engine/scenario/paths';
import type { Files } from '../../engine/scenario/types';
import { plural, quote, visible } from '../../engine/text/words';
import { NOT_FOUND } from '../../engine/tree/tree';
import { Workspace } from '../../workspace/workspace';

export interface Consequences {
  /** The first of the other files whose verdict changes, with their new verdicts. */
  others: { path: string; ignored: boolean }[];
  otherCount: number;
  /** Sentences on what changes for other tools, and on rule files that no longer count. */
  cautions: string[];
}

/** An edit, ready to be shown and applied. */
export interface Preview extends Consequences {
  title: string;
  /** Says afterwards what was changed, where the title does not. */
  note?: string;
  /** The new text of the files that change. */
  files: Files;
}

const MOST_LISTED = 100;

/** Whether the node is the other one, or lies in it. */
export function isAtOrBelow({ tree }: Outcome, node: number, top: number): boolean {
  return node >= top && node < tree.end(top);
}

/** The file that these would write over although its text is not known, if any. */
export function unknownAmong({ scenario, tree }: Workspace, files: Files): string | undefined {
  if (!scenario.layout?.isOpened) return undefined;
  return Object.keys(files).find(
    (file) => !Object.hasOwn(scenario.files, file) && tree.find(file) !== NOT_FOUND,
  );
}

/** The rule file that no longer counts after an edit. */
export function displacedBy({ book }: Workspace, edited: Workspace): string | undefined {
  return [...book.read.keys()].find((file) => file !== BUILT_IN && !edited.book.read.has(file));
}

export function pathsInBrief(paths: readonly string[], count = paths.length): string {
  return quote(paths[0] ?? '') + (count > 1 ? ` and ${plural(count - 1, 'other file')}` : '');
}

/** The folders in which an edit may flip files that nobody has listed. */
export function unlistedReach(before: Workspace, after: Workspace): string[] {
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

function* underOtherTool(before: Workspace, after: Workspace, changed: readonly string[]): Task<string[]> {
  const file = changed.find((each) => before.book.read.has(each) || after.book.read.has(each));
  if (file === undefined) return [];
  const { info } = after.dialect;
  const flipped = yield* before.flipsTo(after);
  const changes = [false, true].flatMap((ignored) => {
    const paths = flipped
      .filter((node) => isIgnored(after.outcome, node) === ignored)
      .map((node) => after.tree.path(node));
    return paths.length > 0 ? `${pathsInBrief(paths)} would be ${verdictWords(info, ignored)}` : [];
  });
  const known =
    changes.length > 0
      ? [`${info.name} reads ${visible(file)} too. For that tool, ${changes.join(', and ')}.`]
      : [];
  return [...known, ...unlistedCaution(before, after)];
}

/** `tools` are all that the project uses. `isMeant` tells the flips that the edit is for. */
export function* consequencesOf(
  before: Workspace,
  after: Workspace,
  tools: readonly Dialect[],
  isMeant: (node: number, flipped: readonly number[]) => boolean,
): Task<Consequences> {
  const flipped = yield* before.flipsTo(after);
  const others = flipped.filter((node) => !isMeant(node, flipped));
  const changed = differingFiles(before.scenario.files, after.scenario.files);
  const created = changed.find((file) => !Object.hasOwn(before.scenario.files, file));
  const displaced = created && displacedBy(before, after);
  const cautions = displaced
    ? [
        `Once ${visible(created)} exists, ${before.dialect.info.name} no longer reads ${visible(displaced)}. Add later rules to both.`,
      ]
    : [];
  cautions.unshift(...unlistedCaution(before, after));
  for (const tool of tools)
    if (before.seenBy(tool) !== before)
      cautions.push(
        ...(yield* during(1, 1, underOtherTool(before.seenBy(tool), after.seenBy(tool), changed))),
      );
  return {
    others: others
      .slice(0, MOST_LISTED)
      .map((node) => ({ path: after.tree.path(node), ignored: isIgnored(after.outcome, node) })),
    otherCount: others.length,
    cautions,
  };
}

/** Whether the rule that has the problem decides the file, before the fix or after it. */
function isAbout({ file, line }: Place, before: Outcome, after: Outcome, node: number): boolean {
  const faulty = before.book.read.get(file)?.rules.find((rule) => rule.line === line);
  const [old, now] = [ruleOf(before, node), ruleOf(after, node)];
  // A fix either rewrites the rule where it stands, or moves it.
  return (
    (old?.file === file && old.line === line) ||
    (now?.file === file && (now.line === line || now.text === faulty?.text))
  );
}

/**
 * A fix is for `purpose`: a path, or a problem. That is for the file that it names, or else for the only file that
 * flips, provided that the faulty rule decides it.
 */
export function* previewing(
  workspace: Workspace,
  { title, note, apply }: Fix,
  tools: readonly Dialect[],
  purpose?: Place | string,
): Task<Preview> {
  const files = apply(workspace.scenario.files);
  const fixed = workspace.withFiles(files);
  const isMeant = (node: number, { length }: readonly number[]): boolean =>
    typeof purpose === 'object'
      ? isWithin(workspace.tree.path(node), purpose.file) ||
        (length === 1 && isAbout(purpose, workspace.outcome, fixed.outcome, node))
      : purpose !== undefined && isWithin(workspace.tree.path(node), purpose);
  return { title, note, files, ...(yield* consequencesOf(workspace, fixed, tools, isMeant)) };
}
