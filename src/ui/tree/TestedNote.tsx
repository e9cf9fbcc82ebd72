import { CornerDownLeft } from 'lucide-react';
import type { ReactElement } from 'react';
import { quote } from '../../core/engine/text/words';
import { attempt } from '../../state/notices';
import { useSnapshot } from '../../state/results';
import { keepTestedPath, showAllPaths } from '../../state/testPath';
import { useWork } from '../../state/work';
import type { TestedPath } from '../../worker/protocol';
import { Button } from '../kit/Button';
import { Verbatim } from '../kit/Verbatim';
import './treeNotes.css';

function Reading({
  text,
  path,
  readings,
  problem,
  isNew,
  isUnsure,
  isIgnoredAsFile,
}: TestedPath): ReactElement {
  const isCovered = useSnapshot(({ rows }) => rows[0]?.cover !== undefined);
  const isExample = useWork(
    ({ origin, opened, scenario }) => origin === 'example' && scenario.files === opened,
  );
  const result = isCovered
    ? 'The exercise hides the result for this path too.'
    : `This is the result that it would get${isExample ? ' from the example’s rules' : ''}.`;
  if (path === undefined) return <>{`This path cannot be tested: ${quote(text)} ${problem ?? ''}.`}</>;
  return (
    <>
      {readings.length > 0 && (
        <>
          Read as{' '}
          <code>
            <Verbatim text={path} />
          </code>
          , {readings.join(', ')}.{' '}
        </>
      )}
      {isNew ? `It is not in the tree. ${result}` : 'It is listed below.'}
      {isIgnoredAsFile !== undefined &&
        ` Here it is a folder. A file of that name would be ${isIgnoredAsFile ? 'ignored' : 'included'}.`}
      {isNew && /[*?]/.test(path) && ' Here “*” and “?” are plain characters.'}
      {isUnsure && ' The result may change when you add it, because these rules depend on which files exist.'}
    </>
  );
}

/** The note's buttons go with it, and the focus must not. */
function focusSearch(): void {
  document.querySelector<HTMLElement>('.tree-search input')?.focus();
}

/** How the search box's text was read as a path. */
export default function TestedNote(): ReactElement | undefined {
  const tested = useSnapshot((snapshot) => snapshot.tested);
  if (!tested) return undefined;
  return (
    <div className="tree-note">
      <p role="status">
        <Reading {...tested} />
      </p>
      <div className="cluster" onClick={focusSearch}>
        <Button look="quiet" onClick={showAllPaths}>
          Show all
        </Button>
        {tested.isNew && (
          <Button icon={CornerDownLeft} title="Enter" onClick={() => attempt(keepTestedPath())}>
            Add this path
          </Button>
        )}
      </div>
    </div>
  );
}
