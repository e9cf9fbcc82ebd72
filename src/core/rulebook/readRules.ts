import type { CompiledLayer, Dialect, Project, ReadFile, Rulebook, Source } from '../model/dialect';
import { slotOf } from '../model/info';
import { BUILT_IN, type ParsedFile, type Rule } from '../model/rule';
import { MatcherBuilder } from '../pattern/matcher';
import { folderOf, foldersAbove, isInTree, nameOf } from '../scenario/paths';
import { own } from '../scenario/records';
import type { Encoding, Options, Scenario } from '../scenario/types';
import { NOT_FOUND, type Tree } from '../tree/tree';
import { visibleNames } from './rulesOf';
import { asUtf8Reads, encodingProblems } from './encoding';

const NO_OPTIONS: Options = {};

/** Parsed files and compiled layers from one edit to the next, for one dialect and one set of options. */
export class RuleCache {
  private owner: { dialect: Dialect; options: Options } | undefined;
  private readonly entries = new Map<string, { text: string; encoding?: Encoding; parsed: ParsedFile }>();

  private readonly builders = new Map<string, MatcherBuilder>();

  use(dialect: Dialect, options: Options): void {
    if (this.owner?.dialect === dialect && this.owner.options === options) return;
    this.entries.clear();
    this.builders.clear();
    this.owner = { dialect, options };
  }

  builder(key: string): MatcherBuilder {
    const builder = this.builders.get(key) ?? new MatcherBuilder();
    this.builders.set(key, builder);
    return builder;
  }

  get<T extends ParsedFile>(key: string, text: string, encoding: Encoding | undefined, parse: () => T): T {
    const entry = this.entries.get(key);
    // One dialect always parses a given file and variant with the same parser.
    if (entry?.text === text && entry.encoding === encoding) return entry.parsed as T;
    const parsed = parse();
    this.entries.set(key, { text, encoding, parsed });
    return parsed;
  }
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
  tree: Tree,
  cache = new RuleCache(),
): Rulebook {
  const { files, options = NO_OPTIONS } = scenario;
  const names = visibleNames(scenario);
  const read = new Map<string, ReadFile>();
  const unread = new Map<string, string>();
  const missing = new Set<string>();
  cache.use(dialect, options);

  function load<T extends ParsedFile>(
    source: Source,
    readAs: string,
    parser: (source: Source) => T,
    variant = '',
  ): T {
    const { file, text } = source;
    const encoding = own(scenario.encodings, file);
    const parsed = cache.get(`${file}\0${readAs}\0${variant}`, text, encoding, () => {
      if (!encoding) return parser(source);
      const seen = parser({ file, text: asUtf8Reads(text, encoding) });
      const problems = encodingProblems(file, text, encoding, seen, dialect.info.name);
      const misread = problems.some(({ code }) => code === 'wrong-encoding');
      return { ...seen, problems, misread, garbled: encoding !== 'windows-1252' };
    });
    read.set(file, { ...parsed, text, readAs });
    return parsed;
  }

  const project: Project = {
    options,
    names: [...names.keys()],
    nested: (name) =>
      [...names.keys()]
        .filter((file) => nameOf(file) === name && isInTree(file))
        .map((file) => ({ name: file, base: folderOf(file), depth: foldersAbove(file).length }))
        .sort((a, b) => a.depth - b.depth),
    parse(name, parser, variant) {
      const file = names.get(name);
      if (file !== undefined) return load({ file, text: own(files, file) ?? '' }, name, parser, variant);
      missing.add(name);
      return undefined;
    },
    builtIn: (text, parser) => load({ file: BUILT_IN, text }, BUILT_IN, parser),
    skip(name, reason) {
      const file = names.get(name);
      if (file !== undefined) unread.set(file, reason);
    },
    kindOf(path) {
      const node = tree.find(path);
      if (node === NOT_FOUND) return undefined;
      return tree.isFolder(node) ? 'folder' : 'file';
    },
  };

  const plan = dialect.plan(project);
  const rules: Rule[] = [];
  const layers: CompiledLayer[] = [];
  const keys = new Set<string>();
  for (const layer of plan.layers.filter((candidate) => candidate.rules.length > 0)) {
    const { base, mount, tag } = layer;
    // A layer is known from one edit to the next by its folder and file, and its turn among those that share them.
    let key = `${base}\0${mount}\0${tag}\0${layer.rules[0]?.file}\0`;
    while (keys.has(key)) key += '+';
    keys.add(key);
    const offset = rules.length;
    layers.push({
      base,
      mount,
      tag,
      rules: layer.rules,
      offset,
      matchers: cache.builder(key).build(layer.rules, offset, plan.matching),
    });
    for (const rule of layer.rules) rules.push(rule);
  }
  const seenAs = new Map([...names].map(([name, file]) => [file, name]));
  for (const file of Object.keys(files)) {
    if (read.has(file)) unread.delete(file);
    else if (!unread.has(file)) unread.set(file, whyUnread(dialect, options, seenAs.get(file)));
  }
  const problems = [...read.values()].flatMap((file) => file.problems).concat(plan.problems ?? []);
  return { ...plan, dialect, options, files, layers, rules, read, seenAs, unread, missing, problems };
}
