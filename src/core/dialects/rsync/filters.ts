// One line of a filter file, or the value of one option, as entries of rsync's list.

import type { Source } from '../../engine/model/dialect';
import { problemAt, refusalAt } from '../../engine/model/problem';
import {
  emptyParse,
  makeRule,
  partOf,
  type ParsedFile,
  type Rule,
  type Snippet,
} from '../../engine/model/rule';
import { nameOf, withoutSlash } from '../../engine/scenario/paths';
import { afterSign, filterRuleFix } from '../shared/ruleFiles/firstMatch';
import { checkBom, linesOf } from '../shared/ruleFiles/lines';
import { notModelled } from '../shared/mistakes/notModelled';
import { quote } from '../../engine/text/words';
import { checkPattern, inverted, matchesFolder, readPattern, seenFrom, type PathScope } from './pattern';

/** How a line is read: as a filter rule, as an option's pattern that may have a sign, or as a bare pattern. */
export type Form = 'filter' | 'exclude' | 'include' | '-' | '+';

export interface Merge {
  kind: 'merge';
  name: Snippet;
  form: Form;
  isPerFolder: boolean;
  isShallow: boolean;
}

export type FilterDirective =
  /** `hitsSource` is whether it matches the source folder itself, where that is part of the transfer. */
  { kind: 'rule'; rule: Rule; hitsSource: boolean } | { kind: 'clear'; place: Snippet } | Merge;

export interface FilterList extends ParsedFile {
  entries: FilterDirective[];
  /** Some rule is for the sender or the receiver alone. */
  hasOneSidedRule?: boolean;
}

interface Reading {
  form: Form;
  scope: PathScope;
}

interface Sign {
  /** Of all that comes before the pattern. */
  length: number;
  keeps: boolean;
  inverts?: boolean;
  isImplied?: boolean;
  isUnused?: boolean;
}

function addPattern(list: FilterList, snippet: Snippet, sign: Sign, scope: PathScope): void {
  const { length, keeps, inverts = false, isImplied } = sign;
  const bare = partOf(snippet, length);
  const { tokens, anchored, foldersOnly, patterns: written } = readPattern(bare.text);
  const patterns = seenFrom(written, scope);
  const rule = makeRule(snippet, {
    keeps,
    anchored,
    foldersOnly,
    isImplied,
    tokens: afterSign(length, keeps, tokens),
    patterns: inverts ? inverted(patterns, scope) : patterns,
    spares: inverts ? patterns : undefined,
  });
  list.rules.push(rule);
  if (!isImplied) checkPattern(makeRule(bare, { tokens, patterns: written }), length > 0, list);
  const source = withoutSlash(scope.anchoredLead);
  if (!sign.isUnused)
    list.entries.push({
      kind: 'rule',
      rule,
      hitsSource: source !== '' && matchesFolder(written, source) !== inverts,
    });
}

const SHORT_NAMES = new Map(
  Object.entries({
    exclude: '-',
    include: '+',
    hide: 'H',
    show: 'S',
    protect: 'P',
    risk: 'R',
    clear: '!',
    merge: '.',
    'dir-merge': ':',
  }),
);
const HEAD = new RegExp(
  `^(?:(${[...SHORT_NAMES.keys()].join('|')})(?=[ _,]|$)|([-+HSPR!.:])),?([^ _]*)[ _]?`,
);

function modifiersOf(name: string): string {
  if ('.:'.includes(name)) return '-+Cenw/srpx';
  return 'HSPR'.includes(name) ? '/!Cpx' : '/!Csrpx';
}

interface MergeHead {
  length: number;
  modifiers: string;
  isPerFolder: boolean;
  isForReceiver: boolean;
}

function addMerge(list: FilterList, snippet: Snippet, head: MergeHead, scope: PathScope): void {
  const { length, modifiers, isPerFolder, isForReceiver } = head;
  const name = partOf(snippet, length);
  const form = (['-', '+'] as const).find((sign) => modifiers.includes(sign)) ?? 'filter';
  if (modifiers.includes('e')) {
    const lastName = partOf(name, name.text.length - nameOf(name.text).length);
    addPattern(list, lastName, { length: 0, keeps: false, isImplied: true }, scope);
  }
  if (form === 'filter' && /[sr]/.test(modifiers)) {
    const message =
      'rsync stops if a file that is merged for one side has a rule that names a side. The playground does not check that.';
    list.problems.push(notModelled(snippet, message));
  }
  if (!isForReceiver)
    list.entries.push({ kind: 'merge', name, form, isPerFolder, isShallow: modifiers.includes('n') });
}

function addFilterRule(list: FilterList, snippet: Snippet, scope: PathScope): void {
  const [head = '', long = '', short, modifiers = ''] = HEAD.exec(snippet.text) ?? [];
  const name = short ?? SHORT_NAMES.get(long);
  function refuse(reason: string): void {
    const message = `rsync refuses the filter rule ${quote(snippet.text)}: ${reason}.`;
    list.problems.push(refusalAt(snippet, 'invalid-filter', message, filterRuleFix(snippet, list)));
  }
  if (name === undefined) return refuse('it has to start with “- ”, “+ ” or another rule’s name');
  if (name === '!')
    return snippet.text === (short ?? long)
      ? void list.entries.push({ kind: 'clear', place: snippet })
      : refuse('“!” clears the list, and takes no pattern');
  const unknown = [...modifiers].find((modifier) => !modifiersOf(name).includes(modifier));
  if (unknown !== undefined)
    return refuse(`${quote(unknown)} is not a modifier here. A pattern comes after a space`);
  if (/[-+].*[-+]/.test(modifiers)) return refuse('a merge takes only one of “-” and “+”');
  const left = /[/xwC]/.exec(modifiers)?.[0];
  if (left)
    list.problems.push(
      notModelled(
        snippet,
        `The results do not use this rule, because the playground does not imitate the modifier ${quote(left)}.`,
      ),
    );
  if (head === snippet.text && left !== 'C') return refuse('it has no pattern');
  if (left) return;

  const isForReceiver = 'PR'.includes(name) || (modifiers.includes('r') && !modifiers.includes('s'));
  if (isForReceiver)
    list.problems.push(
      problemAt(
        snippet,
        'hint',
        'receiver-rule',
        'This is only about deleting at the destination. It does not change what is sent.',
      ),
    );
  if ('HS'.includes(name) || isForReceiver || /[sr]/.test(modifiers)) list.hasOneSidedRule = true;
  if (!'.:'.includes(name)) {
    const sign = {
      length: head.length,
      keeps: '+SR'.includes(name),
      inverts: modifiers.includes('!'),
      isUnused: isForReceiver,
    };
    return addPattern(list, snippet, sign, scope);
  }
  addMerge(
    list,
    snippet,
    { length: head.length, modifiers, isPerFolder: name === ':', isForReceiver },
    scope,
  );
}

export function addLine(list: FilterList, snippet: Snippet, { form, scope }: Reading): void {
  const { text } = snippet;
  if (text === '') return;
  if (form === 'filter') return addFilterRule(list, snippet, scope);
  if (form === '-' || form === '+')
    return addPattern(list, snippet, { length: 0, keeps: form === '+' }, scope);
  if (text === '!') return void list.entries.push({ kind: 'clear', place: snippet });
  if (/^[-+] /.test(text)) return addFilterRule(list, snippet, scope);
  addPattern(list, snippet, { length: 0, keeps: form === 'include' }, scope);
}

function emptyList(): FilterList {
  return { ...emptyParse(), entries: [] };
}

function piecesOf(line: Snippet, piece: RegExp): Snippet[] {
  return [...line.text.matchAll(piece)].map(({ index, 0: text }) => partOf(line, index, index + text.length));
}

export function parseFilterFile(source: Source, reading: Reading): FilterList {
  const list = { ...emptyList(), oneRuleALine: !/\r(?!\n)/.test(source.text) };
  checkBom(source, 'rsync', list);
  // A carriage return alone ends a line too.
  for (const line of linesOf(source, false).flatMap((each) =>
    each.text.includes('\r') ? piecesOf(each, /[^\r]+/g) : each,
  )) {
    if (/^[#;]/.test(line.text)) list.comments.push(line);
    else addLine(list, line, reading);
  }
  return list;
}

/** A `.cvsignore` is a list of words. */
export function parseWords(source: Source, scope: PathScope): FilterList {
  const list = emptyList();
  for (const word of linesOf(source, false).flatMap((line) => piecesOf(line, /[^\t-\r ]+/g))) {
    if (word.text === '!') list.entries.push({ kind: 'clear', place: word });
    else addPattern(list, word, { length: 0, keeps: false }, scope);
  }
  return list;
}
