import { isIgnored } from '../../src/core/engine/evaluate/verdict';
import { sortByBytes } from '../../src/core/engine/text/utf8';
import { explain } from '../../src/core/workspace/explain/explain';
import { diagnose, outcomeOf, searchFixes } from './scenarios';

/** The one problem with this code: the text that it marks, and the changed files' text after its fix. */
export function pitfall(scenario, code) {
  const found = diagnose(scenario).filter((problem) => problem.code === code);
  if (found.length !== 1) return `${found.length} problems`;
  const [{ file, line, column, length, fix }] = found;
  const marked = scenario.files[file]?.split('\n')[line - 1].slice(column, column + length) || file;
  return fix ? [marked, Object.values(fix.apply(scenario.files)).join('|')] : [marked];
}

export function warningsOf(scenario) {
  return diagnose(scenario)
    .filter(({ severity }) => severity !== 'hint')
    .map(({ code }) => code);
}

export function why(scenario, path) {
  const outcome = outcomeOf(scenario);
  return explain(outcome, outcome.tree.find(path))
    .sentence.map((part) => (typeof part === 'string' ? part : (part.code ?? `[${part.text}]`)))
    .join('');
}

/** The text of the fix for only this path, or else of the first fix. */
export function suggestion(scenario, path, goal) {
  const want = goal === 'keep' ? 'included' : 'ignored';
  const { fixes, whyNone } = searchFixes(scenario, { kind: 'path', path, want });
  const fix = fixes.find(({ reason }) => reason.includes('only this')) ?? fixes[0];
  return fix ? Object.values(fix.files).join('|') : whyNone;
}

export function toolOutput(scenario, index = 0, selected = '') {
  const outcome = outcomeOf(scenario);
  const { command, lines } = outcome.book.dialect.commands[index].run(outcome, selected);
  return { command, lines: [...lines] };
}

/** The files with one verdict, in the order that command-line tools print them. */
export function filesWhere(outcome, ignored) {
  const { tree } = outcome;
  const nodes = [...tree.files()].filter((node) => isIgnored(outcome, node) === ignored);
  return sortByBytes(nodes.map((node) => tree.path(node)));
}

export function listCommand(scenario) {
  const { book } = outcomeOf(scenario);
  return book.dialect.listCommand(book);
}
