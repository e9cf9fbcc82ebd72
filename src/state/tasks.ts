import { create } from 'zustand';

/** The long task that the worker is on, such as a translation. `share` is undefined until it has reported. */
export const useTask = create<{ share: number | undefined }>(() => ({ share: undefined }));
