import { useCallback, useRef, type RefObject } from 'react';
import { showWindow } from '../../state/results';
import { LINE_HEIGHT, type EditorProps } from './metrics';

/** Keeps what is drawn over the editor in step with it, and tells the worker which lines are in view. */
export function useEditorScroll(): {
  body: RefObject<HTMLDivElement | null>;
  onScroll: EditorProps['onScroll'];
} {
  const body = useRef<HTMLDivElement>(null);
  const onScroll = useCallback((top: number, height: number) => {
    body.current?.style.setProperty('--scroll', `${-top}px`);
    showWindow('lines', top / LINE_HEIGHT, height / LINE_HEIGHT);
  }, []);
  return { body, onScroll };
}
