// What a dialect is, and what passes between it and the engine. A dialect gets a `Project` and gives a `Plan`. The plan
// is compiled to a `Rulebook`, and a rulebook's results on a tree are an `Outcome`.

import type { Shape } from '../pattern/spell';
import type { Matching } from '../pattern/tokens';
import type { Caches } from '../runtime/caches';
import type { Task } from '../runtime/task';
import type { Files, Layout, Options, Scenario } from '../scenario/types';
import type { Tree } from '../tree/tree';
import type { Cursor, Descent, DescentKind } from './descent';
import type { Choice, DialectInfo } from './info';
import type { CompiledLayer, Layer } from './layer';
import type { Problem } from './problem';
import type { ParsedFile, Place, Precedence, Rule } from './rule';

export interface Source {
  /** The file's real name, which differs from the one asked for under `rulesOf`. */
  file: string;
  text: string;
  /** The lines of this file that had no problem when it was last parsed. A parser may reuse and refill it. */
  knownLines?: { byText: Map<string, Rule> };
}

/** The project as a dialect sees it. */
export interface Project {
  readonly options: Options;
  readonly names: readonly string[];
  readonly layout: Layout;
  /** The way down to the project from the outermost folder whose files count. Empty if that is the project. */
  readonly location: string;
  /** The files of this name in any folder, those nearer the root first. */
  nested(name: string): { name: string; base: string }[];
  /** Parses a rule file if it exists. The result is reused until its text, the options or `variant` change. */
  parse<T extends ParsedFile>(
    name: string,
    parser: (source: Source) => T,
    variant?: string,
  ): (T & ReadFile) | undefined;
  /** Parses rules that the tool brings along. Users see `text`, read-only. */
  builtIn<T extends ParsedFile>(text: string, parser: (source: Source) => T, variant?: string): T & ReadFile;
  /** Says why a file that is there does not count. */
  skip(name: string, reason: string): void;
  /** Whether the text under this name is another tool's file, in a preview. */
  isBorrowed(name: string): boolean;
  /** Whether the rule file of this name is a symbolic link. `parse` follows it. */
  isLink(name: string): boolean;
  kindOf(path: string): 'file' | 'folder' | undefined;
  /** The files at any depth in a folder. This does not make the rules depend on the tree. */
  filesIn(folder: string): string[];
  /** The library builds it only if a dialect asks. */
  tree(): Tree;
}

export interface Plan {
  /** From the weakest to the strongest. */
  layers: Layer[];
  matching: Matching;
  /** The folders that lead to the project, each with its slash, where the tool judges those too. */
  above?: string;
  /** The folder that a command copies, whose inside the tree is. It has a slash at the end. */
  sourceFolder?: string;
  /**
   * Folders inside which all layers start afresh, even where the tool would not have gone in.
   * Each value says what the folder is, such as "a repository of its own".
   */
  boundaries?: ReadonlyMap<string, string>;
  /** If set, a reader lists even the ignored folders. With `true`, it may still skip those of installed packages. */
  skipsInstalled?: boolean;
  /** Problems that no single file shows. */
  problems?: Problem[];
  /** The choices of options that have none of their own, by key. */
  choices?: Record<string, Choice[]>;
  /** The version of npm whose results these are, and whether the user or the package has said what packs it. */
  npm?: { version: string; isSettled: boolean };
  /** Paths that no rule matches are left out. */
  ignoresUnmatched?: boolean;
  /** Sentences to end a path's explanation with, where the rules alone do not tell the story. */
  remarkOn?: (path: string, isIgnored: boolean) => string | undefined;
  /** Gives the final list of problems. It is for a tool that stops, or does not, because of the result for some file. */
  review?: (book: Rulebook) => Problem[];
  /** Changes verdicts after the descent. */
  adjust?: (outcome: Outcome) => Task<void>;
  /** Whether the results for a part of the tree are final, so that `adjust` would not change them on the whole tree. */
  isSettled?: (part: Outcome) => boolean;
}

export interface ReadFile extends ParsedFile {
  /** Its real name. */
  file: string;
  text: string;
  /** The name that the dialect knows it by. */
  readAs: string;
  /** The file is not UTF-8, but the tool reads it as UTF-8. With `all`, its rules have no place in the text. */
  misread?: 'some letters' | 'all';
}

/** A scenario's rules, parsed and ready to judge any tree. */
export interface Rulebook extends Omit<Plan, 'layers'> {
  dialect: Dialect;
  scenario: Scenario;
  /** The rulebook after an edit to these files. It may leave out rules that do not apply to `path`. */
  withFiles: (files: Files, path: string) => Rulebook;
  options: Options;
  files: Files;
  layout: Layout;
  caches: Caches;
  descent: Descent;
  layers: CompiledLayer[];
  /** The cursors that start in each folder, by its path. Those above the project have `../` for each level. */
  starts: ReadonlyMap<string, readonly Cursor[]>;
  /** Numbered so that of two rules the higher number wins. */
  rules: Rule[];
  /** Rules whose patterns do not tell what they match, so that nothing can be proved with them. */
  opaque: ReadonlySet<number>;
  /** What the rules mean depends on which paths exist, so a search of other paths proves nothing. */
  dependsOnTree: boolean;
  /** By real name. */
  read: Map<string, ReadFile>;
  /** The name that the dialect sees for each real one. */
  seenAs: Map<string, string>;
  /** Why each other file is not read. */
  unread: Map<string, string>;
  /** Names that the dialect asked for and did not find. */
  missing: Set<string>;
  /** Names that it looks for in every folder. */
  sought: Set<string>;
  problems: Problem[];
}

/** The verdicts on a tree, by node. */
export interface Outcome {
  book: Rulebook;
  tree: Tree;
  /** The number of the deciding rule, or `NO_RULE`. */
  winners: Int32Array;
  ignored: Uint8Array;
  /** Verdicts that something other than matching settled. */
  overrides: Map<number, Override>;
  destinations: Map<number, string>;
}

interface Override {
  /** A word or two for the row. */
  label: string;
  /** A whole sentence. */
  reason: string;
  /** The rule that matching alone gave. */
  overruled: number;
}

export interface ToolCommand {
  title: string;
  /** It asks about `selected` alone. */
  takesPath?: boolean;
  run: (outcome: Outcome, selected: string) => { command: string; lines: Iterable<string> };
}

interface CheatSheetEntry {
  /** The rules, one a line. */
  rules: string;
  meaning: string;
  paths: readonly string[];
}

export interface Guide {
  example: Omit<Scenario, 'version' | 'dialect'>;
  cheatSheet: readonly CheatSheetEntry[];
  /** Puts an entry's rules in a file, where that takes more than the dialect's usual file holding them. */
  filesFor?: (rules: string) => Files;
}

export interface Writer {
  /** The lines that together match the shape, or none if the dialect cannot express it. They are to join `book`. */
  spell: (shape: Shape, options: Options, book?: Rulebook) => string[];
  /** Why the tool cannot bring a path back, if so. */
  cannotKeep?: string;
  /** What else a person must do before the tool reads a translation. */
  setup?: string;
  /** Why this project has no file that a translation could go in, if so. */
  obstacle?: (scenario: Scenario) => string | undefined;
  /** Adds spelled rules, where that is more than appending lines to the nearest rule file. */
  add?: (book: Rulebook, lines: string[], shape: Shape) => Files | undefined;
  /** Writes the files for a translation, if its lines need a header or a frame. The lines include `#` comments. */
  layOut?: (lines: readonly string[], files: Files) => { files: Files; file: string; firstLine: number };
}

/** The words and commands of a version control tool. Such a tool never ignores a file that it already tracks. */
export interface VersionControl {
  /** The command in which people see the files that they wanted ignored. */
  status: string;
  /** The end of "The file is …". */
  tracked: string;
  /** The end of "Your teammates lose their copy when they …". */
  update: string;
  /** The actions that go back to an older revision. They can delete a file that was tracked there and is not now. */
  goingBack: string;
  /** The verb for recording a change. */
  commit: string;
  /** `undo` has the subcommands that take a mark off a file, by the code of the mark's warning. */
  subcommands: { check: string; untrack: string; add: string; undo?: Readonly<Record<string, string>> };
  /** The paths start at `repository`, and a folder stands for all in it. Undefined if one cannot be named exactly. */
  command: (
    subcommand: string,
    paths: readonly string[],
    repository: string,
    matching: Matching,
  ) => string | undefined;
  /** A warning against the usual tricks for hiding edits. */
  onHidingEdits?: string;
  /** A command that deletes a rule file which is neither tracked nor ignored. */
  cleaner?: string;
}

/** Something that the project says it cannot do without. */
export interface Need {
  /** It may have wildcards. */
  path: string;
  /** The files and folders that it names. The need is met if one file among them is included. */
  nodes: readonly number[];
  /** Where it is asked for, if the playground has that text. */
  place?: Place;
  /** The start of a sentence: who asks for what. */
  demand: string;
  /** A sentence on what happens without it. */
  outcome: string;
  isOptional?: boolean;
  /** It is likely to need the files beside it. */
  bringsFolder?: boolean;
  /** The rule that would keep it, where it has wildcards. */
  exception?: string;
}

export interface Dialect extends Precedence {
  info: DialectInfo;
  /** Cuts a settings file to what `plan` reads, and keeps that on the same lines. Gives any other file unchanged. */
  cut?: (file: string, text: string) => string;
  /** Whether a file that has this tool's usual name belongs to another program. */
  isForeign?: (file: string, text: string) => boolean;
  /** Picks the folders that the tool is really run in. `folders` are all that have one of its markers. */
  unitsAmong?: (folders: readonly string[], files: Files) => string[];
  descent: DescentKind;
  plan: (project: Project) => Plan;
  /** A verdict may depend on rule files in other folders, and through `adjust` on other paths. */
  needsWholeTree?: boolean;
  /** Added to the warning about a negation under an excluded folder, where the tool's manual says that it works. */
  onDeadNegations?: string;
  /** Problems that depend on the verdicts. */
  diagnose?: (outcome: Outcome) => Task<Problem[]>;
  versionControl?: VersionControl;
  needs?: (outcome: Outcome) => Need[];
  writer: Writer;
  /** The Tool output tab. It has only output that says more than the tree does. */
  commands: readonly ToolCommand[];
  /** A command with which the real tool lists its results. A bug report offers it to the reader. */
  listCommand?: (book: Rulebook) => string;
  /** Shell lines that ask the real tool, run in the rebuilt project. `written` has each rule file's path there. */
  reproduce?: (outcome: Outcome, written: ReadonlyMap<string, string>) => string[];
  guide: Guide;
}
