// The attempts that change how a rule is written: each slip alone, and the plain ones together.

import { patternText, rewritten, signOf } from '../../dialects/shared/ruleFiles/ruleEditor';
import {
  PLAIN_SLIPS,
  type Obstacle,
  type PlainSlip,
  type Slip,
  type Target,
} from '../../dialects/shared/mistakes/slips';
import type { Rulebook } from '../../engine/model/dialect';
import { textFix } from '../../engine/model/problem';
import type { Place, Rule } from '../../engine/model/rule';
import { quote } from '../../engine/text/words';
import { mayMatch, type Attempt } from './attempt';
import { exceptionsTo, joinEdits } from './exceptions';
import { PATH_SLIPS, patternsAfter } from './pathSlips';

const PLAIN: readonly PlainSlip[] = Object.values(PLAIN_SLIPS);

/** These say whether a rule names a folder or its files, which an exception says for itself. */
const OF_ONE_RULE: readonly Obstacle[] = ['files only', 'folders only', 'allow list'];

interface Spelling {
  /** Each with the text that it found. */
  slips: [Slip, string][];
  patterns: string[];
}

function after({ slips, patterns }: Spelling, slip: Slip, target: Target): Spelling | undefined {
  const made = patterns.map((each) => patternsAfter(slip, each, target));
  const slipped = patterns[made.findIndex(({ length }) => length > 0)];
  if (slipped === undefined) return undefined;
  return {
    slips: [...slips, [slip, slip.find.exec(slipped)?.[0] ?? '']],
    patterns: made.flatMap((each, i) => (each.length > 0 ? each : (patterns[i] ?? []))),
  };
}

/** One slip at a time, and then all the plain ones together, alone and with each other one. */
function* spellingsOf(pattern: string, target: Target): Generator<Spelling> {
  const written: Spelling = { slips: [], patterns: [pattern] };
  function* withEach(start: Spelling, slips: readonly Slip[]): Generator<Spelling> {
    for (const slip of slips) {
      const next = start.patterns.some((each) => slip.find.test(each)) && after(start, slip, target);
      if (next) yield next;
    }
  }
  yield* withEach(written, PLAIN);
  yield* withEach(written, PATH_SLIPS);
  let tidy = written;
  // Classes and question marks work in most tools.
  for (const slip of PLAIN.filter(({ obstacle }) => obstacle !== 'wildcards')) {
    const [next] = withEach(tidy, [slip]);
    if (next && tidy !== written) yield next;
    tidy = next ?? tidy;
  }
  if (tidy !== written) yield* withEach(tidy, [PLAIN_SLIPS.braces, ...PATH_SLIPS]);
}

function titleOf(book: Rulebook, rule: Rule, patterns: readonly string[]): string {
  const added = patterns
    .filter((pattern) => pattern !== patternText(rule))
    .map((pattern) => quote(signOf(rule) + pattern));
  const subject = book.read.get(rule.file)?.oneRuleALine ? `line ${rule.line}` : quote(rule.text);
  if (added.length < patterns.length) return `Add ${added.join(' and ')}`;
  return added.length > 2
    ? `Split ${subject} into ${added.length} rules`
    : `Change ${subject} to ${added.join(' and ')}`;
}

/** The edits that undo the same slips in the rule's exceptions. */
function onExceptions(book: Rulebook, rule: Rule, { slips }: Spelling, target: Target): [Place, string][] {
  const shared = slips.map(([slip]) => slip).filter(({ obstacle }) => !OF_ONE_RULE.includes(obstacle));
  return exceptionsTo(book, rule).flatMap((exception): [Place, string][] => {
    const written: Spelling = { slips: [], patterns: [patternText(exception)] };
    const spelling = shared.reduce((last, slip) => after(last, slip, target) ?? last, written);
    const text = spelling === written ? undefined : rewritten(book, exception, spelling.patterns);
    return text === undefined ? [] : [[exception, text]];
  });
}

/** The other spellings of a rule that could match the target, where every slip `isPossible`. */
export function* respellings(
  book: Rulebook,
  rule: Rule,
  target: Target,
  isPossible: (obstacle: Obstacle) => boolean,
): Generator<Attempt> {
  const pattern = patternText(rule);
  for (const spelling of spellingsOf(pattern, target)) {
    const { slips, patterns } = spelling;
    const isNew = (each: string): boolean =>
      each !== pattern && mayMatch(each, target.path, book.matching.ignoreCase);
    if (!slips.every(([{ obstacle }]) => isPossible(obstacle)) || !patterns.some(isNew)) continue;
    const alone = rewritten(book, rule, patterns);
    if (alone === undefined) continue;
    const others = onExceptions(book, rule, spelling, target);
    const joined = joinEdits(book.read.get(rule.file)?.text ?? '', [[rule, alone], ...others]);
    const too =
      joined === undefined || others.length === 0
        ? ''
        : `, and its ${others.length > 1 ? 'exceptions' : 'exception'} too`;
    yield {
      obstacle: slips[0]?.[0].obstacle ?? 'syntax',
      reason: slips.map(([slip, found]) => slip.reason(book.dialect.info.name, found, target)).join(' '),
      fix: textFix(titleOf(book, rule, patterns) + too, rule.file, joined ?? alone),
    };
  }
}
