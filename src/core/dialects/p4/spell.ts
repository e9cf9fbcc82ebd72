import { switchOption } from '../../engine/model/info';
import {
  COMMON_WILDCARDS,
  MOST_SPELLINGS,
  simplify,
  spellAtoms,
  type Shape,
} from '../../engine/pattern/spell';
import type { Atom, CharSet } from '../../engine/pattern/tokens';
import type { Options } from '../../engine/scenario/types';

function membersOf({ ranges, negated }: CharSet): string[] {
  const size = ranges.reduce((sum, [first, last]) => sum + last - first + 1, 0);
  if (negated || size > MOST_SPELLINGS) return [];
  const members = ranges.flatMap(([first, last]) =>
    Array.from({ length: last - first + 1 }, (_, i) => String.fromCodePoint(first + i)),
  );
  return [...new Set(members)].filter((member) => member !== '/' && member !== '*');
}

function spellAtom(atom: Atom): string[] {
  if (atom.kind === 'text') return /\*|%%\d/.test(atom.text) ? [] : [atom.text];
  if (atom.kind === 'set') return membersOf(atom);
  if (atom.kind === 'folders') return ['', '**/'];
  // Perforce has no wildcard for one character.
  return atom.kind === 'one' ? [] : (COMMON_WILDCARDS[atom.kind] ?? []);
}

/** Perforce reads `.**` as `**.`, so the wildcard is split at its first slash. */
function withoutDotStars(body: string): string[] {
  const [before = '', after, ...more] = body.split('.**');
  if (after === undefined) return [body];
  if (more.length > 0) return [];
  return after === '' ? [`${before}.*`] : [`${before}.*${after}`, `${before}.*/**${after}`];
}

export function spell(written: Shape, options: Options): string[] {
  const { atoms, anchored, foldersOnly, keeps } = simplify(written);
  const lines = spellAtoms(atoms, spellAtom)
    .flatMap(withoutDotStars)
    .map((body) => (anchored ? '/' : '') + body + (foldersOnly ? '/' : ''));
  const unsafe = switchOption(options, 'windows') ? /\.\.\.|[ \r]$|\\/ : /\.\.\.|[ \r]$/;
  if (lines.some((line) => unsafe.test(line))) return [];
  return lines.flatMap((line) => {
    if (keeps) return [`!${line}`];
    // Nothing escapes these at the start of a line, but a slash before them does as well.
    return /^[ !]|^\\#/.test(line) ? [`/${line}`, `**/${line}`] : [line.replace(/^#/, '\\#')];
  });
}
