// Opens a diff as the rules before and after it, under the tool whose file it changes.

import { CATALOG, findInfo } from '../../../dialects/catalog';
import { fitsSlot, slotOf, type DialectInfo } from '../../../engine/model/info';
import { ScenarioError } from '../../../engine/scenario/errors';
import { folderOf, nameOf, ruleFileProblem } from '../../../engine/scenario/paths';
import { own } from '../../../engine/scenario/records';
import type { Scenario } from '../../../engine/scenario/types';
import { plural, quote } from '../../../engine/text/words';
import { fitted, hasLostItsSigns, versionsIn, type FileDiff, type Versions } from './diff';
import {
  holdsSettings,
  partWarning,
  readerOf,
  ruleFileName,
  withText,
  withTool,
  written,
  type Placed,
} from './placing';

/** The diff is sound, but it is about other text than the project has. */
export class MisfitError extends ScenarioError {}

interface Change extends Versions {
  /** The rule file on each side. One is undefined where a rename starts or stops its being one. */
  from: string | undefined;
  to: string | undefined;
  file: string;
}

/** A real rule file stays in its folder. A template, such as `Global/macOS.gitignore`, is the top folder's. */
function fileFor(name: string, scenario: Scenario): string | undefined {
  const bare = nameOf(name);
  const file = ruleFileName(bare, scenario) === bare ? name : ruleFileName(name, scenario);
  return file === undefined || ruleFileProblem(file) ? undefined : file;
}

/** Several tools read a `.gitignore`, but it is git's. */
function ownerOf(file: string, scenario: Scenario): DialectInfo {
  const { dialect, options = {} } = scenario;
  const isUsualFor = (info: DialectInfo): boolean => fitsSlot(info.slots(options)[0], nameOf(file));
  const isRead = (info: DialectInfo): boolean => slotOf(info, options, file) !== undefined;
  const tools = [findInfo(dialect), ...CATALOG];
  return tools.find(isUsualFor) ?? tools.find(isRead) ?? readerOf(nameOf(file), scenario);
}

/** Undefined if it is no rule file. A settings file that cannot be made whole gives its name. */
function changeIn(diff: FileDiff, scenario: Scenario, usual: string): Change | string | undefined {
  const { name, oldName = name } = diff;
  const [from, to] = [oldName, name].map((each) => (each === undefined ? usual : fileFor(each, scenario)));
  const file = to ?? from;
  if (file === undefined) return undefined;
  if (hasLostItsSigns(diff))
    throw new ScenarioError(
      'This diff has lost its “+” and “-” signs. Add “.diff” to the pull request’s address, and copy it from there.',
    );
  const known = own(scenario.files, from ?? file) ?? own(scenario.files, file);
  const versions = known?.trim() ? fitted(diff, known) : versionsIn(diff);
  const isCutShort = file.endsWith('.json') && versions?.after?.trimEnd().endsWith('}') === false;
  if ((!versions?.isWhole || isCutShort) && holdsSettings(nameOf(file), scenario)) return file;
  if (!versions) throw new MisfitError(`This diff does not fit the ${from ?? file} that is open.`);
  if (!versions.isWhole && diff.hunks.length === 0)
    throw new ScenarioError(
      `This diff renames ${oldName ?? file} to ${name ?? file}, but does not show its rules. Paste the file, and then the diff.`,
    );
  return { ...versions, from, to, file };
}

/** Docker reads a subfolder's file only when that folder is the build context. */
function showing(file: string, scenario: Scenario): Scenario {
  const owner = ownerOf(file, scenario);
  const shown = withTool(scenario, owner.id);
  return owner.isDocker && !slotOf(owner, scenario.options ?? {}, file)
    ? { ...shown, options: { ...scenario.options, contexts: [folderOf(file) || '.'] } }
    : shown;
}

export function placeDiff(diffs: readonly FileDiff[], scenario: Scenario, open: string | undefined): Placed {
  const usual = open ?? findInfo(scenario.dialect).slots(scenario.options ?? {})[0].name;
  const names = diffs.map(({ name = usual }) => name).filter((name) => fileFor(name, scenario));
  const repeated = names.find((name, at) => names.indexOf(name) < at);
  if (repeated !== undefined)
    throw new ScenarioError(
      `This changes ${quote(repeated)} more than once. Paste the diff of one commit, or of the whole branch.`,
    );
  const read = diffs.map((diff) => changeIn(diff, scenario, usual));
  const [unread] = read.filter((change) => typeof change === 'string');
  const changes = read
    .filter((change) => typeof change === 'object')
    // Several templates can stand for one file.
    .filter(({ file }, at, all) => all.findIndex((other) => other.file === file) === at);
  const first = changes.find(({ file }) => !holdsSettings(nameOf(file), scenario)) ?? changes[0];
  if (!first)
    throw new ScenarioError(
      unread === undefined
        ? 'This diff changes no rule file that the playground knows, such as .gitignore.'
        : `This diff shows only part of ${unread}, which cannot be read in parts. Paste the whole file, and then the diff.`,
    );
  const touched = changes.flatMap(({ from, to }) => [from ?? [], to ?? []].flat());
  const rest = touched.reduce((files, file) => withText(files, file, undefined), scenario.files);
  let [before, after] = [rest, rest];
  for (const change of changes) {
    if (change.from !== undefined) before = withText(before, change.from, change.before);
    if (change.to !== undefined) after = withText(after, change.to, change.after);
  }
  const warnings = changes.flatMap(({ file, isWhole }) => (isWhole ? [] : partWarning(file)));
  const cleared = written(scenario, Object.fromEntries(touched.map((file) => [file, ''])), warnings);
  const others = diffs.length - changes.length;
  const among = unread === undefined ? '' : `, such as ${unread}, of which it shows only a part`;
  return {
    scenario: {
      ...showing(first.file, cleared),
      view: { file: first.file, show: 'flipped' },
      files: after,
      before: { files: before },
    },
    note: `Opened the diff of ${changes.map(({ file }) => file).join(', ')}.${others > 0 ? ` It also changes ${plural(others, 'file')} that the playground did not read${among}.` : ''}`,
  };
}
