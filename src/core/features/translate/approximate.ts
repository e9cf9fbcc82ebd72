// A tool without classes needs a line for each combination of their members, and has no way to write `?`. Where that
// is more than a person would write, a shorter form stands in. The verifier then finds a path on which it differs.

import type { Shape } from '../../engine/pattern/spell';
import { STAR, type Atom } from '../../engine/pattern/tokens';

export interface Spelling {
  texts: string[];
  isApproximate: boolean;
}

/** As many as `[Tt]est[Rr]esult` has. */
const MOST_CASES = 4;
/** Enough for one digit, and for one letter. */
const FEW_LINES = 10;
const MANY_LINES = 26;
/** A class of up to this many members is a choice, such as `[cod]`. A larger one is nearly a wildcard. */
const MOST_CHOICES = 4;
/** A name with this many plain characters stays narrow when “?” becomes “*”. */
const DISTINCT_TEXT = 5;
/** With fewer plain characters, such a name would match nearly everything. */
const LEAST_TEXT = 2;

/** The capital of a class such as `[Aa]`. */
function capitalOf(atom: Atom): string | undefined {
  if (atom.kind !== 'set' || atom.negated || atom.ranges.some(([first, last]) => first !== last))
    return undefined;
  const [capital = '', ...others] = atom.ranges.map(([code]) => String.fromCodePoint(code)).sort();
  return /^[A-Z]$/.test(capital) && others.join('') === capital.toLowerCase() ? capital : undefined;
}

/** `isCapital` is asked about each class of one letter, by its place among them. */
function inOneCase(atoms: readonly Atom[], isCapital: (place: number) => boolean): Atom[] {
  let place = 0;
  return atoms.map((atom) => {
    const capital = capitalOf(atom);
    if (capital === undefined) return atom;
    return { kind: 'text', text: isCapital(place++) ? capital : capital.toLowerCase() };
  });
}

function inUsualCases(atoms: readonly Atom[]): (readonly Atom[])[] {
  if (2 ** atoms.filter(capitalOf).length <= MOST_CASES) return [atoms];
  return [() => true, (place: number) => place === 0, () => false].map((way) => inOneCase(atoms, way));
}

function isNearlyWildcard(atom: Atom): boolean {
  if (atom.kind !== 'set') return atom.kind === 'one';
  return atom.negated || atom.ranges.reduce((sum, [first, last]) => sum + last - first + 1, 0) > MOST_CHOICES;
}

function namesOf(atoms: readonly Atom[]): Atom[][] {
  const names: Atom[][] = [[]];
  for (const atom of atoms) {
    if (atom.kind === 'slash') names.push([]);
    else names.at(-1)?.push(atom);
  }
  return names;
}

function plainLength(name: readonly Atom[] = []): number {
  const texts = name.map((atom) => (atom.kind === 'text' ? atom.text : (capitalOf(atom) ?? '')));
  return texts.join('').replaceAll('.', '').length;
}

/** The exact lines if they are few, else the nearest that are. There are none if every short form is far too wide. */
export function spellBriefly(shape: Shape, spell: (shape: Shape) => string[], ignoreCase: boolean): Spelling {
  const spellAll = (variants: readonly (readonly Atom[])[]): string[] => {
    const spelled = variants.map((atoms) => spell({ ...shape, atoms }));
    return spelled.some((texts) => texts.length === 0) ? [] : spelled.flat();
  };
  const literal = spell(shape);
  if (literal.length === 1) return { texts: literal, isApproximate: false };

  const atoms = ignoreCase ? inOneCase(shape.atoms, () => false) : shape.atoms;
  const exact = spellAll([atoms]);
  const cases = inUsualCases(atoms);
  const inFewCases = spellAll(cases);
  const widened = spellAll(cases.map((each) => each.map((atom) => (isNearlyWildcard(atom) ? STAR : atom))));
  const shorter = (texts: string[], others: string[]): string[] =>
    texts.length === 0 || (others.length > 0 && others.length < texts.length) ? others : texts;

  const names = namesOf(atoms);
  const listed = shorter(exact, inFewCases);
  const staysNarrow = names.every(
    (name) => !name.some(isNearlyWildcard) || plainLength(name) >= DISTINCT_TEXT,
  );
  const isTooLong = listed.length === 0 || listed.length > (staysNarrow ? FEW_LINES : MANY_LINES);
  const mayWiden = staysNarrow || plainLength(names.at(-1)) >= LEAST_TEXT;
  const texts = isTooLong && mayWiden ? shorter(listed, widened) : listed;
  return { texts, isApproximate: texts !== exact };
}
