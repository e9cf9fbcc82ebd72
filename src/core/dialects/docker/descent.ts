// BuildKit hands each folder's children the set of rules that hit it. For one name it starts at "sent" and takes
// the rules in order. One from that set hits. Any other is tried only if it would change the verdict so far, and
// a rule that is not tried on a folder never joins the set, so it does not reach the folder's contents.

import { allOf, COMPETING_RULES, cursorsInside, frameOf, strongestOf } from '../../engine/descent/usual';
import type { DescentKind, Frame, Name } from '../../engine/model/descent';
import { NO_RULE } from '../../engine/pattern/automaton';
import { FILE, FOLDER } from '../../engine/pattern/tokens';

export const descent: DescentKind = {
  closesFolders: false,
  passesDown: true,
  forOneRule: COMPETING_RULES,
  over({ rules }) {
    const keeps = (rule: number): boolean => rules[rule]?.keeps === true;
    /** Neighbouring rules of one sign share a number. Together they act as one rule. */
    const runs: number[] = [];
    rules.forEach((_, rule) => runs.push((runs.at(-1) ?? 0) + Number(keeps(rule) !== keeps(rule - 1))));
    const firstTwo = (sign: boolean): number[] =>
      rules.flatMap((_, rule) => (keeps(rule) === sign ? rule : [])).slice(0, 2);
    let firsts: number[] | undefined;

    /** The rules that hit, in order. */
    function hits({ cursors, carried }: Frame, name: Name, target: number): readonly number[] {
      if (strongestOf(cursors, name, target) === NO_RULE) return carried;
      const hit: number[] = [];
      let isSent = true;
      for (const rule of [...new Set([...carried, ...allOf(cursors, name, target)])].sort((a, b) => a - b)) {
        if (keeps(rule) === isSent && !carried.includes(rule)) continue;
        hit.push(rule);
        isSent = keeps(rule);
      }
      return hit;
    }

    return {
      atRoot: (cursors) => frameOf(cursors),
      decideFile: (frame, name) => hits(frame, name, FILE).at(-1) ?? NO_RULE,
      decideFolder(frame, name) {
        const carried = hits(frame, name, FOLDER);
        return {
          rule: carried.at(-1) ?? NO_RULE,
          goesIn: true,
          inside: frameOf(cursorsInside(frame.cursors, name), carried),
        };
      },
      skipped: {
        because: 'it would not have changed the result there',
        rules(frame, name, target) {
          const hit = hits(frame, name, target);
          return allOf(frame.cursors, name, target).filter((rule) => !hit.includes(rule));
        },
      },
      outranks(stronger, weaker) {
        if (keeps(stronger) === keeps(weaker)) return stronger < weaker && runs[stronger] === runs[weaker];
        // An overridden rule still makes the later one hit a folder, which matters if a third rule fights over its contents.
        firsts ??= [...firstTwo(true), ...firstTwo(false)];
        return (
          stronger > weaker &&
          !firsts.some((rule) => rule !== weaker && rule < stronger && keeps(rule) === keeps(weaker))
        );
      },
      couldRescue: () => true,
    };
  },
};
