import { createStore, delMany, get, getMany, keys, setMany, type UseStore } from 'idb-keyval';
import { differingFiles } from '../core/engine/scenario/before';
import { own } from '../core/engine/scenario/records';
import type { Files, Scenario } from '../core/engine/scenario/types';
import { loadPart } from '../worker/loadPart';
import type { Work, WorkInfo } from './workTypes';

// A draft is four records, so that a keystroke does not write a million paths again.

export interface DraftSummary extends WorkInfo {
  version: 1;
  savedAt: number;
  title: string;
  dialect: string;
  pathCount: number;
  /** The last few rules, to tell apart drafts with one title. */
  preview?: string;
  /** The text as opened of each rule file that differs now, or null for one that was not there. */
  asOpened?: [file: string, text: string | null][];
}

export type Records = [key: string, value: unknown][];

const PARTS = ['summary', 'paths', 'options', 'rest'] as const;

let database: UseStore | undefined;

function store(): UseStore {
  return (database ??= createStore('ignore-playground', 'drafts'));
}

function titleOf({ title, files }: Scenario): string {
  return title ?? (Object.keys(files).slice(0, 3).join(', ') || 'Untitled');
}

function previewOf({ files }: Scenario): string {
  const lines = (Object.values(files)[0] ?? '').slice(-200).split(/\r?\n/);
  return lines
    .filter((line) => /^[^#]/.test(line))
    .slice(-4)
    .join('  ');
}

/** The records that differ from those of `saved`, an earlier state of the same draft. */
export function recordsOf({ scenario, opened, ...info }: Work, saved?: Scenario): Records {
  const { paths, options, ...rest } = scenario;
  const summary: DraftSummary = {
    ...info,
    answerTo: scenario.exercise && info.answerTo,
    version: 1,
    savedAt: Date.now(),
    title: titleOf(scenario),
    dialect: scenario.dialect,
    pathCount: paths.length,
    preview: previewOf(scenario),
    asOpened: differingFiles(opened, scenario.files).map((file) => [file, own(opened, file) ?? null]),
  };
  const records: Records = [
    [`summary ${info.id}`, summary],
    [`rest ${info.id}`, rest],
  ];
  if (saved?.paths !== paths) records.push([`paths ${info.id}`, paths]);
  if (!saved || saved.options !== options) records.push([`options ${info.id}`, options ?? null]);
  return records;
}

function openedFiles(files: Files, asOpened: DraftSummary['asOpened'] = []): Files {
  const opened = new Map(Object.entries(files));
  for (const [file, text] of asOpened) {
    if (text === null) opened.delete(file);
    else opened.set(file, text);
  }
  return Object.fromEntries(opened);
}

export async function workFrom([summary, paths, options, rest]: readonly unknown[]): Promise<
  Work | undefined
> {
  if (!summary) return undefined;
  const { parseScenario } = await loadPart(import('../core/workspace/format/parse'));
  // Only `recordsOf` writes these records, and the scenario in them is checked like any other.
  const {
    id,
    origin,
    edited,
    isPrivate,
    isServed,
    continues,
    isTreeMadeUp,
    lesson,
    answerTo,
    exerciseForm,
    trialOf,
    asOpened,
  } = summary as DraftSummary;
  const scenario = parseScenario({ ...(rest as object), paths, options: options ?? undefined });
  return {
    id,
    origin,
    edited,
    isPrivate,
    isServed,
    continues,
    isTreeMadeUp,
    lesson,
    answerTo,
    exerciseForm,
    trialOf,
    scenario,
    opened: openedFiles(scenario.files, asOpened),
  };
}

export async function writeRecords(records: Records): Promise<void> {
  await setMany(records, store());
}

export async function loadDraft(id: string): Promise<Work | undefined> {
  return workFrom(
    await getMany(
      PARTS.map((part) => `${part} ${id}`),
      store(),
    ),
  );
}

/** Undefined if there is no such draft. */
export async function savedAt(id: string): Promise<number | undefined> {
  return (await get<DraftSummary>(`summary ${id}`, store()))?.savedAt;
}

export async function deleteDraft(id: string): Promise<void> {
  await delMany(
    PARTS.map((part) => `${part} ${id}`),
    store(),
  );
}

/** The newest first. */
export async function listDrafts(): Promise<DraftSummary[]> {
  const summaryKeys = (await keys<string>(store())).filter((key) => key.startsWith('summary '));
  const summaries = await getMany<DraftSummary | undefined>(summaryKeys, store());
  return summaries.filter((summary) => summary !== undefined).sort((a, b) => b.savedAt - a.savedAt);
}
