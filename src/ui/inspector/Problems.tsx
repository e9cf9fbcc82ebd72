import type { ReactElement } from 'react';
import { plural } from '../../core/text/words';
import { goToLine } from '../../state/actions';
import { useSnapshot } from '../../state/results';
import type { ProblemView } from '../../worker/protocol';
import { Button } from '../kit/Button';
import { CopyButton } from '../kit/CopyButton';
import { SeverityIcon } from '../kit/icons';
import { placeOf } from '../kit/RuleLink';
import { saveAsUtf8 } from '../kit/transfer';
import { FixButton } from './FixButton';

function ProblemList({ problems }: { problems: ProblemView[] }): ReactElement {
  return (
    <ul className="problems">
      {problems.map((problem, i) => (
        <li key={i}>
          <button type="button" className="problem" onClick={() => goToLine(problem)}>
            <SeverityIcon severity={problem.severity} />
            <span>
              {problem.message} <span className="muted mono">{placeOf(problem)}</span>
            </span>
          </button>
          {problem.fixTitle !== undefined && <FixButton problem={problem} look="plain" />}
          {problem.command !== undefined && <CopyButton text={problem.command} label="Copy the command" />}
          {problem.code === 'wrong-encoding' && (
            <Button onClick={() => saveAsUtf8(problem.file)}>Download as UTF-8</Button>
          )}
        </li>
      ))}
    </ul>
  );
}

export function Problems(): ReactElement | null {
  const problems = useSnapshot((snapshot) => snapshot.problems);
  const counts = useSnapshot(({ problemCounts }) => problemCounts);
  if (!problems || !counts) return null;
  const serious = problems.filter(({ severity }) => severity !== 'hint');
  const hints = problems.filter(({ severity }) => severity === 'hint');
  const unlisted = (total: number, listed: number): ReactElement | false =>
    listed > 0 && total > listed && <p className="muted">And {total - listed} more.</p>;
  return (
    <div className="stack">
      {counts.error + counts.warning === 0 ? (
        <p className="muted">No problems in these rules.</p>
      ) : (
        <ProblemList problems={serious} />
      )}
      {unlisted(counts.error + counts.warning, serious.length)}
      {hints.length > 0 && (
        <details className="hints">
          <summary className="muted">{plural(counts.hint, 'hint')}</summary>
          <ProblemList problems={hints} />
          {unlisted(counts.hint, hints.length)}
        </details>
      )}
    </div>
  );
}
