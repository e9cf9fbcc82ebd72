// A field to paste into, with a preview of what the text will become.

import { useDeferredValue, useMemo, useState, type ClipboardEvent, type ReactElement } from 'react';
import { findInfo } from '../../core/dialects/catalog';
import { messageOf, ScenarioError } from '../../core/engine/scenario/errors';
import { plural, quote } from '../../core/engine/text/words';
import { whyNotAllowed } from '../../core/features/exercise/guard';
import { formatListing, parseListing, type ListingChoices } from '../../core/features/input/listing/listing';
import { describeRejected } from '../../core/features/input/listing/rejected';
import { withListing } from '../../core/features/input/listing/withListing';
import { recognise, type Paste } from '../../core/features/input/paste/recognise';
import { attempt } from '../../state/notices';
import { openListing, openPaste, USE_ANYWAY } from '../../state/pasting';
import { closeDialog } from '../../state/screen';
import { currentScenario } from '../../state/work';
import { Button } from '../kit/Button';
import { Dialog } from '../kit/Dialog';
import { Check, Field, VERBATIM } from '../kit/Field';
import { ListingPreview } from './ListingPreview';

/** A browser's text area takes seconds to lay out more than this, so longer text is held out of sight. */
const MOST_SHOWN_CHARACTERS = 600_000;

interface Choices extends ListingChoices {
  expectsPaths: boolean;
}

/** What the gate says, unless the user has said how to read the paths. */
function read(text: string, choices: Choices): Paste {
  try {
    const paste = recognise(text, choices.expectsPaths);
    const isChosen = choices.isExact ?? (choices.keepsRoot && paste.kind === 'listing');
    const isPaths = choices.expectsPaths && paste.kind === 'rules';
    if (!isChosen && !isPaths) return paste;
    return { kind: 'listing', listing: parseListing(text, choices), text, mayBeRules: false };
  } catch (error) {
    return { kind: 'other', reason: messageOf(error) };
  }
}

function describe(paste: Paste): string {
  switch (paste.kind) {
    case 'other':
      return paste.reason;
    case 'listing':
      return `${plural(paste.listing.paths.length, 'path')}, read as ${paste.listing.format}. ${paste.listing.note ?? ''}`;
    case 'rules':
      return 'These are rules. They replace the open file if that is a list of rules.';
    case 'command':
      return `This has a command for ${findInfo(paste.dialect).name}. It is never run.`;
    case 'config':
      return `This is ${paste.file}, for ${findInfo(paste.dialect).name}.`;
    case 'session':
      return 'This is a terminal session. Its rule files and its list of files are opened, and the rest is not kept.';
    case 'dockerfile':
    case 'compose':
      return 'Docker gets the paths that this names. The rest of it is not kept.';
    default:
      return `This is a ${paste.kind}.`;
  }
}

/** A phone can paste only into a field. The same field edits the tree as a list. */
export function PasteDialog({ start }: { start?: 'paths' | 'tree' }): ReactElement {
  const [text, setText] = useState(() => (start === 'tree' ? formatListing(currentScenario().paths) : ''));
  const [choices, setChoices] = useState<Choices>({ expectsPaths: start !== undefined });
  const settledText = useDeferredValue(text);
  const shown = useMemo(() => read(settledText, choices), [settledText, choices]);
  const isEmpty = text.trim() === '';
  const isHeld = text.length > MOST_SHOWN_CHARACTERS;
  const listing = shown.kind === 'listing' ? shown.listing : undefined;
  const isAboutPaths = listing !== undefined || choices.expectsPaths;
  const anyway = shown.kind === 'other' ? shown.text : undefined;

  function onPaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData.getData('text/plain');
    if (pasted.length <= MOST_SHOWN_CHARACTERS) return;
    event.preventDefault();
    setText(pasted);
  }

  /** What is refused is said in the dialog, so that the text is not lost. */
  function apply(): void {
    const paste = read(text, choices);
    if (paste.kind === 'other') throw new ScenarioError(paste.reason);
    if (paste.kind !== 'listing') return attempt(openPaste(paste));
    const refusal = whyNotAllowed(
      currentScenario(),
      withListing(currentScenario(), paste.listing, 'replace'),
    );
    if (refusal !== undefined) throw new ScenarioError(refusal);
    openListing(paste.listing);
  }

  function takeAsRules(): void {
    attempt(openPaste({ kind: 'rules', text }));
    closeDialog();
  }

  return (
    <Dialog
      title={start === 'tree' ? 'Edit the tree as a list' : 'Paste what you have'}
      description={
        start
          ? 'Write one path on each line, with “/” at the end of a folder. Or paste the output of git ls-files, git status, tree, find or ls -R.'
          : 'It can be an ignore file, a list of files, a diff, a Dockerfile, an ESLint config, a package.json, a link, or a script with an rsync, rclone or rg command.'
      }
      wide
      action={{
        label: isAboutPaths ? 'Apply' : 'Open',
        run: apply,
        disabled: shown.kind === 'other' || (isEmpty && start !== 'tree'),
      }}
      extras={
        (anyway !== undefined || (shown.kind === 'listing' && shown.mayBeRules && !start)) && (
          <Button onClick={takeAsRules}>{listing ? 'Use it as rules instead' : USE_ANYWAY}</Button>
        )
      }
    >
      <div className="listing-panes">
        <Field label={start ? 'Paths' : 'Text'}>
          <textarea
            className="input mono"
            {...VERBATIM}
            autoFocus
            wrap="off"
            value={isHeld ? '' : text}
            placeholder={
              isHeld
                ? 'This is too long to show.\nUse it as it is, or paste something else in its place.'
                : undefined
            }
            onChange={({ target }) => setText(target.value)}
            onPaste={onPaste}
          />
        </Field>
        {isAboutPaths && <ListingPreview paths={listing?.paths ?? []} />}
      </div>
      <div role="status">
        {!isEmpty && (
          <p className={shown.kind === 'other' ? 'toned' : 'muted'} data-tone="warning">
            {describe(shown)}
          </p>
        )}
        {listing &&
          describeRejected(listing).map((fault) => (
            <p key={fault} className="toned wrap" data-tone="error">
              {fault}
            </p>
          ))}
      </div>
      {listing?.root !== undefined && (
        <Check
          type="checkbox"
          label={<span className="wrap">Remove the shared top folder {quote(listing.root)}</span>}
          checked={!choices.keepsRoot}
          onChange={({ target }) => setChoices({ ...choices, keepsRoot: !target.checked })}
        />
      )}
      {!isEmpty && (isAboutPaths || shown.kind === 'rules' || shown.kind === 'other') && (
        <Check
          type="checkbox"
          label="Read each line as an exact path"
          help="Nothing is guessed or trimmed. Inside double quotes, you can use escapes such as \t."
          checked={choices.isExact ?? false}
          onChange={({ target }) => setChoices({ ...choices, isExact: target.checked || undefined })}
        />
      )}
    </Dialog>
  );
}
