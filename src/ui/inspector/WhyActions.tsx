import { Bug, Ellipsis, File, Folder, Target } from 'lucide-react';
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
  /** The path is only being tested, so nothing can be expected of it. */
  isProvisional: boolean;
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

export function WhyActions({ why, isProvisional }: WhyActionsProps): ReactElement {
  const isExercise = useScenario(({ exercise }) => exercise !== undefined);
  const isWithheld = useFixesWithheld();
  const { path } = why.explanation;
  return (
    <div className="cluster why-actions">
      {!isWithheld && <Edits why={why} />}
      {/* An exercise sets its own expectations. */}
      {!isExercise && (
        <Menu align="start" trigger={<IconButton icon={Ellipsis} label="Path actions" />}>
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
