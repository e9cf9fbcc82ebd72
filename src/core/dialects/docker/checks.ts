import { COMPETING_RULES } from '../../engine/descent/usual';
import { matching } from '../../engine/evaluate/judge';
import { traceOf } from '../../engine/evaluate/trace';
import { flippedFiles, winnerOf } from '../../engine/evaluate/verdict';
import type { Outcome, Rulebook } from '../../engine/model/dialect';
import { problemAt, replaceFix, type Problem } from '../../engine/model/problem';
import { isMeantForFolders, lineName } from '../../engine/model/rule';
import { samplePath } from '../../engine/pattern/sample';
import type { Task } from '../../engine/runtime/task';
import { quote } from '../../engine/text/words';
import { Tree } from '../../engine/tree/tree';
import { withoutEndings } from '../../engine/text/scan';

/** Each rule is tried against this many of the rules above it that match at any depth. */
const MOST_RIVALS = 4;

/** Made-up files on which a skipped rule would show: each rule's own, and its rivals' inside its folder. */
function probesOf({ rules }: Rulebook): string[] {
  const probes: string[] = [];
  const floating = new Map<boolean, string[]>();
  for (const rule of rules) {
    const sample = rule.patterns[0] && samplePath(rule.patterns[0], '');
    if (sample === undefined) continue;
    probes.push(sample);
    if (isMeantForFolders(rule))
      for (const rival of floating.get(!rule.keeps) ?? []) probes.push(`${sample}/${rival}`);
    if (!rule.anchored)
      floating.set(rule.keeps, [sample, ...(floating.get(rule.keeps) ?? [])].slice(0, MOST_RIVALS));
  }
  return probes;
}

function skippedProblem(actual: Outcome, file: number, number: number): Problem[] {
  const { book, tree } = actual;
  const [rule, winner] = [book.rules[number], book.rules[winnerOf(actual, file)]];
  const folder = traceOf(actual, file).levels.find(({ skipped }) => skipped.includes(number));
  if (!rule || !winner || !folder) return [];
  const [state, fate] = rule.keeps ? ['not ignored', 'ignores'] : ['already ignored', 'sends'];
  const message = `Docker skips this rule at the folder ${quote(tree.path(folder.node))}, which is ${state}, so it never reaches the files inside: ${lineName(winner, rule.file)} (${quote(winner.text)}) still ${fate} ${quote(tree.path(file))}.`;
  const contents = `${withoutEndings(rule.text, '/', '/*')}/**`;
  const fix = replaceFix(`Write ${quote(contents)}`, rule, contents);
  return [
    {
      ...problemAt(rule, 'warning', 'skipped-rule', message, fix),
      paths: [tree.path(folder.node), tree.path(file)],
    },
  ];
}

/** Warns where Docker's verdict is not that of the last rule to match the path or a parent, as people expect. */
export function* diagnose(outcome: Outcome): Task<Problem[]> {
  const { book } = outcome;
  if (!book.rules.some(({ keeps }) => keeps)) return [];
  const asExpected = { ...book, descent: COMPETING_RULES.over(book) };
  const problems = new Map<number, Problem[]>();
  for (const actual of [outcome, yield* matching(book, new Tree(probesOf(book)))]) {
    const expected = yield* matching(asExpected, actual.tree);
    for (const node of flippedFiles(expected, actual)) {
      const number = winnerOf(expected, node);
      if (!problems.has(number)) problems.set(number, skippedProblem(actual, node, number));
    }
  }
  return [...problems.values()].flat();
}
