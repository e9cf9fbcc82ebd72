import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { evaluate } from '../..';
import { CATALOG } from '../../dialects/catalog';
import { sharedScenario } from './sharedScenario';
import { seeded } from '../../../../test/support/random';
import { scenarioOf } from '../../../../test/support/scenarios';

const fileOf = (dialect) =>
  CATALOG.find(({ id }) => id === dialect)
    .slots({})
    .find(({ program }) => program).name;
const commandCase = (dialect, text, paths = ['src/a.c']) =>
  scenarioOf(dialect, { [fileOf(dialect)]: text }, paths);

function answers(scenario) {
  const { refusal, verdict } = evaluate(scenario);
  return [
    refusal !== undefined,
    ...scenario.paths.map((path) => `${verdict(path).ignored} ${verdict(path).rule?.text}`),
  ];
}

test.each([
  [
    'rclone',
    "rclone sync /home/kim/w :sftp,host=nas,pass=pw --s3-secret-access-key KEY --exclude '*.log'",
    "rclone sync . remote: --exclude '*.log'",
  ],
  [
    'rclone',
    'RCLONE_PASS=pw rclone --sftp-pass pw copy a b -vPf "- a" # pw\n',
    "rclone sync . remote: -f '- a'\n",
  ],
  [
    'rsync',
    "cd /home/kim && sshpass -p pw rsync -avze 'ssh -i key' \\\n  --exclude={a.o,b.o} \\\n  /home/kim kim@nas:b | tee log\n",
    'rsync -a \\\n  --exclude={a.o,b.o} \\\n  SRC DEST\n',
  ],
  ['rsync', 'rsync -a --exclude=/site/tmp kim@nas:/srv/site .', 'rsync -a --exclude=/site/tmp site DEST'],
  [
    'rsync',
    'rsync -a --exclude-from /home/kim/skip.txt "$HOME/w/" x',
    'rsync -a --exclude-from=skip.txt ./ DEST',
  ],
  ['rsync', "rsync -a --exclude '*.log --password-file=pw a b", "rsync -a --exclude '*.log"],
  ['rsync', 'rsync -a \\ \n  --exclude=x --rsh=pw /w/ nas:', 'rsync -a \\ \n  --exclude=x ./ DEST'],
  ['ripgrep', "rg -n -e token=pw -g '!*.md' src /home/kim", "rg -g '!*.md' PATTERN src /PATH"],
  ['ripgrep', `export F='rg --files -tc -g "!a" | grep pw'\n`, 'rg --files -tc -g "!a"\n'],
  ['ripgrep', 'rg pw secret/* src/*.c', 'rg PATTERN PATH src/*.c'],
  ['rsync', 'rsync -a --delete /home/kim/* /home/kim/.env nas:', 'rsync -a SRC/* SRC/.env DEST'],
  ['rsync', '- rsync -a $KIMS_OPTS /w/ pw@nas:', 'rsync -a $OPTIONS ./ DEST'],
  ['rsync', 'rsync -a --exclude={a, b} /w/ nas:', 'rsync -a --exclude={a, b} ./ DEST'],
  ['rsync', 'rsync -a --exclude-dir a /w/ nas:', 'rsync -a --exclude-dir=a ./ DEST'],
  ['rsync', 'rsync -a --hunter2=pw /w/ nas:', 'rsync -a --unknown-option ./ DEST'],
])('%s shares only what chooses files of %j', async (dialect, pasted, shared) => {
  expect((await sharedScenario(commandCase(dialect, pasted))).files).toEqual({ [fileOf(dialect)]: shared });
});

test('a command is reduced in any file, and in every version of it', async () => {
  const files = {
    '.gitignore': 'a\n# rsync -a --exclude=b /w/ pw@nas:\nrclone sync w :sftp,pass=pw\n*.rg\n',
  };
  const reduced = { '.gitignore': 'a\n# rsync -a --exclude=b ./ DEST\nrclone sync . remote:\n*.rg\n' };
  const versions = (each) => ({
    before: { files: each },
    exercise: { goal: 'g', start: { files: each }, solution: { files: each } },
  });
  expect(await sharedScenario(scenarioOf('git', files, [], versions(files)))).toEqual(
    scenarioOf('git', reduced, [], versions(reduced)),
  );
});

test('a tested path loses the way to the source', async () => {
  const scenario = {
    ...commandCase('rsync', 'rsync -a /home/kim/w/ x'),
    view: { search: '/home/kim/w/a/b' },
  };
  expect((await sharedScenario(scenario)).view.search).toBe('a/b');
});

test.each(['rsync', 'rclone', 'ripgrep', 'field-more', 'as-written', 'as-pasted'])(
  'the recorded cases of %s keep their verdicts',
  async (name) => {
    for (const line of readFileSync(`test/conformance/${name}.jsonl`, 'utf8').trim().split('\n')) {
      const { scenario } = JSON.parse(line);
      const shared = await sharedScenario(scenario);
      expect(answers(shared), line).toEqual(answers(scenario));
      expect((await sharedScenario(shared)).files, line).toEqual(shared.files);
    }
  },
);

test('the stand-in for rsync’s source keeps every verdict, whatever could match its name', async () => {
  const name = fc.constantFrom('kim', 'my dir', 'a_b', 'SRC', 'x');
  const part = fc.oneof(
    name,
    fc.constantFrom('*', '**', 'k*', '???', '[j-l]im', '[S]RC', 'k**x', '*_b', 'R*', '*[ _]', 'my *', '*_*'),
  );
  const rule = fc
    .tuple(
      fc.constantFrom('- ', '+ ', '-_'),
      fc.constantFrom('', '/'),
      fc.array(part, { minLength: 1, maxLength: 2 }),
    )
    .map(([sign, slash, parts]) => `-f '${sign}${slash}${parts.join('/')}'`);
  await fc.assert(
    fc.asyncProperty(name, fc.array(rule, { maxLength: 2 }), async (source, rules) => {
      const scenario = commandCase('rsync', `rsync -a ${rules.join(' ')} '/home/${source}' nas:`, [
        'x',
        'kim/x',
        'y/SRC',
      ]);
      expect(answers(await sharedScenario(scenario))).toEqual(answers(scenario));
    }),
    seeded(1000),
  );
});
