import { cleanPath, withoutSlash } from '../../engine/scenario/paths';
import type { CopySource, DockerBuild, Scenario } from '../../engine/scenario/types';
import type { Dialect } from '../../engine/model/dialect';
import { piecesOf } from '../../engine/text/scan';
import { ROOT, type Tree } from '../../engine/tree/tree';
import { info, shownBuilds } from './info';

export type BuildSource = CopySource & DockerBuild;

/** What the builds on show take, with paths from the project's root. Undefined if a Dockerfile was not read. */
export function sourcesOf(scenario: Pick<Scenario, 'layout' | 'options'>): BuildSource[] | undefined {
  const found = shownBuilds(scenario).map(({ context, dockerfile }) => {
    const readings = scenario.layout?.dockerfiles?.filter(({ file }) => file === dockerfile) ?? [];
    const reading = readings.find((each) => each.context === context) ?? readings[0];
    return reading?.sources.map(({ path, ...source }) => ({
      ...source,
      dockerfile,
      context,
      path: path === undefined ? path : withoutSlash(context + path),
    }));
  });
  return found.every((sources) => sources !== undefined) ? found.flat() : undefined;
}

/** Those that are known, and none under another tool. */
export function sourcesFor(dialect: Dialect, scenario: Scenario): BuildSource[] {
  return dialect.info === info ? (sourcesOf(scenario) ?? []) : [];
}

const CLASS = /\[(?:\\.|[^\]\\])+\]/suy;

function fitsCharacter(piece: string, character: string): boolean {
  if (!/^\[./s.test(piece)) return piece === '?' || piece.replace(/^\\/, '') === character;
  const isNegated = piece.startsWith('[^');
  const ranges = [...piece.slice(isNegated ? 2 : 1, -1).matchAll(/\\?(.)(?:-\\?(.))?/gsu)];
  return isNegated !== ranges.some(([, from = '', to = from]) => from <= character && character <= to);
}

/** Whether one name fits one part of a source. A link can hold any pattern, so this never backtracks far. */
function fitsName(pattern: string, name: string): boolean {
  if (!/[*?[]/.test(pattern)) return pattern === name;
  const pieces = Array.from(piecesOf(pattern, /\\.|./gsu, CLASS), ([piece]) => piece);
  const characters = Array.from(name);
  let [at, star, resume] = [0, -1, 0];
  for (let read = 0; read < characters.length;) {
    if (pieces[at] === '*') [star, resume] = [at++, read];
    else if (fitsCharacter(pieces[at] ?? '', characters[read] ?? '')) [at, read] = [at + 1, read + 1];
    else if (star < 0) return false;
    else [at, read] = [star + 1, ++resume];
  }
  return pieces.slice(at).every((piece) => piece === '*');
}

/** The files and folders that a source names, starting at a folder. */
export function nodesNamed(tree: Tree, source: string, start = ROOT): number[] {
  let nodes = [start];
  for (const part of source.split('/'))
    nodes = nodes.flatMap((folder) => {
      const found: number[] = [];
      for (let node = folder + 1; node < tree.end(folder); node = tree.end(node))
        if (fitsName(part, tree.name(node))) found.push(node);
      return found;
    });
  return nodes;
}

/** Whether a pattern of `--exclude` fits the path with these names, or a folder above it. */
function fitsStart(pattern: string, names: readonly string[]): boolean {
  let places = [0];
  for (const part of cleanPath(`/${pattern}`).slice(1).split('/')) {
    const [first = names.length] = places;
    places =
      part === '**'
        ? [...names.keys()].slice(first)
        : places.filter((at) => at < names.length && fitsName(part, names[at] ?? '')).map((at) => at + 1);
  }
  return places.length > 0;
}

/** Whether a source names this path, or a folder above it. One whose path is not known may name any. */
export function takes(
  { context = '', path: source = withoutSlash(context), excludes = [] }: CopySource & Partial<DockerBuild>,
  path: string,
): boolean {
  const names = withoutSlash(path).split('/');
  const parts = source === '' ? [] : source.split('/');
  if (!parts.every((part, i) => i < names.length && fitsName(part, names[i] ?? ''))) return false;
  // The patterns start inside a folder that is copied, and the last one that fits wins.
  const inside = names.slice(Math.min(parts.length, names.length - 1));
  return (
    excludes.findLast((pattern) => fitsStart(pattern.replace(/^!/, ''), inside))?.startsWith('!') ?? true
  );
}
