import { findInfo } from '../../dialects/catalog';
import { own } from '../../engine/scenario/records';
import type { Files, Scenario } from '../../engine/scenario/types';
import { isFilterList, readCommand, type Program } from '../../dialects/shared/commands/command';
import { cutToWhatIsRead } from '../input/settingsFiles';
import { insideSource } from '../input/typedPath';
import { isSettingsFile, mayHoldPrivateText, programOf, replaceCommands, versionsOf } from './mentions';
import { sharedCommand, type Sharing } from './sharedCommand';

const PROGRAMS = Object.values(
  import.meta.glob<Program>('../../dialects/*/shellProgram.ts', { import: 'program', eager: true }),
);

/** A command in a comment stays a comment. */
function sharedLine(line: string, program: Program, sharing: Sharing): string {
  const [mark = ''] = /^[ \t]*(#|\/\/|;)+[ \t]*/.exec(line) ?? [];
  return mark + sharedCommand(line.slice(mark.length), program, sharing);
}

/** A command that was pasted into some other file is as private as one in its own. */
async function sharedText(file: string, text: string, sharing: Sharing): Promise<string> {
  if (isSettingsFile(file)) return cutToWhatIsRead(file, text);
  const program = PROGRAMS.find(({ name }) => name === programOf(file));
  if (program && !isFilterList(text)) return sharedCommand(text, program, sharing);
  return PROGRAMS.reduce(
    (shared, each) => replaceCommands(shared, each.name, (line) => sharedLine(line, each, sharing)),
    text,
  );
}

/** A path that was tested from the source's real place would name that place, and mean nothing without it. */
function sharedSearch(search: string, { dialect, files }: Scenario): string {
  const [{ name: file, program: name }] = findInfo(dialect).slots({});
  const [program, text] = [PROGRAMS.find((each) => each.name === name), own(files, file)];
  const source =
    text === undefined ? undefined : program?.sourceFolder?.(readCommand({ file, text }, program));
  return insideSource(search, source) ?? search;
}

/** The scenario as it leaves the machine: in the address, a link, a report or a download. */
export async function sharedScenario(scenario: Scenario): Promise<Scenario> {
  if (!mayHoldPrivateText(scenario)) return scenario;
  const versions = versionsOf(scenario);
  const sharing: Sharing = {
    paths: scenario.paths,
    texts: versions.flatMap((files) =>
      Object.entries(files).flatMap(([file, text]) => (programOf(file) ? [] : text)),
    ),
    names: new Set(versions.flatMap((files) => Object.keys(files))),
  };
  async function within<T extends { files?: Files } | undefined>(part: T): Promise<T> {
    if (!part?.files) return part;
    const files = new Map<string, string>();
    for (const [file, text] of Object.entries(part.files))
      files.set(file, await sharedText(file, text, sharing));
    return { ...part, files: Object.fromEntries(files) };
  }
  const { before, exercise, view } = scenario;
  return {
    ...(await within(scenario)),
    before: await within(before),
    exercise: exercise && {
      ...exercise,
      start: await within(exercise.start),
      solution: await within(exercise.solution),
    },
    view: view?.search ? { ...view, search: sharedSearch(view.search, scenario) } : view,
  };
}
