import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evaluate } from '../..';
import { decode, encode } from '../../features/input/decode';
import { reproScript } from '../../features/output/script';
import { askGit, askGitAboutEdits, inGit, onDisk } from '../../../../test/support/disk';
import { gitScenarioArbitrary, pathsArbitrary, seeded } from '../../../../test/support/random';
import { diagnose, edited, fixesOn, outcomeOf, scenarioOf } from '../../../../test/support/scenarios';

// Git before 2.52 lets `foo**/bar` cross folders, against its manual.
// And `check-ignore` takes a name like `a*` for a pathspec, so it is silent on it if that matches a tracked file.
const scenarios = gitScenarioArbitrary({ odd: true })
  .filter(({ files }) => !/[^/!\n*]\*\*\//.test(Object.values(files).join('\n')))
  .filter(
    ({ options, paths }) => options.tracked.length === 0 || !paths.some((path) => /[*?[\\]/.test(path)),
  );

function ourAnswers(scenario) {
  const result = evaluate(scenario);
  return scenario.paths.map((path) => {
    const { ignored, rule } = result.verdict(path);
    return { path, ignored, rule: rule && `${rule.file}:${rule.line}` };
  });
}

test('verdict and line are those of the installed git', () => {
  fc.assert(
    fc.property(scenarios, (scenario) => void expect(ourAnswers(scenario)).toEqual(askGit(scenario))),
    seeded(150),
  );
});

test('tool output is what the installed git prints, byte for byte', () => {
  fc.assert(
    fc.property(scenarios, fc.nat(), (generated, pick) => {
      const scenario = { ...generated, paths: [...generated.paths, 'build/empty/', 'void/'] };
      const outcome = outcomeOf(scenario);
      const selected = outcome.tree.path(1 + (pick % (outcome.tree.size - 1)));
      const ours = outcome.book.dialect.commands.map(({ run }) => run(outcome, selected));
      const script = ours.map(({ command }) => `${command}\nprintf '\\0'`).join('\n');
      const printed = inGit(scenario, ({ run, home }) =>
        run('sh', ['-c', script]).stdout.replaceAll(home, '/home/you').split('\0'),
      );
      for (const [i, { command, lines }] of ours.entries())
        expect([...lines].map((line) => `${line}\n`).join(''), command).toBe(printed[i]);
    }),
    seeded(80),
  );
});

test('after "Keep this" or "Ignore this" on a file, git flips just the files that each choice names', () => {
  fc.assert(
    fc.property(scenarios, fc.nat(), (generated, pick) => {
      const scenario = { ...generated, options: {} };
      const path = scenario.paths[pick % scenario.paths.length];
      const everyFile = [
        ...scenario.paths,
        ...Object.keys(scenario.files).filter((file) => file.endsWith('.gitignore')),
      ];
      // A secret gets no exception.
      fc.pre(!path.endsWith('.env'));
      const fixes = fixesOn(scenario, path);
      expect(fixes.map(({ otherCount }) => otherCount)).toContain(0);
      const [before, ...afterEach] = askGitAboutEdits(
        scenario,
        everyFile,
        fixes.map(({ files }) => files),
      );
      for (const [choice, { others }] of fixes.entries()) {
        const after = afterEach[choice];
        const flipped = after.filter(({ ignored }, i) => ignored !== before[i].ignored);
        expect(new Set(flipped.map((answer) => answer.path))).toEqual(
          new Set([path, ...others.map((other) => other.path)]),
        );
      }
    }),
    seeded(100),
  );
});

test('a rule that is warned of as dead decides nothing in other trees either', () => {
  let warned = 0;
  fc.assert(
    fc.property(gitScenarioArbitrary({ options: false }), pathsArbitrary({ min: 150 }), (scenario, paths) => {
      const dead = diagnose(scenario).filter(({ code }) =>
        /unreachable|overridden|redundant|duplicate/.test(code),
      );
      warned += dead.length;
      const other = outcomeOf({ ...scenario, paths });
      const deciding = new Set(
        [...other.winners]
          .map((number) => other.book.rules[number])
          .map((rule) => rule && `${rule.file}:${rule.line}`),
      );
      expect(dead.filter(({ file, line }) => deciding.has(`${file}:${line}`))).toEqual([]);
    }),
    seeded(200),
  );
  expect(warned).toBeGreaterThan(50);
});

test.each([
  ['utf-16le', '\uFEFF*.log\r\nbuild/\r\n'],
  ['utf-16le', '*.log\r\n'],
  ['utf-16be', '\uFEFF*.log\n'],
  ['utf-16be', '*.log\n'],
  ['windows-1252', 'café€.txt\n*.log\n'],
])('a file in %s is decoded, warned of, and judged as git judges it', (encoding, text) => {
  const bytes = encode(text, encoding);
  expect(decode(bytes)).toEqual({ text, encoding });
  const scenario = scenarioOf('git', text, ['a.log', 'build/b', 'café€.txt'], {
    encodings: { '.gitignore': encoding },
  });
  expect(ourAnswers(scenario)).toEqual(askGit(edited(scenario, { '.gitignore': bytes })));
  expect(evaluate(scenario).diagnostics[0]).toMatchObject({
    code: 'wrong-encoding',
    severity: 'warning',
    line: 1,
  });
});

const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  [['out/\n', utf16('venv/\r\n')], 'out/\nvenv/\n'],
  [['out/\r\n', utf16('*.log\r\nvenv/\r\n')], 'out/\r\n*.log\r\nvenv/\r\n'],
  [['out/', utf16('venv/\r\n')], 'out/\nvenv/\n'],
  [['café\n', utf16('\uFEFFvenv/\r\n')], 'café\nvenv/\n'],
  [['v\n', utf16('venv/\r\n'), 'out/\n*.log\n'], 'v\nvenv/\nout/\n*.log\n'],
  [['café\n', utf16('olé/\r\n')], undefined],
  [['out/\n', utf16('a/да\r\n')], undefined],
])('UTF-16 that is added to UTF-8 is judged as git judges it, and converted: %#', (parts, converted) => {
  const bytes = Buffer.concat(parts.map((part) => Buffer.from(part)));
  const { text, encoding } = decode(bytes);
  expect(encoding).toBeUndefined();
  const scenario = scenarioOf('git', text, ['out/a', 'venv/a', 'v', 'a.log', 'café']);
  expect(ourAnswers(scenario)).toEqual(askGit(edited(scenario, { '.gitignore': bytes })));
  const [problem] = outcomeOf(scenario).book.problems;
  expect(problem.code).toBe('mixed-encoding');
  expect(problem.fix?.apply(scenario.files)['.gitignore']).toBe(converted);
});

test('the shell script gets our verdicts from git, and writes only in its own folder', () => {
  const scenario = scenarioOf(
    'git',
    {
      '.gitignore': "\uFEFF$(x)\r\n-rf\n/a'b\n100%\n`touch pwned`/\n",
      "a'b dir/.gitignore": '-*\n',
      '.git/info/exclude': 'private\n',
      '~/.config/git/ignore': 'global\n',
      '.git/config': '[core]\nfsmonitor = touch ../pwned\n',
    },
    [
      '$(x)',
      '-rf',
      "a'b",
      "a'b dir/-n",
      '100%',
      '`touch pwned`/f',
      'private',
      'global',
      'new\nline',
      'kept; touch pwned',
      'src/-rf',
    ],
    { options: { tracked: ['src/-rf'] } },
  );
  onDisk({ files: {}, paths: ['scratch/'] }, ({ run, project, home, top }) => {
    writeFileSync(join(top, 'case.sh'), reproScript(scenario, outcomeOf(scenario)));
    const { stdout, status } = run('sh', ['-c', 'TMPDIR="$PWD/scratch" sh ../case.sh']);
    expect(status).toBe(0);
    const ignored = stdout.split('\n\n')[0].split('\n').slice(1);
    expect(ignored.sort()).toEqual(
      ourAnswers(scenario)
        .filter((answer) => answer.ignored)
        .map(({ path }) => path)
        .sort(),
    );
    expect(ignored).toHaveLength(8);
    expect([readdirSync(project), readdirSync(home)]).toEqual([['scratch'], []]);
    const [made] = readdirSync(join(project, 'scratch'));
    expect(readFileSync(join(project, 'scratch', made, 'project/.gitignore'), 'utf8')).toBe(
      scenario.files['.gitignore'],
    );
    expect(readdirSync(top, { recursive: true }).filter((path) => path.endsWith('/pwned'))).toEqual([]);
  });
});
