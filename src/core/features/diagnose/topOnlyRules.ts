// In a .dockerignore, a plain name matches only at the top. That is often what was meant, as with `docs` or `README.md`.
// So a copy further down is a mistake only if git ignores it too, or if nobody ever wants to send such a thing.

import { sourcesOf, takes } from '../../dialects/docker/sources';
import { dialect as git } from '../../dialects/git';
import { isIgnored, ruleOf, whyUnusable } from '../../engine/evaluate/verdict';
import type { Outcome } from '../../engine/model/dialect';
import { editFix, problemAt, replaceFix, type Fix, type Problem } from '../../engine/model/problem';
import type { Rule } from '../../engine/model/rule';
import type { Task } from '../../engine/runtime/task';
import { folderOf, isFolderPath, isInDependency, withoutSlash } from '../../engine/scenario/paths';
import { insertLines, splitLines } from '../../engine/text/edit';
import { formatNumber, quote } from '../../engine/text/words';
import { ROOT, type Tree } from '../../engine/tree/tree';
import { Workspace } from '../../workspace/workspace';
import { isInstalledKind, knownThingAt } from '../names/knownNames';
import { acceptedPaths } from './accepted';

const ONE_NAME = /^(?!.*\*\*)(?=.*[a-z])[^/!]+(\/\*?)?$/i;
const MOST_LISTED = 3;

/** Nobody wants to send such a thing. Build output is not among these, since an image is often made of it. */
function isLitter(path: string, tree: Tree): boolean {
  const { known, isCertain } = knownThingAt(path, tree) ?? {};
  if (!known || !isCertain || (known.vendored && known.markers)) return false;
  return known.large || isInstalledKind(known) || known.kind === 'cache' || known.kind === 'system';
}

/** Gives no rules if each is a plain name that no subfolder has. That saves judging the whole tree again on each key. */
function withCopiesIn(tree: Tree, rules: readonly Rule[]): readonly Rule[] {
  const names = new Set(rules.map(({ text }) => text.replace(/\/\*?$/, '')));
  if ([...names].some((name) => /[^\w.@-]/.test(name))) return rules;
  for (let node = 1; node < tree.size && names.size > 0; node++)
    if (tree.parent(node) !== ROOT && names.has(tree.name(node))) return rules;
  return [];
}

/** The topmost paths that no rule touches, by the rule that would ignore each if it matched at any depth. */
function* copiesOf(workspace: Workspace, rules: readonly Rule[]): Task<Map<Rule, string[]>> {
  const { outcome, book, tree } = workspace;
  const texts = new Map<string, string[]>();
  for (const { file, line, text } of rules) {
    const lines = texts.get(file) ?? splitLines(book.files[file] ?? '');
    lines[line - 1] = `**/${text}`;
    texts.set(file, lines);
  }
  const files = Object.fromEntries([...texts].map(([file, lines]) => [file, lines.join('\n')]));
  const anywhere = yield* workspace.withFiles(files).judging();
  const copies = new Map(rules.map((rule): [Rule, string[]] => [rule, []]));
  for (let node = 1; node < tree.size; node++) {
    if (!isIgnored(anywhere, node) || isIgnored(outcome, node) || ruleOf(outcome, node)) continue;
    // Both have the same rules under the same numbers.
    const rule = book.rules[anywhere.winners[node] ?? -1];
    if (rule && !isEmptied(outcome, node)) copies.get(rule)?.push(tree.path(node));
    node = tree.end(node) - 1;
  }
  return copies;
}

/** Other rules already leave out all that is in this folder. One that was typed with nothing in it may still be full. */
export function isEmptied(outcome: Outcome, top: number): boolean {
  const { tree, book } = outcome;
  for (let node = top; node < tree.end(top); node++) {
    const mayHoldData = !tree.isFolder(node) || (!book.layout.isOpened && tree.end(node) === node + 1);
    if (mayHoldData && !isIgnored(outcome, node)) return false;
  }
  return true;
}

/** Where the name is also that of something wanted, only the unwanted copies are added. */
function fixOf(rule: Rule, base: string, unwanted: readonly string[], sparesSome: boolean): Fix | undefined {
  const anywhere = `**/${rule.text}`;
  if (!sparesSome) return replaceFix(`Change line ${rule.line} to ${quote(anywhere)}`, rule, anywhere);
  const lines = unwanted.map((path) => withoutSlash(path.slice(base.length)));
  if (lines.length > MOST_LISTED || lines.some((line) => /[^\w./@-]/.test(line))) return undefined;
  const title = `Add ${lines.map((line) => quote(line)).join(' and ')}`;
  return editFix(title, rule.file, (text) => insertLines(text, rule.line + 1, lines));
}

export function* topOnlyProblems(workspace: Workspace): Task<Problem[]> {
  const { book } = yield* workspace.judging();
  if (!book.dialect.info.isDocker || whyUnusable(book) !== undefined) return [];
  const rules = withCopiesIn(
    workspace.tree,
    book.rules.filter(({ keeps, text }) => !keeps && ONE_NAME.test(text)),
  );
  if (rules.length === 0) return [];
  const copies = yield* copiesOf(workspace, rules);
  const all = [...copies.values()].flat();
  if (all.length === 0) return [];
  const inGit = workspace.seenBy(git).outcomeOn(all);
  const gitIgnores = (path: string): boolean => isIgnored(inGit, inGit.tree.find(path));
  // A source such as `web/dist` asks for that very copy, while `web` only happens to hold it.
  const sources = sourcesOf(book) ?? [];
  const isAskedFor = (path: string): boolean =>
    sources.some(
      (source) =>
        source.path !== undefined &&
        (source.path.startsWith(isFolderPath(path) ? path : `${path}/`) ||
          (takes(source, path) && !takes(source, folderOf(path)))),
    );

  const isAccepted = acceptedPaths(workspace.outcome, 'top-only-rule');
  return [...copies].flatMap(([rule, paths]) => {
    // If git ignores the whole folder, that does not show that this one name in it is unwanted.
    const judged = paths.filter(
      (path) =>
        isAskedFor(path) ||
        (!isInDependency(folderOf(path)) && (isLitter(path, workspace.tree) || !gitIgnores(folderOf(path)))),
    );
    const unwanted = judged.filter(
      (path) => (isLitter(path, workspace.tree) || gitIgnores(path)) && !isAskedFor(path),
    );
    const first = unwanted.find((path) => !isAccepted(path)) ?? unwanted[0];
    if (first === undefined) return [];
    const base =
      book.layers.find(({ file, base: folder }) => file === rule.file && first.startsWith(folder))?.base ??
      '';
    const more = unwanted.length > 1 ? ` and ${formatNumber(unwanted.length - 1)} more like it` : '';
    const message = `Docker still sends ${quote(first)}${more}. In a .dockerignore, ${quote(rule.text)} matches only in ${base === '' ? 'the top folder' : quote(base)}, not further down.`;
    const fix = fixOf(rule, base, unwanted, unwanted.length < judged.length);
    return { ...problemAt(rule, 'warning', 'top-only-rule', message, fix), paths: unwanted };
  });
}
