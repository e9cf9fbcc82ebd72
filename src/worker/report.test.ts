import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../core';
import { decodeLink } from '../core/workspace/format/link';
import { isLocalLink } from '../core/features/output/localLink';
import { onDisk } from '../../test/support/disk';
import { fileArbitrary, pathsArbitrary, ruleArbitrary, seeded } from '../../test/support/random';
import { scenarioOf } from '../../test/support/scenarios';
import { open } from '../../test/support/worker';

const PROJECT = scenarioOf(
  'git',
  '# Mine\nprivate/\n*.log\n\nbuild/\n!build/keep\n',
  ['private/a', 'build/keep', 'x'],
  {
    options: { tracked: ['x'] },
    selected: 'build/keep',
  },
);
const FINDING = { path: 'build/keep', expected: 'included', note: 'We ship it', minimises: true };
const reportOn = async (request, address = 'https://example.org/') =>
  (await open(PROJECT)).queries.report(address, request);

test('a minimised report says so, gives the real lines, and names nothing else', async () => {
  const report = await reportOn(FINDING);
  expect(report).toMatch(
    /### Expected and actual\n\n- Expected \*\*included\*\*, actually \*\*ignored\*\*.*We ship it/,
  );
  expect(report).toContain('This report is minimised.');
  expect(report).toContain('Line 5 of .gitignore (`build/`)');
  expect(report).toContain('`.gitignore`, only lines 5, 6:');
  expect(report).toMatch(
    /^## `build\/keep` should be included \(git\)[^]*imitates git[^]*git check-ignore -v/,
  );
  expect(report).not.toMatch(/private|tracked/);
  expect(decodeLink(/<(https.*)>/.exec(report)[1])).toMatchObject({
    paths: ['build/keep'],
    expect: { 'build/keep': 'included' },
  });
});

test('a whole report has every line, and with no expectation it claims none', async () => {
  const report = await reportOn(undefined);
  expect(report).toContain('### Result\n\n- `build/keep` is ignored. Line 5');
  expect(report).toContain('tracked: ["x"]');
  expect(report).not.toMatch(/Expected|minimised/);
});

test('a link to this machine is said to be one', async () => {
  expect(await reportOn(undefined, 'http://localhost:4173/')).toContain(
    'opens only on the machine where it was made',
  );
  const hosts = ['localhost', '127.0.0.1:80', '[::1]', 'a.localhost', 'localhost.example.org', 'example.org'];
  expect(hosts.filter((host) => isLocalLink(`http://${host}/#s=a`))).toEqual(hosts.slice(0, 4));
});

const about = async (scenario, path, minimises = true) =>
  (await open(scenario)).queries.report('', { path, expected: 'ignored', note: '', minimises });

test.each([
  ['UTF-16', { '.gitignore': '\uFEFFa\r\n*.log\r\n' }, { encodings: { '.gitignore': 'utf-16le' } }],
  ['UTF-16', { '.gitignore': 'a\n*\0.\0l\0o\0g\0\r\0\n\0' }, {}],
  ['at the end', { '.gitignore.txt': 'a\n*.log\n', 'other/gitignore': 'x\n' }, {}],
])('a minimised report names the cause, %s, and the line that was meant', async (cause, files, rest) => {
  const report = await about(scenarioOf('git', files, ['x.log'], rest), 'x.log');
  expect(report).toMatch(new RegExp(`### Problems\n\n.*${cause}[^]*### Rules\n\n.*only line 2:`));
  expect(report).not.toContain('other');
});

test('of a repeated rule, only the line that decides is left', async () => {
  const report = await about(scenarioOf('git', 'a\n*.log\nb\nc\nd\n*.log\n', ['x.log']), 'x.log');
  expect(report).toMatch(/Line 6 of .gitignore[^]*only line 6:/);
});

test('a misnamed file whose text was never read is named too, also with nothing selected', async () => {
  const scenario = scenarioOf('git', {}, ['x.log', 'gitignore']);
  for (const report of [await about(scenario, 'x.log'), await (await open(scenario)).queries.report('')])
    expect(report).toMatch(/lacks the leading dot[^]*### Rules\n\nNo rule file/);
});

test('minimising leaves a package that the real npm would still pack', async () => {
  const files = { 'package.json': '{\n"name": "a",\n"version": "1.0.0",\n"files": ["src"]\n}\n' };
  expect(await about(scenarioOf('npm', files, ['x']), 'x')).toContain('"name": "a",\n"version"');
});

test('a command that goes on over many lines loses those that have no say', async () => {
  const command = 'rsync -a \\\n  --exclude=secret \\\n  --exclude=dist \\\n  ./ nas:\n';
  const report = await about(scenarioOf('rsync', command, ['dist/a']), 'dist/a');
  expect(report).toContain('--exclude=dist');
  expect(report).not.toContain('secret');
});

const printedBy = (script) =>
  onDisk({ files: {}, paths: [] }, ({ run }) => run('sh', ['-c', 'TMPDIR="$PWD" sh'], script).stdout);

test('Share’s script asks about a path that is only being tested', async () => {
  const { queries } = await open(scenarioOf('git', 'x\nout/\n', ['a'], { view: { search: 'out/' } }));
  expect(printedBy(await queries.script())).toContain('In question: out/.\n.gitignore:2:out/\tout\n');
});

/** Repeated lines, tested paths, empty folders, other expectations, and files that are misread or misnamed. */
const cases = fc
  .record({
    texts: fc.tuple(...[1, 2, 3].map(() => fileArbitrary(ruleArbitrary(), 4))),
    paths: pathsArbitrary({ min: 2 }),
    aim: fc.constantFrom('NAME', 'NAME', '!NAME', '*', 'NAME/', ''),
    fault: fc.constantFrom(undefined, undefined, undefined, 'UTF-16', 'does not read'),
    isFolder: fc.boolean(),
    isTested: fc.boolean(),
    minimises: fc.boolean(),
    expected: fc.constantFrom('ignored', 'included'),
  })
  .map(({ texts: [head, middle, nested], paths: [drawn, ...others], aim, fault, ...rest }) => {
    const path = drawn + (rest.isFolder ? '/' : '');
    const twice = `${aim.replace('NAME', drawn.split('/').at(-1))}\n`;
    const file = fault === 'does not read' ? '.gitignore.txt' : '.gitignore';
    const files = {
      [file]: `${fault === 'UTF-16' ? '\uFEFF' : ''}${head}${twice}${middle}${twice}`,
      'a/.gitignore': nested,
    };
    const scenario = scenarioOf('git', files, rest.isTested ? others : [path, ...others], {
      expect: { [others[0]]: 'ignored' },
      ...(fault === 'UTF-16' && { encodings: { [file]: 'utf-16le' } }),
      ...(rest.isTested ? { view: { search: path } } : { selected: path }),
    });
    return {
      scenario,
      fault,
      finding: { path, expected: rest.expected, note: 'We need it', minimises: rest.minimises },
    };
  });

test('the report, its link and its script under the installed git agree on the result and the real line', async () => {
  const answerIn = (scenario, path) => {
    const { ignored, rule } = evaluate(scenario).verdict(path);
    return { ignored, line: rule && `${rule.file}:${rule.line}` };
  };
  await fc.assert(
    fc.asyncProperty(cases, async ({ scenario, fault, finding }) => {
      const { path, expected } = finding;
      const { queries } = await open(scenario);
      const report = await queries.report('https://example.org/', finding);
      const [, question, answer] = /\nIn question: (.*)\n(.*)\n$/.exec(
        printedBy(await queries.script(finding)),
      );
      expect(question).toBe(`${path}, which should be ${expected}. Note: We need it`);
      const [, line, mark] = /^(.*?:\d+):(!?)/.exec(answer) ?? [];
      const byGit = { ignored: mark === '', line };
      expect(answerIn({ ...scenario, paths: [...scenario.paths, path] }, path)).toEqual(byGit);

      const linked = decodeLink(/<(https.*)>/.exec(report)[1]);
      expect(answerIn(linked, path)).toEqual(byGit);
      expect(linked).toMatchObject({
        selected: path,
        expect: { [path]: expected },
        notes: { [path]: 'We need it' },
      });

      const [first] = /^- Expected.*/m.exec(report);
      expect(first).toContain(
        `**${expected}**, actually **${byGit.ignored ? 'ignored' : 'included'}**. \`${path}\``,
      );
      expect(first).toContain('Note: We need it');
      if (line) expect(/Line (\d+) of (\S+)/.exec(first).slice(1).reverse().join(':')).toBe(line);
      if (fault) expect(report).toMatch(new RegExp(`### Problems\n[^#]*${fault}`));
      const [, asked] = /git check-ignore -v -- '?(.*?)'?\n/.exec(report);
      expect(asked).toBe(path.replace(/\/$/, ''));
    }),
    seeded(40),
  );
});
