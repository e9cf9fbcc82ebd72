import type { Plan, Project, Source } from '../../engine/model/dialect';
import { makeRule, type Rule, type Snippet } from '../../engine/model/rule';
import { ANY, FILE_OR_FOLDER, FOLDER, literal } from '../../engine/pattern/tokens';
import { folderOf, withoutSlash } from '../../engine/scenario/paths';
import { clearedProblem, layersOfList } from '../shared/ruleFiles/firstMatch';
import { fileNamed, fromStandardInput, missingFile } from '../shared/ruleFiles/namedFiles';
import { sourceInTree } from '../shared/commands/sourceFolder';
import { quote } from '../../engine/text/words';
import { parseCommandFile } from './commandFile';
import { COMMAND_FILE, FILTER_FILE } from './info';
import { parseList, type RuleOrClear, type Form, type RuleList } from './lists';

function everythingElse(project: Project, option: string): Rule[] {
  const parse = (source: Source): RuleList => {
    const list = parseList(source, 'filter', false);
    const about = `With ${option}, rclone ignores every file that no rule matches.`;
    return {
      ...list,
      rules: list.rules.map((rule) =>
        makeRule(rule, { ...rule, isCatchAll: true, label: 'not included', about }),
      ),
    };
  };
  return project.builtIn('- /**', parse, option).rules;
}

/** The rule for --exclude-if-present names the folders that have such a file now. */
function markerRule(project: Project, marker: Snippet): Rule {
  const tree = project.tree();
  const folders = [...tree.files()]
    .filter((node) => tree.name(node) === marker.text)
    .map((node) => folderOf(tree.path(node)));
  return makeRule(marker, {
    anchored: true,
    isCatchAll: true,
    isImplied: true,
    about: `--exclude-if-present ignores each folder that holds a file ${quote(marker.text)}.`,
    patterns: folders.map((folder) =>
      folder === ''
        ? { atoms: [ANY], anchored: true, targets: FILE_OR_FOLDER }
        : { atoms: literal(withoutSlash(folder)), anchored: true, targets: FOLDER },
    ),
  });
}

export function plan(project: Project): Plan {
  const command = project.parse(COMMAND_FILE, parseCommandFile);
  const { filters = [], markers = [], ignoreCase = false } = command ?? {};
  const problems = sourceInTree(project, command?.source, command?.sourceFolder);
  const read = (name: string, form: Form): RuleOrClear[] | undefined =>
    project.parse(name, (source) => parseList(source, form, ignoreCase), `${form} ${ignoreCase}`)?.entries;
  function named(value: Snippet, form: Form): RuleOrClear[] {
    const name = fileNamed(project, value.text);
    const entries = read(name, form);
    if (!entries) problems.push(name === '-' ? fromStandardInput(value) : missingFile(value, name, 'rclone'));
    return entries ?? [];
  }
  const entries = command
    ? filters.flatMap(({ entries: own, value, form }) => own ?? named(value, form))
    : (read(FILTER_FILE, project.isBorrowed(FILTER_FILE) ? 'exclude' : 'filter') ?? []);
  project.skip(FILTER_FILE, `The command does not name this file. Add --filter-from ${FILTER_FILE}.`);

  const rules: Rule[] = [];
  for (const entry of entries) {
    if ('keeps' in entry) rules.push(entry);
    else problems.push(...rules.splice(0).flatMap((rule) => clearedProblem(rule, entry)));
  }
  const listing = filters.find(({ form }) => form === 'include' || form === 'files');
  const rest = listing ? everythingElse(project, listing.option.name) : [];
  return {
    layers: layersOfList([...markers.map((marker) => markerRule(project, marker)), ...rules, ...rest]),
    // Listed files and marked folders keep their case, and then each pattern folds for itself.
    matching: { unit: 'char', ignoreCase: ignoreCase && listing?.form !== 'files' && markers.length === 0 },
    problems,
    sourceFolder: command?.sourceFolder,
  };
}
