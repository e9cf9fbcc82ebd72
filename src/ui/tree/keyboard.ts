import { withGuess } from '../../core/features/exercise/exercise';
import { folderOf } from '../../core/engine/scenario/paths';
import type { Expectation } from '../../core/engine/scenario/types';
import { deletePath, selectPath, selectRow } from '../../state/actions';
import { fetchRow, rowsPainted } from '../../state/engine';
import { setExpanded } from '../../state/folding';
import { toggleMark } from '../../state/marks';
import { attempt } from '../../state/notices';
import { useResults } from '../../state/results';
import { useScreen } from '../../state/screen';
import { searchFor } from '../../state/testPath';
import { currentScenario, edit } from '../../state/work';
import type { Row } from '../../worker/protocol';
import { startAdding } from './startAdding';

interface Context {
  row: Row | undefined;
  index: number;
  last: number;
  pageSize: number;
  openMenu: (row: Row) => void;
}

async function moveTo(index: number, { last }: Context): Promise<void> {
  const row = await fetchRow(Math.max(0, Math.min(last, index)));
  if (row) selectRow(row);
}

/** A covered row has no menu, and the same keys switch the student's guess. */
function showMenu({ row, openMenu }: Context): void {
  if (row?.cover === 'asked')
    edit((scenario) => withGuess(scenario, row.path, row.guess === 'ignored' ? 'included' : 'ignored'));
  else if (row && !row.cover) openMenu(row);
}

async function remove(context: Context): Promise<void> {
  if (!context.row) return;
  if (context.row.isProvisional) return searchFor('');
  const before = currentScenario();
  deletePath(context.row.path);
  if (currentScenario() === before) return;
  const next = (await fetchRow(context.index)) ?? (await fetchRow(context.index - 1));
  if (next) selectRow(next);
}

function mark({ row }: Context, expected: Expectation): void {
  if (row && !row.isProvisional && !row.cover) toggleMark(row.path, expected);
}

const KEYS: Readonly<Record<string, (context: Context) => Promise<void> | void>> = {
  ArrowDown: (context) => moveTo(context.index + 1, context),
  ArrowUp: (context) => moveTo(context.index - 1, context),
  PageDown: (context) => moveTo(context.index + context.pageSize, context),
  PageUp: (context) => moveTo(context.index - context.pageSize, context),
  Home: (context) => moveTo(0, context),
  End: (context) => moveTo(context.last, context),
  ArrowRight(context) {
    if (context.row?.expanded === false) setExpanded(context.row.path, true);
    return context.row?.expanded ? moveTo(context.index + 1, context) : undefined;
  },
  ArrowLeft({ row }) {
    if (row?.expanded) return setExpanded(row.path, false);
    return row && selectPath(folderOf(row.path));
  },
  Enter: showMenu,
  ' ': showMenu,
  ContextMenu: showMenu,
  F2({ row }) {
    if (row?.isProvisional) document.querySelector<HTMLElement>('.tree-search input')?.focus();
    else if (row) useScreen.setState({ naming: { path: row.path, isNew: false } });
  },
  i: (context) => mark(context, 'ignored'),
  I: (context) => mark(context, 'ignored'),
  '!': (context) => mark(context, 'included'),
  Delete: remove,
  Backspace: remove,
  Insert: () => startAdding(),
  '+': () => startAdding(),
};

/** Keys wait their turn, since each needs the worker's answer to the one before. */
let pending: Promise<void> = Promise.resolve();

/** Returns whether the key means something in the tree. */
export function handleTreeKey(key: string, pageSize: number, openMenu: (row: Row) => void): boolean {
  const handler = KEYS[key];
  if (!handler) return false;
  const handled = pending.then(async () => {
    const { selected, view } = currentScenario();
    // With nothing selected, the tested path stands in, and only the worker's answer says which that is.
    if (selected === undefined && view?.search) await rowsPainted();
    const row = await fetchRow(selected ?? useResults.getState().snapshot?.tested?.path ?? '');
    const { selectedRow: index = -1, rowCount = 0 } = useResults.getState().snapshot ?? {};
    await handler({ row: index < 0 ? undefined : row, index, last: rowCount - 1, pageSize, openMenu });
  });
  attempt(handled);
  pending = handled.catch(() => undefined);
  return true;
}
