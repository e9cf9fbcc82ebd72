import type { Place, RuleEditor } from '../../../engine/model/rule';
import { lineEndOf } from '../../../engine/text/edit';
import { spliced, type Splice } from '../../../engine/text/splice';
import type { Command, CommandOption } from './commandParts';

/** What stands between two options: a joined line where the command has one for each, else a space. */
function gapAt({ text }: Command, offset: number): string {
  const indent = /\\\r?\n([ \t]*)$/.exec(text.slice(0, offset))?.[1];
  return indent === undefined ? ' ' : ` \\${lineEndOf(text)}${indent}`;
}

/** Inside the single quotes of an alias, a word can have only double ones. */
function fitted({ wrapper }: Command, word: string): string {
  if (!wrapper?.isInSingleQuotes) return word;
  return word.replace(/'([^']*)'/g, (_quoted, text: string) => `"${text.replace(/["$`\\]/g, '\\$&')}"`);
}

export function optionAt({ options }: Command, { line, column }: Place): CommandOption | undefined {
  return options.find(({ value }) => value?.line === line && value.column === column);
}

function putBefore(command: Command, { extent: { start } }: CommandOption, words: readonly string[]): Splice {
  return {
    start,
    end: start,
    text: words.map((word) => fitted(command, word) + gapAt(command, start)).join(''),
  };
}

export function putAfter(
  command: Command,
  option: CommandOption | undefined,
  words: readonly string[],
): Splice {
  const end = option?.extent.end ?? command.optionsEnd;
  const gap = gapAt(command, (option ?? command.options.at(-1))?.extent.start ?? 0);
  return { start: end, end, text: words.map((word) => gap + fitted(command, word)).join('') };
}

export function takeOut({ text }: Command, { extent }: CommandOption): Splice {
  const gap = /(?<![ \t])[ \t]*(?:\\\r?\n[ \t]*)?$/.exec(text.slice(0, extent.start))?.[0] ?? '';
  return { start: extent.start - gap.length, end: extent.end, text: '' };
}

interface CommandStyle {
  firstMatchWins: boolean;
  /** Whether an option adds rules, so that its place among the others matters. */
  isFilter: (option: CommandOption) => boolean;
  /** The words for a spelled rule. */
  optionFor: (line: string) => string;
}

export function commandEditor(
  command: Command,
  { firstMatchWins, isFilter, optionFor }: CommandStyle,
): RuleEditor {
  const { text, options } = command;
  const putOver = (over: CommandOption | undefined, words: readonly string[]): Splice =>
    over && firstMatchWins ? putBefore(command, over, words) : putAfter(command, over, words);
  const alone = (rule: Place): CommandOption | undefined => {
    const option = optionAt(command, rule);
    return option?.sharesExtent ? undefined : option;
  };
  return {
    without(rule) {
      const option = alone(rule);
      return option && spliced(text, [takeOut(command, option)]);
    },
    adding(lines, over) {
      const strongest = firstMatchWins ? options.find(isFilter) : undefined;
      const words = (firstMatchWins ? lines.toReversed() : lines).map(optionFor);
      if (over === 'none') return spliced(text, [putAfter(command, options.findLast(isFilter), words)]);
      return spliced(text, [putOver((over && optionAt(command, over)) ?? strongest, words)]);
    },
    replacing(rule, lines) {
      const extent = alone(rule)?.extent;
      return (
        extent &&
        spliced(text, [
          {
            ...extent,
            text: lines.map((line) => fitted(command, optionFor(line))).join(gapAt(command, extent.start)),
          },
        ])
      );
    },
    moving(rule, over) {
      const [option, other] = [alone(rule), optionAt(command, over)];
      if (!option || !other) return undefined;
      return spliced(text, [
        takeOut(command, option),
        putOver(other, [text.slice(option.extent.start, option.extent.end)]),
      ]);
    },
  };
}
