// Shows the rules written for another tool, and what differs, before they go into that tool's file.

import { useCallback, useState, type ReactElement } from 'react';
import { DEFAULT_DIALECT, findInfo } from '../../core/dialects/catalog';
import { renameKeys } from '../../core/engine/scenario/records';
import type { Files } from '../../core/engine/scenario/types';
import { formatNumber, plural, visible } from '../../core/engine/text/words';
import { labelOf, mayHoldPastedRules, offersFor } from '../../core/features/translate/offers';
import type { Witness } from '../../core/features/translate/verify';
import type { Written } from '../../core/features/translate/writeOne';
import { writeFiles } from '../../state/actions';
import { askAtLength } from '../../state/engine';
import { closeDialog, openDialog } from '../../state/screen';
import { currentScenario, useScenario } from '../../state/work';
import { Button } from '../kit/Button';
import { CopyButton } from '../kit/CopyButton';
import { Dialog } from '../kit/Dialog';
import { Check } from '../kit/Field';
import { useLoaded } from '../kit/hooks';
import { Pending } from '../kit/Pending';
import { placeOf, RuleChip } from '../kit/RuleLink';
import { EditPreview } from './EditPreview';

function Findings({
  translation,
  from,
  to,
}: {
  translation: Written;
  from: string;
  to: string;
}): ReactElement {
  const { exact, inexact, caveats, notes, departures, losses, fileCount, differentFiles } = translation;
  const hasFindings = inexact.length + caveats.length > 0;
  const proved =
    notes.length > 0
      ? 'The same is true for any other file, unless a built-in rule decides it.'
      : 'The same is true for any other file.';
  const shownBy = ({ path, ignoredBySource }: Witness): ReactElement => (
    <>
      <code>{visible(path)}</code> is ignored by {ignoredBySource ? from : to} only.
    </>
  );
  return (
    <>
      <p role="status">
        <strong
          className="toned"
          data-tone={differentFiles > 0 ? 'error' : losses.length > 0 ? 'warning' : 'success'}
        >
          {differentFiles > 0
            ? `The result differs for ${formatNumber(differentFiles)} of ${plural(fileCount, 'file')}.`
            : departures.length > 0
              ? `It follows ${from} for the files in the tree, except as listed below.`
              : `The result is the same for all ${plural(fileCount, 'file')} in the tree.`}
        </strong>{' '}
        {exact && proved}
      </p>
      {departures.length > 0 && (
        <ul className="departures" aria-label="What it changes on purpose">
          {departures.map((sentence) => (
            <li key={sentence}>{sentence}</li>
          ))}
        </ul>
      )}
      {losses.length > 0 && (
        <p>{losses.join(' ')} If the image needs such a path, remove its rule from the new file.</p>
      )}
      {hasFindings && (
        <p>
          {differentFiles > 0 ? 'Some files' : 'Files that are not in the tree'} could get a different result:
        </p>
      )}
      {hasFindings && (
        <ul className="listing findings" tabIndex={0} aria-label="Possible differences">
          {inexact.map(({ rule, witness }) => (
            <li key={placeOf(rule)}>
              <RuleChip text={rule.text} hue={undefined} /> <span className="muted">{placeOf(rule)}</span>{' '}
              {witness ? shownBy(witness) : 'No difference was found, but there may be one.'}
            </li>
          ))}
          {caveats.map(({ reason, witness }) => (
            <li key={reason}>
              {reason} {witness && shownBy(witness)}
            </li>
          ))}
        </ul>
      )}
      {notes.map(({ reason, witness }) => (
        <p key={reason} className="muted">
          {reason} {witness && <>For example, {shownBy(witness)}</>}
        </p>
      ))}
    </>
  );
}

function Targets({
  target,
  source,
}: {
  target: string;
  source: string | undefined;
}): ReactElement | undefined {
  const offers = offersFor(useScenario((scenario) => scenario));
  if (offers.length < 2) return undefined;
  const isOneWay = offers.every((offer) => offer.source === source);
  return (
    <div className="cluster targets" role="group" aria-label="Translate to">
      {offers.map((offer) => (
        <Button
          key={offer.target}
          aria-pressed={offer.target === target && offer.source === source}
          onClick={() => openDialog({ kind: 'translate', ...offer })}
        >
          {isOneWay ? findInfo(offer.target).name : labelOf(offer)}
        </Button>
      ))}
    </div>
  );
}

/** Without `source`, it translates the rules on screen. With `missingFile`, it is there only to write that file. */
export function TranslateDialog({
  target,
  source,
  missingFile,
}: {
  target: string;
  source: string | undefined;
  missingFile: string | undefined;
}): ReactElement {
  const from = findInfo(useScenario(({ dialect }) => source ?? dialect)).name;
  const to = findInfo(target).name;
  const isForToolInUse = useScenario(({ dialect }) => dialect === target);
  const isPasted = useScenario(mayHoldPastedRules) && isForToolInUse && source === DEFAULT_DIALECT;
  const [keepsIdle, setKeepsIdle] = useState(true);
  const loaded = useLoaded(
    useCallback(
      async (signal: AbortSignal) => ({
        ...(await askAtLength((queries) => queries.translate(target, source, keepsIdle), signal)),
        keepsIdle,
        target,
      }),
      [target, source, keepsIdle],
    ),
  );
  const translation = loaded.value?.target === target ? loaded.value : undefined;
  const idleCount = translation?.idleCount ?? 0;
  const isCurrent = translation?.keepsIdle === keepsIdle;
  const entries = Object.entries(translation?.files ?? {});
  const replaces = useScenario(({ files }) => entries.some(([name]) => Object.hasOwn(files, name)));
  const what = entries.length === 1 ? (entries[0]?.[0] ?? '') : plural(entries.length, 'file');
  function write(files: Files): void {
    const { encodings, dialect, compareWith } = currentScenario();
    writeFiles(`${replaces ? 'Replaced' : 'Added'} ${what} here. Copy or save it into your project.`, files, {
      // A file is replaced whole, and is then UTF-8 whatever it was.
      encodings:
        encodings && renameKeys(encodings, (name) => (Object.hasOwn(files, name) ? undefined : name)),
      dialect: target,
      rulesOf: undefined,
      compareWith: compareWith?.map((other) => (other === target ? dialect : other)),
    });
  }
  return (
    <Dialog
      wide
      title={missingFile ? `Write ${missingFile}` : `Translate from ${from} to ${to}`}
      description={
        missingFile
          ? `It has ${from}’s rules, written for ${to} and tested on your project.`
          : `${isPasted ? `The text in ${to}’s file is read as ${from} rules. ` : ''}The translation is tested against your rules, on your tree and on extra example paths.`
      }
      extras={
        isCurrent && (
          <CopyButton
            text={entries
              .map(([name, text]) => (entries.length > 1 ? `# ${name}\n${text}` : text))
              .join('\n')}
          />
        )
      }
      action={
        translation && {
          disabled: !isCurrent,
          label: `${replaces ? 'Replace' : 'Add'} ${what}`,
          run: () => write(translation.files),
        }
      }
    >
      {!missingFile && <Targets target={target} source={source} />}
      <Pending
        of={loaded.value && !translation ? { isDone: false } : loaded}
        doing="Translating and checking"
        onCancel={closeDialog}
      />
      {translation && <Findings translation={translation} from={from} to={to} />}
      {idleCount > 0 && (
        <Check
          type="checkbox"
          label={`Leave out ${plural(idleCount, 'rule')} that no file here needs today`}
          checked={!keepsIdle}
          onChange={({ target: { checked } }) => setKeepsIdle(!checked)}
        />
      )}
      {translation && <EditPreview files={translation.files} />}
    </Dialog>
  );
}
