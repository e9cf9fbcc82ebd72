import type { ReactElement } from 'react';
import { findInfo } from '../../core/dialects/catalog';
import { useSnapshot } from '../../state/results';
import { OpenQuestion } from './OpenQuestion';
import { Disagreements, Expectation } from './Reason';
import { Sentence } from './Sentence';
import { Walk } from './Walk';
import { WhyActions } from './WhyActions';

export function WhyPanel(): ReactElement | null {
  const why = useSnapshot((snapshot) => snapshot.why);
  const tool = useSnapshot(({ dialect }) => findInfo(dialect).name);
  const isProvisional = useSnapshot(({ tested }) => tested?.isNew && tested.path === why?.explanation.path);
  if (tool === undefined) return null;
  if (!why) return <p className="muted">Select a path in the tree to see why it is ignored or included.</p>;
  const { explanation } = why;
  const hasSides = why.disagreements.length > 0 || why.earlierReason !== undefined;
  return (
    <div className="why" data-sides={hasSides}>
      <div className="stack">
        {hasSides ? (
          <Disagreements why={why} tool={tool} />
        ) : (
          <Sentence
            phrase={why.whatItIs ? [...explanation.sentence, ' ', ...why.whatItIs] : explanation.sentence}
            hues={why.hues}
          />
        )}
        <Expectation path={explanation.path} ignored={explanation.ignored} />
        <WhyActions why={why} isProvisional={isProvisional === true} />
        <OpenQuestion why={why} />
      </div>
      <Walk why={why} />
    </div>
  );
}
