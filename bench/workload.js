// A seeded monorepo: one large root file of the kind that joining public templates gives, and a package of
// 1,000 files with a small ignore file of its own for each 1,000 paths.

const WORDS = (
  'admin alert api asset badge basket board cache card chat cloud draft filter font frame grid group icon item ' +
  'label list login map media menu page panel photo price report shop table task widget'
).split(' ');
const SOURCE_ENDINGS = ['.ts', '.tsx', '.js', '.py', '.cs', '.json', '.md', '.css', '.png', '.spec.ts'];
const JUNK_ENDINGS = ['.log', '.pyc', '.tmp', '.pdb', '.aux', '.draft.snap'];
const JUNK_FOLDERS = ['node_modules', 'dist', 'obj', '__pycache__', 'output'];
const PACKAGE_RULES = '/output/*\n!/output/index*\n*.draft.snap\n**/media/**/*.png\n';

function randomSource(seed) {
  let state = seed;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  return { random, pick: (list) => list[Math.floor(random() * list.length)] };
}

export function rootRules(count) {
  const { random, pick } = randomSource(2);
  const letters = (least, most) =>
    Array.from({ length: least + Math.floor(random() * (most - least + 1)) }, () =>
      pick('abcdefghijklmnopqrstuvwxyz'),
    ).join('');
  const eitherCase = (word) => `[${word[0].toUpperCase()}${word[0]}]${word.slice(1)}`;
  const shapes = [
    [44, () => `*.${letters(3, 6)}`],
    [12, () => `${letters(5, 12)}/`],
    [10, () => `.${letters(4, 10)}${pick(['', '/'])}`],
    [7, () => `${pick(WORDS)}${letters(2, 5)}.${letters(3, 4)}`],
    [6, () => `${eitherCase(letters(4, 9))}${pick(['/', '*/'])}`],
    [5, () => `*.${letters(2, 4)}${pick(['[0-9]', '[cod]', '.*', '*'])}`],
    [4, () => `${letters(4, 8)}*.${letters(3, 4)}`],
    [3, () => `*${pick('_-.')}${letters(3, 7)}*.${letters(3, 4)}`],
    [4, () => `.${letters(4, 4)}/**/${letters(5, 10)}.xml`],
    [3, () => `**/${letters(4, 8)}/${pick(['*', letters(4, 8)])}`],
    [2, () => `!${pick(['*.', '.', `**/${letters(4, 8)}/`])}${letters(5, 9)}`],
  ].flatMap(([share, shape]) => Array(share).fill(shape));
  const rules = [
    ...JUNK_ENDINGS.slice(0, -1).map((ending) => `*${ending}`),
    ...JUNK_FOLDERS.slice(0, -1).map((name) => `${name}/`),
  ];
  while (rules.length < count)
    rules.splice(Math.floor(random() * rules.length), 0, random() < 0.03 ? pick(rules) : pick(shapes)());
  return rules
    .map((rule, i) => (i % 3 === 0 ? `\n# ${pick(WORDS)} ${pick(WORDS)} files\n${rule}\n` : `${rule}\n`))
    .join('');
}

export function workload(pathCount, ruleCount = 598) {
  const { random, pick } = randomSource(1);
  const files = { '.gitignore': rootRules(ruleCount) };
  const paths = new Set();
  for (let index = 0; paths.size < pathCount; index++) {
    const top = `packages/${pick(WORDS)}-${index}/`;
    files[`${top}.gitignore`] = PACKAGE_RULES;
    const folders = [top];
    while (folders.length < 100) {
      const parent = folders[Math.floor(random() * random() * folders.length)];
      folders.push(`${parent}${pick(parent === top && random() < 0.15 ? JUNK_FOLDERS : WORDS)}/`);
    }
    const goal = Math.min(pathCount, paths.size + 1000);
    while (paths.size < goal) {
      paths.add(
        `${pick(folders)}${pick(WORDS)}-${pick(WORDS)}${paths.size % 40}${pick(random() < 0.07 ? JUNK_ENDINGS : SOURCE_ENDINGS)}`,
      );
    }
  }
  return { version: 1, dialect: 'git', options: {}, files, paths: [...paths] };
}

function listOf(lineCount, head, mark) {
  const paths = Array.from({ length: lineCount }, (_, i) => `data/s${i % 50}/f${i}.bin`);
  const text = head + paths.map((path) => `${mark}/${path}\n`).join('');
  return { version: 1, dialect: 'git', files: { '.gitignore': text }, paths };
}

/** `*`, then a negation for each file. None of them works, so each is a problem to report. */
export const allowList = (lineCount) => listOf(lineCount, '*\n', '!');

/** The same files, each ignored by a line of its own. */
export const plainList = (lineCount) => listOf(lineCount, '', '');

/** One file below an ignored folder, so that keeping it means reopening every level. */
export function deepFile(levels) {
  const folders = Array.from({ length: levels - 1 }, (_, level) => `d${level}/`);
  return { version: 1, dialect: 'git', files: { '.gitignore': 'd0/\n' }, paths: [`${folders.join('')}f`] };
}

/** The first tenth of the paths, with the nested rule files that lie among them. */
export function tenthOf(scenario) {
  const paths = scenario.paths.slice(0, Math.ceil(scenario.paths.length / 10));
  const files = Object.entries(scenario.files).filter(([file]) => {
    const folder = file.slice(0, file.lastIndexOf('/') + 1);
    return paths.some((path) => path.startsWith(folder));
  });
  return { ...scenario, paths, files: Object.fromEntries(files) };
}
