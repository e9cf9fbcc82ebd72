// rsync has one list. A per-folder merge stands in it for a layer in each folder that has the file, the deepest
// first. Every pattern is put in terms of the paths below its own folder, whatever rsync puts in front of them.

import type { Outcome, Plan, Project, ReadFile, Rulebook, Source } from '../../model/dialect';
import type { Layer } from '../../model/layer';
import { makeRule, refusalAt, type Problem, type Rule, type Snippet } from '../../model/rule';
import { NO_RULE } from '../../pattern/automaton';
import { FOLDER, literal } from '../../pattern/tokens';
import type { Task } from '../../runtime/task';
import { nameOf, withoutSlash } from '../../scenario/paths';
import { clearedProblem, layersOfList } from '../../syntax/firstMatch';
import { fileNamed, missingFile, refusalsInReach } from '../../syntax/namedFiles';
import { notModelled } from '../../syntax/notModelled';
import { warnOfFileAbove } from '../../syntax/surroundings';
import { quote } from '../../text/words';
import { optionNamed, parseCommandFile, type CommandFile } from './commandFile';
import { parseFilterFile, parseWords, type Entry, type FilterList, type Form, type Merge } from './filters';
import { COMMAND_FILE, FILTER_FILE } from './info';
import { MATCHING, type Outlook } from './pattern';

const PER_FOLDER_FILE = '.rsync-filter';
const CVS_FILE = '.cvsignore';
const CVS_NAMES =
  'RCS SCCS CVS CVS.adm RCSLOG cvslog.* tags TAGS .make.state .nse_depinfo *~ #* .#* ,* _$* *$ *.old *.bak *.BAK *.orig *.rej .del-* *.a *.olb *.o *.obj *.so *.exe *.Z *.elc *.ln core .svn/ .git/ .hg/ .bzr/';
/** A few files that each merge the next twice would otherwise make millions of rules. */
const MOST_MERGES = 200;

class FilterListBuilder {
  /** The first match first. */
  list: (Rule | Layer)[] = [];
  readonly problems: Problem[] = [];
  readonly readOnEntering = new Set<string>();
  readonly hitsSource = new Set<Rule>();
  hasPartialRules = false;
  readonly outlook: Outlook;
  private merges = 0;
  /** rsync takes only the first per-folder merge of each name. */
  private readonly perFolderNames = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly lead: string,
  ) {
    this.outlook = { anchoredLead: lead, floatingLead: lead };
  }

  add(entries: readonly Entry[], within: readonly string[] = []): void {
    for (const entry of entries) {
      if (entry.kind === 'rule') {
        this.list.push(entry.rule);
        if (entry.hitsSource) this.hitsSource.add(entry.rule);
      } else if (entry.kind === 'clear') {
        this.perFolderNames.clear();
        const dropped = this.list.splice(0).filter((item): item is Rule => !('rules' in item));
        this.problems.push(...dropped.flatMap((rule) => clearedProblem(rule, entry.place)));
      } else if (entry.isPerFolder) this.addPerFolder(entry);
      else this.merge(entry.name, entry.form, within);
    }
  }

  read(name: string, form: Form, outlook = this.outlook): (FilterList & ReadFile) | undefined {
    const list = this.project.parse(
      name,
      (source) => parseFilterFile(source, { form, outlook }),
      JSON.stringify([form, outlook]),
    );
    this.hasPartialRules ||= list?.hasOneSidedRule === true;
    return list;
  }

  addPerFolder({ name: written, form, isShallow }: Omit<Merge, 'kind' | 'isPerFolder'>): void {
    const name = written.text.replace(/^\//, '');
    this.hasPartialRules = true;
    if (name.includes('/'))
      this.problems.push(
        notModelled(written, 'The playground leaves out a per-folder file that is named with a path.'),
      );
    else if (name !== written.text) warnOfFileAbove(this.project, name, 'for a source below it');
    this.addInEachFolder(
      name,
      (file, outlook) => this.read(file, form, { ...outlook, isShallow }),
      isShallow,
    );
  }

  addInEachFolder(
    name: string,
    read: (file: string, outlook: Outlook) => (FilterList & ReadFile) | undefined,
    isShallow: boolean,
  ): void {
    if (this.perFolderNames.has(name)) return;
    this.perFolderNames.add(name);
    const group = `${this.merges++}`;
    for (const { name: file, base } of this.project.nested(name).reverse()) {
      const list = read(file, { anchoredLead: '', floatingLead: this.lead + base });
      if (!list) continue;
      const own = list.entries.slice(list.entries.findLastIndex(({ kind }) => kind === 'clear') + 1);
      for (const entry of own.filter((each) => each.kind === 'merge'))
        this.problems.push(
          notModelled(entry.name, 'The playground leaves out a merge inside a per-folder file.'),
        );
      this.readOnEntering.add(list.file);
      this.list.push({
        file: list.file,
        base,
        rules: own.flatMap((entry) => (entry.kind === 'rule' ? entry.rule : [])).reverse(),
        group,
        replacesGroup: !isShallow && own.length < list.entries.length,
        tag: `per-dir ${name}`,
      });
    }
  }

  private merge(place: Snippet, form: Form, within: readonly string[]): void {
    if (place.text === '-')
      return void this.problems.push(
        notModelled(
          place,
          'These rules come from another command’s output, which the playground does not have.',
        ),
      );
    const name = fileNamed(this.project, place.text);
    if (within.includes(name))
      return void this.problems.push(
        refusalAt(
          place,
          'merge-loop',
          'This file ends up merging itself, until rsync runs out of open files.',
        ),
      );
    if (++this.merges > MOST_MERGES)
      return void this.problems.push(
        notModelled(place, 'There are more merges than the playground follows.'),
      );
    const list = this.read(name, form);
    if (list) this.add(list.entries, [...within, name]);
    else this.problems.push(missingFile(place, name, 'rsync'));
  }
}

function addCommand(builder: FilterListBuilder, project: Project, { command, byOption }: CommandFile): void {
  const [firstF, secondF] = command.options.filter(({ name }) => name === '-F');
  const excludesCvs = optionNamed(command, '-C', '--cvs-exclude');
  const text = [...(secondF ? [PER_FOLDER_FILE] : []), ...(excludesCvs ? CVS_NAMES.split(' ') : [])].join(
    '\n',
  );
  const parse = (source: Source): FilterList => {
    const list = parseWords(source, builder.outlook);
    for (const rule of list.rules)
      rule.about =
        rule.text === PER_FOLDER_FILE
          ? 'A second -F leaves out the filter files themselves.'
          : `-C leaves out ${quote(rule.text)}.`;
    return list;
  };
  const builtIn = text === '' ? [] : project.builtIn(text, parse, builder.outlook.anchoredLead).entries;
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
    (file, outlook) =>
      project.parse(
        file,
        (source) => parseWords(source, { ...outlook, isShallow: true }),
        `words ${outlook.floatingLead}`,
      ),
    true,
  );
  builder.add(builtIn.slice(secondF ? 1 : 0));
  if (project.names.includes(`~/${CVS_FILE}`))
    builder.problems.push(
      notModelled(excludesCvs.place, `-C also reads ~/${CVS_FILE}, which the playground leaves out.`),
    );
}

/** What -m does. A folder's contents come after it, so from the end each folder is known before its parent. */
function* pruneEmptyFolders({ tree, ignored, winners, overrides }: Outcome): Task<void> {
  const holdsFile = new Uint8Array(tree.size);
  for (let node = tree.size - 1; node > 0; node--) {
    if (ignored[node]) continue;
    if (!tree.isFolder(node) || holdsFile[node]) holdsFile[tree.parent(node)] = 1;
    else {
      const reason = '-m drops a folder in which no file is sent.';
      overrides.set(node, { label: 'empty', reason, overruled: winners[node] ?? NO_RULE });
      [ignored[node], winners[node]] = [1, NO_RULE];
    }
  }
  yield 1;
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
  const layers = layersOfList(list);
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
  return {
    layers,
    matching: MATCHING,
    problems,
    above: shutsSource ? lead : undefined,
    review: (book) => refusalsInReach(book, readOnEntering),
    adjust: prunes ? pruneEmptyFolders : undefined,
  };
}
