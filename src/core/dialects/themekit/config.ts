// Reads and edits Theme Kit's config.yml. Each environment in it has patterns of its own, and may get them from another
// one through a YAML alias or merge.

import { isAlias, isMap, isNode, isScalar, isSeq, parseDocument, type Document } from 'yaml';
import type { Source } from '../../engine/model/dialect';
import { refusalAt, type Problem } from '../../engine/model/problem';
import { emptyParse, topOf, type ParsedFile, type Rule, type Snippet } from '../../engine/model/rule';
import { messageOf, ScenarioError } from '../../engine/scenario/errors';
import { LIMITS } from '../../engine/scenario/limits';
import { cleanPath } from '../../engine/scenario/paths';
import { addRule } from '../shared/ruleFiles/lines';
import { snippetLocator } from '../shared/ruleFiles/locate';
import { notModelled } from '../shared/mistakes/notModelled';
import { lineEndOf } from '../../engine/text/edit';
import { formatNumber, quote } from '../../engine/text/words';
import { CHECKS, parseRule } from './rule';

interface Environment {
  rules: Rule[];
  /** The names of files of patterns. */
  files: Snippet[];
  /** These count only while the environment is in use. */
  unmodelled: Problem[];
}

interface Config extends ParsedFile {
  file: string;
  environments: Map<string, Environment>;
}

/** Far more than real files chain, and it stops a mapping that merges itself. */
const MOST_MERGES = 8;

/** A mapping's value, through aliases and `<<` merges. */
export function lookUp(document: Document, mapping: unknown, key: string): unknown {
  const resolve = (node: unknown): unknown => (isAlias(node) ? node.resolve(document) : node);
  // Mappings that each merge the last several times would otherwise be searched once for each way to them.
  const searchedAt = new Map<unknown, number>();
  function search(node: unknown, merges: number): unknown {
    const map = merges > MOST_MERGES ? undefined : resolve(node);
    if (merges >= (searchedAt.get(map) ?? Infinity)) return undefined;
    searchedAt.set(map, merges);
    if (merges > 0 && isSeq(map)) return map.items.map((item) => search(item, merges + 2)).find(Boolean);
    if (!isMap(map)) return undefined;
    return resolve(map.get(key, true)) ?? search(map.get('<<', true), merges + 1);
  }
  return search(mapping, 0);
}

export function parseYaml(text: string): Document {
  return parseDocument(text, { prettyErrors: false, uniqueKeys: false, schema: 'failsafe' });
}

function readEnvironments(source: Source, config: Config): void {
  const locate = snippetLocator(source);
  const document = parseYaml(source.text);
  const refuse = ([start, end]: readonly number[], reason: string): Snippet[] => {
    config.problems.push(
      refusalAt(locate(start ?? 0, end ?? 0), 'invalid-yaml', `Theme Kit cannot read this YAML: ${reason}.`),
    );
    return [];
  };
  const [error] = document.errors;
  if (error) refuse(error.pos, error.message);

  const texts = (list: unknown): Snippet[] => {
    if (!isNode(list) || (isScalar(list) && !list.value)) return [];
    if (!isSeq(list)) return refuse(list.range ?? [], 'this must be a list');
    return list.items.flatMap((item) => {
      const value = isAlias(item) ? item.resolve(document) : item;
      const range = (isNode(item) && item.range) || [];
      if (!isScalar(value))
        return refuse(
          range,
          isAlias(item) ? 'a pattern that starts with “*” needs quotes' : 'this must be a pattern',
        );
      const [start = 0, end = 0] = value.range ?? [];
      const quotes = value.type?.startsWith('QUOTE') ? 1 : 0;
      return [{ ...locate(start + quotes, end - quotes), text: value.source ?? '' }];
    });
  };

  for (const { key, value } of isMap(document.contents) ? document.contents.items : []) {
    const rules = texts(lookUp(document, value, 'ignore_files')).map((entry) => {
      const rule = parseRule(entry, config);
      return addRule(config, rule, { ...CHECKS, embedded: true });
    });
    if (config.rules.length > LIMITS.rules)
      throw new ScenarioError(
        `Through its aliases, ${quote(source.file)} has more rules than the limit of ${formatNumber(LIMITS.rules)}.`,
      );
    const files = texts(lookUp(document, value, 'ignores'));
    const unmodelled = [...rules, ...files]
      .filter(({ text }) => /\$\{\w+\}/.test(text))
      .map((entry) =>
        notModelled(entry, 'Theme Kit can fill this in from a variable. The playground reads it as written.'),
      );
    const directory = lookUp(document, value, 'directory');
    if (isScalar(directory) && cleanPath(directory.source ?? '') !== '.') {
      const [start = 0, end = 0] = directory.range ?? [];
      unmodelled.push(
        notModelled(
          locate(start, end),
          'Theme Kit uses this folder as the theme’s top folder. The playground uses the top folder of the tree.',
        ),
      );
    }
    config.environments.set(String(key), { rules, files, unmodelled });
  }
  for (const { 0: line, index } of source.text.matchAll(/^[ \t]*#.*/gm))
    config.comments.push(locate(index + line.indexOf('#'), index + line.length));
}

export function parseConfig(source: Source): Config {
  const config: Config = { ...emptyParse(), file: source.file, environments: new Map() };
  try {
    readEnvironments(source, config);
  } catch (error) {
    if (error instanceof ScenarioError) throw error;
    config.problems.push(
      refusalAt(topOf(source.file), 'invalid-yaml', `Theme Kit cannot read this YAML: ${messageOf(error)}.`),
    );
  }
  return config;
}

/** Adds patterns to an environment's `ignore_files`, or gives undefined if the file is too broken to edit. */
export function withPatterns(
  text: string,
  environment: string,
  patterns: readonly string[],
): string | undefined {
  // With no types, a value such as `0123` is written back as it was.
  const document = parseDocument(text, { schema: 'failsafe' });
  const section = document.get(environment, true);
  if (document.errors.length > 0 || !isMap(section)) return undefined;
  const inherited = lookUp(document, section, 'ignore_files');
  if (!isSeq(section.get('ignore_files', true)))
    section.set('ignore_files', document.createNode(isSeq(inherited) ? inherited.toJSON() : []));
  for (const pattern of patterns) section.addIn(['ignore_files'], pattern);
  return document
    .toString({ indentSeq: /^( +)\w+:\r?\n\1 +-/m.test(text), lineWidth: 0 })
    .replaceAll('\n', lineEndOf(text));
}
