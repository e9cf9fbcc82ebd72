import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';

test('a job in a container has root’s own HOME, without which Firefox will not start', () => {
  const { jobs } = parse(readFileSync('.github/workflows/site.yml', 'utf8'));
  const inContainers = Object.values(jobs).filter(({ container }) => container);
  expect(inContainers.map(({ env }) => env?.HOME)).toEqual(['/root']);
});
