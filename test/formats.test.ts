import { readFileSync } from 'node:fs';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluate } from '../src/core';
import { DIALECTS } from '../src/core/dialects/registry';
import { finish } from '../src/core/engine/runtime/task';
import { problemsOf } from '../src/core/features/diagnose/allProblems';
import { decode } from '../src/core/features/input/decode';
import { formatListing, parseListing } from '../src/core/features/input/listing/listing';
import { bugReport } from '../src/core/features/output/report';
import { ScenarioError } from '../src/core/engine/scenario/errors';
import { decodeLink, encodeLink } from '../src/core/workspace/format/link';
import { parseScenario, parseScenarioJson } from '../src/core/workspace/format/parse';
import { pathProblem } from '../src/core/engine/scenario/paths';
import { recordsOf, workFrom } from '../src/state/draftStore';
import { toDisplay } from '../src/ui/editor/display';
import { seeded } from './support/random';
import { outcomeOf, scenarioOf, workspaceOf } from './support/scenarios';

const frozen = (name) => readFileSync(new URL(`frozen/${name}`, import.meta.url), 'utf8');
const pack = (json) => `#s=${deflateRawSync(json).toString('base64url')}`;
const textOf = (...pieces) =>
  fc.string({
    unit: fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary', maxLength: 1 })),
    maxLength: 40,
  });
const awkward = textOf('\uFEFF', '\r', '\n', '\r\n', '😀', '\uD800', '␍', '\u2060', '"', '\\', ' ', 'a', '/');
const path = fc
  .oneof(fc.constantFrom('__proto__', 'constructor', 'a/toString'), awkward)
  .filter((text) => !pathProblem(text));

// Each sample was written by the code of a release. Samples 3 to 5 are from commit 38849bd.
describe.each([
  ['the first release', 1, '1', {}],
  [
    'a half-done exercise with a layout and earlier rules',
    2,
    '16080256187088455209',
    { '.gitignore': '# Logs\n' },
  ],
  [
    'a served folder with Tool output open and an exercise being written',
    3,
    '4252469226052504027',
    { '.gitignore': 'node_modules/\r\n*.log\r\n', 'api/.gitignore': undefined },
  ],
  ['a minimised preview under Docker with Tool output open', 4, '11152912375288220434', {}],
  ['a teacher’s checked try at a prediction', 5, '618449447388427322', {}],
])('version 1, as released: %s', (_, sample, id, asOpened) => {
  const scenario = JSON.parse(frozen(`scenario-${sample}.json`));
  test('a scenario file opens whole', () =>
    expect(parseScenarioJson(frozen(`scenario-${sample}.json`))).toEqual(scenario));
  test('a link opens whole', () => expect(decodeLink(frozen(`link-${sample}.txt`))).toEqual(scenario));
  test('a draft opens whole, and is still written under the same keys', async () => {
    const records = new Map(JSON.parse(frozen(`draft-${sample}.json`)));
    const work = await workFrom(
      ['summary', 'paths', 'options', 'rest'].map((part) => records.get(`${part} ${id}`)),
    );
    expect(work).toMatchObject({ id, edited: true, scenario });
    expect(work.opened).toEqual({ ...scenario.files, ...asOpened });
    expect(
      recordsOf(work)
        .map(([key]) => key)
        .sort(),
    ).toEqual([...records.keys()].sort());
  });
});

test.each([
  [3, { origin: 'folder', isPrivate: true, isServed: true }],
  [4, { origin: 'file', isPrivate: false, isTreeMadeUp: true }],
  [5, { origin: 'link', trialOf: '7' }],
])(
  'the released draft %i still knows where it came from, and keeps its exercise form',
  async (sample, info) => {
    const [summary, rest, paths, options] = JSON.parse(frozen(`draft-${sample}.json`)).map(
      ([, value]) => value,
    );
    const work = await workFrom([summary, paths, options, rest]);
    expect(work).toMatchObject(info);
    expect(work.exerciseForm).toEqual(summary.exerciseForm);
  },
);

test.each([3, 4])('the released link %i still gives the results that it expects', (sample) => {
  const scenario = decodeLink(frozen(`link-${sample}.txt`));
  const { verdict } = evaluate(scenario);
  const results = Object.keys(scenario.expect).map((each) => [
    each,
    verdict(each).ignored ? 'ignored' : 'included',
  ]);
  expect(Object.fromEntries(results)).toEqual(scenario.expect);
});

test('any scenario survives a link exactly, and the link is raw deflate in base64url', () => {
  const files = fc
    .array(
      fc.tuple(
        path.filter((name) => !name.endsWith('/')),
        awkward,
      ),
    )
    .map(Object.fromEntries);
  fc.assert(
    fc.property(files, fc.array(path), (files, paths) => {
      const scenario = {
        version: 1,
        dialect: 'git',
        files,
        paths,
        expect: Object.fromEntries(paths.map((each) => [each, 'ignored'])),
        future: 1,
      };
      const link = encodeLink(scenario);
      const opened = decodeLink(`https://example.com/a/${link}`);
      expect(JSON.stringify(opened)).toBe(JSON.stringify(scenario));
      expect(inflateRawSync(Buffer.from(link.slice(3), 'base64url')).toString()).toBe(
        JSON.stringify(scenario),
      );
    }),
    seeded(200),
  );
});

test('a link that is cut off anywhere says so', () => {
  const link = frozen('link-1.txt').trim();
  for (let end = link.indexOf('=') + 1; end < link.length - 1; end++)
    expect(() => decodeLink(link.slice(0, end)), `at ${end}`).toThrow('cut off');
});

test.each([
  ['#s=a b', 'damaged'],
  ['#s=________', 'damaged'],
  [pack('{"version'), 'damaged'],
  [pack('{"version":2}'), 'newer version'],
  ['#x', 'not a playground link'],
])('the link %s is refused: %s', (link, reason) => expect(() => decodeLink(link)).toThrow(reason));

test('a link that inflates past the limit is refused', () => {
  expect(() => decodeLink(pack(Buffer.alloc(170e6, ' ')))).toThrow('limit of 160 MB');
});

test.each([
  [null, 'JSON object'],
  [{ version: undefined }, '“version”'],
  [{ dialect: 'svn' }, '"svn", which is not one of git'],
  [{ files: { a: 1 } }, '“files” must be'],
  [{ paths: 'a' }, '“paths” must be'],
  [{ paths: ['a/../b'] }, '“..”'],
  [{ paths: ['/a'] }, 'relative'],
  [{ paths: ['a', 'a/b'] }, 'both a file and a folder'],
  [{ options: { ignoreCase: 'yes' } }, '“ignoreCase” must be true or false'],
  [{ expect: { a: 'kept' } }, '"ignored" or "included"'],
  [{ paths: ['a/'.repeat(300)] }, '256 levels'],
  [{ files: { a: 'x'.repeat(9000) } }, '8,192 characters'],
  [{ files: { a: 'x\n'.repeat(50_001) } }, '50,000'],
  [{ paths: Array(2_000_001).fill('a') }, '2,000,000'],
])('a malformed scenario is refused with its cause (%#)', (change, cause) => {
  expect(() => evaluate(change && { ...scenarioOf('git', ''), ...change })).toThrow(cause);
});

test.each(DIALECTS.map(({ info }) => info.id))('%s works at 200 levels and 4,096 characters a line', (id) => {
  const deep = `${'a/'.repeat(199)}b`;
  const lines = [
    '*'.repeat(4096),
    'a/'.repeat(2048),
    `!${'a/'.repeat(2047)}b`,
    '[a]'.repeat(1365),
    '{a,'.repeat(1365),
    '**/'.repeat(1365),
    '?('.repeat(2048),
    `glob:${'{}'.repeat(4000)}`,
    `!${'{a,b}/'.repeat(10)}${'c/'.repeat(150)}`,
  ];
  const { verdict, diagnostics } = evaluate(scenarioOf(id, lines.join('\n'), [deep]));
  expect([typeof verdict(deep).ignored, Array.isArray(diagnostics)]).toEqual(['boolean', true]);
});

test('20,000 rules work', () => {
  const { verdict, diagnostics } = evaluate(
    scenarioOf('git', Array.from({ length: 20_000 }, (_, i) => `*.e${i}`).join('\n'), ['a.e19999']),
  );
  expect([verdict('a.e19999').rule.line, diagnostics.length]).toEqual([20_000, 19_999]);
});

describe('no parser throws anything but its own error', () => {
  const survives = (parse) => (input) => {
    try {
      parse(input);
    } catch (error) {
      expect(error).toBeInstanceOf(ScenarioError);
    }
  };
  const junk = textOf(
    ...'*?[]{}()!^-\\/.,:|#"\'%&<>=+@ \t\n\r',
    '**',
    '...',
    '//d/',
    '[[:',
    'glob:',
    'include:',
    'tree = [',
    'development:\n',
    '  ignore_files:\n',
    '  - ',
    '{"files":[',
    '├── ',
    '?? ',
  );

  test('links', () =>
    fc.assert(
      fc.property(
        fc.oneof(
          fc.base64String().map((text) => `#s=${text}`),
          junk.map(pack),
        ),
        survives(decodeLink),
      ),
      seeded(500),
    ));
  test('scenarios', () => {
    const key = fc.constantFrom(
      'version',
      'dialect',
      'files',
      'paths',
      'options',
      'expect',
      'view',
      'rulesOf',
      'compareWith',
    );
    fc.assert(
      fc.property(
        fc.dictionary(key, fc.jsonValue()).map((part) => ({ ...scenarioOf('git', ''), ...part })),
        survives(parseScenario),
      ),
      seeded(500),
    );
  });
  test('listings', () => fc.assert(fc.property(junk, survives(parseListing)), seeded(1000)));
  test('bytes', () =>
    fc.assert(
      fc.property(fc.uint8Array(), (bytes) => typeof decode(bytes).text === 'string'),
      seeded(500),
    ));
  test.each(DIALECTS)('the rule files of $info.id, which never throw', ({ info, guide }) => {
    const names = info.slots({}).map(({ name }) => name);
    const halfTyped = fc
      .tuple(fc.constantFrom(...Object.values(guide.example.files)), fc.nat(200), junk)
      .map(([text, at, rest]) => text.slice(0, at) + rest);
    fc.assert(
      fc.property(fc.constantFrom(...names), fc.oneof(junk, halfTyped), (name, text) => {
        const workspace = workspaceOf(
          scenarioOf(info.id, { [name]: text }, ['a/b.c', 'd'], { options: { surface: 'find' } }),
        );
        const { files } = workspace.outcome.book;
        for (const { line, column, length, fix } of finish(problemsOf(workspace))) {
          expect(line >= 1 && column >= 0 && length >= 0).toBe(true);
          fix?.apply(files);
        }
      }),
      seeded(300),
    );
  });
});

const PROJECT = ['src/a b.c', 'src/lib/é.txt', 'top.md'];

test.each([
  ['a list of paths', '\uFEFF./top.md\r\n\r\nsrc\\a b.c\r\n"src/lib/\\303\\251.txt"\r\ntop.md\r\n'],
  ['git status --short', '## main\n M "src/a b.c"\nR  old.txt -> "src/lib/\\303\\251.txt"\n?? top.md\n'],
  ['find', '.\n./.git\n./.git/HEAD\n./src\n./src/a b.c\n./src/lib\n./src/lib/é.txt\n./top.md\n'],
  [
    'absolute paths',
    '/home/me/p\n/home/me/p/src\n/home/me/p/src/a b.c\n/home/me/p/src/lib\n/home/me/p/src/lib/é.txt\n/home/me/p/top.md\n',
  ],
  [
    'absolute paths',
    'C:\\p\\src\r\nC:\\p\\top.md\r\nC:\\p\\src\\a b.c\r\nC:\\p\\src\\lib\r\nC:\\p\\src\\lib\\é.txt\r\n',
  ],
  [
    'tree',
    '.\n├── src\n│\u00A0\u00A0 ├── a b.c\n│\u00A0\u00A0 └── lib\n│\u00A0\u00A0     └── é.txt\n└── top.md -> elsewhere\n\n2 directories, 3 files\n',
  ],
  ['tree', 'p\n|-- src/\n|   |-- a\\ b.c\n|   `-- lib/\n|       `-- \\303\\251.txt\n`-- top.md\n'],
  [
    'Windows tree',
    'Folder PATH listing\nVolume serial number is 1234\nC:.\n│   top.md\n│   \n└───src\n    │   a b.c\n    │\n    └───lib\n            é.txt\n',
  ],
  ['Windows tree', 'C:.\n|   top.md\n|\n\\---src\n    |   a b.c\n    |\n    \\---lib\n            é.txt\n'],
  [
    'p4 files',
    '//src/a b.c#2 - edit change 5 (text)\n//src/gone#3 - move/delete change 6 (text)\n//src/lib/é.txt#1 - add change 1 (text)\n//top.md#1 - add change 1 (text)\n',
  ],
])('the output of %s is read (%#)', (format, text) => {
  const listing = parseListing(text);
  expect([
    listing.format,
    listing.paths.filter((each) => !each.endsWith('/')).sort(),
    listing.rejected,
  ]).toEqual([format, PROJECT, []]);
});

test('lines that cannot be paths are named, and the others load', () => {
  const { paths, rejected } = parseListing('x\n../up\nx/y\n/abs\nz/\n');
  expect([paths, rejected.map(({ line }) => line)]).toEqual([
    ['x/y', 'z/'],
    [1, 2, 4],
  ]);
});

test('lines around pasted tree output are named, not dropped', () => {
  expect(parseListing('$ tree\n.\n└── a\nb/c\n\n1 directory, 1 file\n')).toMatchObject({
    paths: ['a'],
    rejected: [{ line: 4 }],
  });
});

test('the tree survives being edited as a list', () => {
  const names = fc.oneof(path, fc.constantFrom('?? a', '├── b', 'M  c', ' d', '.git/e', 'C:/f'));
  fc.assert(
    fc.property(fc.uniqueArray(names), (paths) => {
      fc.pre(
        paths.every((each) => each.isWellFormed() && !paths.some((other) => other.startsWith(`${each}/`))),
      );
      expect(parseListing(formatListing(paths)).paths).toEqual(paths);
    }),
    seeded(500),
  );
});

test('the editor’s text maps back exactly, also after an edit to another line', () => {
  fc.assert(
    fc.property(awkward, (text) => {
      const { text: shown, toExact } = toDisplay(text);
      expect([toExact(shown), toExact(`${shown}x`), shown.includes('\r')]).toEqual([text, `${text}x`, false]);
    }),
    seeded(500),
  );
});

test('users’ text stays text in a bug report', () => {
  const name = '``<img src=x onerror=alert(1)>`';
  const scenario = scenarioOf('git', '```\n*\n', [name], {
    expect: { [name]: 'included' },
    notes: { [name]: '<b>[a](b)' },
    title: '# <i>',
  });
  const report = bugReport(scenario, outcomeOf(scenario), 'https://example.com/#s=a');
  expect(report).toContain('````text\n```\n*\n````');
  expect(report).toContain(
    `- Expected **included**, actually **ignored**. \`\`\` ${name} \`\`\` is ignored.`,
  );
  expect(report).toContain('Note: \\<b\\>\\[a\\]\\(b\\)');
  expect(report).toContain('## \\# \\<i\\>');
});
