// Cuts a config.yml to what decides the results, because the file also holds the shop's password. What is left stays on
// the same lines. If the cut would change a rule, nothing of the file is kept.

import {
  CST,
  isAlias,
  isCollection,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  Lexer,
  type Document,
} from 'yaml';
import { CUT_MARK } from '../shared/settings/cutMark';
import { nameOf } from '../../engine/scenario/paths';
import { lineEndOf } from '../../engine/text/edit';
import { lookUp, parseConfig, parseYaml } from './config';
import { CONFIG_FILE } from './info';

const READ_KEYS = ['ignore_files', 'ignores', 'directory'];
const OWN_KEYS = ['theme_id', 'ignore_files', 'ignores'];
const USUAL_ENVIRONMENTS = ['development', 'staging', 'production'];

/** Whether a config.yml belongs to another program. A `store` alone is no proof, because other programs have one too. */
export function isForeign(file: string, text: string): boolean {
  if (file !== CONFIG_FILE) return false;
  const document = parseYaml(text);
  if (document.errors.length > 0) return !/\b(theme_id|ignore_files|ignores)\b|\.myshopify\.com/.test(text);
  return !(isMap(document.contents) ? document.contents.items : []).some(({ key, value }) => {
    const has = (name: string): boolean => lookUp(document, value, name) !== undefined;
    const store = lookUp(document, value, 'store');
    if (OWN_KEYS.some(has)) return true;
    if (!isScalar(store)) return false;
    return (
      String(store.value).includes('.myshopify.com') ||
      (has('password') && USUAL_ENVIRONMENTS.includes(String(key)))
    );
  });
}

function withoutComments(text: string): string {
  const signals: string[] = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR];
  return [...new Lexer().lex(text)]
    .filter(
      (token, i, all) => all[i - 1] === CST.SCALAR || !(signals.includes(token) || token.startsWith('#')),
    )
    .join('');
}

/** The nodes that the environments' patterns come from, through aliases and merges. */
function nodesRead(document: Document): Set<unknown> {
  const read = new Set<unknown>();
  const sections = new Set<unknown>();
  const resolve = (node: unknown): unknown => (isAlias(node) ? node.resolve(document) : node);
  const take = (node: unknown): unknown => {
    read.add(node).add(resolve(node));
    return resolve(node);
  };
  function takeSection(node: unknown): void {
    if (!isMap(resolve(node))) return;
    const section = take(node);
    if (!isMap(section) || sections.has(section)) return;
    sections.add(section);
    for (const { key, value } of section.items) {
      if (READ_KEYS.includes(String(key))) {
        const list = take(value);
        if (isSeq(list)) list.items.forEach(take);
      } else if (String(key) === '<<') {
        const merged = isSeq(resolve(value)) ? take(value) : undefined;
        (isSeq(merged) ? merged.items : [value]).forEach(takeSection);
      }
    }
  }
  for (const { value } of isMap(document.contents) ? document.contents.items : []) takeSection(value);
  return read;
}

interface Removal {
  start: number;
  end: number;
  standIn?: string;
}

function spanOf(entry: unknown): Removal {
  const ranges = (isPair(entry) ? [entry.key, entry.value] : [entry]).flatMap((node) =>
    isNode(node) && node.range ? [node.range] : [],
  );
  return { start: ranges[0]?.[0] ?? 0, end: ranges.at(-1)?.[1] ?? 0 };
}

function withoutUnread(text: string): string {
  const document = parseYaml(text);
  const read = nodesRead(document);
  const valueOf = (entry: unknown): unknown => (isPair(entry) ? entry.value : entry);
  const counts = (node: unknown): boolean =>
    read.has(node) || (isCollection(node) && node.items.some((entry) => counts(valueOf(entry))));
  function removalsIn(node: unknown): Removal[] {
    if (!counts(node)) return [spanOf(node)];
    if (!isCollection(node)) return [];
    // An environment has to stay a mapping, so that patterns can be added to it.
    if (isMap(node) && !node.items.some(({ value }) => counts(value)))
      return [{ ...spanOf(node), standIn: '{}' }];
    return node.items.flatMap((entry) => {
      if (counts(valueOf(entry))) return removalsIn(valueOf(entry));
      const { start, end } = spanOf(entry);
      const comma = node.flow ? /^\s*, */.exec(text.slice(end))?.[0] : undefined;
      return [{ start, end: end + (comma?.length ?? 0) }];
    });
  }
  const { contents } = document;
  const removals = isMap(contents)
    ? contents.items.flatMap(({ value }) => removalsIn(value))
    : [spanOf(contents)];
  return removals.reduceRight(
    (rest, { start, end, standIn = '' }) =>
      rest.slice(0, start) + standIn + rest.slice(start, end).replace(/\S[^\r\n]*/g, '') + rest.slice(end),
    text,
  );
}

function meaningOf(text: string): string {
  const { environments, problems } = parseConfig({ file: CONFIG_FILE, text });
  return JSON.stringify([
    problems.some(({ refuses }) => refuses),
    [...environments].map(([name, { rules, files, unmodelled }]) => [
      name,
      unmodelled.length,
      ...[rules, files].map((list) => list.map((entry) => [entry.line, entry.text])),
    ]),
  ]);
}

export function cut(file: string, text: string): string {
  if (nameOf(file) !== CONFIG_FILE) return text;
  const lineEnd = lineEndOf(text);
  const mark = `# ${CUT_MARK}${lineEnd}`;
  // No YAML starts with “@”, so what is left is refused too, on the same line.
  const nothingBut = (offset: number, reason: string): string =>
    `${text.slice(0, offset).replace(/[^\r\n]/g, '')}@ ${reason}, so the file was not loaded.${lineEnd}${mark}`;
  // In broken YAML there is no telling where a pattern ends and a password starts.
  const [error] = parseYaml(text).errors;
  if (error) return nothingBut(error.pos[0], `This line is not valid YAML (${error.code})`);
  const kept = withoutUnread(withoutComments(text));
  if (kept.trimEnd() === text.replace(mark, '').trimEnd()) return text;
  const tidy = kept.replace(/(?<![ \t])[ \t]+$/gm, '');
  const marked = tidy + (tidy.endsWith('\n') ? '' : lineEnd) + mark;
  return meaningOf(marked) === meaningOf(text)
    ? marked
    : nothingBut(0, 'The patterns could not be separated from the other settings');
}
