import type { Rulebook } from '../core/model/dialect';
import { partOf, type Problem, type Rule, type Severity } from '../core/model/rule';
import { plural } from '../core/text/words';
import type { LineCount } from './findings';
import type { Hues } from './hues';
import type { EditorView, FileTab, LineNote, MarkKind, ProblemView, Window } from './protocol';

/** The editor gets the problems in view, and this many more to step to. */
const MOST_OUT_OF_VIEW = 50;

/** What stands beside a rule in place of its count. */
const LABELS: Readonly<Record<string, string>> = {
  'unreachable-negation': 'never reached',
  'always-overridden': 'overridden',
  'duplicate-rule': 'duplicate',
  'redundant-rule': 'redundant',
  'malformed-pattern': 'malformed',
  'skipped-rule': 'skipped',
  'tracked-file': 'tracked',
  'slow-regex': 'stopped',
};

export function problemView({ fix, ...problem }: Problem): ProblemView {
  return { ...problem, fixTitle: fix?.title, fixNote: fix?.note };
}

/** The files that are read come first. If there is none, the dialect's usual file is there to be typed in. */
export function tabsOf(
  book: Rulebook,
  problems: readonly Problem[],
  unread: ReadonlyMap<string, string>,
): FileTab[] {
  const worst = new Map<string, Severity>();
  for (const { file, severity } of problems)
    if (severity !== 'hint' && !worst.has(file)) worst.set(file, severity);
  const names = Object.keys(book.files);
  const usual = book.dialect.info.slots(book.options)[0].name;
  if (!names.some((name) => book.read.has(name)) && !names.includes(usual)) names.unshift(usual);
  return names
    .map((name) => {
      const readAs = book.read.get(name)?.readAs;
      return {
        name,
        readAs: readAs === name ? undefined : readAs,
        whyUnread: unread.get(name),
        worst: worst.get(name),
      };
    })
    .sort((a, b) => Number(a.whyUnread !== undefined) - Number(b.whyUnread !== undefined));
}

export function sameTabs(before: readonly FileTab[], after: readonly FileTab[]): boolean {
  const keys = ['name', 'readAs', 'whyUnread', 'worst'] as const;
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
    notes: [],
    marks: [],
    problems: own.filter((problem, i) => i < MOST_OUT_OF_VIEW || inView(problem)).map(problemView),
  };
  if (!parsed || parsed.garbled) return view;

  const lines = new Map<number, Rule>();
  for (const rule of book.rules)
    if (inView(rule) && rule.file === file && !lines.has(rule.line)) lines.set(rule.line, rule);
  const labelled = own.filter((problem) => inView(problem) && (problem.refuses ?? LABELS[problem.code]));
  for (const [line, rule] of lines) {
    const problem = labelled.find((candidate) => candidate.line === line);
    const { files = 0, folders = 0 } = counts.get(line) ?? {};
    const count = files === 0 && folders > 0 ? plural(folders, 'folder') : plural(files, 'file');
    const tone: LineNote['tone'] = problem?.severity ?? (files + folders > 0 ? 'count' : 'hint');
    const label = problem?.refuses ? 'refused' : files > 0 ? count : (LABELS[problem?.code ?? ''] ?? count);
    view.notes.push({
      line,
      hue: hues.of(rule),
      keeps: rule.keeps,
      label: counts.has(line) ? label : undefined,
      tone,
    });
  }
  const unused = new Set(
    parsed.rules.filter((rule) => inView(rule) && !lines.has(rule.line)).map(({ line }) => line),
  );
  for (const line of unused)
    view.notes.push({ line, hue: undefined, keeps: false, label: 'off in Options', tone: 'hint' });
  view.marks = [
    ...parsed.comments
      .filter(inView)
      .map(({ line, column, length }) => ({ line, column, length, kind: 'comment' as const })),
    ...parsed.rules.filter(inView).flatMap((rule) => marksOf(rule, lines.has(rule.line))),
  ];
  return view;
}
