// A bug report often shows a terminal session: some commands, each with its output. Only the files that it prints,
// and its list of files, say anything about the project.

import { PROMPT } from '../listing/surroundings';

export interface Printed {
  /** The file that `cat` printed. Text before the first prompt, and a list of files, have none. */
  file: string | undefined;
  isListing?: boolean;
  text: string;
}

const PRINTS_FILE = /^(?:cat|type|Get-Content) +(?:\.[/\\])?(\S+)$/;
const LISTS_FILES = /^(tree|find|ls|git ls-files)( |$)/;

/** `/dist # built` is a rule with a slip, although a root's prompt can look the same. */
function isPrompt(line: string): boolean {
  const [prompt] = PROMPT.exec(line) ?? [];
  return prompt !== undefined && !/^\s*[/~]/.test(prompt) && /^\s*[a-z]/i.test(line.slice(prompt.length));
}

/** Nothing if the text has no prompt. A list of files keeps its command, which tells how to read it. */
export function printedIn(session: string): Printed[] {
  const blocks: { prompt: string; lines: string[] }[] = [{ prompt: '', lines: [] }];
  for (const line of session.split(/\r?\n/))
    if (isPrompt(line)) blocks.push({ prompt: line, lines: [] });
    else blocks.at(-1)?.lines.push(line);
  if (blocks.length === 1) return [];
  return blocks.flatMap(({ prompt, lines }): Printed[] => {
    const command = prompt.replace(PROMPT, '').trim();
    const [, file] = PRINTS_FILE.exec(command) ?? [];
    // Markdown shows code by indenting it, the prompts too.
    const indent = /^ */.exec(blocks[1]?.prompt ?? '')?.[0] ?? '';
    const text = `${lines
      .map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line))
      .join('\n')
      .trimEnd()}\n`;
    if (text === '\n') return [];
    if (LISTS_FILES.test(command))
      return [{ file: undefined, isListing: true, text: `$ ${command}\n${text}` }];
    return file !== undefined || prompt === '' ? [{ file, text }] : [];
  });
}
