// Problems with rules that decide nothing in this tree. A rule gets a warning only with a proof that it can never
// work, which `deadRules.ts` looks for. Any other such rule gets a hint, because its files may come later.

import type { Rulebook } from '../../engine/model/dialect';
import { problemAt, removeLineFix, textFix, type Fix, type Problem } from '../../engine/model/problem';
import { BUILT_IN, lineName, whyStronger, type Place, type Rule } from '../../engine/model/rule';
import { NO_RULE } from '../../engine/pattern/automaton';
import { samePatterns } from '../../engine/pattern/matcher';
import type { Task } from '../../engine/runtime/task';
import type { Budget } from '../../engine/search/budget';
import { moveFix } from '../../dialects/shared/ruleFiles/ruleEditor';
import { quote } from '../../engine/text/words';
import { Workspace } from '../../workspace/workspace';
import { reopeningFix } from '../../workspace/explain/reopen';
import { findDeadRules, type DeadRule } from './deadRules';

function removeFix(book: Rulebook, rule: Rule): Fix | undefined {
  const read = book.read.get(rule.file);
  if (read?.oneRuleALine) return removeLineFix(rule);
  return textFix(`Remove ${quote(rule.text)}`, rule.file, read?.editor?.without(rule));
}

/** Of two equal rules in one file, one has no effect. */
export function findDuplicates(book: Rulebook): Map<number, Problem> {
  const duplicates = new Map<number, Problem>();
  // A global file is used once for each inner repository, but each of its faults is reported only once.
  const byRule = new Map<Rule, Problem>();
  for (const { rules, offset } of book.layers) {
    const nearest = new Map<string, number>();
    for (let number = offset + rules.length - 1; number >= offset; number--) {
      const rule = book.rules[number];
      if (!rule || rule.file === BUILT_IN || rule.isImplied) continue;
      const other = nearest.get(rule.text) ?? NO_RULE;
      const twin = book.rules[other];
      const isTwin = twin?.file === rule.file && twin.keeps === rule.keeps && sameMeaning(twin, rule);
      const flag = (idle: number, loser: Rule, winner: Rule): void => {
        const message = `The same rule is on line ${winner.line}, so this one is not needed.`;
        const problem =
          byRule.get(loser) ?? problemAt(loser, 'hint', 'duplicate-rule', message, removeFix(book, loser));
        byRule.set(loser, problem);
        duplicates.set(idle, problem);
      };
      if (isTwin && book.descent.outranks(other, number)) flag(number, rule, twin);
      else {
        if (isTwin && book.descent.outranks(number, other)) flag(other, twin, rule);
        nearest.set(rule.text, number);
      }
    }
  }
  return duplicates;
}

/** Equal text can differ in meaning: under another `syntax:` line, or in another setting. */
function sameMeaning(a: Rule, b: Rule): boolean {
  return a.regex?.source === b.regex?.source && samePatterns(a, b);
}

/** Each fix reads the rules again a few times. The others get theirs once these are mended. */
const MOST_REOPENED = 20;

function deadRuleProblem(book: Rulebook, dead: DeadRule, hasFix: boolean): Problem[] {
  const rule = book.rules[dead.number];
  const blocker = book.rules[dead.blocker];
  if (rule && dead.isSkipped && dead.folder === undefined && rule.keeps !== blocker?.keeps) {
    const message = `This adds nothing: ${book.dialect.info.name} skips it wherever it matches, because ${book.descent.skipped?.because ?? ''}.`;
    return [problemAt(rule, blocker ? 'warning' : 'hint', 'redundant-rule', message, removeFix(book, rule))];
  }
  if (!rule || !blocker) return [];
  const culprit = `${lineName(blocker, rule.file)} (${quote(blocker.text)})`;
  if (dead.folder !== undefined) {
    const message = `This can never apply: ${culprit} ignores the folder ${quote(dead.folder)}, and ${book.dialect.info.name} does not look inside an ignored folder.`;
    return [
      problemAt(
        rule,
        'warning',
        'unreachable-negation',
        `${message} ${book.dialect.onDeadNegations ?? ''}`.trim(),
        hasFix ? reopeningFix(book, { ...dead, folder: dead.folder }) : undefined,
      ),
    ];
  }
  return rule.keeps === blocker.keeps
    ? [
        problemAt(
          rule,
          'hint',
          'redundant-rule',
          `This adds nothing: ${culprit} already covers it.`,
          removeFix(book, rule),
        ),
      ]
    : [
        problemAt(
          rule,
          'warning',
          'always-overridden',
          `This rule has no effect: ${culprit} overrides it, because ${whyStronger(blocker, rule, book.dialect)}.`,
          moveFix(book, rule, blocker),
        ),
      ];
}

const UNSETTLED =
  'This rule affects no file here. The playground could not finish checking whether it could affect other paths.';

function placeKey({ file, line, column }: Place): string {
  return `${line} ${column} ${file}`;
}

/** Says of each rule that decides nothing here whether it ever could. `known` are the problems found so far. */
export function* idleProblems(
  workspace: Workspace,
  idle: ReadonlySet<number>,
  known: readonly Problem[],
  budget?: Budget,
): Task<Problem[]> {
  const { book } = workspace;
  // A dialect may put one written rule in several layers, and it is idle or dead only if it is so in all.
  const mayRecur = (file: string): boolean =>
    book.boundaries !== undefined || !book.read.get(file)?.oneRuleALine;
  const placesOutside = (numbers: ReadonlySet<number>): Set<string> =>
    new Set(book.rules.filter((rule, number) => !numbers.has(number) && mayRecur(rule.file)).map(placeKey));
  const explainedBy = (problems: readonly Problem[]): Set<string> =>
    new Set(problems.map(({ file, line }) => `${line} ${file}`));
  const { dead, unsettled } = yield* findDeadRules(book, idle, budget);
  const reopened = dead.filter(({ folder }) => folder !== undefined).slice(0, MOST_REOPENED);
  const alive = placesOutside(new Set(dead.map(({ number }) => number)));
  const surprising = explainedBy(known.filter(({ code }) => code === 'skipped-rule'));
  const problems: Problem[] = [];
  for (const rule of dead) {
    const [problem] = deadRuleProblem(book, rule, reopened.includes(rule));
    if (reopened.includes(rule)) yield 1;
    if (!problem || alive.has(placeKey(problem)) || surprising.has(`${problem.line} ${problem.file}`))
      continue;
    alive.add(placeKey(problem));
    problems.push(problem);
  }

  const [busy, explained, open] = [
    placesOutside(idle),
    explainedBy([...known, ...problems]),
    new Set(unsettled),
  ];
  for (const number of idle) {
    const rule = book.rules[number];
    if (!rule || explained.has(`${rule.line} ${rule.file}`) || busy.has(placeKey(rule))) continue;
    busy.add(placeKey(rule));
    problems.push(
      open.has(number)
        ? problemAt(rule, 'hint', 'search-limit', UNSETTLED)
        : problemAt(rule, 'hint', 'unused-rule', 'This rule affects no file here.'),
    );
  }
  return problems;
}
