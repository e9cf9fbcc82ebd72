import type { ReactElement } from 'react';
import { closeDialog } from '../../state/screen';
import { Button } from '../kit/Button';
import { Dialog } from '../kit/Dialog';

/** Comes before any result for a folder that WebKit has read, since that result would look clean. */
export function NoDotNamesDialog({ openAnyway }: { openAnyway: () => void }): ReactElement {
  function goOn(): void {
    closeDialog();
    openAnyway();
  }
  return (
    <Dialog
      title="This browser hides your .gitignore"
      description={
        <>
          Safari and browsers like it give a page no name that starts with a dot. So the folder came without
          any <code>.gitignore</code> or <code>.env</code>, and its results would be wrong.
        </>
      }
      extras={<Button onClick={goOn}>Open it anyway</Button>}
      action={{ label: 'Cancel', run: closeDialog, autoFocus: true }}
    >
      <p>These ways work:</p>
      <ul className="departures">
        <li>Open this page in Chrome or Firefox on a computer.</li>
        <li>
          Run <code>npx ignore-playground</code> in the folder, and open the address that it prints.
        </li>
        <li>
          Paste your rules on this page, and then the output of <code>find . -type f</code>.
        </li>
      </ul>
    </Dialog>
  );
}
