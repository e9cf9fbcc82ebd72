import { useEffect, useRef, type RefObject } from 'react';
import { useOutdated } from '../../state/outdated';

/** Marks the element while something in it is about earlier rules. It is set by hand, so that a key draws nothing again. */
export function useOutdatedMarks<T extends HTMLElement>(): RefObject<T | null> {
  const element = useRef<T>(null);
  useEffect(
    () =>
      useOutdated.subscribe(({ now, shown }, before) => {
        if (now !== before.now)
          element.current?.querySelector('.tree')?.setAttribute('aria-busy', String(now === 'verdicts'));
        if (shown !== before.shown) element.current?.setAttribute('data-outdated', shown ?? '');
      }),
    [],
  );
  return element;
}
