import { ScenarioError } from '../core/engine/scenario/errors';
import type { OpenedProject } from '../core/features/input/project';
import { ProjectReader } from '../core/features/input/projectReader';
import { fillIn } from './filling';
import { NO_DOT_NAMES } from './folderListing';
import { importFiles } from './importing';
import { attempt, notify } from './notices';
import { openScenario } from './open';
import {
  droppedFolder,
  handledFolder,
  isDirectoryEntry,
  pickedFolder,
  type BrowserFolder,
} from './readFolder';
import { openDialog, useScreen } from './screen';
import { keepMeasure } from './sizes';
import { useWork } from './work';

const REPORT_MS = 100;

function openFolder(
  { scenario, warnings }: OpenedProject,
  folder: BrowserFolder,
  reader: ProjectReader,
): void {
  if (!openScenario(scenario, 'folder')) return;
  keepMeasure(folder.measure);
  attempt(fillIn(scenario, useWork.getState().id, (wanted) => reader.readOn(wanted)));
  if (warnings.length > 0)
    notify(
      warnings.slice(0, 3).join(' ') + (warnings.length > 3 ? ` And ${warnings.length - 3} more.` : ''),
      { tone: 'error' },
    );
}

async function importFolder(folderFor: (signal: AbortSignal) => BrowserFolder): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  const cancel = (): void => {
    controller.abort();
    useScreen.setState({ importing: undefined });
  };
  const folder = folderFor(signal);
  const reader = new ProjectReader(folder);
  const report = (): void => {
    if (!signal.aborted) useScreen.setState({ importing: { count: folder.size, cancel } });
  };
  const reporting = setInterval(report, REPORT_MS);
  try {
    report();
    const project = await reader.readAsToolDoes();
    signal.throwIfAborted();
    const open = (): void => openFolder(project, folder, reader);
    if (project.scenario.layout?.warnings?.includes(NO_DOT_NAMES))
      openDialog({ kind: 'noDotNames', openAnyway: open });
    else open();
  } catch (error) {
    if (!signal.aborted) throw error;
  } finally {
    clearInterval(reporting);
    if (!signal.aborted) useScreen.setState({ importing: undefined });
  }
}

export function importFolderHandle(root: FileSystemDirectoryHandle): Promise<void> {
  return importFolder((signal) => handledFolder(root, signal));
}

export function importPickedFolder(files: readonly File[]): Promise<void> {
  return importFolder((signal) => pickedFolder(files, signal));
}

export function importDrop(
  entries: readonly (FileSystemEntry | null)[],
  files: readonly File[],
): Promise<void> {
  const [folder, second] = entries.filter(isDirectoryEntry);
  if (second) return Promise.reject(new ScenarioError('Drop one folder at a time.'));
  return folder ? importFolder((signal) => droppedFolder(folder, signal)) : importFiles(files);
}
