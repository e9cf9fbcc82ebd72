import { existsSync } from 'node:fs';
import { problemPage } from '../core/engine/model/problemPage';
import { APP } from './builtApp';
import type { DecidingRule, Diagnostic } from '../core';
import { findInfo } from '../core/dialects/catalog';
import { verdictWords } from '../core/engine/model/info';
import { inPowerShell } from '../core/engine/text/shell';
import { formatNumber, visible } from '../core/engine/text/words';
import { caveatsOf } from '../core/workspace/caveats';
import { groupBy } from '../core/workspace/groupBy';
import { Workspace } from '../core/workspace/workspace';

/** How many of one kind are spelt out. */
const MOST_OF_A_KIND = { error: Infinity, warning: 20, hint: 3 };
const MOST_PLACES = 5;

export function ruleText({ file, line, text }: DecidingRule): string {
  return file ? `${file}:${line}: ${text}` : `built in: ${text}`;
}

/** Programs get some problems under two codes. People get each once. */
export function withoutAliases(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  return diagnostics.filter(({ aliasOf }) => aliasOf === undefined);
}

function places(diagnostics: readonly Diagnostic[]): string {
  const listed = diagnostics
    .slice(0, MOST_PLACES)
    .map(({ file, line }) => (file ? `${file}:${line}` : 'built in'));
  return listed.join(', ') + (diagnostics.length > MOST_PLACES ? ', …' : '');
}

/** The manual comes with the package. A scenario's own warning may have a code that has no page. */
function manualLines(code: string): string[] {
  const page = new URL(problemPage(code), APP);
  return /^[a-z\d-]+$/.test(code) && existsSync(page) ? [`  Read more: ${page.href}`] : [];
}

/** A command, and its form for PowerShell where that differs. */
export function commandLines(command: string | undefined): string[] {
  if (command === undefined) return [];
  const powerShell = inPowerShell(command);
  return powerShell === undefined ? [command] : [command, `In PowerShell: ${powerShell}`];
}

/** One line for each message. Past the first few of a kind, the rest are only counted. */
export function diagnosticLines(diagnostics: readonly Diagnostic[]): string[] {
  const kinds = groupBy(withoutAliases(diagnostics), ({ severity, code }) => `${severity} ${code}`);
  return [...kinds.values()].flatMap((kind) => {
    const groups = [...groupBy(kind, ({ message }) => message).values()];
    const most = MOST_OF_A_KIND[kind[0].severity];
    const lines = groups
      .slice(0, most)
      .flatMap(([{ file, line, column, severity, message, code, command }, ...repeats]) => [
        `${file ? `${file}:${line}:${column}: ` : ''}${severity}: ${message} [${code}]`,
        ...commandLines(command)
          .filter((text) => !message.endsWith(text))
          .map((text) => `  ${text}`),
        ...(repeats.length > 0 ? [`  Also in ${formatNumber(repeats.length)} more: ${places(repeats)}`] : []),
      ]);
    const rest = groups.slice(most).flat();
    if (rest.length > 0)
      lines.push(`  And ${formatNumber(rest.length)} more of this kind, which --json lists: ${places(rest)}`);
    return kind[0].severity === 'hint' ? lines : [...lines, ...manualLines(kind[0].code)];
  });
}

/** Blank lines part the sections. Nothing in them can steer a terminal. */
export function joinSections(sections: readonly (readonly string[])[]): string {
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(visible).join('\n'))
    .join('\n\n')}\n`;
}

/** The fields of a report that a reader has to know before any verdict. */
export interface CaveatFields {
  /** The dialect whose files were read instead. */
  rulesOf?: string;
  whatIf?: string;
  noRules?: string;
}

export function caveatFields({ outcome, dialect: { info }, book }: Workspace): CaveatFields {
  const { rulesOf, lacks, ignoresNothing } = caveatsOf(outcome);
  const lender = rulesOf === undefined ? undefined : findInfo(rulesOf);
  const result = ignoresNothing
    ? `everything is ${verdictWords(info, false)}`
    : `only ${info.name}’s built-in rules apply`;
  return {
    rulesOf,
    whatIf:
      lender &&
      `Preview: ${lender.name}’s rule files, read as if they were ${info.name}’s. The real tool does not read them that way.`,
    noRules: lacks && `There is no ${lender?.slots(book.options)[0].name ?? lacks}, so ${result}.`,
  };
}

export function caveatLines({ whatIf, noRules }: CaveatFields): string[] {
  return [whatIf, noRules].filter((line) => line !== undefined);
}
