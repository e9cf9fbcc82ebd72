import { memo, type ReactElement } from 'react';
import { useSnapshot } from '../../state/results';
import { sameLine, useScreen } from '../../state/screen';
import type { LineNote } from '../../worker/protocol';
import { VerdictIcon } from '../kit/icons';
import { FONT_SIZE, LINE_HEIGHT, topOfLine } from './metrics';

const Note = memo(function Note({
  line,
  hue,
  keeps,
  label,
  tone,
  end,
  isIdle,
  isMarked,
}: LineNote & { isMarked: boolean }): ReactElement {
  return (
    <div
      className="line-note"
      data-line={line}
      data-hue={hue ?? 'none'}
      data-tone={tone}
      data-marked={isMarked}
      style={{ top: topOfLine(line), height: LINE_HEIGHT }}
    >
      <VerdictIcon kind={isIdle ? 'untouched' : keeps ? 'kept' : 'ignored'} />
      <span className="line-rule" style={{ width: `${end}ch`, fontSize: FONT_SIZE }} />
      {!isIdle && <span className="line-label">{label}</span>}
    </div>
  );
});

/** Each rule's colour and count, drawn over whichever editor is in use. */
export function LineNotes({ file }: { file: string }): ReactElement {
  const notes = useSnapshot(({ editor }) => (editor.file === file ? editor.notes : undefined));
  const selectedRule = useSnapshot(
    ({ why }) =>
      why?.explanation.steps.flatMap(({ contenders }) => contenders).find(({ decides }) => decides)?.rule,
  );
  const marked = useScreen(({ pointedRule }) => pointedRule ?? selectedRule);
  return (
    <div className="line-notes" aria-hidden>
      {notes?.map((note) => (
        <Note key={note.line} {...note} isMarked={sameLine(marked, { file, line: note.line })} />
      ))}
    </div>
  );
}
