import { expect, test } from 'vitest';
import { evaluate } from '../..';
import { outcomeOf, scenarioOf } from '../../../../test/support/scenarios';

const files = {
  '.dockerignore': 'a\n',
  'Dockerfile.dockerignore': 'b\n',
  'site/Dockerfile.dockerignore': 'c\n',
};
const paths = ['a', 'b', 'c', 'site/c'];

test.each([
  [undefined, 'b'],
  ['site/Dockerfile', 'c'],
  ['./site\\Dockerfile', 'c'],
  ['other.Dockerfile', 'a'],
])('the Dockerfile %s picks its own rule file, whose patterns start at the root', (dockerfile, ignored) => {
  const result = evaluate(scenarioOf('docker', files, paths, { options: dockerfile ? { dockerfile } : {} }));
  expect(paths.filter((path) => result.verdict(path).ignored)).toEqual([ignored]);
});

test('another Dockerfile’s rule file says when it counts', () => {
  const { book } = outcomeOf(scenarioOf('docker', files, paths));
  expect(book.unread.get('site/Dockerfile.dockerignore')).toContain('-f “site/Dockerfile”');
});

test('the command for the real tool uses the rule file that counts', () => {
  const outcome = outcomeOf(
    scenarioOf('docker', files, paths, { options: { dockerfile: 'site/Dockerfile' } }),
  );
  expect(outcome.book.dialect.listCommand(outcome.book)).toContain('cp -- site/Dockerfile.dockerignore');
});

test.each(['docker', 'p4', 'hg', 'npm'])('%s follows a linked rule file', (dialect) => {
  const scenario = scenarioOf(dialect, 'secret\n', ['secret']);
  const layout = { links: Object.keys(scenario.files) };
  expect(evaluate({ ...scenario, layout }).verdict('secret').ignored).toBe(true);
});
