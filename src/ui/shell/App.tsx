import { Suspense, type ReactElement, useEffect } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { watchForPastes } from '../../state/followCaret';
import { useScreen } from '../../state/screen';
import { useWork } from '../../state/work';
import { EditorPane } from '../editor/EditorPane';
import { Header } from '../header/Header';
import { Inspector } from '../inspector/Inspector';
import { useIsNarrow } from '../kit/hooks';
import { mountOverlayLayer } from '../kit/layer';
import { lazy } from '../kit/lazy';
import { TreePane } from '../tree/TreePane';
import { DropTarget } from './DropTarget';
import { Notices } from './Notices';
import './shell.css';
import { useGlobalShortcuts } from './shortcuts';
import { StackedPanes } from './StackedPanes';
import { useFittedPanes, USUAL_SHARE } from './useFittedPanes';
import { useOutdatedMarks } from './useOutdatedMarks';
import { usePasteToOpen } from './usePasteToOpen';

const Dialogs = lazy(() => import('../dialogs/Dialogs'));
const StudentViewBar = lazy(() => import('../exercise/StudentViewBar'));
const LessonBar = lazy(() => import('../exercise/LessonBar'));

function SplitPanes(): ReactElement {
  const { panelRef, leaveAlone } = useFittedPanes();
  return (
    <Group
      orientation="vertical"
      className="panes"
      onLayoutChanged={(_, { isUserInteraction }) => isUserInteraction && leaveAlone()}
    >
      <Panel minSize={140}>
        <Group>
          <Panel defaultSize="43%" minSize={240}>
            <EditorPane />
          </Panel>
          <Separator className="divider" aria-label="Resize the rules and the tree" />
          <Panel minSize={320}>
            <TreePane />
          </Panel>
        </Group>
      </Panel>
      <Separator className="divider" aria-label="Resize the explanation" />
      <Panel panelRef={panelRef} defaultSize={`${USUAL_SHARE * 100}%`} minSize={90}>
        <Inspector />
      </Panel>
    </Group>
  );
}

export function App(): ReactElement {
  useEffect(watchForPastes, []);
  const exerciseId = useWork(({ id, scenario }) => scenario.exercise && id);
  const isTrial = useWork(({ trialOf }) => trialOf !== undefined);
  const hasDialog = useScreen(({ dialog, importing }) => dialog !== undefined || importing !== undefined);
  const isNarrow = useIsNarrow();
  const main = useOutdatedMarks();
  useGlobalShortcuts();
  usePasteToOpen();
  return (
    <div className="app">
      <Header />
      <main ref={main}>
        <Suspense>{isTrial && <StudentViewBar />}</Suspense>
        <Suspense>{exerciseId !== undefined && <LessonBar key={exerciseId} />}</Suspense>
        {isNarrow ? <StackedPanes /> : <SplitPanes />}
        <Notices />
        <DropTarget />
        <div ref={mountOverlayLayer} />
      </main>
      <Suspense>{hasDialog && <Dialogs />}</Suspense>
    </div>
  );
}
