import { lazy, Suspense, type CSSProperties, type ReactElement } from 'react';
import { findInfo } from '../../core/dialects/catalog';
import { BUILT_IN } from '../../core/model/rule';
import { applyFix, goToLine } from '../../state/actions';
import { attempt } from '../../state/notices';
import { useSnapshot } from '../../state/results';
import { LinkButton } from '../kit/Button';
import { placeOf } from '../kit/RuleLink';
import { ColumnHeads, CompareBar } from './CompareBar';
import './tree.css';
import './verdicts.css';
import { TreeToolbar } from './TreeToolbar';
import { TreeNotes, TreeView } from './TreeView';

const Footings = lazy(() => import('./Footings'));
const BeforeBar = lazy(() => import('./BeforeBar'));

function Refusal(): ReactElement | null {
  const refusal = useSnapshot((snapshot) => snapshot.refusal);
  const tool = useSnapshot(({ dialect }) => findInfo(dialect).name);
  if (!refusal) return null;
  return (
    <div className="banner" data-tone="error" role="alert">
      <p>
        <strong className="toned">{tool} would stop with an error.</strong> {refusal.message} The tree shows
        what the other rules would do.
      </p>
      {refusal.file !== BUILT_IN && (
        <LinkButton onClick={() => goToLine(refusal)}>Go to {placeOf(refusal)}</LinkButton>
      )}
      {refusal.fixTitle !== undefined && (
        <LinkButton onClick={() => attempt(applyFix(refusal))}>{refusal.fixTitle}</LinkButton>
      )}
    </div>
  );
}

export function TreePane(): ReactElement {
  const columns = useSnapshot(({ comparisons }) => comparisons.length) ?? 0;
  const hasFootings = useSnapshot(
    ({ footing: { rulesOf, lacks, doubtCount }, comparisons }) =>
      (rulesOf ?? lacks) !== undefined || doubtCount + comparisons.length > 0,
  );
  const hasBefore = useSnapshot(({ before }) => before !== undefined);
  return (
    <section
      className="pane tree-pane"
      aria-label="Files"
      data-comparing={columns > 0}
      data-crowded={columns > 1}
      style={{ '--columns': columns } as CSSProperties}
    >
      <TreeToolbar />
      <TreeNotes />
      <Refusal />
      <Suspense>{hasFootings && <Footings />}</Suspense>
      <Suspense>{hasBefore && <BeforeBar />}</Suspense>
      <CompareBar />
      {/* The heads and the rows scroll sideways as one. */}
      <div className="columns">
        <div className="pane">
          <ColumnHeads />
          <TreeView />
        </div>
      </div>
    </section>
  );
}
