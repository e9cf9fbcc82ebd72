import {
  useCallback,
  useEffect,
  useRef,
  useState,
  type ComponentType,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import { useSnapshot } from '../../state/results';
import { openDialog, sameLine, useScreen } from '../../state/screen';
import { showAllPaths } from '../../state/testPath';
import { useScenario } from '../../state/work';
import type { Row } from '../../worker/protocol';
import { LinkButton } from '../kit/Button';
import { IS_EMBED } from '../kit/embedded';
import { handleTreeKey } from './keyboard';
import { NameField } from './NameField';
import type { MenuRequest, RowMenuProps } from './RowMenu';
import { startAdding } from './startAdding';
import { rowId, TreeRow } from './TreeRow';
import { useFlashOnFlip } from './useFlashOnFlip';
import { useRuleInView } from './useRuleInView';
import { ROW_HEIGHT, useVirtualRows } from './useVirtualRows';

function Empty({ isFiltered }: { isFiltered: boolean }): ReactElement {
  if (IS_EMBED) return <p className="empty">No paths yet.</p>;
  if (isFiltered) {
    return (
      <p className="empty">
        No path matches this filter. <LinkButton onClick={showAllPaths}>Show all</LinkButton>
      </p>
    );
  }
  return (
    <p className="empty">
      No paths yet. <LinkButton onClick={() => startAdding()}>Add one</LinkButton>,{' '}
      <LinkButton onClick={() => openDialog({ kind: 'paste', start: 'paths' })}>paste a list</LinkButton>, or
      drop a folder here.
    </p>
  );
}

/** The rows' menu is handed in, so that a page without one does not load it. */
export function TreeView({ Menu }: { Menu?: ComponentType<RowMenuProps> }): ReactElement {
  const snapshot = useSnapshot((all) => all);
  const { rows = [], firstRow = 0, rowCount = 0, selectedRow = -1, comparisons = [] } = snapshot ?? {};
  // A tested path that joins the tree moves to its place there, and is followed.
  const selection = `${snapshot?.tested !== undefined} ${snapshot?.why?.explanation.path}`;
  const scroller = useRef<HTMLDivElement>(null);
  const { height, shift, pageSize, scrollToRow } = useVirtualRows(scroller, rowCount);
  useFlashOnFlip(scroller, rows);
  useRuleInView(scrollToRow);
  const litLine = useScreen(({ pointedLine, caretLine }) => pointedLine ?? caretLine);
  const naming = useScreen((screen) => screen.naming);
  const isFiltered = useScenario(({ view }) => Boolean(view?.search) || (view?.show ?? 'all') !== 'all');
  const [menu, setMenu] = useState<MenuRequest>();

  // Only a new selection scrolls. An edit that moves the selected row must not pull the view along.
  const shownSelection = useRef<string>(undefined);
  useEffect(() => {
    if (selectedRow < 0 || shownSelection.current === selection) return;
    shownSelection.current = selection;
    scrollToRow(selectedRow);
  }, [selection, selectedRow, scrollToRow]);

  const focusTree = useCallback(() => scroller.current?.focus({ preventScroll: true }), []);

  function openMenuAtSelection(row: Row): void {
    const box = (
      scroller.current?.querySelector('[aria-selected="true"]') ?? scroller.current
    )?.getBoundingClientRect();
    if (box) setMenu({ row, x: box.left + 40, y: box.top + ROW_HEIGHT });
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.target !== event.currentTarget || event.ctrlKey || event.metaKey || event.altKey) return;
    if (selectedRow >= 0 && event.key !== 'Tab' && event.key !== 'Shift') scrollToRow(selectedRow);
    if (handleTreeKey(event.key, pageSize, openMenuAtSelection)) event.preventDefault();
  }

  const isSelectionDrawn = selectedRow >= firstRow && selectedRow < firstRow + rows.length;
  const compared = comparisons.map((other) => other.dialect).join();
  return (
    <>
      {naming?.isNew && (
        <div className="bar">
          <NameField key={naming.path} path={naming.path} isNew onDone={focusTree} />
        </div>
      )}
      {naming?.fault !== undefined && (
        <div className="banner" data-tone="error" role="alert">
          {naming.fault}
        </div>
      )}
      {snapshot && rowCount === 0 && !snapshot.tested && <Empty isFiltered={isFiltered} />}
      <div
        ref={scroller}
        className="tree"
        role={rowCount > 0 ? 'tree' : 'group'}
        aria-label="Paths and their results"
        aria-activedescendant={isSelectionDrawn ? rowId(selectedRow) : undefined}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        <div className="tree-rows" style={{ height }}>
          {rows.map((row, i) => (
            <TreeRow
              key={row.path}
              row={row}
              index={firstRow + i}
              top={(firstRow + i) * ROW_HEIGHT + shift}
              compared={compared}
              isSelected={firstRow + i === selectedRow}
              isLit={sameLine(row.rule, litLine)}
              isRenaming={naming?.path === row.path && !naming.isNew}
              onMenu={Menu && setMenu}
              onRenamed={focusTree}
            />
          ))}
        </div>
      </div>
      {Menu && menu && <Menu request={menu} onClose={() => setMenu(undefined)} focusTree={focusTree} />}
    </>
  );
}
