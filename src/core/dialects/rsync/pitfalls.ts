import { traceOf } from '../../evaluate/trace';
import { isIgnored, matchedWinnerOf, winnerOf } from '../../evaluate/verdict';
import type { Outcome, Rulebook } from '../../model/dialect';
import { layerOf } from '../../model/layer';
import { BUILT_IN, lineName, problemAt, textFix, type Problem, type Rule } from '../../model/rule';
import { FOLDER } from '../../pattern/tokens';
import type { Task } from '../../runtime/task';
import { cleanPath, folderOf, nameOf, withoutSlash } from '../../scenario/paths';
import {
  idleException,
  isBlanket,
  leaveOutTheRestFix,
  patternText,
  rewriteFix,
  trySample,
} from '../../syntax/firstMatch';
import { editorOf } from '../../syntax/ruleEditor';
import { quote } from '../../text/words';
import { NOT_FOUND, ROOT } from '../../tree/tree';
import { pathOf } from './commandFile';
import { commandOf } from './plan';

const MOST_TRIED = 50;

/** `+ *.conf`, `- *`: the second also takes the folders. */
function includeNeedsFolders(book: Rulebook): Problem[] {
  const includes = [...book.rules.entries()].filter(([, { keeps }]) => keeps).reverse();
  // Someone who names the folders has thought of them.
  if (includes.some(([, { patterns }]) => patterns.some(({ targets }) => targets === FOLDER))) return [];
  for (const [number, rule] of includes.slice(0, MOST_TRIED)) {
    const tried =
      rule.anchored || patternText(rule).includes('/') ? undefined : trySample(book, number, 'sub/');
    const blanket = tried && book.rules[tried.winner];
    if (
      !blanket ||
      tried.winner > number ||
      !isBlanket(blanket) ||
      traceOf(tried.outcome, tried.node).stoppedAt === NOT_FOUND
    )
      continue;
    const message = `This finds nothing in subfolders: ${quote(blanket.text)} also excludes every folder, and rsync does not look inside an excluded folder.`;
    const note = '“*/” includes the folders themselves. Add -m to leave out those that end up empty.';
    const text = editorOf(book, blanket.file)?.adding(['+ */'], blanket);
    return [
      problemAt(
        rule,
        'warning',
        'include-needs-folders',
        message,
        textFix('Include every folder', blanket.file, text, note),
      ),
    ];
  }
  return [];
}

/** A pattern that was written as a path on the disk, or for the other form of the source. */
function misplacedAnchors({ book, tree }: Outcome): Problem[] {
  const { source, lead = '' } = commandOf(book) ?? {};
  const path = `${cleanPath(pathOf(source))}/`;
  const top =
    lead === ''
      ? 'with the contents of the source'
      : `with the folder ${quote(lead)} itself, since the source has no trailing slash`;
  // The source may well hold a folder of its own name.
  const prefixes = [path, `/${path}`, ...(lead === '' ? [`/${nameOf(path)}/`] : [])].filter(
    (each) =>
      each.length > '/./'.length &&
      each !== lead &&
      each !== `/${lead}` &&
      tree.find(each.replace(/^\/+/, '')) === NOT_FOUND,
  );
  return book.rules.flatMap((rule, number) => {
    const pattern = patternText(rule);
    if (!source || rule.file === BUILT_IN || rule.isImplied || layerOf(book, number)?.group !== undefined)
      return [];
    const prefix = prefixes.find((each) => pattern.startsWith(each) && pattern !== each);
    const missesLead =
      lead !== '' && rule.anchored && rule.patterns.length === 0 && !`/${lead}`.startsWith(pattern);
    const isAstray = prefix !== undefined || (missesLead && !isBlanket(rule));
    if (!isAstray) return [];
    const message = `Patterns are matched against paths in the transfer, not on the disk. This transfer starts ${top}.`;
    return problemAt(
      rule,
      'warning',
      'anchor-off-transfer',
      message,
      rewriteFix(book, rule, `/${lead}${pattern.slice(prefix?.length ?? 1)}`),
    );
  });
}

/** What only this tree can show: a name that hits at several depths, and a folder that is sent empty. */
function folderProblems(outcome: Outcome): Problem[] {
  const { book, tree } = outcome;
  const { lead = '' } = commandOf(book) ?? {};
  const problems = new Map<Rule, Problem>();
  for (
    let node = 1;
    node < tree.size;
    node = isIgnored(outcome, node) && !outcome.overrides.has(node) ? tree.end(node) : node + 1
  ) {
    const rule = tree.isFolder(node) ? book.rules[matchedWinnerOf(outcome, node)] : undefined;
    if (!rule || rule.file === BUILT_IN || problems.has(rule) || /[*?[]/.test(patternText(rule))) continue;
    const pattern = patternText(rule);
    if (
      !rule.keeps &&
      !rule.anchored &&
      tree.parent(node) !== ROOT &&
      tree.find(pattern) !== NOT_FOUND &&
      folderOf(rule.file) === ''
    ) {
      const message = `This hits ${quote(tree.path(node))} as well: without a leading “/”, a name matches at any depth.`;
      problems.set(
        rule,
        problemAt(rule, 'hint', 'matches-any-depth', message, rewriteFix(book, rule, `/${lead}${pattern}`)),
      );
    }
    const blanket = book.rules[winnerOf(outcome, node + 1)];
    const isEmptied =
      rule.keeps &&
      tree.end(node) > node + 1 &&
      !outcome.ignored.subarray(node + 1, tree.end(node)).includes(0);
    const isOnTheWay = (other: Rule): boolean =>
      other !== rule &&
      other.keeps &&
      patternText(other).includes(withoutSlash(pattern).replace(/^\//, '') + '/');
    if (isEmptied && blanket && isBlanket(blanket) && !book.rules.some(isOnTheWay)) {
      const message = `This includes the folder ${quote(tree.path(node))} alone. What is in it still falls to ${quote(blanket.text)} on ${lineName(blanket, rule.file)}.`;
      problems.set(
        rule,
        problemAt(
          rule,
          'warning',
          'include-misses-contents',
          message,
          rewriteFix(book, rule, `${withoutSlash(pattern)}/***`),
        ),
      );
    }
  }
  return [...problems.values()];
}

export function* pitfalls(outcome: Outcome): Task<Problem[]> {
  const { book } = outcome;
  const ofFolders = folderProblems(outcome);
  yield 0;
  const alone = 'This changes nothing: rsync sends whatever no rule excludes, and no exclude comes after it.';
  return [
    ...ofFolders,
    ...includeNeedsFolders(book),
    ...misplacedAnchors(outcome),
    ...idleException(book, alone, () => leaveOutTheRestFix(book, ['- *', '+ */'])),
  ];
}
