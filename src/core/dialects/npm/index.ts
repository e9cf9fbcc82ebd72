import { filesWhere } from '../../evaluate/sortedFiles';
import type { Dialect, Plan, Project, Rulebook } from '../../model/dialect';
import { fileLayer, type Layer } from '../../model/layer';
import type { Shape } from '../../pattern/spell';
import type { Files } from '../../scenario/types';
import { spellGit, TRIMMED_SPELLING } from '../../syntax/gitPattern';
import { appendToJsonList } from '../../syntax/json';
import { parseLines } from '../../syntax/lines';
import { builtInRules, FORMAT } from './builtIn';
import { ABSOLUTE, descent } from './descent';
import { guide } from './guide';
import { info } from './info';
import { parseManifest, sortEntries } from './manifest';

/** In each folder, `.npmignore` replaces `.gitignore`. At the root, a `files` list replaces both. */
function ignoreFileLayers(project: Project, hasFilesList: boolean): Layer[] {
  const taken = new Set<string>();
  return [...project.nested('.npmignore'), ...project.nested('.gitignore')].flatMap(({ name, base }) => {
    if (base === '' && hasFilesList)
      project.skip(name, 'The “files” list in package.json replaces the root’s ignore file.');
    else if (taken.has(base)) project.skip(name, 'The .npmignore beside it replaces this file.');
    else {
      taken.add(base);
      return [
        fileLayer(
          project.parse(name, (source) => parseLines(source, FORMAT)),
          base,
        ),
      ];
    }
    return [];
  });
}

function plan(project: Project): Plan {
  const builtIn = builtInRules(project);
  const manifest = project.parse('package.json', parseManifest);
  const { loose, required, requiredInFolder } = sortEntries(manifest?.listed ?? [], project);
  const everythingElse = manifest?.everythingElse;
  const layers: Layer[] = [
    { base: '', rules: builtIn('defaults'), everyFolder: true },
    { base: '', rules: everythingElse ? [everythingElse, ...loose] : [] },
    ...ignoreFileLayers(project, everythingElse !== undefined).sort((a, b) => a.base.length - b.base.length),
    { base: '', rules: required },
    { base: '', rules: builtIn('gitFolder'), everyFolder: true },
    { base: '', rules: [...builtIn('always'), ...builtIn('never'), ...(manifest?.entryPoints ?? [])] },
    ...[...requiredInFolder].map(([base, rules]) => ({ base, rules })),
    { base: '', rules: builtIn('starred'), tag: ABSOLUTE },
  ];
  return { layers, matching: { unit: 'char', ignoreCase: true } };
}

/** Where a `files` list is in charge, the rule goes there, with its sense reversed. */
function add(book: Rulebook, lines: string[], { keeps }: Shape): Files | undefined {
  const text = book.read.get('package.json')?.text;
  if (text === undefined || !parseManifest({ file: 'package.json', text }).everythingElse) return undefined;
  return {
    'package.json': appendToJsonList(
      text,
      ['files'],
      lines.map((line) => (keeps ? line.slice(1) : `!${line}`)),
    ),
  };
}

const PACK = `npm pack --dry-run --json --ignore-scripts | node -p 'JSON.parse(fs.readFileSync(0))[0].files.map((file) => file.path).join("\\n")' | LC_ALL=C sort`;

export const dialect: Dialect = {
  info,
  descent,
  precedence:
    'each folder’s rules apply after those above it, the last match wins, and a few names are always or never packed',
  plan,
  whySkipped: 'it entered that rule’s folder only as a way to something else',
  writer: { spell: (shape) => spellGit(shape, { ...TRIMMED_SPELLING, special: /[\\*?[{}(]/g }), add },
  commands: [{ title: 'npm pack', run: (outcome) => ({ command: PACK, lines: filesWhere(outcome, false) }) }],
  reproduce: () => [
    `[ -s package.json ] || echo '{"name":"demo","version":"1.0.0"}' > package.json`,
    '# Some versions of npm run a package’s scripts even when told not to.',
    'npm pkg delete scripts',
    "echo 'Packed files:'",
    `npm_config_update_notifier=false ${PACK}`,
  ],
  guide,
};
