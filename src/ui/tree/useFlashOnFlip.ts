import { useLayoutEffect, useRef, type RefObject } from 'react';
import type { Row } from '../../worker/protocol';

const FLASH_MS = 350;

/**
 * Marks each row for a moment when its verdict changes, though not when it first appears.
 * A fade would restyle every flipped row on every frame, and hold up the next keystroke.
 */
export function useFlashOnFlip(tree: RefObject<HTMLElement | null>, rows: readonly Row[]): void {
  const shown = useRef(new Map<string, boolean>());
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  useLayoutEffect(() => {
    const before = shown.current;
    shown.current = new Map(rows.map(({ path, ignored }) => [path, ignored]));
    const hasFlipped = rows.map(({ path, ignored }) => before.get(path) === !ignored);
    if (!hasFlipped.includes(true)) return;
    const elements = tree.current?.querySelectorAll('.row') ?? [];
    elements.forEach((element, i) => element.toggleAttribute('data-flash', hasFlipped[i]));
    clearTimeout(timer.current);
    timer.current = setTimeout(
      () => elements.forEach((element) => element.removeAttribute('data-flash')),
      FLASH_MS,
    );
  }, [tree, rows]);
}
