// Each piece of work has one history of whole states. States share all that an edit left alone, so a step costs little.

import { create } from 'zustand';
import type { Files, Scenario } from '../core/engine/scenario/types';
import type { Work } from './workTypes';

/** All that an edit can change. */
export type State = Pick<Work, 'scenario' | 'opened' | 'origin' | 'isTreeMadeUp' | 'isPrivate'>;

/** A change that is not the user's, such as more of a folder being read. No undo takes it back. */
export type Amendment = (scenario: Scenario, opened: Files) => Pick<Work, 'scenario' | 'opened'>;

/** Keys that follow each other in one field are one step. */
export interface Typing {
  field: string;
  /** A new line, a paste or a cut starts a step. */
  starts: boolean;
  /** Nothing joins a paste. */
  ends: boolean;
}

interface Step {
  /** The state that taking this step leads to. */
  state: State;
  /** How many of the amendments that state has already. */
  amended: number;
  /** A sentence on what the edit did, if it had one. */
  description?: string;
}

interface History {
  undo: readonly Step[];
  redo: readonly Step[];
  amendments: readonly Amendment[];
  lastKey?: { field: string; at: number };
}

export type Direction = 'undo' | 'redo';

const EMPTY: History = { undo: [], redo: [], amendments: [] };
const MOST_STEPS = 200;
const TYPING_PAUSE_MS = 1500;

/** By the work's id. They last until the page closes. */
export const useHistories = create<Readonly<Record<string, History>>>(() => ({}));

export function historyOf(id: string): History {
  return useHistories.getState()[id] ?? EMPTY;
}

function stepTo(work: Work, { amendments }: History, description: string | undefined): Step {
  const { scenario, opened, origin, isTreeMadeUp, isPrivate } = work;
  const state = { scenario, opened, origin, isTreeMadeUp, isPrivate };
  return { state, amended: amendments.length, description };
}

/** Notes the state before an edit. With `into`, the history goes on in the new work of that id. */
export function record(before: Work, description?: string, typing?: Typing, into = before.id): void {
  const history = historyOf(before.id);
  const { undo, lastKey } = history;
  const at = Date.now();
  const joins =
    typing?.starts === false && lastKey?.field === typing.field && at - lastKey.at < TYPING_PAUSE_MS;
  useHistories.setState({
    [into]: {
      ...history,
      undo: joins ? undo : [...undo.slice(1 - MOST_STEPS), stepTo(before, history, description)],
      redo: [],
      lastKey: typing && !typing.ends ? { field: typing.field, at } : undefined,
    },
  });
}

/** It is applied to a state only when that state comes back, since a large tree takes long to merge. */
export function amendHistory(id: string, amendment: Amendment): void {
  const history = historyOf(id);
  if (history.undo.length + history.redo.length > 0)
    useHistories.setState({ [id]: { ...history, amendments: [...history.amendments, amendment] } });
}

/** Moves one step, and gives the state that is then to be on screen. */
export function takeStep(work: Work, direction: Direction): Pick<Step, 'state' | 'description'> | undefined {
  const history = historyOf(work.id);
  const step = history[direction].at(-1);
  if (!step) return undefined;
  const back = direction === 'undo' ? 'redo' : 'undo';
  useHistories.setState({
    [work.id]: {
      ...history,
      [direction]: history[direction].slice(0, -1),
      [back]: [...history[back], stepTo(work, history, step.description)],
      lastKey: undefined,
    },
  });
  const state = history.amendments
    .slice(step.amended)
    .reduce((old, amend) => ({ ...old, ...amend(old.scenario, old.opened) }), step.state);
  return { state, description: step.description };
}
