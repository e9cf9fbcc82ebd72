import { ChevronDown, Footprints, Target } from 'lucide-react';
import {
  Suspense,
  useEffect,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
  type RefObject,
} from 'react';
import { findInfo } from '../../core/dialects/catalog';
import { useFixesWithheld } from '../../state/exercise';
import { useSnapshot } from '../../state/results';
import { openDialog } from '../../state/screen';
import { useScenario } from '../../state/work';
import type { Why } from '../../worker/protocol';
import { Button } from '../kit/Button';
import { useIsNarrow } from '../kit/hooks';
import { lazy } from '../kit/lazy';
import { Menu } from '../kit/Menu';
import { IgnoreItems } from '../tree/RowMenu';
import { FixButton } from './FixButton';
import { Disagreements, Expectation } from './Reason';
import { Sentence } from './Sentence';
import { Walk } from './Walk';

const Stepper = lazy(() => import('./Stepper'));

function Actions({
  why: {
    explanation: { path, ignored },
    repair,
  },
  children,
}: {
  why: Why;
  children: ReactNode;
}): ReactElement {
  const isExercise = useScenario(({ exercise }) => exercise !== undefined);
  if (useFixesWithheld()) return <div className="cluster">{children}</div>;
  return (
    <div className="cluster">
      {repair && <FixButton problem={repair} path={path} look="primary" />}
      {ignored ? (
        <Button onClick={() => openDialog({ kind: 'propose', path, goal: 'keep' })}>Keep this…</Button>
      ) : (
        <Menu
          align="start"
          trigger={
            <Button>
              Ignore this <ChevronDown />
            </Button>
          }
        >
          <IgnoreItems path={path} />
        </Menu>
      )}
      {!isExercise && (
        <Button look="quiet" icon={Target} onClick={() => openDialog({ kind: 'expect', path })}>
          Expect a verdict…
        </Button>
      )}
      {children}
    </div>
  );
}

/** In one column the reason lies below the tree, and would otherwise change out of sight. */
function useShownOnSelect(path: string | undefined): RefObject<HTMLDivElement | null> {
  const element = useRef<HTMLDivElement>(null);
  const isNarrow = useIsNarrow();
  useEffect(() => {
    if (isNarrow && document.activeElement?.role === 'tree')
      element.current?.scrollIntoView({ block: 'nearest' });
  }, [path, isNarrow]);
  return element;
}

export function WhyPanel(): ReactElement | null {
  const why = useSnapshot((snapshot) => snapshot.why);
  const tool = useSnapshot(({ dialect }) => findInfo(dialect).name);
  const isProvisional = useSnapshot(({ tested }) => tested?.isNew && tested.path === why?.explanation.path);
  const reason = useShownOnSelect(why?.explanation.path);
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
      <div ref={reason} className="stack">
        {hasSides ? (
          <Disagreements why={why} tool={tool} />
        ) : (
          <Sentence phrase={explanation.sentence} hues={why.hues} />
        )}
        <Expectation path={explanation.path} ignored={explanation.ignored} />
        {isProvisional ? (
          <p className="muted">Add it to the tree to change its verdict or to expect one.</p>
        ) : (
          <Actions why={why}>
            {explanation.steps.length > 1 && (
              <Button
                look="quiet"
                icon={Footprints}
                autoFocus={stepping !== undefined}
                onClick={() => stepTo(0)}
              >
                Step through
              </Button>
            )}
          </Actions>
        )}
      </div>
      <Walk why={why} />
    </div>
  );
}
