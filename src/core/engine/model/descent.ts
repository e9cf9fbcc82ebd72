// A descent is how a tool goes down a tree: what it knows at the root, what it decides about a name, and what it
// knows inside a folder. It never sees a path or a tree, only which rules match the name in hand. So the same
// descent can be driven over a real tree (`evaluate/walk.ts`), along one path (`evaluate/trace.ts`) and through
// every possible path (`search/search.ts`), and the three cannot disagree.

import type { Position } from '../pattern/automaton';
import type { Matcher } from '../pattern/matcher';
import type { CompiledLayer } from './layer';
import type { Rule } from './rule';

/** Some of a layer's rules, with how far their automaton has read on entering a folder. */
export interface Cursor {
  readonly layer: CompiledLayer;
  /** Without one, the cursor stands for the layer's regular expressions. */
  readonly matcher: Matcher | undefined;
  readonly position: Position;
}

/** The name being decided, as the rules see it. Rules are given by number, and `NO_RULE` is none. */
export interface Name {
  /** `target` is one of `FILE`, `FOLDER` and `DOORWAY`. */
  strongest(cursor: Cursor, target: number): number;
  /** Strongest first. */
  all(cursor: Cursor, targets: number): readonly number[];
  /** The cursor inside this folder, unless none of its rules can match there. */
  inside(cursor: Cursor): Cursor | undefined;
  /** The cursors of the layers that start in this folder. */
  starting(): readonly Cursor[];
}

/** All that the tool knows in a folder. It is never changed once made. */
export interface Frame<Memory = unknown> {
  readonly cursors: readonly Cursor[];
  /** The rules that matched a folder above and still count in here, weakest first. */
  readonly carried: readonly number[];
  /** Whatever else a dialect's own descent has to know. */
  readonly memory?: Memory;
}

export interface FolderDecision<Memory = unknown> {
  rule: number;
  /** If not, the rule decides all that is inside as well. */
  goesIn: boolean;
  /** Given either way, so that Why can show what was never reached. */
  inside: Frame<Memory>;
}

export interface Descent<Memory = unknown> {
  atRoot(cursors: readonly Cursor[]): Frame<Memory>;
  decideFile(frame: Frame<Memory>, name: Name): number;
  decideFolder(frame: Frame<Memory>, name: Name): FolderDecision<Memory>;
  /** Equal for two memories only if they lead to the same decisions. There must be finitely many. */
  memoryKey?(memory: Memory, cursorKey: (cursor: Cursor) => string): string;
  skipped?: {
    /** The rules that match the name but that the tool does not try on it. */
    rules(frame: Frame<Memory>, name: Name, target: number): number[];
    /** The end of a sentence. */
    because: string;
  };

  // Proofs search among a few rules only, and rest on these two. "No" and "yes" are their safe answers.

  /** Whether `weaker` has no effect on any verdict, if `stronger` matches every name that it does. */
  outranks(stronger: number, weaker: number): boolean;
  /** Whether `other` could give `rule` an effect that it lacks among the `blockers` alone. */
  couldRescue(other: number, rule: number, blockers: readonly number[]): boolean;
}

export interface DescentKind {
  /** Whether an excluded folder is final. A translation has to know before it has any rules. */
  closesFolders: boolean;
  /** It goes into an excluded folder, but only an exception that matches in there can include anything. */
  passesDown?: boolean;
  /** Shows what one rule reaches, where this descent would skip a rule that has none to work against. */
  forOneRule?: DescentKind;
  over(book: { rules: readonly Rule[]; layers: readonly CompiledLayer[] }): Descent;
}
