// git's and Docker's rules in the plainest code, for the simple globs that `smallRule` makes.
import fc from 'fast-check';

const PIECES = { '**/': '(?:.*/)?', '**': '.*', '*': '[^/]*', '?': '[^/]', '.': '\\.' };

function globSource(glob) {
  return glob.replace(/\*\*\/|\*\*|[*?.]/g, (piece) => PIECES[piece]);
}

export function plainRules(dialect, text) {
  return text.split('\n').flatMap((line, i) => {
    if (line === '') return [];
    const glob = line.replace(/^!/, '').replace(/\/$/, '');
    const floats = dialect === 'git' && !glob.includes('/');
    const regex = new RegExp(`^${floats ? '(?:.*/)?' : ''}${globSource(glob.replace(/^\//, ''))}$`);
    const foldersOnly = dialect === 'git' && line.endsWith('/');
    const matches = (path) => (path.endsWith('/') || !foldersOnly) && regex.test(path.replace(/\/$/, ''));
    return [{ line: i + 1, keeps: line.startsWith('!'), matches }];
  });
}

export function levelsOf(path) {
  return path.split(/(?<=\/)/).map((_, i, names) => names.slice(0, i + 1).join(''));
}

/** The deciding rule, if any. */
export function plainDecision(dialect, rules, path) {
  let hit = [];
  for (const level of levelsOf(path)) {
    if (dialect === 'git') {
      hit = rules.filter(({ matches }) => matches(level));
      if (hit.at(-1)?.keeps === false) break;
      continue;
    }
    const parents = hit;
    hit = [];
    for (const rule of rules) {
      const isSent = hit.at(-1)?.keeps ?? true;
      if (parents.includes(rule) || (rule.keeps !== isSent && rule.matches(level))) hit.push(rule);
    }
  }
  return hit.at(-1);
}

export const smallRule = fc
  .tuple(
    fc.constantFrom('', '!'),
    fc.constantFrom('', '', '/', '**/'),
    fc.array(fc.constantFrom('a', 'a', 'b', 'ab', '*', '*', '?', 'a*', '*b', '[ab]'), {
      minLength: 1,
      maxLength: 2,
    }),
    fc.constantFrom('', '', '', '/', '/**'),
  )
  .map(([bang, lead, names, tail]) => bang + lead + names.join('/') + tail);

export const smallFile = fc
  .array(smallRule, { minLength: 2, maxLength: 5 })
  .map((lines) => `${lines.join('\n')}\n`);

/** Every path of up to three names, from names that the small rules can tell apart. Files and folders never clash. */
export function smallTrees() {
  const names = ['a', 'b', 'c', 'ab', 'ac', 'cb', 'cc'];
  const deeper = (paths) => paths.flatMap((path) => names.map((name) => `${path}/${name}`));
  return [names, deeper(names), deeper(deeper(names))];
}
