import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../src/core';
import { dialect as treeignore } from '../src/core/dialects/treeignore';
import { judgeScenario } from '../src/core/rulebook/judgeScenario';

/**
 * tree-it's answers were read off its printed tree at four columns a level. But under a folder that is the
 * last entry of its parent it indents by three, so what it prints there was recorded as hidden. This reads
 * our printed tree in the same way, which has to give the recorded answer exactly, and returns the paths that
 * are printed but misread.
 */
function replayTreeRecording(scenario, ignored) {
  const [, ...lines] = treeignore.commands[0].run(judgeScenario(scenario, treeignore), '').lines;
  const read = new Set();
  const misread = [];
  const asRecorded = [];
  const truly = [];
  for (const line of lines) {
    const column = line.search(/[├└]── /);
    const name = line.slice(column + 4);
    asRecorded.length = Math.floor(column / 4);
    read.add(asRecorded.join('') + name);
    asRecorded.push(name);
    while (truly.at(-1)?.column >= column) truly.pop();
    truly.push({ column, name });
    const path = truly.map((level) => level.name).join('');
    if (path !== asRecorded.join('')) misread.push(path);
  }
  expect(scenario.paths.filter((path) => !read.has(path))).toEqual(ignored);
  return misread;
}

const folder = new URL('conformance/', import.meta.url);

describe.each(readdirSync(folder).filter((name) => name.endsWith('.jsonl')))('%s', (name) => {
  const cases = readFileSync(new URL(name, folder), 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

  test.each(cases)('$id', ({ scenario, ignored, rules, mappedTo, unsettled = [], refused = false }) => {
    const result = evaluate(scenario);
    expect(result.refusal !== undefined, result.refusal).toBe(refused);
    expect(result.diagnostics.some(({ severity }) => severity === 'error') || !refused).toBe(true);
    if (refused) return;
    const misread = scenario.dialect === 'treeignore' ? replayTreeRecording(scenario, ignored) : [];
    for (const path of scenario.paths.filter((path) => !unsettled.includes(path))) {
      const verdict = result.verdict(path);
      const context = `${path} under ${JSON.stringify([scenario.options, scenario.files])}`;
      expect(verdict.ignored, context).toBe(ignored.includes(path) && !misread.includes(path));
      if (rules)
        expect(verdict.rule?.file && `${verdict.rule.file}:${verdict.rule.line}`, context).toBe(rules[path]);
      if (mappedTo) expect(verdict.mappedTo, context).toBe(mappedTo[path]);
    }
  });
});
