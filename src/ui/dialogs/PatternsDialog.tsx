import { useState, type ReactElement } from 'react';
import { findInfo } from '../../core/dialects/catalog';
import { addPatterns } from '../../core/features/arrange/addPatterns';
import { own } from '../../core/engine/scenario/records';
import { splitLines } from '../../core/engine/text/edit';
import { plural, quote } from '../../core/engine/text/words';
import { writeFiles } from '../../state/actions';
import { useScenario } from '../../state/work';
import { Dialog } from '../kit/Dialog';
import { Check, Field, VERBATIM } from '../kit/Field';
import { EditPreview } from './EditPreview';

const CONTEXTS = { rules: 'Local', private: 'Private', global: 'Global', settings: 'Settings' };

export function PatternsDialog(): ReactElement {
  const { dialect, rulesOf, options = {}, files } = useScenario((scenario) => scenario);
  const slots = findInfo(rulesOf ?? dialect)
    .slots(options)
    .filter(({ role }) => role !== 'settings');
  const [file, setFile] = useState(
    (slots.find(({ name }) => Object.hasOwn(files, name)) ?? slots[0])?.name ?? '',
  );
  const [typed, setTyped] = useState('');
  const { text, added, skipped } = addPatterns(own(files, file) ?? '', splitLines(typed));
  return (
    <Dialog
      title="Add patterns"
      description="The patterns are added at the end of the file. Lines that it already has are skipped."
      action={{
        label: 'Add',
        disabled: added.length === 0,
        run: () => writeFiles(`Added ${plural(added.length, 'line')} to ${file}.`, { [file]: text }),
      }}
    >
      <Field label="Patterns, one per line">
        <textarea
          className="input mono"
          {...VERBATIM}
          autoFocus
          rows={4}
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
      </Field>
      {slots.map(({ name, role, purpose }) => (
        <Check
          key={name}
          type="radio"
          name="file"
          label={
            <>
              {CONTEXTS[role]}: <code>{name}</code>
            </>
          }
          help={purpose}
          checked={file === name}
          onChange={() => setFile(name)}
        />
      ))}
      {added.length > 0 && <EditPreview files={{ [file]: text }} />}
      {skipped.length > 0 && <p className="muted">Already there: {skipped.map(quote).join(', ')}</p>}
    </Dialog>
  );
}
