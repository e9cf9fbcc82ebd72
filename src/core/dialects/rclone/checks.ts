import type { Outcome } from '../../engine/model/dialect';
import { problemAt, type Problem } from '../../engine/model/problem';
import type { Task } from '../../engine/runtime/task';
import { nameOf, withoutSlash } from '../../engine/scenario/paths';
import { idleException, leaveOutTheRestFix } from '../shared/ruleFiles/firstMatch';
import { patternText, rewriteFix } from '../shared/ruleFiles/ruleEditor';
import { unmodelledLinks } from '../shared/ruleFiles/surroundings';
import { commandOf } from './commandFile';
import { needsAFolder } from '../shared/mistakes/slips';
import { diskPaths } from '../shared/commands/diskPaths';
import { quote } from '../../engine/text/words';

/** Only this many folders of one name are looked at. */
const MOST_FOLDERS = 20;

/** A rule that names one of this tree's folders, and so does nothing to the files in it. */
function folderNames({ book, tree }: Outcome): Problem[] {
  const plain = book.rules.filter(
    (rule) => rule.expansion && !/[*?[{\\]/.test(patternText(rule)) && (rule.keeps || !rule.foldersOnly),
  );
  const wanted = new Set(plain.map((rule) => nameOf(patternText(rule))));
  const folders = new Map<string, string[]>();
  for (let node = 1; node < tree.size && wanted.size > 0; node++) {
    const name = tree.isFolder(node) ? tree.name(node) : '';
    if (wanted.has(name))
      folders.set(name, [...(folders.get(name)?.slice(0, MOST_FOLDERS) ?? []), `/${tree.path(node)}`]);
  }
  return plain.flatMap((rule) => {
    const pattern = withoutSlash(patternText(rule));
    const isNamed = (path: string): boolean =>
      rule.anchored ? path === `${pattern}/` : path.endsWith(`/${pattern}/`);
    const folder = folders.get(nameOf(pattern))?.find(isNamed);
    if (folder === undefined) return [];
    const name = quote(folder.slice(1));
    const message = rule.foldersOnly
      ? `This lets rclone into the folder ${name}, but includes no file in it.`
      : `Without “/**” a pattern matches only files, so this misses the folder ${name}.`;
    return {
      ...problemAt(rule, 'warning', 'folder-needs-stars', message, rewriteFix(book, rule, `${pattern}/**`)),
      paths: [folder.slice(1)],
    };
  });
}

/** Unlike in git, two stars and a slash at the start need a folder. Without them a pattern matches at any depth. */
function missesTop({ book }: Outcome): Problem[] {
  const written = new Set(book.rules.map((rule) => patternText(rule).replace(/^\//, '')));
  return book.rules.flatMap((rule) => {
    const pattern = patternText(rule);
    if (!/^\*\*\/.*[^*/]/.test(pattern) || written.has(pattern.slice('**/'.length))) return [];
    const message = `${needsAFolder.reason('rclone', '**/')} So this misses what is in the top folder.`;
    const fix = rewriteFix(book, rule, needsAFolder.rewrite(pattern));
    return problemAt(rule, 'warning', 'misses-top-folder', message, fix);
  });
}

export function* diagnose(outcome: Outcome): Task<Problem[]> {
  const { book } = outcome;
  const alone =
    'This changes nothing: unlike --include, a “+” rule does not ignore the other files, and no “-” rule comes after it.';
  return [
    ...(yield* unmodelledLinks(outcome)),
    ...folderNames(outcome),
    ...missesTop(outcome),
    ...diskPaths(outcome, book.rules, commandOf(book)?.places ?? [], 'the top of the source'),
    ...idleException(book, alone, () => leaveOutTheRestFix(book, ['- **'])),
  ];
}
