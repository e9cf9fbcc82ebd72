import type { ReactElement } from 'react';
import { findInfo } from '../../core/dialects/catalog';
import { own } from '../../core/engine/scenario/records';
import { useScenario } from '../../state/work';
import type { Why } from '../../worker/protocol';
import { Sentence } from './Sentence';

export function Expectation({ path, ignored }: { path: string; ignored: boolean }): ReactElement | null {
  const expected = useScenario(({ expect }) => own(expect, path));
  const note = useScenario(({ notes }) => own(notes, path));
  const isExercise = useScenario(({ exercise }) => exercise !== undefined);
  if (!expected) return null;
  const holds = (expected === 'ignored') === ignored;
  // Saying that one path is right could be read as saying that the exercise is solved.
  if (holds && isExercise) return note ? <p className="expectation-note">{note}</p> : null;
  return (
    <p className="expectation-note">
      <strong className="toned" data-tone={holds ? 'success' : 'error'}>
        {holds ? 'As expected.' : `It should be ${expected}.`}
      </strong>{' '}
      {note}
    </p>
  );
}

export function Disagreements({ why, tool }: { why: Why; tool: string }): ReactElement {
  return (
    <div className="sides">
      {why.earlierReason && (
        <div>
          <h2>Before</h2>
          <Sentence phrase={why.earlierReason} />
        </div>
      )}
      <div>
        <h2>{why.earlierReason ? (why.disagreements.length > 0 ? `Now, in ${tool}` : 'Now') : tool}</h2>
        <Sentence phrase={why.explanation.sentence} hues={why.hues} />
      </div>
      {why.disagreements.map(({ dialect, explanation, difference }) => (
        <div key={dialect}>
          <h2 className="cluster">
            {findInfo(dialect).name}
            <span className="badge" data-tone="warning">
              {difference.name}
            </span>
          </h2>
          <Sentence phrase={explanation.sentence} hues={why.hues} />
          <p className="muted">{difference.detail}</p>
        </div>
      ))}
    </div>
  );
}
