import { create } from 'zustand';
import { createJSONStorage, persist, type StateStorage } from 'zustand/middleware';
import { reportStorageFault } from './autosave';

export type Theme = 'light' | 'dark';

interface Preferences {
  /** Undefined follows the system. */
  theme?: Theme;
  finishedLessons: readonly string[];
}

function guarded<T>(access: () => T, fallback: T): T {
  try {
    return access();
  } catch (error) {
    reportStorageFault(error);
    return fallback;
  }
}

const storage: StateStorage = {
  getItem: (key) => guarded(() => localStorage.getItem(key), null),
  setItem: (key, value) => guarded(() => localStorage.setItem(key, value), undefined),
  removeItem: (key) => guarded(() => localStorage.removeItem(key), undefined),
};

export const usePreferences = create<Preferences>()(
  persist((): Preferences => ({ finishedLessons: [] }), {
    name: 'ignore-playground preferences',
    version: 1,
    storage: createJSONStorage(() => storage),
  }),
);

// Otherwise this tab would write back its own copy over another's progress.
addEventListener('storage', () => void usePreferences.persist.rehydrate());

export function finishLesson(id: string): void {
  usePreferences.setState(({ finishedLessons }) => ({
    finishedLessons: [...new Set([...finishedLessons, id])],
  }));
}
