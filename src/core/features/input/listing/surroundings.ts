// What a terminal, a chat or a Markdown page puts around a listing.

import { misfit, type ListedPath, type InputLine } from './format';

// eslint-disable-next-line no-control-regex -- terminals mark colours and links with control characters
const TERMINAL_CODE = /\x1b(?:\[[\d;?]*[A-Za-z]|\][^\x07\x1b]*(?:\x07|\x1b\\))/g;
const FOLDER_COLOUR = /\[(?:0?1;34|34;0?1)m/;
const FENCE = /^\s*(?:`{3,}|~{3,})[\w -]*$/;
const QUOTE = /^\s*> ?/;
export const PROMPT = new RegExp(
  `^\\s*(?:\\([\\w.-]+\\) )?(?:${[
    /[$%❯λ](?: |$)/,
    /➜ |└─\$(?: |$)|┌──\(/,
    /PS(?: [^>]*)?>/,
    /[A-Za-z]:\\[^>]*>/,
    /\[[\w.-]+@[^\]]*\][$#%]/,
    /[\w.-]{1,64}@[\w.-]+(?: MINGW\d\d .*|[: ][^$#%>]*[$#%>](?: |$)|[$#%](?: |$))/,
    /(?:(?:ba|z)?sh-[\d.]+|~[^\s$#%]{0,255} ?|\/\S{0,255} )[$#%❯](?: |$)/,
    /[\w.-]{1,64}:(?:[^\s$]+ [\w.-]+|~[^\s$]*)\$(?: |$)/,
  ]
    .map(({ source }) => source)
    .join('|')})`,
);
/** These signs also start comments and quotes, so they count only before a command that lists files. */
const BARE_COMMAND =
  /^\s*(?:[#>] (?:tree|ls|dir|find|gci)$|(?:[#>] )?(?:git (?:status|ls-|diff|check-ignore|clean)|(?:tree|ls|dir|find|unzip|tar) [-./]|npm pack|p4 files|hg status|Get-ChildItem))/;
const MOST_LAYERS = 8;

interface Paste {
  lines: InputLine[];
  command: string;
  /** Text outside the code fence. */
  outside: ListedPath[];
}

function withoutColour({ line, text }: InputLine): InputLine {
  if (!text.includes('\x1b')) return { line, text: text.trimEnd() };
  return {
    line,
    text: text.replace(TERMINAL_CODE, '').trimEnd(),
    hasFolderColour: FOLDER_COLOUR.test(text.split(' -> ', 1).join('')),
  };
}

function withoutIndent(lines: InputLine[]): InputLine[] {
  const indent = lines.reduce((least, { text }) => Math.min(least, text.search(/\S/)), Infinity);
  return indent === 0 ? lines : lines.map((line) => ({ ...line, text: line.text.slice(indent) }));
}

function withoutQuotes(lines: InputLine[]): InputLine[] {
  let rest = lines;
  for (let layer = 0; layer < MOST_LAYERS && rest.every(({ text }) => QUOTE.test(text)); layer++)
    rest = rest.map((line) => ({ ...line, text: line.text.replace(QUOTE, '') })).filter(({ text }) => text);
  return rest;
}

function splitAtFences(lines: InputLine[]): { inside: InputLine[]; outside: InputLine[] } {
  const unfenced = lines.filter(({ text }) => !FENCE.test(text));
  // With one fence missing, there is no telling which side is the listing.
  if (unfenced.length === lines.length || (lines.length - unfenced.length) % 2 === 1)
    return { inside: unfenced, outside: [] };
  const inside: InputLine[] = [];
  const outside: InputLine[] = [];
  let isInside = false;
  for (const line of lines) {
    if (FENCE.test(line.text)) isInside = !isInside;
    else (isInside ? inside : outside).push(line);
  }
  return { inside, outside };
}

export function withoutSurroundings(pasted: readonly InputLine[]): Paste {
  const { inside, outside } = splitAtFences(
    withoutQuotes(pasted.map(withoutColour).filter(({ text }) => text)),
  );
  const commands: string[] = [];
  const lines = withoutQuotes(inside).filter(({ text }, i) => {
    const isPrompt = PROMPT.test(text) || (i === 0 && BARE_COMMAND.test(text));
    if (isPrompt) commands.push(text);
    return !isPrompt;
  });
  return {
    lines: withoutIndent(withoutQuotes(lines)),
    command: commands.join('\n'),
    outside: outside.map((line) => misfit(line, 'is outside the code fence')),
  };
}
