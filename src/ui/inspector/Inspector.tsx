import { Tabs } from 'radix-ui';
import { lazy, Suspense, type ReactElement } from 'react';
import { PANELS } from '../../core/scenario/types';
import { formatNumber } from '../../core/text/words';
import { useSnapshot } from '../../state/results';
import { touch, useScreen } from '../../state/screen';
import { setView, useScenario } from '../../state/work';
import './inspector.css';
import { Problems } from './Problems';
import { ToolOutput } from './ToolOutput';
import { WhyPanel } from './WhyPanel';

const Summary = lazy(() => import('./Summary'));

/** Summary and Why are one panel, which answers for whatever was touched last. */
function openTab(tab: string): void {
  if (tab === 'summary' || tab === 'why') touch(tab === 'summary' ? 'project' : 'path');
  setView({ panel: PANELS.find((name) => name === tab) ?? 'why' });
}

export function Inspector(): ReactElement {
  const panel = useScenario(({ view }) => view?.panel ?? 'why');
  const isProject = useScenario(({ layout }) => layout?.isOpened ?? false);
  const touchedLast = useScreen((screen) => screen.touchedLast);
  const errors = useSnapshot(({ problemCounts }) => problemCounts.error) ?? 0;
  const warnings = useSnapshot(({ problemCounts }) => problemCounts.warning) ?? 0;
  return (
    <Tabs.Root
      asChild
      value={panel === 'why' && touchedLast === 'project' ? 'summary' : panel}
      onValueChange={openTab}
    >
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
            <Tabs.Trigger className="tab" value="problems">
              Problems
              <span
                className="badge problem-count"
                data-tone={errors > 0 ? 'error' : warnings > 0 ? 'warning' : 'info'}
              >
                {formatNumber(errors + warnings)}
              </span>
            </Tabs.Trigger>
            <Tabs.Trigger className="tab" value="output">
              Tool output
            </Tabs.Trigger>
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
        <Tabs.Content className="inspector-body" value="problems">
          <Problems />
        </Tabs.Content>
        <Tabs.Content className="inspector-body" value="output">
          <ToolOutput />
        </Tabs.Content>
      </section>
    </Tabs.Root>
  );
}
