import fc from 'fast-check';

/** Seeded, so that a failure can be replayed. SEED and RUNS in the environment widen the search. */
export function seeded(runs) {
  return { seed: Number(process.env.SEED ?? 20261220), numRuns: runs * Number(process.env.RUNS ?? 1) };
}

const FOLDERS = ['a', 'b', 'src', 'Build', 'build', 'my dir', '.cache', 'v1.2', 'x.log'];
const FILES = ['a.log', 'b.LOG', 'keep.txt', 'main.c', 'é.txt', '.env', 'a b', 'ab', 'logs'];
const ODD_FILES = [
  '#x',
  '!x',
  'a[1].c',
  'a*',
  'q?',
  'end ',
  ' lead',
  'a\\b',
  '{a,b}',
  '$(x)',
  '-rf',
  "a'b",
  'a"b',
  'cr\r',
  '😀',
];
const WILDCARDS = [
  '*',
  '*',
  '**',
  '*.log',
  '*.txt',
  'a*',
  '*b*',
  '?',
  'a?',
  '?.txt',
  '[ab]',
  '[!a]',
  '[^a-m]*',
  '*.[ch]',
  '[A-Z]*',
  '.*',
];
const GIT_ODDITIES = [
  '[[:upper:]]*',
  '[]a]',
  '[a',
  '[z-a]',
  '\\#x',
  '\\!x',
  'a\\*',
  'end\\ ',
  'a\\',
  '.',
  '{a,b}',
  '[é]*',
  '\\B*',
  '[B]uild',
  '***',
];

export function pathsArbitrary({ odd = false, min = 4 } = {}) {
  const path = fc
    .tuple(
      fc.array(fc.constantFrom(...FOLDERS), { maxLength: 3 }),
      fc.constantFrom(...FILES, ...(odd ? ODD_FILES : [])),
    )
    .map(([folders, file]) => [...folders, file].join('/'));
  return fc.uniqueArray(path, { minLength: min, maxLength: min + 20, size: 'max' });
}

export function ruleArbitrary({ extra = [], negations = true } = {}) {
  const name = fc.oneof(fc.constantFrom(...FOLDERS, ...FILES), fc.constantFrom(...WILDCARDS, ...extra));
  return fc
    .tuple(
      fc.constantFrom('', '', negations ? '!' : ''),
      fc.constantFrom('', '', '', '/', '**/'),
      fc.oneof(
        name.map((only) => [only]),
        fc.array(name, { minLength: 1, maxLength: 3 }),
      ),
      fc.constantFrom('', '', '', '/', '/', '/*', '/**', '  '),
    )
    .map(([bang, lead, names, tail]) => bang + lead + names.join('/') + tail);
}

export function fileArbitrary(rule, maxLength = 7) {
  return fc
    .tuple(
      fc.array(
        fc.oneof({ weight: 9, arbitrary: rule }, { weight: 1, arbitrary: fc.constantFrom('', '# note') }),
        { minLength: 1, maxLength, size: 'max' },
      ),
      fc.constantFrom('\n', '\n', '\r\n'),
    )
    .map(([lines, end]) => lines.join(end) + end);
}

export function gitScenarioArbitrary({ odd = false, options = true } = {}) {
  const file = fileArbitrary(ruleArbitrary({ extra: odd ? GIT_ODDITIES : [] }));
  const files = fc.record(
    {
      '.gitignore': file,
      'a/.gitignore': file,
      'src/b/.gitignore': file,
      '.git/info/exclude': file,
      '~/.config/git/ignore': file,
    },
    { requiredKeys: ['.gitignore'], noNullPrototype: true },
  );
  return fc
    .tuple(files, pathsArbitrary({ odd }), fc.nat(3), fc.nat(4))
    .map(([files, paths, casing, tracking]) => ({
      version: 1,
      dialect: 'git',
      options: options
        ? { ignoreCase: casing === 0, tracked: tracking === 0 && casing !== 0 ? paths.slice(0, 2) : [] }
        : {},
      files,
      paths,
    }));
}
