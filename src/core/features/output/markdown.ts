// Users' text must stay text wherever Markdown is rendered.

import { phraseText, type Phrase } from '../../workspace/explain/phrase';
import { plural, visible } from '../../engine/text/words';

const MOST_LINES = 200;

function longestBacktickRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

export function inlineCode(text: string): string {
  const shown = visible(text);
  const ticks = '`'.repeat(longestBacktickRun(shown) + 1);
  const pad = /^[` ]|[` ]$/.test(shown) && shown.trim() !== '' ? ' ' : '';
  return ticks + pad + shown + pad + ticks;
}

export function codeBlock(lines: readonly string[]): string {
  const text = lines.map(visible).join('\n');
  const fence = '`'.repeat(Math.max(3, longestBacktickRun(text) + 1));
  return `${fence}text\n${text}\n${fence}`;
}

/** A line for each of the first few nodes, and a count of the rest. */
export function cutBlock(nodes: readonly number[], noun: string, lineOf: (node: number) => string): string {
  const lines = nodes.slice(0, MOST_LINES).map(lineOf);
  if (nodes.length > MOST_LINES) lines.push(`… and ${plural(nodes.length - MOST_LINES, `more ${noun}`)}`);
  return codeBlock(lines);
}

export function escapeMarkdown(text: string): string {
  return visible(text).replace(/[\\`*_{}[\]()<>#+!|~&@$]|(?<!\w)-|:(?=\/)|(?<=www)\./g, '\\$&');
}

export function phraseToMarkdown(phrase: Phrase): string {
  return phraseText(phrase, escapeMarkdown, inlineCode);
}
