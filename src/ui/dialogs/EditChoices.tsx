import type { ReactElement } from 'react';
import type { EditChoice } from '../../core/features/fixes/propose';
import { formatNumber, plural, visible } from '../../core/engine/text/words';

const MOST_NAMED = 2;

function flipsInBrief({ others, otherCount }: EditChoice): string {
  if (otherCount === 0) return 'No other file in the tree changes.';
  const named = others.slice(0, MOST_NAMED).map(({ path }) => visible(path));
  const rest = otherCount > named.length ? ` and ${formatNumber(otherCount - named.length)} more` : '';
  return `This also ${others.some(({ ignored }) => ignored) ? 'changes' : 'stops ignoring'} ${named.join(', ')}${rest}.`;
}

function Written({ lines }: EditChoice): ReactElement {
  const [line, ...more] = lines;
  if (line !== undefined && more.length === 0) return <code className="clip">{visible(line)}</code>;
  return (
    <span className="muted">{line === undefined ? 'removes the rule' : plural(lines.length, 'line')}</span>
  );
}

export function EditChoices({
  choices,
  chosen,
  onChoose,
}: {
  choices: readonly EditChoice[];
  chosen: EditChoice;
  onChoose: (choice: EditChoice) => void;
}): ReactElement {
  return (
    <div className="edit-choices" role="radiogroup" aria-label="Ways to do it">
      {choices.map((choice) => (
        <label key={choice.title} className="check">
          <input
            type="radio"
            name="way"
            checked={choice === chosen}
            autoFocus={choice === chosen}
            onChange={() => onChoose(choice)}
          />
          <span className="edit-choice-head">
            <span className="field-label">{choice.title}</span>
            <Written {...choice} />
          </span>
          {choice.reach !== undefined && <span className="field-help">{choice.reach}</span>}
          <span className="field-help" data-tone={choice.spills ? 'warning' : undefined}>
            {flipsInBrief(choice)}
          </span>
        </label>
      ))}
    </div>
  );
}
