import { CircleCheck, CircleMinus, File, Folder, Pencil, Plus, Target, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { isExercisePath } from '../../core/features/exercise/exercise';
import { withLink, withRepository } from '../../core/features/arrange/layoutEdits';
import { flagOptionOf, withFlag } from '../../core/features/arrange/pathFlags';
import { deletePath, settleKind } from '../../state/actions';
import { useFixesWithheld } from '../../state/exercise';
import { offerFixes, wishToFlip } from '../../state/fixes';
import { attempt } from '../../state/notices';
import { openDialog, useScreen } from '../../state/screen';
import { keepTestedPath } from '../../state/testPath';
import { edit, useScenario } from '../../state/work';
import type { Row } from '../../worker/protocol';
import { Menu, MenuCheck, MenuItem, MenuSeparator } from '../kit/Menu';
import { startAdding } from './startAdding';

export interface MenuRequest {
  row: Row;
  x: number;
  y: number;
}

function RowItems({ row }: { row: Row }): ReactElement {
  const { path, ignored, flagged, isFolder, nature } = row;
  const flag = flagOptionOf(useScenario(({ dialect }) => dialect));
  const isWithheld = useFixesWithheld();
  const isExercise = useScenario(({ exercise }) => exercise !== undefined);
  const isFixed = useScenario((scenario) => isExercisePath(scenario, path));
  // A field that opens under a closing menu would lose the focus to it.
  const afterClosing = (action: () => void) => () => void setTimeout(action);
  return (
    <>
      {nature === 'maybe-folder' && (
        <>
          <MenuItem icon={Folder} onSelect={() => settleKind(path, true)}>
            It is a folder
          </MenuItem>
          <MenuItem icon={File} onSelect={() => settleKind(path, false)}>
            It is a file
          </MenuItem>
          <MenuSeparator />
        </>
      )}
      {!isWithheld && (
        <MenuItem
          icon={ignored ? CircleCheck : CircleMinus}
          onSelect={() => offerFixes(wishToFlip(path, ignored))}
        >
          {ignored ? 'Stop ignoring…' : 'Ignore…'}
        </MenuItem>
      )}
      {!isWithheld && <MenuSeparator />}
      {!isExercise && (
        <MenuItem icon={Target} onSelect={() => openDialog({ kind: 'expect', path })}>
          Expect a result…
        </MenuItem>
      )}
      {flag && !isFolder && (
        <MenuCheck
          checked={flagged}
          onChange={(checked) => edit((scenario) => withFlag(scenario, flag, path, checked))}
        >
          <span className="capitalised">{flag.label}</span>
        </MenuCheck>
      )}
      {!isFolder && (
        <MenuCheck
          checked={nature === 'link'}
          onChange={(checked) => edit((scenario) => withLink(scenario, path, checked))}
        >
          Symbolic link
        </MenuCheck>
      )}
      {isFolder && nature !== 'unopened' && (
        <MenuCheck
          checked={nature === 'repository'}
          onChange={(checked) => edit((scenario) => withRepository(scenario, path, checked))}
        >
          Separate repository
        </MenuCheck>
      )}
      <MenuSeparator />
      <MenuItem icon={Plus} aside="+" onSelect={afterClosing(() => startAdding(path))}>
        Add a path here
      </MenuItem>
      <MenuItem
        icon={Pencil}
        aside="F2"
        disabled={isFixed}
        onSelect={afterClosing(() => useScreen.setState({ naming: { path, isNew: false } }))}
      >
        Rename or move
      </MenuItem>
      <MenuItem icon={Trash2} aside="Del" disabled={isFixed} onSelect={() => deletePath(path)}>
        Delete
      </MenuItem>
    </>
  );
}

export interface RowMenuProps {
  request: MenuRequest;
  onClose: () => void;
  focusTree: () => void;
}

export function RowMenu({ request: { row, x, y }, onClose, focusTree }: RowMenuProps): ReactElement {
  return (
    <Menu
      open
      align="start"
      onOpenChange={onClose}
      onCloseAutoFocus={(event) => {
        event.preventDefault();
        if (document.activeElement === document.body) focusTree();
      }}
      trigger={
        <button
          type="button"
          tabIndex={-1}
          aria-label={`Actions for ${row.path}`}
          style={{ position: 'fixed', left: x, top: y }}
        />
      }
    >
      {row.isProvisional ? (
        <MenuItem icon={Plus} onSelect={() => attempt(keepTestedPath())}>
          Add this path
        </MenuItem>
      ) : (
        <RowItems row={row} />
      )}
    </Menu>
  );
}
