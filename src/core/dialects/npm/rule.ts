import { addExpansion } from '../../engine/model/expansion';
import { problemAt, type Problem } from '../../engine/model/problem';
import { BUILT_IN, makeRule, type ParsedFile, type Rule, type Snippet } from '../../engine/model/rule';
import { lex } from '../../engine/pattern/lex';
import { DOORWAY, FILE_OR_FOLDER, FOLDER, FOLDERS, marker, type Pattern } from '../../engine/pattern/tokens';
import {
  EMPTY_GROUP,
  globsOf,
  minimatchAccidents,
  namesOf,
  patternOf,
  WRITTEN_SYNTAX,
} from '../shared/patterns/minimatch';
import { notModelled } from '../shared/mistakes/notModelled';
import { ruleFrameOf } from '../shared/patterns/ruleFrame';
import { quote } from '../../engine/text/words';

// npm asks three questions of a folder: does a rule match it as a file (FILE), with a trailing slash (FOLDER),
// or loosely enough to go in (DOORWAY). See `descent.ts` for how the answers combine.

/** In characters, over all the patterns that one rule becomes. */
const LARGEST_EXPANSION = 500_000;

function globPatterns(glob: string, keeps: boolean): Pattern[] {
  const written = namesOf(glob);
  if (written.length < 2) return [patternOf(written, false, FILE_OR_FOLDER)];
  const foldersOnly = written.at(-1) === '';
  const names = written.filter((name) => name !== '');
  const patterns = [patternOf(names, true, foldersOnly ? FOLDER : FILE_OR_FOLDER)];
  // A folder is tried with a slash after it, and these match the empty name after that slash.
  const endsOpen = names.at(-1) === '**' || (!foldersOnly && EMPTY_GROUP.test(names.at(-1) ?? ''));
  if (endsOpen && names.length > 1) patterns.push(patternOf(names.slice(0, -1), true, FOLDER));
  // npm also tries each path with a slash before it, and such a group can match the empty name before that slash.
  const lead = names[0] === '**' ? 1 : 0;
  if (written[0] !== '' && EMPTY_GROUP.test(names[lead] ?? '') && names.length > lead + 1) {
    patterns.push(...globPatterns(`/${written.slice(lead + 1).join('/')}`, keeps));
  }
  // A negation opens every folder on the way to what it names.
  for (let depth = 1; keeps && depth < names.length && names[depth - 2] !== '**'; depth++) {
    patterns.push(patternOf(names.slice(0, depth), true, DOORWAY));
  }
  return patterns;
}

/** One name, with or without a slash after it. */
function isBare(glob: string): boolean {
  const names = namesOf(glob);
  return names.length <= (names.at(-1) === '' ? 2 : 1);
}

/** If any of a rule's alternatives is bare, npm tries them all on each folder's name, as if it lay at the top. */
function nameDoorways(glob: string, keeps: boolean): Pattern[] {
  const written = namesOf(glob);
  const names = written.filter((name) => name !== '');
  if (written.length < 2 || names.length === 0) return [];
  const tried = keeps ? names.slice(0, 1) : names.filter((name) => name !== '**');
  return tried.length === 1 ? [patternOf(tried, false, DOORWAY)] : [];
}

/** Each leading `!` flips the rule. */
export function patternsOf(line: string): { keeps: boolean; patterns: Pattern[] | undefined; added: number } {
  const glob = line.replace(/^!+/, '');
  const keeps = (line.length - glob.length) % 2 === 1;
  const globs = globsOf(glob);
  const triesNames = globs.some(isBare);
  // A negation has a pattern for each folder on its way.
  const size = globs.reduce(
    (sum, expanded) => sum + expanded.length * (keeps ? expanded.split('/').length : 1),
    0,
  );
  const isTooLarge = globs.length === 0 || size > LARGEST_EXPANSION;
  return {
    keeps,
    added: isTooLarge || globs.length === 1 ? 0 : size - glob.length,
    patterns: isTooLarge
      ? undefined
      : globs.flatMap((expanded) => [
          ...globPatterns(expanded, keeps),
          ...(triesNames ? nameDoorways(expanded, keeps) : []),
        ]),
  };
}

function accidentsOf(snippet: Snippet, line: string): Problem[] {
  const problems = minimatchAccidents(snippet, line, 'npm');
  const globs = line.includes('{') && snippet.file !== BUILT_IN ? globsOf(line.replace(/^!+/, '')) : [];
  const rooted =
    globs.some(isBare) &&
    globs.find(
      (glob) =>
        !isBare(glob) && !glob.startsWith('**/') && nameDoorways(glob, line.startsWith('!')).length > 0,
    );
  if (rooted) {
    const message = `These braces also hold a plain name, so npm tries ${quote(rooted)} on the name of every folder, at any depth. Write each choice on its own line.`;
    problems.push(problemAt(snippet, 'warning', 'braces-lose-anchor', message));
  }
  return problems;
}

/** `line` is what npm makes of the snippet, where it rewrites an entry of package.json. */
export function parseRule(snippet: Snippet, parsed: ParsedFile, line = snippet.text): Rule {
  const { keeps, patterns, added } = patternsOf(line);
  if (added > 0) addExpansion(parsed, added, snippet.file);
  if (!patterns) {
    const message =
      'The results do not use this rule, because it expands to more patterns than the playground can hold.';
    parsed.problems.push(notModelled(snippet, message, 'too-many-expansions'));
  }
  parsed.problems.push(...accidentsOf(snippet, line));
  const { foldersOnly, start, end, around } = ruleFrameOf(snippet.text, true);
  const tokens = around(lex(snippet.text.slice(0, end), WRITTEN_SYNTAX, start)).map((token) => {
    if (token.kind === 'either' && snippet.text[token.start] === '!')
      return marker(token.start, token.end, 'any text except these choices');
    return token.start === 0 && snippet.text.startsWith('!') && !keeps
      ? marker(0, 1, 'removes this from the package')
      : token;
  });
  const anywhere = patterns?.some(({ anchored, atoms }) => !anchored || atoms[0] === FOLDERS);
  return makeRule(snippet, { keeps, foldersOnly, anchored: !anywhere, tokens, patterns });
}
