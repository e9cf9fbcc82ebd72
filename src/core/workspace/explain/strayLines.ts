// Lines that would decide a path, if only they stood in a file that counts for it: their file is not read, or they
// reach out of its folder with “../”. Whoever wrote them had git's syntax in mind, so they are read as git would.

import { findInfo } from '../../dialects/catalog';
import { gitFormat } from '../../dialects/shared/patterns/gitPattern';
import { parseLines } from '../../dialects/shared/ruleFiles/lines';
import { editorOf } from '../../dialects/shared/ruleFiles/ruleEditor';
import type { Rulebook } from '../../engine/model/dialect';
import { slotOf, type FileSlot } from '../../engine/model/info';
import type { Rule } from '../../engine/model/rule';
import type { Shape } from '../../engine/pattern/spell';
import { FOLDERS, literal } from '../../engine/pattern/tokens';
import { folderOf, isInDependency, nameOf } from '../../engine/scenario/paths';
import { own } from '../../engine/scenario/records';
import type { Files } from '../../engine/scenario/types';
import { appendLines } from '../../engine/text/edit';
import { quote } from '../../engine/text/words';
import { visibleNames } from '../rulebook/rulesOf';
import { mayMatch, type Attempt } from './attempt';

const CLIMB = /^(!?)((?:\.\.\/)+)/;

function parsed({ matching }: Rulebook, file: string, text: string): Rule[] {
  return parseLines({ file, text }, gitFormat('git', matching)).rules;
}

/** Under a preview, the place that the file has for the tool whose rules are being read. */
function lentSlot({ scenario: { rulesOf }, options }: Rulebook, file: string): FileSlot | undefined {
  const slot = rulesOf === undefined ? undefined : slotOf(findInfo(rulesOf), options, file);
  return slot?.role === 'settings' ? undefined : slot;
}

/** The folder that the file's rules were written for. A global or private file is for the whole project. */
function baseOf(book: Rulebook, file: string): string {
  return (lentSlot(book, file)?.role ?? 'rules') === 'rules' ? folderOf(file) : '';
}

/** What the line says, from the top folder. */
function shapeOf(book: Rulebook, { file, text }: Rule): Shape | undefined {
  const [, , climb = ''] = CLIMB.exec(text) ?? [];
  const base = (climb.match(/\//g) ?? []).reduce((folder) => folderOf(folder), baseOf(book, file));
  const [rule] = parsed(book, file, text.replace(CLIMB, '$1/'));
  const [pattern] = rule?.patterns ?? [];
  if (!rule || !pattern) return undefined;
  const { keeps, foldersOnly } = rule;
  const { atoms, anchored } = pattern;
  return base === ''
    ? { atoms, anchored, keeps, foldersOnly }
    : {
        atoms: [...literal(base), ...(anchored ? [] : [FOLDERS]), ...atoms],
        anchored: true,
        keeps,
        foldersOnly,
      };
}

/** The files with the rule added wherever the tool keeps its rules for the whole project. */
function adding(book: Rulebook, lines: string[], shape: Shape): Files | undefined {
  const { info, writer } = book.dialect;
  const realNames = visibleNames(book.scenario);
  const names = info
    .slots(book.options)
    .flatMap(({ name, role }) => (role === 'rules' ? (realNames.get(name) ?? name) : []));
  const file =
    [...book.read].find(([name, { editor }]) => editor && folderOf(name) === '')?.[0] ??
    names.find((name) => own(book.files, name) === undefined || book.read.has(name));
  const text = (name: string): string => editorOf(book, name)?.adding(lines) ?? appendLines('', lines);
  return writer.add?.(book, lines, shape) ?? (file === undefined ? undefined : { [file]: text(file) });
}

/** Adds the rule and then its exceptions. The old lines stay, since another tool or build may read them. */
function attemptAt(book: Rulebook, rules: readonly Rule[], path: string, reason: string): Attempt[] {
  let files: Files = {};
  const written: string[] = [];
  for (const rule of rules) {
    const current = written.length === 0 ? book : book.withFiles(files, path);
    const shape = shapeOf(book, rule);
    const lines = shape ? book.dialect.writer.spell(shape, book.options, current) : [];
    const added = shape && lines.length > 0 && adding(current, lines, shape);
    if (!added) return [];
    files = { ...files, ...added };
    written.push(...lines);
  }
  const what = quote(rules[0]?.text ?? '') + (rules.length > 1 ? ' and its exceptions' : '');
  const title = `Copy ${what} to ${Object.keys(files).join(' and ')}`;
  return [{ obstacle: 'other file', reason, fix: { title, apply: () => files } }];
}

/** Each stray line that could match the path, with the way to get its attempt. */
export function strayLines(book: Rulebook, path: string, ignored: boolean): [Rule, () => Attempt[]][] {
  const { info } = book.dialect;
  const unread = [...book.unread]
    .filter(([file]) => path.startsWith(baseOf(book, file)) && !isInDependency(file))
    .filter(([file]) => slotOf(info, book.options, nameOf(file))?.role === 'rules' || lentSlot(book, file))
    .map(([file, why]) => ({ why, rules: parsed(book, file, own(book.files, file) ?? '') }));
  const climbing = [...book.read.values()]
    .filter(
      ({ file, oneRuleALine, text }) =>
        oneRuleALine && !path.startsWith(folderOf(file)) && text.includes('../'),
    )
    .map(({ file, rules }) => ({
      why: `A rule applies only inside the folder of its file, ${quote(folderOf(file))}. “../” does not lead out of it.`,
      rules: rules.filter(({ text }) => CLIMB.test(text)),
    }));
  return [...unread, ...climbing].flatMap(({ why, rules }) =>
    rules.flatMap((rule, index): [Rule, () => Attempt[]][] => {
      if (rule.keeps !== ignored || !mayMatch(rule.text, path, true)) return [];
      const isException = ({ keeps, text }: Rule): boolean =>
        keeps && !rule.keeps && mayMatch(rule.text, text, true);
      return [[rule, () => attemptAt(book, [rule, ...rules.slice(index).filter(isException)], path, why)]];
    }),
  );
}
