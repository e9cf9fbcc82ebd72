// Says why two tools give one path different results. The causes are tried from the most specific, such as a built-in
// rule, to the most general, which is a difference in syntax.

import type { Obstacle } from '../../dialects/shared/mistakes/slips';
import { ruleOf, winnerOf } from '../../engine/evaluate/verdict';
import type { Outcome } from '../../engine/model/dialect';
import { BUILT_IN, type Rule } from '../../engine/model/rule';
import { isLiteral } from '../../engine/pattern/tokens';
import { quote } from '../../engine/text/words';
import { explain } from './explain';
import { meaningOf } from './meaning';
import { findNearMisses } from './nearMisses';
import { surpriseOf } from './surprises';

export interface Difference {
  name: string;
  detail: string;
}

const BY_OBSTACLE: Partial<Record<Obstacle, string>> = {
  anchoring: 'Where a rule starts',
  'letter case': 'Letter case',
  'folders only': 'Folders and files',
  'files only': 'Folders and files',
  composition: 'Unicode',
};

/** The cause that lies in how `mine` treats the rule that decided for `theirs`, if it does. */
function causeIn(mine: Outcome, theirs: Outcome, node: number): Difference | undefined {
  const me = mine.book.dialect.info.name;
  const them = theirs.book.dialect.info.name;
  const override = mine.overrides.get(node);
  if (override)
    return {
      name: override.label.charAt(0).toUpperCase() + override.label.slice(1),
      detail: override.reason,
    };
  const rule = ruleOf(theirs, node);
  if (!rule) return undefined;
  if (rule.file === BUILT_IN)
    return { name: 'Built-in rules', detail: rule.about ?? `${them} has a built-in rule for this path.` };

  const { loser, folder } = explain(mine, node);
  if (loser?.status === 'never reached' && loser.rule.text === rule.text && folder !== undefined) {
    return {
      name: 'Inside ignored folders',
      detail: `${me} never looks inside an ignored folder, but ${them} does.`,
    };
  }
  if (loser?.status === 'skipped' && loser.rule.text === rule.text)
    return { name: 'Skipped rules', detail: `${me} skips this rule, but ${them} applies it.` };
  const miss = findNearMisses(mine, node).find((near) => near.rule.text === rule.text);
  if (miss && miss.obstacle in BY_OBSTACLE)
    return {
      name: BY_OBSTACLE[miss.obstacle] ?? 'Syntax',
      detail: `${me} has the same rule, but there it does not match. ${miss.reason}`,
    };
  return undefined;
}

/** The piece of the rule that decided for `mine` which the other tool reads in another way. */
function differentToken(mine: Outcome, theirs: Outcome, node: number): string | undefined {
  const rule = ruleOf(mine, node);
  if (!rule) return undefined;
  const [me, them] = [mine.book.dialect.info.name, theirs.book.dialect.info.name];
  const twin = theirs.book.rules.find(({ file, line }) => file === rule.file && line === rule.line);
  if (!twin)
    return theirs.book.read.has(rule.file)
      ? `${me} reads ${quote(rule.text)} as a rule, but ${them} does not.`
      : undefined;
  if (twin.text !== rule.text)
    return `${me} reads this line as ${quote(rule.text)}, but ${them} reads it as ${quote(twin.text)}.`;
  const meaningAt = ({ tokens }: Rule, at: number, { book }: Outcome): string | undefined => {
    const token = tokens.find(({ start, end }) => start <= at && at < end);
    return (
      token &&
      (token.kind === 'marker'
        ? `a sign (${token.meaning})`
        : token.kind === 'text'
          ? 'plain text'
          : meaningOf(token, book.matching.unit))
    );
  };
  if (Boolean(rule.regex) !== Boolean(twin.regex))
    return `${rule.regex ? me : them} reads ${quote(rule.text)} as a regular expression, but ${rule.regex ? them : me} reads it as a glob.`;
  // A piece that is plain text to one tool is the likelier cause than two wildcards that differ in detail.
  const differences = [...rule.tokens, ...twin.tokens]
    .filter((token) => !isLiteral(token))
    .map(({ start, end }) => ({
      text: rule.text.slice(start, end),
      here: meaningAt(rule, start, mine),
      there: meaningAt(twin, start, theirs),
    }))
    .filter(({ here, there }) => here !== undefined && there !== undefined && here !== there);
  const found =
    differences.find(({ here, there }) => here === 'plain text' || there === 'plain text') ?? differences[0];
  return found && `In ${me}, ${quote(found.text)} is ${found.here}. In ${them} it is ${found.there}.`;
}

function differentMatch(a: Outcome, b: Outcome, node: number): string {
  const mine = ruleOf(a, node) ? a : b;
  const surprise = surpriseOf(mine.book, winnerOf(mine, node), mine.tree.path(node));
  return (
    surprise ??
    `${quote(ruleOf(mine, node)?.text ?? '')} decides this path for ${mine.book.dialect.info.name} only.`
  );
}

/** Names what makes two dialects disagree on a node. Both outcomes are of one tree. */
export function nameDifference(a: Outcome, b: Outcome, node: number): Difference {
  const cause = causeIn(a, b, node) ?? causeIn(b, a, node);
  if (cause) return cause;
  for (const [mine, theirs] of [
    [a, b],
    [b, a],
  ] as const) {
    const rule = ruleOf(theirs, node);
    if (!rule || mine.book.rules.some(({ text }) => text === rule.text) || mine.book.read.has(rule.file))
      continue;
    const miss = findNearMisses(mine, node)[0];
    const me = mine.book.dialect.info.name;
    if (miss)
      return {
        name: BY_OBSTACLE[miss.obstacle] ?? 'Syntax',
        detail: `${me} has a rule that nearly matches. ${miss.reason}`,
      };
    return {
      name: 'Different rule files',
      detail: `${me} does not read ${rule.file}, and its own rules give the opposite result.`,
    };
  }
  const inFolder = [a, b].some((outcome) => explain(outcome, node).folder !== undefined);
  const bothMatched = ruleOf(a, node) && ruleOf(b, node);
  if (bothMatched && inFolder && a.book.dialect.descent !== b.book.dialect.descent) {
    return {
      name: 'Inside ignored folders',
      detail: 'The two tools differ in how a rule for a folder applies to the files in it.',
    };
  }
  return {
    name: 'Syntax',
    detail: differentToken(a, b, node) ?? differentToken(b, a, node) ?? differentMatch(a, b, node),
  };
}
