// A piece of work is a scenario that the user has open, with what the page knows of where it came from.

import type { ExerciseForm } from '../core/features/exercise/form';
import type { Files, Scenario } from '../core/engine/scenario/types';

export interface WorkInfo {
  /** Names its draft, and changes only when other work is opened. */
  id: string;
  /** Examples and lessons can be opened again, so they are worth a draft only once edited. */
  origin: 'example' | 'lesson' | 'link' | 'file' | 'folder';
  edited: boolean;
  /** It came from the user's own folder, so its names stay out of the address bar. Only Share puts them in a link. */
  isPrivate: boolean;
  /** It is the folder that the command line serves, which a reload reads afresh until it is edited. */
  isServed?: boolean;
  /** The id of the earlier work whose tree it took over. Both use the same opened folder. */
  continues?: string;
  /** The paths are an example's or were made from the rules, so pasted rules get new ones. */
  isTreeMadeUp?: boolean;
  lesson?: string;
  /** The exercise that this answers, as JSON, so that opening it again finds the answer. */
  answerTo?: string;
  /** The exercise that is being written with these rules as its solution. */
  exerciseForm?: ExerciseForm;
  /** Set while a teacher tries their own exercise. It is the id of the work that has the exercise's form. */
  trialOf?: string;
}

export interface Work extends WorkInfo {
  scenario: Scenario;
  /** The rule files as they were opened. They are no part of the scenario, so a link has them only as its `before`. */
  opened: Files;
}
