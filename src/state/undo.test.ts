import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addPath, movePath, removePath } from '../core/features/arrange/treeEdits';
import { followingMove } from '../core/engine/scenario/before';
import { useNotices } from './notices';
import { editUndoably, redoLast, undoLast } from './undo';
import { currentScenario, edit, newWork, setView, useWork } from './work';
import { seeded } from '../../test/support/random';
import { edited, scenarioOf } from '../../test/support/scenarios';

const START = scenarioOf('git', { '.gitignore': 'a\n', 'd/.gitignore': 'b\n' }, ['a', 'd/b', 'd/e/c'], {
  expect: { 'd/b': 'ignored' },
  notes: { 'd/b': 'A note' },
  options: { tracked: ['d/e/c'] },
});

const open = (scenario = START) => useWork.setState(newWork(scenario, 'link'), true);
const add = (path) => editUndoably(`Added ${path}.`, (scenario) => addPath(scenario, path));
const write = (text) => editUndoably('Written.', (scenario) => edited(scenario, { '.gitignore': text }));
const type = (text, file = '.gitignore') => edit((scenario) => edited(scenario, { [file]: text }));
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

test('undo and redo walk a list of whole states, and leave what was typed in another file', () => {
  function stateNow() {
    const { scenario, opened } = useWork.getState();
    const { paths, files, expect, notes, options } = scenario;
    return {
      paths: paths.toSorted(),
      files: { ...files, 'x/.gitignore': '' },
      expect,
      notes,
      options,
      opened,
    };
  }
  const kinds = ['add', 'remove', 'rename', 'write', 'type', 'look', 'undo', 'undo', 'undo', 'redo', 'redo'];
  let redone = 0;
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(9)), { maxLength: 40, size: 'max' }),
      (moves) => {
        open(edited(START, { 'x/.gitignore': '' }));
        let [states, at, typed] = [[stateNow()], 0, ''];
        moves.forEach(([kind, pick], turn) => {
          const { paths } = currentScenario();
          const targets = [...new Set(paths.flatMap((path) => [path, path.replace(/\/.*/, '/')]))];
          const target = targets[pick % targets.length];
          if (kind === 'undo') {
            undoLast();
            at = Math.max(0, at - 1);
          } else if (kind === 'redo') {
            redoLast();
            if (at < states.length - 1) redone++;
            at = Math.min(states.length - 1, at + 1);
          } else if (kind === 'type') type((typed = `t${turn}`), 'x/.gitignore');
          else if (kind === 'look') setView({ search: `${turn}` });
          else {
            if (kind === 'write') write(`w${turn}`);
            else if (kind === 'add' || !target) add(`d/new${turn}`);
            else if (kind === 'remove') remove(target);
            else rename(target, `moved${turn}${target.endsWith('/') ? '/' : ''}`);
            states = [...states.slice(0, ++at), stateNow()];
          }
          expect(stateNow()).toEqual(states[at]);
          expect(currentScenario().files['x/.gitignore']).toBe(typed);
        });
      },
    ),
    seeded(300),
  );
  expect(redone).toBeGreaterThan(100);
});

test('a file that was typed in after a step is not undone, and the user is told', () => {
  open();
  write('fixed\n');
  type('fixed\nmore\n');
  undoLast();
  expect(currentScenario().files['.gitignore']).toBe('fixed\nmore\n');
  expect(notices()).toMatchObject([
    { text: expect.stringContaining('.gitignore was not changed back, because you edited it later') },
  ]);
});

test('a file that was typed in after an undo is neither rewritten nor deleted by redo', () => {
  for (const step of [() => write('fixed\n'), () => remove('.gitignore')]) {
    open();
    step();
    undoLast();
    type('mine\n');
    redoLast();
    expect(currentScenario().files['.gitignore']).toBe('mine\n');
    expect(notices()).toMatchObject([
      { text: expect.stringContaining('.gitignore was not changed back, because you edited it later') },
    ]);
  }
});

test('a step’s notice offers to undo it, goes when it is undone, and returns when it is redone', () => {
  open();
  add('new');
  const offer = [{ text: 'Added new.', actions: [{ label: 'Undo' }] }];
  expect(notices()).toMatchObject(offer);
  notices()[0].actions[0].run();
  expect([currentScenario().paths, notices()]).toEqual([START.paths, []]);
  redoLast();
  expect(notices()).toMatchObject(offer);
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

test('only the last 50 steps are kept', () => {
  open();
  for (let i = 0; i < 52; i++) add(`new${i}`);
  for (let i = 0; i < 52; i++) undoLast();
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
