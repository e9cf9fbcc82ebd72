// What the editor draws for the lines in view: colours, counts and problems. Also the tabs above it.

import type { Rulebook } from '../core/engine/model/dialect';
import type { Problem, Severity } from '../core/engine/model/problem';
import { partOf, type Rule } from '../core/engine/model/rule';
import { plural } from '../core/engine/text/words';
import type { ProblemCode } from '../core/problemCatalogue';
import type { LineCount } from './findings';
import type { Hues } from './hues';
import type { EditorView, FileTab, LineNote, MarkKind, ProblemView, Window } from './protocol';

/** The editor gets the problems in view, and this many more to step to. */
const MOST_OUT_OF_VIEW = 50;

const MOST_RULES_ALL_NOTED = 12;
const LONG_LINE = 55;

/** What stands beside a rule in place of its count. */
const LABELS: Readonly<Partial<Record<ProblemCode, string>>> = {
  'unreachable-negation': 'never reached',
  'always-overridden': 'overridden',
  'duplicate-rule': 'duplicate',
  'redundant-rule': 'redundant',
  'malformed-pattern': 'not valid',
  'skipped-rule': 'skipped',
  'tracked-file': 'tracked',
  'slow-regex': 'stopped',
  'cleared-rule': 'cleared',
  'receiver-rule': 'receiver only',
};

/** A warning about the file as a whole marks no text, and so labels no line. */
function labelOf({ code, severity, length }: Problem): string | undefined {
  return (
    LABELS[code] ??
    (severity === 'hint' || length === 0 || code === 'not-modelled' ? undefined : 'has a problem')
  );
}

export function problemView({ fix, ...problem }: Problem): ProblemView {
  // The page only asks whether the message names the problem's own file, and the list can be long.
  const paths = problem.paths?.includes(problem.file) ? [problem.file] : undefined;
  return { ...problem, paths, fixTitle: fix?.title };
}

/** The files that are read come first, and of those the project's own. If there is none, the dialect's usual file is there to be typed in. */
export function tabsOf(
  book: Rulebook,
  problems: readonly Problem[],
  unread: ReadonlyMap<string, string>,
  isGenerated: (file: string) => boolean,
): FileTab[] {
  const worst = new Map<string, Severity>();
  for (const { file, severity } of problems)
    if (severity !== 'hint' && !worst.has(file)) worst.set(file, severity);
  const names = Object.keys(book.files);
  const usual = book.dialect.info.slots(book.options)[0].name;
  if (!names.some((name) => book.read.has(name)) && !names.includes(usual)) names.unshift(usual);
  // git puts an `exclude` file of comments into every repository.
  const isBlankInGit = (name: string): boolean =>
    name.startsWith('.git/') && book.read.get(name)?.rules.length === 0;
  return names
    .map((name) => {
      const readAs = book.read.get(name)?.readAs;
      return {
        name,
        readAs: readAs === name ? undefined : readAs,
        whyUnread: unread.get(name),
        isGenerated: isGenerated(name) || isBlankInGit(name),
        worst: worst.get(name),
      };
    })
    .sort(
      (a, b) =>
        Number(a.whyUnread !== undefined) - Number(b.whyUnread !== undefined) ||
        Number(a.isGenerated) - Number(b.isGenerated),
    );
}

export function sameTabs(before: readonly FileTab[], after: readonly FileTab[]): boolean {
  const keys = ['name', 'readAs', 'whyUnread', 'isGenerated', 'worst'] as const;
  return (
    before.length === after.length &&
    before.every((tab, i) => keys.every((key) => tab[key] === after[i]?.[key]))
  );
}

function marksOf(rule: Rule, isActive: boolean): EditorView['marks'] {
  const mark = (start: number, end: number, kind: MarkKind): EditorView['marks'][number] => {
    const { line, column, length } = partOf(rule, start, end);
    return { line, column, length, kind };
  };
  if (!isActive) return [mark(0, rule.text.length, 'inactive')];
  if (rule.length !== rule.text.length) return [];
  return [
    ...rule.tokens.flatMap(({ kind, start, end }) => {
      if (kind === 'text' || kind === 'slash') return [];
      return [mark(start, end, kind === 'marker' ? 'syntax' : 'wildcard')];
    }),
    ...[...rule.text.matchAll(/^ +|(?<=^!) +|(?<! ) +$|[^\S ]|[\p{Cc}\u200B]/gu)].map(({ index, 0: text }) =>
      mark(index, index + text.length, 'invisible'),
    ),
  ];
}

/** Several rules share a line that runs out of sight. */
function isCrowded(rules: readonly Rule[]): boolean {
  return rules.some((rule, at) => rule.column > LONG_LINE && rule.line === rules[at - 1]?.line);
}

export function editorView(
  file: string,
  window: Window,
  book: Rulebook,
  counts: ReadonlyMap<number, LineCount>,
  problems: readonly Problem[],
  hues: Hues,
): EditorView {
  const inView = ({ line }: { line: number }): boolean =>
    line >= window.first && line < window.first + window.count;
  const own = problems.filter((problem) => problem.file === file && problem.code !== 'unused-rule');
  const parsed = book.read.get(file);
  const view: EditorView = {
    file,
    isCrowded: isCrowded(parsed?.rules ?? []),
    notes: [],
    marks: [],
    problems: own.filter((problem, i) => i < MOST_OUT_OF_VIEW || inView(problem)).map(problemView),
  };
  if (!parsed || parsed.misread === 'all') return view;

  const active = book.rules.filter((rule) => inView(rule) && rule.file === file);
  const lines = new Map<number, Rule>();
  for (const rule of active)
    if (rule.column < (lines.get(rule.line)?.column ?? Infinity)) lines.set(rule.line, rule);
  // Most lines of a template are for other projects. Those that do something here should stand out.
  const isLong = parsed.rules.length > MOST_RULES_ALL_NOTED;
  const labelled = own.filter((problem) => inView(problem) && (problem.refuses ?? labelOf(problem)));
  const ends = new Map(
    parsed.rules.filter(inView).map(({ line, column, length }) => [line, column + length]),
  );
  for (const [line, rule] of lines) {
    const problem = labelled.find((candidate) => candidate.line === line);
    const { files = 0, folders = 0 } = counts.get(line) ?? {};
    const count = files === 0 && folders > 0 ? plural(folders, 'folder') : plural(files, 'file');
    const tone: LineNote['tone'] = problem?.severity ?? (files + folders > 0 ? 'count' : 'hint');
    const label = problem?.refuses ? 'refused' : files > 0 ? count : ((problem && labelOf(problem)) ?? count);
    const isIdle = isLong && !problem && counts.has(line) && files + folders === 0;
    view.notes.push({
      line,
      hue: isIdle ? undefined : hues.of(rule),
      keeps: rule.keeps,
      label: counts.has(line) && !isIdle ? label : undefined,
      tone,
      end: ends.get(line) ?? 0,
      isIdle,
    });
  }
  const unused = new Set(
    parsed.rules.filter((rule) => inView(rule) && !lines.has(rule.line)).map(({ line }) => line),
  );
  for (const line of unused) {
    const problem = labelled.find((candidate) => candidate.line === line);
    const label =
      (problem && LABELS[problem.code]) ??
      (book.dialect.info.options.length > 0 ? 'off in Options' : 'not in use');
    view.notes.push({ line, hue: undefined, keeps: false, label, tone: 'hint', end: ends.get(line) ?? 0 });
  }
  // In a command or a program, a rule is a few characters among others, so the colour goes on those.
  const tinted = parsed.editor ? active.filter((rule) => rule.length > 0) : [];
  view.marks = [
    ...tinted.map((rule) => ({
      line: rule.line,
      column: rule.column,
      length: rule.length,
      kind: 'rule' as const,
      hue: hues.of(rule),
    })),
    ...parsed.comments
      .filter(inView)
      .map(({ line, column, length }) => ({ line, column, length, kind: 'comment' as const })),
    ...parsed.rules.filter(inView).flatMap((rule) => marksOf(rule, lines.has(rule.line))),
  ];
  return view;
}
