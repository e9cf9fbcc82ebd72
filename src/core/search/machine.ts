import { readMount } from '../evaluate/cursor';
import { layerOf, type Rulebook } from '../model/dialect';
import type { Rule } from '../model/rule';
import { Automaton, NO_RULE, type Position } from '../pattern/automaton';
import { Matcher } from '../pattern/matcher';
import { underBase } from '../pattern/tokens';

/** Where a machine stands after some characters of a path. */
export interface Standing {
  position: Position;
  /** The rule that the folders so far pass down. */
  inherited: number;
  /** The last negation that brought back a folder on the way, where excluded folders are final. */
  openedBy: number;
}

/** Some of a rulebook's rules as one automaton from the root, to be fed paths that no tree holds. */
export class Machine {
  readonly automaton: Automaton;
  readonly start: Standing;
  private readonly matcher: Matcher;

  /** `numbers` are in rising order. */
  constructor(
    readonly book: Rulebook,
    readonly numbers: readonly number[] = book.rules.map((_, number) => number),
  ) {
    const mount = book.layers.find((layer) => layer.mount)?.mount ?? '';
    const rules = numbers.map((number) => {
      const layer = layerOf(book, number);
      const base = layer?.mount ? '' : mount + (layer?.base ?? '');
      return { patterns: book.rules[number]?.patterns.map((pattern) => underBase(pattern, base)) ?? [] };
    });
    this.automaton = new Automaton(rules, book.matching);
    this.matcher = new Matcher(this.automaton, numbers);
    const { position, rule } = readMount(this.matcher, mount);
    this.start = {
      position,
      openedBy: NO_RULE,
      inherited: book.dialect.inheritance === 'competes' ? rule : NO_RULE,
    };
  }

  rule(number: number): Rule | undefined {
    return number === NO_RULE ? undefined : this.book.rules[number];
  }

  excludes(number: number): boolean {
    return this.rule(number)?.keeps === false;
  }

  /** Inside an excluded folder that is final, no further character changes anything. */
  isSettled({ inherited }: Standing): boolean {
    return this.book.dialect.inheritance === 'final' && inherited !== NO_RULE;
  }

  read(from: Standing, char: string, atNameStart: boolean): Standing {
    if (this.isSettled(from)) return from;
    const { automaton } = this;
    const { inheritance } = this.book.dialect;
    let { inherited, openedBy } = from;
    if (char === '/' && inheritance === 'competes') inherited = this.passedOn(from);
    if (char === '/' && inheritance === 'final') {
      const winner = this.folderWinner(from);
      if (this.excludes(winner)) return { position: automaton.start, inherited: winner, openedBy };
      if (winner !== NO_RULE) openedBy = winner;
    }
    return {
      position: automaton.hold(automaton.readText(from.position, char, atNameStart)),
      inherited,
      openedBy,
    };
  }

  fileWinner(at: Standing): number {
    if (this.isSettled(at)) return at.inherited;
    return Math.max(at.inherited, this.matcher.fileRule(this.stateOf(at)));
  }

  folderWinner(at: Standing): number {
    if (this.isSettled(at)) return at.inherited;
    return Math.max(this.passedOn(at), this.matcher.doorwayRule(this.stateOf(at)));
  }

  /** What the name read so far would pass on to its contents, as a folder. */
  passedOn(at: Standing): number {
    if (this.isSettled(at)) return at.inherited;
    return Math.max(at.inherited, this.matcher.folderRule(this.stateOf(at)));
  }

  private stateOf({ position }: Standing): number {
    return this.automaton.readText(position, '');
  }
}
