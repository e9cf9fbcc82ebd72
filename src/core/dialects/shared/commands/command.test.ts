import fc from 'fast-check';
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { readCommand } from './command';
import { splitShellText, withOptionsApart } from './shellWords';
import { isInstalled } from '../../../../../test/support/disk';
import { seeded } from '../../../../../test/support/random';

const TOOL = {
  name: 'tool',
  valued: '-x -s --ex --ex-from --shell',
  switches: '-v --verbose',
  choosing: /^(-x|--ex(-from)?)$/,
  meant: [[/^--ex-dir$/, '--ex']],
  operandCount: 2,
  variables: /^TOOL_EX$/,
};
const read = (text) => readCommand({ file: 'c', text }, TOOL);

test.skipIf(!isInstalled('bash'))('words are those that bash makes (skipped if there is none)', () => {
  const piece = fc.constantFrom(
    'a',
    'b',
    ' ',
    ' ',
    '{',
    '}',
    ',',
    '{c,d}',
    "'e f'",
    "'{g,h}'",
    '"i\\"j"',
    '"k\\l"',
    '\\ ',
    '\\,',
    '\\\n',
    '#',
    '=',
    "'\\'",
  );
  const lines = fc
    .sample(
      fc.array(piece, { maxLength: 8 }).map((pieces) => `w ${pieces.join('')}z`),
      seeded(400),
    )
    // bash pairs the braces of `{a}b,c}` and `{},a}` in a way of its own, and a comment ends at a joined line.
    .filter((line) => !/\{[^{]*\}.*,.*\}|#.*\\\n/s.test(line.replaceAll(/\{c,d\}|'\{g,h\}'/g, 'x')));
  const script = `w() { printf '<%s>' "$@"; echo; }\n${lines.join('\n')}\n`;
  const ours = lines.map(
    (line) =>
      splitShellText(line)
        .commands[0].slice(1)
        .map(({ text }) => `<${text}>`)
        .join('') || '<>',
  );
  expect(ours).toEqual(spawnSync('bash', { input: script, encoding: 'utf8' }).stdout.trimEnd().split('\n'));
});

test('each option has its value, and the place where that starts', () => {
  const { options, operands, problems } = read(
    "$ sudo tool -vx'a b' \\\r\n  --ex c --ex={d,'e'} src # why\n",
  );
  expect(options.map(({ name, value }) => [name, value?.text, value?.line, value?.column])).toEqual([
    ['-v', undefined, undefined, undefined],
    ['-x', 'a b', 1, 16],
    ['--ex', 'c', 2, 7],
    ['--ex', 'd', 2, 15],
    ['--ex', 'e', 2, 18],
  ]);
  expect([operands.map(({ text }) => text), problems]).toEqual([['src'], []]);
});

test.each([
  ['tool --ex=*.log', 'unquoted-wildcard', "tool --ex='*.log'"],
  ['tool --ex “a”', 'quoted-rule', 'tool --ex a'],
  ['tool –ex=a', 'typeset-option', 'tool --ex=a'],
  ['tool —v', 'typeset-option', 'tool -v'],
  ["tool -v\u00a0--ex\u00a0'a'", 'typeset-option', "tool -v --ex 'a'"],
  ['tool -v\n  --ex a', 'command-ends-early', 'tool -v \\\n  --ex a'],
  ['tool -v \\ \n  --ex a', 'command-ends-early', 'tool -v \\\n  --ex a'],
  ['tool --ex "$NAME"', 'not-modelled'],
  ['tool --ex `cat list`', 'not-modelled'],
  ['tool --ex=v{1..3}', 'not-modelled'],
  [`tool --ex=${'{a,b}'.repeat(13)}`, 'not-modelled'],
  [`tool --ex=${'{a,'.repeat(99)}`, 'not-modelled'],
  ['tool -v$MORE a', 'not-modelled'],
  ['tool $OPTS a', 'not-modelled'],
  ['tool "${list[@]}" a', 'not-modelled'],
  ['tool $x a b', 'not-modelled'],
  ['ls | xargs tool', 'not-modelled'],
  ['export TOOL_EX=a; tool', 'not-modelled'],
  ['tool --ex={a, b} c', 'space-in-braces', 'tool --ex={a,b} c'],
  ["tool --ex { 'a b', \\\n c } d", 'space-in-braces', "tool --ex {'a b',c} d"],
  ['tool --ex-dir a', 'unknown-option', 'tool --ex a'],
  ['tool --verbsoe', 'unknown-option', 'tool --verbose'],
  ['tool -vq --other', 'unknown-option'],
  ['TOOL_EX=a tool', 'not-modelled'],
  ['other a', 'not-modelled'],
  ['tool a\ntool b', 'not-modelled'],
  ["tool --ex 'a", 'unclosed-quote'],
  ['tool --ex', 'missing-value'],
])('%j gets %s', (text, code, fixed) => {
  expect(read(text).problems.map((problem) => [problem.code, problem.fix?.apply({ c: text }).c])).toEqual([
    [code, fixed],
  ]);
});

test.each([
  'tool --ex a | tee log',
  'tool --ex a > log 2>&1 || exit 1',
  'set -e\ncd site && LANG=C tool --ex a\necho done',
  'tool -s "ssh -p $PORT" --shell=$(which $(echo sh)) --ex a "$FROM/" $TARGET',
  'tool --ex a . ${{ secrets.HOST }}:www',
  'tool --ex-from "$HOME/a"',
  'tool $DRY_RUN --ex a b c',
  '- tool --ex a\n- echo done',
  '\t@$(TOOL) --ex a',
  `alias t='tool --ex "a"'`,
  'export T="tool --ex \\"a\\" | sort"',
  'sudo sh -c "tool --ex=a"',
  "set T '$tool --ex=a'",
])('in %j nothing but the option can change a verdict', (text) => {
  const { problems, options } = read(text);
  const { text: value, line, column } = options.at(-1).value;
  expect([problems, value.at(-1), text.split('\n')[line - 1][column + value.length - 1]]).toEqual([
    [],
    'a',
    'a',
  ]);
});

test('the command is the one that runs the program, not one that names a folder like it', () => {
  expect(read('cd /opt/tool && sudo tool -v').options.map(({ name }) => name)).toEqual(['-v']);
  expect(read('--ex a /opt/tool').options.map(({ name }) => name)).toEqual(['--ex']);
});

test('filter rules in place of a command are seen after a comment that ends in CRLF', () => {
  const program = { ...TOOL, list: { file: 'list', command: 'tool' } };
  const { problems } = readCommand({ file: 'c', text: '# why\r\n- a\r\n' }, program);
  expect(problems.map(({ code }) => code)).toEqual(['not-a-command']);
});

test('putting the options apart changes no word', () => {
  const text = "tool -v --ex 'a --b' -f c --ex={d,e} src/ out/ # --x\n";
  expect(withOptionsApart(text)).toBe(
    "tool -v \\\n  --ex 'a --b' \\\n  -f c \\\n  --ex={d,e} \\\n  src/ out/ # --x\n",
  );
});
