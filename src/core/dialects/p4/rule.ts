import { problemAt, replaceFix } from '../../engine/model/problem';
import { makeRule, partOf, type ParsedFile, type Rule, type Snippet } from '../../engine/model/rule';
import { lex, readOneOrTwoStars, type Syntax } from '../../engine/pattern/lex';
import {
  ANY,
  DOORWAY,
  FILE,
  FILE_OR_FOLDER,
  FOLDER,
  marker,
  type Atom,
  type Pattern,
} from '../../engine/pattern/tokens';
import { manualDisagrees } from '../shared/mistakes/manualDisagrees';
import { ruleFrameOf } from '../shared/patterns/ruleFrame';
import { lexMapping, readPositional } from '../shared/patterns/p4Mapping';

const RULE_SYNTAX: Syntax = { '*': readOneOrTwoStars, '%': readPositional };
const SENSELESS = /\.\.\.|\*{5}/;

/** The rule's forms relative to its file, before the endings that cover a folder's contents. */
function stemsOf(pattern: string): string[] {
  if (pattern.startsWith('/')) return [pattern.slice(1)];
  if (!pattern.startsWith('*')) return [pattern, `.../${pattern}`];
  const rest = pattern.replace(/^\*+/, '');
  return rest.includes('*') ? [pattern, `...${rest}`] : [`...${rest}`];
}

/** The mappings in the order that `p4 ignores` prints them. `base` is absolute, or empty for a fixed file. */
export function mappingsOf(text: string, base: string, filesOnly = false): string[] {
  const bang = text.startsWith('!') ? '!' : '';
  const stems = stemsOf(text.slice(bang.length));
  const endings = text.endsWith('/') ? ['...'] : text.endsWith('**') || filesOnly ? [''] : ['', '/...'];
  const flaw = SENSELESS.test(text) ? '### SENSELESS JUXTAPOSITION ' : '';
  return endings
    .flatMap((ending) => stems.map((stem) => flaw + bang + base + (stem + ending).replaceAll('**', '...')))
    .reverse();
}

/** The folders that a mapping hits only because p4 tests a folder with its trailing slash. */
function slashedFolders(atoms: readonly Atom[]): Atom[][] {
  const last = atoms.findLastIndex((atom) => atom.kind !== 'star' && atom.kind !== 'any');
  return atoms[last]?.kind === 'slash' ? [atoms.slice(0, last)] : [];
}

/** The folders below which a mapping could match. A negation hits them all, so that p4 goes in. */
function foldersOnTheWay(atoms: readonly Atom[]): Atom[][] {
  const folders: Atom[][] = [];
  for (const [i, atom] of atoms.entries()) {
    if (atom.kind === 'slash') folders.push(atoms.slice(0, i));
    if (atom.kind === 'any') return [...folders, atoms.slice(0, i + 1)];
  }
  return folders;
}

/** A mapping's `/...` twin is left to the engine, which passes a folder's rule on to its contents. */
function patternsOf(pattern: string, keeps: boolean): Pattern[] {
  const foldersOnly = pattern.endsWith('/');
  const stems = stemsOf(pattern);
  // `p` and `.../p` together are `p` at any depth.
  const anchored = stems[1] !== `.../${pattern}` || pattern === '';
  return (anchored ? stems : [pattern]).flatMap((stem): Pattern[] => {
    const whole = lexMapping(stem.replaceAll('**', '...'));
    if (foldersOnly && whole.length === 0) return [{ atoms: [ANY], anchored, targets: FILE_OR_FOLDER }];
    const atoms = foldersOnly ? whole.slice(0, -1) : whole;
    const doorways = foldersOnly ? [] : slashedFolders(atoms);
    if (keeps) doorways.push(...(anchored ? foldersOnTheWay(atoms) : [[ANY]]));
    // A rule that ends in `**` has no twin, which shows once a dot has slipped behind the wildcard.
    const filesOnly =
      pattern.endsWith('**') && atoms.findLast(({ kind }) => kind !== 'star')?.kind === 'text';
    return [
      { atoms, anchored, targets: foldersOnly ? FOLDER : filesOnly ? FILE : FILE_OR_FOLDER },
      ...doorways.map((folder) => ({ atoms: folder, anchored, targets: DOORWAY })),
    ];
  });
}

function checkRule(rule: Rule, parsed: ParsedFile): void {
  const senseless = SENSELESS.exec(rule.text);
  if (senseless) {
    const place = partOf(rule, senseless.index, senseless.index + senseless[0].length);
    const message = `Perforce skips an ignore rule that contains “${senseless[0]}”, so this never matches. Use “**”.`;
    parsed.problems.push(
      problemAt(place, 'warning', 'ellipsis', message, replaceFix('Use “**”', place, '**')),
    );
  }
  const dotted = senseless ? null : /\.\*{2,}/.exec(rule.text);
  if (dotted) {
    const place = partOf(rule, dotted.index, dotted.index + dotted[0].length);
    const message =
      'In Perforce, “.**” acts as “**.”: any text, then a dot. This is because it turns “**” into “...”, and reads the dots from the left.';
    parsed.problems.push(
      problemAt(place, 'warning', 'dot-before-stars', message, replaceFix('Use “.*”', place, '.*')),
    );
  }
  if (rule.text.startsWith('! ')) {
    parsed.problems.push(
      manualDisagrees(
        rule,
        'The space after “!” is part of the pattern, although Perforce’s manual shows a space there.',
      ),
    );
  }
}

export function parseRule(snippet: Snippet, parsed: ParsedFile, windows: boolean, base: string): Rule {
  const skipped = snippet.text.startsWith('\\#') ? 1 : 0;
  const text = windows ? snippet.text.slice(skipped).replaceAll('\\', '/') : snippet.text.slice(skipped);
  const { keeps, rooted, foldersOnly, start, end, around } = ruleFrameOf(text, true);
  const tokens = around(lex(text.slice(0, end), RULE_SYNTAX, start));
  const rule = makeRule(snippet, {
    keeps,
    foldersOnly,
    anchored: rooted,
    tokens: skipped
      ? [
          marker(0, 1, 'makes the “#” an ordinary character'),
          ...tokens.map((token) => ({ ...token, start: token.start + 1, end: token.end + 1 })),
        ]
      : tokens,
    patterns: SENSELESS.test(text) ? [] : patternsOf(text.slice(keeps ? 1 : 0), keeps),
    expansion: () => ({ title: 'Mappings', lines: mappingsOf(text, base) }),
  });
  checkRule(rule, parsed);
  return rule;
}
