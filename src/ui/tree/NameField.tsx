import { useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { messageOf } from '../../core/engine/scenario/errors';
import { folderOf, isFolderPath, nameOf, withoutSlash } from '../../core/engine/scenario/paths';
import { renamePath, selectPath } from '../../state/actions';
import { attempt } from '../../state/notices';
import { useScreen } from '../../state/screen';
import { addTypedPath } from '../../state/testPath';
import { VERBATIM } from '../kit/Field';

/** A file that is given only a folder keeps its name there. */
function destinationOf(path: string, typed: string): string {
  const whole = isFolderPath(typed) && !isFolderPath(path) ? typed + nameOf(path) : typed;
  return whole.replace(/^\.?\//, '');
}

/** Names a new path, or edits the whole of one in its row, which renames or moves it. */
export function NameField({
  path,
  isNew,
  onDone,
}: {
  path: string;
  isNew: boolean;
  onDone: () => void;
}): ReactElement {
  const initial = isNew ? path : withoutSlash(path);
  const [value, setValue] = useState(initial);
  const isFaulty = useScreen(({ naming }) => naming?.fault !== undefined);
  /** A second Enter, or the loss of the focus, must not make the edit again. */
  const isEnding = useRef(false);
  const setFault = (fault?: string): void => useScreen.setState({ naming: { path, isNew, fault } });
  const close = (): void => useScreen.setState({ naming: undefined });

  async function commit(): Promise<void> {
    if (value === '' || value === initial) return;
    if (isNew) return addTypedPath(value);
    const target = destinationOf(path, value);
    if (withoutSlash(target) === initial) return;
    renamePath(path, target);
    attempt(selectPath(target));
  }

  async function onKeyDown({ key, nativeEvent, target }: KeyboardEvent): Promise<void> {
    if ((key !== 'Escape' && key !== 'Enter') || nativeEvent.isComposing || isEnding.current) return;
    isEnding.current = true;
    try {
      if (key === 'Enter') await commit();
      close();
      // The user may have gone elsewhere while the path was being read.
      if (document.activeElement === target) onDone();
    } catch (error) {
      isEnding.current = false;
      setFault(messageOf(error));
    }
  }

  return (
    <input
      className="input mono name-field"
      aria-label={isNew ? 'New path' : 'New name or path'}
      aria-invalid={isFaulty}
      placeholder={isNew ? 'src/file.txt, or folder/' : undefined}
      {...VERBATIM}
      autoFocus
      value={value}
      onFocus={({ target }) => !isNew && target.setSelectionRange(folderOf(value).length, value.length)}
      onChange={({ target }) => {
        setFault();
        setValue(target.value);
      }}
      onKeyDown={(event) => attempt(onKeyDown(event))}
      onBlur={() => {
        if (isEnding.current) return;
        // A fault that was on screen needs no notice as well.
        if (!isFaulty) attempt(commit());
        close();
      }}
    />
  );
}
