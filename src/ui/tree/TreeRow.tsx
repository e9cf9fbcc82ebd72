import { Check, ChevronRight, Ellipsis, File, Folder, TriangleAlert, X } from 'lucide-react';
import { memo, type CSSProperties, type MouseEvent, type ReactElement } from 'react';
import { findInfo } from '../../core/dialects/catalog';
import { code } from '../../core/explain/phrase';
import { BUILT_IN, lineName } from '../../core/model/rule';
import { flagOptionOf } from '../../core/rewrite/pathFlags';
import { folderOf, isInTree, nameOf } from '../../core/scenario/paths';
import { visible } from '../../core/text/words';
import { selectRow, setExpanded } from '../../state/actions';
import { pointAt } from '../../state/screen';
import type { Row } from '../../worker/protocol';
import { VerdictIcon, type VerdictKind } from '../kit/icons';
import { placeOf } from '../kit/RuleLink';
import { Verbatim } from '../kit/Verbatim';
import { NameField } from './NameField';
import type { MenuRequest } from './RowMenu';
import { useFlashOnChange } from './useFlashOnChange';
import { ROW_HEIGHT } from './useVirtualRows';

interface TreeRowProps {
  row: Row;
  index: number;
  top: number;
  dialect: string;
  /** The ids of the compared dialects, joined by commas. */
  compared: string;
  isSelected: boolean;
  isLit: boolean;
  isRenaming: boolean;
  onMenu: (request: MenuRequest) => void;
  onRenamed: () => void;
}

export function rowId(index: number): string {
  return `row-${index}`;
}

function kindOf({ ignored, rule, via }: Row): VerdictKind {
  if (via !== undefined) return 'inherited';
  if (ignored) return 'ignored';
  return rule ? 'kept' : 'untouched';
}

const plainWord = (ignored: boolean): string => (ignored ? 'ignored' : 'included');

function wordFor({ ignored, reincluded }: Row): string {
  return reincluded && !ignored ? 're-included' : plainWord(ignored);
}

function isFailing({ expected, ignored }: Row): boolean {
  return expected !== undefined && expected !== plainWord(ignored);
}

/** What a screen reader says for the row. */
function spokenLabel(row: Row, markLabel: string | undefined, compared: string): string {
  const { name, rule, via, remark, expected } = row;
  const others = compared.split(',');
  return [
    name,
    wordFor(row) +
      (via === undefined ? '' : ` via ${via}`) +
      (rule ? ` by ${rule.text}, ${lineName(rule)}` : ''),
    remark ?? markLabel,
    row.blocked && 'its negation is never reached',
    row.changed && 'changed',
    isFailing(row) && `but should be ${expected}`,
    ...row.others.map((ignored, i) => `${plainWord(ignored)} in ${findInfo(others[i] ?? '').name}`),
  ]
    .filter(Boolean)
    .join(', ');
}

/** A file at the root needs no name, and a nested one is known by its folder. */
function shortName(file: string): string {
  if (!isInTree(file)) return nameOf(file);
  return folderOf(file) === '' ? '' : `${nameOf(folderOf(file))}/`;
}

function Verdict({ row }: { row: Row }): ReactElement {
  const { rule, via, remark } = row;
  return (
    <span className="verdict-cell">
      <VerdictIcon kind={kindOf(row)} />
      <span className="verdict-word">{wordFor(row)}</span>
      {remark !== undefined && (
        <span className="verdict-note clip" title={remark}>
          {visible(remark)}
        </span>
      )}
      {remark === undefined && via !== undefined && (
        <span className="verdict-note clip">via {visible(via)}</span>
      )}
      {remark === undefined && via === undefined && rule && (
        <code className="rule-chip clip">
          <Verbatim text={rule.text} />
        </code>
      )}
      {rule && (
        <span className="verdict-place" title={placeOf(rule)}>
          <span className="clip">{rule.file === BUILT_IN ? 'built in' : visible(shortName(rule.file))}</span>
          {rule.file !== BUILT_IN && `:${rule.line}`}
        </span>
      )}
    </span>
  );
}

const Twisty = memo(function Twisty({
  path,
  isFolder,
  expanded,
}: Pick<Row, 'path' | 'isFolder' | 'expanded'>): ReactElement {
  return (
    <span
      className="twisty"
      onClick={() => expanded !== undefined && setExpanded(path, !expanded)}
      onDoubleClick={(event) => event.stopPropagation()}
    >
      {expanded !== undefined ? <ChevronRight /> : isFolder ? <Folder /> : <File />}
    </span>
  );
});

const MENU_ICON = <Ellipsis />;

function TreeRowView({
  row,
  index,
  top,
  dialect,
  compared,
  isSelected,
  isLit,
  isRenaming,
  onMenu,
  onRenamed,
}: TreeRowProps): ReactElement {
  const { path, name, level, isFolder, expanded, ignored, rule, expected } = row;
  const markLabel = row.marked ? flagOptionOf(dialect)?.label : undefined;
  const element = useFlashOnChange(ignored);

  function openMenu(event: MouseEvent): void {
    event.preventDefault();
    onMenu({ row, x: event.clientX, y: event.clientY });
    selectRow(row);
  }

  return (
    <div
      ref={element}
      id={rowId(index)}
      className="row"
      role="treeitem"
      aria-label={spokenLabel(row, markLabel, compared)}
      aria-level={level}
      aria-expanded={expanded}
      aria-selected={isSelected}
      data-path={path}
      data-ignored={ignored}
      data-kind={kindOf(row)}
      data-hue={rule ? (row.hue ?? 'none') : undefined}
      data-lit={isLit}
      data-changed={row.changed}
      style={{ top, height: ROW_HEIGHT, '--level': level - 1 } as CSSProperties}
      onClick={() => selectRow(row)}
      onDoubleClick={() => expanded !== undefined && !isRenaming && setExpanded(path, !expanded)}
      onContextMenu={openMenu}
      onPointerEnter={() => pointAt('pointedRule', rule)}
      onPointerLeave={() => pointAt('pointedRule', undefined)}
    >
      <span className="name-cell">
        <span className="indent" />
        <Twisty path={path} isFolder={isFolder} expanded={expanded} />
        {isRenaming ? (
          <NameField path={path} isNew={false} onDone={onRenamed} />
        ) : (
          <span className="row-name mono clip" title={path}>
            <Verbatim text={name} />
            {isFolder && '/'}
          </span>
        )}
        {row.blocked && (
          <span
            className="row-flag toned"
            data-tone="warning"
            title="A negation matches this, but is never reached"
          >
            <TriangleAlert />
          </span>
        )}
        {markLabel !== undefined && row.remark === undefined && <span className="badge">{markLabel}</span>}
        {row.changed && <span className="badge changed">changed</span>}
        {expected && (
          <span
            className="badge expectation"
            data-tone={isFailing(row) ? 'error' : 'success'}
            title={`Should be ${expected}`}
          >
            {isFailing(row) ? <X /> : <Check />}
            {isFailing(row) && <span className="clip">should be {expected}</span>}
          </span>
        )}
      </span>
      <span className="row-menu" title="Actions (Enter)" onClick={openMenu}>
        {MENU_ICON}
      </span>
      <Verdict row={row} />
      {row.others.map((other, i) => (
        <span key={i} className="other-cell" data-differs={other !== ignored && !isFolder}>
          <VerdictIcon kind={other ? 'ignored' : 'untouched'} />
          {plainWord(other)}
          {other !== ignored && !isFolder && ' ≠'}
        </span>
      ))}
    </div>
  );
}

export const TreeRow = memo(TreeRowView);
