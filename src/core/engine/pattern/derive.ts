// A pattern is matched against a path below its rule file, without a trailing slash. Tools that match some other
// text, or take the opposite of a match, have their patterns put in that form here.

import { Automaton, inSet } from './automaton';
import { SLASH_CODE } from './nfa';
import {
  ANY,
  FILE,
  FOLDER,
  FOLDERS,
  matchesEmpty,
  STAR,
  type Atom,
  type Matching,
  type Pattern,
} from './tokens';

/** If the atom can match text that ends in a slash, gives the atoms that match that text without the slash. */
function lessFinalSlash(atom: Atom): Atom[] | undefined {
  switch (atom.kind) {
    case 'slash':
      return [];
    case 'one':
      return atom.crossesSlash ? [] : undefined;
    case 'set':
      return inSet(atom, SLASH_CODE) ? [] : undefined;
    case 'any':
    case 'folders':
      return [ANY];
    case 'either': {
      const options = atom.options.flatMap(beforeSlash);
      const earlier = atom.repeats ? [{ ...atom, optional: true }] : [];
      return options.length > 0 ? [...earlier, { kind: 'either', options }] : undefined;
    }
    default:
      return undefined;
  }
}

function beforeSlash(atoms: readonly Atom[]): Atom[][] {
  const ways: Atom[][] = [];
  for (const [at, atom] of [...atoms.entries()].reverse()) {
    const ending = lessFinalSlash(atom);
    if (ending) ways.push([...atoms.slice(0, at), ...ending]);
    if (!matchesEmpty([atom])) break;
  }
  return ways;
}

/** For a tool that tries a folder with a slash after it: the patterns that match just those folders. */
export function forFolders(pattern: Pattern): Pattern[] {
  const matchesAll = !pattern.anchored && matchesEmpty(pattern.atoms);
  return (matchesAll ? [[STAR]] : beforeSlash(pattern.atoms)).map((atoms) => ({ ...pattern, atoms }));
}

/**
 * For a tool that puts the folders `lead` in front of each path: the patterns that match the same without them.
 * The pattern's slashes must not lie inside a choice.
 */
export function afterLead(pattern: Pattern, lead: string, matching: Matching): Pattern[] {
  const { atoms, anchored } = pattern;
  if (lead === '') return [pattern];
  // The lead ends in a slash, so it can only end just after one of the pattern's, or within a `**`.
  const cuts = atoms.flatMap(({ kind }, at) => (kind === 'slash' || kind === 'any' ? at + 1 : []));
  if (cuts.length === 0) return anchored ? [] : [pattern];
  const starts = new Automaton(
    cuts.map((cut) => ({ patterns: [{ atoms: atoms.slice(0, cut), anchored, targets: FILE }] })),
    matching,
  );
  const rests = starts.allRules(starts.readText(starts.start, lead), FILE).map((index): Pattern => {
    const cut = cuts[index] ?? 0;
    return { ...pattern, atoms: atoms.slice(atoms[cut - 1]?.kind === 'any' ? cut - 1 : cut), anchored: true };
  });
  return anchored ? rests : [pattern, ...rests];
}

/** The patterns for whatever `within` matches and none of these does. Those with an `unless` cannot be inverted. */
export function allBut(patterns: readonly Pattern[], kinds = [FILE, FOLDER], within = ANY): Pattern[] {
  return kinds.map((kind) => {
    const options = patterns
      .filter(({ targets }) => targets & kind)
      .map(({ atoms, anchored }) => (anchored ? atoms : [FOLDERS, ...atoms]));
    return { atoms: [within], anchored: true, targets: kind, unless: [{ kind: 'either', options }] };
  });
}
