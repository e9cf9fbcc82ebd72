// A scenario may come from a stranger, and a text in the wrong place is a command: `~/.gitconfig` can name a program
// for git to run. So the script writes only what `placeFor` allows, and it allows only what it recognises.

import { encode } from '../input/decode';
import type { Dialect, Rulebook } from '../../engine/model/dialect';
import { slotOf } from '../../engine/model/info';
import { depthOf, levelsAbove, locationOf } from '../../engine/scenario/layout';
import { cleanPath, isInTree, nameOf, staysInside } from '../../engine/scenario/paths';
import { own } from '../../engine/scenario/records';

interface PlacedFile {
  /** Its name in the scenario. */
  file: string;
  /** Below `~/`, or below the outermost folder of the project's location. */
  path: string;
  bytes: Uint8Array;
}

const LIST_WORD = /ignore|exclu|inclu|filter|skip|pattern|^(files|list)\b|^rules\./i;
const LIST_ENDING = /^\.?[^.]*$|\.(txt|lst|list|local|rules|[\w-]*(ignore|excludes?|includes?|filters?))$/i;

/** For a file that an option or another rule file names, such as `exclude.txt` or `.deployignore`. */
function isNamedLikeRules(name: string): boolean {
  return LIST_WORD.test(name) && LIST_ENDING.test(name);
}

/** Options come from the scenario, so only the places that a tool has without any count as its own. */
function isOwnPlace({ info }: Dialect, name: string): boolean {
  const slot = slotOf(info, {}, name) ?? slotOf(info, {}, nameOf(name));
  return slot !== undefined && (slot.name === name || isInTree(name));
}

/** Where the rule file that a tool knows as `name` may be written, if anywhere. */
function placeFor(name: string, book: Rulebook): string | undefined {
  const usualName = slotOf(book.dialect.info, book.options, name)?.usualName ?? name;
  if (usualName.startsWith('~/'))
    return isOwnPlace(book.dialect, usualName) || isListAtHome(usualName) ? usualName : undefined;

  const location = locationOf(book.scenario);
  const below = name.slice('../'.length * levelsAbove(name));
  if (levelsAbove(name) > depthOf(location) || !staysInside(location)) return undefined;
  const privateName = book.dialect.info
    .slots({})
    .find((slot) => slot.role === 'private' && `/${below}`.endsWith(`/${slot.name}`))?.name;
  if (privateName !== undefined) {
    const repository = name === privateName ? '../'.repeat(depthOf(book.above ?? '')) : '';
    const path = cleanPath(location + repository + name);
    return staysInside(below.slice(0, -privateName.length)) && !path.startsWith('../') ? path : undefined;
  }
  const isRuleFile = isOwnPlace(book.dialect, below) || isNamedLikeRules(nameOf(below));
  return isRuleFile && isInTree(below) && staysInside(below) ? cleanPath(location + name) : undefined;
}

function isListAtHome(name: string): boolean {
  return name === `~/${nameOf(name)}` && staysInside(name) && isNamedLikeRules(nameOf(name));
}

/**
 * The files that the tool reads, and the links that it passes over, whose text shows that it does.
 * A settings file holds only the fields that we read.
 */
export function placeFiles(book: Rulebook): { placed: PlacedFile[]; leftOut: string[] } {
  const placement: ReturnType<typeof placeFiles> = { placed: [], leftOut: [] };
  for (const [file, name] of book.seenAs) {
    if (!book.read.has(file) && !book.layout.links?.includes(file)) continue;
    const path = placeFor(name, book);
    if (path === undefined) {
      placement.leftOut.push(file);
      continue;
    }
    const whole = own(book.files, file) ?? '';
    const text = book.dialect.cut?.(name, whole) ?? whole;
    placement.placed.push({ file, path, bytes: encode(text, own(book.scenario.encodings, file)) });
  }
  return placement;
}
