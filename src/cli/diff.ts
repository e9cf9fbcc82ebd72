// The `diff` command. It judges today's files twice: by the rules of a git revision, and by today's rules. Only the
// rule files come from the revision, so each difference is caused by an edit to the rules.

import { dialect as git } from '../core/dialects/git';
import { wasStopped } from '../core/engine/evaluate/regexes';
import { isIgnored, refusalOf } from '../core/engine/evaluate/verdict';
import { listOption, unitFolder } from '../core/engine/model/info';
import type { Severity } from '../core/engine/model/problem';
import { finish } from '../core/engine/runtime/task';
import { differingFiles } from '../core/engine/scenario/before';
import { levelsAbove } from '../core/engine/scenario/layout';
import { foldersAbove, isInTree, isWithin, nameOf } from '../core/engine/scenario/paths';
import { renameKeys } from '../core/engine/scenario/records';
import type { Scenario } from '../core/engine/scenario/types';
import { formatNumber, quote } from '../core/engine/text/words';
import { NOT_FOUND, Tree } from '../core/engine/tree/tree';
import { findChanges, type Changes } from '../core/features/changes/findChanges';
import { exposesSecret, findingNewSecrets } from '../core/features/changes/newSecrets';
import { acceptedPaths } from '../core/features/diagnose/accepted';
import { isPlaceholder } from '../core/features/diagnose/trackedFiles';
import { readProject } from '../core/features/input/project';
import { isAmongTests, isForDevelopment, isOftenShared } from '../core/features/names/secretNames';
import { caveatsOf } from '../core/workspace/caveats';
import { Workspace } from '../core/workspace/workspace';
import type { Revision } from './disk/revision';
import { joinSections } from './text';

/** What `diff --json` prints. */
export interface Difference {
  tool?: string;
  dialect: string;
  ref: string;
  /** The rule files that differ, and that this tool reads on either side. */
  changedFiles: string[];
  newlyIgnored: string[];
  newlyIncluded: string[];
  /** Those of `newlyIncluded`, and of the examples in `beyond`, that look like secrets, and all of `committed`. */
  secrets: string[];
  /** The secret-looking files that commits since `ref` added. */
  committed?: string[];
  beyond: Changes;
  /** Why the lists may not be the real tool's, or not the whole story. */
  notes: string[];
  refusal?: string;
}

type EarlierRules = Pick<Scenario, 'files' | 'encodings'>;

const MOST_LISTED = 50;

/** The rule files as a commit has them, read and cut in the same way as the present ones. */
export async function rulesAt(revision: Revision, scenario: Scenario): Promise<EarlierRules> {
  const { dialect, options, layout, files } = scenario;
  const { scenario: earlier } = await readProject({
    title: '',
    paths: [...revision.paths].filter(isInTree),
    outside: Object.keys(files),
    dialect,
    options,
    layout: { location: layout?.location, repositoryAbove: layout?.repositoryAbove },
    read: (path) => revision.read(path),
  });
  const unread = earlier.layout?.warnings?.find(({ code }) => code === 'unread-file');
  if (unread) throw new Error(`At that revision, ${unread.message}`);
  return earlier;
}

/** Gives a way to see the project, under any tool, as it would be with the earlier rules. */
export function withEarlierRules(
  project: Workspace,
  revision: Revision,
  rules: EarlierRules,
): (now: Workspace) => Workspace {
  const { files, encodings, layout = {}, options = {} } = project.scenario;
  const underGit = project.seenBy(git);
  // No commit of this repository can hold these files, such as a submodule's. So today's text is used on both sides.
  const isUnversioned = (file: string): boolean => {
    if (revision.paths.has(file)) return revision.links.includes(file) && !Object.hasOwn(rules.files, file);
    if (!isInTree(file)) return !/^(\.\.\/)+[^/]+$/.test(file) || levelsAbove(file) > revision.levels;
    return (
      (layout.repositories ?? []).some((inner) => isWithin(file, inner)) || underGit.verdictOn(file).ignored
    );
  };
  const unversioned = (file: string): string | undefined => (isUnversioned(file) ? file : undefined);
  const isFromCommit = (path: string): boolean => Object.hasOwn(rules.files, path);

  // A file that was added after the revision counts as untracked there. Otherwise it would be included on both sides.
  const tracked = listOption(options, 'tracked');
  const added = new Tree(tracked.filter((path) => !revision.paths.has(path)));
  const byRules = finish(underGit.byRulesOn(added));
  const staysTracked = (path: string): boolean =>
    revision.paths.has(path) || isIgnored(byRules, added.find(path));
  const stillTracked = tracked.filter(staysTracked);
  const earlier = {
    files: { ...renameKeys(files, unversioned), ...rules.files },
    encodings: { ...renameKeys(encodings ?? {}, unversioned), ...rules.encodings },

    layout: {
      ...layout,
      links: [
        ...(layout.links ?? []).filter((path) => !isFromCommit(path)),
        ...revision.links.filter((path) => isFromCommit(path) && isInTree(path)),
      ],
    },
  };
  return (now) => now.with({ ...earlier, options: { ...now.scenario.options, tracked: stillTracked } });
}

function doubtsAbout({ outcome, book, dialect }: Workspace, side: string): string[] {
  const refusal = refusalOf(book);
  return [
    ...(refusal === undefined
      ? []
      : [`${dialect.info.name} would stop with an error on the ${side} rules. ${refusal}`]),
    ...caveatsOf(outcome).doubts.map(({ message }) => `${dialect.info.name} may differ. ${message}`),
  ];
}

/**
 * Whether a made-up path could be a leak that the edit caused. It cannot in a package that is new, or in a folder that
 * was moved or deleted. A folder that held only a rule file is different: it was there for secrets that nobody commits.
 */
function couldLeak(
  earlier: Workspace,
  { tree, book, dialect }: Workspace,
  { paths }: Revision,
): (path: string) => boolean {
  const unit = unitFolder(dialect.info, book.options);
  const isNew = unit !== '' && ![...paths].some((path) => path.startsWith(unit));
  const wasRemoved = (folder: string): boolean =>
    tree.find(folder) === NOT_FOUND &&
    [...paths].some(
      (path) => path.startsWith(folder) && !earlier.book.read.has(path) && !isPlaceholder(path),
    );
  return (path) => !isNew && !foldersAbove(path).some(wasRemoved);
}

/** With `saysWhatIsSkipped`, it names edited files that this tool does not read. They would otherwise look unchanged. */
export function difference(
  earlier: Workspace,
  now: Workspace,
  revision: Revision,
  saysWhatIsSkipped: boolean,
): Difference {
  const { tree, outcome, dialect } = now;
  for (const { rules, caches } of [earlier.book, now.book]) {
    const slow = rules.find(({ regex }) => wasStopped(regex, caches));
    if (slow)
      throw new Error(
        `${slow.file}:${slow.line}: The expression ${quote(slow.text)} took too long and was stopped.`,
      );
  }
  const flipped = finish(earlier.flipsTo(now));
  const pathsNow = (ignored: boolean): string[] =>
    flipped
      .filter((node) => isIgnored(outcome, node) === ignored)
      .map((node) => tree.path(node))
      .sort();
  const { flips, isProved } = finish(
    findChanges(earlier.book, now.book, undefined, couldLeak(earlier, now, revision)),
  );
  const examples = flips.filter(({ path }) => tree.find(path) === NOT_FOUND);
  const edited = differingFiles(earlier.scenario.files, now.scenario.files);
  const isRead = (file: string): boolean => now.book.read.has(file) || earlier.book.read.has(file);
  const isAccepted = acceptedPaths(outcome, 'leak');
  const skipped = saysWhatIsSkipped ? edited.filter((file) => !isRead(file)) : [];
  return {
    dialect: dialect.info.id,
    ref: revision.name,
    changedFiles: edited.filter(isRead),
    newlyIgnored: pathsNow(true),
    newlyIncluded: pathsNow(false),
    secrets: [
      ...finish(findingNewSecrets(earlier.outcome, outcome)),
      ...examples.filter(({ isSecret }) => isSecret).map(({ path }) => path),
    ].filter((path) => !isAccepted(path)),
    beyond: { flips: examples, isProved },
    notes: [
      ...new Set([...doubtsAbout(earlier, 'earlier'), ...doubtsAbout(now, 'present')]),
      ...skipped.map(
        (file) =>
          `${file} changed too, but ${dialect.info.name} does not read it. Add --all-tools to include it.`,
      ),
    ],
    refusal: refusalOf(now.book),
  };
}

export function committedSecrets(project: Workspace, { added }: Revision): string[] {
  if (added.length === 0) return [];
  const underGit = project.seenBy(git);
  const { book, outcome } = underGit;
  const isAccepted = acceptedPaths(outcome, 'leak');
  return added.filter(
    (path) =>
      exposesSecret(book, path) &&
      !isAmongTests(path) &&
      !(isForDevelopment(nameOf(path)) && !underGit.byRules(path).ignored) &&
      !isAccepted(path) &&
      (!isOftenShared(nameOf(path)) || underGit.byRules(path).ignored),
  );
}

export function withCommitted(report: Difference, committed: string[]): Difference {
  if (committed.length === 0) return report;
  return { ...report, committed, secrets: [...new Set([...committed, ...report.secrets])] };
}

function listed(heading: string, paths: readonly string[]): string[] {
  if (paths.length === 0) return [];
  const rest = paths.length - MOST_LISTED;
  return [
    heading,
    ...paths.slice(0, MOST_LISTED).map((path) => `  ${path}`),
    ...(rest > 0 ? [`  And ${formatNumber(rest)} more, which --json lists.`] : []),
  ];
}

function inWords(ref: string): string {
  return ref.endsWith('...') ? `the point where this branch left ${ref.slice(0, -3)}` : ref;
}

function conclusion({ changedFiles, ref, newlyIgnored, newlyIncluded, beyond }: Difference): string {
  if (changedFiles.length === 0) return `The rules are the same as at ${inWords(ref)}.`;
  const counts = `${changedFiles.join(', ')} changed since ${inWords(ref)}. Files that are here: ${formatNumber(newlyIgnored.length)} newly ignored, ${formatNumber(newlyIncluded.length)} newly included.`;
  if (beyond.isProved) return `${counts} No path anywhere changes.`;
  const isSilent = newlyIgnored.length + newlyIncluded.length + beyond.flips.length === 0;
  return isSilent ? `${counts} Could not tell whether paths beyond this folder change.` : counts;
}

export function formatDifference(report: Difference, severity: Severity): string {
  const { newlyIgnored, newlyIncluded, secrets, committed, ref, beyond, notes } = report;
  function dangerOf(path: string): string {
    if (committed?.includes(path))
      return `, and a commit since ${inWords(ref)} added it. It stays in the history even if you delete it.`;
    const isExample = beyond.flips.some((flip) => flip.path === path);
    return isExample ? '. It is not here, but it would no longer be ignored.' : ', and is no longer ignored.';
  }
  return joinSections([
    listed('Newly ignored:', newlyIgnored),
    listed('Newly included:', newlyIncluded),
    listed(
      'Paths that are not here would change too, for example:',
      beyond.flips.map(
        ({ path, isNowIgnored }) => `${path} (newly ${isNowIgnored ? 'ignored' : 'included'})`,
      ),
    ),
    secrets.map((path) => `${severity}: ${quote(path)} looks like a secret${dangerOf(path)} [leak]`),
    [...notes, conclusion(report)],
  ]);
}
