import type { ReactElement } from 'react';
import type { Loaded } from './hooks';

/** Stands in for something that is still being worked out, or that failed. */
export function Pending({
  of: { error, isDone },
  doing,
}: {
  of: Loaded<unknown>;
  doing: string;
}): ReactElement | null {
  if (error !== undefined) {
    return (
      <p role="alert" className="toned" data-tone="error">
        {error}
      </p>
    );
  }
  return isDone ? null : (
    <p role="status" className="muted">
      {doing}…
    </p>
  );
}
