import { useEffect, useState, useSyncExternalStore } from 'react';
import { messageOf } from '../../core/scenario/errors';

export function useMediaQuery(query: string): boolean {
  return useSyncExternalStore(
    (onChange) => {
      const list = matchMedia(query);
      list.addEventListener('change', onChange);
      return () => list.removeEventListener('change', onChange);
    },
    () => matchMedia(query).matches,
  );
}

export function useIsNarrow(): boolean {
  return useMediaQuery('(max-width: 640px)');
}

export interface Loaded<T> {
  value?: T;
  error?: string;
  isDone: boolean;
}

/** Runs `load` again whenever it or `input` changes. The last value stays until the next one is there. */
export function useLoaded<T>(load: () => Promise<T>, input?: unknown, delayMs = 0): Loaded<T> {
  const [loaded, setLoaded] = useState<Loaded<T>>({ isDone: false });
  useEffect(() => {
    let isCurrent = true;
    const timer = setTimeout(() => {
      load().then(
        (value) => isCurrent && setLoaded({ value, isDone: true }),
        (error: unknown) => isCurrent && setLoaded({ error: messageOf(error), isDone: true }),
      );
    }, delayMs);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [load, input, delayMs]);
  return loaded;
}
