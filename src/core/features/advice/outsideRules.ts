// What no rule decides: whether version control already has a file, and what it does with it then.

import { isIgnored, matchedWinnerOf, verdictAt, type PathVerdict } from '../../engine/evaluate/verdict';
import type { VersionControl } from '../../engine/model/dialect';
import { isFolderPath, nameOf } from '../../engine/scenario/paths';
import { own } from '../../engine/scenario/records';
import type { Files } from '../../engine/scenario/types';
import { NOT_FOUND } from '../../engine/tree/tree';
import { Workspace } from '../../workspace/workspace';
import { looksSecret } from '../names/secretNames';
import { commandOn, isPersonal, isPlaceholder, isWanted, untrackingCaution } from '../diagnose/trackedFiles';
import { marksOn, openQuestion, type OpenQuestion } from './openQuestion';

export interface Advice {
  /** A whole sentence: the case in which this is the thing to do, or the step itself. */
  title: string;
  text: string;
  command?: string;
  /** It takes a new rule, to include the path (`keep`) or to ignore it (`path`). */
  goal?: 'keep' | 'path';
}

export interface OutsideRules extends OpenQuestion {
  advice: Advice[];
}

/** A command that the user runs in the real project. */
export interface CommandStep {
  title: string;
  command: string;
  /** What follows from running it. */
  caution: string;
}

interface Subject extends PathVerdict {
  path: string;
  control: VersionControl;
}

function subjectOf(workspace: Workspace, path: string): Subject | undefined {
  const { outcome, dialect } = workspace;
  const node = outcome.tree.find(path);
  const control = dialect.versionControl;
  const verdict = node === NOT_FOUND ? workspace.verdictOn(path) : verdictAt(outcome, node);
  return control && { ...verdict, path: verdict.outcome.tree.path(verdict.node), control };
}

function hasPersonalRule({ outcome, node }: Subject): boolean {
  const rule = outcome.book.rules[matchedWinnerOf(outcome, node)];
  return !rule || isPersonal(outcome.book, rule);
}

/** Only if the team's own rules ignore all that the command would touch. */
function untrackCommand(subject: Subject): string | undefined {
  const { outcome, node, path, control } = subject;
  const { book, tree } = outcome;
  if (hasPersonalRule(subject)) return undefined;
  const hasNegations = book.rules.some(({ keeps }) => keeps);
  for (let inner = node; inner < tree.end(node); inner++) {
    const isSpared = tree.isFolder(inner)
      ? book.boundaries?.has(tree.path(inner))
      : !(isIgnored(outcome, inner) || outcome.overrides.has(inner)) ||
        isPlaceholder(tree.path(inner)) ||
        (hasNegations && isWanted(outcome, inner));
    if (isSpared) return undefined;
  }
  return commandOn(book, control.subcommands.untrack, [path]);
}

/** Never for a secret, or for a folder, which could hold one. */
function addCommand({ outcome, path, control }: Subject): string | undefined {
  return isFolderPath(path) || looksSecret(nameOf(path))
    ? undefined
    : commandOn(outcome.book, control.subcommands.add, [path]);
}

function addingCaution({ control }: Subject): string {
  return `It is then ${control.tracked}, so the rules no longer apply to it, and your teammates get it too.`;
}

function ownEdits({ outcome, control }: Subject): Advice {
  const { name } = outcome.book.dialect.info;
  return {
    title: 'Do you want to ignore only your own edits?',
    text: `${name} has no way to do that. Share a template under another name, and let each person edit an ignored copy. ${control.onHidingEdits ?? ''}`.trim(),
  };
}

function choices(subject: Subject): Advice[] {
  const { outcome, path, control } = subject;
  const canKeep = outcome.book.dialect.writer.cannotKeep === undefined;
  const command = untrackCommand(subject);
  const keep: Advice = hasPersonalRule(subject)
    ? {
        title: 'Do your teammates need it?',
        text: 'Keep tracking it. Only you have this rule, and your teammates would lose the file if you stopped.',
      }
    : {
        title: 'Should everyone have it?',
        text: canKeep
          ? 'Add an exception with “!”, so that the rules include it too.'
          : 'Narrow the rule, so that it no longer matches.',
        goal: canKeep ? 'keep' : undefined,
      };
  const untrack: Advice[] =
    command === undefined
      ? []
      : [
          {
            title: 'Was it added by mistake?',
            text: `Stop tracking it, and ${control.commit} that change. ${untrackingCaution(control, isFolderPath(path))}`,
            command,
          },
        ];
  const secret: Advice = {
    title: 'Does it hold a secret?',
    text: 'Change the password or key. The old one stays in the history, even after you stop tracking the file.',
  };
  const rest = [...untrack, keep, ownEdits(subject)];
  return looksSecret(nameOf(path)) ? [secret, ...rest] : [...rest, secret];
}

function unmarking({ outcome: { book }, path, control }: Subject): Advice[] {
  return marksOn(book, path).map(({ code }) => ({
    title: `Turn off ${code}.`,
    text: `This is a mark in your own clone, and not a rule. Without it, your edits show up in ${control.status} again.`,
    command: commandOn(book, own(control.subcommands.undo, code) ?? '', [path]),
  }));
}

function ifTracked(subject: Subject): Advice[] {
  const { outcome, path, control } = subject;
  const check: Advice = {
    title: `Then ${isFolderPath(path) ? 'a file in it' : 'it'} is probably ${control.tracked} already.`,
    text: `Rules apply only to new files. If this command lists a file, that file is ${control.tracked}.`,
    command: commandOn(outcome.book, control.subcommands.check, [path]),
  };
  const command = addCommand(subject);
  const add: Advice = {
    title: 'Do you want to add it anyway?',
    text: addingCaution(subject),
    command,
  };
  return [check, ...choices(subject), ...(command === undefined ? [] : [add])];
}

const ADVICE: Record<OpenQuestion['topic'], (subject: Subject) => Advice[]> = {
  'maybe-tracked': ifTracked,
  tracked: choices,
  marked: (subject) => [...unmarking(subject), ownEdits(subject)],
  empty: () => [
    {
      title: 'Put a file in it.',
      text: 'Only files are stored, so your teammates will not get this folder. Any file that is not ignored is enough, such as an empty one named “.keep”.',
    },
  ],
  cleaned: ({ control }) => [
    {
      title: 'Add a rule that ignores this rule file.',
      text: `${control.cleaner} deletes each file that is neither ${control.tracked} nor ignored, even a rule file. If yours is ${control.tracked}, it is safe.`,
      goal: 'path',
    },
  ],
};

/** The question that the verdict on a path leaves open, with its answers. The path need not be in the tree. */
export function outsideRules(workspace: Workspace, path: string): OutsideRules | undefined {
  const subject = subjectOf(workspace, path);
  const question = subject && openQuestion(subject.outcome, subject.node, workspace.tree);
  return question && { ...question, advice: ADVICE[question.topic](subject) };
}

/** The commands that give a path the other verdict with no change to the rules, in the order to run them. */
export function commandsFor(workspace: Workspace, path: string): CommandStep[] {
  const subject = subjectOf(workspace, path);
  if (!subject) return [];
  const { outcome, node, ignored, rule, control } = subject;
  const offer = (title: string, command: string | undefined, caution: string): CommandStep[] =>
    command === undefined ? [] : [{ title, command, caution }];
  if (ignored)
    return rule ? offer('Add this one file anyway', addCommand(subject), addingCaution(subject)) : [];
  const untrack = outcome.overrides.has(node) ? untrackCommand(subject) : undefined;
  return offer('Stop tracking it', untrack, untrackingCaution(control, isFolderPath(subject.path)));
}

/** What still has to be run after an edit, because no rule applies to a tracked path. */
export function commandsAfter(workspace: Workspace, files: Files, path: string): CommandStep[] {
  const edited = workspace.withFiles(files);
  return workspace.verdictOn(path).ignored || edited.verdictOn(path).ignored ? [] : commandsFor(edited, path);
}
