// The paths that a command names, such as `src` or `site/*`, as rules: whatever they do not name is left out.

import { makeRule, type Rule, type Snippet } from '../../../engine/model/rule';
import { classReader } from '../../../engine/pattern/classes';
import { lex, readNameStars, readQuestionMark, type Syntax } from '../../../engine/pattern/lex';
import { FILE_OR_FOLDER, literal, STAR, type Atom, type Pattern } from '../../../engine/pattern/tokens';
import { folderOf, foldersAbove, nameOf } from '../../../engine/scenario/paths';
import { shellWord } from '../../../engine/text/shell';
import { quote } from '../../../engine/text/words';

export interface NamedPath {
  /** In the tree, with no slash at the end. */
  path: string;
  /** The shell expands its last name. */
  isGlob: boolean;
}

const SHELL_GLOB: Syntax = {
  '*': readNameStars,
  '?': readQuestionMark,
  '[': classReader({
    negators: '!^',
    unit: 'byte',
    posix: true,
    unclosedIsText: true,
    reversedRange: 'first',
  }),
};

function atomsOf({ path, isGlob }: NamedPath): Atom[] {
  return [...literal(folderOf(path)), ...lex(nameOf(path), isGlob ? SHELL_GLOB : {})];
}

function dotNamesIn(folder: string): Atom[] {
  return [...literal(`${folder}.`), STAR];
}

const startsWithDot = ({ path }: NamedPath): boolean => nameOf(path).startsWith('.');

function patternOf(atoms: Atom[], unless?: Atom[]): Pattern {
  return { atoms, unless, anchored: true, targets: FILE_OR_FOLDER };
}

/** The folders that the tool passes through only to reach the named paths. The root is an empty text. */
function waysTo(named: readonly NamedPath[]): string[] {
  const isNamed = (folder: string): boolean =>
    named.some(({ path }) => path === '' || folder.startsWith(`${path}/`));
  return [...new Set(named.flatMap(({ path }) => ['', ...foldersAbove(path)]))].filter(
    (way) => !isNamed(way),
  );
}

function withWays(named: readonly NamedPath[]): NamedPath[] {
  const ways = waysTo(named).map((way) => ({ path: way.slice(0, -1), isGlob: false }));
  return [...named, ...ways].filter(({ path }) => path !== '');
}

function ruleAt(place: Snippet, parts: Pick<Rule, 'keeps' | 'label' | 'about' | 'patterns'>): Rule {
  return makeRule(place, { ...parts, anchored: true, isCatchAll: true, isImplied: true });
}

/** From the weakest. `about` says why a path is left out. */
export function unnamedRules(place: Snippet, named: readonly NamedPath[], about: string): Rule[] {
  const [ways, reached] = [waysTo(named), withWays(named)];
  const allBut = (atoms: Atom[], spared: NamedPath[]): Pattern =>
    patternOf(atoms, spared.length > 0 ? [{ kind: 'either', options: spared.map(atomsOf) }] : undefined);
  const within = (way: string): NamedPath[] => reached.filter(({ path }) => folderOf(path) === way);
  const globbed = ways.filter((way) => within(way).some(({ isGlob }) => isGlob));
  return [
    ruleAt(place, {
      keeps: false,
      label: 'dot name',
      about: `The shell expands the wildcard in ${quote(place.text)} on line ${place.line}, and skips every name that starts with a dot. Name the folder itself to include those.`,
      patterns: globbed.map((way) => allBut(dotNamesIn(way), within(way).filter(startsWithDot))),
    }),
    ruleAt(place, {
      keeps: false,
      label: 'not named',
      about,
      patterns: ways.map((way) => allBut([...literal(way), STAR], within(way))),
    }),
  ].filter(({ patterns }) => patterns.length > 0);
}

/** For a tool that does not try its rules on a named path, or on the way to one. */
export function namedRule(place: Snippet, named: readonly NamedPath[], about: string): Rule {
  const patterns = withWays(named).map((each) =>
    patternOf(atomsOf(each), startsWithDot(each) ? undefined : dotNamesIn(folderOf(each.path))),
  );
  return ruleAt(place, { keeps: true, label: 'named', about, patterns });
}

/** One word in which the shell expands the wildcards, and nothing else. */
export function namedWord({ path, isGlob }: NamedPath): string {
  const safe = path === '' || path.startsWith('-') ? `./${path}` : path;
  return isGlob ? safe.replace(/[^*?[\]!^]+/g, shellWord) : shellWord(safe);
}
