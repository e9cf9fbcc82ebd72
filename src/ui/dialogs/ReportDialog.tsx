import { useCallback, useMemo, useState, type ReactElement } from 'react';
import { own } from '../../core/engine/scenario/records';
import { visible } from '../../core/engine/text/words';
import { pageAddress } from '../../state/address';
import { ask, askAtLength } from '../../state/engine';
import { attempt } from '../../state/notices';
import { useSnapshot } from '../../state/results';
import { closeDialog } from '../../state/screen';
import { useWork } from '../../state/work';
import { Button } from '../kit/Button';
import { CopyButton } from '../kit/CopyButton';
import { Dialog } from '../kit/Dialog';
import { Check, Field, VERBATIM } from '../kit/Field';
import { useLoaded } from '../kit/hooks';
import { Pending } from '../kit/Pending';
import { downloadScript } from '../kit/transfer';

const TYPING_PAUSE_MS = 150;

export function ReportDialog(): ReactElement {
  const [{ scenario }] = useState(useWork.getState);
  const path = useSnapshot(({ why }) => why?.explanation.path);
  const isIgnored = useSnapshot(({ why }) => why?.explanation.ignored);
  const [actual, opposite] = isIgnored
    ? (['ignored', 'included'] as const)
    : (['included', 'ignored'] as const);
  const stated = own(scenario.expect, path ?? '');
  // A review, or work with other expectations, is about more than one path.
  const isAboutMore =
    scenario.before !== undefined || Object.keys(scenario.expect ?? {}).some((other) => other !== path);
  const [isSurprise, setSurprise] = useState(stated ? stated === opposite : !isAboutMore);
  const [note, setNote] = useState(own(scenario.notes, path ?? '') ?? '');
  const [minimises, setMinimises] = useState(!isAboutMore);
  const finding = useMemo(
    () => (path === undefined ? path : { path, expected: isSurprise ? opposite : actual, note, minimises }),
    [path, actual, opposite, isSurprise, note, minimises],
  );
  const write = useCallback(
    async (signal: AbortSignal) => ({
      finding,
      text: await askAtLength((queries) => queries.report(pageAddress(''), finding), signal),
      hasScript: (await ask((queries) => queries.leftOutOfScript())) !== undefined,
    }),
    [finding],
  );
  const loaded = useLoaded(write, undefined, TYPING_PAUSE_MS);
  const text = loaded.value?.finding === finding ? loaded.value?.text : undefined;
  return (
    <Dialog
      wide
      title="Write a bug report"
      description="The report is Markdown for an issue or a chat. Nothing is sent, and your work stays as it is."
      extras={
        <>
          {loaded.value?.hasScript && (
            <Button onClick={() => attempt(downloadScript(finding))}>Download a test script</Button>
          )}
          <CopyButton look="primary" label="Copy the report" text={text} />
        </>
      }
    >
      {path === undefined ? (
        <p>
          No path is selected. To say what you expected, close this and select the path that surprises you.
        </p>
      ) : (
        <>
          <div className="stack" role="radiogroup" aria-labelledby="report-question">
            <p id="report-question">
              <code>{visible(path)}</code> is {actual}. What did you expect?
            </p>
            {[true, false].map((choice) => (
              <Check
                key={String(choice)}
                type="radio"
                name="expected"
                label={choice ? `It should be ${opposite}` : `It should be ${actual}, as it is`}
                checked={isSurprise === choice}
                onChange={() => setSurprise(choice)}
              />
            ))}
          </div>
          <Field label="Why? (optional)">
            <input
              className="input"
              {...VERBATIM}
              value={note}
              onChange={({ target }) => setNote(target.value)}
            />
          </Field>
          <Check
            type="checkbox"
            label="Minimise the report"
            help="It then names only the rules and paths that decide this result."
            checked={minimises}
            onChange={({ target }) => setMinimises(target.checked)}
          />
        </>
      )}
      <Pending of={loaded} doing="Writing the report" onCancel={closeDialog} />
      {loaded.value && (
        <textarea
          className="input mono report-text"
          aria-label="The report"
          aria-busy={text === undefined}
          readOnly
          rows={11}
          value={loaded.value.text}
        />
      )}
    </Dialog>
  );
}
