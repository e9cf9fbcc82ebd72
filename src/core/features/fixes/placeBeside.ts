// New lines are first put at the end of a file where they are strongest, which shows what they should do. They are
// then tried just after and just before the rule that they answer, and stay in the first place that does the same.

import { traceOf } from '../../engine/evaluate/trace';
import { flippedFiles, isIgnored, ruleOf } from '../../engine/evaluate/verdict';
import type { Outcome } from '../../engine/model/dialect';
import { lineName, type Rule } from '../../engine/model/rule';
import { fixedStart } from '../../engine/pattern/sample';
import { isLiteral, type Pattern } from '../../engine/pattern/tokens';
import type { TrialEdit } from './trialEdit';
import type { Task } from '../../engine/runtime/task';
import { own } from '../../engine/scenario/records';
import { appendLines, insertLines, splitLines } from '../../engine/text/edit';
import { quote } from '../../engine/text/words';
import { first } from './candidate';

export interface Placed {
  trial: TrialEdit;
  /** A sentence, if the lines would not do the same beside the rule that they answer. */
  whyApart?: string;
}

/** Each file costs a few evaluations of the tree, and a path can have a rule file on every level. */
const MOST_FILES = 4;

/** Whether the pattern could match something in the folder. If in doubt, it says yes. */
function mayMatchInside(pattern: Pattern, base: string, folder: string): boolean {
  if (!pattern.anchored) return true;
  const [lead, inside] = [(base + fixedStart(pattern)).toLowerCase(), folder.toLowerCase()];
  return lead.startsWith(inside) || (!pattern.atoms.every(isLiteral) && inside.startsWith(lead));
}

/**
 * Lines that open a folder and shut its contents again must beat every negation that could match in there.
 * The tree cannot show that, since the files concerned may not exist yet.
 */
function wakesNegations({ book }: TrialEdit, isNew: (rule: Rule) => boolean, folder: string): boolean {
  return book.layers.some(({ rules, base }) => {
    const shutter = rules.findIndex((rule) => isNew(rule) && !rule.keeps);
    const reachesIn = (rule: Rule): boolean =>
      rule.keeps && !isNew(rule) && rule.patterns.some((pattern) => mayMatchInside(pattern, base, folder));
    return shutter >= 0 && rules.slice(shutter).some(reachesIn);
  });
}

/** The line after a rule and the exceptions that follow it, and then the rule's own. */
function linesBeside(rule: Rule, rules: readonly Rule[]): number[] {
  const exceptions = new Set(rules.filter(({ keeps }) => keeps && !rule.keeps).map(({ line }) => line));
  let after = rule.line + 1;
  while (exceptions.has(after)) after++;
  return [after, rule.line];
}

/** Moves the lines that `edit` added beside the rule that gave `path` its verdict, wherever that works. */
export function* placeBeside(start: TrialEdit, before: Outcome, edit: TrialEdit, path: string): Task<Placed> {
  if (edit.added.size === 0) return { trial: edit };
  const { book, tree } = before;
  const node = tree.find(path);
  const keeps = isIgnored(before, node);
  const shutFolder = keeps ? start.firstIgnored(path)?.path : undefined;
  const wanted = yield* edit.workspace.judging();
  const flips = new Set(flippedFiles(before, wanted));
  function* doesTheSame(trial: TrialEdit): Task<boolean> {
    const after = yield* trial.workspace.judging();
    const changed = flippedFiles(before, after);
    // In a folder that is brought back, the file's other rules may as well still apply.
    const least = keeps ? Math.min(1, flips.size) : flips.size;
    return (
      isIgnored(after, node) === isIgnored(wanted, node) &&
      changed.length >= least &&
      changed.every((other) => flips.has(other))
    );
  }
  const decider = ruleOf(before, node);
  const rivals = [...new Set(traceOf(before, node).levels.flatMap(({ matches }) => matches))]
    .sort((a, b) => b - a)
    .flatMap((number) => book.rules[number] ?? [])
    .filter((rule) => rule.keeps !== keeps);

  const placed: Placed = { trial: edit };
  for (const [file, lines] of [...edit.added].slice(0, MOST_FILES)) {
    const read = book.read.get(file);
    if (!read?.oneRuleALine) continue;
    const text = own(start.scenario.files, file) ?? '';
    const answered = [decider, rivals.find((rule) => rule.file === file)].filter(
      (rule): rule is Rule => rule?.file === file && rule.keeps !== keeps,
    );
    function* trials(from: TrialEdit, rules: readonly Rule[]): Generator<TrialEdit> {
      for (const at of new Set(answered.flatMap((rule) => linesBeside(rule, rules)))) {
        const moved = insertLines(text, at, lines);
        const trial = moved === own(from.scenario.files, file) ? from : from.with({ [file]: moved });
        const isNew = (rule: Rule): boolean =>
          rule.file === file && rule.line >= at && rule.line < at + lines.length;
        if (shutFolder === undefined || !wakesNegations(trial, isNew, shutFolder)) yield trial;
      }
    }
    const moved = yield* first(trials(placed.trial, read.rules), doesTheSame);
    if (moved) {
      placed.trial = moved;
      continue;
    }
    const [rival] = answered;
    placed.whyApart ??=
      rival &&
      `The new rule cannot go next to ${quote(rival.text)} on ${lineName(rival, file)}, because other rules would change what it does there.`;
    // In a file of sections, a blank line keeps the new rules from reading as part of the last one.
    const oldLines = splitLines(text);
    const hasSections = read.comments.length > 0 && oldLines.includes('') && oldLines.at(-1) !== '';
    if (hasSections && own(edit.scenario.files, file) === appendLines(text, lines)) {
      const spaced = placed.trial.with({ [file]: appendLines(text, ['', ...lines]) });
      placed.trial = (yield* first([spaced], doesTheSame)) ?? placed.trial;
    }
  }
  return placed;
}
