import type { ReactElement } from 'react';
import { plural, quote } from '../../core/engine/text/words';
import { useScreen } from '../../state/screen';
import { folderIdOf, useScenario, useWork } from '../../state/work';
import './treeNotes.css';

/** For a folder that is not read in full, because it is still being read or was saved or shared before the end. */
export default function UnlistedNote(): ReactElement {
  const id = useWork(folderIdOf);
  const count = useScreen(({ filling }) => (filling?.id === id ? filling.count : undefined));
  const [first = '', ...others] = useScenario(({ layout }) => layout?.unlisted) ?? [];
  const folders = quote(first) + (others.length > 0 ? ` and ${plural(others.length, 'other folder')}` : '');
  if (count === undefined) {
    return (
      <div className="tree-note">
        <p>
          The counts do not cover {folders}, which {others.length > 0 ? 'were' : 'was'} not read. Open the
          project’s folder again to get all of it.
        </p>
      </div>
    );
  }
  return (
    <div className="tree-note">
      <p>
        <span role="status">Still reading {folders}, so the counts are not complete.</span>{' '}
        {plural(count, 'file')} so far.
      </p>
      <progress aria-label="Reading the folder" />
    </div>
  );
}
