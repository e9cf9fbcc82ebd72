import { Fragment, useState, type ReactElement } from 'react';
import { formatNumber, plural, quote, visible } from '../../core/engine/text/words';
import type { CheckedFix, Wish } from '../../core/features/fixes/fix';
import { applyFix } from '../../state/fixes';
import { closeDialog } from '../../state/screen';
import { EditPreview } from '../dialogs/EditPreview';
import { Dialog } from '../kit/Dialog';
import { SeverityIcon } from '../kit/icons';
import { Pending } from '../kit/Pending';
import { ShellCommand } from '../kit/ShellCommand';
import { reachOf, VERBS } from './FixButton';
import './fixDialog.css';
import { useFixes } from './useFixes';

const TITLES = { problem: 'Fix this problem', problems: 'Fix all problems', marks: 'Write the rules' };

function titleOf(wish: Wish): string {
  if (wish.kind !== 'path') return TITLES[wish.kind];
  return `${wish.want ? VERBS[wish.want] : 'Change the result for'} ${quote(wish.path)}`;
}

interface ChoicesProps {
  fixes: readonly CheckedFix[];
  chosen: CheckedFix;
  onChoose: (fix: CheckedFix) => void;
}

function Choices({ fixes, chosen, onChoose }: ChoicesProps): ReactElement {
  return (
    <div className="fix-choices" role="radiogroup" aria-label="Ways to do it, the likeliest first">
      {fixes.map((fix, i) => (
        <label key={i} className="check">
          <input
            type="radio"
            name="way"
            checked={fix === chosen}
            autoFocus={fix === chosen}
            onChange={() => onChoose(fix)}
          />
          <span className="field-label">{fix.title}</span>
          <span className="fix-reach">
            {fix.isHarmful && <SeverityIcon severity="warning" />}
            changes {reachOf(fix)}
          </span>
        </label>
      ))}
    </div>
  );
}

function OtherFiles({ others, otherCount }: CheckedFix): ReactElement {
  return (
    <div className="field">
      <h3>This also changes {plural(otherCount, 'other file')}</h3>
      <pre className="listing flip-list" tabIndex={0} role="group" aria-label="Other files that change">
        {others.map(({ path, ignored }) => `now ${ignored ? 'ignored ' : 'included'}  ${visible(path)}\n`)}
        {otherCount > others.length && `and ${formatNumber(otherCount - others.length)} more`}
      </pre>
    </div>
  );
}

function Consequences({ reason, cautions, files, lines, commands, options }: CheckedFix): ReactElement {
  return (
    <>
      {reason !== undefined && <p className="wrap">{reason}</p>}
      {cautions.map((caution) => (
        <p key={caution} className="caution">
          <SeverityIcon severity="warning" />
          {caution}
        </p>
      ))}
      <EditPreview files={files} />
      {lines && (
        <dl className="fix-lines" aria-label="Why each new line is there">
          {lines.map(({ text, why }, i) => (
            <Fragment key={i}>
              <dt className="mono">{visible(text)}</dt>
              <dd>{why}</dd>
            </Fragment>
          ))}
        </dl>
      )}
      {commands.length > 0 && (
        <div className="field">
          <h3>Run this in your project</h3>
          {commands.map(({ command, caution }) => (
            <Fragment key={command}>
              <ShellCommand command={command} />
              <p>{caution}</p>
            </Fragment>
          ))}
        </div>
      )}
      {options && (
        <p className="field-help">
          Rules do not apply to a tracked file, so the playground also removes the Tracked mark.
        </p>
      )}
    </>
  );
}

export function FixDialog({ wish, chosen: first }: { wish: Wish; chosen?: string }): ReactElement {
  const loaded = useFixes({ wish }, true);
  const { value: found, isStale } = loaded;
  const [picked, setPicked] = useState<CheckedFix>();
  const fixes = found?.fixes ?? [];
  // In a newer answer, only its title tells the chosen fix.
  const chosen =
    fixes.find((fix) => fix === picked) ??
    fixes.find(({ title }) => title === (picked?.title ?? first)) ??
    fixes[0];
  const isChoice = fixes.length > 1;
  // A command alone leaves nothing to write here.
  const action =
    found && chosen && (chosen.options ?? Object.keys(chosen.files).length > 0)
      ? { label: 'Apply', run: () => applyFix(found, chosen), disabled: isStale, autoFocus: !isChoice }
      : undefined;
  return (
    <Dialog
      title={titleOf(wish)}
      description={
        found && !chosen
          ? (found.whyNone ?? 'No edit was found that does this.')
          : 'Each edit is tried on your tree first. Nothing has changed yet.'
      }
      action={action}
    >
      <Pending of={loaded} doing="Trying edits" onCancel={closeDialog} />
      {chosen && (
        <>
          {isChoice ? (
            <Choices fixes={fixes} chosen={chosen} onChoose={setPicked} />
          ) : (
            chosen.title !== titleOf(wish) && <h3 className="wrap">{chosen.title}</h3>
          )}
          <Consequences {...chosen} />
          {chosen.otherCount > 0 ? (
            <OtherFiles {...chosen} />
          ) : (
            !isChoice && <p className="muted">No other file’s result changes.</p>
          )}
        </>
      )}
    </Dialog>
  );
}
