import { useCallback, useState, type ReactElement } from 'react';
import type { EditGoal } from '../../core/features/fixes/editGoals';
import type { EditChoice } from '../../core/features/fixes/propose';
import { quote, visible } from '../../core/engine/text/words';
import { writeFiles } from '../../state/actions';
import { askAtLength } from '../../state/engine';
import { closeDialog } from '../../state/screen';
import type { ProposalView } from '../../worker/queries';
import { Dialog } from '../kit/Dialog';
import { useLoaded } from '../kit/hooks';
import { Pending } from '../kit/Pending';
import { EditChoices } from './EditChoices';
import { EditPreview } from './EditPreview';
import { Cautions, FlipList } from './FlipList';

export function ProposalDialog({ path, goal }: { path: string; goal: EditGoal }): ReactElement {
  const loaded = useLoaded(
    useCallback(
      (signal: AbortSignal) => askAtLength<ProposalView>((queries) => queries.propose(path, goal), signal),
      [path, goal],
    ),
  );
  const proposal = loaded.value?.possible ? loaded.value : undefined;
  const [picked, setPicked] = useState<EditChoice>();
  const chosen = picked ?? proposal?.suggested;
  const isChoice = proposal !== undefined && proposal.choices.length > 1;
  const apply = (): void =>
    chosen &&
    writeFiles(
      `${quote(path)} is now ${goal === 'keep' ? 'included' : 'ignored'}.`,
      chosen.files,
      proposal?.options && { options: proposal.options },
    );
  return (
    <Dialog
      title={`${goal === 'keep' ? 'Stop ignoring' : 'Ignore'} ${quote(path)}`}
      description={
        loaded.value?.possible === false ? loaded.value.reason : 'Each edit is tried on your tree first.'
      }
      action={proposal && { label: 'Apply', run: apply, autoFocus: !isChoice }}
    >
      <Pending of={loaded} doing="Finding the smallest edit" onCancel={closeDialog} />
      {chosen && (
        <>
          {isChoice && <EditChoices choices={proposal.choices} chosen={chosen} onChoose={setPicked} />}
          {!isChoice && chosen.reach !== undefined && <p>{chosen.reach}</p>}
          <EditPreview files={chosen.files} />
          {chosen.whyApart !== undefined && <p className="muted">{chosen.whyApart}</p>}
          {proposal?.options && (
            <p>
              Rules do not apply to a tracked file, so the playground also removes this file’s Tracked mark.
            </p>
          )}
          {proposal?.commands.map(({ command, caution }) => (
            <p key={command}>
              In your repository, run <code>{visible(command)}</code> {caution}
            </p>
          ))}
          <Cautions {...chosen} />
          {(!isChoice || chosen.otherCount > 0) && <FlipList {...chosen} />}
        </>
      )}
    </Dialog>
  );
}
