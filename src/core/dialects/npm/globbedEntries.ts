// npm 12 first looks each entry of `files` up on disk, as a glob from the package's root. Each path that it finds
// then becomes a rule. That mostly comes to the same as the glob itself, which also tells about paths that do not exist.

import type { Rule } from '../../engine/model/rule';
import { Automaton, NO_RULE } from '../../engine/pattern/automaton';
import { FILE_OR_FOLDER, FOLDER, FOLDERS, type Pattern } from '../../engine/pattern/tokens';
import { foldersAbove, isFolderPath, withoutSlash } from '../../engine/scenario/paths';
import { NOT_FOUND } from '../../engine/tree/tree';
import { globsOf, namesOf, patternOf } from '../shared/patterns/minimatch';
import { patternsOf } from './rule';
import type { Site } from './site';

/** npm does not escape the paths that it finds, so such a name can fail to match itself. */
const READ_AS_SYNTAX = /[[\\]|\{[^{\n\r]*\}|[?*+@!]\(|\s\/?$/;

function lookupPatterns(glob: string): Pattern[] {
  const names = namesOf(glob.replace(/(?<=^|\/)\.\//g, '')).filter((name) => name !== '' && name !== '.');
  if (glob.startsWith('/') || names.length === 0) return [];
  const targets = /\/\.?$/.test(glob) ? FOLDER : FILE_OR_FOLDER;
  const isOpen = names.length > 1 && names.at(-1) === '**';
  return [names, ...(isOpen ? [names.slice(0, -1)] : [])].map((each) => patternOf(each, true, targets));
}

/** The topmost paths that match, from the package's root. The `assumed` folders count if something in them could. */
function lookUp(
  patterns: readonly Pattern[],
  ignoreCase: boolean,
  assumed: ReadonlySet<string>,
  { project, above, below }: Site,
): string[] {
  const automaton = new Automaton([{ patterns }], { unit: 'char', ignoreCase });
  const matches = (path: string): boolean => {
    const { fileRule, folderRule } = automaton.readText(automaton.start, withoutSlash(path));
    return (isFolderPath(path) ? folderRule : fileRule) !== NO_RULE;
  };
  const around = above === '' ? undefined : [...foldersAbove(above), above].find(matches);
  if (around !== undefined) return [around];
  const tree = project.tree();
  const top = tree.find(below);
  const found: string[] = [];
  for (let node = top + 1; top !== NOT_FOUND && node < tree.end(top);) {
    const path = above + tree.path(node).slice(below.length);
    const isOpen = path !== 'node_modules/' && automaton.readText(automaton.start, path).nodes.length > 0;
    const isFound = matches(path) || (isOpen && assumed.has(tree.path(node)));
    if (isFound) found.push(path);
    node = isOpen && !isFound ? node + 1 : tree.end(node);
  }
  return found;
}

export function asGlobbed(rule: Rule, site: Site): Rule {
  const keeps = !rule.text.startsWith('!');
  const glob = rule.text.replace(/^!*(\.?\/)?/, '').replace(/(?<!\/)\/+$/, '');
  const rulesFor = (path: string, isFolder: boolean): Pattern[] =>
    (isFolder ? [path, `${path}/**`] : [path]).flatMap(
      (line) => patternsOf(`${keeps ? '!' : ''}/${line}`.trimEnd()).patterns ?? [],
    );
  const lookup = rule.patterns.length === 0 ? [] : globsOf(glob).flatMap(lookupPatterns);
  // A folder that is not read yet must stay open, or it never would be.
  const unlisted = new Set(keeps ? site.project.layout.unlisted : []);
  // Letter case matters on disk, but not in the rules.
  const [found, inAnyCase] = [lookUp(lookup, false, unlisted, site), lookUp(lookup, true, unlisted, site)];
  const isPlain =
    lookup.length > 0 &&
    !/(^|[/{,])\.\.?($|[/},])|\/[,}]|[{,]\//.test(glob) &&
    found.join('\0') === inAnyCase.join('\0') &&
    !found.some((path) => READ_AS_SYNTAX.test(path));
  const patterns = isPlain
    ? rulesFor(glob.replace(/\/\*\*$/, ''), true)
    : found.flatMap((path) => rulesFor(withoutSlash(path), isFolderPath(path)));
  return {
    ...rule,
    keeps,
    patterns,
    foldersOnly: false,
    anchored: !lookup.some(({ atoms }) => atoms[0] === FOLDERS),
  };
}
