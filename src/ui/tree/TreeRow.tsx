// One row of the tree. A key can change every row in view, so a row redraws as little as it can.

import {
  Check,
  ChevronDown,
  ChevronRight,
  Ellipsis,
  File,
  Folder,
  Link2,
  TriangleAlert,
  X,
} from 'lucide-react';
import { memo, Suspense, type CSSProperties, type MouseEvent, type ReactElement } from 'react';
import { findInfo } from '../../core/dialects/catalog';
import type { RuleRef } from '../../core/workspace/explain/phrase';
import { BUILT_IN, lineName } from '../../core/engine/model/rule';
import { folderOf, isInTree, nameOf } from '../../core/engine/scenario/paths';
import { formatNumber, plural, visible } from '../../core/engine/text/words';
import { selectRow } from '../../state/actions';
import { setExpanded } from '../../state/folding';
import { pointAt } from '../../state/screen';
import { LOOKED_INSIDE, type Row } from '../../worker/protocol';
import { IS_EMBED } from '../kit/embedded';
import { VerdictIcon, verdictKindOf } from '../kit/icons';
import { lazy } from '../kit/lazy';
import { placeOf } from '../kit/RuleLink';
import { Verbatim, withSpacesDrawn } from '../kit/Verbatim';
import { MarkButtons } from './MarkButtons';
import { NameField } from './NameField';
import type { MenuRequest } from './RowMenu';
import { ROW_HEIGHT } from './useVirtualRows';

const CoveredCell = lazy(() => import('./CoveredCell'));

interface TreeRowProps {
  row: Row;
  index: number;
  top: number;
  /** The ids of the compared dialects, joined by commas. */
  compared: string;
  isSelected: boolean;
  isLit: boolean;
  isRenaming: boolean;
  onMenu: ((request: MenuRequest) => void) | undefined;
  onRenamed: () => void;
}

export function rowId(index: number): string {
  return `row-${index}`;
}

const plainWord = (ignored: boolean): string => (ignored ? 'ignored' : 'included');

function wordFor({ ignored, reincluded }: Row): string {
  return reincluded && !ignored ? 're-included' : plainWord(ignored);
}

function isFailing({ expected, ignored }: Row): boolean {
  return expected !== undefined && expected !== plainWord(ignored);
}

/** What a cross on the row means. */
function mistakeIn(row: Row): string | undefined {
  if (isFailing(row)) return `should be ${row.expected}`;
  return row.guess && row.guess !== plainWord(row.ignored) ? `you said ${row.guess}` : undefined;
}

const NATURES = {
  link: { label: 'link', title: 'This is a symbolic link. Its target is not listed.' },
  repository: { label: 'repository', title: 'This folder is a separate git repository.' },
  unopened: { label: 'not listed', title: 'The files in this folder are not listed or counted.' },
  unlisted: { label: 'not read yet', title: 'The files in this folder are not counted yet.' },
  'maybe-folder': {
    label: 'file or folder?',
    title: 'The pasted list does not say which this is, and the result depends on it. Select it to choose.',
  },
};

function countInside({ filesInside = 0, share }: Row): string {
  if (!share) return plural(filesInside, 'file');
  const part = share.ignored === filesInside && filesInside > 1 ? 'all' : `${formatNumber(share.ignored)} of`;
  return `${part} ${formatNumber(filesInside)} ignored`;
}

/** Whether the row is simply included: no rule matches it, and it is compared with nothing. Such a row shows no result. */
function isPlain(row: Row): boolean {
  const { remark, flipped, changed, expected, guess, others, isProvisional } = row;
  const isContrasted = flipped || changed || others.length > 0 || (remark ?? expected ?? guess) !== undefined;
  return verdictKindOf(row) === 'untouched' && !isContrasted && !isProvisional;
}

/** What a screen reader says for the row. */
function spokenLabel(row: Row, compared: string): string {
  const { name, rule, via, remark, expected, nature, filesInside } = row;
  const others = compared.split(',');
  const guess = row.guess && `you said ${row.guess}`;
  if (row.cover) return row.cover === 'asked' ? `${name}, ${guess ?? 'not marked'}` : name;
  return [
    name,
    row.isProvisional && 'not in the tree',
    nature && NATURES[nature].label,
    filesInside !== undefined && countInside(row),
    wordFor(row) +
      (via === undefined ? '' : ` via ${via}`) +
      (rule ? ` by ${rule.text}, ${lineName(rule)}` : ''),
    remark,
    row.blocked && 'its exception is never reached',
    row.changed && 'changed by the last switch of tool or option',
    row.flipped && `was ${plainWord(!row.ignored)}`,
    guess,
    expected && (isFailing(row) ? `but should be ${expected}` : 'as it should be'),
    ...row.others.map((ignored, i) => `${plainWord(ignored)} in ${findInfo(others[i] ?? '').name}`),
  ]
    .filter(Boolean)
    .join(', ');
}

const LONGEST_PLACE = 12;

/** A file at the root needs no name, and a nested one is known by its folder. */
function shortPlace({ file, line }: RuleRef): string {
  if (file === BUILT_IN) return 'built in';
  if (file.startsWith('../')) return `${folderOf(file)}:${line}`;
  const name = [...(isInTree(file) ? folderOf(file) && `${nameOf(folderOf(file))}/` : nameOf(file))];
  return `${visible(name.length > LONGEST_PLACE ? `${name.slice(0, LONGEST_PLACE - 1).join('')}…` : name.join(''))}:${line}`;
}

/** React would remove an empty text's node. */
const BLANK = ' ';

function ShareBar({ row }: { row: Row }): ReactElement {
  const { filesInside = 0, share } = row;
  return (
    <span className="row-share">
      <span className="share-bar">
        {share?.parts.map(({ hue = 'none', files }, i) => (
          <span key={i} data-hue={hue} style={{ width: `${(100 * files) / filesInside}%` }} />
        ))}
      </span>
      <span className="clip">{countInside(row)}</span>
    </span>
  );
}

/** It has the same nodes whatever the verdict, so that a key which flips every row only changes attributes and text. */
function Verdict({ row, canMark }: { row: Row; canMark: boolean }): ReactElement {
  const { rule, via, remark } = row;
  const note = remark ?? (via === undefined ? undefined : `via ${via}`);
  return (
    <span
      className="verdict-cell"
      data-mistake={mistakeIn(row)}
      data-plain={isPlain(row)}
      data-looked-inside={remark === LOOKED_INSIDE}
    >
      {row.share && isPlain(row) && <ShareBar row={row} />}
      <VerdictIcon kind={verdictKindOf(row)} />
      <span className="verdict-word">{isPlain(row) ? BLANK : wordFor(row)}</span>
      <span
        className={note === undefined && rule ? 'rule-chip mono clip' : 'verdict-note clip'}
        title={remark}
      >
        {note === undefined ? withSpacesDrawn(rule?.text ?? '') || BLANK : visible(note)}
      </span>
      <span className="verdict-place" title={rule && placeOf(rule)}>
        {rule ? shortPlace(rule) : BLANK}
      </span>
      {!IS_EMBED && canMark && <MarkButtons path={row.path} expected={row.expected} />}
    </span>
  );
}

/** All that a change of verdict leaves alone. With `onRenamed`, the name is being edited. */
const RowName = memo(function RowName({
  path,
  name,
  isFolder,
  expanded,
  nature,
  filesInside,
  onRenamed,
}: Pick<Row, 'path' | 'name' | 'isFolder' | 'expanded' | 'nature' | 'filesInside'> & {
  onRenamed: (() => void) | undefined;
}): ReactElement {
  return (
    <>
      <span className="indent" />
      <span
        className="twisty"
        onClick={() => expanded !== undefined && setExpanded(path, !expanded)}
        onDoubleClick={(event) => event.stopPropagation()}
      >
        {expanded ? (
          <ChevronDown />
        ) : expanded === false ? (
          <ChevronRight />
        ) : isFolder ? (
          <Folder />
        ) : nature === 'link' ? (
          <Link2 />
        ) : (
          <File />
        )}
      </span>
      {onRenamed ? (
        <NameField path={path} isNew={false} onDone={onRenamed} />
      ) : (
        <span className="row-name mono clip" title={path}>
          <Verbatim text={name} />
          {isFolder && '/'}
        </span>
      )}
      {nature && (
        <span className="badge" title={NATURES[nature].title}>
          {NATURES[nature].label}
        </span>
      )}
      {filesInside !== undefined && <span className="row-count clip">{plural(filesInside, 'file')}</span>}
    </>
  );
});

const MENU_ICON = <Ellipsis />;
const WARNING_ICON = <TriangleAlert />;

function TreeRowView({
  row,
  index,
  top,
  compared,
  isSelected,
  isLit,
  isRenaming,
  onMenu,
  onRenamed,
}: TreeRowProps): ReactElement {
  const { path, name, level, isFolder, expanded, ignored, rule, expected, cover, guess } = row;

  function openMenu(event: MouseEvent): void {
    if (!onMenu) return;
    event.preventDefault();
    if (!cover) onMenu({ row, x: event.clientX, y: event.clientY });
    selectRow(row);
  }

  return (
    <div
      id={rowId(index)}
      className="row"
      role="treeitem"
      aria-label={spokenLabel(row, compared)}
      aria-level={level}
      aria-expanded={expanded}
      aria-selected={isSelected}
      draggable={onMenu !== undefined && !isRenaming && !row.isProvisional}
      data-path={path}
      data-ignored={cover ? undefined : ignored}
      data-was={row.flipped ? plainWord(!ignored) : undefined}
      data-kind={cover ? undefined : verdictKindOf(row)}
      data-hue={rule ? (row.hue ?? 'none') : undefined}
      data-contrary={rule?.keeps === ignored}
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
        <RowName
          path={path}
          name={name}
          isFolder={isFolder}
          expanded={expanded}
          nature={row.nature}
          filesInside={row.share ? undefined : row.filesInside}
          onRenamed={isRenaming ? onRenamed : undefined}
        />
        {row.share && !isPlain(row) && <ShareBar row={row} />}
        <span
          className="row-flag toned"
          data-tone="warning"
          title="An exception matches this path, but it has no effect because a folder above is ignored"
          hidden={!row.blocked}
        >
          {WARNING_ICON}
        </span>
        {row.isProvisional && <span className="badge provisional">not in the tree</span>}
        {row.changed && (
          <span
            className="badge changed"
            title="The result changed when you last switched the tool or an option"
          >
            changed
          </span>
        )}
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
        {guess && !cover && (
          <span
            className="badge expectation"
            data-tone={guess === plainWord(ignored) ? 'success' : 'error'}
            title={`You said ${guess}`}
          >
            {guess === plainWord(ignored) ? <Check /> : <X />}
            <span className="clip">you said {guess}</span>
          </span>
        )}
      </span>
      {cover ? (
        <Suspense>
          <CoveredCell row={row} />
        </Suspense>
      ) : (
        <>
          <span
            className="row-menu"
            title="Actions (Enter)"
            data-at-end={isPlain(row) && !row.share}
            hidden={!onMenu}
            onClick={openMenu}
          >
            {MENU_ICON}
          </span>
          <Verdict row={row} canMark={onMenu !== undefined && !row.isProvisional} />
        </>
      )}
      {row.others.map((other, i) => (
        <span key={i} className="other-cell" data-differs={other !== ignored && !isFolder}>
          <VerdictIcon kind={other ? 'ignored' : 'untouched'} />
          <span className="other-word">{plainWord(other)}</span>
          <span className="differs">{other !== ignored && !isFolder ? '≠' : BLANK}</span>
        </span>
      ))}
    </div>
  );
}

export const TreeRow = memo(TreeRowView);
