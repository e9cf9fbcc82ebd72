// Files that were meant to hold this tool's rules and do not count. Their text is never read, so names have to tell.

import { isAnotherToolsName } from '../../dialects/catalog';
import { isIgnored, matchedWinnerOf } from '../../engine/evaluate/verdict';
import type { Outcome } from '../../engine/model/dialect';
import { slotOf, type DialectInfo, type FileSlot } from '../../engine/model/info';
import { problemAt, type Problem, type ProblemCode } from '../../engine/model/problem';
import { topOf } from '../../engine/model/rule';
import type { Task } from '../../engine/runtime/task';
import { folderOf, foldersAbove, nameOf } from '../../engine/scenario/paths';
import { commonEnds } from '../../engine/text/edit';
import { shellPath } from '../../engine/text/shell';
import { quote } from '../../engine/text/words';
import { NOT_FOUND, ROOT } from '../../engine/tree/tree';
import { withoutEndings } from '../../engine/text/scan';
import { filesNamed } from './scanTree';

const FAULTS = {
  space: 'has a stray space',
  ending: 'has “.txt” at the end, which file managers often hide',
  dot: 'lacks the leading dot',
  extraDot: 'has a leading dot',
  case: 'has the wrong letter case, which matters on systems such as Linux',
  spelling: 'is misspelt',
};
type Fault = keyof typeof FAULTS;

/** One slip in "ignore" leaves one of its halves whole, or swaps the two letters where they meet. */
const NEARLY_IGNORE = /ign|ore|igonre/i;
/** Generators keep rule files under other names, on purpose. */
const TEMPLATES = /templ|scaffold|skel|boilerplate|blueprint|generator|fixture|stubs?\//i;
/** Such as the "git" of ".gitignore". With one letter changed, so short a name is another tool's. */
const SHORT_TOOL_NAME = 3;

/** Whether a rule ignores this folder. */
export function isLeftOut(outcome: Outcome, folder: number): boolean {
  if (folder <= ROOT) return false;
  // A folder that holds a tracked file is not reported as ignored, though its rule still shuts it.
  return isIgnored(outcome, folder) || outcome.book.rules[matchedWinnerOf(outcome, folder)]?.keeps === false;
}

function stemOf(name: string): string {
  return withoutEndings(name.toLowerCase().replace(/\s/g, '').replace(/^\./, ''), '.txt');
}

/** One letter is added, dropped, changed or swapped with the next. */
function isSlip(written: string, meant: string): boolean {
  const { head, tail } = commonEnds(written, meant);
  const [added = '', dropped = ''] = [written, meant].map((text) => text.slice(head, text.length - tail));
  if (added.length === 2 && dropped === added.charAt(1) + added.charAt(0)) return true;
  if (added.length > 1 || dropped.length > 1 || /[~#]/.test(added)) return false;
  const toolLength = meant.indexOf('ignore');
  const renamesTool = head < toolLength && toolLength <= SHORT_TOOL_NAME && added !== '' && dropped !== '';
  return !renamesTool && (head > 0 || toolLength > SHORT_TOOL_NAME);
}

function faultIn(name: string, meant: string): Fault | undefined {
  const [stem, meantStem] = [stemOf(name), stemOf(meant)];
  // What comes before a dot is the user's choice, as in `Dockerfile2.dockerignore`.
  if (stem !== meantStem) return !meantStem.includes('.') && isSlip(stem, meantStem) ? 'spelling' : undefined;
  if (/\s/.test(name)) return 'space';
  if (name.toLowerCase() === meant.toLowerCase()) return 'case';
  if (name.length > meant.length + 1 && /\.txt$/i.test(name)) return 'ending';
  if (name.startsWith('.') === meant.startsWith('.')) return 'spelling';
  return name.startsWith('.') ? 'extraDot' : 'dot';
}

function ownRuleSlots(info: DialectInfo, slots: readonly FileSlot[]): FileSlot[] {
  return slots.filter(
    ({ role, name }) => role === 'rules' && name.includes('ignore') && !isAnotherToolsName(info, name),
  );
}

function problemOf({ book, tree }: Outcome, path: string, slots: readonly FileSlot[]): Problem | undefined {
  const { info } = book.dialect;
  const [folder, name] = [folderOf(path), nameOf(path)];
  const warn = (code: ProblemCode, reason: string): Problem => ({
    ...problemAt(topOf(path), 'warning', code, `${info.name} does not read ${quote(path)}: ${reason}.`),
    paths: [path],
  });
  const isInInnerProject = foldersAbove(path).some((above) => book.layout.repositories?.includes(above));
  const exact = slots.find((slot) => slot.name === name);
  if (exact) {
    // Where the text is known, the rulebook has said why it is not read.
    if (exact.nested || folder === '' || isInInnerProject || book.seenAs.has(path)) return undefined;
    return warn('unread-file', `it reads ${name} only at the root of the project`);
  }
  if (ownRuleSlots(info, info.slots({})).some((slot) => slot.nested && slot.name === name))
    return warn(
      'misnamed-file',
      `it is set to look for ${info
        .slots(book.options)
        .map((slot) => slot.name)
        .join(' and ')} instead`,
    );
  for (const slot of slots) {
    const fault = faultIn(name, slot.name);
    if (!fault || (isInInnerProject && !slot.nested)) continue;
    const meant = (slot.nested ? folder : '') + slot.name;
    const isTaken = tree.find(meant) !== NOT_FOUND;
    const mayBeTemplate = !name.trim().startsWith('.') && slot.name.startsWith('.');
    if (TEMPLATES.test(folder) || (mayBeTemplate && isTaken && fault === 'dot')) return undefined;
    const where = slot.nested || folder === '' ? '' : ', at the root of the project';
    const problem = {
      ...warn('misnamed-file', `the name ${FAULTS[fault]}. It looks for ${quote(slot.name)}${where}`),
      // Whoever named the top folder's file correctly knows about the dot.
      isOftenMeant: mayBeTemplate && folder !== '' && book.read.has(slot.name),
    };
    return isTaken ? problem : { ...problem, command: `mv -i -- ${shellPath(path)} ${shellPath(meant)}` };
  }
  return undefined;
}

export function* misnamedFiles(outcome: Outcome): Task<Problem[]> {
  const { book, tree } = outcome;
  const { info } = book.dialect;
  const slots = ownRuleSlots(info, info.slots(book.options));
  const names = [...slots, ...ownRuleSlots(info, info.slots({}))].map(({ name }) => name);
  if (names.length === 0) return [];
  const suspects = yield* filesNamed(
    outcome,
    `like ${names.join('/')}`,
    (name) =>
      NEARLY_IGNORE.test(name) && names.some((meant) => name === meant || faultIn(name, meant) !== undefined),
  );
  return suspects.flatMap((node) => {
    const path = tree.path(node);
    const counts = book.read.has(path) || slotOf(info, book.options, path) !== undefined;
    if (counts || isAnotherToolsName(info, nameOf(path)) || isLeftOut(outcome, tree.parent(node))) return [];
    return problemOf(outcome, path, slots) ?? [];
  });
}
