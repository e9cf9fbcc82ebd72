// Opens what was pasted, on the page or in the editor, as one step that can be undone.

import { findInfo } from '../core/dialects/catalog';
import { example } from '../core/dialects/git/example';
import { own, renameKeys } from '../core/engine/scenario/records';
import type { Files, Scenario } from '../core/engine/scenario/types';
import { plural } from '../core/engine/text/words';
import type { Listing } from '../core/features/input/listing/listing';
import { describeRejected } from '../core/features/input/listing/rejected';
import { withListing } from '../core/features/input/listing/withListing';
import { placePaste } from '../core/features/input/paste/place';
import { MisfitError } from '../core/features/input/paste/placeDiff';
import { holdsSettings, isSecondFile, withText, type Placed } from '../core/features/input/paste/placing';
import type { Paste, PastedBuild, PastedRules } from '../core/features/input/paste/recognise';
import { parseScenarioJson } from '../core/workspace/format/parse';
import { loadPart } from '../worker/loadPart';
import { attempt, dismiss, notify, type Notice } from './notices';
import { openAddress, openScenario } from './open';
import { openFileOf } from './openFile';
import { useResults } from './results';
import { useScreen } from './screen';
import { editUndoably, undoLast } from './undo';
import { currentScenario, folded, useWork } from './work';
import type { Work } from './workTypes';

export const USE_ANYWAY = 'Use it as rules anyway';

/** After a reload the first example counts as a link, so its paths are checked too. */
function hasOwnTree({ isTreeMadeUp, scenario: { paths, layout, exercise } }: Work): boolean {
  if (layout?.isOpened || exercise) return true;
  const isExample =
    paths.length === example.paths.length && paths.every((path) => example.paths.includes(path));
  return !isTreeMadeUp && paths.length > 0 && !isExample;
}

/** The user's own rule files. Those that still hold an example's text are left out. */
function usersFiles({ origin, opened, scenario: { files } }: Work): Files {
  const examples = origin === 'example' ? opened : example.files;
  return renameKeys(files, (file) => (own(files, file) === own(examples, file) ? undefined : file));
}

/** The scenario without its tree, and without the marks and notes on that tree's paths. */
function withoutTree({ dialect, rulesOf, options, compareWith, layout }: Scenario, files: Files): Scenario {
  return {
    version: 1,
    dialect,
    rulesOf,
    options,
    compareWith,
    layout,
    files,
    paths: [],
    view: { panel: 'problems' },
  };
}

/** Whoever pasted in the editor goes on typing there, after the text. A touch screen's keyboard would hide the answer. */
function keepCaret({ files, view }: Scenario): void {
  const file = view?.file ?? '';
  const lines = own(files, file)?.split('\n');
  if (!lines) return;
  if (matchMedia('(pointer: coarse)').matches) {
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
    useScreen.setState({ touchedLast: 'path', reveal: { file, line: 1, focus: false } });
  } else
    useScreen.setState({ reveal: { file, line: lines.length, column: lines.at(-1)?.length, focus: true } });
}

/** The project that a paste goes into. An example's rules and a made-up tree give way to it. */
function startFor(work: Work, keepsTree: boolean): Scenario {
  const { scenario } = work;
  if (!keepsTree) return withoutTree(scenario, usersFiles(work));
  return scenario.exercise || scenario.layout?.isOpened ? scenario : { ...scenario, files: usersFiles(work) };
}

function openApart({ scenario, note }: Placed, isTreeMadeUp: boolean): boolean {
  const { isPrivate } = useWork.getState();
  return openScenario(scenario, 'file', { edited: true, isPrivate, isTreeMadeUp }, note);
}

function openInPlace(
  { scenario, note }: Placed,
  keepsTree: boolean,
  otherActions?: Notice['actions'],
): boolean {
  if (!editUndoably(note, () => scenario, undefined, otherActions)) return false;
  if (!keepsTree) useWork.setState({ origin: 'file', opened: scenario.files, isTreeMadeUp: true });
  useScreen.setState({ caret: undefined, touchedLast: 'path', isGrowingTree: !keepsTree });
  return true;
}

/** Opens the paste as new work. Only the tool is kept from the present work. */
function openAlone(paste: PastedRules): void {
  const { dialect } = currentScenario();
  openApart(placePaste(paste, withoutTree({ version: 1, dialect, files: {}, paths: [] }, {})), true);
}

/** `over` is the file whose whole text the user chose to replace. The paste goes into `work`. */
export function openRules(paste: PastedRules, over?: string, work = useWork.getState()): void {
  const { scenario: now } = work;
  if (now.exercise && paste.kind !== 'rules') return openAlone(paste);
  const { editor, caveats } = useResults.getState().snapshot ?? {};
  const tab = editor && openFileOf(now, editor.file);
  const shown = tab !== undefined && !holdsSettings(tab, now) ? tab : undefined;
  const isAddition = paste.kind === 'rules' && isSecondFile(over ?? shown, now);
  const keepsTree = isAddition || hasOwnTree(work);
  const start = isAddition ? now : startFor(work, keepsTree);
  const open = over ?? (shown && Object.hasOwn(start.files, shown) ? shown : undefined);
  // A diff may need the old text. Rules go beside a config, if the tool has a usual file for them.
  const hasRuleFile = findInfo(now.dialect).slots(now.options ?? {})[0].role !== 'settings';
  const isKept = paste.kind === 'diff' || (paste.kind === 'rules' && hasRuleFile);
  const isReplaced = over !== undefined && !isKept && holdsSettings(over, now);
  const files = isReplaced ? withText(start.files, over, undefined) : start.files;
  const placed = placePaste(
    paste,
    { ...start, files },
    open,
    over === undefined ? caveats?.awaited?.file : undefined,
  );
  const isLost = ([file, text]: [string, string]): boolean =>
    file !== over &&
    text.trim() !== '' &&
    ![placed.scenario.files, placed.scenario.before?.files].some((kept) =>
      Object.values(kept ?? {}).includes(text),
    );
  // Text that this replaces needs a draft of its own, since Undo does not outlast the page.
  const isOpened =
    !now.exercise && Object.entries(start.files).some(isLost)
      ? openApart(placed, !keepsTree)
      : openInPlace(placed, keepsTree);
  if (isOpened && over !== undefined) keepCaret(placed.scenario);
}

async function openBuild(paste: PastedBuild): Promise<void> {
  const { placeBuild } = await loadPart(import('../core/features/input/paste/placeBuild'));
  const work = useWork.getState();
  const keepsTree = hasOwnTree(work);
  const placed = await placeBuild(paste, startFor(work, keepsTree));
  // What was typed while the reader loaded must not be taken back.
  if (currentScenario() === work.scenario) openInPlace(placed, keepsTree);
  else await openBuild(paste);
}

/** A list of paths changes only the tree. If the text could also be rules, `instead` opens it as rules. */
export function openListing(listing: Listing, instead?: () => void): void {
  // `git status` names only what has changed, and an opened folder has the rest.
  const isPart = currentScenario().layout?.isOpened && listing.format.startsWith('git status');
  const scenario = withListing(currentScenario(), listing, isPart ? 'add' : 'replace');
  const note =
    `The tree now has ${plural(scenario.paths.length, 'path')}, read as ${listing.format}. ${listing.note ?? ''}`.trim();
  const view = { ...scenario.view, search: undefined, show: undefined };
  const asRules = (): void => {
    undoLast();
    instead?.();
  };
  const otherActions = instead && [{ label: 'Use it as rules instead', run: asRules }];
  if (!openInPlace({ scenario: folded({ ...scenario, view }), note }, true, otherActions)) return;
  if (listing.rejected.length > 0)
    notify(`Skipped: ${describeRejected(listing).join(' ')}`, { tone: 'error' });
}

/** The text stays in the notice's action alone, so it reaches no address, link, report or draft. */
export function turnAway(reason: string, anyway?: Notice['actions'][number]): void {
  dismiss();
  notify(`${reason} Nothing was changed.`, { tone: 'error', actions: anyway ? [anyway] : [] });
}

function openOrOffer(paste: PastedRules, over?: string): void {
  try {
    openRules(paste, over);
  } catch (error) {
    if (!(error instanceof MisfitError)) throw error;
    turnAway(error.message, { label: 'Open it by itself', run: () => openAlone(paste) });
  }
}

/** `over` is the file whose whole text was selected. `insert` puts the text where the caret was, among other text. */
export async function openPaste(paste: Paste, over?: string, insert?: () => void): Promise<void> {
  const asRules = (text: string): (() => void) =>
    insert ?? ((): void => attempt(openPaste({ kind: 'rules', text }, over)));
  dismiss();
  switch (paste.kind) {
    case 'other':
      return turnAway(
        paste.reason,
        paste.text === undefined ? undefined : { label: USE_ANYWAY, run: asRules(paste.text) },
      );
    case 'session':
      for (const part of paste.parts) await openPaste(part);
      return;
    case 'link':
      await openAddress(paste.text);
      return;
    case 'scenario':
      openScenario(parseScenarioJson(paste.text), 'file');
      return;
    case 'listing':
      return openListing(paste.listing, paste.mayBeRules ? asRules(paste.text) : undefined);
    case 'dockerfile':
    case 'compose':
      return openBuild(paste);
    default:
      return openOrOffer(paste, over);
  }
}
