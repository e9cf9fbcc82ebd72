// Turns an rsync command, or a filter file alone, into layers. `listBuilder.ts` gathers the rules. This file adds what
// -F, -C and -m do.

import { overrule } from '../../engine/evaluate/verdict';
import type { Outcome, Plan, Project, ReadFile, Rulebook, Source } from '../../engine/model/dialect';
import type { Problem } from '../../engine/model/problem';
import { makeRule, type Rule } from '../../engine/model/rule';
import { FOLDER, literal } from '../../engine/pattern/tokens';
import type { Task } from '../../engine/runtime/task';
import { nameOf, withoutSlash } from '../../engine/scenario/paths';
import { layersOfList } from '../shared/ruleFiles/firstMatch';
import { refusalsInReach } from '../shared/ruleFiles/namedFiles';
import { notModelled } from '../shared/mistakes/notModelled';
import { sourceInTree } from '../shared/commands/sourceFolder';
import { quote } from '../../engine/text/words';
import { optionNamed, parseCommandFile, type CommandFile } from './commandFile';
import { parseWords, type FilterList } from './filters';
import { COMMAND_FILE, FILTER_FILE } from './info';
import { FilterListBuilder } from './listBuilder';
import { MATCHING } from './pattern';
import { unmodelledOptions } from '../shared/commands/command';
import { patternText } from '../shared/ruleFiles/ruleEditor';
import type { Layer } from '../../engine/model/layer';
import { isRelative } from './shellProgram';

const PER_FOLDER_FILE = '.rsync-filter';
const CVS_FILE = '.cvsignore';
const CVS_NAMES =
  'RCS SCCS CVS CVS.adm RCSLOG cvslog.* tags TAGS .make.state .nse_depinfo *~ #* .#* ,* _$* *$ *.old *.bak *.BAK *.orig *.rej .del-* *.a *.olb *.o *.obj *.so *.exe *.Z *.elc *.ln core .svn/ .git/ .hg/ .bzr/';

function addCommand(builder: FilterListBuilder, project: Project, { command, byOption }: CommandFile): void {
  const [firstF, secondF] = command.options.filter(({ name }) => name === '-F');
  const excludesCvs = optionNamed(command, '-C', '--cvs-exclude');
  const text = [...(secondF ? [PER_FOLDER_FILE] : []), ...(excludesCvs ? CVS_NAMES.split(' ') : [])].join(
    '\n',
  );
  const parse = (source: Source): FilterList => {
    const list = parseWords(source, builder.scope);
    for (const rule of list.rules)
      rule.about =
        rule.text !== PER_FOLDER_FILE
          ? `-C ignores ${quote(rule.text)}.`
          : 'A second -F ignores the filter files themselves.';
    return list;
  };
  const builtIn = text === '' ? [] : project.builtIn(text, parse, builder.scope.anchoredLead).entries;
  for (const option of command.options) {
    if (option === firstF)
      builder.addPerFolder({
        name: { ...option.place, text: `/${PER_FOLDER_FILE}` },
        form: 'filter',
        isShallow: false,
      });
    builder.add(option === secondF ? builtIn.slice(0, 1) : (byOption.get(option) ?? []));
  }
  if (!excludesCvs) return;
  builder.addInEachFolder(
    CVS_FILE,
    (file, scope) =>
      project.parse(
        file,
        (source) => parseWords(source, { ...scope, isShallow: true }),
        `words ${scope.floatingLead}`,
      ),
    true,
  );
  builder.add(builtIn.slice(secondF ? 1 : 0));
  if (project.names.includes(`~/${CVS_FILE}`))
    builder.problems.push(
      notModelled(excludesCvs.place, `-C also reads ~/${CVS_FILE}, but the playground does not.`),
    );
}

/** What -m does. A folder's contents come after it, so from the end each folder is known before its parent. */
function* pruneEmptyFolders(outcome: Outcome): Task<void> {
  const { tree, ignored } = outcome;
  const holdsFile = new Uint8Array(tree.size);
  for (let node = tree.size - 1; node > 0; node--) {
    if (ignored[node]) continue;
    if (!tree.isFolder(node) || holdsFile[node]) holdsFile[tree.parent(node)] = 1;
    else
      overrule(outcome, node, true, {
        label: 'empty',
        reason: '-m drops a folder in which no file is sent.',
      });
  }
  yield 1;
}

/** What the playground leaves out of a command, where it could change a verdict with these rules and this tree. */
function doubtsAbout(
  { command, unknownLeadWarning }: CommandFile,
  list: readonly (Rule | Layer)[],
  { layout }: Project,
): Problem[] {
  const rules = list.filter((item): item is Rule => !('rules' in item));
  const onAnyFolder = rules.find((rule) => /^\*+\/?$/.test(patternText(rule)));
  const seesLead = (rule: Rule): boolean =>
    rule.anchored ||
    rule.spares !== undefined ||
    (isRelative(command) ? /^(?!\*\*\/).*\/[^*]/ : /^\*\/./).test(patternText(rule));
  return [
    ...(unknownLeadWarning && (onAnyFolder?.keeps === false || rules.some(seesLead))
      ? [unknownLeadWarning]
      : []),
    ...(layout.links?.length
      ? unmodelledOptions(command, [[/^(-[Lk]|--copy-(dir)?links)$/, 'follows links']])
      : []),
  ];
}

export function commandOf({ read }: Pick<Rulebook, 'read'>): CommandFile | undefined {
  return [...read.values()].find((file): file is CommandFile & ReadFile => 'byOption' in file);
}

export function plan(project: Project): Plan {
  const file = project.parse(COMMAND_FILE, parseCommandFile);
  const lead = file?.lead ?? '';
  const builder = new FilterListBuilder(project, lead);
  if (file) addCommand(builder, project, file);
  else
    builder.add(
      builder.read(FILTER_FILE, project.isBorrowed(FILTER_FILE) ? 'exclude' : 'filter')?.entries ?? [],
      [FILTER_FILE],
    );
  project.skip(FILTER_FILE, `The command does not name this file. Add --filter='merge ${FILTER_FILE}'.`);
  for (const name of project.names.filter((each) => nameOf(each) === PER_FOLDER_FILE))
    project.skip(name, 'rsync reads this file only with -F.');

  const { problems, list, hitsSource, readOnEntering } = builder;
  const prunes = file && optionNamed(file.command, '-m', '--prune-empty-dirs');
  if (prunes && (builder.hasPartialRules || file.hasOneSidedRule))
    problems.push(
      notModelled(
        prunes.place,
        'With per-folder or one-sided rules, -m may drop other folders than the playground shows.',
      ),
    );
  if (file) problems.push(...doubtsAbout(file, list, project));
  const layers = layersOfList([...(file?.unnamed ?? []), ...list]);
  const onSource = list.find((item): item is Rule => !('rules' in item) && hitsSource.has(item));
  const shutsSource = onSource && !onSource.keeps;
  if (shutsSource) {
    const patterns = [{ atoms: literal(withoutSlash(lead)), anchored: true, targets: FOLDER }];
    layers.push({
      file: onSource.file,
      base: '',
      mount: lead,
      rules: [makeRule(onSource, { ...onSource, patterns, isImplied: true })],
    });
  }
  problems.push(...sourceInTree(project, file?.source, file?.sourceFolder));
  return {
    layers,
    matching: MATCHING,
    problems,
    sourceFolder: file?.sourceFolder,
    above: shutsSource ? lead : undefined,
    review: (book) => refusalsInReach(book, readOnEntering),
    adjust: prunes ? pruneEmptyFolders : undefined,
    // A folder that holds a file here holds it in any tree.
    isSettled: ({ overrides }) => overrides.size === 0,
  };
}
