// What every kind of paste needs on its way into a project: whose file a name is, and how a file is put in.

import { CATALOG, findInfo } from '../../../dialects/catalog';
import { fitsSlot, slotOf, type DialectInfo } from '../../../engine/model/info';
import { renameKeys, withEntry } from '../../../engine/scenario/records';
import type { Files, ReadingWarning, Scenario } from '../../../engine/scenario/types';
import { visibleNames } from '../../../workspace/rulebook/rulesOf';

export interface Placed {
  /** Its `view.file` has the pasted text. */
  scenario: Scenario;
  /** What happened, in a sentence or two. */
  note: string;
}

/** With undefined, without that file. */
export function withText(files: Files, file: string, text: string | undefined): Files {
  return withEntry(files, file, text) ?? {};
}

/** `Node.gitignore`, `gitignore` and `.gitignore.txt` all stand for `.gitignore`. */
export function ruleFileName(name: string, { dialect, options = {} }: Scenario): string | undefined {
  const slots = [findInfo(dialect), ...CATALOG].flatMap((info) => info.slots(options));
  if (slots.some((slot) => fitsSlot(slot, name))) return name;
  const bare = name.replace(/\.txt$/, '');
  return slots.find((slot) => slot.role === 'rules' && `.${bare}`.endsWith(slot.name))?.name;
}

/** The tool on screen if it reads the file, and else the first that does. */
export function readerOf(file: string, { dialect, options = {} }: Scenario): DialectInfo {
  return [findInfo(dialect), ...CATALOG].find((info) => slotOf(info, options, file)) ?? findInfo(dialect);
}

/** A command or a config, where a list of patterns has no place. */
export function holdsSettings(file: string, scenario: Scenario): boolean {
  return slotOf(readerOf(file, scenario), scenario.options ?? {}, file)?.role === 'settings';
}

/** Whether the tool also has a main file of rules, which text for this one has to leave alone. */
export function isSecondFile(file: string | undefined, scenario: Scenario): boolean {
  const main = findInfo(scenario.dialect)
    .slots(scenario.options ?? {})
    .find(({ role }) => role !== 'settings');
  const mainFile = main && visibleNames(scenario).get(main.name);
  return file !== undefined && mainFile !== undefined && file !== mainFile && !holdsSettings(file, scenario);
}

export function partWarning(file: string): ReadingWarning {
  const message = `The diff may show only part of ${file}. Then the line numbers differ, and a missing line can change a result. To be sure, paste the whole file and then the diff.`;
  return { code: 'not-modelled', message, file };
}

/** The first of the files is opened. What was known about their old text goes with it. */
export function written(
  scenario: Scenario,
  files: Files,
  warnings: readonly ReadingWarning[] = [],
): Scenario {
  const [file] = Object.keys(files);
  const { layout, encodings } = scenario;
  const isOld = (name: string): boolean => Object.hasOwn(files, name);
  const kept = layout?.warnings?.filter(
    ({ file: name = '', message }) => !isOld(name) || message !== partWarning(name).message,
  );
  return {
    ...scenario,
    files: { ...scenario.files, ...files },
    encodings: encodings && renameKeys(encodings, (name) => (isOld(name) ? undefined : name)),
    layout: kept || warnings.length > 0 ? { ...layout, warnings: [...(kept ?? []), ...warnings] } : layout,
    view: { ...scenario.view, file },
  };
}

export function withTool(scenario: Scenario, dialect: string, rulesOf?: string): Scenario {
  const compareWith = scenario.compareWith?.filter((other) => other !== dialect);
  return { ...scenario, dialect, rulesOf, compareWith: compareWith?.length ? compareWith : undefined };
}
