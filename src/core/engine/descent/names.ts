// A descent asks its questions of a `Name`. A node of a tree, the end of a path and a search's probe are all names, and
// differ in how they get an automaton to the end of their text. What follows from that position is written once, here,
// with the steps into the project and into a folder that all three take.

import type { Cursor, FolderDecision, Name } from '../model/descent';
import type { Rulebook } from '../model/dialect';
import type { CompiledLayer } from '../model/layer';
import { NO_RULE, type Automaton, type Position } from '../pattern/automaton';
import { FILE } from '../pattern/tokens';

const NO_CURSORS: readonly Cursor[] = [];
/** Past this many positions, reading a name again is cheaper than looking for it among them. */
const MOST_REMEMBERED = 32;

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

/** A name that one object stands for after another, and that is read only once from each position. */
export abstract class MovingName extends ReadName {
  // A descent may ask about one cursor several times, and npm has many cursors at one position.
  private readonly from: Position[] = [];
  private readonly to: Position[] = [];
  private readCount = 0;

  protected abstract get lastCode(): number;
  protected abstract readFrom(automaton: Automaton, from: Position): Position;

  override strongest({ matcher, position }: Cursor, target: number): number {
    if (!matcher || (target === FILE && !matcher.automaton.mayMatchFileEnding(this.lastCode))) return NO_RULE;
    return matcher.strongest(this.read(matcher.automaton, position), target);
  }

  protected forget(): this {
    this.readCount = 0;
    return this;
  }

  protected read(automaton: Automaton, from: Position): Position {
    for (let i = 0; i < this.readCount; i++) if (this.from[i] === from) return this.to[i] ?? from;
    if (this.readCount === MOST_REMEMBERED) return this.readFrom(automaton, from);
    this.from[this.readCount] = from;
    return (this.to[this.readCount++] = this.readFrom(automaton, from));
  }
}

/** The last name of a path. One object can be moved from path to path. */
export class TextName extends MovingName {
  private path = '';
  private start = 0;

  constructor(private readonly startingAt: (path: string) => readonly Cursor[]) {
    super();
  }

  at(path: string, start = 0): this {
    this.path = path;
    this.start = start;
    return this.forget();
  }

  starting(): readonly Cursor[] {
    return this.startingAt(this.path);
  }

  protected get lastCode(): number {
    return this.path.charCodeAt(this.path.length - 1);
  }

  protected readFrom(automaton: Automaton, from: Position): Position {
    return automaton.readName(from, this.path, this.start);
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
    const next = descent.decideFolder(decision.inside, new TextName(() => startingAt(depth + 1)).at(name));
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
