// The usual mistakes with rsync that show only once the rules are applied, such as an include that finds nothing in
// subfolders. The checks of a single pattern's text are in `pattern.ts`.

import { traceOf } from '../../engine/evaluate/trace';
import { isIgnored, matchedWinnerOf, winnerOf } from '../../engine/evaluate/verdict';
import type { Outcome, Rulebook } from '../../engine/model/dialect';
import { layerOf } from '../../engine/model/layer';
import { problemAt, textFix, type Problem } from '../../engine/model/problem';
import { BUILT_IN, isSamePlace, lineName, type Rule } from '../../engine/model/rule';
import { FOLDER } from '../../engine/pattern/tokens';
import type { Task } from '../../engine/runtime/task';
import { cleanPath, folderOf, nameOf, withoutSlash } from '../../engine/scenario/paths';
import { idleException, isBlanket, leaveOutTheRestFix, trySample } from '../shared/ruleFiles/firstMatch';
import { editorOf, patternText, rewriteFix } from '../shared/ruleFiles/ruleEditor';
import { quote } from '../../engine/text/words';
import { NOT_FOUND } from '../../engine/tree/tree';
import { commandOf } from './plan';
import { COMMAND_FILE } from './info';
import { diskPaths } from '../shared/commands/diskPaths';
import { PLAIN_SLIPS } from '../shared/mistakes/slips';
import { isRelative, pathOf } from './shellProgram';

const MOST_TRIED = 50;

/** With `+ *.conf` and then `- *`, the second rule also ignores the folders, so the first finds nothing in them. */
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
    const message = `This finds nothing in subfolders: ${quote(blanket.text)} also ignores every folder, and rsync does not look inside an ignored folder.`;
    const note = '“*/” includes the folders themselves. Add -m to skip those that end up empty.';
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
  const { source, lead = '', named, command } = commandOf(book) ?? {};
  if (command && isRelative(command)) return [];
  const path = `${cleanPath(named ? folderOf(pathOf(source)) : pathOf(source))}/`;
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

/** Finds paths on the disk when the source is a relative path, which `misplacedAnchors` cannot compare them with. */
function otherDiskPaths(outcome: Outcome): Problem[] {
  const { source, lead, command } = commandOf(outcome.book) ?? {};
  const isRelativePath = command && !isRelative(command) && lead === '' && !pathOf(source).startsWith('/');
  return isRelativePath ? diskPaths(outcome, outcome.book.rules, [], 'the top of the source') : [];
}

function lonelyBraces(book: Rulebook): Problem[] {
  const { find, reason, rewrite } = PLAIN_SLIPS['one-in-braces'];
  return book.rules
    .filter((rule) => rule.file === COMMAND_FILE && find.test(patternText(rule)))
    .map((rule) =>
      problemAt(
        rule,
        'warning',
        'one-in-braces',
        reason('rsync'),
        rewriteFix(book, rule, rewrite(patternText(rule))),
      ),
    );
}

/** A name that was probably meant for the top, where this tree has it too. */
function alsoDeeper({ book, tree }: Outcome, rule: Rule, folder: number): Problem | undefined {
  if (rule.anchored || folderOf(rule.file) !== '') return undefined;
  const pattern = patternText(rule);
  if ([NOT_FOUND, folder].includes(tree.find(pattern))) return undefined;
  const message = `This also matches ${quote(tree.path(folder))}: without a leading “/”, a name matches at any depth.`;
  const fix = rewriteFix(book, rule, `/${commandOf(book)?.lead ?? ''}${pattern}`);
  return { ...problemAt(rule, 'hint', 'matches-any-depth', message, fix), paths: [tree.path(folder)] };
}

/** An included folder whose contents all fall to a rule like `*`. */
function sentEmpty(outcome: Outcome, rule: Rule, folder: number): Problem | undefined {
  const { book, tree, ignored } = outcome;
  const contents = ignored.subarray(folder + 1, tree.end(folder));
  const blanket = book.rules[winnerOf(outcome, folder + 1)];
  if (contents.length === 0 || contents.includes(0) || !blanket || !isBlanket(blanket)) return undefined;
  const pattern = withoutSlash(patternText(rule));
  const leadsTo = (other: Rule): boolean =>
    other !== rule && other.keeps && patternText(other).includes(`${pattern.replace(/^\//, '')}/`);
  if (book.rules.some(leadsTo)) return undefined;
  const message = `This includes only the folder ${quote(tree.path(folder))}. The files in it are still ignored by ${quote(blanket.text)} on ${lineName(blanket, rule.file)}.`;
  return {
    ...problemAt(
      rule,
      'warning',
      'include-misses-contents',
      message,
      rewriteFix(book, rule, `${pattern}/***`),
    ),
    paths: [tree.path(folder)],
  };
}

/** What only this tree can show of the rules that name a folder. */
function folderProblems(outcome: Outcome): Problem[] {
  const { book, tree, overrides } = outcome;
  const problems = new Map<Rule, Problem>();
  const isShut = (node: number): boolean => isIgnored(outcome, node) && !overrides.has(node);
  for (let node = 1; node < tree.size; node = isShut(node) ? tree.end(node) : node + 1) {
    const rule = tree.isFolder(node) ? book.rules[matchedWinnerOf(outcome, node)] : undefined;
    if (
      !rule ||
      rule.file === BUILT_IN ||
      rule.isCatchAll ||
      problems.has(rule) ||
      /[*?[]/.test(patternText(rule))
    )
      continue;
    const problem = (rule.keeps ? sentEmpty : alsoDeeper)(outcome, rule, node);
    if (problem) problems.set(rule, problem);
  }
  return [...problems.values()];
}

export function* diagnose(outcome: Outcome): Task<Problem[]> {
  const { book } = outcome;
  const ofFolders = folderProblems(outcome);
  yield 0;
  const misplaced = misplacedAnchors(outcome);
  const alone =
    'This changes nothing: rsync sends every file that no rule ignores, and no later rule ignores anything.';
  return [
    ...ofFolders,
    ...includeNeedsFolders(book),
    ...misplaced,
    ...otherDiskPaths(outcome).filter((problem) => !misplaced.some((other) => isSamePlace(other, problem))),
    ...lonelyBraces(book),
    ...idleException(book, alone, () => leaveOutTheRestFix(book, ['- *', '+ */'])),
  ];
}
