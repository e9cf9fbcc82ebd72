import { useCallback, useEffect, useState, type RefObject } from 'react';
import { showWindow } from '../../state/results';

export const ROW_HEIGHT = 26;

/**
 * Browsers cap an element's height, at about 650,000 of these rows on a 2x screen, and list libraries stop there.
 * Past this height the scroll bar is scaled instead, so that the last row is always in reach.
 */
const TALLEST = 6_000_000;

interface VirtualRows {
  height: number;
  /** Added to a row's place in the whole list to give its place in the scrolled element. */
  shift: number;
  pageSize: number;
  scrollToRow: (index: number) => void;
}

export function useVirtualRows(scrollerRef: RefObject<HTMLElement | null>, rowCount: number): VirtualRows {
  const fullHeight = rowCount * ROW_HEIGHT;
  const height = Math.min(fullHeight, TALLEST);
  const [{ shift, pageSize }, setMeasures] = useState({ shift: 0, pageSize: 20 });
  const scaleOf = useCallback(
    ({ clientHeight }: HTMLElement): number =>
      fullHeight === height ? 1 : (fullHeight - clientHeight) / (height - clientHeight),
    [fullHeight, height],
  );

  useEffect(() => {
    const element = scrollerRef.current;
    if (!element) return;
    const measure = (): void => {
      const top = Math.round(element.scrollTop * scaleOf(element));
      const next = {
        shift: Math.round(element.scrollTop) - top,
        pageSize: Math.floor(element.clientHeight / ROW_HEIGHT),
      };
      showWindow('rows', top / ROW_HEIGHT, next.pageSize);
      setMeasures((old) => (old.shift === next.shift && old.pageSize === next.pageSize ? old : next));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener('scroll', measure);
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, [scrollerRef, scaleOf]);

  const scrollToRow = useCallback(
    (index: number) => {
      const element = scrollerRef.current;
      if (!element) return;
      const scale = scaleOf(element);
      const [top, rowTop] = [element.scrollTop * scale, index * ROW_HEIGHT];
      if (rowTop < top) element.scrollTo({ top: Math.floor(rowTop / scale) });
      else if (rowTop + ROW_HEIGHT > top + element.clientHeight)
        element.scrollTo({ top: Math.ceil((rowTop + ROW_HEIGHT - element.clientHeight) / scale) });
    },
    [scrollerRef, scaleOf],
  );
  return { height, shift, pageSize, scrollToRow };
}
