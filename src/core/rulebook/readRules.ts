import { startsOf } from '../descent/names';
import type { Dialect, Plan, Project, ReadFile, Rulebook, Source } from '../model/dialect';
import { slotOf } from '../model/info';
import type { CompiledLayer } from '../model/layer';
import {
  BUILT_IN,
  problemAt,
  refusalAt,
  topOf,
  touches,
  type ParsedFile,
  type Problem,
  type Rule,
} from '../model/rule';
import { MatcherBuilder } from '../pattern/matcher';
import { Caches, type CacheKind } from '../runtime/caches';
import { locationOf } from '../scenario/layout';
import { folderOf, foldersAbove, isFolderPath, isInTree, nameOf } from '../scenario/paths';
import { own } from '../scenario/records';
import type { Layout, Options, Scenario } from '../scenario/types';
import { NOT_FOUND, type Tree } from '../tree/tree';
import { asUtf8Reads, blamingEncoding, encodingProblems } from './encoding';
import { visibleNames } from './rulesOf';

const NO_OPTIONS: Options = {};
const NO_LAYOUT: Layout = {};

interface LastParse {
  knownLines: { byText: Map<string, Rule> };
  result?: ReadFile;
}

const RULE_BYTES = 900;

const PARSES: CacheKind<LastParse> = {
  bytesOf: ({ result }) => (result ? 2 * result.text.length + RULE_BYTES * result.rules.length : 0),
};
const BUILDERS: CacheKind<MatcherBuilder> = { bytesOf: ({ bytes }) => bytes };

/** One automaton may fill this share of the caches' budget before it starts afresh. */
const TABLE_SHARE = 1 / 8;

function compile(
  { layers, matching }: Plan,
  caches: Caches,
  dialect: string,
): { layers: CompiledLayer[]; rules: Rule[] } {
  const compiled: CompiledLayer[] = [];
  const all: Rule[] = [];
  const turns = new Map<string, number>();
  const scope = `${dialect} ${JSON.stringify(matching)}`;
  for (const { file, base, mount, everyFolder, group, replacesGroup, tag, rules } of layers) {
    if (rules.length === 0 && !replacesGroup) continue;
    // A builder compares the rules themselves. The rest of the key only finds the one with the least to change.
    const key = `${scope} ${base}\0${file}`;
    const turn = turns.get(key) ?? 0;
    turns.set(key, turn + 1);
    const builder = caches.get(
      BUILDERS,
      `${turn} ${key}`,
      () => new MatcherBuilder(matching, caches.budget * TABLE_SHARE),
    );
    const offset = all.length;
    const regexes: number[] = [];
    for (const rule of rules) {
      if (rule.regex) regexes.push(all.length);
      all.push(rule);
    }
    compiled.push({
      file,
      base,
      mount,
      everyFolder,
      group,
      replacesGroup,
      tag,
      rules,
      offset,
      regexes,
      matchers: builder.build(rules, offset),
    });
  }
  return { layers: compiled, rules: all };
}

function opaqueRules(rules: readonly Rule[], problems: readonly Problem[]): Set<number> {
  const unmodelled = problems.filter(({ code }) => code === 'not-modelled');
  const lines = new Set(unmodelled.map(({ file, line }) => `${line} ${file}`));
  const opaque = new Set<number>();
  rules.forEach((rule, number) => {
    const isNear = lines.size > 0 && lines.has(`${rule.line} ${rule.file}`);
    if (rule.regex || (isNear && unmodelled.some((problem) => touches(problem, rule)))) opaque.add(number);
  });
  return opaque;
}

function readingProblems({ warnings = [] }: Layout, { info }: Dialect): Problem[] {
  return warnings
    .filter(({ dialects }) => dialects?.includes(info.id) ?? true)
    .map(({ code, message, file = BUILT_IN, refuses, isHint }) =>
      refuses
        ? refusalAt(topOf(file), code, message)
        : problemAt(topOf(file), isHint ? 'hint' : 'warning', code, message),
    );
}

function whyUnread({ info }: Dialect, options: Options, name: string | undefined): string {
  if (name === undefined) return 'Another file is being read under this name.';
  const atRoot = slotOf(info, options, nameOf(name));
  if (atRoot && isInTree(name) && folderOf(name) !== '') {
    return `${info.name} reads ${atRoot.name} only at the root of the project.`;
  }
  return `${info.name} does not read a file of this name.`;
}

export function readRules(
  scenario: Scenario,
  dialect: Dialect,
  treeOrMaker: Tree | (() => Tree),
  caches = new Caches(),
): Rulebook {
  const { files, options = NO_OPTIONS, layout = NO_LAYOUT } = scenario;
  const names = visibleNames(scenario);
  const read = new Map<string, ReadFile>();
  const unread = new Map<string, string>();
  const [missing, sought] = [new Set<string>(), new Set<string>()];
  const asked = { ofTree: false };
  const scope = `${dialect.info.id} ${caches.idOf(options)}`;

  function load<T extends ParsedFile>(
    file: string,
    text: string,
    readAs: string,
    parser: (source: Source) => T,
    variant = '',
  ): T & ReadFile {
    const encoding = own(scenario.encodings, file);
    const key = `${scope} ${encoding} ${file}\0${readAs}\0${variant}`;
    const last = caches.get(PARSES, key, () => ({ knownLines: { byText: new Map() } }));
    if (last.result?.text !== text) {
      const seen = parser({
        file,
        text: encoding ? asUtf8Reads(text, encoding) : text,
        knownLines: last.knownLines,
      });
      const problems = encoding
        ? encodingProblems(file, text, encoding, seen, dialect.info.name)
        : seen.problems;
      const misread = encoding && problems.some(({ code }) => code === 'wrong-encoding');
      last.result = {
        ...seen,
        file,
        text,
        readAs,
        problems,
        misread,
        garbled: encoding && encoding !== 'windows-1252',
      };
    }
    read.set(file, last.result);
    // One dialect always parses a given file and variant with the same parser.
    return last.result as T & ReadFile;
  }

  const project: Project = {
    options,
    layout,
    location: locationOf(scenario),
    isBorrowed: (name) => (names.get(name) ?? name) !== name,
    isLink: (name) => layout.links?.includes(names.get(name) ?? name) ?? false,
    names: [...names.keys()],
    nested(name) {
      sought.add(name);
      return [...names.keys()]
        .filter((file) => nameOf(file) === name && isInTree(file))
        .map((file) => ({ name: file, base: folderOf(file), depth: foldersAbove(file).length }))
        .sort((a, b) => a.depth - b.depth);
    },
    parse(name, parser, variant) {
      const file = names.get(name);
      if (file !== undefined) return load(file, own(files, file) ?? '', name, parser, variant);
      missing.add(name);
      return undefined;
    },
    builtIn: (text, parser, variant) => load(BUILT_IN, text, BUILT_IN, parser, variant),
    skip(name, reason) {
      const file = names.get(name);
      if (file !== undefined) unread.set(file, reason);
    },
    filesIn(folder) {
      if (typeof treeOrMaker === 'function')
        return [...scenario.paths, ...Object.keys(files)].filter(
          (path) => path.startsWith(folder) && !isFolderPath(path),
        );
      const node = treeOrMaker.find(folder);
      const count = node === NOT_FOUND ? 0 : treeOrMaker.end(node) - node;
      return Array.from({ length: count }, (_, i) => treeOrMaker.path(node + i)).filter(
        (path) => !isFolderPath(path),
      );
    },
    tree() {
      asked.ofTree = true;
      return typeof treeOrMaker === 'function' ? treeOrMaker() : treeOrMaker;
    },
    kindOf(path) {
      const tree = project.tree();
      const node = tree.find(path);
      if (node === NOT_FOUND) return undefined;
      return tree.isFolder(node) ? 'folder' : 'file';
    },
  };

  const plan = dialect.plan(project);
  const { layers, rules } = compile(plan, caches, dialect.info.id);
  const seenAs = new Map([...names].map(([name, file]) => [file, name]));
  for (const file of Object.keys(files)) {
    if (read.has(file)) unread.delete(file);
    else if (!unread.has(file)) unread.set(file, whyUnread(dialect, options, seenAs.get(file)));
  }
  const problems = blamingEncoding(
    [...read.values()].flatMap((file) => file.problems).concat(plan.problems ?? []),
    (file) => read.get(file)?.garbled === true,
  ).concat(readingProblems(layout, dialect));
  const book: Rulebook = {
    ...plan,
    dialect,
    scenario,
    caches,
    dependsOnTree: asked.ofTree || (dialect.needsWholeTree === true && plan.adjust !== undefined),
    opaque: opaqueRules(rules, problems),
    descent: dialect.descent.over({ rules, layers }),
    starts: startsOf(layers, plan.above),
    options,
    files,
    layout,
    layers,
    rules,
    read,
    seenAs,
    unread,
    missing,
    sought,
    problems,
  };
  if (plan.review) book.problems = plan.review(book);
  return book;
}
