import type { ReactElement } from 'react';
import { useScenario, useWork } from '../../state/work';
import '../editor/editor.css';
import { ExerciseBar } from '../exercise/ExerciseBar';
import '../inspector/inspector.css';
import { Notices } from '../shell/Notices';
import '../shell/shell.css';
import { useOutdatedMarks } from '../shell/useOutdatedMarks';
import '../tree/compare.css';
import '../tree/tree.css';
import '../tree/verdicts.css';
import './embed.css';
import { EmbedRules } from './EmbedRules';
import { EmbedTree } from './EmbedTree';
import { EmbedWhy } from './EmbedWhy';
import { useLinkFault } from './open';

function Example(): ReactElement {
  const isExercise = useScenario(({ exercise }) => exercise !== undefined);
  return (
    <>
      {isExercise && <ExerciseBar />}
      <div className="embed-panes">
        <EmbedRules />
        <EmbedTree isExercise={isExercise} />
      </div>
      <div className="embed-why" role="group" aria-label="Why" tabIndex={0}>
        <EmbedWhy />
      </div>
      <Notices />
    </>
  );
}

function LinkFault({ fault }: { fault: string }): ReactElement {
  return (
    <div className="embed-fault">
      <p role="alert">
        <strong>This example cannot be shown.</strong> {fault}
      </p>
      <a className="link" href="./" target="_blank" rel="noopener">
        Open the playground
      </a>
    </div>
  );
}

export function Embed(): ReactElement {
  const { fault } = useLinkFault();
  const workId = useWork(({ id }) => id);
  const root = useOutdatedMarks<HTMLDivElement>();
  // In a frame, the landmarks and the main heading are the outer page's.
  const isAlone = window.parent === window;
  return (
    <div ref={root} className="embed" role={isAlone ? 'main' : undefined}>
      {isAlone && <h1 className="visually-hidden">Ignore Playground</h1>}
      {fault === undefined ? <Example key={workId} /> : <LinkFault fault={fault} />}
    </div>
  );
}
