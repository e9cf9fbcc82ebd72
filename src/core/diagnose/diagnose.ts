import { wasStopped } from '../evaluate/regexes';
import { decidesSomething, tally, type Tally } from '../evaluate/tally';
import { inheritedFrom, matchedWinnerOf } from '../evaluate/verdict';
import type { Outcome, Rulebook } from '../model/dialect';
import { slotOf } from '../model/info';
import {
  BUILT_IN,
  editFix,
  lineName,
  problemAt,
  removeLineFix,
  topOf,
  whyStronger,
  type Fix,
  type Problem,
  type Rule,
} from '../model/rule';
import { samePatterns } from '../pattern/matcher';
import { nameOf } from '../scenario/paths';
import { insertLines, removeLine, splitLines } from '../text/edit';
import { quote } from '../text/words';
import { NOT_FOUND } from '../tree/tree';
import { findDeadRules, type DeadRule } from './deadRules';
import { reopenFoldersFix } from './reopenFolders';

const SEVERITY_ORDER = { error: 0, warning: 1, hint: 2 };

/** Only a rule that has its line to itself can be removed with it. */
function removeFix(book: Rulebook, rule: Rule): Fix | undefined {
  return book.read.get(rule.file)?.oneRuleALine ? removeLineFix(rule) : undefined;
}

/** An overridden rule is usually an exception that was written above its rule. Only last-match dialects have those. */
function moveFix(book: Rulebook, rule: Rule, blocker: Rule): Fix | undefined {
  if (rule.file !== blocker.file || !book.read.get(rule.file)?.oneRuleALine) return undefined;
  return editFix(`Move line ${rule.line} below line ${blocker.line}`, rule.file, (text) =>
    removeLine(insertLines(text, blocker.line + 1, [rule.text]), rule.line),
  );
}

/** Of two equal rules in one file, the weaker never decides. */
function findDuplicates(book: Rulebook): Map<number, Problem> {
  const duplicates = new Map<number, Problem>();
  for (const { rules, offset } of book.layers) {
    const strongest = new Map<string, Rule>();
    for (let index = rules.length - 1; index >= 0; index--) {
      const rule = rules[index];
      if (!rule || rule.file === BUILT_IN) continue;
      const twin = strongest.get(rule.text);
      if (!twin) strongest.set(rule.text, rule);
      else if (twin.file === rule.file && twin.keeps === rule.keeps && sameMeaning(twin, rule)) {
        const message = `The same rule is on line ${twin.line}, which always decides instead.`;
        duplicates.set(
          offset + index,
          problemAt(rule, 'warning', 'duplicate-rule', message, removeFix(book, rule)),
        );
      }
    }
  }
  return duplicates;
}

/** Equal text can differ in meaning: under another `syntax:` line, or in another setting. */
function sameMeaning(a: Rule, b: Rule): boolean {
  return a.regex?.source === b.regex?.source && samePatterns(a, b);
}

function deadRuleProblem(book: Rulebook, dead: DeadRule): Problem[] {
  const rule = book.rules[dead.number];
  const blocker = book.rules[dead.blocker];
  if (!rule || !blocker) return [];
  const culprit = `${lineName(blocker, rule.file)} (${quote(blocker.text)})`;
  if (dead.folder !== undefined) {
    const message = `This can never apply: ${culprit} excludes the folder ${quote(dead.folder)}, and ${book.dialect.info.name} does not look inside an excluded folder.`;
    return [
      problemAt(
        rule,
        'warning',
        'unreachable-negation',
        `${message} ${book.dialect.onDeadNegations ?? ''}`.trim(),
        reopenFoldersFix(book, dead),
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
          `This never decides anything: ${culprit} overrides it, because ${whyStronger(blocker, rule, book.dialect.precedence)}.`,
          moveFix(book, rule, blocker),
        ),
      ];
}

/** Why each rule file that the tool would skip is skipped. */
export function unreadFiles(outcome: Outcome): Map<string, string> {
  const { book, tree } = outcome;
  const unread = new Map(book.unread);
  for (const { base, rules } of book.dialect.inheritance === 'final' ? book.layers : []) {
    const folder = base === '' ? NOT_FOUND : tree.find(base);
    const blocker = book.rules[matchedWinnerOf(outcome, folder)];
    const file = rules[0]?.file;
    if (!blocker || blocker.keeps || file === undefined || !file.startsWith(base)) continue;
    const source = inheritedFrom(outcome, folder);
    const excluded = source === NOT_FOUND ? base : tree.path(source);
    unread.set(
      file,
      `${book.dialect.info.name} never reads this file: ${lineName(blocker)} (${quote(blocker.text)}) excludes the folder ${quote(excluded)}.`,
    );
  }
  return unread;
}

function unreadProblem(book: Rulebook, file: string, reason: string): Problem {
  const { info } = book.dialect;
  // Another tool's file is no fault, but one of this tool's own that it skips may well be a surprise.
  const isOwn =
    book.read.has(file) || slotOf(info, book.options, nameOf(book.seenAs.get(file) ?? file)) !== undefined;
  const firstLine = splitLines(book.files[file]?.slice(0, 200) ?? '')[0] ?? '';
  return problemAt(
    { ...topOf(file), length: firstLine.length },
    isOwn ? 'warning' : 'hint',
    'unread-file',
    reason,
  );
}

/** Every problem, the gravest first. A warning about a rule holds for any tree; hints may be about this one. */
export function diagnose(outcome: Outcome, counts: Tally = tally(outcome)): Problem[] {
  const { book } = outcome;
  const unread = unreadFiles(outcome);
  const duplicates = findDuplicates(book);
  const problems = [
    ...book.problems,
    ...[...unread].map(([file, reason]) => unreadProblem(book, file, reason)),
    ...duplicates.values(),
    ...(book.dialect.diagnose?.(outcome) ?? []),
  ];

  const idle = new Set<number>();
  book.rules.forEach((rule, number) => {
    if (wasStopped(rule.regex)) {
      const message = `The expression ${quote(rule.text)} took too long and was stopped. The verdicts leave it out until you change it.`;
      problems.push(problemAt(rule, 'error', 'slow-regex', message));
    }
    const isUsers = rule.file !== BUILT_IN && !unread.has(rule.file) && !book.read.get(rule.file)?.garbled;
    if (isUsers && !duplicates.has(number) && !decidesSomething(counts, number)) idle.add(number);
  });
  for (const dead of findDeadRules(book, idle)) problems.push(...deadRuleProblem(book, dead));

  const explained = new Set(problems.map(({ file, line }) => `${line} ${file}`));
  for (const number of idle) {
    const rule = book.rules[number];
    if (rule && !explained.has(`${rule.line} ${rule.file}`)) {
      problems.push(problemAt(rule, 'hint', 'unused-rule', 'This rule decides nothing in this tree.'));
    }
  }
  // A fix is made from the rules as the tool sees them, and would write the misread letters back.
  const fixable = problems.map((problem) =>
    problem.fix && book.read.get(problem.file)?.misread ? { ...problem, fix: undefined } : problem,
  );
  return fixable.sort(
    (a, b) =>
      SEVERITY_ORDER[a.severity] - SEVERITY_ORDER[b.severity] ||
      (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1),
  );
}
