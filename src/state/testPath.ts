import { findInfo } from '../core/dialects/catalog';
import { slotOf } from '../core/engine/model/info';
import { ScenarioError } from '../core/engine/scenario/errors';
import { foldersAbove, isFolderPath, isInTree, nameOf, withoutSlash } from '../core/engine/scenario/paths';
import type { Scenario } from '../core/engine/scenario/types';
import type { TypedPath } from '../core/features/input/typedPath';
import { addPath, removePath } from '../core/features/arrange/treeEdits';
import { quote } from '../core/engine/text/words';
import { selectPath, withFiles, writeFiles } from './actions';
import { ask } from './engine';
import { attempt } from './notices';
import { touch } from './screen';
import { editUndoably } from './undo';
import { currentScenario, setView, useWork } from './work';

/** The path that was selected before the search began. */
let setAside: { workId: string; path: string | undefined } | undefined;

/** With nothing selected, Why is about the tested path. Emptying the box brings the selection back. */
export function searchFor(text: string): void {
  const { id, scenario } = useWork.getState();
  if (!scenario.view?.search) setAside = { workId: id, path: scenario.selected };
  const earlier = setAside?.workId === id ? setAside.path : undefined;
  useWork.setState({
    scenario: {
      ...scenario,
      selected: text === '' ? (scenario.selected ?? earlier) : undefined,
      view: { ...scenario.view, search: text || undefined, panel: text ? undefined : scenario.view?.panel },
    },
  });
  touch('path');
}

export function showAllPaths(): void {
  searchFor('');
  setView({ show: undefined });
}

function readPath(text: string): Promise<TypedPath & { isNew: boolean }> {
  return ask<TypedPath & { isNew: boolean }>((queries) => queries.typedPath(text));
}

/** A file is replaced if the path needs a folder of that name. A path that has a rule file's name becomes a rule file. */
function withTypedPath(scenario: Scenario, path: string): Scenario {
  const cleared = [...foldersAbove(path), path]
    .map(withoutSlash)
    .reduce((rest, name) => (rest.paths.includes(name) ? removePath(rest, name) : rest), scenario);
  const added = addPath(cleared, path);
  const { dialect, rulesOf = dialect, options = {}, view } = added;
  const slot = [dialect, rulesOf]
    .map((id) => slotOf(findInfo(id), options, nameOf(path)))
    .find((each) => each?.role === 'rules');
  if (!slot || isFolderPath(path)) return added;
  return { ...withFiles(added, { [path]: slot.template ?? '' }), view: { ...view, file: path } };
}

/** The user's first path ends the note that says that the tree is made up, so the notice says it once more. */
function addOwnPath(description: string, change: (scenario: Scenario) => Scenario): void {
  const { isTreeMadeUp, origin, scenario } = useWork.getState();
  if (!isTreeMadeUp || origin === 'example' || scenario.paths.length === 0)
    return void editUndoably(description, change);
  const madeUp = new Set(scenario.paths);
  const run = (): unknown =>
    editUndoably('Removed the made-up paths.', (now) => ({
      ...now,
      paths: now.paths.filter((path) => !madeUp.has(path)),
    }));
  editUndoably(`${description} The other paths are made up.`, change, undefined, [
    { label: 'Remove them', run },
  ]);
}

/** Such as `~/.gitignore_global`. Any longer path from home is taken to lead into the project. */
const HOME_RULE_FILE = /^~\/[^/]*ignore[^/]*$/;

/** Reads the text as the search box would, and adds that path. Throws if it cannot be added. */
export async function addTypedPath(text: string): Promise<void> {
  const { id, scenario } = useWork.getState();
  const slot = slotOf(findInfo(scenario.dialect), scenario.options ?? {}, text);
  if (!isInTree(text) && (slot || HOME_RULE_FILE.test(text))) {
    if (Object.hasOwn(scenario.files, text)) throw new ScenarioError(`${quote(text)} already exists.`);
    return writeFiles(`Added ${quote(text)}.`, { [text]: slot?.template ?? '' });
  }
  const typed = await readPath(text);
  if (useWork.getState().id !== id) return;
  if ('problem' in typed) throw new ScenarioError(`The path ${quote(text)} ${typed.problem}.`);
  const { path, readings, isNew } = typed;
  if (!isNew) throw new ScenarioError(`${quote(path)} already exists.`);
  addOwnPath(`Added ${[quote(path), ...readings].join(', ')}.`, (now) => withTypedPath(now, path));
  attempt(selectPath(path));
}

/** Adds the search box's path to the tree and shows it in its place. */
export async function keepTestedPath(): Promise<void> {
  const { id, scenario } = useWork.getState();
  const text = scenario.view?.search ?? '';
  const typed = await readPath(text);
  if (!('path' in typed) || !typed.isNew || useWork.getState().id !== id) return;
  // Enter may have been pressed twice, and the next path may already be in the box.
  if (currentScenario().paths.at(-1) === typed.path) return;
  const isStillTested = currentScenario().view?.search === text;
  if (isStillTested) showAllPaths();
  addOwnPath(`Added ${quote(typed.path)} to the tree.`, (now) => ({
    ...withTypedPath(now, typed.path),
    selected: isStillTested ? typed.path : now.selected,
  }));
  if (isStillTested) await selectPath(typed.path);
}
