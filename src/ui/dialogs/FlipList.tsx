import type { ReactElement } from 'react';
import { formatNumber, plural, visible } from '../../core/engine/text/words';
import type { Consequences } from '../../core/features/fixes/consequences';
import { SeverityIcon } from '../kit/icons';

export function Cautions({ cautions }: Consequences): ReactElement[] {
  return cautions.map((caution) => (
    <p key={caution} className="caution">
      <SeverityIcon severity="warning" />
      {caution}
    </p>
  ));
}

export function FlipList({ others, otherCount }: Consequences): ReactElement {
  if (otherCount === 0) return <p className="muted">No other file’s result changes.</p>;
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
