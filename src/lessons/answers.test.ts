// Right and wrong answers to each lesson. The real tool, where it is installed, confirms each path that tells them apart.

import { spawnSync } from 'node:child_process';
import { ESLint } from 'eslint';
import { describe, expect, test } from 'vitest';
import { begun, visibleChecks, withRevealed, withSolution } from '../core/features/exercise/exercise';
import { differenceFromSolution } from '../core/features/exercise/difference';
import { grade } from '../core/features/exercise/grade';
import { askGitAboutEdits, isInstalled, onDisk, sideBySide } from '../../test/support/disk';
import { edited, scenarioOf, workspaceOf } from '../../test/support/scenarios';
import { LESSONS } from './lessons';

const manifest = (...files) => ({ 'package.json': JSON.stringify({ name: 'a', version: '1.0.0', files }) });
const rsync = (options) => ({ 'rsync-command.txt': `rsync -a ${options} ./ out` });
const eslint = (...ignores) => ({
  'eslint.config.js': `export default [${JSON.stringify({ ignores })}, {}];`,
});
const vendor = (text) => ({ 'vendor/.gitignore': text.replaceAll(', ', '\n') });

/** The right answers, and the wrong ones. In a text, a comma and a space part the lines. */
const ANSWERS = {
  wildcards: [
    ['**/*.[l]og', '?*.log', '*.[lL][oO][gG]', '*.log, !*.log/'],
    [
      '*.log*',
      '*log, !catalog, !blog',
      '/*.log, /*/*.log, /*/*/*.log',
      '[a-z]*.log',
      '*.log, *.txt',
      '*.l?g',
    ],
  ],
  'tracked-files': [
    ['secrets.json', '/secrets.json', '**/secrets.json'],
    ['*.json, !package.json', 'secrets*', 'secrets.*', 's*', 'secrets.json, *.js', ''],
  ],
  anchoring: [
    ['dist/**', '/dist/', '/dist/*', 'dist, !*/**/dist'],
    ['dist, !docs/dist, !tools/dist', '/dist*', 'dist/**/*.*', '/d?st', 'dist/*.js, dist/*.md, dist/css'],
  ],
  'folders-only': [
    ['**/build/**', '**/build/', '**/build/*'],
    [
      'build, !scripts/build, !tools/ci/build',
      '*build/',
      'build*/',
      '**/build/**/*.*',
      '/build/, /lib/build/, ui/',
    ],
  ],
  'double-star': [
    ['/docs/**/*.pdf', 'docs/*.pdf, docs/*/**/*.pdf', { '.gitignore': '', 'docs/.gitignore': '*.pdf' }],
    [
      '**/docs/**/*.pdf',
      'docs/**/*pdf',
      '*.pdf, !legal/*, !press/*, !web/**',
      'docs/**, !docs/**/, !*.md',
      'docs/**/*.pdf*',
    ],
  ],
  'last-match-wins': [
    ['.env, .env?*, !/.env.example', '**/.env*, !**/.env.example', '.env*, !.env*/, !.env.example'],
    [
      '.env, .env.*, !.env.example',
      '.env*, !*.example',
      '.env*, !.env.e*',
      '.*, !.env.example',
      '.env, .env.local, .env.production, .env.test',
    ],
  ],
  'excluded-parent': [
    [
      '/build/**, !/build/keep.txt',
      '/build/**, !keep.txt',
      '**/build/*, !build/keep.txt',
      'build/, !/build/, /build/*, !build/keep.txt',
    ],
    [
      'build/*.js, build/*.txt, *.css, !build/keep.txt',
      'build/**/*.*, !build/keep.txt',
      'build/*, !build/keep.*',
      'build/*, !k*',
      'build/**, !build/**/, !keep.txt',
    ],
  ],
  'folder-or-contents': [
    [
      '/app/**, !/app/**/, !/app/lang/el/**',
      '/app/*, !/app/lang, /app/lang/*, !/app/lang/el',
      'app/*, !lang/, app/lang/*, !app/lang/el/',
    ],
    [
      'app/*, !app/lang/, app/lang/*, !app/lang/el*',
      'app/*, !app/lang/, app/lang/en, app/lang/fr, *.json',
      'app/**, !app/**/, !**/el/**',
      'app/*.bin, app/img, app/lang/*, !app/lang/el',
      'app/**, !app/**/, !app/lang/el/**/*.*',
    ],
  ],
  'allow-list': [
    ['*, !*.tex, !**/', '*, !*/, !*.tex, !.gitignore', '**/*, !**/*/, !**/*.tex'],
    [
      '*.pdf, *.aux, *.txt, *.png, Makefile, *.xcf',
      '*.*, Makefile, !*.tex',
      '*, !*/, !*tex',
      '*, !*/, !*.tex*',
      '*, !chapters/, !appendix/, !proofs/, !*.tex',
    ],
  ],
  'nested-and-global': [
    [{ '.gitignore': '*.pdb\n!/vendor/**/*.dll' }, vendor('!**/*.dll'), vendor('!/**/?*.dll')],
    [
      vendor('!*'),
      vendor('!/*.dll, !/x64/*.dll'),
      vendor('!zip.dll, !png.dll, !ssl.dll'),
      vendor('!*, *.pdb, *.exe'),
      { '.gitignore': '*.pdb\n!*.dll\n/bin/*.dll\n/tools/*.dll' },
    ],
  ],
  'invisible-characters': [
    ['*.log, **/*.bak, *.tmp  ', '# logs, *.log, *.tmp, *.bak', '**/*.tmp, **/*.bak, **/*.log'],
    [
      '*.tmp, *.bak, *.log*',
      '*.???',
      '*tmp, *.bak, *.log',
      '/*.tmp, src/*.tmp, *.bak, *.log',
      '*.tmp, *.bak, c.log, run.log',
    ],
  ],
  'git-and-perforce': [
    ['/docs/out/, **.pyo, **.pyc', '*.pyc, *.pyo, /docs/out/', '/docs/out, *.pyo, *.pyc'],
    [
      '*.pyc, *.pyo, /docs',
      '*.pyc, *.pyo, /docs/out*',
      '*.py*, !*.py, !*.pyi, /docs/out',
      '*.pyc, *.pyo, docs/out, !/lib/docs/**, !/web/**',
      '*c, *.pyo, /docs/out',
    ],
  ],
  'docker-root-only': [
    ['.env, */**/.env', '/**/.env', '**/.en[v]'],
    [
      '.env, */.env, */*/.env, */*/*/.env',
      '**/.env*',
      '**/*.env',
      '**/.*',
      '.env, api/.env, web/.env, services',
    ],
  ],
  'npm-files': [
    [
      { 'lib/.npmignore': '*.test.js' },
      manifest('lib', '!lib/**/*.test.js'),
      manifest('/lib/', '!*.test.js'),
    ],
    [
      manifest('lib', '!**/*test.js'),
      manifest('lib', '!**/*.test.*'),
      manifest('lib/**/*.js', '!**/*.test.js'),
      manifest('lib', '!lib/*.test.js', '!lib/util/*.test.js'),
      manifest('lib', 'src', '!**/*.test.js'),
    ],
  ],
  'rsync-first-match': [
    [
      rsync("-f '+ *.jpg' -f '-! */'"),
      rsync("--include='*.jpg' --include='*/' --exclude='*'"),
      rsync("-f '+ */' -f '+ **.jpg' -f '- *'"),
    ],
    [
      rsync("--exclude='*.txt' --exclude='*.raw' --exclude='*.mov'"),
      rsync("--include='*/' --include='*jpg' --exclude='*'"),
      rsync("--include='*.jpg' --exclude='*.*'"),
      rsync("--include=trips/ --include=pets/ --include=2026/ --include='*.jpg' --exclude='*'"),
      rsync("--include='*/' --include='*.jp*' --exclude='*'"),
    ],
  ],
  'eslint-global-ignores': [
    [eslint('**/dist/**'), eslint('**/dist/'), eslint('dist', '*/**/dist')],
    [
      eslint('dist', '*/dist', '*/*/dist'),
      eslint('**/*dist'),
      eslint('**/dist*/'),
      eslint('dist', 'web/dist', 'api/dist', 'packages'),
      eslint('**/dist/**/*.js', '**/dist/**/*.mjs'),
    ],
  ],
};

const gradeOf = (scenario) => grade(workspaceOf(scenario), differenceFromSolution);

function answering(start, answer) {
  const files =
    typeof answer === 'string' ? scenarioOf(start.dialect, answer.replaceAll(', ', '\n')).files : answer;
  return { ...edited(start, files), options: withSolution(start).options };
}

function linesOf(folder, command, args) {
  return spawnSync(command, args, { cwd: folder, encoding: 'utf8' }).stdout;
}

/** For each scenario, which of the paths the real tool ignores. */
const REAL = {
  git(scenarios, paths) {
    const blank = Object.fromEntries(
      scenarios.flatMap(({ files }) => Object.keys(files).map((name) => [name, ''])),
    );
    const edits = scenarios.map(({ files }) => ({ ...blank, ...files }));
    const [, ...answers] = askGitAboutEdits({ ...scenarios[0], files: blank, paths }, paths, edits);
    return answers.map((answer) => answer.map(({ ignored }) => ignored));
  },
  rsync: (scenarios, paths) =>
    scenarios.map((scenario) =>
      onDisk({ ...scenario, paths }, ({ project }) => {
        const command = scenario.files['rsync-command.txt']
          .trim()
          .replace(/\S+$/, '../copy -n --out-format=%n');
        const sent = linesOf(project, 'sh', ['-c', command]).split('\n');
        return paths.map((path) => !sent.includes(path));
      }),
    ),
  npm: (scenarios, paths) =>
    sideBySide(
      scenarios.map((scenario) => ({ ...scenario, paths })),
      ({ project }) => {
        const folders = scenarios.map((_, i) => `./${i}`);
        const packs = JSON.parse(linesOf(project, 'npm', ['pack', '--dry-run', '--json', ...folders]));
        return packs.map(({ files }) => paths.map((path) => !files.some((file) => file.path === path)));
      },
    ),
  eslint: (scenarios, paths) =>
    Promise.all(
      scenarios.map(async ({ files }) => {
        const overrideConfig = new Function(files['eslint.config.js'].replace('export default', 'return'))();
        const linter = new ESLint({ overrideConfigFile: true, overrideConfig });
        return Promise.all(paths.map((path) => linter.isPathIgnored(path)));
      }),
    ),
};

const WRITTEN = LESSONS.filter(({ scenario }) => scenario.exercise.kind !== 'predict');

describe.each(WRITTEN)('the lesson $id', ({ id, scenario }) => {
  const start = begun(scenario);
  const [right, wrong] = ANSWERS[id];
  const { dialect } = start;

  test('takes each right answer, and no wrong one', () => {
    const isSolved = (answer) => gradeOf(answering(start, answer)).state === 'solved';
    expect([right.length >= 3, wrong.length >= 5]).toEqual([true, true]);
    expect([right.filter((answer) => !isSolved(answer)), wrong.filter(isSolved)]).toEqual([[], []]);
  });

  test.runIf(dialect === 'eslint' || (REAL[dialect] && isInstalled(dialect)))(
    'the real tool agrees with the solution for each right answer, and differs for each wrong one',
    async () => {
      const named = wrong.flatMap((answer) => gradeOf(answering(start, answer)).path ?? []);
      const paths = [...new Set([...start.paths, ...Object.keys(start.exercise.hidden), ...named])];
      const scenarios = [
        withSolution(start),
        ...[...right, ...wrong].map((answer) => answering(start, answer)),
      ];
      const [solution, ...results] = await REAL[dialect](scenarios, paths);
      expect(results.map((result) => result.join() === solution.join())).toEqual([
        ...right.map(() => true),
        ...wrong.map(() => false),
      ]);
    },
  );

  // A beginner meets each prompt with one more line, for just that path.
  test.runIf(dialect === 'git' && id !== 'tracked-files')('is never solved by answering each prompt', () => {
    let now = start;
    for (let round = 0; round < 12; round++) {
      const checks = visibleChecks(now).sort((a, b) => a.expected.localeCompare(b.expected));
      const lines = checks.map(({ path, expected }) => `${expected === 'ignored' ? '' : '!'}/${path}`);
      now = edited(now, { '.gitignore': lines.join('\n') });
      const result = gradeOf(now);
      expect(result.state).toBe('nearly');
      now = withRevealed(now, result);
    }
  });
});

test.each([
  ['last-match-wins', '.env, .env.*, !.env.example', '.envrc', 'None of your rules ignores it.'],
  ['allow-list', '*.pdf, *.aux, *.txt, *.png, Makefile, *.xcf', 'data.csv', 'None of your rules ignores it.'],
  ['last-match-wins', '.env*, !*.example', '.envrc.example', 'Your rule `!*.example` includes it.'],
])('in %s, %j is shown the natural path %s', (id, answer, path, reason) => {
  const start = begun(LESSONS.find((lesson) => lesson.id === id).scenario);
  expect(gradeOf(answering(start, answer))).toMatchObject({ path, reason });
});

test('an exercise can leave more open, and without a solution only its hidden paths count', () => {
  const stateOf = (exercise) =>
    gradeOf(
      begun(
        scenarioOf('git', '/*.log', ['a.log'], {
          expect: { 'a.log': 'ignored' },
          exercise: { goal: '', ...exercise },
        }),
      ),
    ).state;
  const solution = { files: { '.gitignore': '*.log' } };
  expect(
    [{ solution }, { solution, open: ['*/'] }, {}, { hidden: { 'a/b.log': 'ignored' } }].map(stateOf),
  ).toEqual(['nearly', 'solved', 'solved', 'nearly']);
});
