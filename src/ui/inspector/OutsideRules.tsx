import { useCallback, type ReactElement } from 'react';
import { ask } from '../../state/engine';
import { offerFixes, wishToFlip } from '../../state/fixes';
import { useScenario } from '../../state/work';
import { LinkButton } from '../kit/Button';
import { useLoaded } from '../kit/hooks';
import { Pending } from '../kit/Pending';
import { ShellCommand } from '../kit/ShellCommand';
import './outsideRules.css';

/** The answers need the verdicts on the whole tree, so they wait for a pause in typing. */
const DELAY_MS = 120;

export default function OutsideRules({ path }: { path: string }): ReactElement {
  const scenario = useScenario((current) => current);
  const loaded = useLoaded(
    useCallback(() => ask((queries) => queries.outsideRules(path)), [path]),
    scenario,
    DELAY_MS,
  );
  if (!loaded.value) return <Pending of={loaded} doing="Working" />;
  return (
    <ul className="outside-rules stack">
      {loaded.value.map(({ title, text, command, goal }) => (
        <li key={title}>
          <p>
            <strong>{title}</strong> {text}{' '}
            {goal && (
              <LinkButton onClick={() => offerFixes(wishToFlip(path, goal === 'keep'))}>
                Show the rule…
              </LinkButton>
            )}
          </p>
          {command !== undefined && <ShellCommand command={command} />}
        </li>
      ))}
    </ul>
  );
}
