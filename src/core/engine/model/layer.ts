import type { Matcher } from '../pattern/matcher';
import type { Rule } from './rule';

/** Rules that start at one folder. */
export interface Layer {
  /** The rule file that all of them come from, by its real name. Absent where they are gathered from several. */
  file?: string;
  /** The folder that the rules are relative to. */
  base: string;
  /** From the weakest to the strongest. */
  rules: readonly Rule[];
  /** Set where the rules start above the project: the way from there down to it, such as `/ws/`. */
  mount?: string;
  /** The dialect's descent starts it anew in every folder. */
  everyFolder?: boolean;
  /** Layers that one further down can put out of force together. */
  group?: string;
  /** Below its base, the layers of its group from above no longer count. It may have no rules. */
  replacesGroup?: boolean;
  /** Plain data of the dialect's own type, for its descent. */
  tag?: unknown;
}

export interface CompiledLayer extends Layer {
  /** Together they hold the layer's patterns, under their numbers in the rulebook. */
  matchers: Matcher[];
  /** The numbers of its rules that are regular expressions. */
  regexes: readonly number[];
  /** The number of this layer's first rule. */
  offset: number;
}

/** A file's rules as a layer. A file that is not there gives an empty one. */
export function fileLayer(parsed: { file: string; rules: readonly Rule[] } | undefined, base = ''): Layer {
  return { file: parsed?.file, base, rules: parsed?.rules ?? [] };
}

export function boundariesAt(folders: Iterable<string>, what: string): Map<string, string> | undefined {
  const boundaries = new Map(Array.from(folders, (folder) => [folder, what]));
  return boundaries.size > 0 ? boundaries : undefined;
}

/** For a tool in which the first line that matches decides. */
export function firstMatchFirst(layer: Layer): Layer {
  return { ...layer, rules: layer.rules.toReversed() };
}

export function layerOf(
  { layers }: { layers: readonly CompiledLayer[] },
  ruleNumber: number,
): CompiledLayer | undefined {
  let [low, high] = [0, layers.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((layers[middle]?.offset ?? 0) <= ruleNumber) low = middle + 1;
    else high = middle;
  }
  return layers[low - 1];
}
