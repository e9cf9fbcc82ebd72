import { isIgnored, refusalOf } from '../../engine/evaluate/verdict';
import { explain } from '../../workspace/explain/explain';
import type { Phrase } from '../../workspace/explain/phrase';
import type { Outcome } from '../../engine/model/dialect';
import { own } from '../../engine/scenario/records';
import type { Files, Scenario } from '../../engine/scenario/types';
import { splitLines } from '../../engine/text/edit';
import { plural } from '../../engine/text/words';
import { NOT_FOUND } from '../../engine/tree/tree';
import { editSections, type Review } from './editReport';
import { isLocalLink } from './localLink';
import { isSettingsFile } from './mentions';
import { codeBlock, escapeMarkdown, inlineCode, phraseToMarkdown } from './markdown';

const MOST_PATHS = 200;

function treeLines(outcome: Outcome): string[] {
  const { tree } = outcome;
  const lines: string[] = [];
  for (let node = 1; node < Math.min(tree.size, MOST_PATHS + 1); node++) {
    lines.push(`${isIgnored(outcome, node) ? 'ignored ' : 'included'}  ${tree.path(node)}`);
  }
  return tree.size > MOST_PATHS + 1
    ? [...lines, `… and ${plural(tree.size - MOST_PATHS - 1, 'more path')}`]
    : lines;
}

/** Where each line of a minimised text stands in the whole one. Undefined if it was not minimised, or edited since. */
function realLines(text: string, whole: string | undefined): number[] | undefined {
  if (whole === undefined || whole === text) return undefined;
  const all = splitLines(whole);
  let at = 0;
  const numbers = splitLines(text.replace(/\r?\n$/, '')).map(
    (line) => (at = all.indexOf(line, at) + 1 || Infinity),
  );
  return at === Infinity || text === '' ? undefined : numbers;
}

function caption(file: string, lines: readonly number[] | undefined): string {
  return (
    inlineCode(file) +
    (lines ? `, only ${lines.length === 1 ? 'line' : 'lines'} ${lines.join(', ')} of the real file:` : '')
  );
}

/** How a maintainer gets the answer from the tool itself. */
function checkLines(outcome: Outcome, path: string | undefined): string[] {
  const { info, commands } = outcome.book.dialect;
  const source = `These results come from Ignore Playground, which imitates ${info.name}.`;
  if (path === undefined || outcome.tree.find(path) === NOT_FOUND) return [source];
  const lines = commands.map(({ run }) => run(outcome, path).command);
  const check = lines.find((line) => line.includes(path)) ?? lines[0];
  return check === undefined ? [source] : [`${source} To ask the real tool, run:`, codeBlock([check])];
}

function linkLine(link: string): string {
  return isLocalLink(link)
    ? `This link opens only on the machine where it was made. To see the case, copy it and paste it on the page of any Ignore Playground.\n\n${codeBlock([link])}`
    : `[Open in Ignore Playground](<${link}>)`;
}

interface Background {
  review?: Review;
  /** The rule files before the scenario was minimised. */
  wholeFiles?: Files;
  /** The rule files before they were cut for sharing. A settings file keeps its lines, but not their text. */
  uncutFiles?: Files;
}

/** A bug report for an issue tracker. */
export function bugReport(
  scenario: Scenario,
  outcome: Outcome,
  link: string,
  { review, wholeFiles, uncutFiles = scenario.files }: Background = {},
): string {
  const { book, tree } = outcome;
  const { info } = book.dialect;
  const options = info.options.flatMap(({ key }) =>
    String(own(scenario.options, key) ?? '') === ''
      ? []
      : [inlineCode(`${key}: ${JSON.stringify(own(scenario.options, key)).slice(0, 400)}`)],
  );
  const linesOf = (file: string): number[] | undefined =>
    realLines(own(isSettingsFile(file) ? uncutFiles : scenario.files, file) ?? '', own(wholeFiles, file));
  const withRealLines = (phrase: Phrase): Phrase =>
    phrase.map((part) =>
      typeof part === 'object' && 'line' in part
        ? { ...part, line: linesOf(part.file)?.[part.line - 1] ?? part.line }
        : part,
    );
  const paths = Object.keys(scenario.expect ?? {});
  const findings = (paths.length > 0 ? paths : [scenario.selected ?? '']).flatMap((path) => {
    const node = path === '' ? NOT_FOUND : tree.find(path);
    if (node === NOT_FOUND) return [];
    const { ignored, sentence } = explain(outcome, node);
    const expected = own(scenario.expect, path);
    const note = own(scenario.notes, path);
    const contrast = expected
      ? `Expected **${expected}**, actually **${ignored ? 'ignored' : 'included'}**. `
      : '';
    return [
      `- ${contrast}${phraseToMarkdown(withRealLines(sentence))}${note ? ` Note: ${escapeMarkdown(note)}` : ''}`,
    ];
  });
  const surprise = paths.find((path) => {
    const node = tree.find(path);
    return node !== NOT_FOUND && isIgnored(outcome, node) !== (own(scenario.expect, path) === 'ignored');
  });
  const refusal = refusalOf(book);
  const sections = [
    `## ${surprise === undefined || (scenario.title !== undefined && !wholeFiles) ? escapeMarkdown(scenario.title ?? 'Ignore rules') : `${inlineCode(surprise)} should be ${own(scenario.expect, surprise)}`} (${info.name})`,
    ...(wholeFiles ? ['This report is minimised. It has only the rules that decide the result.'] : []),
    ...(options.length > 0 ? [`Options: ${options.join(', ')}`] : []),
    ...(refusal === undefined ? [] : [`${info.name} refuses these rules: ${escapeMarkdown(refusal)}`]),
    ...(findings.length > 0
      ? [paths.length > 0 ? '### Expected and actual' : '### Result', findings.join('\n')]
      : []),
    '### Rules',
    ...Object.entries(scenario.files)
      .filter(([file]) => book.read.has(file))
      .flatMap(([file, text]) => [caption(file, linesOf(file)), codeBlock(splitLines(text))]),
    ...(review ? editSections(review, outcome, scenario.selected) : []),
    '### Tree',
    codeBlock(treeLines(outcome)),
    ...checkLines(outcome, paths[0] ?? scenario.selected),
    linkLine(link),
  ];
  return `${sections.join('\n\n')}\n`;
}
