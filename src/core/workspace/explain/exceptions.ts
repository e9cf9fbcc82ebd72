// One person writes a rule and its exceptions, so they have the same slips. Repairing only the rule would
// ignore the very files that the exceptions are there for.

import { matchPath } from '../../engine/evaluate/judge';
import type { Rulebook } from '../../engine/model/dialect';
import { layerOf } from '../../engine/model/layer';
import { touches, type Fix, type Problem } from '../../engine/model/problem';
import type { Place, Rule } from '../../engine/model/rule';
import { samplePath } from '../../engine/pattern/sample';
import { own } from '../../engine/scenario/records';
import { commonEnds, lineStart } from '../../engine/text/edit';
import { mayMatch } from './attempt';

const MOST_EXCEPTIONS = 30;

/** With a space before its “!”, a line is still meant as an exception. */
function isMeantToKeep({ keeps, text }: Rule): boolean {
  return keeps || /^\s+!/.test(text);
}

/** The stronger rules of its file that do the opposite, and have all its words. */
export function exceptionsTo({ rules }: Rulebook, rule: Rule): Rule[] {
  const isAboutIt = ({ text }: Rule): boolean => mayMatch(rule.text.replace(/\s#.*/, ''), text, true);
  return rules
    .slice(rules.indexOf(rule) + 1)
    .filter(
      (other) => other.file === rule.file && isMeantToKeep(other) !== isMeantToKeep(rule) && isAboutIt(other),
    )
    .slice(0, MOST_EXCEPTIONS);
}

/** Joins edits that were each made to `text` at one place. Gives nothing if two of them overlap. */
export function joinEdits(text: string, edits: readonly [Place, string][]): string | undefined {
  const offsetOf = ({ line, column }: Place): number => lineStart(text, line) + column;
  let [joined, from] = [text, text.length];
  for (const [place, edited] of edits.toSorted(([a], [b]) => offsetOf(b) - offsetOf(a))) {
    const rest = text.slice(from);
    if (!edited.endsWith(rest)) return undefined;
    joined = edited.slice(0, edited.length - rest.length) + joined.slice(from);
    from = Math.min(offsetOf(place), commonEnds(text, edited).head);
  }
  return joined;
}

/** The problem's fix, together with the fixes of the same problem on its rule's exceptions. */
export function fixWithExceptions(
  book: Rulebook,
  problem: Problem,
  problems: readonly Problem[],
): Fix | undefined {
  const { fix, file, code } = problem;
  const apply: Fix['apply'] = (files) => {
    const alone = fix?.apply(files) ?? {};
    const alike = problems.filter((other) => other !== problem && other.code === code);
    const rule = alike.length > 0 ? book.rules.find((each) => touches(problem, each)) : undefined;
    const exceptions = rule ? exceptionsTo(book, rule) : [];
    const others = alike.filter((other) => exceptions.some((exception) => touches(other, exception)));
    const edits = [problem, ...others].flatMap((each): [Place, string][] => {
      const edited = own(each === problem ? alone : (each.fix?.apply(files) ?? {}), file);
      return edited === undefined ? [] : [[each, edited]];
    });
    const joined = edits.length > 1 ? joinEdits(own(files, file) ?? '', edits) : undefined;
    return joined === undefined ? alone : { ...alone, [file]: joined };
  };
  return fix && { ...fix, apply };
}

/** A made-up path that the rule matches. `folders` stands for each `**`. */
export function sampleOf(book: Rulebook, number: number, folders?: string): string | undefined {
  const [pattern] = book.rules[number]?.patterns ?? [];
  return pattern && samplePath(pattern, layerOf(book, number)?.base ?? '', folders);
}

/** Whether an edit breaks a rule: its plainest path had the result that the rule wants, and now has the other. */
export function undoes(book: Rulebook, edited: Rulebook, number: number): boolean {
  const sample = sampleOf(book, number);
  if (sample === undefined) return false;
  const keeps = book.rules[number]?.keeps;
  // A rule that names a folder is there for what is in it.
  return [sample, `${sample.replace(/\/$/, '')}/~`].some(
    (path) => matchPath(book, path).ignored !== keeps && matchPath(edited, path).ignored === keeps,
  );
}
