import { Tabs } from 'radix-ui';
import { Suspense, type ReactElement } from 'react';
import { isCovered } from '../../core/features/exercise/exercise';
import { PANELS } from '../../core/engine/scenario/types';
import { formatNumber } from '../../core/engine/text/words';
import { useSnapshot } from '../../state/results';
import { touch, useScreen, type Subject } from '../../state/screen';
import { setView, useScenario } from '../../state/work';
import { useIsNarrow } from '../kit/hooks';
import { lazy } from '../kit/lazy';
import './inspector.css';
import { WhyPanel } from './WhyPanel';

const Summary = lazy(() => import('./Summary'));
const CoveredPanel = lazy(() => import('../exercise/CoveredPanel'));
const RulePanel = lazy(() => import('./RulePanel'));
const Problems = lazy(() => import('./Problems'));
const ToolOutput = lazy(() => import('./ToolOutput'));

/** These tabs are one panel, which answers for whatever was touched last. */
const TABS: Record<Subject, string> = { project: 'summary', path: 'why', rule: 'rule' };

/** In one column the lower panel is out of sight of the caret, so the rule is explained right under the editor. */
export function RuleUnderEditor(): ReactElement | undefined {
  // In an exercise, the rows that pass and fail have to stay in sight.
  const isExercise = useScenario(({ exercise }) => exercise !== undefined);
  if (useScreen(({ touchedLast }) => touchedLast !== 'rule') || isExercise) return undefined;
  return (
    <section className="pane inspector" aria-label="The rule at the cursor">
      <div className="inspector-body">
        <Suspense>
          <RulePanel />
        </Suspense>
      </div>
    </section>
  );
}

function openTab(tab: string): void {
  const subject = (Object.keys(TABS) as Subject[]).find((each) => TABS[each] === tab);
  if (subject) touch(subject);
  setView({ panel: PANELS.find((name) => name === tab) ?? 'why' });
}

export function Inspector(): ReactElement {
  const hasOutput = useSnapshot(({ hasToolOutput }) => hasToolOutput);
  const wanted = useScenario(({ view }) => view?.panel ?? 'why');
  const panel = wanted === 'output' && hasOutput === false ? 'why' : wanted;
  const isGuessing = useScenario(isCovered);
  // The summary has fixes of its own.
  const isProject = useScenario(({ layout, exercise }) => layout?.isOpened === true && !exercise);
  const isNarrow = useIsNarrow();
  const hasRule = useScreen(({ caret }) => caret !== undefined) && !isNarrow;
  const subject = useScreen(({ touchedLast }) =>
    (touchedLast === 'rule' && !hasRule) || (touchedLast === 'project' && !isProject) ? 'path' : touchedLast,
  );
  const errors = useSnapshot(({ problemCounts }) => problemCounts.error) ?? 0;
  const warnings = useSnapshot(({ problemCounts }) => problemCounts.warning) ?? 0;
  if (isGuessing)
    return (
      <Suspense>
        <CoveredPanel />
      </Suspense>
    );
  return (
    <Tabs.Root asChild value={panel === 'why' ? TABS[subject] : panel} onValueChange={openTab}>
      <section className="pane inspector" aria-label="Explanation">
        <div className="bar">
          <Tabs.List className="tabs" aria-label="Explanation">
            {isProject && (
              <Tabs.Trigger className="tab" value="summary">
                Summary
              </Tabs.Trigger>
            )}
            <Tabs.Trigger className="tab" value="why">
              Why
            </Tabs.Trigger>
            {hasRule && (
              <Tabs.Trigger className="tab" value="rule">
                Rule
              </Tabs.Trigger>
            )}
            <Tabs.Trigger className="tab" value="problems">
              Problems
              <span
                className="badge problem-count"
                data-tone={errors > 0 ? 'error' : warnings > 0 ? 'warning' : 'info'}
              >
                {formatNumber(errors + warnings)}
              </span>
            </Tabs.Trigger>
            {hasOutput && (
              <Tabs.Trigger className="tab" value="output">
                Tool output
              </Tabs.Trigger>
            )}
          </Tabs.List>
        </div>
        {isProject && (
          <Tabs.Content className="inspector-body" value="summary">
            <Suspense>
              <Summary />
            </Suspense>
          </Tabs.Content>
        )}
        <Tabs.Content className="inspector-body" value="why">
          <WhyPanel />
        </Tabs.Content>
        {hasRule && (
          <Tabs.Content className="inspector-body" value="rule">
            <Suspense>
              <RulePanel />
            </Suspense>
          </Tabs.Content>
        )}
        <Tabs.Content className="inspector-body" value="problems">
          <Suspense>
            <Problems />
          </Suspense>
        </Tabs.Content>
        {hasOutput && (
          <Tabs.Content className="inspector-body" value="output">
            <Suspense>
              <ToolOutput />
            </Suspense>
          </Tabs.Content>
        )}
      </section>
    </Tabs.Root>
  );
}
