// The edits that the page's controls make to the work: to its rule files, its tree, its tool and its options.

import { findInfo } from '../core/dialects/catalog';
import { underDialect, visibleNames } from '../core/workspace/rulebook/rulesOf';
import { slotOf } from '../core/engine/model/info';
import { BUILT_IN } from '../core/engine/model/rule';
import { movePath, removePath, withKind } from '../core/features/arrange/treeEdits';
import { followingMove } from '../core/engine/scenario/before';
import { ScenarioError } from '../core/engine/scenario/errors';
import { filesProblem } from '../core/workspace/format/checks';
import { folderOf } from '../core/engine/scenario/paths';
import { own, withEntry } from '../core/engine/scenario/records';
import type { Expectation, Files, OptionValue, Scenario } from '../core/engine/scenario/types';
import { commonEnds } from '../core/engine/text/edit';
import { quote } from '../core/engine/text/words';
import type { Row } from '../worker/protocol';
import { fetchRow } from './engine';
import { openFoldersAbove } from './folding';
import type { Typing } from './history';
import { notifyError } from './notices';
import { touch, useScreen, type LineRef } from './screen';
import { editUndoably } from './undo';
import { currentScenario, edit, setView } from './work';

/** Throws if the text is past the limits. Once the tool has a file of its own, the preview of another tool's file ends. */
export function withFiles(scenario: Scenario, changed: Files): Scenario {
  const files = { ...scenario.files, ...changed };
  const problem = filesProblem(files, changed);
  if (problem) throw new ScenarioError(problem);
  const info = findInfo(scenario.dialect);
  const gainsOwn = Object.keys(changed).some(
    (file) =>
      !Object.hasOwn(scenario.files, file) && slotOf(info, scenario.options ?? {}, file)?.role === 'rules',
  );
  return {
    ...scenario,
    files,
    rulesOf: gainsOwn ? undefined : scenario.rulesOf,
  };
}

/** The name that the tool on screen has for this file. It is used when the user replaces all of another tool's text. */
function fileToStartAfresh(file: string): string | undefined {
  const scenario = currentScenario();
  const [readAs] = [...visibleNames(scenario)].find(([, real]) => real === file) ?? [];
  const isList = findInfo(scenario.dialect).slots({})[0].role === 'rules';
  const wasLong = (own(scenario.files, file)?.length ?? 0) > 2;
  return readAs !== file && isList && wasLong && !scenario.exercise ? readAs : undefined;
}

function typingOf(field: string, old: string, text: string): Typing {
  const { head, tail } = commonEnds(old, text);
  const [removed, added] = [old.length - head - tail, text.slice(head, text.length - tail)];
  // One key can make the text two longer, as with CRLF or an emoji.
  const isPaste = added.length > 2;
  return { field, starts: isPaste || removed > 2 || added.includes('\n'), ends: isPaste };
}

/** Returns false, having said why, if the text is past the limits. */
export function typeInFile(file: string, text: string): boolean {
  try {
    const ownFile = text.length <= 1 ? fileToStartAfresh(file) : undefined;
    const typing = typingOf(file, own(currentScenario().files, file) ?? '', text);
    if (ownFile === undefined) return edit((scenario) => withFiles(scenario, { [file]: text }), { typing });
    editUndoably(`Started ${ownFile}.`, (scenario) => ({
      ...withFiles(scenario, { [ownFile]: text }),
      view: { ...scenario.view, file: ownFile },
    }));
    goToLine({ file: ownFile, line: text.split('\n').length, column: text.length });
    return true;
  } catch (error) {
    notifyError(error);
    return false;
  }
}

/** Changes rule files in one undo step, and opens the first of them at the edit. */
export function writeFiles(description: string, files: Files, rest: Partial<Scenario> = {}): void {
  const [file] = Object.keys(files);
  const { files: before } = currentScenario();
  editUndoably(description, (scenario) => ({
    ...withFiles(scenario, files),
    ...rest,
    view: { ...scenario.view, file: file ?? scenario.view?.file },
  }));
  useScreen.setState({ written: { before, after: files } });
}

export function deletePath(path: string): void {
  editUndoably(
    `Deleted ${quote(path)}.`,
    (scenario) => removePath(scenario, path),
    (opened) => followingMove(opened, path, undefined),
  );
}

/** Throws if the path cannot go there. */
export function renamePath(from: string, to: string): void {
  editUndoably(
    folderOf(from) === folderOf(to) ? `Renamed to ${quote(to)}.` : `Moved ${quote(from)} to ${quote(to)}.`,
    (scenario) => movePath(scenario, from, to),
    (opened) => followingMove(opened, from, to),
  );
}

export function settleKind(path: string, isFolder: boolean): void {
  editUndoably(`${quote(path)} is now a ${isFolder ? 'folder' : 'file'}.`, (scenario) =>
    withKind(scenario, path, isFolder),
  );
}

export function switchDialect(dialect: string): void {
  edit((scenario) => {
    const switched = underDialect(scenario, dialect);
    // Picking a dialect that is being compared swaps the two.
    const compareWith = scenario.compareWith?.map((other) => (other === dialect ? scenario.dialect : other));
    const keepsFile = [...visibleNames(switched)].some(
      ([name, file]) =>
        file === scenario.view?.file && slotOf(findInfo(dialect), scenario.options ?? {}, name),
    );
    return {
      ...switched,
      compareWith,
      view: { ...scenario.view, file: keepsFile ? scenario.view?.file : undefined },
    };
  });
}

/** Gives the tool another's rules as a what-if or, with undefined, its own again. */
export function readRulesOf(rulesOf: string | undefined): void {
  edit((scenario) => ({ ...scenario, rulesOf, view: { ...scenario.view, file: undefined } }));
}

export function toggleComparison(dialect: string): void {
  edit((scenario) => {
    const { compareWith: old = [], view } = scenario;
    const compareWith = old.includes(dialect) ? old.filter((other) => other !== dialect) : [...old, dialect];
    const isOver = compareWith.length === 0;
    return {
      ...scenario,
      compareWith: isOver ? undefined : compareWith,
      view: isOver && view?.show === 'different' ? { ...view, show: 'all' } : view,
    };
  });
}

export function setOption(key: string, value: OptionValue | undefined): void {
  const isTyped = typeof value !== 'boolean' && document.activeElement?.matches('input, textarea') === true;
  const typing = isTyped ? { field: `option ${key}`, starts: false, ends: false } : undefined;
  edit((scenario) => ({ ...scenario, options: withEntry(scenario.options, key, value) }), { typing });
}

export function setExpectation(path: string, expected: Expectation | undefined, note = ''): void {
  edit((scenario) => ({
    ...scenario,
    expect: withEntry(scenario.expect, path, expected),
    notes: withEntry(scenario.notes, path, expected && note !== '' ? note : undefined),
  }));
}

export function goToLine({ file, line, column }: LineRef & { column?: number }): void {
  setView({ file });
  useScreen.setState({ reveal: { file, line, column, focus: true } });
}

/** Also opens the row's rule, but leaves the focus in the tree. */
export function selectRow({ path, rule }: Row): void {
  touch('path');
  const leavesProblems = currentScenario().view?.panel === 'problems';
  setView({ ...(rule && { file: rule.file }), ...(leavesProblems && { panel: 'why' }) }, path);
  if (rule) useScreen.setState({ reveal: { file: rule.file, line: rule.line, focus: false } });
}

export async function selectPath(path: string): Promise<void> {
  openFoldersAbove(path);
  const row = await fetchRow(path);
  // Someone who types a path is asking about their own rules, so the built-in ones do not take the editor.
  if (row) selectRow(row.rule?.file === BUILT_IN ? { ...row, rule: undefined } : row);
}
