import type { ReactElement } from 'react';
import type { Loaded } from './hooks';
import { Progress } from './Progress';

/** Stands in for something that is still being worked out, or that failed. */
export function Pending({
  of: { error, isDone },
  doing,
  onCancel,
}: {
  of: Loaded<unknown>;
  doing: string;
  /** Given for a task that may take long. */
  onCancel?: () => void;
}): ReactElement | null {
  if (error !== undefined) {
    return (
      <p role="alert" className="toned" data-tone="error">
        {error}
      </p>
    );
  }
  if (!isDone && onCancel) return <Progress doing={doing} onCancel={onCancel} />;
  return isDone ? null : (
    <p role="status" className="muted">
      {doing}…
    </p>
  );
}
