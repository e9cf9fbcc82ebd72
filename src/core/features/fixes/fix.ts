// What is asked of the search for fixes, and what it answers. Every edit that the page or the CLI offers is one of these.

import type { Place } from '../../engine/model/rule';
import type { Expectation, Files, Options } from '../../engine/scenario/types';
import type { CommandStep } from '../advice/outsideRules';

export type Wish =
  /** Without `want`, the path is to get the other result. It need not be in the tree. */
  | { kind: 'path'; path: string; want?: Expectation }
  | { kind: 'problem'; code: string; place: Place }
  /** Every error and warning that has a fix. */
  | { kind: 'problems' }
  /** Every expectation of the scenario. */
  | { kind: 'marks' };

/** The title of a warning's last fix, which only accepts it. */
export const ACCEPT = 'Accept it with a comment';

/** A `Fix` that has been applied to the rules as they are now, so it is plain data. */
export interface WrittenFix {
  /** For a button. It shows the rule where there is one, as in "Add node_modules/". */
  title: string;
  /** Whole sentences on why this edit, or on how far it reaches. */
  reason?: string;
  /** Says afterwards what was changed, where the title does not. */
  note?: string;
  /** The new text of the files that change. */
  files: Files;
  /** Why each new line is there, where the edit has several. */
  lines?: { text: string; why: string }[];
}

/** A fix that the engine has tried, with all that follows from it. */
export interface CheckedFix extends WrittenFix {
  /** The scenario's new options, where a path also loses its Tracked mark. */
  options?: Options;
  /** The first of the files whose result changes besides those asked about, with their new results. */
  others: { path: string; ignored: boolean }[];
  otherCount: number;
  /** Whole sentences on harm, on other tools, and on rule files that no longer count. */
  cautions: string[];
  /** The first caution tells of harm, so nothing applies this without a look. */
  isHarmful?: boolean;
  /** What still has to be run in the real project, in order. */
  commands: CommandStep[];
}

export interface Fixes {
  /** The likeliest to be meant first. */
  fixes: CheckedFix[];
  /** Whole sentences on why there is none. */
  whyNone?: string;
}
