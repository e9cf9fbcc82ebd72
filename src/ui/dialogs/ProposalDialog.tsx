import { useCallback, type ReactElement } from 'react';
import type { EditGoal } from '../../core/rewrite/editGoals';
import type { Proposal } from '../../core/rewrite/propose';
import { formatNumber, plural, quote, visible } from '../../core/text/words';
import { writeFiles } from '../../state/actions';
import { askAtLength } from '../../state/engine';
import { closeDialog } from '../../state/screen';
import { Dialog } from '../kit/Dialog';
import { useLoaded } from '../kit/hooks';
import { Pending } from '../kit/Pending';
import { EditPreview } from './EditPreview';

function Consequences({
  proposal: { others, otherCount, command },
}: {
  proposal: Proposal & { possible: true };
}): ReactElement {
  return (
    <>
      {command !== undefined && (
        <p>
          No rule applies while it is tracked, so that mark goes too. In your repository, run{' '}
          <code>{visible(command)}</code>
        </p>
      )}
      {otherCount === 0 ? (
        <p className="muted">No other file’s verdict changes.</p>
      ) : (
        <div className="field">
          <h3>This also changes {plural(otherCount, 'other file')}</h3>
          <pre className="listing" tabIndex={0} role="group" aria-label="Other files that change">
            {others.map(
              ({ path, ignored }) => `now ${ignored ? 'ignored ' : 'included'}  ${visible(path)}\n`,
            )}
            {otherCount > others.length && `and ${formatNumber(otherCount - others.length)} more`}
          </pre>
        </div>
      )}
    </>
  );
}

export function ProposalDialog({ path, goal }: { path: string; goal: EditGoal }): ReactElement {
  const loaded = useLoaded(
    useCallback(
      (signal: AbortSignal) => askAtLength<Proposal>((queries) => queries.propose(path, goal), signal),
      [path, goal],
    ),
  );
  const proposal = loaded.value?.possible ? loaded.value : undefined;
  const apply = (): void =>
    proposal &&
    writeFiles(
      `${quote(path)} is now ${goal === 'keep' ? 'kept' : 'ignored'}.`,
      proposal.files,
      proposal.options && { options: proposal.options },
    );
  return (
    <Dialog
      title={`${goal === 'keep' ? 'Keep' : 'Ignore'} ${quote(path)}`}
      description={
        loaded.value?.possible === false ? loaded.value.reason : 'The edit is tried on your tree first.'
      }
      action={proposal && { label: 'Apply', run: apply, autoFocus: true }}
    >
      <Pending of={loaded} doing="Finding the smallest edit" onCancel={closeDialog} />
      {proposal && <EditPreview files={proposal.files} />}
      {proposal && <Consequences proposal={proposal} />}
    </Dialog>
  );
}
