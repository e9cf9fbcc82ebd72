import { ChevronDown, FolderOpen, Pin, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { findInfo } from '../../core/dialects/catalog';
import { differingFiles } from '../../core/engine/scenario/before';
import type { Files } from '../../core/engine/scenario/types';
import { formatNumber } from '../../core/engine/text/words';
import { setBefore, toggleBefore } from '../../state/before';
import { useSnapshot } from '../../state/results';
import { openDialog } from '../../state/screen';
import { currentScenario, useWork } from '../../state/work';
import { Button, IconButton, LinkButton } from '../kit/Button';
import { Menu, MenuItem } from '../kit/Menu';
import './before.css';
import { BeyondTree, PathChip, SecretLabel } from './BeyondTree';
import { FilterButton } from './TreeToolbar';

function SourceMenu(): ReactElement {
  return (
    <Menu
      trigger={
        <Button look="quiet">
          Earlier rules <ChevronDown />
        </Button>
      }
    >
      <MenuItem
        icon={FolderOpen}
        onSelect={() => setBefore(useWork.getState().opened, 'Comparing with the rules that you opened.')}
      >
        Use the rules that you opened
      </MenuItem>
      <MenuItem
        icon={Pin}
        onSelect={() =>
          setBefore(currentScenario().files, 'Your next edits will be compared with these rules.')
        }
      >
        Pin the rules as they are now
      </MenuItem>
    </Menu>
  );
}

function Caveat(): ReactElement | undefined {
  const tool = useSnapshot(({ dialect }) => findInfo(dialect).name);
  const refusal = useSnapshot(({ before }) => before?.refusal);
  // A caveat that also holds for the present rules is already shown above.
  const doubt = useSnapshot(({ before, caveats }) =>
    caveats.doubts.some(({ message }) => message === before?.doubt) ? undefined : before?.doubt,
  );
  if (refusal === undefined && doubt === undefined) return undefined;
  return (
    <p className="before-note">
      <strong className="toned" data-tone={refusal === undefined ? 'warning' : 'error'}>
        {tool} {refusal === undefined ? 'may give other results for' : 'would stop with an error on'} the
        earlier rules.
      </strong>
      {refusal ?? doubt}
    </p>
  );
}

function NewSecrets(): ReactElement | undefined {
  const { secrets = [], secretCount = 0 } = useSnapshot(({ before }) => before) ?? {};
  if (secretCount === 0) return undefined;
  return (
    <p className="before-note before-secrets">
      <span className="before-examples">
        <SecretLabel count={secretCount} />
        {secrets.map((path) => (
          <PathChip key={path} path={path} />
        ))}
        {secretCount > secrets.length && `and ${formatNumber(secretCount - secrets.length)} more`}
      </span>
    </p>
  );
}

const GIVEN = 'the old version that you gave';

/** Says which earlier rules are compared, since the count of changes means little without that. */
function Baseline(): ReactElement {
  const source = useWork(({ origin, opened, scenario: { before, files } }) => {
    const isLike = (other: Files): boolean => differingFiles(before?.files ?? {}, other).length === 0;
    if (isLike(files)) return 'the same as now';
    if (!isLike(opened)) return GIVEN;
    return origin === 'example' && Object.keys(opened).length > 0
      ? 'the ones in the example'
      : 'the ones you opened';
  });
  const isOfDiff =
    useWork(({ isTreeMadeUp, origin }) => isTreeMadeUp === true && origin !== 'example') && source === GIVEN;
  return (
    <p className="before-note">
      <span className="muted">{isOfDiff ? 'The paths are made up.' : `Earlier rules: ${source}.`}</span>
      <LinkButton onClick={() => openDialog({ kind: 'before' })}>
        {isOfDiff ? 'See the earlier rules…' : 'See or paste them…'}
      </LinkButton>
    </p>
  );
}

function stop(): void {
  toggleBefore();
  document.querySelector<HTMLElement>('.tree')?.focus();
}

/** What the edits change, above the tree. */
export default function BeforeBar(): ReactElement {
  const ignored = useSnapshot(({ before }) => before?.newlyIgnored) ?? 0;
  const included = useSnapshot(({ before }) => before?.newlyIncluded) ?? 0;
  return (
    <div className="before-bar" role="group" aria-label="Before and after">
      <div className="before-head">
        <FilterButton
          filter="flipped"
          label="Changes"
          count={ignored + included}
          tone={ignored + included > 0 ? 'warning' : 'success'}
        />
        <span className="flip-counts">
          {formatNumber(ignored)} newly ignored · {formatNumber(included)} newly included
        </span>
        <SourceMenu />
        <IconButton icon={X} label="Stop comparing with the earlier rules" onClick={stop} />
      </div>
      <NewSecrets />
      <Caveat />
      <Baseline />
      <BeyondTree />
    </div>
  );
}
