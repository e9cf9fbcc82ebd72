// Hides the names of the folders above a project, so that a link does not give them away. A rule above the project may
// depend on those names. So a name is replaced only if every automaton reads the new name just as it reads the old one.

import type { KnownWarning } from '../core/engine/model/problem';
import { CATALOG } from '../core/dialects/catalog';
import { findDialect } from '../core/dialects/registry';
import type { Rulebook } from '../core/engine/model/dialect';
import type { Matcher } from '../core/engine/pattern/matcher';
import { DOORWAY, FILE, FOLDER } from '../core/engine/pattern/tokens';
import { depthOf, lastLevels, levelsAbove } from '../core/engine/scenario/layout';
import { nameOf, withoutSlash } from '../core/engine/scenario/paths';
import type { Scenario } from '../core/engine/scenario/types';
import { quote } from '../core/engine/text/words';
import { Workspace } from '../core/workspace/workspace';

/** A rule may match the first by chance, or treat hidden folders in a way of their own. */
const STAND_INS = ['folder', 'x', '.folder'];

function namesIn(way: string): string[] {
  return withoutSlash(way).split('/');
}

function wayOf(names: readonly string[]): string {
  return `${names.join('/')}/`;
}

/** The rules that match each folder on the way, and where the automaton ends up, as text. */
function traceOf(matcher: Matcher, way: string): string {
  const { automaton } = matcher;
  let position = automaton.start;
  const matches = namesIn(way).map((name) => {
    const folder = automaton.readText(position, name);
    position = automaton.enter(folder);
    return [FILE, FOLDER, DOORWAY].map((target) => matcher.all(folder, target));
  });
  return JSON.stringify([matches, position.id]);
}

function readsAlike({ layers }: Rulebook, real: string, other: string): boolean {
  return layers.every(({ mount = '', everyFolder, matchers, regexes }) => {
    const depth = depthOf(mount);
    if (depth === 0) return true;
    const starts = everyFolder ? Array.from({ length: depth }, (_, index) => index + 1) : [depth];
    return starts.every((levels) => {
      const [one, two] = [lastLevels(real, levels), lastLevels(other, levels)];
      return (
        one === two ||
        (regexes.length === 0 && matchers.every((matcher) => traceOf(matcher, one) === traceOf(matcher, two)))
      );
    });
  });
}

/** The way also decides which files count, as npm's workspaces do. */
function outlineOf({ layers, read, problems }: Rulebook): string {
  return JSON.stringify([
    layers.map(({ file, base, mount = '', rules }) => [file, base, depthOf(mount), rules.length]),
    [...read.keys()],
    problems.map(({ code }) => code),
  ]);
}

/** A package above can name paths outside any rule. A name that it spells out is in the scenario anyway. */
function namesInManifests({ files }: Scenario): Set<string> {
  const manifests = Object.entries(files).filter(
    ([file]) => levelsAbove(file) > 0 && nameOf(file) === 'package.json',
  );
  return new Set(manifests.flatMap(([, text]) => text.split(/["/]/)));
}

function standInHint(location: string): KnownWarning {
  return {
    code: 'neutral-location',
    message: `The project is shown at ${quote(location)}, so that a link does not give away the names of the folders above it. The results are the same. Set the real location before you write a rule that names one of those folders.`,
    isHint: true,
  };
}

/** Replaces the name of each folder above the project that no rule of any tool needs. */
export function withNeutralLocation(scenario: Scenario): Scenario {
  const { layout, title } = scenario;
  const real = layout?.location;
  if (real === undefined) return scenario;
  const opened = new Workspace(scenario, findDialect(scenario.dialect));
  const readers = CATALOG.map(({ id }) => opened.under(findDialect(id))).filter(
    ({ book: { layers, read } }) => layers.some(({ mount }) => mount) || [...read.keys()].some(levelsAbove),
  );
  const keepsVerdicts = (location: string): boolean =>
    readers.every(
      (reader) =>
        readsAlike(reader.book, real, location) &&
        outlineOf(reader.book) === outlineOf(reader.with({ layout: { ...layout, location } }).book),
    );

  const spelledOut = namesInManifests(scenario);
  let names = namesIn(real);
  for (const [index, name] of namesIn(real).entries()) {
    if (spelledOut.has(name) || (index === names.length - 1 && name === title)) continue;
    const renamings = STAND_INS.map((standIn) => names.with(index, standIn));
    names = renamings.find((renamed) => keepsVerdicts(wayOf(renamed))) ?? names;
  }
  const location = wayOf(names);
  if (location === real) return scenario;
  return {
    ...scenario,
    layout: { ...layout, location, warnings: [...(layout?.warnings ?? []), standInHint(location)] },
  };
}
