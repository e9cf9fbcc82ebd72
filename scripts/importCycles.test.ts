// This counts every import. ESLint's rule for cycles would skip `import type`, and takes far longer.
import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';

const files = readdirSync('src', { recursive: true })
  .map((path) => `src/${path}`)
  .filter((file) => /(?<!\.test)\.tsx?$/.test(file));

function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  return importedFiles
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => posix.join(posix.dirname(file), fileName.replace(/\.js$/, '')))
    .flatMap((path) => [`${path}.ts`, `${path}.tsx`, `${path}/index.ts`])
    .filter((path) => files.includes(path));
}

test('no files import each other, not even for a type', () => {
  const cycles = [];
  const done = new Set();
  function visit(file, way) {
    if (way.includes(file)) cycles.push([...way.slice(way.indexOf(file)), file].join(' → '));
    else if (!done.has(file)) {
      for (const next of importsOf(file)) visit(next, [...way, file]);
      done.add(file);
    }
  }
  for (const file of files) visit(file, []);
  expect(cycles).toEqual([]);
});
