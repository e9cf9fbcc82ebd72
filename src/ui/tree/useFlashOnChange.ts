import { useEffect, useRef, type RefObject } from 'react';

const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');

/** In a few steps, since a smooth fade would repaint every flipped row on every frame. */
const TIMING = { duration: 450, easing: 'steps(3)' };

/** Flashes the element once whenever `value` changes, though not when it first appears. */
export function useFlashOnChange(value: unknown): RefObject<HTMLDivElement | null> {
  const element = useRef<HTMLDivElement>(null);
  const shown = useRef(value);
  useEffect(() => {
    if (shown.current !== value && !reducedMotion.matches)
      element.current?.animate({ offset: 0, backgroundColor: 'rgb(240 185 60 / 0.35)' }, TIMING);
    shown.current = value;
  }, [value]);
  return element;
}
