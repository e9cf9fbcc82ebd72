import { createContext, useContext } from 'react';

export const Embedded = createContext(false);

/** The view for other people's pages has no dialogs and no Problems panel, so nothing there may lead to them. */
export function useIsEmbedded(): boolean {
  return useContext(Embedded);
}
