// The work on screen, and the one way to edit it.

import { create } from 'zustand';
import { example } from '../core/dialects/git/example';
import { begun } from '../core/features/exercise/exercise';
import { whyNotAllowed } from '../core/features/exercise/guard';
import { foldersAbove } from '../core/engine/scenario/paths';
import type { Scenario, ScenarioView } from '../core/engine/scenario/types';
import { record, type Typing } from './history';
import { notify } from './notices';
import type { Work, WorkInfo } from './workTypes';

export function newId(): string {
  return crypto.getRandomValues(new BigUint64Array(1)).join();
}

/** The same for all work that was made from one opening of a folder. */
export function folderIdOf({ id, continues = id }: WorkInfo): string {
  return continues;
}

/** More paths than this are several screens of rows. */
const LARGE_TREE = 50;

/** A large tree opens on its top level. Folders that are yet to be read stay closed in any tree. */
export function folded(scenario: Scenario): Scenario {
  const { paths, layout, exercise, selected = '', view } = scenario;
  const isLarge = paths.length > LARGE_TREE && !exercise;
  if (!isLarge && !layout?.unlisted && !view?.collapsed && !view?.expanded) return scenario;
  const expanded = isLarge ? (view?.expanded ?? foldersAbove(selected)) : undefined;
  return { ...scenario, view: { ...view, collapsed: layout?.unlisted, expanded } };
}

export function newWork(scenario: Scenario, origin: WorkInfo['origin'], extra: Partial<WorkInfo> = {}): Work {
  return {
    id: newId(),
    origin,
    edited: false,
    isPrivate: origin === 'folder',
    isTreeMadeUp: origin === 'example',
    lesson: undefined,
    scenario: begun((scenario.view?.collapsed ?? scenario.view?.expanded) ? scenario : folded(scenario)),
    opened: scenario.files,
    ...extra,
  };
}

export const useWork = create<Work>(() => newWork({ version: 1, dialect: 'git', ...example }, 'example'));

/** Whether the work still waits for a tree to be made from its rules. */
export function awaitsTree({ isTreeMadeUp = false, scenario }: Work): boolean {
  const { paths, files, before, layout } = scenario;
  const hasSource =
    Object.keys({ ...files, ...before?.files }).length > 0 || Boolean(layout?.dockerfiles ?? layout?.builds);
  return isTreeMadeUp && paths.length === 0 && hasSource;
}

export function currentScenario(): Scenario {
  return useWork.getState().scenario;
}

export function useScenario<T>(select: (scenario: Scenario) => T): T {
  return useWork(({ scenario }) => select(scenario));
}

/** Whether some folders are not read, so that any count may be too low. */
export function useIsPartial(): boolean {
  return useScenario(({ layout }) => Boolean(layout?.unlisted?.length));
}

/** An edited example loses its title. After a reload the first example counts as a link, so its title is checked too. */
function withOwnTitle(scenario: Scenario, { origin, scenario: { title } }: Work): Scenario {
  const isExamples =
    title !== undefined && scenario.title === title && (origin === 'example' || title === example.title);
  return isExamples ? { ...scenario, title: undefined } : scenario;
}

/** Every change that the user makes is a step in the history. Returns false, having said why, if an exercise forbids it. */
export function edit(
  change: (scenario: Scenario) => Scenario,
  { description, typing }: { description?: string; typing?: Typing } = {},
): boolean {
  const work = useWork.getState();
  const before = work.scenario;
  const scenario = change(before);
  const refusal = whyNotAllowed(before, scenario);
  if (refusal !== undefined) notify(refusal);
  else if (scenario !== before) {
    const isTreeMadeUp = work.isTreeMadeUp && scenario.paths === before.paths;
    record(work, description, typing);
    useWork.setState({ scenario: withOwnTitle(scenario, work), edited: true, isTreeMadeUp });
  }
  return refusal === undefined;
}

/** For what follows from the last edit, such as the tree that is made for pasted rules. It is undone with that edit. */
export function completeEdit(change: (scenario: Scenario) => Scenario): void {
  useWork.setState(({ scenario }) => ({ scenario: change(scenario) }));
}

export function setView(view: ScenarioView, selected?: string): void {
  useWork.setState(({ scenario }) => ({
    scenario: { ...scenario, selected: selected ?? scenario.selected, view: { ...scenario.view, ...view } },
  }));
}
