import { FolderDown } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { attempt } from '../../state/notices';
import { loadPart } from '../../worker/loadPart';

export function DropTarget(): ReactElement | null {
  const [isOver, setOver] = useState(false);

  useEffect(() => {
    function onDrag(event: DragEvent): void {
      const transfer = event.dataTransfer;
      if (!transfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      setOver(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      if (event.type !== 'drop') return;
      // The browser empties the transfer as soon as this handler returns.
      const entries = [...transfer.items].map((item) => item.webkitGetAsEntry());
      const files = [...transfer.files];
      attempt(
        loadPart(import('../../state/importFolder')).then(({ importDrop }) => importDrop(entries, files)),
      );
    }
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, onDrag, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);

  if (!isOver) return null;
  return (
    <div className="drop-target">
      <FolderDown />
      <h2>Drop a folder, an ignore file or a scenario</h2>
      <p className="muted">Only names, sizes and rule files are read, and nothing leaves this machine.</p>
    </div>
  );
}
