import { useCallback, useState, type ReactElement } from 'react';
import { findInfo } from '../../core/dialects/catalog';
import { visible } from '../../core/engine/text/words';
import { ask } from '../../state/engine';
import { useSnapshot } from '../../state/results';
import { useScenario } from '../../state/work';
import { Button } from '../kit/Button';
import { CopyCommand } from '../kit/ShellCommand';
import { useLoaded } from '../kit/hooks';
import { Pending } from '../kit/Pending';

/** Printing a big tree sorts all of it, so this waits for a pause in typing. */
const DELAY_MS = 120;

export default function ToolOutput(): ReactElement {
  const scenario = useScenario((current) => current);
  const refusal = useSnapshot((snapshot) => snapshot.refusal);
  const [wanted, setWanted] = useState(0);
  const loaded = useLoaded(
    useCallback(() => ask((queries) => queries.toolOutput(wanted)), [wanted]),
    scenario,
    DELAY_MS,
  );
  const { name } = findInfo(scenario.dialect);

  if (refusal)
    return (
      <p className="muted">
        {name} would stop with an error instead. {refusal.message}
      </p>
    );
  if (!loaded.isDone || loaded.error !== undefined) return <Pending of={loaded} doing="Working" />;
  if (!loaded.value)
    return (
      <p className="muted">
        There is no command to show for {name} and these paths. The tree shows the results.
      </p>
    );
  const { titles, command, lines, isCut } = loaded.value;
  const chosen = wanted < titles.length ? wanted : 0;
  return (
    <div className="stack">
      <div className="cluster">
        {titles.length > 1 &&
          titles.map((title, index) => (
            <Button key={title} look="quiet" aria-pressed={index === chosen} onClick={() => setWanted(index)}>
              {title}
            </Button>
          ))}
        <span className={titles.length > 1 ? 'push' : undefined}>
          <CopyCommand command={command} />
        </span>
      </div>
      <pre className="listing terminal" tabIndex={0} role="group" aria-label="Command and output">
        <strong>$ {visible(command)}</strong>
        {'\n'}
        <samp>{lines.map((line) => line.split('\t').map(visible).join('\t')).join('\n')}</samp>
        {(lines.length === 0 || isCut) && (
          <span className="muted">{isCut ? '\n(and more)' : '(prints nothing)'}</span>
        )}
      </pre>
    </div>
  );
}
