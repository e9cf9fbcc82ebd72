import { Suspense, type CSSProperties, type ReactElement } from 'react';
import { assumptionIn } from '../../core/features/input/unknownTool';
import { useSnapshot } from '../../state/results';
import { useScenario } from '../../state/work';
import { lazy } from '../kit/lazy';
import { ColumnHeads } from './ColumnHeads';
import './compare.css';
import { DRAGGING } from './dragging';
import { MarksBar } from './MarksBar';
import { Refusal } from './Refusal';
import { RowMenu } from './RowMenu';
import './tree.css';
import { TreeNotes } from './TreeNotes';
import { TreeToolbar } from './TreeToolbar';
import { TreeView } from './TreeView';
import './verdicts.css';

const CaveatNotes = lazy(() => import('./CaveatNotes'));
const OwnFileOffers = lazy(() => import('./OwnFileOffers'));
const BeforeBar = lazy(() => import('./BeforeBar'));
const CompareBar = lazy(() => import('./CompareBar'));

export function TreePane(): ReactElement {
  const columns = useSnapshot(({ comparisons }) => comparisons.length) ?? 0;
  const isAssumed = useScenario(({ layout }) => assumptionIn(layout) !== undefined);
  const hasCaveats = useSnapshot(
    ({ caveats: { rulesOf, lacks, sourceFolder, awaited, doubtCount }, comparisons }) =>
      (rulesOf ?? lacks ?? sourceFolder ?? awaited?.note) !== undefined ||
      doubtCount + comparisons.length > 0,
  );
  const hasBefore = useSnapshot(({ before }) => before !== undefined);
  const isExercise = useScenario(({ exercise }) => exercise !== undefined);
  const failing = useSnapshot(({ counts }) => counts.failing) ?? 0;
  return (
    <section
      className="pane tree-pane"
      aria-label="Files"
      data-comparing={columns > 0}
      data-crowded={columns > 1}
      style={{ '--columns': columns } as CSSProperties}
      {...DRAGGING}
    >
      <TreeToolbar />
      <TreeNotes />
      <Refusal />
      <Suspense>
        {(hasCaveats === true || isAssumed) && (
          <CaveatNotes
            whatIfOffers={
              <Suspense>
                <OwnFileOffers />
              </Suspense>
            }
          />
        )}
      </Suspense>
      <Suspense>{hasBefore && <BeforeBar />}</Suspense>
      <Suspense>{columns > 0 && <CompareBar />}</Suspense>
      <div className="columns">
        <div className="pane">
          <ColumnHeads />
          <TreeView Menu={RowMenu} />
        </div>
      </div>
      {failing > 0 && !isExercise && <MarksBar failing={failing} />}
    </section>
  );
}
