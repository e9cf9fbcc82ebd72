import { useCallback, useState, type ReactElement } from 'react';
import { formatNumber } from '../../core/engine/text/words';
import { currentScenario } from '../../state/work';
import { CopyButton } from '../kit/CopyButton';
import { Dialog } from '../kit/Dialog';
import { Field } from '../kit/Field';
import { useLoaded } from '../kit/hooks';
import { Pending } from '../kit/Pending';
import './exerciseForm.css';
import { iframeCode } from './iframeCode';

/** All of the small view is in the frame's address. */
const MOST_PATHS = 2000;

export function EmbedDialog(): ReactElement {
  const [scenario] = useState(currentScenario);
  const isTooBig = scenario.paths.length > MOST_PATHS;
  const loaded = useLoaded(
    useCallback(
      async () => (isTooBig ? undefined : iframeCode(scenario, location.href)),
      [isTooBig, scenario],
    ),
  );
  const code = loaded.value;
  return (
    <Dialog
      title="Embed in a page"
      description="Your readers see the rules, the tree and the reason for each result. They can edit the rules."
      extras={code !== undefined && <CopyButton text={code} label="Copy the code" />}
    >
      <Pending of={loaded} doing="Making the code" />
      {isTooBig && (
        <p role="alert">
          An embed can have {formatNumber(MOST_PATHS)} paths at most, and this tree has{' '}
          {formatNumber(scenario.paths.length)}. Minimise it first, under Share.
        </p>
      )}
      {code !== undefined && (
        <Field
          label="HTML"
          help={
            scenario.exercise
              ? 'The code contains the exercise and its solution, but not your answer.'
              : 'Anyone who can see the page can read the file names and the rules.'
          }
        >
          <textarea
            className="input mono embed-code"
            readOnly
            rows={6}
            value={code}
            onFocus={({ target }) => target.select()}
          />
        </Field>
      )}
    </Dialog>
  );
}
