import { FINAL_FOLDERS } from '../../engine/descent/usual';
import type { Dialect, Plan, Project, Rulebook } from '../../engine/model/dialect';
import { textOption } from '../../engine/model/info';
import { topOf, type Rule } from '../../engine/model/rule';
import { spellPlain, type Shape } from '../../engine/pattern/spell';
import { FOLDER } from '../../engine/pattern/tokens';
import { isFolderPath, nameOf } from '../../engine/scenario/paths';
import type { Files } from '../../engine/scenario/types';
import { cutJson, LIST, SCALAR, type KeptParts } from '../shared/settings/cutJson';
import { appendToJsonList } from '../shared/settings/json';
import { notModelled } from '../shared/mistakes/notModelled';
import { unmodelledLinks } from '../shared/ruleFiles/surroundings';
import { HIDING } from './checks';
import { guide } from './guide';
import { info, PROJECT_ROOT, USER_FILE, WHERE_FILE } from './info';
import { DEFAULT_SETTINGS, EXCLUDES, INCLUDES, parseSettings } from './settings';
import { parseWhere } from './where';

function plan(project: Project): Plan {
  const surface = textOption(project.options, 'surface') ?? 'sidebar';
  const defaults = project.builtIn(DEFAULT_SETTINGS, (source) => parseSettings(source, false));
  const user = project.parse(USER_FILE, (source) => parseSettings(source, false, surface));
  const [projectFile = '', ...others] = project.names
    .filter((name) => name.endsWith('.sublime-project'))
    .sort();
  const own = project.parse(projectFile, (source) => parseSettings(source, true, surface));
  for (const other of others) project.skip(other, `Only one project is open at a time, here ${projectFile}.`);
  if (surface !== 'find')
    project.skip(
      WHERE_FILE,
      'The Where field applies to Find in Files only. Choose Find in Files in the options.',
    );
  const where = surface === 'find' ? (project.parse(WHERE_FILE, parseWhere)?.rules ?? []) : [];

  const excludes = EXCLUDES.filter(({ surfaces }) => surfaces.includes(surface)).map(({ key }): Rule[] => [
    ...(user?.excludes.get(key) ?? defaults.excludes.get(key) ?? []),
    ...(own?.excludes.get(key) ?? []),
  ]);
  // A match on an include list only takes the credit: it never undoes an exclusion.
  const listed = [...(own?.includes ?? []), ...where].sort((a, b) => Number(b.keeps) - Number(a.keeps));
  const isLeftToDefault = [user, own].every((file) => !file?.text.includes('"index_exclude_gitignore"'));
  const message =
    'Sublime Text 4 also does not index what git ignores, unless index_exclude_gitignore is false. The playground does not show that.';
  return {
    problems:
      surface === 'index' && isLeftToDefault && project.names.includes('.gitignore')
        ? [notModelled(topOf('.gitignore'), message)]
        : [],
    layers: [listed, ...excludes].map((rules) => ({ base: '', mount: PROJECT_ROOT, rules })),
    remarkOn(path, isIgnored) {
      if (isIgnored) return undefined;
      const names = [nameOf(path), `*${/\.[^./]+$/.exec(path)?.[0] ?? ''}`];
      const { key } =
        EXCLUDES.find(
          ({ key, surfaces, initial, targets }) =>
            surfaces.includes(surface) &&
            (targets === FOLDER) === isFolderPath(path) &&
            names.some(
              (name) =>
                initial.split(' ').includes(name) &&
                user?.excludes.get(key)?.every(({ text }) => text !== name),
            ),
        ) ?? {};
      return key && `The default ${key} would hide it, but a user’s setting replaces its default.`;
    },
    matching: { unit: 'char', ignoreCase: false },
  };
}

function spell({ atoms, anchored }: Shape): string[] {
  return spellPlain(atoms, /[*?]/).map((body) => (anchored ? '//' : '') + body);
}

/** A user setting replaces its default, so a new list starts as a copy of the default. */
function add(book: Rulebook, lines: string[], { foldersOnly }: Shape): Files | undefined {
  const key = foldersOnly ? 'folder_exclude_patterns' : 'file_exclude_patterns';
  const [file, read] = [...book.read].find(([, { readAs }]) => readAs === USER_FILE) ?? [USER_FILE];
  const text = read?.text ?? '{}\n';
  const { excludes, problems } = parseSettings({ file, text }, false);
  if (problems.some(({ severity }) => severity === 'error') || /^\s*[^\s{/]/.test(text)) return undefined;
  const isNew = !excludes.has(key);
  const initial = EXCLUDES.filter((setting) => isNew && setting.key === key).flatMap((setting) =>
    setting.initial.split(' '),
  );
  return { [file]: appendToJsonList(text, [key], [...initial, ...lines]) };
}

function readAs(reading: KeptParts, settings: readonly { key: string }[]): Record<string, KeptParts> {
  return Object.fromEntries(settings.map(({ key }) => [key, reading]));
}

const OF_USER = { ...readAs(LIST, EXCLUDES), ...readAs(SCALAR, HIDING) };
const OF_PROJECT = { ...OF_USER, ...readAs(LIST, INCLUDES) };

const PROJECT: KeptParts = {
  keys: {
    folders: { first: { keys: { ...OF_PROJECT, path: SCALAR } }, each: { standIn: '{}' } },
    settings: { keys: OF_PROJECT },
  },
};

function cut(file: string, text: string): string {
  if (nameOf(file) === USER_FILE) return cutJson(text, () => ({ keys: OF_USER }), true);
  return file.endsWith('.sublime-project') ? cutJson(text, () => PROJECT, true) : text;
}

export const dialect: Dialect = {
  info,
  cut,
  descent: FINAL_FOLDERS,
  precedence: 'any one exclude pattern is enough, whatever the include patterns say',
  plan,
  diagnose: unmodelledLinks,
  writer: {
    spell,
    add,
    cannotKeep:
      'Sublime Text has no “!” exceptions. Narrow the pattern that hides it, or replace the default list in your settings.',
  },
  commands: [],
  guide,
};
