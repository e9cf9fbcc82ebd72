import { CircleCheck, CircleHelp } from 'lucide-react';
import { useCallback, useMemo, type ReactElement, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Changes, Flip } from '../../core/features/changes/findChanges';
import { addPath } from '../../core/features/arrange/treeEdits';
import { messageOf } from '../../core/engine/scenario/errors';
import { quote } from '../../core/engine/text/words';
import { selectPath } from '../../state/actions';
import { changesBeyondTree } from '../../state/before';
import { fetchRow } from '../../state/engine';
import { attempt, notify } from '../../state/notices';
import { useSnapshot } from '../../state/results';
import { editUndoably } from '../../state/undo';
import { useScenario, useWork } from '../../state/work';
import type { Work } from '../../state/workTypes';
import { useLoaded } from '../kit/hooks';
import { SeverityIcon } from '../kit/icons';
import { Verbatim } from '../kit/Verbatim';

/** Longer than the gap between two keys, so that the search starts when the typing stops. */
const PAUSE_MS = 250;

interface Answer {
  about: unknown[];
  changes?: Changes;
  error?: string;
}

function inputsOf({ id, scenario }: Work): unknown[] {
  const { dialect, options, files, before, rulesOf, encodings, layout, paths } = scenario;
  return [id, dialect, options, files, before, rulesOf, encodings, layout, paths];
}

async function showInTree(path: string): Promise<void> {
  const row = await fetchRow(path);
  if (row && row.path !== path)
    return void notify(
      `This is about a file named ${quote(path)}. The tree has a folder of that name, so it cannot show the file.`,
    );
  if (!row) editUndoably(`Added ${quote(path)}.`, (scenario) => addPath(scenario, path));
  await selectPath(path);
  // The button gives way to another example.
  document.querySelector<HTMLElement>('.tree')?.focus();
}

export function PathChip({ path }: { path: string }): ReactElement {
  const paths = useScenario((scenario) => scenario.paths);
  const isNamedLikeFolder = useMemo(() => paths.some((other) => other.startsWith(`${path}/`)), [paths, path]);
  return (
    <button
      type="button"
      className="before-example mono clip"
      title="Show it in the tree, with both reasons"
      onClick={() => attempt(showInTree(path))}
    >
      <Verbatim text={path} />
      {isNamedLikeFolder && <span className="muted"> (a file)</span>}
    </button>
  );
}

function Examples({ flips, children }: { flips: Flip[]; children: ReactNode }): ReactElement | undefined {
  if (flips.length === 0) return undefined;
  return (
    <span className="before-examples">
      {children}
      {flips.map(({ path }) => (
        <PathChip key={path} path={path} />
      ))}
    </span>
  );
}

export function SecretLabel({ count }: { count: number }): ReactElement {
  return (
    <strong className="cluster toned" data-tone="warning">
      <SeverityIcon severity="warning" />
      Newly included, and {count === 1 ? 'looks like a secret' : 'look like secrets'}:
    </strong>
  );
}

function Finding({ changes, error }: Answer): ReactElement | undefined {
  const flagged = useSnapshot(({ before }) => before?.secrets);
  if (changes?.isProved) {
    return (
      <span className="cluster">
        <CircleCheck className="toned" data-tone="success" /> No path anywhere changes.
      </span>
    );
  }
  if (!changes?.flips.length) {
    return (
      <span className="cluster">
        <CircleHelp className="toned" data-tone="warning" /> Could not tell whether paths outside this tree
        change. {error}
      </span>
    );
  }
  const secrets = changes.flips.filter(({ path, isSecret }) => isSecret && !flagged?.includes(path));
  if (changes.flips.every(({ path }) => flagged?.includes(path))) return undefined;
  return (
    <>
      <span>Examples of paths that change:</span>
      <Examples flips={secrets}>
        <SecretLabel count={secrets.length} />
      </Examples>
      <Examples flips={changes.flips.filter(({ isNowIgnored }) => isNowIgnored)}>
        <span className="muted">newly ignored</span>
      </Examples>
      <Examples flips={changes.flips.filter(({ isNowIgnored, isSecret }) => !isNowIgnored && !isSecret)}>
        <span className="muted">newly included</span>
      </Examples>
    </>
  );
}

/** The last answer keeps its place while the next is worked out, so that the tree below does not jump. */
export function BeyondTree(): ReactElement {
  const about = useWork(useShallow(inputsOf));
  const load = useCallback(
    (signal: AbortSignal): Promise<Answer> =>
      changesBeyondTree(signal).then(
        (changes) => ({ about, changes }),
        (error: unknown) => ({ about, error: messageOf(error) }),
      ),
    [about],
  );
  const { value } = useLoaded(load, undefined, PAUSE_MS);
  const isStale = value?.about !== about;
  return (
    <div className="beyond-tree" role="status" aria-busy={isStale}>
      <p className="before-note">{value && <Finding {...value} />}</p>
      {isStale && <p className="before-note muted">Checking paths outside this tree…</p>}
    </div>
  );
}
