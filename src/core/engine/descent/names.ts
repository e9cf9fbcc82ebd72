// A descent asks its questions of a `Name`. A node of a tree, a folder above the project and a search's probe are all names, and
// differ in how they get an automaton to the end of their text. What follows from that position is written once, here,
// with the steps into the project and into a folder that all three take.

import type { Cursor, FolderDecision, Name } from '../model/descent';
import type { Rulebook } from '../model/dialect';
import type { CompiledLayer } from '../model/layer';
import { NO_RULE, type Automaton, type Position } from '../pattern/automaton';

const NO_CURSORS: readonly Cursor[] = [];

/** A name that is given by where it takes each automaton. It matches no regular expression. */
export abstract class ReadName implements Name {
  protected abstract read(automaton: Automaton, from: Position): Position;
  abstract starting(): readonly Cursor[];

  strongest({ matcher, position }: Cursor, target: number): number {
    return matcher ? matcher.strongest(this.read(matcher.automaton, position), target) : NO_RULE;
  }

  all({ matcher, position }: Cursor, targets: number): readonly number[] {
    return matcher ? matcher.all(this.read(matcher.automaton, position), targets) : [];
  }

  inside(cursor: Cursor): Cursor | undefined {
    const { layer, matcher } = cursor;
    if (!matcher) return cursor;
    const position = matcher.automaton.enter(this.read(matcher.automaton, cursor.position));
    if (position === cursor.position) return cursor;
    return position.nodes.length > 0 ? { layer, matcher, position } : undefined;
  }
}

/** The name of a folder above the project. */
class TextName extends ReadName {
  constructor(
    private readonly text: string,
    private readonly cursors: readonly Cursor[],
  ) {
    super();
  }

  starting(): readonly Cursor[] {
    return this.cursors;
  }

  protected read(automaton: Automaton, from: Position): Position {
    return automaton.readText(from, this.text);
  }
}

function namesIn(folders: string): string[] {
  return folders.split('/').slice(0, -1);
}

/** A rulebook's `starts`. Where the tool does not judge the folders above, a mount is only text to read first. */
export function startsOf(layers: readonly CompiledLayer[], above: string | undefined): Map<string, Cursor[]> {
  const starts = new Map<string, Cursor[]>();
  for (const layer of layers.toReversed()) {
    const { mount = '', base, matchers, regexes } = layer;
    const folder = above === undefined || mount === '' ? base : '../'.repeat(namesIn(mount).length);
    const cursors = starts.get(folder) ?? [];
    starts.set(folder, cursors);
    for (const matcher of matchers) {
      const { automaton } = matcher;
      const position =
        above === undefined && mount !== '' ? automaton.readText(automaton.start, mount) : automaton.start;
      cursors.push({ layer, matcher, position });
      if (regexes.length > 0 && matcher === matchers[0])
        cursors.push({ layer, matcher: undefined, position });
    }
  }
  return starts;
}

export function startingIn({ starts }: Rulebook, folder: string): readonly Cursor[] {
  return starts.get(folder) ?? NO_CURSORS;
}

/** Goes down through the folders above the project, if the tool judges any, and into its root. */
export function enterProject(book: Rulebook): FolderDecision {
  const { descent } = book;
  const names = namesIn(book.above ?? '');
  const startingAt = (depth: number): readonly Cursor[] =>
    startingIn(book, '../'.repeat(names.length - depth));
  let decision: FolderDecision = { rule: NO_RULE, goesIn: true, inside: descent.atRoot(startingAt(0)) };
  for (const [depth, name] of names.entries()) {
    const next = descent.decideFolder(decision.inside, new TextName(name, startingAt(depth + 1)));
    decision = decision.goesIn ? next : { ...decision, inside: next.inside };
  }
  return decision;
}

/**
 * What the tool does at a folder, given what it did at the one above. A boundary is itself decided from above, but
 * what is in it is not.
 */
export function enterFolder(
  { descent }: Rulebook,
  above: FolderDecision,
  name: Name,
  isBoundary: boolean,
): FolderDecision {
  const decision = above.goesIn ? descent.decideFolder(above.inside, name) : above;
  return isBoundary
    ? { rule: decision.rule, goesIn: true, inside: descent.atRoot(name.starting()) }
    : decision;
}
