import { ruleOf } from '../evaluate/verdict';
import type { Outcome } from '../model/dialect';
import { BUILT_IN } from '../model/rule';
import { explain } from './explain';
import { findNearMisses, type Obstacle } from './nearMisses';

export interface Difference {
  name: string;
  detail: string;
}

const BY_OBSTACLE: Record<Obstacle, string> = {
  anchoring: 'Anchoring',
  'letter case': 'Letter case',
  'folders only': 'Folders and files',
  'files only': 'Folders and files',
  composition: 'Unicode',
  quotes: 'Syntax',
  depth: 'Syntax',
  'stray space': 'Syntax',
  'inline comment': 'Syntax',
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
    return { name: 'Built-in rules', detail: `${them} has a rule of its own for this.` };

  const { loser, folder } = explain(mine, node);
  if (loser?.status === 'never reached' && loser.rule.text === rule.text && folder !== undefined) {
    return {
      name: 'Excluded parents',
      detail: `${me} never looks inside an excluded folder, but ${them} does.`,
    };
  }
  if (loser?.status === 'skipped' && loser.rule.text === rule.text)
    return { name: 'Skipped rules', detail: `${me} skips this rule, but ${them} applies it.` };
  const miss = findNearMisses(mine, node).find((near) => near.rule.text === rule.text);
  if (miss)
    return {
      name: BY_OBSTACLE[miss.obstacle],
      detail: `${me} has the same rule, but it misses. ${miss.reason}`,
    };
  return undefined;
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
        name: BY_OBSTACLE[miss.obstacle],
        detail: `${me} has a rule that nearly matches. ${miss.reason}`,
      };
    return {
      name: 'Different rule files',
      detail: `${me} does not read ${rule.file}, and its own rules say otherwise.`,
    };
  }
  const inFolder = [a, b].some((outcome) => explain(outcome, node).folder !== undefined);
  const bothMatched = ruleOf(a, node) && ruleOf(b, node);
  if (bothMatched && inFolder && a.book.dialect.descent !== b.book.dialect.descent) {
    return {
      name: 'Excluded parents',
      detail: 'The two tools differ in what a folder’s rule means for its contents.',
    };
  }
  return { name: 'Syntax', detail: 'The same text means something else to each tool.' };
}
