import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../..';
import { isIgnored } from '../evaluate/verdict';
import { explain } from '../../workspace/explain/explain';
import { decodeLink, encodeLink } from '../../workspace/format/link';
import { reproScript } from '../../features/output/script';
import { withLink, withLocation, withRepository } from '../../features/arrange/layoutEdits';
import { movePath, removePath } from '../../features/arrange/treeEdits';
import { underDialect } from '../../workspace/rulebook/rulesOf';
import { finish } from '../runtime/task';
import { Budget } from '../search/budget';
import { search } from '../search/search';
import { fileArbitrary, pathsArbitrary, ruleArbitrary, seeded } from '../../../../test/support/random';
import { minimise, outcomeOf, scenarioOf } from '../../../../test/support/scenarios';

/** The files that the real git ignores when the scenario's script is run. */
function ignoredByScript(scenario) {
  const folder = mkdtempSync(join(tmpdir(), 'ignore-playground-'));
  try {
    const env = { PATH: process.env.PATH, TMPDIR: folder };
    const { stdout, stderr, status } = spawnSync('sh', ['-c', reproScript(scenario, outcomeOf(scenario))], {
      env,
      encoding: 'utf8',
    });
    expect(status, stderr).toBe(0);
    let repository = '';
    return stdout
      .split('\n\n')[0]
      .split('\n')
      .slice(1)
      .flatMap((line) => {
        repository = /^In (.*):$/.exec(line)?.[1] ?? repository;
        return line.startsWith('In ') || line.endsWith('/') ? [] : [repository + line];
      });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const file = fileArbitrary(ruleArbitrary(), 4);
const NAMES = [
  '.gitignore',
  'a/.gitignore',
  '../.gitignore',
  '../../.gitignore',
  '../../.git/info/exclude',
  'a/.git/info/exclude',
  '/etc/mine',
];

const laidOut = fc
  .record({
    files: fc.record(Object.fromEntries(NAMES.map((name) => [name, file])), {
      requiredKeys: ['a/.gitignore'],
      noNullPrototype: true,
    }),
    paths: pathsArbitrary({ min: 25 }),
    repositories: fc.subarray(['a/', 'a/b/', 'src/a/']),
    isLinked: fc.boolean(),
    submodules: fc.boolean(),
    location: fc.constantFrom('src/a/', 'v1.2/build/', 'p/q/'),
  })
  .map(({ files, paths, repositories, isLinked, submodules, location }) => {
    const options = {
      excludesFile: '/etc/mine',
      tracked: [
        ...paths.slice(0, 3),
        ...(submodules ? repositories.map((folder) => folder.slice(0, -1)) : []),
      ],
    };
    if (!repositories.includes('a/')) delete files['a/.git/info/exclude'];
    return scenarioOf('git', files, paths, {
      options,
      layout: { location, repositories, links: [paths[3], ...(isLinked ? ['a/.gitignore'] : [])] },
    });
  });

test('links, inner repositories and rules above get git’s own verdicts, and survive the script, a link and Minimise', () => {
  fc.assert(
    fc.property(laidOut, (scenario) => {
      const real = new Set(ignoredByScript(scenario));
      const { verdict } = evaluate(decodeLink(encodeLink(scenario)));
      const outcome = outcomeOf(scenario);
      const untracked = evaluate({ ...scenario, options: { excludesFile: '/etc/mine' } });
      for (const path of scenario.paths) {
        const node = outcome.tree.find(path);
        expect([verdict(path).ignored, isIgnored(outcome, node)], path).toEqual([
          real.has(path),
          real.has(path),
        ]);
        if (!scenario.options.tracked.includes(path)) expect(untracked.verdict(path)).toEqual(verdict(path));
        const deciders = explain(outcome, node).steps.flatMap(({ contenders }) =>
          contenders.filter(({ decides }) => decides),
        );
        expect(
          deciders.map(({ rule }) => rule.text),
          path,
        ).toEqual([verdict(path).rule?.text].filter(Boolean));
      }
      const path = scenario.paths[4];
      expect(evaluate(minimise(scenario, path)).verdict(path).ignored).toBe(real.has(path));
    }),
    seeded(40),
  );
});

const sentence = (scenario, path) => {
  const outcome = outcomeOf(scenario);
  return explain(outcome, outcome.tree.find(path))
    .sentence.map((part) => part.code ?? part.text ?? part)
    .join('');
};

test('Why says where the outer rules stopped, and when the project’s own folder is excluded', () => {
  const inner = scenarioOf('git', 'vendor/\n*.txt\n', ['vendor/lib/a.txt'], {
    layout: { repositories: ['vendor/lib/'] },
  });
  expect(sentence(inner, 'vendor/lib/a.txt')).toBe(
    'vendor/lib/a.txt is included. No rule matches it. Rules from the folders above do not apply inside vendor/lib/, which is a repository of its own.',
  );
  const below = scenarioOf('git', { '../.gitignore': 'web\n' }, ['a'], { layout: { location: 'web/' } });
  expect(sentence(below, 'a')).toContain('web ignores this project’s own folder');
});

test('a search reaches an inner repository under an excluded folder', () => {
  const { book } = outcomeOf(scenarioOf('git', '*\n', [], { layout: { repositories: ['v/w/'] } }));
  const kept = [];
  finish(
    search([book], new Budget(1e4), { visit: (path, [probe]) => !probe.ignoresFile && kept.push(path) > 0 }),
  );
  expect(kept).toEqual(['v/w/x']);
});

test('the layout is set by hand, follows its paths, and leaves nothing behind', () => {
  const plain = scenarioOf('git', '', ['a/l', 'a/r/f']);
  const marked = withRepository(withLink(plain, 'a/l', true), 'a/r/', true);
  expect(movePath(marked, 'a/', 'b').layout).toEqual({ links: ['b/l'], repositories: ['b/r/'] });
  expect(removePath(marked, 'a/').layout).toBeUndefined();
  expect(withLocation(plain, 'x/y').layout).toEqual({ location: 'x/y/' });
  expect(() => withLocation(plain, '../x')).toThrow('“..”');
  expect(() => evaluate({ ...plain, layout: { repositories: ['a'] } })).toThrow('layout.repositories.0');
  expect(JSON.stringify(minimise({ ...marked, paths: [...marked.paths, 'z'] }, 'z'))).not.toContain('a/');
});

test('an opened folder’s tools do not borrow each other’s files, and typed rules still do', () => {
  const typed = scenarioOf('git', '.env\n', ['.env']);
  const ignores = (scenario) => evaluate(underDialect(scenario, 'docker')).verdict('.env').ignored;
  expect([typed, { ...typed, layout: { isOpened: true } }].map(ignores)).toEqual([true, false]);
});

test('untracking is not advised for a file that a negation asks for, and is advised in the right repository', () => {
  const commands = (files, tracked, layout) =>
    evaluate(scenarioOf('git', files, tracked, { options: { tracked }, layout })).diagnostics.flatMap(
      ({ message }) => /run: (.*)/.exec(message)?.[1] ?? [],
    );
  expect(commands('/t/\n!t/keep\n', ['t/keep', 't/other'])).toEqual([
    'git rm --cached -f --sparse -- t/other',
  ]);
  expect(commands({ 'r/.gitignore': 'f\n' }, ['r/f'], { repositories: ['r/'] })).toEqual([
    'git -C r/ rm --cached -f --sparse -- f',
  ]);
});

test('what an inner repository tracks does not keep its folder from being ignored by the outer one', () => {
  const scenario = scenarioOf('git', 'v/\n', ['v/r/f'], {
    options: { tracked: ['v/r/f'] },
    layout: { repositories: ['v/r/'] },
  });
  expect(['v/', 'v/r/', 'v/r/f'].map((path) => evaluate(scenario).verdict(path).ignored)).toEqual([
    true,
    true,
    false,
  ]);
});
