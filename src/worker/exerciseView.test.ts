import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { begun, restarted, withGuess, withSolution } from '../core/features/exercise/exercise';
import { whyNotAllowed } from '../core/features/exercise/guard';
import { addPath, movePath, removePath, replacePaths } from '../core/features/arrange/treeEdits';
import { withLessonExercise } from '../lessons/earlierDraft';
import { LESSONS } from '../lessons/lessons';
import { workFrom } from '../state/draftStore';
import { queriesOn } from './queries';
import { Session } from './session';
import { TaskRunner } from './slices';

const VIEW = { rows: { first: 0, count: 40 }, lines: { first: 0, count: 40 } };
const lesson = (id) => begun(LESSONS.find((each) => each.id === id).scenario);
const withRules = (scenario, text) => ({ ...scenario, files: { '.gitignore': text } });

async function open({ files, ...fields }) {
  const session = new Session();
  let answer = await session.update({ isNewWork: true, fields, files: Object.entries(files) }, VIEW);
  while (answer.pending) answer = await session.proceed(VIEW);
  return { answer, session, queries: queriesOn(session, new TaskRunner(() => undefined)) };
}

test('no edit takes away a path or an expectation of the exercise', () => {
  const start = lesson('wildcards');
  const why = (after) => whyNotAllowed(start, after);
  expect(why(removePath(start, 'server/'))).toContain('server/access.log');
  expect(why(movePath(start, 'error.log', 'e.log'))).toContain('error.log');
  expect(why(replacePaths(start, ['debug.log']))).toContain('error.log');
  expect(why({ ...start, expect: { ...start.expect, 'error.log': 'included' } })).toContain('expected');
  const withOwn = addPath(start, 'mine.log');
  expect(why(withOwn)).toBeUndefined();
  expect(whyNotAllowed(withOwn, removePath(withOwn, 'mine.log'))).toBeUndefined();
  expect(why(withRules(start, '*'))).toBeUndefined();
});

test('the rules and the tool of a prediction stay, and Restart passes', () => {
  const start = lesson('predict-excluded-parent');
  expect(whyNotAllowed(start, withRules(start, ''))).toContain('.gitignore');
  expect(whyNotAllowed(start, { ...start, dialect: 'docker' })).toContain('the tool');
  expect(whyNotAllowed(start, removePath(start, 'logs/'))).toContain('logs/debug.log');
  const grown = addPath(start, 'mine');
  expect(whyNotAllowed(grown, restarted(grown))).toBeUndefined();
});

test('fixes are withheld until it is solved', async () => {
  const start = { ...lesson('excluded-parent'), view: { panel: 'problems' } };
  const fixes = ({ answer }) => JSON.stringify(answer).match(/"fixTitle"/g) ?? [];
  expect(fixes(await open({ ...start, exercise: undefined }))).not.toEqual([]);
  expect(fixes(await open(start))).toEqual([]);
  const solved = await open(withRules(withSolution(start), 'build/*\n!build/keep.txt\nbuild/x\nbuild/x\n'));
  expect(solved.answer.grade).toEqual({ state: 'solved' });
  expect(fixes(solved)).not.toEqual([]);
});

test.each([{}, { show: 'ignored' }, { panel: 'problems' }, { search: 'build/new.txt' }])(
  'while covered, rules with other verdicts give the same answer, with the view %j',
  async (view) => {
    const start = {
      ...lesson('predict-excluded-parent'),
      selected: 'build/keep.txt',
      compareWith: ['docker'],
      before: { files: {} },
      view,
    };
    const seen = async (text) => {
      const { answer, session } = await open(withRules(start, text));
      return [answer, session.rowAt(0), session.rowFor('build/app.js')];
    };
    expect(await seen('build/\n!build/keep.txt\n')).toEqual(await seen('other/\n!build/keep.txt\n'));
  },
);

test('while covered, questions about verdicts are turned down', async () => {
  const { queries } = await open(lesson('predict-excluded-parent'));
  expect(queries.underPointer('.gitignore', 1, 1)).toBeUndefined();
  expect(() => queries.toolOutput(0)).toThrow('hidden');
  await expect(queries.script()).rejects.toThrow('hidden');
  expect(() => queries.ignoredFolders()).toThrow('hidden');
  expect(queries.firstPathsOf('.gitignore', 1)).toEqual([]);
  await expect(queries.report('')).rejects.toThrow('hidden');
});

test('checking names the wrong guesses', async () => {
  const start = lesson('predict-excluded-parent');
  const marked = start.paths.reduce((scenario, path) => withGuess(scenario, path, 'ignored'), start);
  const { answer } = await open({ ...marked, exercise: { ...marked.exercise, isChecked: true } });
  expect(answer.wrongGuesses).toEqual(['logs/keep.log']);
});

test('a lesson’s draft from the first release keeps what was typed, and is graded', async () => {
  const records = new Map(JSON.parse(readFileSync('test/frozen/draft-1-lesson.json', 'utf8')));
  const work = await workFrom(
    ['summary', 'paths', 'options', 'rest'].map((part) => records.get(`${part} 2`)),
  );
  const scenario = withLessonExercise(work.scenario, work.lesson);
  expect(scenario.files).toEqual({ '.gitignore': 'debug.log\nerror.log\n' });
  expect(scenario.paths).toEqual(['debug.log', 'error.log', 'catalog', 'mine.txt', 'server/access.log']);
  expect((await open(scenario)).answer.grade).toEqual({ state: 'open' });
  expect((await open(withRules(scenario, '*.log\n'))).answer.grade).toEqual({ state: 'solved' });
  expect(restarted(scenario).files).toEqual({ '.gitignore': 'debug.log\n' });
});
