// Finds the table's names on a path. It is asked about every folder of a large tree, so most names cost two look-ups.

import type { DialectInfo } from '../../engine/model/info';
import { folderOf, foldersAbove, isFolderPath, nameOf, withoutSlash } from '../../engine/scenario/paths';
import { NOT_FOUND, type Tree } from '../../engine/tree/tree';
import type { Phrase } from '../../workspace/explain/phrase';
import { looksSecret } from './secretNames';
import { TABLE, type Details, type NameKind } from './table';

/** A row of the table. */
interface KnownName extends Details {
  /** It may have `*` at either end. A lone `*` is a folder that is known only by its marker. */
  name: string;
  isFolder: boolean;
  kind: NameKind;
  /** What it is, without the subject: "holds installed packages". `describe` makes the whole sentence. */
  sentence: string;
  /** The usual rule, in git's syntax. Its only wildcard is `*`. */
  rule: string;
  /** The names in `inside` or `beside`. */
  markers?: readonly string[];
}

export interface KnownThing {
  known: KnownName;
  /** The folder with its slash, or the file. */
  path: string;
  isCertain: boolean;
  /** The usual rule for this very thing, as the top folder's rule file would have it. */
  rule: string;
}

const KNOWN_NAMES: readonly KnownName[] = Object.entries(TABLE).flatMap(([kind, rows]) =>
  rows.map(([rule, what, details]) => ({
    ...details,
    name: nameOf(rule),
    isFolder: isFolderPath(rule),
    kind: kind as NameKind,
    sentence: `${isFolderPath(rule) ? 'holds' : 'is'} ${what}`,
    rule,
    markers: (details?.inside ?? details?.beside)?.split(' '),
  })),
);

/** The rows of plain names and of plain endings such as `*.log`. */
const BY_NAME = new Map<string, KnownName[]>();
/** The few other rows, each with the text that a name must have. */
const WILD: [KnownName, string][] = [];
for (const known of KNOWN_NAMES) {
  const { name } = known;
  if (/^[^*]+$|^\*\.[^*.]+$/.test(name)) BY_NAME.set(name, [...(BY_NAME.get(name) ?? []), known]);
  else WILD.push([known, name.replaceAll('*', '')]);
}

/** The rows that have this name, whatever their markers say. Plain names come first. */
export function rowsNamed(name: string): KnownName[] {
  const dot = name.lastIndexOf('.');
  const rows = [...(BY_NAME.get(name) ?? []), ...((dot >= 0 && BY_NAME.get(`*${name.slice(dot)}`)) || [])];
  for (const [known, text] of WILD) {
    if (text === '' || !name.includes(text)) continue;
    const fitsStart = known.name.startsWith('*') || name.startsWith(text);
    if (fitsStart && (known.name.endsWith('*') || name.endsWith(text))) rows.push(known);
  }
  return rows;
}

const UNNAMED = KNOWN_NAMES.filter(({ name }) => name === '*');

export function hasFile(tree: Tree, folder: string, test: (path: string) => boolean): boolean {
  const node = tree.find(folder);
  if (node === NOT_FOUND) return false;
  for (let file = tree.firstFile(node); file < tree.end(node); file++) if (test(tree.path(file))) return true;
  return false;
}

function isMarked({ markers = [], inside }: KnownName, path: string, tree: Tree, asked: string): boolean {
  const folder = inside ? path : folderOf(path);
  return markers.some((name) =>
    name.startsWith('*')
      ? hasFile(tree, folder, (file) => file.endsWith(name.slice(1)))
      : tree.find(folder + name) !== NOT_FOUND ||
        (isFolderPath(name) ? asked.startsWith(folder + name) : asked === folder + name),
  );
}

/** People write a plain name, so only what git would read as more than that is escaped. */
function ruleFor(known: KnownName, path: string): string {
  const escaped = (text: string): string => text.replace(/[*?[\\]|^[#!]/g, '\\$&');
  if (known.rule.startsWith('/')) return escaped(`/${path}`);
  return known.name === '*' ? escaped(`${nameOf(path)}/`) : known.rule;
}

/** What this very file or folder is. `asked` is a path in it that may be a marker, though the tree lacks it. */
export function knownThingAt(path: string, tree: Tree, asked = path): KnownThing | undefined {
  const isFolder = isFolderPath(path);
  let guess: KnownThing | undefined;
  for (const known of [...rowsNamed(nameOf(path)), ...UNNAMED]) {
    if (known.isFolder !== isFolder) continue;
    // `.env.example` and `public.pem` have the name of a secret, and are made to be shared.
    if (known.kind === 'secret' && !isFolder && !looksSecret(path)) continue;
    const hasMarker = isMarked(known, path, tree, asked);
    if (known.markers && !hasMarker && !known.guess) continue;
    // Some people make a virtual environment of the folder that has their own code.
    const isMixed = known.kind === 'virtual environment' && hasFile(tree, path, isSourceName);
    const isCertain = (hasMarker || !known.guess) && !isMixed;
    const thing = { known, path, isCertain, rule: ruleFor(known, path) };
    if (isCertain) return thing;
    guess ??= thing;
  }
  return guess;
}

/** The known folders above a path and the path itself, the outermost first. The path need not be in the tree. */
export function knownThingsOn(path: string, tree: Tree): KnownThing[] {
  return [...foldersAbove(path), path].flatMap((each) => knownThingAt(each, tree, path) ?? []);
}

const GENERATED = new WeakMap<Tree, Map<string, boolean>>();

/** Whether a file is surely in a folder such as a cache. Each key asks about every rule file, so the answers are kept. */
export function isInGeneratedFolder(file: string, tree: Tree): boolean {
  const answers = GENERATED.get(tree) ?? new Map<string, boolean>();
  const answer =
    answers.get(file) ??
    (tree.find(file) !== NOT_FOUND &&
      knownThingsOn(folderOf(file), tree).some(
        ({ isCertain, known }) => isCertain && known.kind !== 'history',
      ));
  GENERATED.set(tree, answers.set(file, answer));
  return answer;
}

export function isInstalledKind({ kind }: KnownName): boolean {
  return kind === 'installed packages' || kind === 'virtual environment';
}

/** Whether a name that is certain by itself is a folder's. Undefined for any other name. */
export function isFolderName(name: string): boolean | undefined {
  return rowsNamed(name).find(({ markers, guess }) => !markers && !guess)?.isFolder;
}

/** A file that belongs in a folder of this name. */
export function sampleIn(name: string): string | undefined {
  return [name, name.toLowerCase()].flatMap(rowsNamed).find(({ sample }) => sample)?.sample;
}

const MADE_FOR = new Map<string, string[]>();
for (const { name, isFolder, beside, madeFor = beside } of KNOWN_NAMES)
  for (const file of (isFolder && madeFor?.split(' ')) || [])
    MADE_FOR.set(file, [...(MADE_FOR.get(file) ?? []), name]);

/** The names of the folders that tools make next to a file, such as `node_modules` for `package.json`. */
export function foldersMadeFor(name: string): readonly string[] {
  return MADE_FOR.get(name) ?? MADE_FOR.get(`*${name.slice(name.lastIndexOf('.'))}`) ?? [];
}

/** Whether people write this rule all the time. A word that needs a marker, such as `env`, counts only with its slash. */
export function isUsualRule(rule: string): boolean {
  const name = withoutSlash(rule.replace(/^\//, ''));
  const rows = name.startsWith('*') ? [] : (BY_NAME.get(name.replace(/^\.env\.\w+$/, '.env')) ?? []);
  return rows.some(({ markers, guess }) => !markers || guess || isFolderPath(rule));
}

/** One sentence on the outermost thing that a path is or lies in, only as sure as we are. */
export function describe(path: string, tree: Tree, { group }: DialectInfo): Phrase | undefined {
  const things = knownThingsOn(path, tree);
  const thing = things.find(({ isCertain }) => isCertain) ?? things[0];
  if (!thing) return undefined;
  const { kind, sentence } = thing.known;
  if (!thing.isCertain)
    return [{ code: thing.path }, ` ${sentence.replace(/^holds/, 'may hold').replace(/^is/, 'may be')}.`];
  // An image, a package or a copy is often made for the build output.
  const isWanted = kind === 'build output' && group !== 'Version control';
  const who = kind === 'editor' ? 'many people' : 'people';
  return [{ code: thing.path }, ` ${sentence}${isWanted ? '' : `, which ${who} ignore`}.`];
}

const SOURCE =
  /\.([cm]?[jt]sx?|vue|svelte|astro|py|ipynb|rb|php|java|kts?|scala|groovy|clj|cs|fs|vb|c|cc|cpp|cxx|h|hpp|mm?|swift|go|rs|zig|dart|exs?|erl|hs|ml|lua|pl|r|jl|gd|sh|ps1|sql|tf|tex)$/i;

/** Whether the ending is that of a program's source. It takes a path too. */
export function isSourceName(name: string): boolean {
  return SOURCE.test(name);
}
