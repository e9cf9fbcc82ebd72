import { describe, expect, test } from 'vitest';
import { evaluate } from '../core';
import {
  begun,
  isExercisePath,
  restarted,
  visibleChecks,
  withRevealed,
  withSolution,
} from '../core/features/exercise/exercise';
import { differenceFromSolution } from '../core/features/exercise/difference';
import { grade } from '../core/features/exercise/grade';
import { decodeLink, encodeLink } from '../core/workspace/format/link';
import { removePath } from '../core/features/arrange/treeEdits';
import { foldersAbove } from '../core/engine/scenario/paths';
import { LESSONS } from './lessons';
import { edited, scenarioOf, workspaceOf } from '../../test/support/scenarios';

const gradeOf = (scenario) => grade(workspaceOf(scenario), differenceFromSolution);
const lesson = (id) => begun(LESSONS.find((each) => each.id === id).scenario);
const git = (text) => ({ files: { '.gitignore': text } });

const OTHER_ANSWERS = {
  wildcards: git('**/*.[l]og\n'),
  anchoring: git('dist/**\n'),
  'folders-only': git('**/build/**\n'),
  'double-star': { files: { '.gitignore': '', 'docs/.gitignore': '*.pdf\n' } },
  'last-match-wins': git('.env\n.env?*\n!/.env.example\n'),
  'excluded-parent': git('/build/**\n!keep.txt\n'),
  'folder-or-contents': git('/app/**\n!/app/**/\n!/app/lang/el/**\n'),
  'allow-list': git('*\n!*.tex\n!**/\n'),
  'nested-and-global': git('*.pdb\n!/vendor/**/*.dll\n'),
  'tracked-files': { options: {} },
  'invisible-characters': git('*.log\n**/*.bak\n*.tmp  \n'),
  'git-and-perforce': { files: { '.p4ignore': '/docs/out/\n**.pyo\n**.pyc\n' } },
  'docker-root-only': { files: { '.dockerignore': '.env\n*/**/.env\n' } },
  'rsync-first-match': { files: { 'rsync-command.txt': "rsync -a -f '+ *.jpg' -f '-! */' ./ out" } },
  'eslint-global-ignores': {
    files: { 'eslint.config.js': "export default [globalIgnores(['**/dist/**'])];" },
  },
  'npm-files': { files: { 'lib/.npmignore': '*.test.js\n' } },
};

/** Names each visible path, and nothing else. */
function listingNames(scenario) {
  const checks = visibleChecks(scenario);
  const named = (verdict) => checks.filter(({ expected }) => expected === verdict).map(({ path }) => path);
  if (scenario.dialect === 'npm')
    return edited(scenario, {
      'package.json': JSON.stringify({ name: 'a', version: '1.0.0', files: named('included') }),
    });
  if (scenario.dialect === 'rsync') {
    const includes = named('included').flatMap((path) => [...foldersAbove(path), path]);
    return edited(scenario, {
      'rsync-command.txt': `rsync -a ${includes.map((path) => `--include=/${path}`).join(' ')} --exclude='*' ./ out`,
    });
  }
  if (scenario.dialect === 'eslint')
    return edited(scenario, {
      'eslint.config.js': `export default [{ ignores: ${JSON.stringify(named('ignored'))} }];`,
    });
  const lines = [
    ...named('ignored').map((path) => `/${path}`),
    ...named('included').map((path) => `!/${path}`),
  ];
  return edited(scenario, scenarioOf(scenario.dialect, lines.join('\n')).files);
}

describe.each(LESSONS.filter(({ scenario }) => scenario.exercise.kind !== 'predict'))(
  'the lesson $id',
  ({ id }) => {
    const start = lesson(id);

    test('is open at its start, and solved by its solution and by another right answer', () => {
      const { files, options = start.options } = OTHER_ANSWERS[id];
      expect(
        [start, withSolution(start), { ...edited(start, files), options }].map(
          (scenario) => gradeOf(scenario).state,
        ),
      ).toEqual(['open', 'solved', 'solved']);
    });

    test('takes that other answer after every hidden path was revealed', () => {
      const { files, options = start.options } = OTHER_ANSWERS[id];
      const all = Object.entries(start.exercise.hidden).map(([path, expected]) => ({ path, expected }));
      expect(gradeOf({ ...edited(all.reduce(withRevealed, start), files), options }).state).toBe('solved');
    });

    test('is not solved by listing the names', () => {
      expect(gradeOf(listingNames(start)).state).toBe(id === 'tracked-files' ? 'open' : 'nearly');
    });

    test('has room in its tree for every hidden path', () => {
      const paths = [...start.paths, ...Object.keys(start.exercise.hidden)];
      expect(() => evaluate({ ...start, paths })).not.toThrow();
    });
  },
);

test('listing each path as it is revealed never ends', () => {
  let scenario = lesson('wildcards');
  const revealed = [];
  for (let round = 0; round < 6; round++) {
    scenario = listingNames(scenario);
    const result = gradeOf(scenario);
    expect(result.state).toBe('nearly');
    revealed.push(result.path);
    scenario = withRevealed(scenario, result);
    expect(gradeOf(scenario)).toEqual(result);
  }
  expect(new Set(revealed).size).toBe(6);
  expect(gradeOf(edited(scenario, git('*.log').files)).state).toBe('solved');
  expect(restarted(decodeLink(encodeLink(scenario)))).toEqual(lesson('wildcards'));
});

test.each([
  ['its path', (path) => path],
  ['its folder', (path) => path.replace(/[^/]+$/, '*.pdf')],
  ['its depth', (path) => path.replace(/\/[^/]+/g, '/*') + '.pdf'],
])(
  'the lesson on ** is not solved by a rule for each path by %s, and says so in the third round',
  (_, ruleFor) => {
    let scenario = lesson('double-star');
    const nudges = [];
    for (let round = 0; round < 8; round++) {
      const rules = visibleChecks(scenario).flatMap(({ path, expected }) =>
        expected === 'ignored' ? ruleFor(path) : [],
      );
      scenario = edited(scenario, git(rules.join('\n')).files);
      const result = gradeOf(scenario);
      expect(result.state).toBe('nearly');
      nudges.push(result.isListing === true);
      scenario = withRevealed(scenario, result);
    }
    expect(nudges.slice(0, 3)).toEqual([false, false, true]);
    expect(gradeOf(edited(scenario, git('/docs/**/*.pdf').files)).state).toBe('solved');
  },
);

test('an exception for everything does not solve the lesson on nested files', () => {
  expect(gradeOf(edited(lesson('nested-and-global'), { 'vendor/.gitignore': '!*\n' }))).toMatchObject({
    state: 'nearly',
    path: 'vendor/zip.pdb',
    expected: 'ignored',
  });
});

test('a deny-list does not solve the allow-list', () => {
  expect(gradeOf(edited(lesson('allow-list'), git('*.pdf\n*.aux\n').files))).toMatchObject({
    state: 'nearly',
    path: 'notes.txt',
    expected: 'ignored',
  });
});

test('deleting paths, tracking a file, switching tool or editing a locked file passes nothing', () => {
  const start = lesson('excluded-parent');
  expect(['build/', 'build/keep.txt', '.gitignore'].map((path) => isExercisePath(start, path))).toEqual([
    true,
    true,
    false,
  ]);
  expect(gradeOf(removePath(start, 'build/keep.txt')).state).toBe('open');
  expect(gradeOf({ ...start, options: { tracked: ['build/keep.txt'] } }).reason).toContain(
    'only by changing the rules',
  );
  expect(gradeOf({ ...start, dialect: 'p4', rulesOf: 'git' }).reason).toContain('about git');
  expect(
    gradeOf(edited(lesson('nested-and-global'), { '~/.config/git/ignore': '/bin\n/tools\n' })).reason,
  ).toContain('stay as it was');
});

test.each([
  ['predict-excluded-parent', ['logs/keep.log']],
  ['predict-folder-or-contents', ['logs/keep.txt', 'src/logs/format.js']],
])('%s is solved by the right guesses, once they are handed in', (id, included) => {
  const start = lesson(id);
  const guessing = (kept, isChecked) => {
    const guesses = Object.fromEntries(
      start.paths.map((path) => [path, kept.includes(path) ? 'included' : 'ignored']),
    );
    return gradeOf({ ...start, exercise: { ...start.exercise, guesses, isChecked } }).state;
  };
  expect([guessing(included, true), guessing(included, false), guessing([], true)]).toEqual([
    'solved',
    'open',
    'open',
  ]);
});

test('an exercise that is malformed is refused by name', () => {
  const withExercise = (exercise) => () => evaluate(scenarioOf('git', '', [], { exercise }));
  expect(withExercise({})).toThrow('exercise.goal');
  expect(withExercise({ goal: '', hidden: { '../a': 'ignored' } })).toThrow('“..”');
});

test('rules that the tool refuses solve nothing, though the others give the right verdicts', () => {
  const task = { expect: { 'a.log': 'ignored', 'b.c': 'included' }, exercise: { goal: 'Ignore the logs.' } };
  const stateOf = (rules) => gradeOf(scenarioOf('hg', rules, ['a.log', 'b.c'], task)).state;
  expect(['log$\n', 'log$\n(\n'].map(stateOf)).toEqual(['solved', 'open']);
});
