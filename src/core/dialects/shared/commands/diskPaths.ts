import type { Outcome } from '../../../engine/model/dialect';
import { problemAt, type Problem } from '../../../engine/model/problem';
import { BUILT_IN, type Rule } from '../../../engine/model/rule';
import { cleanPath } from '../../../engine/scenario/paths';
import { NOT_FOUND, type Tree } from '../../../engine/tree/tree';
import { patternText, rewriteFix } from '../ruleFiles/ruleEditor';
import { ON_DISK } from '../mistakes/slips';

/** If the pattern is a path on the disk, gives the pattern that was meant, or `true` if that is not known. */
function meantBy(pattern: string, tree: Tree, places: readonly string[]): string | true | undefined {
  const names = pattern.split('/');
  const isAtTop = (name = ''): boolean =>
    name !== '' && [name, `${name}/`].some((path) => tree.find(path) !== NOT_FOUND);
  if (!(names[0] === '' || ON_DISK.test(pattern)) || (isAtTop(names[1]) && names[0] === '')) return undefined;
  const place = places.find((each) => pattern.startsWith(each) && pattern !== each);
  if (place !== undefined) return `/${pattern.slice(place.length)}`;
  // Many projects have a `var` folder of their own.
  if (!ON_DISK.test(pattern) || /^\/var\/(?!www\/)/.test(pattern)) return undefined;
  const at = names.findLastIndex(isAtTop);
  return at > 0 ? `/${names.slice(at).join('/')}` : true;
}

/** Patterns that were written as paths on the disk. `operands` are the paths in the command, and `top` ends "“/” is …". */
export function diskPaths(
  { book, tree }: Outcome,
  rules: readonly Rule[],
  operands: readonly string[],
  top: string,
): Problem[] {
  // Where the whole disk is copied, a path on it is right.
  if (operands.includes('/')) return [];
  const places = operands.filter((path) => /^~?\//.test(path)).map((path) => `${cleanPath(path)}/`);
  return rules.flatMap((rule) => {
    const meant =
      rule.file === BUILT_IN || rule.isImplied ? undefined : meantBy(patternText(rule), tree, places);
    if (meant === undefined) return [];
    const message = `This looks like a path on your disk, so it matches nothing. In a pattern, the first “/” is ${top}.`;
    return problemAt(
      rule,
      'warning',
      'disk-path',
      message,
      meant === true ? undefined : rewriteFix(book, rule, meant),
    );
  });
}
