// The `why` command. It explains one path, and lists the fixes that would give it the other result. The JSON and the
// text are both printed from one `Reason`.

import { resolve } from 'node:path';
import type { DecidingRule, Diagnostic, Scenario, Verdict } from '../core';
import { findInfo } from '../core/dialects/catalog';
import { finish } from '../core/engine/runtime/task';
import type { Files } from '../core/engine/scenario/types';
import { diagnosticsOf, evaluationOf, toDecidingRule } from '../core/evaluation';
import { commandsFor, outsideRules, type Advice } from '../core/features/advice/outsideRules';
import { problemsBearingOn } from '../core/features/diagnose/bearing';
import { describe } from '../core/features/names/knownNames';
import type { Contender } from '../core/workspace/explain/explain';
import { phraseText } from '../core/workspace/explain/phrase';
import { assertPath } from '../core/workspace/format/checks';
import { treeOf } from '../core/workspace/rulebook/scenarioTree';
import { foldersAbove, isFolderPath, withoutSlash } from '../core/engine/scenario/paths';
import { quote } from '../core/engine/text/words';
import { NOT_FOUND } from '../core/engine/tree/tree';
import { Workspace } from '../core/workspace/workspace';
import { pathWithin, withSlashes } from './disk/files';
import { fixLines, printedFixes, together, type PrintedFix } from './fixes';
import {
  caveatFields,
  caveatLines,
  commandLines,
  diagnosticLines,
  joinSections,
  ruleText,
  type CaveatFields,
} from './text';

/** What `why --json` prints. */
interface Reason extends Verdict, CaveatFields {
  dialect: string;
  path: string;
  sentence: string;
  /** For a name that we know. */
  whatItIs?: string;
  steps: { path: string; ignored: boolean; reached: boolean; rules: (DecidingRule & { status: string })[] }[];
  nearMisses: { rule: DecidingRule; obstacle: string; reason: string }[];
  /** The ways to give the path the other verdict, the best first. */
  fixes: PrintedFix[];
  /** What the verdict leaves open, such as whether the file is tracked. */
  outsideRules?: { question: string; advice: Omit<Advice, 'goal'>[] };
  /** The warnings and errors that may bear on this path. */
  diagnostics: Diagnostic[];
  refusal?: string;
}

/** A path as it was typed, as the current folder's project calls it. */
export function projectPath(given: string): string {
  const path = pathWithin(resolve(), resolve(given));
  if (!path)
    throw new Error(`${quote(given)} is not inside the current folder. Run why from a folder above it.`);
  assertPath(path);
  return isFolderPath(withSlashes(given)) ? `${path}/` : path;
}

export function withPath(scenario: Scenario, path: string): Scenario {
  const { paths, layout, dialect } = scenario;
  const file = [...foldersAbove(path), ...(isFolderPath(path) ? [path] : [])]
    .map(withoutSlash)
    .find((name) => paths.includes(name));
  if (file !== undefined) {
    const kind = layout?.links?.includes(file)
      ? 'a symbolic link, which is never followed'
      : 'a file, not a folder';
    throw new Error(`${quote(file)} is ${kind}. Ask about ${quote(file)} itself.`);
  }
  const { store } = findInfo(dialect);
  if (store !== undefined && path.split('/').includes(store))
    throw new Error(`${store} holds the repository itself, so no rule applies to ${quote(path)}.`);
  if (paths.includes(path) || treeOf(scenario).find(path) !== NOT_FOUND) return scenario;
  return { ...scenario, paths: [...paths, layout?.unopened?.includes(`${path}/`) ? `${path}/` : path] };
}

function statusText({ status, opens, inherited }: Contender): string {
  if (opens) return 'opens the folder';
  return inherited ? 'won, from above' : status;
}

function fixesFor(workspace: Workspace, path: string): PrintedFix[] {
  // An edit that changes no file is a command, which comes last with the others.
  const edits = printedFixes(workspace, { kind: 'path', path }).fixes.filter(
    ({ files = {} }) => Object.keys(files).length > 0,
  );
  const commands = commandsFor(workspace, path);
  const title = commands.at(-1)?.title;
  return title === undefined ? edits : [...edits, { title, ...together(commands, []) }];
}

export function why(workspace: Workspace, asked: string): Reason {
  const { scenario, book } = workspace;
  const { verdict, refusal } = evaluationOf(workspace);
  const { path, sentence, steps, nearMisses } = workspace.why(asked);
  const whatItIs = describe(path, workspace.tree, book.dialect.info);
  const outside = outsideRules(workspace, path);
  return {
    dialect: scenario.dialect,
    ...caveatFields(workspace),
    path,
    ...verdict(path),
    sentence: phraseText(sentence),
    whatItIs: whatItIs && phraseText(whatItIs),
    steps: steps.map(({ contenders, ...step }) => ({
      ...step,
      rules: contenders.map((contender) => ({
        ...toDecidingRule(contender.rule),
        status: statusText(contender),
      })),
    })),
    nearMisses: nearMisses.map(({ rule, obstacle, reason }) => ({
      rule: toDecidingRule(rule),
      obstacle,
      reason,
    })),
    fixes: fixesFor(workspace, path),
    outsideRules: outside && {
      question: phraseText(outside.line),
      advice: outside.advice.map(({ title, text, command }) => ({ title, text, command })),
    },
    diagnostics: diagnosticsOf(finish(problemsBearingOn(workspace, path))),
    refusal,
  };
}

/** A command that is among the fixes is printed only there. */
function adviceLines({ outsideRules: outside, fixes }: Reason): string[] {
  const advice = outside?.advice.filter(
    ({ command }) => !command || fixes.every((fix) => fix.command !== command),
  );
  const lines = advice?.flatMap(({ title, text, command }) => [
    `  ${title} ${text}`,
    ...commandLines(command).map((line) => `    ${line}`),
  ]);
  return outside && lines ? [outside.question, ...lines] : [];
}

/** `files` are the rule files as they are now. */
export function formatReason(reason: Reason, files: Files): string {
  const { fixes, ignored, sentence, steps, nearMisses, diagnostics, refusal } = reason;
  return joinSections([
    [sentence, reason.whatItIs ?? [], ...caveatLines(reason)].flat(),
    steps.flatMap(({ path, ignored: isOut, reached, rules }) => [
      `${(reached ? (isOut ? 'ignored' : 'included') : 'not looked at').padEnd(13)}  ${path}`,
      ...rules.map((rule) => `${' '.repeat(17)}${ruleText(rule)}  (${rule.status})`),
    ]),
    nearMisses
      .slice(1)
      .flatMap(({ rule, reason: obstacle }) => [`Almost matches: ${ruleText(rule)}`, `  ${obstacle}`]),
    adviceLines(reason),
    diagnosticLines(diagnostics),
    fixes.length > 0
      ? [
          ignored ? 'To stop ignoring it:' : 'To ignore it:',
          ...fixes.flatMap((fix, i) => fixLines(fix, i, files)),
        ]
      : [],
    refusal === undefined ? [] : [`REFUSED: ${refusal}`],
  ]);
}
