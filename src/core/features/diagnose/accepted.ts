// A comment in a rule file makes a problem a hint: `# ignore-playground: allow CODE` for the next rule's, and
// `# ignore-playground: allow CODE PATH` for a path's. It counts under every tool, whichever file it is in.

import { ruleOf } from '../../engine/evaluate/verdict';
import type { Outcome, Rulebook } from '../../engine/model/dialect';
import { asHint, type Problem } from '../../engine/model/problem';
import type { Place } from '../../engine/model/rule';
import { lastLevels, levelsAbove, locationOf } from '../../engine/scenario/layout';
import { folderOf, isInTree, withoutSlash } from '../../engine/scenario/paths';
import { splitLines } from '../../engine/text/edit';
import { NOT_FOUND } from '../../engine/tree/tree';

export const ALLOW = 'ignore-playground: allow';

const COMMENT = /^(?:#|\/\/)\s*ignore-playground:\s*allow\s+([\w-]+)(?:\s+(\S.*))?$/;
const NO_RULE_HERE = /^(#|\/\/|$)/;

interface Allowance {
  code: string;
  file: string;
  /** As written, but with no slash at either end. */
  path: string | undefined;
  /** The lines of the comment and of the next rule. */
  from: number;
  to: number;
}

function allowancesIn({ files }: Rulebook): Allowance[] {
  return Object.entries(files).flatMap(([file, text]) => {
    const lines = text.includes('ignore-playground:') ? splitLines(text).map((line) => line.trim()) : [];
    const found: Allowance[] = [];
    for (let from = lines.length, to = from; from > 0; from--) {
      const line = lines[from - 1] ?? '';
      const [, code, path] = COMMENT.exec(line) ?? [];
      if (code) found.push({ code, file, path: path && withoutSlash(path.replace(/^\.?\//, '')), from, to });
      if (!NO_RULE_HERE.test(line)) to = from;
    }
    return found;
  });
}

/** A path of the project as it is written in this rule file, unless it lies outside that file's folder. */
export function seenFrom({ scenario }: Rulebook, file: string, path: string): string | undefined {
  if (file.startsWith('../')) return lastLevels(locationOf(scenario), levelsAbove(file)) + path;
  // A private file's rules start at its repository, and a global file's at the top folder.
  const folder = isInTree(file) ? folderOf(file) : (/^(.*)\.git\/info\/exclude$/.exec(file)?.[1] ?? '');
  return path.startsWith(folder) ? path.slice(folder.length) : undefined;
}

function coversLine({ file, path, from, to }: Allowance, place: Place | undefined): boolean {
  return path === undefined && place?.file === file && from <= place.line && place.line <= to;
}

/** It names the path or a folder above it, or else stands above the rule that decides the path. */
function coversPath(outcome: Outcome, allowance: Allowance, path: string): boolean {
  if (allowance.path !== undefined)
    return `${seenFrom(outcome.book, allowance.file, path) ?? ''}/`.startsWith(`${allowance.path}/`);
  const node = outcome.tree.find(path);
  return node !== NOT_FOUND && coversLine(allowance, ruleOf(outcome, node));
}

/** A committed secret that a rule matches is reported as a tracked file, so accepting the secret accepts that too. */
function accepts({ code, path }: Allowance, reported: string | undefined): boolean {
  return code === reported || (code === 'leak' && path !== undefined && reported === 'tracked-file');
}

/** For a check that puts several paths into one problem, so that it can keep the accepted ones apart. */
export function acceptedPaths(outcome: Outcome, code: Problem['code']): (path: string) => boolean {
  const allowances = allowancesIn(outcome.book).filter((allowance) => accepts(allowance, code));
  return (path) => allowances.some((allowance) => coversPath(outcome, allowance, path));
}

/** The problems, with each that a comment accepts made a hint. */
export function withAccepted(outcome: Outcome, problems: Problem[]): Problem[] {
  const all = allowancesIn(outcome.book);
  return problems.map((problem) => {
    const { code, alias, file, paths = [] } = problem;
    const allowances = all.filter((one) => accepts(one, code) || accepts(one, alias?.code));
    const isCovered = (path: string): boolean => allowances.some((one) => coversPath(outcome, one, path));
    const isAccepted =
      allowances.some((one) => coversLine(one, problem)) ||
      isCovered(file) ||
      (paths.length > 0 && paths.every(isCovered));
    return isAccepted ? asHint(problem) : problem;
  });
}
