// Puts other work on screen: a link, a draft, a lesson or an example. The work that it replaces is saved first.

import { begun } from '../core/features/exercise/exercise';
import { lessonIdIn } from '../core/workspace/format/linkInText';
import { messageOf } from '../core/engine/scenario/errors';
import type { Scenario } from '../core/engine/scenario/types';
import { loadPart } from '../worker/loadPart';
import { draftIdAtLoad, draftIdInHistory, holdAddress, startAddress, writeAddress } from './address';
import {
  isAtRisk,
  isDraftBehind,
  isWorthSaving,
  replayJournals,
  reportStorageFault,
  saveNow,
  startAutosave,
} from './autosave';
import { claim } from './claim';
import { listDrafts, loadDraft } from './draftStore';
import { record } from './history';
import { attempt, dismiss, notify, notifyError } from './notices';
import { touch, useScreen } from './screen';
import { keepMeasure, servedMeasure } from './sizes';
import { awaitsTree, folderIdOf, newId, newWork, useWork } from './work';
import type { Work, WorkInfo } from './workTypes';

/** What was open before the lessons, to go back to. */
let beforeLessons: Work | undefined;

/** A student's try at one's own exercise is thrown away on purpose. */
function mayReplace(work: Work): boolean {
  return (
    !isAtRisk(work) ||
    (work.trialOf !== undefined && work.scenario.exercise !== undefined) ||
    confirm(
      'Your edits could not be saved in this browser. Replace them anyway?\n\nTo keep them, cancel and use Share.',
    )
  );
}

/** Waits for the save first, so that the notice never promises a draft that failed. */
async function sayWhereItWent(previous: Work, done: string, isQuiet: boolean): Promise<void> {
  const { id } = useWork.getState();
  await saveNow(previous);
  if (useWork.getState().id !== id) return;
  const actions = [{ label: 'Go back', run: () => attempt(returnTo(previous)) }];
  if (isDraftBehind(previous.id))
    notify(`${done} Your previous work could not be saved.`.trim(), {
      actions,
      tone: previous.edited ? 'error' : 'info',
    });
  else if (!isQuiet) notify(`${done} Your previous work is under Open → Recent.`.trim(), { actions });
}

function show(work: Work): void {
  const previous = useWork.getState();
  if (previous.lesson === undefined) beforeLessons = previous;
  useWork.setState(work, true);
  // A minimised file keeps its line numbers, so its first rule may be far down.
  const [file = '', text = ''] = Object.entries(work.scenario.files)[0] ?? [];
  const reveal = { file, line: text.slice(0, text.search(/\S|$/)).split('\n').length, focus: false };
  useScreen.setState({ caret: undefined, isGrowingTree: awaitsTree(work), reveal });
  touch(work.scenario.layout?.isOpened && work.scenario.selected === undefined ? 'project' : 'path');
}

/** Returns false if the user would rather keep unsaved work. */
export function openScenario(
  scenario: Scenario,
  origin: WorkInfo['origin'],
  extra?: Partial<WorkInfo>,
  done = '',
): boolean {
  const previous = useWork.getState();
  if (!mayReplace(previous)) return false;
  // New work that already counts as edited was made from the work on screen.
  const isSameFolder = extra?.edited && scenario.layout?.isOpened;
  const inherited = isSameFolder && { continues: folderIdOf(previous), isServed: previous.isServed };
  const work = newWork(scenario, origin, { ...inherited, ...extra });
  if (extra?.edited && !previous.scenario.exercise) record(previous, done || undefined, undefined, work.id);
  void claim(work.id);
  show(work);
  dismiss();
  const isQuiet = [previous.lesson, work.lesson, work.trialOf].some((id) => id !== undefined);
  if (isWorthSaving(previous)) attempt(sayWhereItWent(previous, done, isQuiet));
  return true;
}

/** Two tabs never write one draft: the second gets a copy. */
async function resume(work: Work): Promise<void> {
  if (work.id === useWork.getState().id || !mayReplace(useWork.getState())) return;
  const id = (await claim(work.id)) ? work.id : newId();
  if (id !== work.id) await claim(id);
  const scenario =
    work.lesson === undefined || work.scenario.exercise
      ? begun(work.scenario)
      : (await loadPart(import('../lessons/earlierDraft'))).withLessonExercise(work.scenario, work.lesson);
  show({ ...work, id, continues: folderIdOf(work), scenario });
}

async function claimAgain(): Promise<void> {
  if (await claim(useWork.getState().id)) return;
  useWork.setState((work) => ({ id: newId(), continues: folderIdOf(work) }));
  await claim(useWork.getState().id);
}

export async function openDraft(id: string): Promise<boolean> {
  await saveNow();
  await replayJournals();
  const work = await loadDraft(id);
  if (work) await resume(work);
  return work !== undefined;
}

/** An exercise goes on from the last answer to it, unless it comes with somebody's answer. */
export async function openOrResume(
  scenario: Scenario,
  origin: WorkInfo['origin'],
  extra?: Partial<WorkInfo>,
): Promise<void> {
  const answerTo = scenario.exercise && !scenario.exercise.start ? JSON.stringify(scenario) : undefined;
  async function lastAnswer(): Promise<string | undefined> {
    await saveNow();
    return (await listDrafts()).find((draft) => draft.edited && draft.answerTo === answerTo)?.id;
  }
  if (answerTo === undefined || !(await tryDraft(lastAnswer)))
    openScenario(scenario, origin, { ...extra, answerTo });
  else if (useWork.getState().answerTo === answerTo)
    notify('This is your earlier answer. Press Restart to begin again.');
}

export async function openLesson(id: string): Promise<void> {
  const { LESSONS } = await loadPart(import('../lessons/lessons'));
  const lesson = LESSONS.find((candidate) => candidate.id === id);
  if (!lesson) throw new Error(`There is no lesson “${id}”. See Learn for the list.`);
  await openOrResume(lesson.scenario, 'lesson', { lesson: id });
}

/** Another tab may have taken the work further meanwhile, so its draft comes before what this tab remembers. */
export async function returnTo(work: Work): Promise<void> {
  await saveNow();
  if (isDraftBehind(work.id) || !(await tryDraft(() => Promise.resolve(work.id)))) await resume(work);
}

async function latestOwnDraft(): Promise<string | undefined> {
  return (await listDrafts()).find(({ edited, lesson }) => edited && lesson === undefined)?.id;
}

export async function leaveLessons(): Promise<void> {
  if (beforeLessons) await returnTo(beforeLessons);
  else if (!(await tryDraft(latestOwnDraft))) await resume(useWork.getInitialState());
}

/** A storage fault is reported, and then treated as "no such draft". */
async function tryDraft(find: () => Promise<string | undefined>): Promise<boolean> {
  try {
    const id = await find();
    return id !== undefined && (await openDraft(id));
  } catch (error) {
    if (error instanceof DOMException) reportStorageFault(error);
    else notify(`Your last draft could not be opened. ${messageOf(error)}`, { tone: 'error' });
    return false;
  }
}

export async function openAddress(hash: string): Promise<boolean> {
  const lesson = lessonIdIn(hash);
  try {
    if (lesson !== undefined) await openLesson(lesson);
    else {
      const { asksForTree, decodeLink } = await loadPart(import('../core/workspace/format/link'));
      const scenario = decodeLink(hash);
      await openOrResume(scenario, 'link', { isTreeMadeUp: asksForTree(hash, scenario) });
    }
    return true;
  } catch (error) {
    notifyError(error);
    return false;
  }
}

/** The command line puts the folder that it was given into the page. */
async function servedFolder(): Promise<Scenario | undefined> {
  const json = document.getElementById('served-folder')?.textContent;
  return json
    ? (await loadPart(import('../core/workspace/format/parse'))).parseScenarioJson(json)
    : undefined;
}

/** Reads the rest of the served folder. An edited draft of it is completed too, if it lacks the same folders. */
function finishServedFolder(served: Scenario | undefined): void {
  const work = useWork.getState();
  const { title, layout } = work.scenario;
  if (
    layout?.unlisted &&
    title === served?.title &&
    served?.layout?.unlisted?.join() === layout.unlisted.join()
  )
    attempt(loadPart(import('./filling')).then(({ fillInServed }) => fillInServed(served, folderIdOf(work))));
}

async function openServedFolder(): Promise<boolean> {
  const served = await servedFolder();
  if (served && openScenario(served, 'folder', { isServed: true })) {
    keepMeasure(servedMeasure());
    finishServedFolder(served);
  }
  return served !== undefined;
}

async function followNavigation(): Promise<void> {
  holdAddress();
  const { hash } = location;
  const id = draftIdInHistory();
  const before = useWork.getState();
  if (!(await tryDraft(() => Promise.resolve(id)))) {
    // The opening example has neither a draft nor an address.
    if (hash.length > 1) await openAddress(hash);
    else if (id !== before.id) await resume({ ...useWork.getInitialState(), id: id ?? newId() });
  }
  // The user kept their work, so the address has to be its own again.
  if (useWork.getState().id === before.id && isAtRisk(before)) writeAddress();
}

/** Opens, in this order: this tab's own draft, the address, a served folder, the latest draft, the example. */
export async function restoreWork(): Promise<void> {
  const { hash } = location;
  const id = draftIdAtLoad();
  await replayJournals().catch(reportStorageFault);
  const resumed = await tryDraft(() => Promise.resolve(id));
  const isStale = resumed && useWork.getState().isServed && !useWork.getState().edited;
  if (isStale) await openServedFolder();
  else if (resumed && useWork.getState().isServed) finishServedFolder(await servedFolder());
  const opened = resumed || (hash.length > 1 && (await openAddress(hash))) || (await openServedFolder());
  const isFreshVisit = id === undefined && hash.length <= 1;
  if (!opened && isFreshVisit) await tryDraft(latestOwnDraft);
  if (useWork.getState().id === useWork.getInitialState().id) void claim(useWork.getState().id);
  // The example that the page starts with was never on screen, so it is nothing to go back to.
  beforeLessons = undefined;
  const hasMovedOn = location.hash !== hash;
  if (!hasMovedOn) writeAddress(hash);
  startAutosave();
  startAddress();
  // A page that comes back from the browser's cache gave up its claim on the draft when it left.
  addEventListener('pageshow', ({ persisted }) => {
    if (persisted && !('locks' in navigator)) attempt(claimAgain());
  });
  addEventListener('popstate', () => attempt(followNavigation()));
  // The user went to another link while storage was being read, and nothing was listening yet.
  if (hasMovedOn) await followNavigation();
}
