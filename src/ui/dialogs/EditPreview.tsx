import type { ReactElement } from 'react';
import { own } from '../../core/scenario/records';
import type { Files } from '../../core/scenario/types';
import { commonEnds, splitLines } from '../../core/text/edit';
import { visible } from '../../core/text/words';
import { currentScenario } from '../../state/work';

const CONTEXT_LINES = 2;

function FileChange({ file, text }: { file: string; text: string }): ReactElement {
  const old = own(currentScenario().files, file);
  const [before, after] = [splitLines(old ?? ''), splitLines(text)];
  const { head, tail } = commonEnds(before, after);
  const lines = (from: string[], start: number, end: number, sign: string): string =>
    from
      .slice(Math.max(0, start), end)
      .map((line) => `${sign} ${visible(line)}\n`)
      .join('');
  return (
    <div className="field">
      <h3 className="cluster">
        <code>{visible(file)}</code>
        {old === undefined && <span className="badge">new file</span>}
      </h3>
      <pre className="listing diff" tabIndex={0} role="group" aria-label={`Changes to ${file}`}>
        <span>{lines(before, head - CONTEXT_LINES, head, ' ')}</span>
        <del>{lines(before, head, before.length - tail, '−')}</del>
        <ins>{lines(after, head, after.length - tail, '+')}</ins>
        <span>{lines(after, after.length - tail, after.length - tail + CONTEXT_LINES, ' ')}</span>
      </pre>
    </div>
  );
}

export function EditPreview({ files }: { files: Files }): ReactElement[] {
  return Object.entries(files).map(([file, text]) => <FileChange key={file} file={file} text={text} />);
}
