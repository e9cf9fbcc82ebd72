// The messages between the page and the worker. They are plain data, and hold only what is on screen.

import type { FlipCounts } from '../core/features/changes/treeFlips';
import type { OpenQuestion } from '../core/features/advice/openQuestion';
import type { Grade } from '../core/features/exercise/grade';
import type { Caveats } from '../core/workspace/caveats';
import type { Difference } from '../core/workspace/explain/difference';
import type { Explanation } from '../core/workspace/explain/explain';
import type { Phrase, RuleRef } from '../core/workspace/explain/phrase';
import type { Choice } from '../core/engine/model/info';
import type { Problem, Severity } from '../core/engine/model/problem';
import type { Expectation, Scenario } from '../core/engine/scenario/types';
import type { Span } from '../core/engine/text/edit';

/** What differs from the scenario that the worker last saw. */
export interface Patch {
  /** Another piece of work was opened, so colours and "changed" marks start afresh. */
  isNewWork: boolean;
  fields: Partial<Scenario>;
  /** An undefined text removes the file. */
  files: [name: string, text: string | undefined][];
}

export interface Window {
  first: number;
  count: number;
}

/** The tree rows and editor lines that are on screen or near it. */
export interface Viewport {
  rows: Window;
  lines: Window;
}

/** An index into the palette. Built-in rules have none. */
export type Hue = number | undefined;

/** How many files in a folder are ignored, and by which rules' colours, the largest part first. */
export interface Share {
  ignored: number;
  parts: { hue: Hue; files: number }[];
}

/** The remark on a folder that the tool enters only because a rule could match something in it. */
export const LOOKED_INSIDE = 'looked inside';

export interface Row {
  path: string;
  name: string;
  level: number;
  isFolder: boolean;
  /** Undefined where there is nothing to open. */
  expanded: boolean | undefined;
  /** How many files a collapsed folder holds. */
  filesInside: number | undefined;
  /** For a closed folder in which some files have another verdict than its own. */
  share?: Share;
  /** What it is, where that is more than a file or a folder. */
  nature: 'link' | 'repository' | 'unopened' | 'unlisted' | 'maybe-folder' | undefined;
  ignored: boolean;
  rule: RuleRef | undefined;
  hue: Hue;
  /** The folder that it takes its verdict from. */
  via: string | undefined;
  /** Why the verdict is not the rule's, or where the file lands. */
  remark: string | undefined;
  /** A negation decided it, as opposed to an entry in a list of what to include. */
  reincluded: boolean;
  /** A negation matches it, but is never reached. */
  blocked: boolean;
  /** It is in the dialect's list of flagged paths, such as git's tracked files. */
  flagged: boolean;
  expected: Expectation | undefined;
  /** The last switch of dialect or options flipped it. */
  changed: boolean;
  /** It had the other verdict under the scenario's `before`. */
  flipped: boolean;
  /** It is only being tested, and is not in the tree. */
  isProvisional?: boolean;
  /** Its verdict is withheld, since a student is to predict it or those around it. */
  cover?: 'asked' | 'blank';
  /** What the student predicts. */
  guess?: Expectation;
  /** Whether each compared dialect ignores it. */
  others: boolean[];
}

export interface FileTab {
  name: string;
  readAs: string | undefined;
  whyUnread: string | undefined;
  /** A program made it, as it does in a cache. */
  isGenerated: boolean;
  worst: Severity | undefined;
}

export type MarkKind = 'comment' | 'wildcard' | 'syntax' | 'invisible' | 'inactive' | 'rule';

export interface LineNote {
  line: number;
  hue: Hue;
  keeps: boolean;
  /** Undefined until a line that was just edited has been counted. */
  label: string | undefined;
  tone: Severity | 'count';
  /** The column at which the line's last rule ends. */
  end: number;
  /** It decides nothing here, in a file where that is usual. */
  isIdle?: boolean;
}

export type ProblemView = Omit<Problem, 'fix'> & {
  fixTitle: string | undefined;
};

export interface EditorView {
  file: string;
  notes: LineNote[];
  marks: (Span & { kind: MarkKind; hue?: Hue })[];
  problems: ProblemView[];
  /** Several rules share a long line. */
  isCrowded: boolean;
}

export interface Why {
  explanation: Explanation;
  /** For a name that we know. */
  whatItIs: Phrase | undefined;
  /** By `ruleKey`. */
  hues: Record<string, Hue>;
  question: OpenQuestion | undefined;
  /** Why it had the other verdict under the scenario's `before`, if it had. */
  earlierReason: Phrase | undefined;
  disagreements: { dialect: string; explanation: Explanation; difference: Difference }[];
}

export interface Counts {
  files: number;
  ignored: number;
  expectations: number;
  failing: number;
  different: number;
}

export interface Comparison {
  dialect: string;
  caveats: Caveats;
  refusal: string | undefined;
}

/** Why the verdicts under the scenario's `before` may not be the real tool's. */
export interface EarlierCaveats {
  refusal: string | undefined;
  doubt: string | undefined;
}

/** The first few secret-looking files that are newly included, and how many there are. */
interface NewSecrets {
  secrets: string[];
  secretCount: number;
}

/** The search box's text, read as a path. */
export interface TestedPath {
  text: string;
  path?: string;
  /** What was done to the text to get the path. */
  readings: string[];
  /** Why there is no path, as the end of a sentence that starts with the text. */
  problem?: string;
  /** Whether a file of this name would be ignored. It is set only if the tree has a folder there, with the other verdict. */
  isIgnoredAsFile?: boolean;
  /** The tree lacks it, so it is the first row, provisionally. */
  isNew?: boolean;
  /** Its verdict may depend on its being in the tree, which is too large to build again for each key. */
  isUnsure?: boolean;
}

/** All that the page shows, and no more. */
export interface Snapshot {
  dialect: string;
  /** The first part that is still about earlier rules. The rows and Why are always about the present ones. */
  pending: 'counts' | 'problems' | undefined;
  firstRow: number;
  rows: Row[];
  rowCount: number;
  /** -1 if the selected path is not among the rows. */
  selectedRow: number;
  tested: TestedPath | undefined;
  counts: Counts;
  tabs: FileTab[];
  builtInText: string | undefined;
  editor: EditorView;
  problems: ProblemView[];
  problemCounts: Record<Severity, number>;
  refusal: ProblemView | undefined;
  caveats: Caveats;
  why: Why | undefined;
  comparisons: Comparison[];
  before: (FlipCounts & EarlierCaveats & NewSecrets) | undefined;
  choices: Record<string, Choice[]>;
  /** The tool has a command that says more than the tree does. */
  hasToolOutput: boolean;
  /** In an exercise, once the counts are there. */
  grade?: Grade;
  /** The grade is that of the exercise's own solution. */
  isSolutionShown?: boolean;
  /** The first path in an exercise's tree that does not get its expected result. */
  firstFailing?: string;
  /** The paths that were predicted wrongly, once the guesses have been checked. */
  wrongGuesses?: string[];
}

/** A snapshot on its way. A project can have thousands of rule files, so their tabs are sent only when they change. */
export type Answer = Omit<Snapshot, 'tabs'> & { tabs: FileTab[] | undefined };

/** Sent around a regular expression that could run for ever. Undefined means that it finished. */
export interface GuardMessage {
  runningRegex: string | undefined;
}

/** Sent now and then during a long task. */
export interface ProgressMessage {
  taskShare: number;
}

export function ruleKey({ file, line, text }: Pick<RuleRef, 'file' | 'line' | 'text'>): string {
  return `${line}:${file}:${text}`;
}
