import { useState, type ReactElement } from 'react';
import { findInfo } from '../../core/dialects/catalog';
import type { Composed } from '../../core/features/exercise/compose';
import type { ExerciseSetup } from '../../core/features/exercise/form';
import { isFolderPath } from '../../core/engine/scenario/paths';
import { own } from '../../core/engine/scenario/records';
import { visible } from '../../core/engine/text/words';
import { useScenario } from '../../state/work';
import { Check, Field, VERBATIM } from '../kit/Field';

export interface SetupProps {
  composed: Composed;
  setup: ExerciseSetup;
  onChange: (change: Partial<ExerciseSetup>) => void;
}

function toggled(list: readonly string[], item: string): string[] {
  return list.includes(item) ? list.filter((other) => other !== item) : [...list, item];
}

function TrackedAtFirst({
  composed: { scenario },
  setup: { trackedAtFirst },
  onChange,
}: SetupProps): ReactElement | null {
  const [startsOpen] = useState(trackedAtFirst.length > 0);
  const ignored = scenario.paths.filter(
    (path) =>
      !isFolderPath(path) && (own(scenario.expect, path) === 'ignored' || trackedAtFirst.includes(path)),
  );
  if (ignored.length === 0 || !findInfo(scenario.dialect).options.some(({ key }) => key === 'tracked'))
    return null;
  return (
    <details open={startsOpen}>
      <summary className="field-help">Tracked files that the student must untrack</summary>
      <div className="exercise-tracked">
        {ignored.map((path) => (
          <Check
            key={path}
            type="checkbox"
            label={<code>{visible(path)}</code>}
            checked={trackedAtFirst.includes(path)}
            onChange={() => onChange({ trackedAtFirst: toggled(trackedAtFirst, path) })}
          />
        ))}
      </div>
    </details>
  );
}

export function StartingRules(props: SetupProps): ReactElement {
  const { composed, setup, onChange } = props;
  const { ruleFiles, scenario, startState } = composed;
  const solution = useScenario(({ files }) => files);
  const [file, setFile] = useState(ruleFiles[0]);
  if (file === undefined) return <p className="muted">The tool reads none of these rule files.</p>;
  const isLocked = setup.locked.includes(file);
  // A text area turns CRLF into LF, which some tools read differently.
  const write = (text: string): void =>
    onChange({
      start: {
        ...setup.start,
        [file]: own(solution, file)?.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text,
      },
    });
  return (
    <div className="field">
      <Field label="Starting rules">
        <textarea
          className="input mono"
          {...VERBATIM}
          rows={3}
          placeholder={`An empty ${visible(file)}`}
          disabled={isLocked}
          value={(isLocked ? own(solution, file) : own(setup.start, file)) ?? own(scenario.files, file) ?? ''}
          onChange={({ target }) => write(target.value)}
        />
      </Field>
      {(ruleFiles.length > 1 || isLocked) && (
        <div className="exercise-row">
          <select
            className="input mono"
            aria-label="Rule file"
            value={file}
            onChange={({ target }) => setFile(target.value)}
          >
            {ruleFiles.map((name) => (
              <option key={name} value={name}>
                {visible(name)}
              </option>
            ))}
          </select>
          <Check
            type="checkbox"
            label="The student may not change this file"
            checked={isLocked}
            onChange={() => onChange({ locked: toggled(setup.locked, file) })}
          />
        </div>
      )}
      <p role="status" className="toned" data-tone="warning">
        {startState === 'solved' && 'The starting rules already pass, so there is nothing to solve.'}
        {startState === 'nearly' &&
          'The starting rules are already right for every visible path. They differ from your solution only on other paths.'}
      </p>
      <TrackedAtFirst {...props} />
    </div>
  );
}
