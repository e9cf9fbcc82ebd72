import fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';
import { addPath, movePath, removePath } from '../core/features/arrange/treeEdits';
import { followingMove } from '../core/engine/scenario/before';
import { parseListing } from '../core/features/input/listing/listing';
import { setExpectation, setOption, switchDialect, typeInFile, writeFiles } from './actions';
import { amendHistory } from './history';
import { useNotices } from './notices';
import { openListing, openRules } from './pasting';
import { editUndoably, redoLast, undoLast } from './undo';
import { currentScenario, newWork, setView, useWork } from './work';
import { seeded } from '../../test/support/random';
import { scenarioOf } from '../../test/support/scenarios';

const START = scenarioOf('git', { '.gitignore': 'a\n', 'd/.gitignore': 'b\n' }, ['a', 'd/b', 'd/e/c'], {
  expect: { 'd/b': 'ignored' },
  notes: { 'd/b': 'A note' },
  options: { tracked: ['d/e/c'] },
});

const open = (scenario = START) => useWork.setState(newWork(scenario, 'link'), true);
const add = (path) => editUndoably(`Added ${path}.`, (scenario) => addPath(scenario, path));
const remove = (path) =>
  editUndoably(
    `Deleted ${path}.`,
    (scenario) => removePath(scenario, path),
    (opened) => followingMove(opened, path, undefined),
  );
const rename = (from, to) =>
  editUndoably(
    'Renamed.',
    (scenario) => movePath(scenario, from, to),
    (opened) => followingMove(opened, from, to),
  );
const notices = () => useNotices.getState().notices;

vi.stubGlobal('document', { activeElement: null });
afterAll(() => vi.unstubAllGlobals());

const EDITS = {
  add: (turn) => add(`d/new${turn}`),
  remove: (_, target) => remove(target),
  rename: (turn, target) => rename(target, `moved${turn}${target.endsWith('/') ? '/' : ''}`),
  fix: (turn) => writeFiles('Fixed.', { '.gitignore': `fixed ${turn}\n` }),
  type: (turn) => typeInFile('.gitignore', `${currentScenario().files['.gitignore'] ?? ''}line ${turn}\n`),
  paste: (turn) => openRules({ kind: 'rules', text: `pasted${turn}\n` }, '.gitignore'),
  listing: (turn) => openListing(parseListing(`a\nlisted${turn}/b\n`)),
  mark: (turn, target) => setExpectation(target, 'ignored', `note ${turn}`),
  option: (turn) => setOption('excludesFile', `~/rules${turn}`),
  tool: () => switchDialect(currentScenario().dialect === 'git' ? 'p4' : 'git'),
};

function stateNow() {
  const { scenario, opened } = useWork.getState();
  return { ...scenario, view: undefined, selected: undefined, opened };
}

test('edits of every kind are undone and redone in order, back to the start and on to the end', () => {
  vi.stubGlobal('matchMedia', () => ({ matches: false }));
  const kinds = fc.constantFrom(...Object.keys(EDITS), 'look', 'undo', 'undo', 'redo');
  fc.assert(
    fc.property(fc.array(fc.tuple(kinds, fc.nat(9)), { maxLength: 30, size: 'max' }), (moves) => {
      open();
      let [states, at] = [[stateNow()], 0];
      function step(by) {
        (by < 0 ? undoLast : redoLast)();
        at = Math.max(0, Math.min(states.length - 1, at + by));
        expect(stateNow()).toEqual(states[at]);
      }
      moves.forEach(([kind, pick], turn) => {
        const targets = currentScenario().paths.flatMap((path) => [path, path.replace(/\/.*/, '/')]);
        if (kind === 'undo' || kind === 'redo') step(kind === 'undo' ? -1 : 1);
        else if (kind === 'look') setView({ search: `${turn}` });
        else {
          EDITS[targets.length > 0 ? kind : 'add'](turn, targets[pick % targets.length]);
          states = [...states.slice(0, ++at), stateNow()];
        }
      });
      while (at > 0) step(-1);
      expect(currentScenario()).toMatchObject(START);
      while (at < states.length - 1) step(1);
    }),
    seeded(150),
  );
});

test('keys are one step until a new line or a pause', () => {
  const clock = vi.spyOn(Date, 'now').mockReturnValue(0);
  open();
  for (const text of ['a\nb', 'a\nbc', 'a\nbc\n', 'a\nbc\nd']) typeInFile('.gitignore', text);
  clock.mockReturnValue(5000);
  typeInFile('.gitignore', 'a\nbc\nde');
  clock.mockRestore();
  const undone = [1, 2, 3].map(() => (undoLast(), currentScenario().files['.gitignore']));
  expect(undone).toEqual(['a\nbc\nd', 'a\nbc', 'a\n']);
});

test('what has been read of a folder meanwhile is not undone', () => {
  open();
  add('mine');
  const readOn = (scenario, opened) => ({
    scenario: { ...scenario, paths: [...scenario.paths, 'read'] },
    opened,
  });
  amendHistory(useWork.getState().id, readOn);
  useWork.setState(readOn(currentScenario(), useWork.getState().opened));
  undoLast();
  expect(currentScenario().paths).toEqual([...START.paths, 'read']);
  redoLast();
  expect(currentScenario().paths).toEqual([...START.paths, 'mine', 'read']);
});

test('the first edit of an example drops its title', () => {
  useWork.setState(useWork.getInitialState(), true);
  add('mine');
  expect(currentScenario().title).toBeUndefined();
});

test('a step’s notice offers to undo it, then to redo it, and goes with the next step', () => {
  open();
  add('new');
  expect(notices()).toMatchObject([{ text: 'Added new.', actions: [{ label: 'Undo' }] }]);
  notices()[0].actions[0].run();
  expect(currentScenario().paths).toEqual(START.paths);
  expect(notices()).toMatchObject([{ text: 'This was undone: Added new.', actions: [{ label: 'Redo' }] }]);
  typeInFile('.gitignore', 'a\nb');
  expect(notices()).toEqual([]);
});

test('each work has its own steps, which outlast a visit to another', () => {
  open();
  add('one');
  add('two');
  undoLast();
  const first = useWork.getState();
  open({ ...START, paths: ['other'] });
  undoLast();
  redoLast();
  expect(currentScenario().paths).toEqual(['other']);
  add('three');
  useWork.setState(first, true);
  redoLast();
  expect(currentScenario().paths).toEqual([...START.paths, 'one', 'two']);
  undoLast();
  undoLast();
  expect(currentScenario().paths).toEqual(START.paths);
});

test('only the last 200 steps are kept', () => {
  open();
  for (let i = 0; i < 202; i++) add(`new${i}`);
  for (let i = 0; i < 202; i++) undoLast();
  expect(currentScenario().paths).toEqual([...START.paths, 'new0', 'new1']);
});

test('an edit that an exercise refuses is no step, and does not end redo', () => {
  open({ ...START, exercise: { goal: 'Ignore d/b.' } });
  add('new');
  undoLast();
  remove('d/b');
  redoLast();
  expect(currentScenario().paths).toEqual([...START.paths, 'new']);
  undoLast();
  expect(currentScenario().paths).toEqual(START.paths);
});
