// Finds the settings files and commands in a scenario, which may hold private text. The code that cuts them is in
// `sharedScenario.ts`, so that work with plain rules never loads it.

import { CATALOG } from '../../dialects/catalog';
import { USER_FILE } from '../../dialects/sublime/info';
import { fitsSlot } from '../../engine/model/info';
import { nameOf } from '../../engine/scenario/paths';
import type { Files, Scenario } from '../../engine/scenario/types';

const SLOTS = CATALOG.flatMap(({ slots }) => slots({}));

/** Sublime's user settings have the role of rules, since another tool's rules can take their place. */
const SETTINGS_SLOTS = SLOTS.filter(
  ({ name, role, program }) => (role === 'settings' && !program) || name === USER_FILE,
);

/** Whether some tool keeps its rules among other settings in a file of this name, wherever it lies. */
export function isSettingsFile(file: string): boolean {
  return SETTINGS_SLOTS.some((slot) => nameOf(slot.name) === nameOf(file) || fitsSlot(slot, nameOf(file)));
}

/** The program whose command a file of this name holds, if any. */
export function programOf(file: string): string | undefined {
  return SLOTS.find(({ name, program }) => program && name === file)?.program;
}

/** The rule files as they are, were, and should be. */
export function versionsOf({ files, before, exercise }: Scenario): Files[] {
  return [files, before?.files, exercise?.start?.files, exercise?.solution?.files].filter(
    (each) => each !== undefined,
  );
}

const OPTION_OR_REMOTE = /\s--?\w|\w[:@]\S|:\w/;

/** Replaces each line that runs the program with an option or a remote place, with the lines that it goes on to. */
export function replaceCommands(text: string, program: string, replace: (line: string) => string): string {
  return text.replace(
    new RegExp(String.raw`^(?:.*?[ \t/"'])??${program}(?:\.exe)?([ \t](?:\\[ \t]*\r?\n|.)*)`, 'gm'),
    (line, rest: string) => (OPTION_OR_REMOTE.test(rest) ? replace(line) : line),
  );
}

/** Whether it has a settings file or a command. */
export function mayHoldPrivateText(scenario: Scenario): boolean {
  return versionsOf(scenario).some(
    (files) =>
      Object.keys(files).some(isSettingsFile) ||
      SLOTS.some(
        ({ name, program }) =>
          program !== undefined &&
          (Object.hasOwn(files, name) ||
            Object.values(files).some(
              (text) => text.includes(program) && replaceCommands(text, program, () => '') !== text,
            )),
      ),
  );
}
