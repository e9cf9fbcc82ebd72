import { ChevronDown, Target } from 'lucide-react';
import { useEffect, useRef, type ReactElement, type RefObject } from 'react';
import { findInfo } from '../../core/dialects/catalog';
import { useFixesWithheld } from '../../state/exercise';
import { useSnapshot } from '../../state/results';
import { openDialog } from '../../state/screen';
import { useScenario } from '../../state/work';
import type { Why } from '../../worker/protocol';
import { Button } from '../kit/Button';
import { useIsNarrow } from '../kit/hooks';
import { Menu } from '../kit/Menu';
import { IgnoreItems } from '../tree/RowMenu';
import { FixButton } from './FixButton';
import { Disagreements, Expectation } from './Reason';
import { Sentence } from './Sentence';
import { Walk } from './Walk';

function Actions({
  why: {
    explanation: { path, ignored },
    repair,
  },
}: {
  why: Why;
}): ReactElement | undefined {
  const isExercise = useScenario(({ exercise }) => exercise !== undefined);
  if (useFixesWithheld()) return undefined;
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
  if (tool === undefined) return null;
  if (!why) return <p className="muted">Select a path in the tree to see why it is ignored or included.</p>;
  const { explanation } = why;
  const hasSides = why.disagreements.length > 0 || why.earlierReason !== undefined;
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
          <Actions why={why} />
        )}
      </div>
      <Walk why={why} />
    </div>
  );
}
