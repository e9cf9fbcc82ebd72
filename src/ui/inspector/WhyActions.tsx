import { ChevronDown, Ellipsis, Footprints, Target } from 'lucide-react';
import type { ReactElement } from 'react';
import { useFixesWithheld } from '../../state/exercise';
import { openDialog } from '../../state/screen';
import { useScenario } from '../../state/work';
import type { Why } from '../../worker/protocol';
import { Button, IconButton } from '../kit/Button';
import { Menu, MenuItem } from '../kit/Menu';
import { IgnoreItems } from '../tree/RowMenu';
import { FixButton } from './FixButton';

interface WhyActionsProps {
  why: Why;
  /** A fix button may still arrive. */
  isEarly: boolean;
  /** A walk has just ended, so the button that began it gets the focus back. */
  hasStepped: boolean;
  onStep: () => void;
}

function Edits({
  why: {
    explanation: { path, ignored },
    repair,
  },
}: {
  why: Why;
}): ReactElement {
  return (
    <>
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
    </>
  );
}

export function WhyActions({ why, isEarly, hasStepped, onStep }: WhyActionsProps): ReactElement {
  const isExercise = useScenario(({ exercise }) => exercise !== undefined);
  const isWithheld = useFixesWithheld();
  const { path, steps } = why.explanation;
  const canStep = steps.length > 1;
  return (
    <div className="cluster why-actions" data-early={isEarly}>
      {!isWithheld && <Edits why={why} />}
      {/* An exercise sets its own expectations, and the walk is what a student needs most. */}
      {isExercise ? (
        canStep && (
          <Button look="quiet" icon={Footprints} autoFocus={hasStepped} onClick={onStep}>
            Step through
          </Button>
        )
      ) : (
        <Menu
          align="start"
          trigger={
            <IconButton icon={Ellipsis} label="Path actions" {...(hasStepped && { autoFocus: true })} />
          }
        >
          <MenuItem icon={Footprints} disabled={!canStep} onSelect={onStep}>
            Step through
          </MenuItem>
          <MenuItem icon={Target} onSelect={() => openDialog({ kind: 'expect', path })}>
            Expect a verdict…
          </MenuItem>
        </Menu>
      )}
    </div>
  );
}
