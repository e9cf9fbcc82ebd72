import { describe, expect, test } from 'vitest';
import { Tree } from '../../engine/tree/tree';
import { formatReason, why } from '../../../cli/why';
import { scenarioOf, workspaceOf } from '../../../../test/support/scenarios';
import { isSourceName, knownThingsOn } from './knownNames';

/** Each thing as its rule, with a question mark for a guess. */
const rulesOn = (path, ...paths) =>
  knownThingsOn(path, new Tree(paths)).map(({ rule, isCertain }) => (isCertain ? rule : `${rule}?`));

describe('the known things on a path', () => {
  test.each([
    ['web/node_modules/a/dist/debug.log', [], ['node_modules/', 'dist/?', '*.log']],
    ['src/.DS_Store', [], ['.DS_Store']],
    ['src/main.py', [], []],
    ['node_modules', [], []],
    ['.coverage/a.js', [], []],
    ['shop.egg-info/', [], ['*.egg-info/']],
    ['cmake-build-debug/a', [], ['cmake-build-*/']],
    ['notes.txt~', [], ['*~']],
    ['a~b', [], []],
    ['.env.local', [], ['.env*']],
    ['.env.example', [], []],
    ['terraform.tfstate.backup', [], ['*.tfstate*']],
    ['App/obj/a.json', ['App/App.csproj'], ['obj/']],
    ['App/obj/a.json', ['Other/App.csproj'], ['obj/?']],
    ['Game/Intermediate/a', ['Game/Game.uproject'], ['/Game/Intermediate/']],
    ['Course/Intermediate/a', ['Course/README.md'], []],
    ['Library/a', ['Assets/a.cs'], ['/Library/']],
    ['vendor/a/b.go', ['go.mod'], ['vendor/?']],
    ['vendor/a/b.php', ['composer.json'], ['/vendor/']],
    ['shopenv/bin/pip', ['shopenv/pyvenv.cfg'], ['shopenv/', 'bin/?']],
    ['shopenv/pyvenv.cfg', [], ['shopenv/']],
    ['#env[1]/pyvenv.cfg', [], ['\\#env\\[1]/']],
    ['shop/main.py', ['shop/pyvenv.cfg', 'shop/main.py'], ['shop/?']],
    ['env/prod.yml', [], []],
  ])('%s among %j', (path, paths, rules) => {
    expect(rulesOn(path, ...paths)).toEqual(rules);
  });
});

test.each([
  ['git', 'web/node_modules/a/dist/a.js', 'web/node_modules/ holds installed packages, which people ignore.'],
  ['git', 'build/debug.log', 'build/debug.log is a log, which people ignore.'],
  ['git', 'build/a.js', 'build/ may hold build output.'],
  ['git', 'server.key', 'server.key may be a private key.'],
  ['git', '.vscode/tasks.json', '.vscode/ holds the settings of VS Code, which many people ignore.'],
  ['git', 'target/app', 'target/ holds what Cargo builds, which people ignore.'],
  ['docker', 'target/app', 'target/ holds what Cargo builds.'],
  ['git', 'src/main.rs', undefined],
])('under %s, why says what %s is', (dialect, path, sentence) => {
  const reason = why(workspaceOf(scenarioOf(dialect, '', [path, 'Cargo.toml'])), path);
  expect(reason.whatItIs).toBe(sentence);
  expect(formatReason(reason, {}).split('\n')[1]).toBe(sentence ?? '');
});

test('source is told by its ending', () => {
  expect(['a.py', 'a.tsx', 'a.pyc', 'a.json', 'py'].filter(isSourceName)).toEqual(['a.py', 'a.tsx']);
});
