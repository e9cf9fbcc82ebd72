// A folder opens with what its tool goes into. This reads the rest in the background, starting with what the user looks at.

import { messageOf } from '../core/engine/scenario/errors';
import { foldersAbove } from '../core/engine/scenario/paths';
import type { Files, Scenario } from '../core/engine/scenario/types';
import { filledIn } from '../core/features/input/fillScenario';
import type { Filling } from '../core/features/input/projectReader';
import { parseScenario } from '../core/workspace/format/parse';
import { ask, rowsPainted } from './engine';
import { amendHistory } from './history';
import { useScreen } from './screen';
import { currentScenario, folderIdOf, newId, useWork } from './work';
import type { Work } from './workTypes';

type ReadOn = (wanted: readonly string[]) => Promise<Filling>;

/** The most folders to ask for first. Their names have to fit in an address. */
const MOST_WANTED = 12;
const LONGEST_WANTED = 1000;

/** The folder that was opened last. Reading an earlier one ends. */
let latest: { readOn: ReadOn; stopFollowing: () => void } | undefined;

/** The reading only pauses while other work is open, since the user can come back. */
function untilOpen(id: string): Promise<void> {
  return new Promise((resume) => {
    if (folderIdOf(useWork.getState()) === id) return resume();
    const stop = useWork.subscribe((work) => {
      if (folderIdOf(work) !== id) return;
      stop();
      resume();
    });
  });
}

function liesIn(folders: ReadonlySet<string>, path: string): boolean {
  return [...foldersAbove(path), path].some((folder) => folders.has(folder));
}

function takeIn(read: Scenario, next: Scenario): void {
  const fill = (now: Scenario, opened: Files): Pick<Work, 'scenario' | 'opened'> =>
    filledIn(now, opened, read, next);
  const { id, scenario: now, opened } = useWork.getState();
  const filled = fill(now, opened);
  amendHistory(id, fill);
  useWork.setState(filled);
}

/** Adds what is read to all work that was made from this folder. `first` is the folder as it was opened. */
export async function fillIn(first: Scenario, id: string, readOn: ReadOn): Promise<void> {
  const sent = new Set<string>();
  let read = first;
  let seen: Scenario | undefined;
  /** How far each of those works has got. One that the user comes back to may be behind. */
  const reached = new Map<string, Scenario>();

  /** A new work starts with the reading of the one that it was made from. */
  function catchUp(work: Work, previous = work): void {
    if (folderIdOf(work) !== id) return;
    const had = reached.get(work.id) ?? reached.get(previous.id) ?? first;
    reached.set(work.id, read);
    if (had !== read) takeIn(had, read);
  }

  latest?.stopFollowing();
  latest = { readOn, stopFollowing: useWork.subscribe(catchUp) };
  catchUp(useWork.getState());

  async function newlyWanted(): Promise<string[]> {
    if (seen === currentScenario()) return [];
    seen = currentScenario();
    // The answer only sets the order of reading, so reading goes on without it. The engine reports the fault.
    const { pointed = [], entered = [] } =
      (await ask((queries) => queries.unlistedInUse()).catch(() => undefined)) ?? {};
    const wanted = [
      ...pointed.filter((folder) => !sent.has(folder)),
      ...entered.filter((folder) => !liesIn(sent, folder)),
    ];
    for (const folder of wanted) sent.add(folder);
    return wanted
      .filter((folder) => encodeURIComponent(folder).length < LONGEST_WANTED)
      .slice(0, MOST_WANTED);
  }

  useScreen.setState({
    filling: first.layout?.unlisted && { id, count: first.paths.length - first.layout.unlisted.length },
  });
  try {
    await rowsPainted();
    while (read.layout?.unlisted) {
      const { count, scenario } = await readOn(await newlyWanted());
      await untilOpen(id);
      if (latest.readOn !== readOn) return;
      useScreen.setState({ filling: { id, count } });
      if (!scenario) continue;
      read = scenario;
      catchUp(useWork.getState());
    }
  } catch (error) {
    throw new Error(`The rest of the folder could not be read. ${messageOf(error)}`, { cause: error });
  } finally {
    if (latest.readOn === readOn) useScreen.setState({ filling: undefined });
  }
}

/** The page may make no connection, so the command line answers with modules. Each needs an address of its own. */
export function fillInServed(first: Scenario, id: string): Promise<void> {
  return fillIn(first, id, async (wanted) => {
    const query = new URLSearchParams([['turn', newId()], ...wanted.map((folder) => ['wanted', folder])]);
    const address = new URL(`rest.js?${query.toString()}`, location.href).href;
    // Only the command line that served the page answers here, and its scenario is checked like any other.
    const { default: filling } = (await import(/* @vite-ignore */ address)) as { default: Filling };
    return { ...filling, scenario: filling.scenario && parseScenario(filling.scenario) };
  });
}
