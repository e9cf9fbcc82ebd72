import type { ReactElement } from 'react';
import { Dialog } from '../kit/Dialog';

const SHORTCUTS = {
  Anywhere: [
    ['F6', 'Next pane: rules, tree, explanation'],
    ['/', 'Find or test a path'],
    ['Ctrl Z', 'Undo the last change, of any kind'],
    ['Ctrl Shift Z', 'Redo it'],
    ['?', 'This list'],
  ],
  Rules: [
    ['Tab', 'Leave the editor'],
    ['Ctrl Space', 'Complete a path; Tab accepts'],
    ['Ctrl K, Ctrl I', 'What this rule means'],
    ['Ctrl .', 'Quick fix'],
    ['F8', 'Next problem'],
  ],
  Tree: [
    ['↑ ↓ Home End', 'Select a path'],
    ['← →', 'Close or open a folder'],
    ['Enter', 'Open the path’s menu'],
    ['I', 'Mark it as “should be ignored”'],
    ['!', 'Mark it as “should be included”'],
    ['+', 'Add a path'],
    ['F2', 'Rename or move'],
    ['Delete', 'Delete'],
  ],
};

export function ShortcutsDialog(): ReactElement {
  return (
    <Dialog title="Keyboard shortcuts" description="On a Mac, use ⌘ instead of Ctrl, except for Ctrl Space.">
      {Object.entries(SHORTCUTS).map(([place, shortcuts]) => (
        <div key={place} className="field">
          <h3>{place}</h3>
          <dl className="shortcuts">
            {shortcuts.map(([keys, effect]) => (
              <div key={keys}>
                <dt>
                  <kbd>{keys}</kbd>
                </dt>
                <dd>{effect}</dd>
              </div>
            ))}
          </dl>
        </div>
      ))}
    </Dialog>
  );
}
