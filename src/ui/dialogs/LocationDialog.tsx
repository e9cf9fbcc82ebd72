import { useState, type ReactElement } from 'react';
import { withLocation } from '../../core/features/arrange/layoutEdits';
import { quote } from '../../core/engine/text/words';
import { editUndoably } from '../../state/undo';
import { currentScenario } from '../../state/work';
import { Dialog } from '../kit/Dialog';
import { Field, VERBATIM } from '../kit/Field';

export function LocationDialog(): ReactElement {
  const [saved] = useState(() => currentScenario().layout?.location ?? '');
  const [location, setLocation] = useState(saved);

  function save(): void {
    if (location === saved) return;
    editUndoably(
      location === ''
        ? 'The project is now the whole repository.'
        : `The project is at ${quote(location)} now.`,
      (scenario) => withLocation(scenario, location),
    );
  }

  return (
    <Dialog
      title="Folders above the project"
      description="Rules in the folders above your project apply to it too. Enter the project’s path here, then add a rule file such as “../.gitignore”."
      action={{ label: 'Save', run: save }}
    >
      <Field
        label="The project’s path in its repository"
        help="Leave it empty if the project is the whole repository."
      >
        <input
          className="input mono"
          {...VERBATIM}
          autoFocus
          placeholder="packages/web/"
          value={location}
          onChange={({ target }) => setLocation(target.value)}
        />
      </Field>
    </Dialog>
  );
}
