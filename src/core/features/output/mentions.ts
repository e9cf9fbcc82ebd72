// Apart from `sharedScenario`, so that an embed without a command never loads the code that reads one.

import { CATALOG } from '../../dialects/catalog';
import type { Files, Scenario } from '../../engine/scenario/types';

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

export function mentionsProgram(scenario: Scenario): boolean {
  const slots = CATALOG.flatMap((info) => info.slots({}));
  return versionsOf(scenario).some((files) =>
    slots.some(
      ({ name, program }) =>
        program !== undefined &&
        (Object.hasOwn(files, name) ||
          Object.values(files).some(
            (text) => text.includes(program) && replaceCommands(text, program, () => '') !== text,
          )),
    ),
  );
}
