import { Eye, EyeOff } from 'lucide-react';
import { memo, type ReactElement } from 'react';
import { toggleMark } from '../../state/marks';
import { useScenario } from '../../state/work';
import type { Row } from '../../worker/protocol';

const MARKS = [
  { mark: 'ignored', key: 'I', Icon: EyeOff },
  { mark: 'included', key: '!', Icon: Eye },
] as const;

/** Like the row's menu, these are for a pointer. The tree has a key for each. */
export const MarkButtons = memo(function MarkButtons({
  path,
  expected,
}: Pick<Row, 'path' | 'expected'>): ReactElement | undefined {
  if (useScenario(({ exercise }) => exercise !== undefined)) return undefined;
  return (
    <span className="row-marks" onDoubleClick={(event) => event.stopPropagation()}>
      {MARKS.map(({ mark, key, Icon }) => (
        <span
          key={mark}
          title={`${mark === expected ? 'Remove the mark' : `Should be ${mark}`} (${key})`}
          data-pressed={mark === expected}
          onClick={() => toggleMark(path, mark)}
        >
          <Icon />
        </span>
      ))}
    </span>
  );
});
