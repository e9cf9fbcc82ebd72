// A Dockerfile may hold passwords, so only the paths that it takes from the build context ever leave this file.

import { cleanPath, pathProblem } from '../../engine/scenario/paths';
import type { CopySource } from '../../engine/scenario/types';

/** No file has it in its name, so it can stand for a value that only the build knows. */
const UNKNOWN = '\0';
const LONGEST_VALUE = 4096;
const REMOTE = /^([a-z][a-z\d+.-]*:\/\/|[^/@]+@[^/]+:)/i;

type Variables = Map<string, string>;

interface Instruction {
  name: string;
  rest: string;
  line: number;
}

/** Each with its continued lines joined, and without its here-documents. */
function* instructionsOf(text: string, escape: string): Generator<Instruction> {
  let [joined, first] = ['', 0];
  let endMarks: string[] = [];
  for (const [index, line] of [...text.split('\n'), 'END'].map((each) => each.trimEnd()).entries()) {
    if (endMarks.length > 0) {
      if (line.replace(/^\t+/, '') === endMarks[0]) endMarks.shift();
      continue;
    }
    if (/^\s*(#|$)/.test(line)) continue;
    if (joined === '') first = index + 1;
    joined += line.endsWith(escape) ? line.slice(0, -1) : line;
    if (line.endsWith(escape)) continue;
    const [, word = '', rest = ''] = /^\s*(\S*)\s*(.*)/s.exec(joined) ?? [];
    const name = word.toUpperCase();
    if (/^(RUN|COPY|ADD|ONBUILD)$/.test(name))
      endMarks = wordsOf(rest).flatMap((each) => /^\d*<<-?["']?([^<"']+)/.exec(each)?.[1] ?? []);
    yield { name, rest, line: first };
    joined = '';
  }
}

function wordsOf(text: string): string[] {
  return text.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? [];
}

function expand(word: string, variables: Variables): string {
  const expanded = word
    .replace(/["']/g, '')
    .replace(
      /\$(?:(\w+)|\{(\w+)(?::?-([^${}]*))?\}|\{.*)/g,
      (_, ...[bare, braced, fallback]: (string | undefined)[]) => {
        const value = variables.get(bare ?? braced ?? '') ?? UNKNOWN;
        return value === UNKNOWN || value === '' ? (fallback ?? value) : value;
      },
    );
  return expanded.length > LONGEST_VALUE ? UNKNOWN : expanded;
}

function listedWords(text: string): string[] {
  try {
    const list: unknown = JSON.parse(text);
    if (Array.isArray(list)) return list.map(String);
  } catch {
    // Docker, too, then takes it for plain words.
  }
  return wordsOf(text);
}

/** The source of a `--mount` flag, if it binds part of the context. */
function mounted(flag: string): string[] {
  const fields = flag.slice('--mount='.length).replace(/["']/g, '').split(',');
  const valueOf = (key: RegExp): string | undefined =>
    fields.find((field) => key.test(field))?.replace(key, '');
  const isContext = (valueOf(/^type=/) ?? 'bind') === 'bind' && valueOf(/^from=/) === undefined;
  return isContext ? [valueOf(/^(source|src)=/) ?? '.'] : [];
}

function writtenSources({ name, rest }: Instruction): string[] {
  const [start = ''] = /^(--\S+\s+)*/.exec(rest) ?? [];
  const flags = wordsOf(start);
  if (name === 'RUN') return flags.filter((flag) => flag.startsWith('--mount=')).flatMap(mounted);
  if (flags.some((flag) => flag.startsWith('--from='))) return [];
  const sources = listedWords(rest.slice(start.length))
    .slice(0, -1)
    .filter((word) => !word.startsWith('<<'));
  // Only with this flag does `**` cross folders.
  return sources.map((word) => (start.includes('--parents') && word.includes('**') ? UNKNOWN : word));
}

/** What `COPY`, `ADD` and `RUN --mount` take from the build context. Variables have their default values. */
export function copySources(text: string): CopySource[] {
  const escape = /^\uFEFF?(#(?=.*=).*\r?\n)*?#\s*escape\s*=\s*`/i.test(text) ? '`' : '\\';
  const sources: CopySource[] = [];
  const global: Variables = new Map();
  const stages = new Map<string, Variables>();
  let variables = global;
  for (const instruction of instructionsOf(text, escape)) {
    const { name, rest, line } = instruction;
    if (name === 'FROM') {
      const [base = '', , stage] = wordsOf(rest.toLowerCase()).filter((word) => !word.startsWith('--'));
      variables = new Map(stages.get(base));
      if (stage !== undefined) stages.set(stage, variables);
    } else if (name === 'ARG' || name === 'ENV') {
      const words = wordsOf(name === 'ENV' ? rest.replace(/^(\w+)\s+(.*)/s, '$1="$2"') : rest);
      for (const [key = '', value] of words.map((word) => word.split(/=(.*)/s)))
        variables.set(key, value === undefined ? (global.get(key) ?? UNKNOWN) : expand(value, variables));
    } else if (variables !== global && (name === 'COPY' || name === 'ADD' || name === 'RUN')) {
      for (const written of writtenSources(instruction)) {
        const source = expand(escape === '`' ? written.replaceAll('\\', '/') : written, variables);
        if (REMOTE.test(source)) continue;
        // No source can climb out of the context.
        const path = cleanPath(`/${source}`).slice(1);
        const isKnown = !source.includes(UNKNOWN) && (path === '' || pathProblem(path) === undefined);
        sources.push({ line, ...(isKnown && { path }), ...(name === 'RUN' && { isMounted: true }) });
      }
    }
  }
  return sources;
}
