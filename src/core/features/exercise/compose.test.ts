import { describe, expect, test } from 'vitest';
import { compose } from './compose';
import { begun, withRevealed, withSolution } from './exercise';
import { blankForm, takenApart, withWords } from './form';
import { differenceFromSolution } from './difference';
import { grade } from './grade';
import { decodeLink, encodeLink } from '../../workspace/format/link';
import { LESSONS } from '../../../lessons/lessons';
import { edited, scenarioOf, workspaceOf } from '../../../../test/support/scenarios';

const composed = (solution, setup = {}) =>
  compose(workspaceOf(solution), { ...blankForm(solution).setup, ...setup });
const stateOf = (scenario) => grade(workspaceOf(scenario), differenceFromSolution).state;
const plain = (scenario) => decodeLink(encodeLink(scenario));

describe('a teacher’s exercise passes other spellings, and fails lists of names and wrong answers', () => {
  test.each([
    [
      'git',
      '*.log',
      'debug.log error.log src/debug.log a.js',
      ['**/?*.log', '*.[lL][oO][gG]', '*.log\n!*.log/'],
      ['debug.log\nerror.log', '/*.log\nsrc/debug.log', '*.log*'],
    ],
    [
      'git',
      'node_modules',
      'node_modules/a/index.js a.js',
      ['node_modules/', '**/node_modules/*', '/node_modules'],
      ['index.js', 'node_modules/a'],
    ],
    ['git', 'build/', 'build/index.js a.js', ['build', '**/build/**'], ['index.js', 'build*']],
    ['git', '/dist', 'dist/app.js a.js', ['/dist/', 'dist/*', 'dist/'], ['dist/*.js', 'app.js']],
    ['git', '/dist', 'dist/app.js web/dist/a.js', ['/dist/'], ['dist\n!web/dist']],
    [
      'git',
      '.env*\n!.env.example',
      '.env .env.local .env.example',
      ['.env\n.env?*\n!/.env.example', '.env*\n!.env*/\n!.env.example'],
      ['.env\n.env.local'],
    ],
    ['git', 'docs/**/*.pdf', 'docs/guide.pdf guide.pdf', ['/docs/**/?*.pdf'], ['docs/*.pdf', 'docs/']],
    ['git', 'build/*\n!build/keep.txt', 'build/a.o build/keep.txt', ['/build/**\n!keep.txt'], ['*.o']],
    [
      'git',
      '*\n!*/\n!*.tex',
      'a.tex a.pdf ch/b.tex',
      ['*\n!*.tex\n!**/'],
      ['*.pdf', '*\n!ch/\n!a.tex\n!b.tex'],
    ],
    ['docker', '**/*.md', 'guide.md a.js', ['*.md\n*/**/*.md'], ['*.md', '**/guide.md']],
    ['hg', '\\.log$', 'debug.log a.js', ['glob:*.log'], ['debug.log']],
    ['p4', '*.pyc', 'main.pyc main.py', ['**.pyc'], ['main.pyc']],
  ])('%s %j', (dialect, rules, paths, right, wrong) => {
    const { scenario } = composed(scenarioOf(dialect, rules, paths.split(' ')));
    const answer = (text) => stateOf(edited(begun(scenario), scenarioOf(dialect, text).files));
    expect([rules, ...right].filter((text) => answer(text) !== 'solved')).toEqual([]);
    expect(wrong.filter((text) => answer(text) !== 'nearly')).toEqual([]);
  });
});

test('the link has verdicts from the solution, and no earlier rules, view or progress', () => {
  const solution = scenarioOf('git', '*.log\n', ['a.log', 'a.js', 'empty/'], {
    expect: { 'a.js': 'ignored' },
    before: { files: { '.gitignore': 'a.log\n' } },
    view: { search: 'a' },
  });
  const { scenario } = composed(solution, {
    start: {},
    hidden: ['x/b.log', 'b.js', 'a.js', 'a.js/c'],
  });
  expect(plain(withWords(scenario, { title: ' T ', goal: 'G', hint: ' ', takeaway: '' }))).toEqual({
    ...scenarioOf('git', '', solution.paths),
    title: 'T',
    expect: { 'a.log': 'ignored', 'a.js': 'included' },
    exercise: {
      goal: 'G',
      hidden: { 'x/b.log': 'ignored', 'b.js': 'included' },
      solution: { files: solution.files },
    },
  });
});

test.each([
  ['', 'open'],
  ['a.log', 'nearly'],
  ['**/*.log', 'solved'],
])('starting from %j is %s', (text, state) => {
  expect(composed(scenarioOf('git', '*.log', ['a.log']), { start: { '.gitignore': text } }).startState).toBe(
    state,
  );
});

test.each([
  [scenarioOf('git', 'a', []), /needs files/],
  [
    scenarioOf(
      'git',
      'a',
      Array.from({ length: 501 }, (_, i) => `f${i}`),
    ),
    /500 paths at most/,
  ],
  [scenarioOf('hg', '*.log', ['a.log']), /refuses these rules/],
])('says why there can be no exercise: %#', (solution, message) => {
  expect(() => composed(solution)).toThrow(message);
});

test.each(LESSONS)('the form can make the lesson $id, whatever a student has done to it', ({ scenario }) => {
  const attempt = withRevealed(edited(begun(scenario), { '.gitignore': 'mine' }), {
    path: 'z',
    expected: 'ignored',
  });
  const { solution, form } = takenApart(attempt);
  const made = plain(withWords(composed(solution, form.setup).scenario, form.words));
  const essence = ({ files, paths, expect, title, options, exercise }) => ({
    files,
    paths,
    expect,
    title,
    exercise: { ...exercise, solution: undefined },
    tracked: options?.tracked?.toSorted(),
  });
  expect(essence(made)).toEqual(essence(plain(scenario)));
  expect(withSolution(made).files).toEqual(withSolution(scenario).files);
  if (form.setup.kind === 'write') expect(stateOf(withSolution(begun(made)))).toBe('solved');
});
