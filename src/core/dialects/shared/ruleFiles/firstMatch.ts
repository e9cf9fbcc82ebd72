// Shared by the tools that have one list of rules, in which the first match decides: rsync, rclone and Syncthing.

import { matchPath } from '../../../engine/evaluate/judge';
import type { PathVerdict } from '../../../engine/evaluate/verdict';
import type { Rulebook } from '../../../engine/model/dialect';
import { layerOf, type Layer } from '../../../engine/model/layer';
import { problemAt, replaceFix, textFix, type Fix, type Problem } from '../../../engine/model/problem';
import {
  BUILT_IN,
  lineName,
  type ParsedFile,
  type Place,
  type Rule,
  type Snippet,
} from '../../../engine/model/rule';
import { samplePath } from '../../../engine/pattern/sample';
import { marker, type Token } from '../../../engine/pattern/tokens';
import { BOM } from '../../../engine/text/edit';
import { quote } from '../../../engine/text/words';
import { editorOf } from './ruleEditor';

/** A list of rules from several files, the first match first, as layers from the weakest. */
export function layersOfList(list: readonly (Rule | Layer)[]): Layer[] {
  const layers: Layer[] = [];
  let run: Rule[] | undefined;
  for (const item of list.toReversed()) {
    if ('rules' in item) {
      layers.push(item);
      run = undefined;
    } else if (run?.[0]?.file === item.file) run.push(item);
    else layers.push({ file: item.file, base: '', rules: (run = [item]) });
  }
  return layers;
}

/** The tokens of a pattern, for a rule that has `length` characters of sign before it. */
export function afterSign(length: number, keeps: boolean, tokens: readonly Token[]): Token[] {
  return [
    ...(length > 0
      ? [marker(0, length, `${keeps ? 'includes' : 'ignores'} what no earlier rule has matched`)]
      : []),
    ...tokens.map((token) => ({ ...token, start: token.start + length, end: token.end + length })),
  ];
}

/** The rule names nothing in particular, like `*`. */
export function isBlanket({ tokens }: Rule): boolean {
  return tokens.every(({ kind }) => kind !== 'text');
}

export function clearedProblem(rule: Rule, clear: Place): Problem[] {
  const message = `This rule has no effect: the “!” on ${lineName(clear, rule.file)} removes every rule before it.`;
  return rule.file === BUILT_IN ? [] : [problemAt(rule, 'warning', 'cleared-rule', message)];
}

/** What was most likely meant by a line that is no filter rule. In a command, a space may need quotes that it lacks. */
export function filterRuleFix(line: Snippet, { oneRuleALine }: ParsedFile): Fix | undefined {
  if (!oneRuleALine || line.text.startsWith(BOM)) return undefined;
  const [, indent, sign = '-', pattern = ''] = /^(\s*)([-+!])?(.*)/s.exec(line.text) ?? [];
  const meant = indent ? line.text.trimStart() : `${sign.replace('!', '+')} ${pattern}`;
  return meant.trim().length > 1 ? replaceFix(`Write ${quote(meant)}`, line, meant) : undefined;
}

/** A path that the rule matches, with one folder in place of each `**`, and the rule that decides that path. */
export function trySample(book: Rulebook, number: number, folders = ''): PathVerdict | undefined {
  const [pattern] = book.rules[number]?.patterns ?? [];
  const path = pattern && samplePath(pattern, layerOf(book, number)?.base ?? '', folders);
  return path === undefined ? undefined : matchPath(book, path);
}

/** Warns of the first exception that no exclusion follows. One that is always overridden has a warning of its own. */
export function idleException(
  book: Rulebook,
  message: string,
  fixFor: (rule: Rule) => Fix | undefined,
): Problem[] {
  const weakestExclusion = book.rules.findIndex(({ keeps }) => !keeps);
  const number = (weakestExclusion < 0 ? book.rules.length : weakestExclusion) - 1;
  const rule = book.rules[number];
  if (!rule || trySample(book, number)?.winner !== number) return [];
  return [problemAt(rule, 'warning', 'idle-exception', message, fixFor(rule))];
}

/** `lines` go from the weakest. */
export function leaveOutTheRestFix(book: Rulebook, lines: readonly string[]): Fix | undefined {
  const file = book.rules[0]?.file ?? BUILT_IN;
  return textFix('Ignore everything else', file, editorOf(book, file)?.adding(lines, 'none'));
}
