import { matchPath } from '../../../engine/evaluate/judge';
import { traceOf } from '../../../engine/evaluate/trace';
import type { Project, Rulebook } from '../../../engine/model/dialect';
import { problemAt, refusalAt, type Fix, type Problem } from '../../../engine/model/problem';
import type { Snippet } from '../../../engine/model/rule';
import { cleanPath, folderOf, isInTree, nameOf, ruleFileProblem } from '../../../engine/scenario/paths';
import { quote } from '../../../engine/text/words';
import { NOT_FOUND } from '../../../engine/tree/tree';
import { notModelled } from '../mistakes/notModelled';

/** The project's name for a file that a command names. One outside the tree is known by its last name. */
export function fileNamed({ names }: Project, written: string): string {
  const path = cleanPath(written);
  const isOutside = !isInTree(path) || path.includes('$');
  return isOutside && !names.includes(path) ? nameOf(path) : path;
}

function addingFix(name: string): Fix | undefined {
  return ruleFileProblem(name) ? undefined : { title: `Add ${quote(name)}`, apply: () => ({ [name]: '' }) };
}

/** A hint for a file that the tool can do without. Someone who pasted only the command may still have the file. */
export function absentFile(place: Snippet, name: string): Problem {
  const message = `The command also reads ${quote(name)}, which is not here. If your project has one, paste it, because it can change the results.`;
  return problemAt(place, 'hint', 'missing-file', message, addingFix(name));
}

export function missingFile(place: Snippet, name: string, tool: string): Problem {
  const fix = addingFix(name);
  if (/[$`]/.test(name))
    return {
      ...notModelled(
        place,
        `The playground cannot know which file ${quote(name)} is. Put its rules in a file of that name.`,
      ),
      fix,
    };
  const message = `There is no file ${quote(name)} here, so ${tool} stops. If your project has one, paste it.`;
  return refusalAt(place, 'missing-file', message, fix);
}

const MOST_INCLUDE_LEVELS = 64;

/** For a line that would include a file at this level, where the main file's own includes are at level 1. */
export function includedTooDeep(place: Snippet, level: number): Problem | undefined {
  return level > MOST_INCLUDE_LEVELS
    ? notModelled(
        place,
        `Files include each other more deeply than the limit of ${MOST_INCLUDE_LEVELS} levels, so the results do not use this file.`,
      )
    : undefined;
}

/** The warning for a file named `-`, which means standard input. */
export function fromStandardInput(place: Snippet): Problem {
  return notModelled(
    place,
    'These rules come from another command’s output, which the playground does not have.',
  );
}

/** Whether the tool goes into the folder of this file. */
export function isEntered(book: Rulebook, file: string): boolean {
  if (folderOf(file) === '') return true;
  const { outcome, node } = matchPath(book, file);
  return traceOf(outcome, node).stoppedAt === NOT_FOUND;
}

/** Turns a refusal into a warning if the tool never reads its file. It reads these files only on entering their folder. */
export function refusalsInReach(book: Rulebook, readOnEntering: ReadonlySet<string>): Problem[] {
  const isOutOfReach = (file: string): boolean => readOnEntering.has(file) && !isEntered(book, file);
  return book.problems.map((problem) =>
    problem.refuses && isOutOfReach(problem.file)
      ? { ...problem, refuses: false, severity: 'warning' }
      : problem,
  );
}

/** What to call a named file in the rebuilt case, so that a script reads nothing outside it. */
export function placeInCase({ read }: Rulebook, written: string): string {
  const path = cleanPath(written);
  return read.has(path) && isInTree(path) ? written : nameOf(path);
}
