// Global ignores work as git's rules do. A file that they leave is linted only if something claims it: ESLint's own
// patterns for JavaScript, or an element of some object's `files` which that object's `ignores` do not take back.

import { allOf, FINAL_FOLDERS, strongestOf } from '../../engine/descent/usual';
import type { Cursor, DescentKind, Frame, Name } from '../../engine/model/descent';
import { layerOf, type Layer } from '../../engine/model/layer';
import { NO_RULE } from '../../engine/pattern/automaton';
import { FILE } from '../../engine/pattern/tokens';

/**
 * What a layer is. An object has a layer of `any` for the elements of one pattern, one of `all` for each element of
 * several, one of `scope` for those that claim nothing, and one of `narrowing` for its own ignores.
 */
export type Role = 'global' | 'unclaimed' | 'javascript' | 'any' | 'all' | 'scope' | 'narrowing';

export interface Tag {
  role: Role;
  /** Which of the config's objects it comes from. */
  object?: number;
}

type Owner = Layer | Tag['object'];

/** The plan gives every layer one. */
function tagOf({ tag }: Layer): Tag {
  return tag as Tag;
}

export function hasRole(layer: Layer | undefined, role: Role): boolean {
  return layer !== undefined && tagOf(layer).role === role;
}

export const descent: DescentKind = {
  closesFolders: true,
  forOneRule: FINAL_FOLDERS,
  over(book) {
    const usual = FINAL_FOLDERS.over(book);
    const excludes = (rule: number): boolean => book.rules[rule]?.keeps === false;
    const isGlobal = (rule: number): boolean => hasRole(layerOf(book, rule), 'global');
    const owners = new WeakMap<readonly Cursor[], Map<Owner, Cursor[]>>();

    function strongestAs(cursors: readonly Cursor[], name: Name, role: Role): number {
      let winner = NO_RULE;
      for (const cursor of cursors)
        if (hasRole(cursor.layer, role)) winner = Math.max(winner, name.strongest(cursor, FILE));
      return winner;
    }

    /** The cursors of one layer, or of one object's own ignores. A search for each claim would take quadratic time. */
    function cursorsOf(cursors: readonly Cursor[], owner: Owner): readonly Cursor[] {
      let byOwner = owners.get(cursors);
      if (!byOwner) {
        owners.set(cursors, (byOwner = new Map<Owner, Cursor[]>()));
        for (const cursor of cursors) {
          const key = hasRole(cursor.layer, 'narrowing') ? tagOf(cursor.layer).object : cursor.layer;
          byOwner.set(key, [...(byOwner.get(key) ?? []), cursor]);
        }
      }
      return byOwner.get(owner) ?? [];
    }

    /** The claim that holds, or else the ignore that took one back. */
    function claimOf(cursors: readonly Cursor[], name: Name): number {
      let takenBack = NO_RULE;
      for (const cursor of cursors) {
        const { layer } = cursor;
        const claim = hasRole(layer, 'any') || hasRole(layer, 'all') ? name.strongest(cursor, FILE) : NO_RULE;
        if (claim === NO_RULE) continue;
        const isWhole =
          hasRole(layer, 'any') || allOf(cursorsOf(cursors, layer), name, FILE).length === layer.rules.length;
        if (!isWhole) continue;
        const own = strongestOf(cursorsOf(cursors, tagOf(layer).object), name, FILE);
        if (!excludes(own)) return claim;
        takenBack = own;
      }
      return takenBack;
    }

    function decideFile({ cursors }: Frame, name: Name): number {
      const global = strongestAs(cursors, name, 'global');
      if (excludes(global)) return global;
      const javascript = strongestAs(cursors, name, 'javascript');
      const claim = claimOf(cursors, name);
      const isClaimed = claim !== NO_RULE && !excludes(claim);
      if (!isClaimed && javascript === NO_RULE) {
        const unclaimed = strongestAs(cursors, name, 'unclaimed');
        return claim === NO_RULE || book.rules[unclaimed]?.isGuess ? unclaimed : claim;
      }
      if (global !== NO_RULE || isClaimed) return global === NO_RULE ? claim : global;
      // That JavaScript is linted goes without saying, unless some object's `ignores` seem to say otherwise.
      return excludes(strongestAs(cursors, name, 'narrowing')) ? javascript : NO_RULE;
    }

    return {
      ...usual,
      decideFile,
      skipped: {
        because: '“ignores” next to another key applies only to that one object',
        rules(frame, name, target) {
          const winner = target === FILE ? decideFile(frame, name) : NO_RULE;
          const narrowing = frame.cursors.filter(({ layer }) => hasRole(layer, 'narrowing'));
          return winner === NO_RULE || excludes(winner) ? [] : allOf(narrowing, name, FILE).filter(excludes);
        },
      },
      outranks: (stronger, weaker) => stronger > weaker && isGlobal(stronger) && isGlobal(weaker),
      // A negation decides a file only if something claims it.
      couldRescue: (other, rule, blockers) => !isGlobal(other) || usual.couldRescue(other, rule, blockers),
    };
  },
};
