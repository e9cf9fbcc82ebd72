import { Wrench } from 'lucide-react';
import type { ComponentProps, MouseEvent, ReactElement } from 'react';
import type { Expectation } from '../../core/engine/scenario/types';
import { formatNumber } from '../../core/engine/text/words';
import type { CheckedFix, Wish } from '../../core/features/fixes/fix';
import { offerFixes, takeFix } from '../../state/fixes';
import { attempt } from '../../state/notices';
import { Button } from '../kit/Button';
import './fixButton.css';

export const VERBS: Record<Expectation, string> = { ignored: 'Ignore', included: 'Stop ignoring' };

export function reachOf({ otherCount }: CheckedFix): string {
  if (otherCount === 0) return 'no other file';
  return `${formatNumber(otherCount)} other ${otherCount === 1 ? 'file' : 'files'}`;
}

/** A button goes with its problem, and the focus must not go with it. */
export function keepFocusInPanel(button: HTMLElement): void {
  button.closest<HTMLElement>('[role="tabpanel"]')?.focus();
}

interface FixButtonProps extends Pick<ComponentProps<typeof Button>, 'look'> {
  wish: Wish;
  /** The title of the fix. While there is none, the button says what is wanted, and leads to the list. */
  title: string | undefined;
  want?: Expectation;
  isStale?: boolean;
  /** Given for another tool's fix, which is always shown before it is applied. It puts that tool on screen. */
  showTool?: () => void;
}

export function FixButton({
  wish,
  title,
  want = 'ignored',
  isStale = false,
  look,
  showTool,
}: FixButtonProps): ReactElement {
  const isIdle = isStale && title !== undefined;
  function press({ currentTarget, detail }: MouseEvent<HTMLElement>): void {
    // The second click of a double click lands on the next fix, which has taken this one's place.
    if (isIdle || detail > 1) return;
    keepFocusInPanel(currentTarget);
    showTool?.();
    if (title === undefined || showTool) offerFixes(wish, title);
    else attempt(takeFix(wish, title));
  }
  return (
    <Button look={look} className="fix" icon={Wrench} aria-disabled={isIdle} onClick={press}>
      <span className="clip">{title ?? `${VERBS[want]}…`}</span>
    </Button>
  );
}
