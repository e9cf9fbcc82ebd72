import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DIALECTS } from '../../dialects/registry';
import { fittingPaths, judgedPaths } from './examples';
import { cheatSheetOf } from './cheatSheet';
import { ruleAt, studyRule } from './studyRule';
import { judgePath, match } from '../../engine/evaluate/judge';
import { Tree } from '../../engine/tree/tree';
import { askGit } from '../../../../test/support/disk';
import { ruleArbitrary, seeded } from '../../../../test/support/random';
import { outcomeOf, scenarioOf } from '../../../../test/support/scenarios';

function study(dialect, files, line = 1, file = undefined) {
  const scenario = scenarioOf(dialect, files);
  const { book } = outcomeOf(scenario);
  return studyRule(book, ruleAt(book, file ?? Object.keys(scenario.files)[0], line, 0));
}

const inWords = (phrase) =>
  phrase.map((part) => (part.code === undefined ? part : `‹${part.code}›`)).join('');
const listed = (examples) => examples.map(({ path, note }) => (note ? `${path}: ${note}` : path));

const RULES = ruleArbitrary({ extra: ['[Dd]ebug', '*.py[cod]', 'v[0-9]?', '*~', '.env.*', 'm*', '*.bak'] });

test('the installed git confirms every match, every miss, the twin of each miss, and what the notes say', () => {
  let checked = 0;
  fc.assert(
    fc.property(fc.array(RULES, { minLength: 8, maxLength: 8 }), (rules) => {
      const cases = rules.flatMap((rule) => {
        const { book } = outcomeOf(scenarioOf('git', rule));
        // A negation closes no folder, so git names it only where it matches the path's own name.
        const byName = rule.replace(/^!?/, '!');
        return judgedPaths(book, [book.rules.length - 1]).flatMap(({ path, twin, folder, isMatch, note }) => {
          const [, above] = /^inside (.*), which matches$/.exec(note) ?? [];
          const claim = isMatch ? { rule: byName, path: above ?? folder ?? path } : { rule, path: twin };
          return [{ rule, path, isMatch }, ...(note === '' ? [] : [{ ...claim, isMatch: true, note }])];
        });
      });
      // Each gets a folder of its own, so that a file and a folder may share a name.
      const files = Object.fromEntries(cases.map(({ rule }, i) => [`${i}/.gitignore`, rule]));
      const paths = cases.map(({ path }, i) => `${i}/${path}`);
      const answers = askGit(
        { files, paths },
        paths.map((path) => path.replace(/\/$/, '')),
      );
      expect(cases.filter(({ isMatch }, i) => isMatch !== (answers[i].rule !== undefined))).toEqual([]);
      checked += cases.length;
    }),
    seeded(12),
  );
  expect(checked).toBeGreaterThan(1000);
});

const isLonger = (path, twin) => path.length > twin.length;
/** How a miss must differ from its twin, for each reason. */
const DIFFERENCES = [
  [/^the rule starts at/, (path, twin) => path.replace(/^[^/]+\//, '') === twin],
  [/^upper and lower/, (path, twin) => path !== twin && path.toLowerCase() === twin.toLowerCase()],
  [
    /^extra text|too many$/,
    (path, twin) => isLonger(path, twin) && path.split('/').length === twin.split('/').length,
  ],
  [/^only the folder/, (path, twin) => twin.endsWith('/') && path === `${twin}index.js`],
  [/^a file, not/, (path, twin) => twin.startsWith(`${path}/`)],
  [
    /is a folder here|^the folder itself/,
    (path, twin) => path.startsWith(`${twin}/`) || (path.endsWith('/') && twin.startsWith(path)),
  ],
  [
    /match a slash$|with a dot$/,
    (path, twin) => path.split(/\/\.?|^\./).length > twin.split(/\/\.?|^\./).length || /\/\./.test(path),
  ],
  [/^not in .*\/$|needs |too few$|at the end$/, (path, twin) => isLonger(twin, path)],
  [/is not allowed there$/, (path, twin) => path.length === twin.length],
  [/^none of the choices$|^it matches/, (path, twin) => path !== twin],
];

test.each(DIALECTS.map((dialect) => [dialect.info.id, dialect]))(
  '%s: examples agree with the verdicts, and a miss differs from a match as its reason says',
  (id, dialect) => {
    const empty = outcomeOf(scenarioOf(id, '')).book;
    const spelled = fc.sample(RULES, seeded(30)).flatMap((text) => {
      const { patterns, keeps, foldersOnly } = outcomeOf(scenarioOf('git', text)).book.rules.at(-1);
      const shape = { ...patterns[0], keeps, foldersOnly };
      const lines = dialect.writer.spell(shape, empty.options, empty);
      return lines.length === 0
        ? []
        : scenarioOf(
            id,
            dialect.writer.add?.(empty, lines, shape) ??
              dialect.guide.filesFor?.(`${lines.join('\n')}\n`) ??
              lines.join('\n'),
          );
    });
    let checked = 0;
    for (const scenario of [...spelled, ...cheatSheetOf(dialect).map((row) => row.scenario)]) {
      const { book } = outcomeOf(scenario);
      const written = book.rules.filter(({ file, isCatchAll }) => file !== '' && !isCatchAll);
      for (const rule of written) {
        for (const { path, twin, isMatch, note, isFiller } of judgedPaths(book, [book.rules.indexOf(rule)])) {
          const about = `${rule.text} on ${path}: ${note}`;
          if (!isMatch && !isFiller)
            expect(DIFFERENCES.find(([reason]) => reason.test(note))?.[1](path, twin), about).toBe(true);
          if (written.length > 1 || rule.keeps || book.problems.some(({ refuses }) => refuses)) continue;
          expect(judgePath(book, isMatch ? path : twin, match).ignored, about).toBe(true);
          if (!isMatch) expect(judgePath(book, path, match).rule, about).not.toBe(rule);
        }
        checked++;
      }
    }
    expect(checked).toBeGreaterThan(4);
  },
);

test.each([
  [
    'git',
    'doc/**/*.pdf',
    'The slash in the middle ties the rule to the top folder, so it does not match ‹src/doc/guide.pdf›. It ignores anything whose name ends in ‹.pdf›, at any depth under ‹doc/›.',
  ],
  [
    'git',
    '/a/b.c',
    'A slash at the start or in the middle ties the rule to the top folder, so it does not match ‹src/a/b.c›. It ignores anything named ‹b.c›, directly in ‹a/›.',
  ],
  ['git', '**/foo/**', 'Ignores everything at any depth under any folder ‹foo/›.'],
  [
    'git',
    '[!a]*.c',
    'Ignores anything whose name starts with one character other than “a” and ends in ‹.c›, at any depth.',
  ],
  ['git', '[Dd]ebug/', 'Ignores folders named ‹Debug› or ‹debug›, at any depth.'],
  ['git', 'file?.txt', 'Ignores anything with a name such as ‹file1.txt›, at any depth.'],
  [
    'git',
    '.env.*',
    'The “.” before the wildcard must be there, so it does not match ‹.env›. It ignores anything whose name starts with ‹.env.›, at any depth.',
  ],
  [
    'git',
    '!*/',
    'The rule matches a folder but not the files in it, so it does not match ‹api/index.js›. It includes every folder at any depth.',
  ],
  ['git', '/*', 'Ignores everything directly in the top folder.'],
  ['git', 'a[b', 'This pattern is not valid: a “[” is never closed.'],
  ['git', './a', 'The playground found no path that this rule matches.'],
  [
    'docker',
    'a/b.c',
    'The rule starts at the top folder, so it does not match ‹src/a/b.c›. It ignores anything named ‹b.c›, directly in ‹a/›.',
  ],
  [
    'p4',
    'a/b.c',
    'The slash in the middle does not tie the rule to the top folder, so it also matches ‹src/a/b.c›. It ignores anything named ‹b.c›, directly in any folder ‹a/›.',
  ],
  [
    'crs',
    '**/vendor',
    'The rule matches files but not folders, so it does not match ‹vendor/index.js›. It ignores files named ‹vendor›, at any depth.',
  ],
  [
    'npm',
    '*.{md,txt}',
    'Ignores anything whose name ends in ‹.md› or ‹.txt›, at any depth, in upper or lower case.',
  ],
  ['hg', '\\.log$', 'Ignores any path that ends in a match of this regular expression.'],
])('%s: %s in words', (dialect, rule, sentence) => {
  expect(inWords(study(dialect, rule).sentence)).toBe(sentence);
});

test('a group of many escapes that holds another group is taken apart at once', () => {
  const { parts } = study('hg', `(${'\\.'.repeat(60)}(a|b))`);
  expect(parts.at(-2).text).toBe('(a|b)');
});

test.each([
  [
    'git',
    'doc/**/*.pdf',
    ['doc/guide.pdf: “**” also matches zero folders', 'doc/api/v2/guide.pdf: any number of folders'],
    [
      'src/doc/guide.pdf: the rule starts at the top folder',
      'guide.pdf: not in doc/',
      'doc/guide.PDF: upper and lower case differ',
    ],
  ],
  ['git', 'doc/*.txt', ['doc/guide.txt'], ['doc/old/guide.txt: “*” does not match a slash']],
  [
    'git',
    '**/foo/**',
    ['src/foo/index.js: in a subfolder too'],
    ['foo/: the folder itself, not something in it'],
  ],
  ['git', '[!a]*.c', ['main.c'], ['aain.c: “a” is not allowed there']],
  ['git', 'v[1-4]', ['v1', 'v4: “4” is allowed there too'], ['v5: “5” is not allowed there']],
  ['git', 'build/', ['build/index.js: inside the folder'], ['src/build: a file, not a folder']],
  // The rule makes npm go into the folder, which is no match.
  ['npm', '!/foo/*', [], ['foo/: the folder itself, not something in it']],
  ['git', '/*', ['src/index.js: inside src/, which matches'], []],
  ['docker', '!*.md', ['guide.md'], ['src/guide.md: the rule starts at the top folder']],
  ['docker', '!dir/', ['dir/index.js: inside a folder that matches'], []],
  ['hg', '^out/.*\\.(log|tmp)$', ['out/debug.log'], ['src/out/debug.log: the rule starts at the top folder']],
])('%s: %s is shown by real names', (dialect, rule, matches, misses) => {
  const found = study(dialect, rule);
  expect(listed(found.matches)).toEqual(expect.arrayContaining(matches));
  expect(listed(found.misses)).toEqual(expect.arrayContaining(misses));
});

test.each([
  ['notes.txt', ['notes.txt', 'src/notes.txt'], ['NOTES.TXT', 'notes.txt.bak', 'my-notes.txt']],
  ['.env.*', ['.env.local', 'src/.env.local'], ['.env', '.ENV.local', 'my.env.local']],
  ['!*/', ['api/', 'src/api/', '.api/'], ['api/index.js', 'src/api']],
])('%s has no filler', (rule, ...paths) => {
  const { matches, misses } = study('git', rule);
  expect([matches, misses].map((examples) => examples.map(({ path }) => path))).toEqual(paths);
});

test('npm’s “files” is not said to miss what is in a folder that the tree lacks', () => {
  const { misses } = study('npm', { 'package.json': '{"files":["dist"]}' });
  expect(misses.filter(({ path }) => path.includes('dist/'))).toEqual([]);
});

test('examples start at their rule file’s folder, and name the line that overrides them', () => {
  const { matches, misses } = study('git', { 'web/.gitignore': '*.log\n!/debug.log\n' });
  expect(matches[0]).toMatchObject({ path: 'web/debug.log', overriddenBy: { line: 2 } });
  expect(matches[1].overriddenBy).toBeUndefined();
  expect(listed(misses)).toContain('debug.log: not under web/');
});

describe.each(DIALECTS)('in the example for $info.id', ({ info, guide }) => {
  test('every rule in use has a sentence, a match and a miss', () => {
    const { book } = outcomeOf({ version: 1, dialect: info.id, ...guide.example });
    const poor = book.rules
      .filter(({ file, isCatchAll, text }) => file !== '' && !isCatchAll && !/^\W*$/.test(text))
      .filter((rule) => {
        const { matches, misses, sentence } = studyRule(book, rule);
        return (
          matches.length === 0 ||
          misses.length === 0 ||
          !/(^Includes|^Ignores|It includes|It ignores) \w/.test(inWords(sentence))
        );
      });
    expect(poor.map(({ text }) => text)).toEqual([]);
  });
});

test('a path that would be both a file and a folder does not join the tree', () => {
  expect(fittingPaths(new Tree(['a', 'b/c']), ['a', 'a/x', 'b', 'b/d', 'e', 'e/f', 'g/h', 'g'])).toEqual([
    'b/d',
    'e',
    'g/h',
  ]);
});
