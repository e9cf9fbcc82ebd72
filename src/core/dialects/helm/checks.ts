// What Helm makes of the files that are left: a chart and its subcharts each need their Chart.yaml.

import { match } from '../../engine/evaluate/judge';
import { isIgnored, ruleOf } from '../../engine/evaluate/verdict';
import type { Outcome, Rulebook } from '../../engine/model/dialect';
import { unitFolder } from '../../engine/model/info';
import { problemAt, refusalAt, removeLineFix, type Problem } from '../../engine/model/problem';
import { BUILT_IN, topOf } from '../../engine/model/rule';
import type { Task } from '../../engine/runtime/task';
import { foldersAbove } from '../../engine/scenario/paths';
import { notModelled } from '../shared/mistakes/notModelled';
import { unmodelledLinks } from '../shared/ruleFiles/surroundings';
import { quote } from '../../engine/text/words';
import { NOT_FOUND, Tree } from '../../engine/tree/tree';
import { CHART_FILE, info } from './info';

export const SUBCHART = /^(?:charts\/[^/_.][^/]*\/)+$/;

/** `inCharts` are the files in the folder `charts` of the chart at `top`. */
export function missingCharts(book: Rulebook, top: string, inCharts: readonly string[]): Problem[] {
  // A subchart may have subcharts of its own.
  const subchartsAbove = (path: string): string[] =>
    foldersAbove(path).filter((folder) => SUBCHART.test(folder.slice(top.length)));
  const charts = new Set([top, ...inCharts.flatMap(subchartsAbove)]);
  const outcome = match(
    book,
    new Tree(
      [...charts].map((chart) => chart + CHART_FILE),
      inCharts,
    ),
  );
  const isLoaded = (path: string): boolean => !isIgnored(outcome, outcome.tree.find(path));
  const inUse = new Set([top, ...inCharts.filter(isLoaded).flatMap(subchartsAbove)]);
  return [...inUse].flatMap((chart) => {
    const rule = ruleOf(outcome, outcome.tree.find(chart + CHART_FILE));
    if (!rule) return [];
    const why = rule.spares ? ', because a “!” line ignores everything that it does not match' : '';
    const message = `This ignores ${chart}${CHART_FILE}${why}. Helm then says “Chart.yaml file is missing”.`;
    return {
      ...refusalAt(rule, 'chart-file-ignored', message, removeLineFix(rule)),
      paths: [chart + CHART_FILE],
    };
  });
}

function childrenOf({ tree }: Outcome, folder: string): number[] {
  const parent = tree.find(folder);
  const children: number[] = [];
  for (let node = parent + 1; parent !== NOT_FOUND && node < tree.end(parent); node = tree.end(node))
    children.push(node);
  return children;
}

function dependencyProblems(outcome: Outcome, top: string): Problem[] {
  const { tree } = outcome;
  return childrenOf(outcome, `${top}charts/`).flatMap((node) => {
    const path = tree.path(node);
    const isChart = tree.isFolder(node) || /\.(tgz|prov)$/.test(path);
    const doubt = (message: string): Problem => ({
      ...notModelled(topOf(path), `${message}. The playground does not check this.`),
      paths: [path],
    });
    if (isIgnored(outcome, node))
      return isChart && !/^[_.]/.test(tree.name(node))
        ? doubt(
            `If Chart.yaml lists ${quote(path)} as a dependency, Helm stops with an error because it is missing`,
          )
        : [];
    if (/^[_.]/.test(tree.name(node)))
      return doubt(`Helm does not load a subchart with a name such as ${quote(path)}`);
    return isChart
      ? []
      : doubt(`Helm tries to load ${quote(path)} as a subchart, and may stop with an error`);
  });
}

/** What an install reads of a chart, and of each subchart that is in use. */
function neededIn(outcome: Outcome, chart: string): number[] {
  const { tree } = outcome;
  const subcharts = childrenOf(outcome, `${chart}charts/`).filter(
    (node) => tree.isFolder(node) && !isIgnored(outcome, node),
  );
  return [
    tree.find(`${chart}values.yaml`),
    ...childrenOf(outcome, `${chart}templates/`),
    ...subcharts.flatMap((node) => neededIn(outcome, tree.path(node))),
  ];
}

/** Warns of a rule that hides a template or the values. People expect .helmignore to count only for `helm package`. */
function templateProblems(outcome: Outcome, top: string): Problem[] {
  const { tree } = outcome;
  const needed = neededIn(outcome, top).filter(
    (node) => node !== NOT_FOUND && /(\.ya?ml|\.tpl|\/)$/.test(tree.path(node)),
  );
  const byRule = new Map(needed.reverse().map((node) => [ruleOf(outcome, node), tree.path(node)]));
  return [...byRule].flatMap(([rule, path]) => {
    const message = `This hides ${quote(path)} from helm install and helm template too, not just from the package.`;
    return rule && rule.file !== BUILT_IN && !rule.spares
      ? { ...problemAt(rule, 'warning', 'hidden-from-install', message), paths: [path] }
      : [];
  });
}

export function* diagnose(outcome: Outcome): Task<Problem[]> {
  const top = unitFolder(info, outcome.book.options);
  return [
    ...(yield* unmodelledLinks(outcome)),
    ...dependencyProblems(outcome, top),
    ...templateProblems(outcome, top),
  ];
}
