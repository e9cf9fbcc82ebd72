// rsync has one list. A per-folder merge stands in it for a layer in each folder that has the file, the deepest
// first. Every pattern is put in terms of the paths below its own folder, whatever rsync puts in front of them.

import type { Project, ReadFile } from '../../engine/model/dialect';
import type { Layer } from '../../engine/model/layer';
import { refusalAt, type Problem } from '../../engine/model/problem';
import type { Rule, Snippet } from '../../engine/model/rule';
import { clearedProblem } from '../shared/ruleFiles/firstMatch';
import { absentFile, fileNamed, fromStandardInput, missingFile } from '../shared/ruleFiles/namedFiles';
import { notModelled } from '../shared/mistakes/notModelled';
import { warnOfFileAbove } from '../shared/ruleFiles/surroundings';
import { parseFilterFile, type FilterDirective, type FilterList, type Form, type Merge } from './filters';
import type { PathScope } from './pattern';

/** A few files that each merge the next twice would otherwise make millions of rules. */
const MOST_MERGES = 200;

export class FilterListBuilder {
  /** The first match first. */
  list: (Rule | Layer)[] = [];
  readonly problems: Problem[] = [];
  readonly readOnEntering = new Set<string>();
  readonly hitsSource = new Set<Rule>();
  hasPartialRules = false;
  readonly scope: PathScope;
  private merges = 0;
  /** rsync takes only the first per-folder merge of each name. */
  private readonly perFolderNames = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly lead: string,
  ) {
    this.scope = { anchoredLead: lead, floatingLead: lead };
  }

  add(entries: readonly FilterDirective[], within: readonly string[] = []): void {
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

  read(name: string, form: Form, scope = this.scope): (FilterList & ReadFile) | undefined {
    const list = this.project.parse(
      name,
      (source) => parseFilterFile(source, { form, scope }),
      JSON.stringify([form, scope]),
    );
    this.hasPartialRules ||= list?.hasOneSidedRule === true;
    return list;
  }

  addPerFolder({ name: written, form, isShallow }: Omit<Merge, 'kind' | 'isPerFolder'>): void {
    const name = written.text.replace(/^\//, '');
    this.hasPartialRules = true;
    if (name.includes('/'))
      this.problems.push(
        notModelled(written, 'The playground does not read a per-folder file that is named with a path.'),
      );
    else if (name !== written.text) warnOfFileAbove(this.project, name, 'for a source below it');
    else if (!this.project.layout.isOpened && this.project.nested(name).length === 0)
      this.problems.push(absentFile(written, name));
    this.addInEachFolder(name, (file, scope) => this.read(file, form, { ...scope, isShallow }), isShallow);
  }

  addInEachFolder(
    name: string,
    read: (file: string, scope: PathScope) => (FilterList & ReadFile) | undefined,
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
          notModelled(entry.name, 'The playground does not read a merge inside a per-folder file.'),
        );
      this.readOnEntering.add(list.file);
      this.list.push({
        file: list.file,
        base,
        rules: own.flatMap((entry) => (entry.kind === 'rule' ? entry.rule : [])).reverse(),
        group,
        replacesGroup: !isShallow && own.length < list.entries.length,
      });
    }
  }

  private merge(place: Snippet, form: Form, within: readonly string[]): void {
    const name = fileNamed(this.project, place.text);
    const obstacle = this.obstacleTo(place, within.includes(name));
    if (obstacle) return void this.problems.push(obstacle);
    const list = this.read(name, form);
    if (list) this.add(list.entries, [...within, name]);
    else this.problems.push(missingFile(place, name, 'rsync'));
  }

  private obstacleTo(place: Snippet, isLoop: boolean): Problem | undefined {
    if (place.text === '-') return fromStandardInput(place);
    if (isLoop)
      return refusalAt(
        place,
        'merge-loop',
        'This file ends up merging itself, until rsync runs out of open files.',
      );
    return ++this.merges > MOST_MERGES
      ? notModelled(
          place,
          `There are more merges than the limit of ${MOST_MERGES}, so the results do not use this one.`,
        )
      : undefined;
  }
}
