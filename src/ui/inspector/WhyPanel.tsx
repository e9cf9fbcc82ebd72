import { Suspense, useState, type ReactElement } from 'react';
import { findInfo } from '../../core/dialects/catalog';
import { useSnapshot } from '../../state/results';
import { lazy } from '../kit/lazy';
import { OpenQuestion } from './OpenQuestion';
import { Disagreements, Expectation } from './Reason';
import { Sentence } from './Sentence';
import { Walk } from './Walk';
import { WhyActions } from './WhyActions';

const Stepper = lazy(() => import('./Stepper'));

export function WhyPanel(): ReactElement | null {
  const why = useSnapshot((snapshot) => snapshot.why);
  const tool = useSnapshot(({ dialect }) => findInfo(dialect).name);
  const isProvisional = useSnapshot(({ tested }) => tested?.isNew && tested.path === why?.explanation.path);
  // A walk that has ended keeps its path, so that the button which began it gets the focus back.
  const [stepping, setStepping] = useState<{ path: string; depth?: number }>();
  if (stepping && stepping.path !== why?.explanation.path) setStepping(undefined);
  if (tool === undefined) return null;
  if (!why) return <p className="muted">Select a path in the tree to see why it is ignored or included.</p>;
  const { explanation } = why;
  const hasSides = why.disagreements.length > 0 || why.earlierReason !== undefined;
  const stepTo = (depth: number | undefined): void => setStepping({ path: explanation.path, depth });
  if (stepping?.depth !== undefined) {
    return (
      <div className="why">
        <Suspense fallback={<div />}>
          <Stepper why={why} depth={stepping.depth} onStep={stepTo} />
        </Suspense>
        <Walk why={why} upTo={stepping.depth} />
      </div>
    );
  }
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
        <WhyActions
          why={why}
          hasStepped={stepping !== undefined}
          onStep={() => stepTo(0)}
          isProvisional={isProvisional === true}
        />
        <OpenQuestion why={why} />
      </div>
      <Walk why={why} />
    </div>
  );
}
