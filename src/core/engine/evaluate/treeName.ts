import { ReadName } from '../descent/names';
import type { Cursor } from '../model/descent';
import type { Rulebook } from '../model/dialect';
import type { CompiledLayer } from '../model/layer';
import { NO_RULE, type Automaton, type Position } from '../pattern/automaton';
import { DOORWAY, FILE } from '../pattern/tokens';
import type { Tree } from '../tree/tree';
import { regexTester } from './regexes';

/** Past this many positions, reading a name again is cheaper than looking for it among them. */
const MOST_REMEMBERED = 32;

/** The name of a node. One object serves a whole walk, moved from node to node. */
export class TreeName extends ReadName {
  private node = 0;
  // A descent may ask about one cursor several times, and npm has many cursors at one position.
  private readonly from: Position[] = [];
  private readonly to: Position[] = [];
  private readCount = 0;
  private readonly testers: (((node: number) => boolean) | undefined)[] = [];

  constructor(
    private readonly book: Rulebook,
    private readonly tree: Tree,
    private readonly startingAt: (folder: number) => readonly Cursor[],
  ) {
    super();
  }

  at(node: number): this {
    this.node = node;
    this.readCount = 0;
    return this;
  }

  starting(): readonly Cursor[] {
    return this.startingAt(this.node);
  }

  override strongest(cursor: Cursor, target: number): number {
    const { layer, matcher } = cursor;
    if (
      target === FILE &&
      matcher?.automaton.mayMatchFileEnding(this.tree.lastBytes[this.node] ?? 0) === false
    )
      return NO_RULE;
    if (matcher || target === DOORWAY) return super.strongest(cursor, target);
    return layer.regexes.findLast((number) => this.matchesRegex(layer, number)) ?? NO_RULE;
  }

  override all(cursor: Cursor, targets: number): readonly number[] {
    const { layer, matcher } = cursor;
    if (matcher || targets === DOORWAY) return super.all(cursor, targets);
    return layer.regexes.filter((number) => this.matchesRegex(layer, number)).reverse();
  }

  protected read(automaton: Automaton, from: Position): Position {
    for (let i = 0; i < this.readCount; i++) if (this.from[i] === from) return this.to[i] ?? from;
    if (this.readCount === MOST_REMEMBERED) return this.readFrom(automaton, from);
    this.from[this.readCount] = from;
    return (this.to[this.readCount++] = this.readFrom(automaton, from));
  }

  private readFrom(automaton: Automaton, from: Position): Position {
    const { codes, nameStarts } = this.tree;
    return automaton.read(from, codes, nameStarts[this.node] ?? 0, nameStarts[this.node + 1] ?? 0);
  }

  private matchesRegex({ base }: CompiledLayer, number: number): boolean {
    const { regex } = this.book.rules[number] ?? {};
    return (
      regex !== undefined &&
      (this.testers[number] ??= regexTester(regex, base, this.tree, this.book.caches))(this.node)
    );
  }
}
