import { useEffect, useState, type ReactElement } from 'react';
import { useTask } from '../../state/tasks';
import { Button } from './Button';

/** Sooner than this, a bar would be gone before it was seen. */
const SHOWN_AFTER_MS = 300;

/** How far the worker's long task has come, with a way to stop it. */
export function Progress({ doing, onCancel }: { doing: string; onCancel: () => void }): ReactElement {
  const share = useTask((task) => task.share);
  const [isLong, setLong] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setLong(true), SHOWN_AFTER_MS);
    return () => clearTimeout(timer);
  }, []);
  return (
    <div className="progress">
      <p role="status" className="muted">
        {doing}…
      </p>
      {isLong && <progress aria-label={doing} value={share} />}
      {isLong && <Button onClick={onCancel}>Cancel</Button>}
    </div>
  );
}
