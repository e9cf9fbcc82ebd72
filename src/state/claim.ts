const MARK = 'ignore-playground editing ';

let release = (): void => undefined;

function releaseMark(): void {
  release();
}

/** Plain HTTP has no locks, so a mark in storage stands in. One that a crash leaves behind costs one copy of the draft. */
function mark(id: string): boolean {
  try {
    if (localStorage.getItem(MARK + id) !== null) return false;
    localStorage.setItem(MARK + id, '');
  } catch {
    return false;
  }
  release = (): void => {
    release = (): void => undefined;
    localStorage.removeItem(MARK + id);
  };
  addEventListener('pagehide', releaseMark);
  return true;
}

/** Gives up this tab's draft for another. Resolves to false if another tab is editing that one. */
export function claim(id: string): Promise<boolean> {
  release();
  if (!('locks' in navigator)) return Promise.resolve(mark(id));
  return new Promise((resolve) => {
    const hold = (lock: Lock | null): Promise<void> | undefined => {
      resolve(lock !== null);
      return lock ? new Promise((done) => (release = done)) : undefined;
    };
    navigator.locks.request(`draft ${id}`, { ifAvailable: true }, hold).catch(() => resolve(false));
  });
}
