import { Pencil, Plus, Trash2 } from 'lucide-react';
import type { CSSProperties, ReactElement } from 'react';
import { deletePath } from '../../state/actions';
import { useSnapshot } from '../../state/results';
import { useScreen } from '../../state/screen';
import { IconButton } from '../kit/Button';
import { ColumnHeads } from '../tree/ColumnHeads';
import CaveatNotes from '../tree/CaveatNotes';
import { Refusal } from '../tree/Refusal';
import { startAdding } from '../tree/startAdding';
import { TreeView } from '../tree/TreeView';
import { PlaygroundLink } from './PlaygroundLink';

function PathTools(): ReactElement {
  const path = useSnapshot(({ why }) => why?.explanation.path);
  return (
    <>
      <IconButton icon={Plus} label="Add a path" onClick={() => startAdding('')} />
      {path !== undefined && (
        <>
          <IconButton
            icon={Pencil}
            label="Rename or move the selected path"
            onClick={() => useScreen.setState({ naming: { path, isNew: false } })}
          />
          <IconButton icon={Trash2} label="Delete the selected path" onClick={() => deletePath(path)} />
        </>
      )}
    </>
  );
}

function EarlierCaveat(): ReactElement | undefined {
  const caveat = useSnapshot(({ before }) => before?.refusal ?? before?.doubt);
  if (caveat === undefined) return undefined;
  return (
    <div className="banner" data-tone="warning">
      <p>
        <strong className="toned">The earlier results may be wrong.</strong> {caveat}
      </p>
    </div>
  );
}

export function EmbedTree({ isExercise }: { isExercise: boolean }): ReactElement {
  const columns = useSnapshot(({ comparisons }) => comparisons.length) ?? 0;
  return (
    <div
      className="pane tree-pane"
      data-comparing={columns > 0}
      data-crowded={columns > 1}
      style={{ '--columns': columns } as CSSProperties}
    >
      <div className="bar">
        {!isExercise && <PathTools />}
        <PlaygroundLink />
      </div>
      <Refusal />
      <CaveatNotes />
      <EarlierCaveat />
      <div className="columns">
        <div className="pane">
          <ColumnHeads />
          <TreeView />
        </div>
      </div>
    </div>
  );
}
