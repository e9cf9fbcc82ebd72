import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { addPath, movePath } from '../../core/features/arrange/treeEdits';
import { followingMove } from '../../core/engine/scenario/before';
import { messageOf } from '../../core/engine/scenario/errors';
import { folderOf, nameOf } from '../../core/engine/scenario/paths';
import { quote } from '../../core/engine/text/words';
import { selectPath } from '../../state/actions';
import { attempt } from '../../state/notices';
import { useScreen } from '../../state/screen';
import { editUndoably } from '../../state/undo';
import { VERBATIM } from '../kit/Field';

/** Names a new path, or renames one in its row. */
export function NameField({
  path,
  isNew,
  onDone,
}: {
  path: string;
  isNew: boolean;
  onDone: () => void;
}): ReactElement {
  const initial = isNew ? path : nameOf(path);
  const [value, setValue] = useState(initial);
  const [fault, setFault] = useState<string>();
  const close = (): void => useScreen.setState({ naming: undefined });

  /** Gives the reason if the name cannot be used. */
  function commit(): string | undefined {
    if (value === '' || value === initial) return undefined;
    const target = isNew ? value.replace(/^\.\//, '') : folderOf(path) + value;
    try {
      if (isNew) editUndoably(`Added ${quote(target)}.`, (scenario) => addPath(scenario, target));
      else
        editUndoably(
          `Renamed to ${quote(target)}.`,
          (scenario) => movePath(scenario, path, target),
          (opened) => followingMove(opened, path, target),
        );
    } catch (error) {
      return messageOf(error);
    }
    if (isNew) attempt(selectPath(target));
    return undefined;
  }

  function onKeyDown({ key, currentTarget }: KeyboardEvent<HTMLInputElement>): void {
    if (key !== 'Escape' && key !== 'Enter') return;
    const problem = key === 'Enter' ? commit() : undefined;
    setFault(problem);
    // The browser's own bubble can stand outside the row, which clips its contents.
    currentTarget.setCustomValidity(problem ?? '');
    if (!currentTarget.reportValidity()) return;
    close();
    onDone();
  }

  return (
    <input
      className="input mono name-field"
      aria-label={isNew ? 'New path' : 'New name'}
      aria-invalid={fault !== undefined}
      placeholder={isNew ? 'src/file.txt, or folder/' : undefined}
      {...VERBATIM}
      autoFocus
      value={value}
      onFocus={({ target }) => !isNew && target.select()}
      onChange={({ target }) => {
        target.setCustomValidity('');
        setFault(undefined);
        setValue(target.value);
      }}
      onKeyDown={onKeyDown}
      onBlur={() => {
        if (!useScreen.getState().naming) return;
        commit();
        close();
      }}
    />
  );
}
