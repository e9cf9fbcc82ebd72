// What we know of a program's options, and the parts of one command that runs it.
import type { Problem } from '../../../engine/model/problem';
import type { Snippet } from '../../../engine/model/rule';
import type { Extent } from '../../../engine/text/splice';
import type { Word } from './shellWords';

export interface Program {
  name: string;
  /** The options that have a value, with their dashes and white space between each two. */
  valued: string;
  /** The options that have none. */
  switches: string;
  /** Whether the program may have an option although it is on neither list. */
  mayHave?: (name: string, operands: readonly Operand[]) => boolean;
  /** What to write in place of an option that people bring from other tools. */
  meant: readonly (readonly [RegExp, string])[];
  /** How many operands it usually has. */
  operandCount: number;
  /** The variables of the environment that choose files. */
  variables: RegExp;
  /** A file for filter rules, and a command that reads it. */
  list?: { file: string; command: string };
  /** Its options are usually written after the operands. */
  optionsGoLast?: boolean;
  /** The options that choose files. Only these leave the machine. */
  choosing: RegExp;
  /** Shell words to share in place of each operand, with the same verdicts. An empty one drops it. */
  standIns: (command: Command, project: SharedProject) => string[];
  /** For a program that copies, the folder whose inside the tree is. */
  sourceFolder?: (command: Command) => string | undefined;
}

/** The rest of a shared case. A word that replaces a private path must give the same results with it. */
export interface SharedProject {
  /** The text of every rule file but the commands, in every version. */
  texts: readonly string[];
  paths: readonly string[];
}

export interface Operand extends Snippet, Pick<Word, 'isComputed' | 'hasBareWildcard'> {
  extent: Extent;
}

export interface CommandOption {
  /** With its dashes. Each of a bundle's switches is an option of its own. */
  name: string;
  place: Snippet;
  value: Snippet | undefined;
  /** All of its words. With braces, or a bundle such as `-av`, several options share the same words. */
  extent: Extent;
  sharesExtent: boolean;
}

export interface UnknownOption {
  option: CommandOption;
  meant: string | undefined;
  problem: Problem;
}

export interface Command {
  text: string;
  options: CommandOption[];
  operands: Operand[];
  /** Variables that stand where operands do, but probably hold options. */
  optionVariables: Operand[];
  /** The first option that the program does not have. */
  unknown?: UnknownOption;
  /** The value that holds the command, where that is an alias, a variable or `sh -c`. */
  wrapper?: { text: string; isInSingleQuotes: boolean };
  /** Where `cd` has led before it. Empty if nowhere. */
  folder: string;
  /** Another command gives it its input. */
  isPipedInto?: boolean;
  /** All of its words from the program’s name on. */
  extent: Extent;
  /** Where a further option goes. */
  optionsEnd: number;
  comments: Snippet[];
  problems: Problem[];
}
