import { FINAL_FOLDERS } from '../../engine/descent/usual';
import type { Dialect, Plan, Project, Source } from '../../engine/model/dialect';
import { listOption, switchOption } from '../../engine/model/info';
import { fileLayer } from '../../engine/model/layer';
import { BUILT_IN, emptyParse, makeRule, type ParsedFile, type Rule } from '../../engine/model/rule';
import type { Matching } from '../../engine/pattern/tokens';
import { cutJson, LIST, SCALAR } from '../shared/settings/cutJson';
import { gitFormat, spellGit, TRIMMED_SPELLING } from '../shared/patterns/gitPattern';
import { parseJson, property } from '../shared/settings/json';
import { addRule, parseLines, ruleOrComment, trim, type LineFormat } from '../shared/ruleFiles/lines';
import { manualDisagrees } from '../shared/mistakes/manualDisagrees';
import { plainNames } from '../shared/patterns/plainNames';
import { unmodelledLinks, warnOfFileAbove } from '../shared/ruleFiles/surroundings';
import { quote } from '../../engine/text/words';
import { guide } from './guide';
import { CONFIG_FILE, info } from './info';

const DEFAULTS = ['.atlcli/', '*.meta.json', '*.base', '.git/', 'node_modules/'];

/** In the built-in listing, the `--ignore` patterns follow the defaults and two headings. */
const FIRST_FLAG_LINE = DEFAULTS.length + 3;

const MATCHING: Matching = { unit: 'char', ignoreCase: true };
const FORMAT: LineFormat = {
  ...gitFormat(info.name, MATCHING),
  split: (line) => ruleOrComment(trim(line, /\s/)),
};

/** What to tell the user, if the manual says that this rule does something else. */
function noteOnManual(rule: Rule, rules: readonly Rule[], locked: boolean): string | undefined {
  if (rule.text === '*.md')
    return 'The manual limits this to the current folder. The real tool matches at any depth.';
  if (!rule.keeps) return undefined;
  if (!locked && DEFAULTS.some((name) => rule.text.includes(name.replace(/[*/]/g, ''))))
    return 'The manual says that no rule can undo a default. In the real tool, a “!” rule can.';
  return rule.foldersOnly && rules.some(({ text, line }) => text === '*' && line < rule.line)
    ? '“*” still ignores each file in this folder, although atlcli’s manual shows this rule. Add “/**” to include the files too.'
    : undefined;
}

function parseFile(source: Source, locked: boolean): ParsedFile {
  const parsed = parseLines(source, FORMAT);
  for (const rule of parsed.rules) {
    const note = noteOnManual(rule, parsed.rules, locked);
    if (note !== undefined) parsed.problems.push(manualDisagrees(rule, note));
  }
  return parsed;
}

function parseConfig(source: Source): ParsedFile & { respectsGitignore: boolean } {
  const parsed = emptyParse();
  const { root, strings } = parseJson(source, parsed, false);
  const sync = property(root, 'sync');
  for (const entry of strings(property(sync, 'ignore')))
    addRule(parsed, FORMAT.parseRule(trim(entry), parsed), { ...FORMAT.checks, embedded: true });
  return { ...parsed, respectsGitignore: property(sync, 'respectGitignore')?.value !== false };
}

function cut(file: string, text: string): string {
  if (!`/${file}`.endsWith(`/${CONFIG_FILE}`)) return text;
  return cutJson(text, () => ({ keys: { sync: { keys: { ignore: LIST, respectGitignore: SCALAR } } } }));
}

function parseBuiltIn(source: Source): ParsedFile {
  const parsed = parseLines(source, FORMAT);
  const about = ({ line, text }: Rule): string =>
    line < FIRST_FLAG_LINE
      ? `atlcli ignores ${plainNames(text)} by default.`
      : `The pattern ${quote(text)} from --ignore matches it.`;
  return { ...parsed, rules: parsed.rules.map((rule) => makeRule(rule, { ...rule, about: about(rule) })) };
}

function plan(project: Project): Plan {
  const { options } = project;
  const locked = switchOption(options, 'lockDefaults');
  const flags = listOption(options, 'ignore');
  const text = [
    '# Defaults',
    ...DEFAULTS,
    ...(flags.length > 0 ? ['# From --ignore', ...flags] : []),
    '',
  ].join('\n');
  const builtIn = project.builtIn(text, parseBuiltIn).rules;
  const defaults = builtIn.filter(({ line }) => line < FIRST_FLAG_LINE);
  const config = project.parse(CONFIG_FILE, parseConfig);
  const respectsGitignore =
    switchOption(options, 'respectGitignore', true) && config?.respectsGitignore !== false;
  if (!respectsGitignore) project.skip('.gitignore', 'respectGitignore is off.');
  const files = respectsGitignore ? ['.gitignore', '.atlcliignore'] : ['.atlcliignore'];
  warnOfFileAbove(project, '.atlcliignore', 'if the synced folder is the one that holds it');
  const usersLayers = [
    ...files.map((name) => fileLayer(project.parse(name, (source) => parseFile(source, locked)))),
    fileLayer(config),
    fileLayer({ file: BUILT_IN, rules: builtIn.slice(defaults.length) }),
  ];
  const own = fileLayer({ file: BUILT_IN, rules: defaults });
  return { layers: locked ? [...usersLayers, own] : [own, ...usersLayers], matching: MATCHING };
}

export const dialect: Dialect = {
  info,
  cut,
  descent: FINAL_FOLDERS,
  precedence: 'the last match wins, in the order defaults, .gitignore, .atlcliignore, config, command line',
  plan,
  onDeadNegations: 'Its manual shows such a rule working, but it does not.',
  diagnose: unmodelledLinks,
  writer: { spell: (shape) => spellGit(shape, TRIMMED_SPELLING) },
  commands: [],
  listCommand: () => 'atlcli wiki docs status . --show-ignored',
  guide,
};
