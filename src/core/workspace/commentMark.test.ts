import { expect, test } from 'vitest';
import { DIALECTS } from '../dialects/registry';
import { commentMarkOf } from './commentMark';
import { scenarioOf, workspaceOf } from '../../../test/support/scenarios';
import { open } from '../../../test/support/worker';

const OTHER_THAN_HASH = {
  'syncthing .stignore': '//',
  'eslint eslint.config.js': '//',
  'sublime Preferences.sublime-settings': '//',
  'npm package.json': undefined,
  'total-commander search-mask.txt': undefined,
  'total-commander tcignore.txt': undefined,
};

test('the comment mark of each example’s files is the one that its tool has', async () => {
  const { queries } = await open(scenarioOf('git', ''));
  const marks = {};
  for (const { info } of DIALECTS) {
    const example = await queries.example(info.id);
    const workspace = workspaceOf(example);
    for (const file of Object.keys(example.files))
      marks[`${info.id} ${file}`] = commentMarkOf(workspace, file);
  }
  expect(Object.fromEntries(Object.entries(marks).filter(([, mark]) => mark !== '#'))).toStrictEqual(
    OTHER_THAN_HASH,
  );
});

test('in a preview it is the mark of the tool that reads the text', () => {
  const preview = scenarioOf('syncthing', { '.gitignore': 'a\n' }, [], { rulesOf: 'git' });
  expect(commentMarkOf(workspaceOf(preview), '.gitignore')).toBe('//');
});
