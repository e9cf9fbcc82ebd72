// Examples, cheat sheets and exercises.

import { cheatSheetOf, type CheatSheetRow } from '../../core/features/examples/cheatSheet';
import { compose, type Composed } from '../../core/features/exercise/compose';
import type { ExerciseSetup } from '../../core/features/exercise/form';
import type { Scenario } from '../../core/engine/scenario/types';
import { loadDialect } from '../dialects';
import type { Context } from './context';

export async function example(_: Context, dialect: string): Promise<Scenario> {
  return { version: 1, dialect, ...(await loadDialect(dialect)).guide.example };
}

export function cheatSheet({ session }: Context): CheatSheetRow[] {
  return cheatSheetOf(session.workspace.dialect);
}

export function composeExercise({ uncovered }: Context, setup: ExerciseSetup): Composed {
  return compose(uncovered, setup);
}
