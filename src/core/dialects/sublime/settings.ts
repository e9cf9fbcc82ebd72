import type { Source } from '../../engine/model/dialect';
import { BUILT_IN, emptyParse, makeRule, type ParsedFile, type Rule } from '../../engine/model/rule';
import { ANY, FILE, FOLDER, SLASH } from '../../engine/pattern/tokens';
import { ruleForUnlisted } from '../shared/ruleFiles/allowList';
import { parseJson, property } from '../shared/settings/json';
import { addRule } from '../shared/ruleFiles/lines';
import { plainNames } from '../shared/patterns/plainNames';
import { unmodelledFolders, unmodelledPaths, unmodelledSettings } from './checks';
import { CHECKS, parsePattern } from './rule';

export const EXCLUDES = [
  {
    key: 'folder_exclude_patterns',
    hidesFrom: '',
    targets: FOLDER,
    surfaces: ['sidebar', 'goto', 'index', 'find'],
    initial: '.svn .git .hg CVS .Trash .Trash-*',
  },
  {
    key: 'file_exclude_patterns',
    hidesFrom: '',
    targets: FILE,
    surfaces: ['sidebar', 'goto', 'index', 'find'],
    initial:
      '*.pyc *.pyo *.exe *.dll *.obj *.o *.a *.lib *.so *.dylib *.ncb *.sdf *.suo *.pdb *.idb .DS_Store .directory desktop.ini *.class *.psd *.db *.sublime-workspace',
  },
  {
    key: 'binary_file_patterns',
    hidesFrom: ' everywhere except in the sidebar',
    targets: FILE,
    surfaces: ['goto', 'index', 'find'],
    initial: '*.jpg *.jpeg *.png *.gif *.ttf *.tga *.dds *.ico *.eot *.pdf *.swf *.jar *.zip',
  },
  {
    key: 'index_exclude_patterns',
    hidesFrom: ' from the index only',
    targets: FILE,
    surfaces: ['index'],
    initial: '*.log',
  },
];

export const INCLUDES = [
  {
    key: 'file_include_patterns',
    targets: FILE,
    about: 'With file_include_patterns, every other file is hidden.',
    after: [],
  },
  {
    key: 'folder_include_patterns',
    targets: FOLDER,
    about: 'With folder_include_patterns, every other folder is hidden.',
    after: [{ kind: 'either', options: [[SLASH, ANY]], optional: true }],
  },
] as const;

export const DEFAULT_SETTINGS = `${JSON.stringify(Object.fromEntries(EXCLUDES.map(({ key, initial }) => [key, initial.split(' ')])), null, 2)}\n`;

interface Settings extends ParsedFile {
  /** By the name of the setting. One that the file does not have is absent. */
  excludes: Map<string, Rule[]>;
  includes: Rule[];
}

export function parseSettings(source: Source, isProject: boolean, surface = 'sidebar'): Settings {
  const settings: Settings = { ...emptyParse(), excludes: new Map(), includes: [] };
  const json = parseJson(source, settings, true);
  const { root, snippet, strings } = json;
  const scopes = isProject ? [property(root, 'folders')?.children?.[0], property(root, 'settings')] : [root];
  for (const scope of scopes) {
    settings.problems.push(...unmodelledSettings(json, scope, surface));
    for (const { key, targets, hidesFrom } of EXCLUDES) {
      const about = (text: string): string =>
        source.file === BUILT_IN
          ? `By default, ${key} hides ${plainNames(text)}${hidesFrom}.`
          : `It is in ${key}${hidesFrom && `, which hides${hidesFrom}`}.`;
      const list = property(scope, key);
      const rules = strings(list).map((entry) =>
        addRule(
          settings,
          makeRule(entry, { ...parsePattern(entry, targets), about: about(entry.text) }),
          CHECKS,
        ),
      );
      if (list) settings.excludes.set(key, [...(settings.excludes.get(key) ?? []), ...rules]);
    }
    for (const { key, targets, about, after } of isProject ? INCLUDES : []) {
      const list = property(scope, key);
      const allowed = strings(list).map((entry) =>
        addRule(settings, parsePattern(entry, targets, true), CHECKS),
      );
      const keyNode = list?.parent?.children?.[0];
      if (!keyNode || allowed.length === 0) continue;
      const others = ruleForUnlisted(snippet(keyNode), allowed, targets, about, after);
      settings.rules.push(others);
      settings.includes.push(...allowed, others);
    }
  }
  settings.problems.push(...(isProject ? unmodelledFolders(json) : []), ...unmodelledPaths(settings.rules));
  return settings;
}
