import { useState, type KeyboardEvent, type ReactElement } from 'react';
import { addPath, movePath } from '../../core/scenario/edits';
import { messageOf } from '../../core/scenario/errors';
import { folderOf, nameOf } from '../../core/scenario/paths';
import { selectPath } from '../../state/actions';
import { attempt, dismiss, notify } from '../../state/notices';
import { useScreen } from '../../state/screen';
import { edit } from '../../state/work';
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
  const [value, setValue] = useState(isNew ? path : nameOf(path));
  const [isInvalid, setInvalid] = useState(false);
  const close = (): void => useScreen.setState({ naming: undefined });

  function commit(): boolean {
    try {
      if (isNew) edit((scenario) => addPath(scenario, value.replace(/^\.\//, '')));
      else edit((scenario) => movePath(scenario, path, folderOf(path) + value));
    } catch (error) {
      setInvalid(true);
      notify(messageOf(error), { tone: 'error' });
      return false;
    }
    if (isInvalid) dismiss();
    if (isNew) attempt(selectPath(value.replace(/^\.\//, '')));
    return true;
  }

  const isUntouched = value === '' || value === (isNew ? path : nameOf(path));

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key !== 'Escape' && !(key === 'Enter' && (isUntouched || commit()))) return;
    close();
    // After the field has gone, so that its blur does not commit a second time.
    queueMicrotask(onDone);
  }

  return (
    <input
      className="input mono name-field"
      aria-label={isNew ? 'New path' : 'New name'}
      aria-invalid={isInvalid}
      placeholder={isNew ? 'src/file.txt, or folder/' : undefined}
      {...VERBATIM}
      autoFocus
      value={value}
      onFocus={({ target }) => !isNew && target.select()}
      onChange={({ target }) => setValue(target.value)}
      onKeyDown={onKeyDown}
      onBlur={() => useScreen.getState().naming && (isUntouched || commit()) && close()}
    />
  );
}
