import { CATALOG, findInfo } from '../../dialects/catalog';
import { encodeLink } from '../../workspace/format/link';
import { fitsSlot } from '../../engine/model/info';
import { nameOf } from '../../engine/scenario/paths';
import { own } from '../../engine/scenario/records';
import type { Files, Scenario } from '../../engine/scenario/types';
import { isFilterList, readCommand, type Program } from '../../dialects/syntax/command';
import { insideSource } from '../input/typedPath';
import { mentionsProgram, replaceCommands, versionsOf } from './mentions';
import { sharedCommand, type Sharing } from './sharedCommand';

const PROGRAMS = Object.values(
  import.meta.glob<Program>('../../dialects/*/shellProgram.ts', { import: 'program', eager: true }),
);

const SLOTS = CATALOG.flatMap(({ slots }) => slots({}));
const COMMAND_SLOTS = SLOTS.filter(({ program }) => program);

/** A command in a comment stays a comment. */
function sharedLine(line: string, program: Program, sharing: Sharing): string {
  const [mark = ''] = /^[ \t]*(#|\/\/|;)+[ \t]*/.exec(line) ?? [];
  return mark + sharedCommand(line.slice(mark.length), program, sharing);
}

/** A command that was pasted into some other file is as private as one in its own. */
function sharedText(file: string, text: string, sharing: Sharing): string {
  const ownProgram = COMMAND_SLOTS.find(({ name }) => name === file)?.program;
  const program = PROGRAMS.find(({ name }) => name === ownProgram);
  if (program && !isFilterList(text)) return sharedCommand(text, program, sharing);
  // In JSON or JavaScript, a line is more than the command in it.
  if (SLOTS.some((slot) => slot.role === 'settings' && !slot.program && fitsSlot(slot, nameOf(file))))
    return text;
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

/** The scenario as it leaves the machine: in the address, a link or a report. */
export function sharedScenario(scenario: Scenario): Scenario {
  if (!mentionsProgram(scenario)) return scenario;
  const versions = versionsOf(scenario);
  const isCommand = (file: string): boolean => COMMAND_SLOTS.some(({ name }) => name === file);
  const sharing: Sharing = {
    paths: scenario.paths,
    texts: versions.flatMap((files) =>
      Object.entries(files).flatMap(([file, text]) => (isCommand(file) ? [] : text)),
    ),
    names: new Set(versions.flatMap((files) => Object.keys(files))),
  };
  const share = (files: Files): Files =>
    Object.fromEntries(Object.entries(files).map(([file, text]) => [file, sharedText(file, text, sharing)]));
  const within = <T extends { files?: Files }>(part: T | undefined): T | undefined =>
    part?.files ? { ...part, files: share(part.files) } : part;
  const { before, exercise, view } = scenario;
  const files = share(scenario.files);
  return {
    ...scenario,
    files,
    before: within(before),
    exercise: exercise && { ...exercise, start: within(exercise.start), solution: within(exercise.solution) },
    view: view?.search ? { ...view, search: sharedSearch(view.search, scenario) } : view,
  };
}

/** The part of a permalink from `#` on. */
export function linkTo(scenario: Scenario): string {
  return encodeLink(sharedScenario(scenario));
}
