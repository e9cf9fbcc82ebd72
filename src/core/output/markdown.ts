import { visible } from '../text/words';

// Users' text must stay text wherever Markdown is rendered.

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

export function escapeMarkdown(text: string): string {
  return visible(text).replace(/[\\`*_{}[\]()<>#+!|~&@$-]|:(?=\/)|(?<=www)\./g, '\\$&');
}
