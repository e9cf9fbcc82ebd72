import { ClipboardPaste, File, FilePlus, FolderOpen, History } from 'lucide-react';
import { useRef, type ChangeEvent, type ReactElement } from 'react';
import { attempt } from '../../state/notices';
import { openScenario } from '../../state/open';
import { openDialog } from '../../state/screen';
import { currentScenario } from '../../state/work';
import { loadPart } from '../../worker/loadPart';
import { Button } from '../kit/Button';
import { Menu, MenuItem, MenuSeparator } from '../kit/Menu';

function onPicked({ target }: ChangeEvent<HTMLInputElement>): void {
  const files = [...(target.files ?? [])];
  const isFolder = target.webkitdirectory;
  // So that picking the same thing again is a change too.
  target.value = '';
  if (files.length === 0) return;
  attempt(
    isFolder
      ? loadPart(import('../../state/importFolder')).then(({ importPickedFolder }) =>
          importPickedFolder(files),
        )
      : loadPart(import('../../state/importing')).then(({ importFiles }) => importFiles(files)),
  );
}

declare global {
  interface Window {
    showDirectoryPicker?: () => Promise<FileSystemDirectoryHandle>;
  }
}

/** The input can lose whole folders, so it serves only where the browser has no other picker or forbids it. */
async function pickFolder(input: HTMLInputElement | null): Promise<void> {
  let root: FileSystemDirectoryHandle | undefined;
  try {
    root = await window.showDirectoryPicker?.();
  } catch (error) {
    if (error instanceof DOMException && error.name === 'AbortError') return;
  }
  if (root) await (await loadPart(import('../../state/importFolder'))).importFolderHandle(root);
  else input?.click();
}

export function OpenMenu(): ReactElement {
  const folderInput = useRef<HTMLInputElement>(null);
  const fileInput = useRef<HTMLInputElement>(null);
  return (
    <>
      <Menu
        trigger={
          <Button look="quiet" icon={FolderOpen}>
            Open
          </Button>
        }
      >
        <MenuItem
          icon={FolderOpen}
          aside="stays on your machine"
          onSelect={() => attempt(pickFolder(folderInput.current))}
        >
          Folder…
        </MenuItem>
        <MenuItem icon={File} onSelect={() => fileInput.current?.click()}>
          Ignore file or scenario…
        </MenuItem>
        <MenuItem icon={ClipboardPaste} onSelect={() => openDialog({ kind: 'paste' })}>
          Paste rules, a list of files or a diff…
        </MenuItem>
        <MenuSeparator />
        <MenuItem
          icon={FilePlus}
          onSelect={() =>
            openScenario({ version: 1, dialect: currentScenario().dialect, files: {}, paths: [] }, 'example')
          }
        >
          Start empty
        </MenuItem>
        <MenuItem icon={History} onSelect={() => openDialog({ kind: 'recent' })}>
          Recent…
        </MenuItem>
      </Menu>
      <input ref={folderInput} type="file" hidden {...{ webkitdirectory: '' }} onChange={onPicked} />
      <input ref={fileInput} type="file" hidden multiple onChange={onPicked} />
    </>
  );
}
