import { useEffect, useState } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { messageOf } from '../../core/engine/scenario/errors';
import { findFixes, FIX_INPUTS, type FoundFixes } from '../../state/fixes';
import { useScenario } from '../../state/work';
import type { FixRequest } from '../../worker/fixFinder';
import type { Loaded } from '../kit/hooks';

/** A search is not worth starting between two keys. */
const PAUSE_MS = 120;
/** The answer for another path stands in this long at most. After that it would be read as this path's. */
const STAND_IN_MS = 400;

export interface LoadedFixes extends Loaded<FoundFixes> {
  /** The answer is about earlier rules or another request. It is on screen, but must not be acted on. */
  isStale: boolean;
}

/** The ranked list for the present work. The last answer stays until the next one is there, so that nothing blinks. */
export function useFixes(request: FixRequest, isForDialog = false): LoadedFixes {
  const inputs = useScenario(useShallow((scenario) => FIX_INPUTS.map((key) => scenario[key])));
  // As text, a request stays the same from one drawing to the next.
  const asked = JSON.stringify(request);
  const [last, setLast] = useState<Loaded<FoundFixes> & { inputs: unknown; asked?: string }>({
    isDone: false,
    inputs,
  });
  const isEdited = last.inputs !== inputs;
  const isForOther = last.asked !== asked;
  const isStale = isEdited || isForOther;

  useEffect(() => {
    if (!isStale) return;
    const wanted = new AbortController();
    const { signal } = wanted;
    const show = (answer: Partial<Loaded<FoundFixes>>): void => {
      if (!signal.aborted) setLast({ ...answer, isDone: true, inputs, asked });
    };
    const search = (): void =>
      void findFixes(JSON.parse(asked) as FixRequest, signal, isForDialog).then(
        (value) => show({ value }),
        (error: unknown) => show({ error: messageOf(error) }),
      );
    const timer = setTimeout(search, isEdited ? PAUSE_MS : 0);
    return () => {
      wanted.abort();
      clearTimeout(timer);
    };
  }, [asked, inputs, isForDialog, isEdited, isStale]);

  useEffect(() => {
    if (!isForOther || isEdited) return;
    // The right answer may have come just before, and not be drawn yet.
    const drop = (): void =>
      setLast((old) => (old.asked === asked ? old : { inputs: old.inputs, isDone: old.isDone }));
    const timer = setTimeout(drop, STAND_IN_MS);
    return () => clearTimeout(timer);
  }, [asked, isForOther, isEdited]);

  return { ...last, isStale };
}
