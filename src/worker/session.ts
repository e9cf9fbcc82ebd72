import { failedExpectations, refusalOf } from '../core/evaluate/verdict';
import { BUILT_IN } from '../core/model/rule';
import { Caches, type RegexGuard } from '../core/runtime/caches';
import type { Scenario } from '../core/scenario/types';
import { NOT_FOUND } from '../core/tree/tree';
import { Analyser, type Analysis } from './analysis';
import { loadDialect } from './dialects';
import { editorView, problemView, tabsOf } from './editorView';
import { Hues } from './hues';
import type { Patch, Row, Snapshot, Viewport } from './protocol';
import { RowList } from './rowList';
import { rowOf } from './rowView';
import { whyView } from './whyView';

const MOST_PROBLEMS = 200;

/** The worker's copy of the scenario, with what has been worked out from it. */
export class Session {
  scenario: Scenario = { version: 1, dialect: '', files: {}, paths: [] };
  private latest: Analysis | undefined;
  private analyser = new Analyser();
  private hues = new Hues();
  private readonly rows = new RowList();
  regexGuard: RegexGuard | undefined;

  get analysis(): Analysis {
    if (!this.latest) throw new Error('The rules have not been evaluated yet.');
    return this.latest;
  }

  async update(patch: Patch, viewport: Viewport): Promise<Snapshot> {
    this.apply(patch);
    const { scenario } = this;
    const others = [...new Set(scenario.compareWith)].filter((id) => id !== scenario.dialect);
    const [dialect, compareWith] = await Promise.all([
      loadDialect(scenario.dialect),
      Promise.all(others.map(loadDialect)),
    ]);
    this.latest = this.analyser.analyse(scenario, dialect, compareWith);
    this.hues.update(this.latest.outcome.book);
    this.rows.update(scenario, this.latest);
    return this.snapshot(viewport);
  }

  rowAt(index: number): Row | undefined {
    const node = this.rows.nodes[index];
    return node === undefined ? undefined : this.row(node);
  }

  rowFor(path: string): Row | undefined {
    const node = this.analysis.outcome.tree.find(path);
    return node > 0 ? this.row(node) : undefined;
  }

  private row(node: number): Row {
    return rowOf(node, this.scenario, this.analysis, this.hues, this.rows.collapsed);
  }

  private apply({ isNewWork, fields, files: changes }: Patch): void {
    if (isNewWork) {
      this.analyser = new Analyser(new Caches({ regexGuard: this.regexGuard }));
      this.hues = new Hues();
    }
    const before: Scenario = isNewWork ? { version: 1, dialect: '', files: {}, paths: [] } : this.scenario;
    const files = new Map(Object.entries(before.files));
    for (const [name, text] of changes) {
      if (text === undefined) files.delete(name);
      else files.set(name, text);
    }
    this.scenario = {
      ...before,
      ...fields,
      files: changes.length > 0 ? Object.fromEntries(files) : before.files,
    };
  }

  private snapshot({ rows, lines }: Viewport): Snapshot {
    const { scenario, analysis, hues } = this;
    const { outcome, problems } = analysis;
    const { tree, book } = outcome;
    const selected = scenario.selected ? tree.find(scenario.selected) : NOT_FOUND;
    const tabs = tabsOf(scenario, analysis);
    const builtInText = book.read.get(BUILT_IN)?.text;
    const wanted = scenario.view?.file;
    const exists = wanted === BUILT_IN ? builtInText !== undefined : tabs.some(({ name }) => name === wanted);
    const problemCounts = { error: 0, warning: 0, hint: 0 };
    for (const { severity } of problems) problemCounts[severity]++;
    const refusal = problems.find(({ refuses }) => refuses);
    // After a filter has shortened the list, the page is still scrolled past its end.
    const firstRow = Math.max(0, Math.min(rows.first, this.rows.nodes.length - rows.count));
    return {
      dialect: scenario.dialect,
      firstRow,
      rows: Array.from(this.rows.nodes.subarray(firstRow, firstRow + rows.count), (node) => this.row(node)),
      rowCount: this.rows.nodes.length,
      selectedRow: this.rows.indexOf(selected),
      counts: {
        files: tree.fileCount,
        ignored: analysis.counts.ignoredFiles,
        expectations: Object.keys(scenario.expect ?? {}).length,
        failing: failedExpectations(scenario, outcome).length,
        different: analysis.different.count,
        changed: analysis.changed.count,
      },
      tabs,
      builtInText,
      editor: editorView((exists ? wanted : tabs[0]?.name) ?? BUILT_IN, lines, analysis, hues),
      problems: scenario.view?.panel === 'problems' ? problems.slice(0, MOST_PROBLEMS).map(problemView) : [],
      problemCounts,
      refusal: refusal && problemView(refusal),
      why: selected === NOT_FOUND ? undefined : whyView(selected, analysis, hues),
      comparisons: analysis.compared.map(({ outcome: other, ownFiles }) => ({
        dialect: other.book.dialect.info.id,
        ownFiles,
        refusal: refusalOf(other.book),
      })),
      choices: book.choices ?? {},
    };
  }
}
