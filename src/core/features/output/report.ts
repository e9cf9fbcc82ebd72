import { isIgnored } from '../../engine/evaluate/verdict';
import { explain } from '../../workspace/explain/explain';
import type { Outcome, Rulebook } from '../../engine/model/dialect';
import type { Problem } from '../../engine/model/problem';
import { BUILT_IN } from '../../engine/model/rule';
import { own } from '../../engine/scenario/records';
import type { Scenario } from '../../engine/scenario/types';
import { ROOT } from '../../engine/tree/tree';
import { editSections, quotedFile, type Review } from './editReport';
import { isLocalLink } from './localLink';
import { MINIMISED } from './minimise';
import { codeBlock, cutBlock, escapeMarkdown, inlineCode, phraseToMarkdown } from './markdown';

const resultOf = (outcome: Outcome, node: number): string =>
  isIgnored(outcome, node) ? 'ignored' : 'included';

function findingLines({ expect, notes }: Scenario, outcome: Outcome, path: string): string[] {
  const node = outcome.tree.find(path);
  if (node <= ROOT) return [];
  const { sentence } = explain(outcome, node);
  const [expected, note] = [own(expect, path), own(notes, path)];
  const contrast = expected ? `Expected **${expected}**, actually **${resultOf(outcome, node)}**. ` : '';
  return [`- ${contrast}${phraseToMarkdown(sentence)}${note ? ` Note: ${escapeMarkdown(note)}` : ''}`];
}

function problemLine({ read }: Rulebook, { file, line, length, message }: Problem): string {
  const onLine = length > 0 && read.get(file)?.misread !== 'all' ? `, line ${line}` : '';
  return `- ${file === BUILT_IN ? '' : `${inlineCode(file)}${onLine}: `}${escapeMarkdown(message)}`;
}

/** How a maintainer gets the answer from the tool itself. */
function checkLines(outcome: Outcome, path: string): string[] {
  const { info, commands, listCommand } = outcome.book.dialect;
  const source = `These results come from Ignore Playground, which imitates ${info.name}.`;
  const check = commands.find(({ takesPath }) => takesPath) ?? commands[0];
  if (outcome.tree.find(path) <= ROOT) return [source];
  const command = check?.run(outcome, path).command ?? listCommand?.(outcome.book);
  return command === undefined ? [source] : [`${source} To ask the real tool, run:`, codeBlock([command])];
}

function linkLine(link: string): string {
  return isLocalLink(link)
    ? `This link opens only on the machine where it was made. To see the case, copy it and paste it on the page of any Ignore Playground.\n\n${codeBlock([link])}`
    : `[Open in Ignore Playground](<${link}>)`;
}

/** A bug report for an issue tracker. It is about the selected path, on which `problems` bear. */
export function bugReport(
  scenario: Scenario,
  outcome: Outcome,
  link: string,
  problems: readonly Problem[] = outcome.book.problems,
  review?: Review,
): string {
  const { book, tree } = outcome;
  const { info } = book.dialect;
  const { selected: path = '', expect = {}, title } = scenario;
  const options = info.options.flatMap(({ key }) =>
    String(own(scenario.options, key) ?? '') === ''
      ? []
      : [inlineCode(`${key}: ${JSON.stringify(own(scenario.options, key)).slice(0, 400)}`)],
  );
  const findings = [...new Set([path, ...Object.keys(expect)])].flatMap((each) =>
    findingLines(scenario, outcome, each),
  );
  const wish = isIgnored(outcome, tree.find(path)) ? 'included' : 'ignored';
  const isNamedForPath = own(expect, path) === wish && (title ?? MINIMISED) === MINIMISED;
  const rules = Object.keys(scenario.files)
    .filter((file) => book.read.has(file) || problems.some((problem) => problem.file === file))
    .flatMap((file) => quotedFile(scenario, file));
  const nodes = Array.from({ length: tree.size - 1 }, (_, index) => index + 1);
  const heading = Object.keys(expect).length > 0 ? 'Expected and actual' : 'Result';
  const sections = [
    `## ${isNamedForPath ? `${inlineCode(path)} should be ${wish}` : escapeMarkdown(title ?? 'Ignore rules')} (${info.name})`,
    ...(title === MINIMISED ? ['This report is minimised. It has only what decides the result.'] : []),
    ...(options.length > 0 ? [`Options: ${options.join(', ')}`] : []),
    ...(problems.some(({ refuses }) => refuses) ? [`${info.name} refuses these rules.`] : []),
    ...(findings.length > 0 ? [`### ${heading}`, findings.join('\n')] : []),
    ...(problems.length > 0
      ? ['### Problems', problems.map((each) => problemLine(book, each)).join('\n')]
      : []),
    '### Rules',
    ...(rules.length > 0 ? rules : [`No rule file that ${info.name} reads has a say here.`]),
    ...(review ? editSections(review, outcome, path) : []),
    '### Tree',
    cutBlock(nodes, 'path', (node) => `${resultOf(outcome, node).padEnd(8)}  ${tree.path(node)}`),
    ...checkLines(outcome, path),
    linkLine(link),
  ];
  return `${sections.join('\n\n')}\n`;
}
