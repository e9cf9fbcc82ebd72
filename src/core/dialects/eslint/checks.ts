import { isIgnored, ruleOf } from '../../engine/evaluate/verdict';
import type { Outcome, Rulebook } from '../../engine/model/dialect';
import { listOption } from '../../engine/model/info';
import { problemAt, textFix, type Problem } from '../../engine/model/problem';
import { BUILT_IN, topOf, type Rule } from '../../engine/model/rule';
import type { Task } from '../../engine/runtime/task';
import { notModelled } from '../shared/mistakes/notModelled';
import { editorOf } from '../shared/ruleFiles/ruleEditor';
import { unmodelledLinks } from '../shared/ruleFiles/surroundings';
import { quote } from '../../engine/text/words';
import { ROOT } from '../../engine/tree/tree';
import { hasRole } from './descent';
import { ANY_CONFIG, CONFIG_FILES, OLD_CONFIG } from './info';
import { folderOf, isWithin, nameOf } from '../../engine/scenario/paths';

const NODES_PER_PAUSE = 8192;

/** Warns of a config whose text is not here. It is only a hint if ESLint prefers another config that is here. */
function unreadConfig({ files }: Rulebook, path: string): Problem[] {
  if (Object.hasOwn(files, path) && !OLD_CONFIG.test(nameOf(path))) return [];
  const first = CONFIG_FILES.map((name) => folderOf(path) + name).find(
    (name) => name === path || Object.hasOwn(files, name),
  );
  const why = OLD_CONFIG.test(nameOf(path))
    ? 'ESLint 10 no longer reads it, and the playground does not imitate older versions'
    : 'The playground has only its name, not its text';
  const problem = notModelled(topOf(path), `The results do not use ${quote(path)}. ${why}.`);
  return [{ ...problem, severity: (first ?? path) === path ? 'warning' : 'hint', paths: [path] }];
}

/** What is committed is most likely source, which was meant to be linted. */
function isCommitted({ scenario }: Rulebook, path: string): boolean {
  return listOption(scenario.options ?? {}, 'tracked').some((file) => isWithin(file, path));
}

/** Warns of configs that are not read, and of a pattern without `**` that misses the same name in a subfolder. */
export function* diagnose(outcome: Outcome): Task<Problem[]> {
  const { book, tree } = outcome;
  const layers = book.layers.filter((layer) => hasRole(layer, 'global'));
  // Whoever repeats a preset's pattern means what the preset does.
  const fromPresets = new Set(
    layers.flatMap(({ rules }) => rules.flatMap((rule) => (rule.isImplied ? rule.text : []))),
  );
  const topOnly = new Map<string, Rule>();
  for (const { rules, base } of layers)
    for (const rule of base === '' ? rules : []) {
      const name = /^(?:\.\/)?(\*?[\w.-]+)(\/(\*\*)?)?$/.exec(rule.text)?.[1];
      if (name !== undefined && rule.anchored && rule.file !== BUILT_IN && !fromPresets.has(rule.text))
        topOnly.set(name, rule);
    }
  const problems: Problem[] = [];
  for (
    let node = 1;
    node < tree.size;
    node = tree.isFolder(node) && isIgnored(outcome, node) ? tree.end(node) : node + 1
  ) {
    if (node % NODES_PER_PAUSE === 0) yield node / tree.size;
    const name = tree.name(node);
    if (ANY_CONFIG.test(name)) problems.push(...unreadConfig(book, tree.path(node)));
    const key = topOnly.has(name) ? name : `*${name.slice(name.indexOf('.', 1))}`;
    const rule = topOnly.get(key);
    if (
      !rule ||
      tree.parent(node) === ROOT ||
      isIgnored(outcome, node) ||
      ruleOf(outcome, node)?.text.startsWith('!')
    )
      continue;
    topOnly.delete(key);
    const deep = `**/${rule.text.replace(/^\.\//, '')}`;
    const message = `This matches only in the top folder, so it misses ${quote(tree.path(node))}. Unlike git’s, ESLint’s patterns need “**/” to match at any depth.`;
    problems.push({
      ...problemAt(
        rule,
        isCommitted(book, tree.path(node)) ? 'hint' : 'warning',
        'top-level-only',
        message,
        textFix(`Write ${quote(deep)}`, rule.file, editorOf(book, rule.file)?.replacing(rule, [deep])),
      ),
      paths: [tree.path(node)],
    });
  }
  return [...problems, ...(yield* unmodelledLinks(outcome))];
}
