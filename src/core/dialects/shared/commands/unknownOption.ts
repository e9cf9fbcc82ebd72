// An option that the program does not have makes it stop. This finds it, and the option that was probably meant.

import { refusalAt, replaceFix, textFix, type Fix } from '../../../engine/model/problem';
import { commonEnds } from '../../../engine/text/edit';
import { shellWord } from '../../../engine/text/shell';
import { spliced } from '../../../engine/text/splice';
import type { Command, CommandOption, Program, UnknownOption } from './commandParts';

export type { UnknownOption };

export function listed(options: string): Set<string> {
  return new Set(options.split(/\s+/));
}

function isListed(name: string, { valued, switches }: Program): boolean {
  return `${valued} ${switches}`.split(/\s+/).includes(name);
}

/** The program's own option for one that comes from another tool, or an empty text. */
export function broughtFor(name: string, program: Program): string {
  const meant = program.meant.find(([wrong]) => wrong.test(name))?.[1];
  return meant === undefined || isListed(name, program) ? '' : meant;
}

/** The long option that differs in the fewest letters, if that is two at most. */
function nearest(name: string, known: ReadonlySet<string>): string | undefined {
  const differing = (other: string): number => {
    const { head, tail } = commonEnds(name, other);
    return Math.max(name.length, other.length) - head - tail;
  };
  return [...known]
    .filter((other) => name.length > 5 && differing(other) <= 2)
    .sort((a, b) => differing(a) - differing(b))[0];
}

/** ripgrep has `-g` for both --include and --exclude. So the fix for an --exclude also puts “!” before the pattern. */
function fixFor(
  { name, value, extent, sharesExtent, place }: CommandOption,
  meant: string,
  text: string,
): Fix | undefined {
  if (sharesExtent && !name.startsWith('--')) return undefined;
  if (!/^--(ex|ig)/.test(name) || meant !== '-g')
    return replaceFix(`Write ${meant}`, place, meant === '-g' ? '--glob' : meant);
  const words = value && !sharesExtent ? `-g ${shellWord(`!${value.text}`)}` : undefined;
  return textFix(`Write ${words}`, place.file, words && spliced(text, [{ ...extent, text: words }]));
}

export function unknownOption(
  { options, operands, text }: Command,
  program: Program,
): UnknownOption | undefined {
  const known = listed(`${program.valued} ${program.switches}`);
  // What the shell fills in, and a no-break space, have warnings of their own.
  const option = options.find(
    ({ name }) => !known.has(name) && !/[$`\u00a0]/.test(name) && !program.mayHave?.(name, operands),
  );
  if (!option) return undefined;
  const { name, place, extent } = option;
  const withDash = `-${/^-[\w-]*/.exec(text.slice(extent.start, extent.end))?.[0] ?? ''}`;
  const meant = known.has(withDash) ? withDash : broughtFor(name, program) || nearest(name, known);
  const advice = meant === undefined ? '' : ` You probably mean ${meant}.`;
  const message = `${program.name} has no option ${name}, so it stops with an error.${advice}`;
  const fix = meant === undefined ? undefined : fixFor(option, meant, text);
  return { option, meant, problem: refusalAt(place, 'unknown-option', message, fix) };
}
