import {
  backslashed,
  classBody,
  COMMON_WILDCARDS,
  simplify,
  spellAtoms,
  type Shape,
} from '../../pattern/spell';

export function spell(written: Shape): string[] {
  const { atoms, anchored, foldersOnly, keeps } = simplify(written);
  const bodies = spellAtoms(atoms, (atom) => {
    if (atom.kind === 'text') return [backslashed(atom.text, /[\\*?[^]/g)];
    // Docker's classes would match a slash too.
    if (atom.kind === 'set')
      return atom.ranges.length === 0
        ? []
        : [atom.negated ? `[^${classBody(atom)}/]` : `[${classBody(atom)}]`];
    return COMMON_WILDCARDS[atom.kind] ?? [];
  });
  return bodies.map((body) => {
    // A trailing slash means nothing to Docker, so a folder is named by its contents.
    const line = (anchored ? '' : '**/') + body + (foldersOnly ? '/**' : '');
    return (keeps ? '!' : '') + line.replace(/^[#!]/, '\\$&').replace(/^\s|\s$/g, '[$&]');
  });
}
