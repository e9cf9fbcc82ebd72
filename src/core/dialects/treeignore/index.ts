import { FINAL_FOLDERS } from '../../engine/descent/usual';
import type { Dialect, Plan, Project } from '../../engine/model/dialect';
import { textOption } from '../../engine/model/info';
import { refusalAt, removeLineFix, type Problem } from '../../engine/model/problem';
import { BUILT_IN, makeRule, topOf } from '../../engine/model/rule';
import { spellPlain, type Shape } from '../../engine/pattern/spell';
import { unmodelledLinks } from '../shared/ruleFiles/surroundings';
import { shellWord } from '../../engine/text/shell';
import { quote } from '../../engine/text/words';
import { guide } from './guide';
import { info } from './info';
import { parseTreeFile } from './parse';

function plan(project: Project): Plan {
  const own = project.parse('.treeignore', (source) => parseTreeFile(source, true));
  if (own) project.skip('.gitignore', 'tree-it reads .gitignore only when there is no .treeignore.');
  const parsed = own ?? project.parse('.gitignore', (source) => parseTreeFile(source, false));
  const { general = [], profiles = new Map<string, never[]>() } = parsed ?? {};
  const wanted = textOption(project.options, 'profile')?.toLowerCase();
  const profile = wanted === undefined ? [] : profiles.get(wanted);

  // With no profile named, tree-it draws every profile's tree, so any of them can stop it.
  const inUse = [...general, ...(wanted === undefined ? [...profiles.values()].flat() : (profile ?? []))];
  const problems: Problem[] = inUse
    .filter(({ text }) => text === '' || text.startsWith('!'))
    .map((rule) =>
      refusalAt(
        rule,
        'invalid-pattern',
        rule.text
          ? 'tree-it has no exceptions, and refuses a “!” rule.'
          : 'tree-it refuses an empty pattern.',
        removeLineFix(rule),
      ),
    );
  if (!profile) {
    problems.push(
      refusalAt(
        topOf(parsed?.file ?? BUILT_IN),
        'unknown-profile',
        `There is no profile ${quote(wanted ?? '')}.`,
      ),
    );
  }
  const hidden = project.builtIn('# Every name that starts with a dot\n.*\n', (source) =>
    parseTreeFile(source, false),
  );
  return {
    layers: [
      { base: '', rules: [...general, ...(profile ?? [])].reverse() },
      {
        base: '',
        rules: hidden.general.map((rule) =>
          makeRule(rule, {
            ...rule,
            label: 'dot names',
            about: 'tree-it always hides a name that starts with a dot.',
          }),
        ),
      },
    ],
    matching: { unit: 'char', ignoreCase: false },
    problems,
    choices: {
      profile: [
        { value: '', label: 'General tree' },
        ...[...profiles.keys()].map((name) => ({ value: name, label: name })),
      ],
    },
  };
}

function spell({ atoms, anchored, foldersOnly }: Shape): string[] {
  const lines = spellPlain(atoms, /[*?=]/).map(
    (body) => (anchored ? '/' : '') + body + (foldersOnly ? '/' : ''),
  );
  return lines.filter((line) => !/^[\s#!]|\s$/.test(line));
}

export const dialect: Dialect = {
  info,
  descent: FINAL_FOLDERS,
  precedence: 'the first matching line wins',
  plan,
  diagnose: unmodelledLinks,
  writer: {
    spell,
    cannotKeep: 'tree-it has no “!” exceptions. Remove the rule that hides it, or make it match less.',
  },
  commands: [],
  listCommand({ options }) {
    const profile = textOption(options, 'profile');
    return profile ? `tree-it --profile ${shellWord(profile)}` : 'tree-it';
  },
  guide,
};
