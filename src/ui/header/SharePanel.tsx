// What Share opens: the link, what is in it, and the other ways to pass the work on.

import { Bug, CircleCheck, CodeXml, GraduationCap, Shrink, type LucideIcon } from 'lucide-react';
import { Popover } from 'radix-ui';
import { useCallback, useState, type MouseEvent, type ReactElement } from 'react';
import { isLocalLink } from '../../core/features/output/localLink';
import { CHAT_LINK_LENGTH } from '../../core/engine/scenario/limits';
import { formatNumber, plural, quote } from '../../core/engine/text/words';
import { ask, askAtLength } from '../../state/engine';
import { attempt } from '../../state/notices';
import { openScenario } from '../../state/open';
import { useSnapshot } from '../../state/results';
import { openDialog } from '../../state/screen';
import { useScenario, useWork } from '../../state/work';
import { Button } from '../kit/Button';
import { CopyButton } from '../kit/CopyButton';
import { useLoaded } from '../kit/hooks';
import { Pending } from '../kit/Pending';
import { downloadScenario, downloadScript } from '../kit/transfer';
import { copyLink, LONGEST_ADDRESS, type Copied } from './copyLink';
import { SharedFiles, type Versions } from './SharedFiles';

async function makeLink(): Promise<Copied & { shared: Versions; leftOut?: string[] }> {
  const copied = await copyLink();
  return {
    ...copied,
    shared: await ask((queries) => queries.sharedFiles(copied.exercise)),
    leftOut: await ask((queries) => queries.leftOutOfScript()),
  };
}

const MOST_NAMED = 3;

function LeftOutNote({ files }: { files: readonly string[] }): ReactElement | null {
  if (files.length === 0) return null;
  const others = files.length > MOST_NAMED ? ` and ${plural(files.length - MOST_NAMED, 'other file')}` : '';
  return (
    <p className="field-help">
      The script does not contain {files.slice(0, MOST_NAMED).map(quote).join(', ')}
      {others}. Rule files are written only to their usual places, because a file in another place could run a
      command.
    </p>
  );
}

function Minimising({ path, onEnd }: { path: string; onEnd: () => void }): ReactElement {
  const minimise = useCallback(
    async (signal: AbortSignal) => {
      const small = await askAtLength((queries) => queries.minimise(path), signal);
      if (signal.aborted) return;
      openScenario(small, 'file', { isPrivate: useWork.getState().isPrivate }, 'Minimised.');
      onEnd();
    },
    [path, onEnd],
  );
  return <Pending of={useLoaded(minimise)} doing="Minimising" onCancel={onEnd} />;
}

/** Leads to a dialog, which then gives the focus back to the Share button, since this panel is gone by then. */
function Way({
  icon: Icon,
  label,
  kind,
}: {
  icon: LucideIcon;
  label: string;
  kind: 'report' | 'exercise' | 'embed';
}): ReactElement {
  function open({ currentTarget }: MouseEvent): void {
    const panel = currentTarget.closest('.popover');
    document.querySelector<HTMLElement>(`[aria-controls="${panel?.id ?? ''}"]`)?.focus();
    openDialog({ kind });
  }
  return (
    <Popover.Close asChild>
      <button type="button" className="menu-item" onClick={open}>
        <Icon />
        {label}
      </button>
    </Popover.Close>
  );
}

export function SharePanel(): ReactElement {
  const scenario = useScenario((current) => current);
  const selected = useSnapshot(({ why }) => why?.explanation.path);
  const loaded = useLoaded(makeLink, scenario);
  const fileCount = useSnapshot(({ counts }) => counts.files) ?? 0;
  const isPrivate = useWork((work) => work.isPrivate);
  const [minimised, setMinimised] = useState<string>();
  const endMinimising = useCallback(() => setMinimised(undefined), []);
  const hasForm = useWork((work) => work.exerciseForm !== undefined);
  const toForm = <Way icon={GraduationCap} label="As an exercise…" kind="exercise" />;
  if (!loaded.value) {
    return (
      <>
        <Pending of={loaded} doing="Making the link" />
        {loaded.isDone && hasForm && toForm}
      </>
    );
  }

  const { link, exercise, isCopied, shared, leftOut } = loaded.value;
  const isLong = link.length > CHAT_LINK_LENGTH;
  return (
    <>
      <p className="cluster field-label" role="status">
        {isCopied && <CircleCheck className="toned" data-tone="success" />}
        {isCopied ? 'Link copied' : 'Link, not copied yet'}
      </p>
      {link.length > LONGEST_ADDRESS ? (
        <p>This is too big for a link. Minimise it, or send the scenario file.</p>
      ) : (
        <div className="share-link">
          <input
            className="input mono"
            aria-label="Link"
            readOnly
            value={link}
            onFocus={({ target }) => target.select()}
          />
          <CopyButton text={link} />
        </div>
      )}
      {exercise && (
        <p>
          It opens your exercise as a student sees it. To share your rules instead, clear the exercise’s goal.
        </p>
      )}
      <p className="field-help">
        It contains the names of {plural(fileCount, 'file')} and the text of{' '}
        {plural(Object.keys(scenario.files).length, 'rule file')}
        {isPrivate && ' from your folder'}
        {shared.before && ', along with the rules before your edits'}. Nothing is uploaded.
        {scenario.layout?.unlisted && (
          <span className="toned" data-tone="warning">
            {' '}
            Some folders are not read yet, so their files are missing from it.
          </span>
        )}
        {isLocalLink(link) && (
          <span className="toned" data-tone="warning">
            {' '}
            A click on it works only on this machine. Other people can use it under Open → Paste in their own
            playground.
          </span>
        )}
        {isLong && (
          <span className="toned" data-tone="warning">
            {' '}
            At {formatNumber(link.length)} characters it is too long for chat, which often stops at{' '}
            {formatNumber(CHAT_LINK_LENGTH)}.
          </span>
        )}
      </p>
      <SharedFiles shared={shared} typed={exercise ?? scenario} />
      <div className="share-minimise">
        <Button
          look={isLong ? 'primary' : 'plain'}
          icon={Shrink}
          disabled={selected === undefined}
          onClick={() => setMinimised(selected)}
        >
          Minimise
        </Button>
        <span className="field-help">
          {selected === undefined
            ? 'First select the path that the link is about.'
            : 'Keep only what explains the selected path.'}
        </span>
      </div>
      {minimised !== undefined && <Minimising path={minimised} onEnd={endMinimising} />}
      <div className="share-ways">
        <Way icon={Bug} label="Write a bug report…" kind="report" />
        {toForm}
        <Way icon={CodeXml} label="Embed in a page…" kind={exercise ? 'exercise' : 'embed'} />
      </div>
      <div className="share-downloads" role="group" aria-label="Download">
        <span className="field-help">Download</span>
        <Button onClick={() => attempt(downloadScenario())}>Scenario</Button>
        {leftOut && <Button onClick={() => attempt(downloadScript())}>Test script</Button>}
      </div>
      <LeftOutNote files={leftOut ?? []} />
    </>
  );
}
