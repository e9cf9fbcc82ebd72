import { expect, test } from 'vitest';
import { splitShellText } from '../../../dialects/shared/commands/shellWords';
import { outcomeOf, scenarioOf } from '../../../../../test/support/scenarios';
import { sharedScenario } from '../../output/sharedScenario';
import { findCommand } from './command';

const PLAIN = "rsync -a --exclude='*.log' ./ out/";

test.each([
  ['a prompt', `kim@box:~/shop$ ${PLAIN}\nsending incremental file list\n`],
  ['a root prompt', `[root@box ~]# ${PLAIN}`],
  ['nothing, and no option,', 'rg needle src', 'rg needle src'],
  ['a bare root prompt', `# ${PLAIN}`],
  ['a path and sudo', `sudo /usr/bin/${PLAIN}`],
  ['other commands', `cd "my site" && ${PLAIN} || exit 1`, `cd 'my site' && ${PLAIN}`],
  ['a crontab', `0 3 * * * ${PLAIN} | logger`],
  ['a Makefile', `deploy: build\n\t@echo "rsync -v runs now"\n\t-${PLAIN}; \\\n\techo done\n`],
  [
    'a script',
    `#!/bin/sh\napt-get install rsync -y\n# rsync -a --exclude=a --exclude=b x y\nif ${PLAIN}; then\n`,
  ],
  ['a step', `steps:\n  - name: rsync -a\n    run: ${PLAIN}\n  - run: ls\n`],
  ['a block', `  - run: |\n      npm ci\n      ${PLAIN}\n      ls\n`],
  ['a folded block', "  - run: >-\n      rsync -a\n      --exclude='*.log'\n      ./ out/\n    shell: sh\n"],
  ['a value over two lines', "  - run: rsync -a --exclude='*.log'\n      ./ out/\n    shell: sh\n"],
  ['a list of steps', `script:\n  - ${PLAIN}\n  - ls\n`],
  ['a quoted step', "  run: 'rsync -a --exclude=''*.log'' ./ out/'"],
  [
    'an action',
    "- uses: x/rsync-deployments@7\n  with:\n    switches: -a --exclude='*.log'\n    remote_path: /w\n",
    PLAIN.replace('out/', 'DEST'),
  ],
  ['an alias', `alias up="${PLAIN}"\nalias l=ls`],
  [
    'an alias with single quotes',
    "alias up='cd x && rsync -a --exclude='\\''*.log'\\'' ./ out/'",
    `cd x && ${PLAIN}`,
  ],
  ['a script of package.json', `  "deploy": "npm run build && ${PLAIN}",`],
  ['a sentence', `I ran \`${PLAIN}\` and it failed.`],
  ['a substitution', `out=$(${PLAIN})`],
  ['one with fewer filters', `rsync -a a b\n${PLAIN}\nrsync -a c d\n`],
  ['an export', `export FZF_DEFAULT_COMMAND='rg --files -g "!.git"'`, 'rg --files -g "!.git"'],
  [
    'the tool’s own variable',
    'A=1 RCLONE_EXCLUDE=a rclone sync . far:',
    'RCLONE_EXCLUDE=a rclone sync . far:',
  ],
  ['a shell’s further prompts', 'kim@box:~$ rsync -a ./ \\\n> out/', 'rsync -a ./ \\\n  out/'],
  ['a redirection on its own line', 'rsync -a ./ out/ \\\n> log 2>&1', 'rsync -a ./ out/ \\\n> log 2>&1'],
  ['its start in a variable', 'SYNC="rsync -a"\n$SYNC --exclude=\'*.log\' ./ out/\n'],
  ['a message about it', `log_info "Would run: ${PLAIN}"\n${PLAIN}\n`],
  ['an indent', '\t\trsync -a \\\n\t\t\t./ out/\n\tls', 'rsync -a \\\n  ./ out/'],
  [
    'a line that was meant to go on',
    'rsync -a ./ out/\n  --exclude=a\nls',
    'rsync -a ./ out/\n  --exclude=a',
  ],
])('a command is found with %s around it', (_, text, command = PLAIN) => {
  expect(findCommand(text)?.text).toBe(command);
});

test.each([
  ['C:\\Users\\kim>rclone.exe sync C:\\Data far: --exclude cache\\**', 'C:\\Data'],
  [
    '"C:\\Program Files\\rclone\\rclone.exe" sync ^\r\n "C:\\My Data\\" far: ^\r\n --exclude "cache\\**"\r\npause',
    'C:\\My Data\\',
  ],
  ['PS C:\\> .\\rclone sync .\\src far: `\n --exclude cache\\**', '.\\src'],
  ['rclone sync %HOME%\\a far: --exclude cache\\**', '${HOME}\\a'],
])('the Windows command %j keeps its backslashes', (text, source) => {
  const words = splitShellText(findCommand(text).text).commands.flat();
  expect(words.map((word) => word.text)).toEqual([
    'rclone',
    'sync',
    source,
    'far:',
    '--exclude',
    'cache\\**',
  ]);
});

test.each([
  'rsync logs/\nrg\n',
  '# rsync -a leaves these\n*.tmp\n',
  '*.rg -x',
  'org -x',
  'brew install rclone --force',
])('%j has no command', (text) => expect(findCommand(text)).toBeUndefined());

const scenarioFor = (text) => {
  const { dialect, file, text: command } = findCommand(text);
  return scenarioOf(dialect, { [file]: command }, ['a']);
};
const job = (name, head, ...steps) =>
  [`  ${name}:`, ...head, '    steps:', ...steps.map((step) => `      ${step}`), ''].join('\n');
const DEFAULTS = ['    defaults:', '      run:', '        working-directory: ./web'];

test.each([
  [`  - name: Up\n    working-directory: dist\n    run: ${PLAIN}`, 'dist/'],
  [`- run: |\n    ls\n    ${PLAIN}\n  working-directory: "my site" # here`, 'my site/'],
  [`working-directory: dist\nrun: ${PLAIN}`, 'dist/'],
  [`- run: ls\n  working-directory: a\n- run: ${PLAIN}\n- working-directory: b\n  run: ls`, undefined],
  [`- run: cd a\n- run: |\n    ${PLAIN}`, undefined],
  [job('a', DEFAULTS, '- run: |', '    cd dist', `    ${PLAIN}`), 'web/dist/'],
  [job('a', DEFAULTS, `- run: ${PLAIN}`, '  working-directory: api'), 'api/'],
  [job('a', DEFAULTS, '- run: ls') + job('b', [], `- run: ${PLAIN}`), undefined],
  [job('a', DEFAULTS, '- uses: x/rsync@1', '  with:', '    switches: -a'), undefined],
  [`defaults:\n  run:\n    working-directory: web\njobs:\n${job('a', [], `- run: ${PLAIN}`)}`, 'web/'],
  [`- working-directory: \${{ github.workspace }}/dist\n  run: ${PLAIN}`, 'dist/'],
  [`deploy:\n  script:\n    - cd dist\n    - ${PLAIN}`, 'dist/'],
  [`cd a || exit\nmake\ncd ../b\nif true; then\n  ${PLAIN}\nfi\ncd c`, 'b/'],
  [`cd a\nmake\ncd ..\npushd b\npopd\n(cd c && make)\nf() {\n  cd d\n}\n${PLAIN}`, undefined],
  [`cd "$(dirname "$0")"\n${PLAIN}`, undefined],
  [`(cd a && ${PLAIN})`, 'a/'],
  [`up:\n\tcd a\n\t@cd b && \\\n\t  ${PLAIN}`, 'b/'],
  [`"up": "cd a && ${PLAIN}",`, 'a/'],
  ['cd a\nrclone sync b far:', 'a/b/'],
  ['cd a\nrsync -a far:b/ .', 'b/'],
])('the source of %j is %s', (text, folder) =>
  expect(outcomeOf(scenarioFor(text)).book.sourceFolder).toBe(folder),
);

test.each([
  [
    'export PASS=PRIVATE1\nOPTS="-a"\nrsync $OPTS /home/PRIVATE2/site/ PRIVATE3@host:/w',
    'rsync $OPTIONS ./ DEST',
  ],
  ['rsync ${a[@]+"${a[@]}"} . host:', 'rsync $OPTIONS . DEST'],
  ['cd /home/PRIVATE\nrsync "${ARGS[@]}" . host:', 'rsync $OPTIONS . DEST'],
  ['- working-directory: /home/PRIVATE\n  run: rclone sync . far: $FLAGS', 'rclone sync . remote: $OPTIONS'],
])('options in a variable are a doubt, and no place is shared (%#)', async (text, shared) => {
  const scenario = scenarioFor(text);
  const cut = await sharedScenario(scenario);
  expect(Object.values(cut.files)).toEqual([shared]);
  for (const each of [scenario, cut])
    expect(outcomeOf(each).book.problems).toMatchObject([{ code: 'not-modelled' }]);
});

test.each([
  ["rsync -a --exclude='tmp'./ $TARGET", 'warning'],
  ['rsync -a --exclude ./ host:', 'warning'],
  ["rclone sync --exclude 'tmp'. far:", 'error'],
  ['rsync -a --list-only ./', undefined],
  ['rsync -a $PATHS', undefined],
])('%j has one path, which is a problem of this severity: %s', (text, severity) => {
  const { book, ignored, tree } = outcomeOf(scenarioFor(text));
  expect(book.problems.find(({ code }) => code === 'missing-path')?.severity).toBe(severity);
  expect(ignored[tree.find('a')] === 1).toBe(severity === 'warning');
});
