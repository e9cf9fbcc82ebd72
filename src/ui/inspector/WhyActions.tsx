import { Bug, Ellipsis, File, Folder, Footprints, Target } from 'lucide-react';
import type { MouseEvent, ReactElement } from 'react';
import { settleKind } from '../../state/actions';
import { useFixesWithheld } from '../../state/exercise';
import { openDialog } from '../../state/screen';
import { useScenario } from '../../state/work';
import type { Why } from '../../worker/protocol';
import { keepFocusInPanel } from '../fixes/FixButton';
import { PathFixes } from '../fixes/PathFixes';
import { Button, IconButton } from '../kit/Button';
import { Menu, MenuItem } from '../kit/Menu';

interface WhyActionsProps {
  why: Why;
  /** A walk has just ended, so the button that began it gets the focus back. */
  hasStepped: boolean;
  /** The path is only being tested, so nothing can be expected of it. */
  isProvisional: boolean;
  onStep: () => void;
}

function Edits({
  why: {
    explanation: { path, ignored, dependsOnKind },
  },
}: {
  why: Why;
}): ReactElement {
  const settle =
    (isFolder: boolean) =>
    ({ currentTarget }: MouseEvent<HTMLElement>) => {
      keepFocusInPanel(currentTarget);
      settleKind(path, isFolder);
    };
  if (dependsOnKind)
    return (
      <>
        <Button icon={Folder} onClick={settle(true)}>
          It is a folder
        </Button>
        <Button icon={File} onClick={settle(false)}>
          It is a file
        </Button>
      </>
    );
  return <PathFixes path={path} ignored={ignored} />;
}

export function WhyActions({ why, hasStepped, isProvisional, onStep }: WhyActionsProps): ReactElement {
  const isExercise = useScenario(({ exercise }) => exercise !== undefined);
  const isWithheld = useFixesWithheld();
  const { path, steps } = why.explanation;
  const canStep = steps.length > 1;
  return (
    <div className="cluster why-actions" data-stepped={hasStepped}>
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
          {canStep && (
            <MenuItem icon={Footprints} onSelect={onStep}>
              Step through
            </MenuItem>
          )}
          <MenuItem
            icon={Target}
            disabled={isProvisional}
            onSelect={() => openDialog({ kind: 'expect', path })}
          >
            Expect a result…
          </MenuItem>
          <MenuItem icon={Bug} onSelect={() => openDialog({ kind: 'report' })}>
            Write a bug report…
          </MenuItem>
        </Menu>
      )}
    </div>
  );
}
