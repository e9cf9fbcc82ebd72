import { own } from '../scenario/records';
import type { Expectation, Files, ReadingWarning } from '../scenario/types';
import { removeLine, replaceSpan, type Place } from '../text/edit';

/** `problemCatalogue.ts` adds a key for each of its entries. So a code without an entry does not compile. */
export interface ProblemCodes {
  'not-modelled': true;
}

export type ProblemCode = keyof ProblemCodes;

export interface Fix {
  title: string;
  /** Says afterwards what was changed, where the title does not. */
  note?: string;
  /** Gives the new text of the files that change. */
  apply: (files: Files) => Files;
}

export type Severity = 'error' | 'warning' | 'hint';

export interface Problem extends Place {
  code: ProblemCode;
  severity: Severity;
  message: string;
  /** The paths that the message is about, including those that it only counts. */
  paths?: readonly string[];
  /** Many projects do this on purpose, so a check of the whole project takes it as a hint. */
  isOftenMeant?: boolean;
  /** The real tool stops with an error here. */
  refuses?: boolean;
  fix?: Fix;
  /** Where no line is at fault, the result that a path should have. The search for fixes then finds the edit. */
  wants?: { path: string; want: Expectation };
  /** A command that puts it right outside the playground. */
  command?: string;
  /** An older released code for the same problem. Programs get both codes, and people see the problem once. */
  alias?: Pick<Problem, 'code' | 'severity'>;
}

/** A warning as this release raises it. One that arrives in a scenario may have any code. */
export interface KnownWarning extends ReadingWarning {
  code: ProblemCode;
}

/** Whether a problem concerns this rule, on a line that may hold several. */
export function touches(problem: Place, rule: Place): boolean {
  return (
    problem.file === rule.file &&
    problem.line === rule.line &&
    (problem.length === 0 ||
      (problem.column < rule.column + rule.length && rule.column < problem.column + problem.length))
  );
}

export function problemAt(
  place: Place,
  severity: Severity,
  code: ProblemCode,
  message: string,
  fix?: Fix,
): Problem {
  const { file, line, column, length } = place;
  return { code, severity, message, file, line, column, length, fix };
}

export function asHint(problem: Problem): Problem {
  return { ...problem, severity: 'hint', alias: problem.alias && { ...problem.alias, severity: 'hint' } };
}

const SEVERITY_ORDER = { error: 0, warning: 1, hint: 2 };

/** Within a severity: a secret that gets out, then what breaks a build or a push, and last what is only untidy. */
const HARM: ReadonlyMap<string, number> = new Map<ProblemCode, number>([
  ['leak', 2],
  ['needed-file', 1],
  ['large-file', 1],
  ['duplicate-rule', -1],
  ['redundant-rule', -1],
  ['unused-rule', -1],
]);

type Ranked = Pick<Problem, 'severity' | 'file' | 'line'> & { code: string };

export function gravestFirst(a: Ranked, b: Ranked): number {
  return (
    SEVERITY_ORDER[a.severity] - SEVERITY_ORDER[b.severity] ||
    (HARM.get(b.code) ?? 0) - (HARM.get(a.code) ?? 0) ||
    (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1)
  );
}

export function refusalAt(place: Place, code: ProblemCode, message: string, fix?: Fix): Problem {
  return { ...problemAt(place, 'error', code, message, fix), refuses: true };
}

export function editFix(title: string, file: string, edit: (text: string) => string): Fix {
  return { title, apply: (files) => ({ [file]: edit(own(files, file) ?? '') }) };
}

/** A fix whose new text is known already, if there is one. */
export function textFix(
  title: string,
  file: string,
  text: string | undefined,
  note?: string,
): Fix | undefined {
  return text === undefined ? undefined : { title, note, apply: () => ({ [file]: text }) };
}

export function replaceFix(title: string, place: Place, replacement: string): Fix {
  return editFix(title, place.file, (text) => replaceSpan(text, place, replacement));
}

export function removeLineFix(place: Place): Fix {
  return editFix(`Remove line ${place.line}`, place.file, (text) => removeLine(text, place.line));
}
