import type { Scenario } from '../../core/engine/scenario/types';
import { withWords } from '../../core/features/exercise/form';
import { pageAddress } from '../../state/address';
import { ask } from '../../state/engine';
import { currentScenario, useWork } from '../../state/work';
import { tryToCopy } from '../kit/clipboard';

/** Chromium opens no address longer than this. */
export const LONGEST_ADDRESS = 2_000_000;

interface Copying {
  scenario: Scenario;
  exercise: Promise<Scenario | undefined>;
  link: Promise<string>;
  isCopied: Promise<boolean>;
}

export interface Copied {
  link: string;
  exercise?: Scenario;
  isCopied: boolean;
}

let begun: Copying | undefined;

/** Once the form has a goal, the rules on screen are a solution, so the link is to the exercise instead. */
async function exerciseInForm(): Promise<Scenario | undefined> {
  const form = useWork.getState().exerciseForm;
  if (!form?.words.goal.trim()) return undefined;
  return withWords((await ask((queries) => queries.composeExercise(form.setup))).scenario, form.words);
}

function copy(): Copying {
  const exercise = exerciseInForm();
  const link = exercise.then((instead) => ask((queries) => queries.link(instead))).then(pageAddress);
  const usable = link.then((text) =>
    text.length > LONGEST_ADDRESS ? Promise.reject(new RangeError()) : text,
  );
  return { scenario: currentScenario(), exercise, link, isCopied: tryToCopy(usable) };
}

/** Starts copying in the click on Share. WebKit would refuse to copy later, when the panel has loaded. */
export function beginCopyingLink(): void {
  begun = copy();
}

/** The copy that the click began, or a new one if the work has changed since. */
export async function copyLink(): Promise<Copied> {
  const { exercise, link, isCopied } = begun?.scenario === currentScenario() ? begun : copy();
  begun = undefined;
  return { link: await link, exercise: await exercise, isCopied: await isCopied };
}
