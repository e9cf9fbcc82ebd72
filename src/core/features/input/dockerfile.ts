// A Dockerfile may hold passwords, so only the paths that it takes from the build context ever leave this file.

import { cleanPath, pathProblem } from '../../engine/scenario/paths';
import type { CopySource } from '../../engine/scenario/types';

/** Stands for a value that only the build knows. No file name can have this character. */
const UNKNOWN = '\0';
const LONGEST_VALUE = 4096;
/** Quoted text and `<<<` are matched only to be passed over. */
const HERE_DOCUMENT = /"[^"]*"|'[^']*'|<<<|<<(-?)\s*((?:"[^"]*"|'[^']*'|[^\s<>|;&"'])+)/g;
const REMOTE = /^([a-z][a-z\d+.-]*:\/\/|[^/@]+@[^/]+:)/i;

type Variables = Map<string, string>;

/** What the command, or a compose file, gives to a build. A value with a `$` comes from the environment. */
export interface BuildSettings {
  target?: string;
  args?: ReadonlyMap<string, string | undefined>;
}

interface Stage {
  name: string | undefined;
  variables: Variables;
  /** The stage that it starts from, whose files it has too. */
  base: Stage | undefined;
  /** The names or numbers of those that it takes anything from. */
  uses: string[];
  sources: CopySource[];
}

interface Instruction {
  name: string;
  rest: string;
  line: number;
}

/** Each with its continued lines joined, and without its here-documents. */
function* instructionsOf(text: string, escape: string): Generator<Instruction> {
  let [joined, first] = ['', 0];
  const lines = [...text.split('\n'), 'END'].map((each) => each.trimEnd());
  const lastPlaces = new Map(lines.map((line, index) => [line.trimStart(), index]));
  const ends: { mark: string; skipsTabs: boolean }[] = [];
  for (const [index, line] of lines.entries()) {
    if (ends[0]) {
      if ((ends[0].skipsTabs ? line.replace(/^\t+/, '') : line) === ends[0].mark) ends.shift();
      continue;
    }
    if (/^\s*(#|$)/.test(line)) continue;
    if (joined === '') first = index + 1;
    joined += line.endsWith(escape) ? line.slice(0, -1) : line;
    if (line.endsWith(escape)) continue;
    const [, word = '', rest = ''] = /^\s*(\S*)\s*(.*)/s.exec(joined) ?? [];
    const name = word.toUpperCase();
    const noteEnd = (piece: string, dash?: string, written?: string): string => {
      const mark = written?.replace(/["'\\]/g, '');
      // A `<<` whose end mark never comes starts no here-document. It may be a shift, as in `$((1 << 2))`.
      if (mark === undefined || (lastPlaces.get(mark) ?? 0) <= index) return piece;
      ends.push({ mark, skipsTabs: dash === '-' });
      return '';
    };
    const mayHaveDocuments = /^(RUN|COPY|ADD|ONBUILD)$/.test(name);
    yield { name, rest: mayHaveDocuments ? rest.replace(HERE_DOCUMENT, noteEnd) : rest, line: first };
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

function valuesOf(fields: readonly string[], key: RegExp): string[] {
  return fields.filter((field) => key.test(field)).map((field) => field.replace(key, ''));
}

/** What an instruction takes, as it is written: `paths` from the context, and anything from other `stages`. */
function takenBy({ name, rest }: Instruction): { paths: string[]; stages: string[]; excludes: string[] } {
  const [start = ''] = /^(--\S+\s+)*/.exec(rest) ?? [];
  const flags = wordsOf(start);
  if (name === 'RUN') {
    const mounts = valuesOf(flags, /^--mount=/).map((mount) => mount.replace(/["']/g, '').split(','));
    const paths = mounts
      .filter((fields) => !fields.some((field) => /^(from=|type=(?!bind$))/.test(field)))
      .map((fields) => valuesOf(fields, /^(source|src)=/)[0] ?? '.');
    return { paths, stages: valuesOf(mounts.flat(), /^from=/), excludes: [] };
  }
  const stages = valuesOf(flags, /^--from=/);
  const words = stages.length > 0 ? [] : listedWords(rest.slice(start.length)).slice(0, -1);
  // Only with this flag does `**` cross folders.
  const paths = words.map((word) => (start.includes('--parents') && word.includes('**') ? UNKNOWN : word));
  return { paths, stages, excludes: valuesOf(flags, /^--exclude=/) };
}

function addSources(stage: Stage, instruction: Instruction, escape: string, global: Variables): void {
  const { paths, stages, excludes: patterns } = takenBy(instruction);
  const valueOf = (word: string): string =>
    expand(escape === '`' ? word.replaceAll('\\', '/') : word, stage.variables);
  for (const name of stages) stage.uses.push(expand(name, global).toLowerCase());
  const excludes = patterns.map(valueOf).filter((pattern) => !pattern.includes(UNKNOWN));
  for (const source of paths.map(valueOf).filter((each) => !REMOTE.test(each))) {
    // No source can climb out of the context.
    const path = cleanPath(`/${source}`).slice(1);
    const isKnown = !source.includes(UNKNOWN) && (path === '' || pathProblem(path) === undefined);
    stage.sources.push({
      line: instruction.line,
      ...(isKnown && { path }),
      ...(instruction.name === 'RUN' && { isMounted: true }),
      ...(excludes.length > 0 && { excludes }),
    });
  }
}

function stagesOf(text: string, args: BuildSettings['args']): Stage[] {
  const escape = /^\uFEFF?(#(?=.*=).*\r?\n)*?#\s*escape\s*=\s*`/i.test(text) ? '`' : '\\';
  const global: Variables = new Map();
  const stages: Stage[] = [];
  for (const instruction of instructionsOf(text, escape)) {
    const { name, rest } = instruction;
    const stage = stages.at(-1);
    if (name === 'FROM') {
      const [written = '', , label] = wordsOf(rest).filter((word) => !word.startsWith('--'));
      const from = expand(written, global).toLowerCase();
      const base = stages.findLast((each) => each.name === from);
      stages.push({
        name: label?.toLowerCase(),
        variables: new Map(base?.variables),
        base,
        uses: [from],
        sources: [],
      });
    } else if (name === 'ARG' || name === 'ENV') {
      const variables = stage?.variables ?? global;
      const words = wordsOf(name === 'ENV' ? rest.replace(/^(\w+)\s+(.*)/s, '$1="$2"') : rest);
      for (const [key = '', usual] of words.map((word) => word.split(/=(.*)/s))) {
        const given = name === 'ARG' ? args?.get(key) : undefined;
        const value = usual === undefined ? (global.get(key) ?? UNKNOWN) : expand(usual, variables);
        variables.set(key, given?.includes('$') ? UNKNOWN : (given ?? value));
      }
    } else if (stage && /^(COPY|ADD|RUN)$/.test(name)) addSources(stage, instruction, escape, global);
  }
  return stages;
}

/** A name that only the build knows may be that of any stage that starts in the same way. */
function mayName(name: string, stage: Stage, number: number): boolean {
  const [start = '', afterUnknown] = name.split(UNKNOWN);
  if (afterUnknown === undefined) return name === stage.name || name === String(number);
  return !/[/:]/.test(name) && stage.name?.startsWith(start) === true;
}

/** What `COPY`, `ADD` and `RUN --mount` take from the build context, in the stages that the build needs. */
export function copySources(text: string, { target, args }: BuildSettings = {}): CopySource[] {
  const stages = stagesOf(text, args);
  const last =
    stages.find(({ name }) => name !== undefined && name === target?.toLowerCase()) ?? stages.at(-1);
  const inImage = new Set<Stage>();
  for (let stage = last; stage; stage = stage.base) inImage.add(stage);
  const needed = new Set(target?.includes('$') ? stages : inImage);
  // The loop also reaches the stages that it adds.
  for (const { uses } of needed)
    for (const [number, other] of stages.entries())
      if (uses.some((name) => mayName(name, other, number))) needed.add(other);
  return stages
    .filter((stage) => needed.has(stage))
    .flatMap((stage) =>
      stage.sources.map((source) => (inImage.has(stage) ? source : { ...source, isInEarlierStage: true })),
    );
}

/** A name such as `dockerfile.py` may also be that of a program, or of a page about Dockerfiles. */
export function startsAsDockerfile(text: string): boolean {
  for (const { name, rest } of instructionsOf(text, '\\'))
    if (name !== 'ARG') return name === 'FROM' && !/\simport\s/.test(rest);
  return false;
}
