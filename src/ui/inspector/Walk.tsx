import type { CSSProperties, ReactElement } from 'react';
import type { Step } from '../../core/workspace/explain/explain';
import { isFolderPath, nameOf } from '../../core/engine/scenario/paths';
import { ruleKey, type Why } from '../../worker/protocol';
import { placeOf, RuleLink } from '../kit/RuleLink';
import { Verbatim } from '../kit/Verbatim';

function outcomeOf({ reached, ignored }: Step): string {
  if (!reached) return 'not looked at';
  return ignored ? 'ignored' : 'included';
}

/** The walk from the root down, with the rules that matched at each level. */
export function Walk({ why: { explanation, hues } }: { why: Why }): ReactElement {
  const { steps } = explanation;
  // A rule that matches and loses is among the steps already.
  const listed = new Set(steps.flatMap(({ contenders }) => contenders.map(({ rule }) => ruleKey(rule))));
  const nearMisses = explanation.nearMisses.filter(({ rule }) => !listed.has(ruleKey(rule)));
  return (
    <ol className="walk" aria-label="Each step from the top folder to the path">
      {steps.map((step, depth) => (
        <li key={step.path} style={{ '--depth': depth } as CSSProperties}>
          <code className="walk-name clip">
            <Verbatim text={nameOf(step.path)} />
            {isFolderPath(step.path) && '/'}
          </code>
          <span className="muted">{outcomeOf(step)}</span>
          <ul>
            {step.contenders.map(({ rule, status, inherited, opens }, i) => (
              <li key={i} className="cluster">
                <RuleLink rule={rule} hue={hues[ruleKey(rule)]} after={placeOf(rule)} />
                <span
                  className="badge"
                  data-tone={
                    status === 'won'
                      ? 'success'
                      : status === 'never reached' && rule.keeps
                        ? 'warning'
                        : 'info'
                  }
                >
                  {opens ? 'lets the tool look inside' : inherited ? 'won on a parent folder' : status}
                </span>
              </li>
            ))}
            {step.contenders.length === 0 && <li className="muted">no rule matches</li>}
            {depth === steps.length - 1 &&
              nearMisses.map(({ rule, reason, obstacle }, i) => (
                <li key={`near ${i}`} className="cluster">
                  <RuleLink rule={rule} hue={hues[ruleKey(rule)]} after={placeOf(rule)} />
                  <span className="badge" data-tone="warning">
                    {obstacle === 'other file' ? 'in the wrong file' : 'almost matches'}
                  </span>
                  {/* The sentence above already gives the reason for the first near miss. */}
                  {rule !== explanation.nearMisses[0]?.rule && reason}
                </li>
              ))}
          </ul>
        </li>
      ))}
    </ol>
  );
}
