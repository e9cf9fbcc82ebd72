// Moving a path by dragging its row. Rows come and go as the tree scrolls, so the pane listens for all of them.

import type { DOMAttributes, DragEvent } from 'react';
import { folderOf, isFolderPath, isWithin } from '../../core/engine/scenario/paths';
import { renamePath, selectPath } from '../../state/actions';
import { attempt, notifyError } from '../../state/notices';
import { newId } from '../../state/work';
import './dragging.css';

/** No editor or field takes this type, and no other tab has it. */
const TYPE = `application/x-path-${newId()}`;
let dragged = '';

function pathUnder({ target }: DragEvent): string | undefined {
  return target instanceof Element ? target.closest<HTMLElement>('.row')?.dataset.path : undefined;
}

/** A file's row stands for its folder, and the rest of the pane for the top folder. Undefined where nothing can be dropped. */
function folderUnder(event: DragEvent): string | undefined {
  const path = pathUnder(event) ?? '';
  const folder = isFolderPath(path) ? path : folderOf(path);
  const isMove = folder !== folderOf(dragged) && !isWithin(folder, dragged);
  return isMove && event.dataTransfer.types.includes(TYPE) ? folder : undefined;
}

function highlight(pane: HTMLElement, folder?: string): void {
  pane.toggleAttribute('data-receives', folder === '');
  for (const row of pane.querySelectorAll<HTMLElement>('.row')) {
    const { path = '' } = row.dataset;
    if (folder && path.startsWith(folder)) row.dataset.receives = path === folder ? 'folder' : 'inside';
    else delete row.dataset.receives;
  }
}

function end({ currentTarget: pane }: { currentTarget: HTMLElement }): void {
  if (!pane.hasAttribute('data-dragging')) return;
  pane.removeAttribute('data-dragging');
  highlight(pane);
}

function hover(event: DragEvent<HTMLElement>): void {
  const folder = folderUnder(event);
  highlight(event.currentTarget, folder);
  if (folder !== undefined) event.preventDefault();
}

export const DRAGGING: DOMAttributes<HTMLElement> = {
  onDragStart(event) {
    const path = event.target instanceof HTMLElement ? event.target.dataset.path : undefined;
    if (path === undefined) return;
    dragged = path;
    event.dataTransfer.setData(TYPE, path);
    event.dataTransfer.effectAllowed = 'move';
    event.currentTarget.dataset.dragging = folderOf(path) === '' ? 'top' : 'nested';
  },
  onDragEnter: hover,
  onDragOver: hover,
  onDragLeave({ currentTarget, relatedTarget }) {
    if (!(relatedTarget instanceof Node && currentTarget.contains(relatedTarget))) highlight(currentTarget);
  },
  onDrop(event) {
    const folder = folderUnder(event);
    end(event);
    if (folder === undefined) return;
    event.preventDefault();
    const target = folder + dragged.slice(folderOf(dragged).length);
    try {
      renamePath(dragged, target);
      attempt(selectPath(target));
    } catch (error) {
      notifyError(error);
    }
  },
  onDragEnd: end,
  // A row that has scrolled away cannot report the end of its drag.
  onPointerMove: (event) => event.buttons === 0 && end(event),
};
