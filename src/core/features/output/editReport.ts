import type { Changes } from '../changes/findChanges';
import { flippedFiles, isIgnored, refusalOf } from '../../engine/evaluate/verdict';
import { explain } from '../../workspace/explain/explain';
import type { Outcome } from '../../engine/model/dialect';
import { differingFiles } from '../../engine/scenario/before';
import { own } from '../../engine/scenario/records';
import type { Scenario } from '../../engine/scenario/types';
import { BOM, splitLines } from '../../engine/text/edit';
import { formatNumber } from '../../engine/text/words';
import { ROOT } from '../../engine/tree/tree';
import { MINIMISED } from './minimise';
import { codeBlock, cutBlock, escapeMarkdown, inlineCode, phraseToMarkdown } from './markdown';

/** The verdicts under `before`, and what was found beyond the tree. */
export interface Review {
  earlier: Outcome;
  beyond: Changes;
}

function flipLine(path: string, isNowIgnored: boolean): string {
  return `${isNowIgnored ? 'newly ignored ' : 'newly included'}  ${path}`;
}

function inTree(earlier: Outcome, outcome: Outcome): string[] {
  const flips = flippedFiles(earlier, outcome);
  if (flips.length === 0) return ['No file in this tree changes.'];
  const newlyIgnored = flips.filter((node) => isIgnored(outcome, node)).length;
  return [
    `Files in this tree: ${formatNumber(newlyIgnored)} newly ignored, ${formatNumber(flips.length - newlyIgnored)} newly included.`,
    cutBlock(flips, 'file', (node) => flipLine(outcome.tree.path(node), isIgnored(outcome, node))),
  ];
}

function beyondTree({ flips, isProved }: Changes): string[] {
  if (flips.length === 0)
    return [isProved ? 'No path anywhere changes.' : 'Could not tell whether paths beyond this tree change.'];
  return [
    'In any tree, paths such as these change:',
    codeBlock(flips.map(({ path, isNowIgnored }) => flipLine(path, isNowIgnored))),
  ];
}

function bothReasons(earlier: Outcome, outcome: Outcome, selected: string): string[] {
  const node = outcome.tree.find(selected);
  if (node <= ROOT || isIgnored(earlier, node) === isIgnored(outcome, node)) return [];
  const reason = (under: Outcome): string => phraseToMarkdown(explain(under, node).sentence);
  return [`- Before: ${reason(earlier)}\n- Now: ${reason(outcome)}`];
}

function caveats({ book }: Outcome): string[] {
  const { name } = book.dialect.info;
  const refusal = refusalOf(book);
  const doubt = book.problems.find(({ code }) => code === 'not-modelled');
  return [
    ...(refusal === undefined ? [] : [`${name} refuses the earlier rules: ${escapeMarkdown(refusal)}`]),
    ...(doubt ? [`${name} may differ on the earlier rules: ${escapeMarkdown(doubt.message)}`] : []),
  ];
}

/** A rule file's name and text. The lines that minimising has emptied are passed over. */
export function quotedFile({ files, encodings, title }: Scenario, file: string): string[] {
  const lines = splitLines((own(files, file) ?? '').replace(own(encodings, file) ? BOM : '', ''));
  const numbers = lines.flatMap((line, at) => (/[^\uFEFF]/.test(line) ? at + 1 : []));
  if (title !== MINIMISED) return [inlineCode(file), codeBlock(lines)];
  if (numbers.length === 0) return [`${inlineCode(file)} exists, but none of its lines matters here.`];
  const caption = `${inlineCode(file)}, only ${numbers.length === 1 ? 'line' : 'lines'} ${numbers.join(', ')}:`;
  return [caption, codeBlock(numbers.map((number) => lines[number - 1] ?? ''))];
}

function earlierRules({ book: old }: Outcome, { book }: Outcome): string[] {
  const edited = differingFiles(old.files, book.files).filter(
    (file) => old.read.has(file) || book.read.has(file),
  );
  const texts = edited.flatMap((file) =>
    Object.hasOwn(old.files, file) ? quotedFile(old.scenario, file) : `${inlineCode(file)} did not exist.`,
  );
  return texts.length > 0 ? ['### Rules before the edit', ...texts] : [];
}

/** The report's paragraphs on what an edit changes. */
export function editSections({ earlier, beyond }: Review, outcome: Outcome, selected = ''): string[] {
  return [
    ...earlierRules(earlier, outcome),
    '### What the edit changes',
    ...caveats(earlier),
    ...inTree(earlier, outcome),
    ...bothReasons(earlier, outcome, selected),
    ...beyondTree(beyond),
  ];
}
