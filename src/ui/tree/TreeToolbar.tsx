import {
  ChevronsDownUp,
  ChevronsUpDown,
  Ellipsis,
  FolderMinus,
  FolderUp,
  Plus,
  Search,
  Sprout,
  TextCursorInput,
} from 'lucide-react';
import type { ClipboardEvent, KeyboardEvent, ReactElement } from 'react';
import { isCovered } from '../../core/features/exercise/exercise';
import type { RowFilter } from '../../core/engine/scenario/types';
import { formatNumber, visible } from '../../core/engine/text/words';
import { collapseIgnored, expandAll } from '../../state/folding';
import { attempt } from '../../state/notices';
import { useSnapshot } from '../../state/results';
import { openDialog, useScreen } from '../../state/screen';
import { keepTestedPath, searchFor } from '../../state/testPath';
import { setView, useIsPartial, useScenario } from '../../state/work';
import { preloadGate, takePaste } from '../editor/takePaste';
import { Button, IconButton } from '../kit/Button';
import { VERBATIM } from '../kit/Field';
import { Menu, MenuItem, MenuSeparator } from '../kit/Menu';
import { startAdding } from './startAdding';

export function FilterButton({
  filter,
  label,
  count,
  tone,
}: {
  filter: RowFilter;
  label: string;
  count: number | undefined;
  tone?: string;
}): ReactElement {
  const isOn = useScenario(({ view }) => (view?.show ?? 'all') === filter);
  const isPartial = useIsPartial();
  return (
    <Button
      look="quiet"
      className="filter"
      aria-pressed={isOn}
      onClick={() => setView({ show: isOn ? 'all' : filter })}
    >
      {label}{' '}
      <span className={tone ? 'badge' : 'filter-count'} data-tone={tone}>
        {formatNumber(count ?? 0)}
        {isPartial && filter !== 'failing' && '+'}
      </span>
    </Button>
  );
}

function Filters(): ReactElement {
  const showsFailing = useScenario(({ view }) => view?.show === 'failing');
  const counts = useSnapshot((snapshot) => snapshot.counts);
  const isGuessing = useScenario(isCovered);
  // In a narrow pane they have a line of their own, which is kept for them.
  if (!counts) return <div className="filters" />;
  if (isGuessing) return <FilterButton filter="all" label="All" count={counts.files} />;
  return (
    <div className="filters" role="group" aria-label="Show files">
      <FilterButton filter="all" label="All" count={counts.files} />
      <FilterButton filter="ignored" label="Ignored" count={counts.ignored} />
      <FilterButton filter="included" label="Included" count={counts.files - counts.ignored} />
      {(counts.expectations > 0 || showsFailing) && (
        <FilterButton
          filter="failing"
          label="Failing"
          count={counts.failing}
          tone={counts.failing > 0 ? 'error' : 'success'}
        />
      )}
    </div>
  );
}

/** Enter leaves the focus in the box, since in the tree the next Backspace would delete a file. */
function onSearchKey({ key, nativeEvent }: KeyboardEvent): void {
  if (nativeEvent.isComposing) return;
  if (key === 'Enter') attempt(keepTestedPath());
  if (key === 'ArrowDown') document.querySelector<HTMLElement>('[role="tree"]')?.focus();
}

function onSearchPaste(event: ClipboardEvent<HTMLInputElement>): void {
  const { value, selectionStart, selectionEnd } = event.currentTarget;
  const text = event.clipboardData.getData('text/plain');
  const insert = (): void =>
    searchFor(
      value.slice(0, selectionStart ?? 0) + text.replace(/[\r\n]/g, '') + value.slice(selectionEnd ?? 0),
    );
  if (takePaste('path box', text, insert)) event.preventDefault();
}

export function TreeToolbar(): ReactElement {
  const search = useScenario(({ view }) => view?.search ?? '');
  const location = useScenario(({ layout }) => layout?.location);
  return (
    <div className="bar tree-toolbar">
      <label className="tree-search">
        <Search />
        <input
          type="search"
          aria-label="Find or test a path"
          placeholder="Find or test a path"
          {...VERBATIM}
          value={search}
          onChange={({ target }) => searchFor(target.value)}
          onKeyDown={onSearchKey}
          onFocus={preloadGate}
          onPaste={onSearchPaste}
        />
      </label>
      <Filters />
      <Menu trigger={<IconButton icon={Ellipsis} label="Tree actions" />}>
        <MenuItem icon={Plus} aside="+" onSelect={() => startAdding('')}>
          Add a path
        </MenuItem>
        <MenuItem icon={TextCursorInput} onSelect={() => openDialog({ kind: 'paste', start: 'tree' })}>
          Edit as a list…
        </MenuItem>
        <MenuItem icon={Sprout} onSelect={() => useScreen.setState({ isGrowingTree: true })}>
          Add paths for every rule
        </MenuItem>
        <MenuItem
          icon={FolderUp}
          aside={location && visible(location)}
          onSelect={() => openDialog({ kind: 'location' })}
        >
          Folders above the project…
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={FolderMinus} onSelect={() => attempt(collapseIgnored())}>
          Collapse ignored folders
        </MenuItem>
        <MenuItem icon={ChevronsDownUp} onSelect={() => setView({ collapsed: undefined, expanded: [] })}>
          Collapse all
        </MenuItem>
        <MenuItem icon={ChevronsUpDown} onSelect={expandAll}>
          Expand all
        </MenuItem>
      </Menu>
    </div>
  );
}
