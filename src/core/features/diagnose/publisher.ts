// Yarn, pnpm and Bun publish packages too, each by rules of its own. The playground has only npm's.

import { info as npm, MANIFEST, PNPM_WORKSPACE } from '../../dialects/npm/info';
import { ruleOf } from '../../engine/evaluate/verdict';
import type { Outcome, Rulebook } from '../../engine/model/dialect';
import { unitFolder } from '../../engine/model/info';
import { problemAt, type Problem } from '../../engine/model/problem';
import { BUILT_IN, lineName, topOf, type Rule } from '../../engine/model/rule';
import type { Task } from '../../engine/runtime/task';
import { depthOf, levelsAbove, locationOf } from '../../engine/scenario/layout';
import { foldersAbove } from '../../engine/scenario/paths';
import { own } from '../../engine/scenario/records';
import { plural, quote } from '../../engine/text/words';
import { NOT_FOUND } from '../../engine/tree/tree';
import { isForTests } from '../names/secretNames';
import { secretFiles } from './scanTree';

export const LOCK_FILES = {
  [PNPM_WORKSPACE]: 'pnpm',
  'package-lock.json': 'npm',
  'pnpm-lock.yaml': 'pnpm',
  'bun.lock': 'Bun',
  'bun.lockb': 'Bun',
  'yarn.lock': 'Yarn',
};

/** The package's manager, if that is not npm. The nearest folder that shows one decides. */
export function publisherOf({ book, tree }: Outcome): string | undefined {
  if (book.dialect.info !== npm) return undefined;
  const folder = unitFolder(npm, book.options);
  const outside = Array.from({ length: depthOf(locationOf(book)) }, (_, i) => '../'.repeat(i + 1));
  const [manager] = [folder, ...foldersAbove(folder).reverse(), '', ...outside].flatMap((at) => {
    const [, declared] = /"packageManager"\s*:\s*"(\w+)@/.exec(own(book.files, at + MANIFEST) ?? '') ?? [];
    return Object.entries(LOCK_FILES)
      .filter(([file, name]) =>
        declared ? name.toLowerCase() === declared : tree.find(at + file) !== NOT_FOUND,
      )
      .map(([, name]) => name);
  });
  return manager === npm.name ? undefined : manager;
}

/** Whether the rule stands in a folder above the package. Most versions of the other tools do not read those. */
export function isFromAbove({ options }: Rulebook, { file }: Rule): boolean {
  return file !== BUILT_IN && (levelsAbove(file) > 0 || !file.startsWith(unitFolder(npm, options)));
}

/** It is a warning only where the difference is known to let a secret out. */
export function* publisherProblems(outcome: Outcome): Task<Problem[]> {
  const { book, tree, ignored } = outcome;
  const publisher = publisherOf(outcome);
  const folder = unitFolder(npm, book.options);
  if (publisher === undefined || !book.read.has(folder + MANIFEST)) return [];
  const secrets = yield* secretFiles(outcome);
  const [first, ...others] = secrets.flatMap((node) => {
    const [rule, path] = [ruleOf(outcome, node), tree.path(node)];
    return rule && isFromAbove(book, rule) && ignored[node] && !isForTests(path) ? { rule, path } : [];
  });
  if (!first) {
    const message = `This project uses ${publisher}, which can pack other files than npm. The results here are npm’s.`;
    return [problemAt(topOf(folder + MANIFEST), 'hint', 'not-modelled', message)];
  }
  const { rule, path } = first;
  const more = others.length > 0 ? ` The same goes for ${plural(others.length, 'other file')}.` : '';
  const message = `${quote(path)} looks like a secret, and ${publisher}, which this project uses, may pack it. npm leaves it out because of ${lineName(rule)}, but ${publisher} may not apply the workspace root’s rules to a package.${more} Ignore it in the package’s own folder, or give the package a “files” list.`;
  return [{ ...problemAt(topOf(path), 'warning', 'not-modelled', message), paths: [path] }];
}
