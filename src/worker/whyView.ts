import { isIgnored } from '../core/engine/evaluate/verdict';
import type { Tree } from '../core/engine/tree/tree';
import { openQuestion } from '../core/features/advice/openQuestion';
import type * as KnownNames from '../core/features/names/knownNames';
import type { nameDifference } from '../core/workspace/explain/difference';
import { explain, rulesNamedIn } from '../core/workspace/explain/explain';
import type { Verdicts } from './analysis';
import type { Hues } from './hues';
import { ruleKey, type Why } from './protocol';

export type DifferenceNamer = typeof nameDifference;

/** The code that names differences loads only for Compare, and the known names after the first screen. So both are handed in. */
export function whyView(
  path: string,
  whole: Tree,
  { outcome, compared, earlier }: Verdicts,
  hues: Hues,
  nameOf: DifferenceNamer | undefined,
  names: typeof KnownNames | undefined,
): Why {
  const node = outcome.tree.find(path);
  const explanation = explain(outcome, node);
  return {
    explanation,
    whatItIs: names?.describe(path, whole, outcome.book.dialect.info),
    hues: Object.fromEntries(rulesNamedIn(explanation).map((rule) => [ruleKey(rule), hues.of(rule)])),
    question: openQuestion(outcome, node, whole),
    earlierReason: earlier?.flips(path, explanation.ignored) ? earlier.reasonFor(path) : undefined,
    disagreements: compared.flatMap((other) =>
      nameOf && isIgnored(other, node) !== explanation.ignored
        ? {
            dialect: other.book.dialect.info.id,
            explanation: explain(other, node),
            difference: nameOf(outcome, other, node),
          }
        : [],
    ),
  };
}
