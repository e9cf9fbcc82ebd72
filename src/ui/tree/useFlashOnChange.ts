import { useLayoutEffect, useRef, type RefObject } from 'react';

const FLASH_MS = 350;

/**
 * Marks the element for a moment whenever `value` changes, though not when it first appears.
 * A fade would restyle every flipped row on every frame, and hold up the next keystroke.
 */
export function useFlashOnChange(value: unknown): RefObject<HTMLDivElement | null> {
  const element = useRef<HTMLDivElement>(null);
  const shown = useRef(value);
  useLayoutEffect(() => {
    if (shown.current === value) return;
    shown.current = value;
    const flashing = element.current;
    flashing?.toggleAttribute('data-flash', true);
    const timer = setTimeout(() => flashing?.removeAttribute('data-flash'), FLASH_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return element;
}
