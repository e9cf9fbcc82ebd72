import { blankForm, takenApart, type ExerciseForm } from '../core/features/exercise/form';
import type { Scenario } from '../core/engine/scenario/types';
import { reportStorageFault, saveNow } from './autosave';
import { deleteDraft } from './draftStore';
import { dismiss } from './notices';
import { openDraft, openScenario, returnTo } from './open';
import { closeDialog, openDialog } from './screen';
import { useWork } from './work';
import type { Work } from './workTypes';

/** The work that is being tried, for a browser that saves no drafts. */
let authored: Work | undefined;

/** The form is part of the work's draft, so it lasts as long as the solution does. */
export function editForm(change: (form: ExerciseForm) => ExerciseForm): void {
  useWork.setState(({ exerciseForm, scenario }) => ({
    exerciseForm: change(exerciseForm ?? blankForm(scenario)),
    edited: true,
  }));
}

export function tryAsStudent(exercise: Scenario): void {
  authored = useWork.getState();
  closeDialog();
  openScenario(exercise, 'link', { isPrivate: authored.isPrivate, trialOf: authored.id });
}

/** Opens the exercise on screen as new work: its own solution, with the form filled in. */
export function editCopy(): void {
  const { scenario, isPrivate } = useWork.getState();
  const { solution, form } = takenApart(scenario);
  openScenario(solution, 'file', { isPrivate, edited: true, exerciseForm: form });
}

export async function backToForm(): Promise<void> {
  const { id, scenario, trialOf = '' } = useWork.getState();
  if (authored?.id === trialOf) await returnTo(authored);
  // If the draft has been removed, the exercise itself still holds all that was in the form.
  else if (!(await openDraft(trialOf))) editCopy();
  if (useWork.getState().id === id) return;
  dismiss();
  openDialog({ kind: 'exercise' });
  // A try is not worth a place under Recent, unless it left the exercise and became work of its own.
  if (!scenario.exercise) return;
  await saveNow();
  await deleteDraft(id).catch(reportStorageFault);
}
