// What the shell would do to a pasted command, which the program's own rules cannot show.

import type { Source } from '../../../engine/model/dialect';
import {
  editFix,
  problemAt,
  refusalAt,
  replaceFix,
  textFix,
  type Problem,
} from '../../../engine/model/problem';
import type { Snippet } from '../../../engine/model/rule';
import { shellWord } from '../../../engine/text/shell';
import { spliced } from '../../../engine/text/splice';
import { quote } from '../../../engine/text/words';
import { PLAIN_SLIPS } from '../mistakes/slips';
import { snippetLocator } from '../ruleFiles/locate';
import { notModelled } from '../mistakes/notModelled';
import { BRACE_LIMITS, type ShellText, type Word } from './shellWords';

/** Web pages and word processors change an option's dashes, and the spaces around it. */
function typesetProblem({ text }: Word, place: Snippet): Problem | undefined {
  if (!/^[–—][a-z]|^\u00a0|\u00a0-|^-[\w-]+\u00a0/i.test(text)) return undefined;
  const typed = place.text
    .replace(/^[–—](?=[a-z][\w-])/i, '--')
    .replace(/^[–—]/, '-')
    .replaceAll('\u00a0', ' ');
  const message =
    'This has a long dash or a no-break space, as text from a web page can. The tool does not see the option that was meant.';
  const fix = typed.includes('\n') ? undefined : replaceFix('Use plain dashes and spaces', place, typed);
  return problemAt(place, 'warning', 'typeset-option', message, fix);
}

/** What the shell would do to a word before the program sees it. */
function wordProblem(word: Word, place: Snippet, decides: boolean): Problem | undefined {
  if (word.hasTooManyBraces)
    return notModelled(
      place,
      `These braces make too much text, so the playground does not expand them. The limits are ${BRACE_LIMITS}.`,
    );
  if (word.isComputed && decides)
    return notModelled(
      place,
      `The shell fills in part of ${quote(word.text)}. The playground does not run a shell, so it uses the text as it is written.`,
    );
  const name = /^-(?:-[\w-]+=|[a-zA-Z](?=[^\w-]))/.exec(word.text)?.[0] ?? '';
  const value = word.text.slice(name.length);
  const requote = (title: string, text: string): Problem['fix'] =>
    word.isOneOfMany || place.length !== word.end - word.start
      ? undefined
      : replaceFix(title, place, name + shellWord(text));
  const curly = /^[‘’“”](.*)[‘’“”]$/.exec(value)?.[1];
  if (curly !== undefined) {
    const message = 'These are curly quotes, which the shell reads as part of the pattern.';
    return problemAt(place, 'warning', 'quoted-rule', message, requote('Use straight quotes', curly));
  }
  if (!word.hasBareWildcard || !decides) return undefined;
  const message =
    'Without quotes, the shell may replace this with the names of files. The playground uses it as it is written.';
  return problemAt(place, 'warning', 'unquoted-wildcard', message, requote('Quote it', value));
}

function spaceInBraces({ text, start, end }: Word, place: Snippet, source: Source): Problem {
  const message = `A space ends the word, so the shell does not expand these braces. The tool gets only ${quote(text)}, and reads the rest as paths.`;
  const joined = source.text
    .slice(start, end)
    .replace(/('[^']*'|"[^"]*")|(?:\\\r?\n|\s)+/g, (_found, quoted?: string) => quoted ?? '');
  const fix = textFix(
    PLAIN_SLIPS['space-in-braces'].title,
    place.file,
    spliced(source.text, [{ start, end, text: joined }]),
  );
  return problemAt(place, 'warning', 'space-in-braces', message, fix);
}

/** A line that was meant to go on, but whose backslash is missing or has a blank after it. */
function brokenOff(place: Snippet, previousEnd: number, { text }: Source): Problem {
  const message =
    'The command ends on the line above, so the tool never sees this. A line goes on only if “\\” is its very last character.';
  const gap = /^[ \t]*(?=\r?\n)/.exec(text.slice(previousEnd))?.[0];
  const head = text.slice(0, previousEnd).replace(/(?<![ \t])[ \t]*\\[ \t]$/, '');
  const fix =
    gap === undefined
      ? undefined
      : editFix('Join the lines', place.file, () => `${head} \\${text.slice(previousEnd + gap.length)}`);
  return problemAt(place, 'warning', 'command-ends-early', message, fix);
}

/** Braces make several words of one, which gets one problem at most. */
export function wordProblems(words: readonly Word[], deciding: ReadonlySet<Word>, source: Source): Problem[] {
  const locate = snippetLocator(source);
  const byStart = new Map<number, Problem | undefined>();
  for (const word of words) {
    if (byStart.get(word.start)) continue;
    const place = locate(word.start, word.end);
    byStart.set(
      word.start,
      word.isCutAtSpace
        ? spaceInBraces(word, place, source)
        : (typesetProblem(word, place) ?? wordProblem(word, place, deciding.has(word))),
    );
  }
  return [...byStart.values()].filter((problem) => problem !== undefined);
}

export function followsPipe(text: string, [first]: readonly Word[]): boolean {
  let at = (first?.start ?? 0) - 1;
  while (/[\s\\]/.test(text.charAt(at))) at--;
  return text[at] === '|' && text[at - 1] !== '|';
}

/** What the text around the `chosen` command does to it. Pipes, redirections and other commands change no verdict. */
export function surroundingProblems(
  source: Source,
  { commands, openQuote }: ShellText,
  chosen: Word[],
  variables: RegExp,
): Problem[] {
  const locate = snippetLocator(source);
  const problems = commands.flat().flatMap(({ text, start, end }) => {
    const name = /^\w+(?==)/.exec(text)?.[0] ?? '';
    return variables.test(name)
      ? notModelled(locate(start, end), `${name} can choose files too. The playground does not use it.`)
      : [];
  });
  if (openQuote !== undefined) {
    const message = 'This quote is never closed, so the shell would wait for more.';
    problems.push(refusalAt(locate(openQuote, openQuote + 1), 'unclosed-quote', message));
  }
  const end = chosen.at(-1)?.end ?? 0;
  const [next] = commands[commands.indexOf(chosen) + 1] ?? [];
  const goesOn = next && (/^-./.test(next.text) || /\\[ \t]$/.test(source.text.slice(0, end)));
  if (goesOn && !/^[ \t]*[;&|]/.test(source.text.slice(end, next.start)))
    problems.push(brokenOff(locate(next.start, next.end), end, source));
  return problems;
}
