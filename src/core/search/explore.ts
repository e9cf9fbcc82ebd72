import { NAME_CHARACTERS } from '../pattern/sample';
import type { Atom } from '../pattern/tokens';
import type { Machine, Standing } from './machine';

/** Characters of two, three and four bytes tell tools that count bytes from those that count characters. */
const OTHER_CHARACTERS = ['é', 'É', '€', '😀', '\t', '\r'];

function charactersIn(atoms: readonly Atom[]): string[] {
  return atoms.flatMap((atom) => {
    if (atom.kind === 'text') return [...atom.text, ...atom.text.toUpperCase(), ...atom.text.toLowerCase()];
    if (atom.kind === 'either') return atom.options.flatMap(charactersIn);
    return atom.kind === 'set' ? atom.ranges.flat().map((code) => String.fromCodePoint(code)) : [];
  });
}

/** One character for each group that all the machines treat alike. */
function alphabetOf(machines: readonly Machine[]): string[] {
  const written = machines.flatMap(({ book, numbers }) => [
    ...book.layers.flatMap(({ base }) => [...base]),
    ...numbers.flatMap(
      (number) => book.rules[number]?.patterns.flatMap(({ atoms }) => charactersIn(atoms)) ?? [],
    ),
  ]);
  const bySignature = new Map<string, string>();
  for (const char of new Set([...NAME_CHARACTERS, ...OTHER_CHARACTERS, ...written])) {
    const code = char.charCodeAt(0);
    const signature = code < 0x80 ? machines.map(({ automaton }) => automaton.columnOf(code)).join() : char;
    if (char !== '/' && char !== '\0' && !bySignature.has(signature)) bySignature.set(signature, char);
  }
  return [...bySignature.values(), '/'];
}

/**
 * Walks through all paths, shortest first, skipping any that leaves the machines where an earlier one did.
 * So a finite search covers every path. `visit` sees each text that is a whole path, and `viable` each
 * prefix. Returns false if the search stopped or ran out of `steps` before it had covered everything.
 */
export function explore(
  machines: readonly Machine[],
  steps: number,
  visit: (path: string, standings: readonly Standing[]) => 'go on' | 'stop',
  viable: (standings: readonly Standing[]) => boolean = () => true,
): boolean {
  const alphabet = alphabetOf(machines);
  // `name` is kept only while it is not yet a valid name: empty, `.` or `..`.
  const queue: { path: string; name: string | undefined; standings: Standing[] }[] = [
    { path: '', name: '', standings: machines.map(({ start }) => start) },
  ];
  const seen = new Set<string>();
  let left = steps;
  for (const from of queue) {
    for (const char of alphabet) {
      if (char === '/' && from.name !== undefined) continue;
      if (left-- === 0) return false;
      const name =
        char === '/'
          ? ''
          : char === '.' && (from.name === '' || from.name === '.')
            ? `${from.name}.`
            : undefined;
      const standings = machines.map((machine, i) =>
        machine.read(from.standings[i] ?? machine.start, char, from.name === ''),
      );
      let key = name ?? 'x';
      for (const { position, inherited, openedBy } of standings)
        key += ` ${position.epoch} ${position.state} ${inherited} ${openedBy}`;
      if (seen.has(key)) continue;
      seen.add(key);
      if (!viable(standings)) continue;
      const path = from.path + char;
      if (name === undefined && visit(path, standings) === 'stop') return false;
      queue.push({ path, name, standings });
    }
  }
  return true;
}
