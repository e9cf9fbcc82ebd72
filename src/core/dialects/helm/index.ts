import { FINAL_FOLDERS } from '../../engine/descent/usual';
import type { Dialect, Plan, Project, Source } from '../../engine/model/dialect';
import { unitFolder } from '../../engine/model/info';
import { fileLayer, firstMatchFirst } from '../../engine/model/layer';
import type { ParsedFile } from '../../engine/model/rule';
import type { Shape } from '../../engine/pattern/spell';
import { foldersAbove, isInFixture } from '../../engine/scenario/paths';
import { spellGit, TRIMMED_SPELLING } from '../shared/patterns/gitPattern';
import { parseLines } from '../shared/ruleFiles/lines';
import { diagnose, missingCharts, SUBCHART } from './checks';
import { guide } from './guide';
import { info, RULE_FILE } from './info';
import { FORMAT, MATCHING } from './rule';

function parseBuiltIn(source: Source): ParsedFile {
  const parsed = parseLines(source, FORMAT);
  for (const rule of parsed.rules)
    rule.about = 'Helm never loads a dot file or dot folder directly in templates.';
  return parsed;
}

function plan(project: Project): Plan {
  const chart = unitFolder(info, project.options);
  const files = [
    project.builtIn('templates/.?*', parseBuiltIn),
    project.parse(chart + RULE_FILE, (source) => parseLines(source, FORMAT)),
  ];
  return {
    layers: files.map((file) => firstMatchFirst(fileLayer(file, chart))),
    matching: MATCHING,
    review: (book) => [...book.problems, ...missingCharts(book, chart, project.filesIn(`${chart}charts/`))],
  };
}

/** A subchart is packaged with its parent, under the parent's rules. Without any chart, the rules are for the top. */
function chartsAmong(folders: readonly string[]): string[] {
  const all = new Set(folders);
  const isSubchart = (folder: string): boolean =>
    ['', ...foldersAbove(folder)].some((top) => all.has(top) && SUBCHART.test(folder.slice(top.length)));
  return all.size === 0 ? [''] : folders.filter((folder) => !isSubchart(folder) && !isInFixture(folder));
}

function spell(shape: Shape): string[] {
  return spellGit(shape, TRIMMED_SPELLING).filter((line) => !line.includes('**'));
}

export const dialect: Dialect = {
  info,
  descent: FINAL_FOLDERS,
  precedence: 'the first rule that ignores a path decides',
  firstMatchWins: true,
  unitsAmong: chartsAmong,
  plan,
  diagnose,
  writer: {
    spell,
    cannotKeep:
      'Helm has no exceptions: its “!” does something else. Remove the rule that ignores it, or make it match less.',
  },
  commands: [],
  listCommand: () => 'helm package . && tar tzf ./*.tgz | cut -d/ -f2- | LC_ALL=C sort',
  guide,
};
