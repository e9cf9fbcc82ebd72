// Finds files that look like secrets, and that the tool would add or send. It goes by their names. A file that is
// probably harmless, such as a key for tests, gets a hint and not a warning.

import { sourcesFor, takes, type BuildSource } from '../../dialects/docker/sources';
import { dialect as git } from '../../dialects/git';
import type { Manifest } from '../../dialects/npm/manifest';
import { trackedNodes } from '../../engine/evaluate/tracked';
import { isIgnored, matchedWinnerOf, refusalOf } from '../../engine/evaluate/verdict';
import type { ReadFile, Rulebook } from '../../engine/model/dialect';
import { problemAt, type Problem } from '../../engine/model/problem';
import { BUILT_IN, lineName, topOf } from '../../engine/model/rule';
import { nameOf } from '../../engine/scenario/paths';
import { shellWord } from '../../engine/text/shell';
import { Workspace } from '../../workspace/workspace';
import type { Task } from '../../engine/runtime/task';
import { plural, quote, visible } from '../../engine/text/words';
import { acceptedPaths } from './accepted';
import { secretFiles } from './scanTree';
import { isInIgnoredClone } from './worthReporting';
import { IN_HISTORY, isWanted } from './trackedFiles';
import {
  isAmongTests,
  isForDevelopment,
  isForTests,
  isOftenShared,
  mayBeDefaults,
} from '../names/secretNames';

/** Each has a problem and a fix of its own. The rest share one. */
const MOST_NAMED = 20;
const FOR_TESTS = 'That is fine if it is only for tests.';

interface Leak {
  path: string;
  isStaged: boolean;
  /** This tool has it in its history already. */
  isInHistory: boolean;
  isIgnoredByGit: boolean;
  /** Why it may do no harm, which makes it a hint. */
  excuse: string | undefined;
  /** The line of a Dockerfile that takes it. */
  source: BuildSource | undefined;
}

/** The build stops if a file that it names is ignored. */
function isNeeded({ path, source }: Leak): boolean {
  return source?.path === path;
}

function excuseFor(
  { read }: Rulebook,
  path: string,
  isIgnoredByGit: boolean,
  isCommitted: boolean,
): string | undefined {
  const manifest: (ReadFile & Partial<Manifest>) | undefined = read.get('package.json');
  if (manifest?.isPrivate) return 'The package is private, so npm does not publish it.';
  // A key for tests is often committed past a rule such as `*.pem`.
  if (isCommitted && isForTests(path)) return FOR_TESTS;
  if (isIgnoredByGit) return undefined;
  if (isForTests(path) || (isCommitted && isAmongTests(path))) return FOR_TESTS;
  if (isCommitted && isForDevelopment(nameOf(path))) return 'That is fine if it is only for development.';
  return isCommitted && mayBeDefaults(nameOf(path))
    ? 'It is committed, so it may hold only defaults.'
    : undefined;
}

/** The secret-looking files that the tool would add or send, the gravest first. */
function* rankingLeaks(workspace: Workspace): Task<Leak[]> {
  const outcome = yield* workspace.judging();
  const { book, tree } = outcome;
  const { shares, ships } = book.dialect.info;
  if ((!shares && ships === undefined) || refusalOf(book) !== undefined) return [];
  const secrets = yield* secretFiles(outcome);
  // A symbolic link is no leak. The tool sends only the name of its target, and not the contents.
  const harmless = new Set([...(book.layout.links ?? []), ...(book.layout.publicKeys ?? [])]);
  const sent = secrets.filter((node) => !isIgnored(outcome, node) && !harmless.has(tree.path(node)));
  if (sent.length === 0) return [];
  const inGit = workspace.seenBy(git).outcomeOn(sent.map((node) => tree.path(node)));
  const [tracked, trackedByGit] = [trackedNodes(outcome), trackedNodes(inGit)];
  const staged = new Set(book.layout.staged);
  const sources = sourcesFor(workspace.dialect, workspace.scenario);
  const isAccepted = acceptedPaths(outcome, 'leak');
  const leaks = sent.flatMap((node) => {
    const path = tree.path(node);
    const twin = inGit.tree.find(path);
    const isIgnoredByGit = isIgnored(inGit, twin);
    const isStaged = book.dialect === git && staged.has(path);
    const matched = inGit.book.rules[matchedWinnerOf(inGit, twin)];
    const isMarked = matched !== undefined && !matched.keeps;
    const needsMark = isOftenShared(nameOf(path)) || !shares;
    const isInHistory = tracked[node] === 1 && !isStaged;
    // If a rule matches a committed file, the `tracked-file` problem already names the secret.
    const isSaid = isInHistory && workspace.byRules(path).ignored && !isWanted(outcome, node);
    if (isSaid || (needsMark && !isIgnoredByGit) || isInIgnoredClone(inGit, path)) return [];
    const isCommitted = isInHistory || (trackedByGit[twin] === 1 && !staged.has(path));
    const copies = sources.filter((each) => !each.isMounted && takes(each, path));
    const source =
      copies.find((each) => each.path === path) ?? copies.find((each) => !each.isInEarlierStage) ?? copies[0];
    const build = sources.find(({ context }) => path.startsWith(context));
    const uncopied =
      build && !source ? `${visible(build.dockerfile)} does not copy it into the image today.` : undefined;
    return {
      path,
      isStaged,
      isInHistory,
      isIgnoredByGit,
      source,
      excuse: isAccepted(path)
        ? 'A comment in the rules accepts this.'
        : (uncopied ?? excuseFor(book, path, isMarked, isCommitted)),
    };
  });
  const rank = ({ isStaged, excuse }: Leak): number => (excuse !== undefined ? 2 : Number(!isStaged));
  return leaks.sort((a, b) => rank(a) - rank(b));
}

/** The files whose leak is worth a warning. */
export function* findingLeaks(workspace: Workspace): Task<string[]> {
  const leaks = yield* workspace.answer(rankingLeaks);
  return leaks.filter(({ excuse }) => excuse === undefined).map(({ path }) => path);
}

function causeOf(workspace: Workspace, path: string): string {
  const { book } = workspace;
  const { rule } = workspace.verdictOn(path);
  if (rule && rule.file !== BUILT_IN) return ` It is included by ${lineName(rule)} (${quote(rule.text)}).`;
  const usual = book.dialect.info.slots(book.options)[0].name;
  const readsNothing = [...book.read.keys()].every((file) => file === BUILT_IN);
  return readsNothing && !Object.hasOwn(book.files, usual) ? ` There is no ${usual}.` : '';
}

function problemOf(workspace: Workspace, leak: Leak): Problem {
  const { path, isStaged, isIgnoredByGit, excuse, source } = leak;
  const { name, ships = 'add' } = workspace.dialect.info;
  const literally = /[*?[\\]|^:/.test(path) ? ' --literal-pathspecs' : '';
  const command = isStaged ? `git${literally} reset -q -- ${shellWord(path)}` : undefined;
  const copied =
    source?.path === undefined
      ? ''
      : ` Line ${source.line} of ${visible(source.dockerfile)} copies it into ${source.isInEarlierStage ? 'an earlier stage, so it stays in the build cache and may be copied on' : 'the image'}.`;
  const cause = isNeeded(leak)
    ? ' Pass it with “docker build --secret”, or when the container starts.'
    : causeOf(workspace, path);
  const danger = command
    ? `it is staged for the next commit. A rule does not unstage it. This command does, and the file stays on your disk: ${command}`
    : `${name} would ${ships} it${isIgnoredByGit ? ' although git ignores it' : ''}.${excuse ? ` ${excuse}` : copied + cause}`;
  const hasFix = excuse === undefined && !isNeeded(leak) && !workspace.byRules(path).ignored;
  const message = `${quote(path)} looks like a secret, and ${leak.isInHistory ? `${name} tracks it. ${excuse ?? IN_HISTORY}` : danger}`;
  return {
    ...problemAt(topOf(path), excuse ? 'hint' : 'warning', 'leak', message),
    wants: hasFix ? { path, want: 'ignored' } : undefined,
    paths: [path],
    command,
  };
}

/** Each problem is reported at the secret file. The fault is a missing rule, so there is no line to point at. */
export function* leakProblems(workspace: Workspace): Task<Problem[]> {
  const leaks = yield* workspace.answer(rankingLeaks);
  const problems = leaks.slice(0, MOST_NAMED).map((leak) => problemOf(workspace, leak));
  const next = leaks[MOST_NAMED];
  if (next) {
    const { name, ships = 'add' } = workspace.dialect.info;
    const more = plural(leaks.length - MOST_NAMED, 'more secret-looking file');
    const message = `${name} ${next.isInHistory ? 'tracks' : `would ${ships}`} ${more}, starting with ${quote(next.path)}.`;
    problems.push(problemAt(topOf(next.path), next.excuse ? 'hint' : 'warning', 'leak', message));
  }
  return problems;
}
