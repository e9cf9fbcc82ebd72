// The first draft of a translation. Each rule is written in the other tool's syntax, in its old place and with its
// comments. A rule that has no effect, or that the other tool cannot express, becomes a comment.

import { EACH_PATH_ALONE } from '../../engine/descent/usual';
import { findDeadRules } from '../diagnose/deadRules';
import type { Dialect, Rulebook } from '../../engine/model/dialect';
import { layerOf } from '../../engine/model/layer';
import { BUILT_IN, type Rule } from '../../engine/model/rule';
import { samplePath } from '../../engine/pattern/sample';
import type { Shape } from '../../engine/pattern/spell';
import { ANY, FILE, FILE_OR_FOLDER, FOLDER, SLASH, STAR, underBase } from '../../engine/pattern/tokens';
import type { Task } from '../../engine/runtime/task';
import { Budget } from '../../engine/search/budget';
import { excerpt } from '../../engine/search/excerpt';
import { search } from '../../engine/search/search';
import { splitLines } from '../../engine/text/edit';
import { visible } from '../../engine/text/words';
import type { Workspace } from '../../workspace/workspace';
import { spellBriefly, type Spelling } from './approximate';

/** One line of the translation. */
export interface Line {
  /** The folder of the file that it goes in. */
  base: string;
  text: string;
  /** The number of the source rule that it stands for. */
  origin?: number;
  /** It repeats that rule to make up for a difference between the tools. */
  restates?: boolean;
  /** A comment that names the file from which the next lines come. */
  isHeading?: boolean;
}

export function comment(base: string, text: string): Line {
  return { base, text: `# ${visible(text)}` };
}

/** Puts a rulebook's rules, one by one, in another dialect's words. */
export class Speller {
  /** Nested files stay nested only where the target reads them and their order can carry over. */
  private readonly keepsNesting: boolean;
  readonly book: Rulebook;

  constructor(
    readonly workspace: Workspace,
    readonly target: Dialect,
  ) {
    const book = (this.book = workspace.book);
    this.keepsNesting =
      target.info.slots(book.options)[0].nested === true &&
      !target.writer.layOut &&
      book.dialect.descent.closesFolders;
  }

  sourceBase(number: number): string {
    return layerOf(this.book, number)?.base ?? '';
  }

  baseOf(number: number): string {
    return this.keepsNesting ? this.sourceBase(number) : '';
  }

  /** What the rule matches, as seen from the file in the folder `from`. */
  shapesOf(number: number, from = this.baseOf(number)): Shape[] {
    const rule = this.book.rules[number];
    return (rule?.patterns ?? [])
      .filter(({ targets }) => targets & FILE_OR_FOLDER)
      .map((pattern) => underBase(pattern, this.sourceBase(number).slice(from.length)))
      .map(({ atoms, anchored, targets }) => ({
        atoms,
        anchored,
        foldersOnly: targets === FOLDER,
        keeps: rule?.keeps ?? false,
      }));
  }

  spelling(shapes: readonly Shape[]): Spelling {
    const { options, matching } = this.book;
    const spellings = shapes.map((shape) =>
      spellBriefly(shape, (each) => this.target.writer.spell(each, options), matching.ignoreCase),
    );
    return {
      texts: [...new Set(spellings.flatMap(({ texts }) => texts))],
      isApproximate: spellings.some(({ isApproximate }) => isApproximate),
    };
  }

  spell(shapes: readonly Shape[]): string[] {
    return this.spelling(shapes).texts;
  }
}

const STEPS_FOR_ANY_MATCH = 50_000;

function* matchesNothing(book: Rulebook, number: number): Task<boolean> {
  if (book.rules[number]?.patterns.some((pattern) => samplePath(pattern, '') !== undefined)) return false;
  const end = yield* search(
    [excerpt(book, [number], { descent: EACH_PATH_ALONE })],
    new Budget(STEPS_FOR_ANY_MATCH),
    {
      visit: (_path, [probe]) => probe.matches(FILE) || probe.matches(FOLDER),
    },
  );
  return end === 'covered';
}

/** Rules that have no effect in the source, but could have one in the target. */
function* rulesToDrop(book: Rulebook): Task<Set<number>> {
  const firstNegation = book.rules.findIndex(({ keeps }) => keeps);
  const isAtRisk = (number: number): boolean =>
    book.rules[number]?.keeps === true ||
    (book.descent.skipped !== undefined && firstNegation >= 0 && number > firstNegation);
  const { dead } = yield* findDeadRules(book, new Set([...book.rules.keys()].filter(isAtRisk)));
  const dropped = new Set(
    dead
      .filter(({ number, isSkipped }) => isSkipped || book.rules[number]?.keeps)
      .map(({ number }) => number),
  );
  for (const number of book.rules.keys()) if (yield* matchesNothing(book, number)) dropped.add(number);
  return dropped;
}

/**
 * Where the source looks inside excluded folders and the target does not, the rules up to the last negation
 * name a folder's contents as well, and a rule after them opens every folder again.
 */
function withContents(shape: Shape): Shape[] {
  if (shape.atoms.at(-1)?.kind === 'any') return [shape];
  const contents = { ...shape, atoms: [...shape.atoms, SLASH, ANY], foldersOnly: false };
  return shape.foldersOnly ? [contents] : [shape, contents];
}

/** The source line by line, with its comments and in its order. `dropped` are rules that never had an effect. */
export function* translateLines(
  speller: Speller,
  unread: ReadonlyMap<string, string>,
): Task<{ lines: Line[]; dropped: Set<number> }> {
  const { book, target } = speller;
  const source = book.dialect.info.name;
  const negations = book.rules.flatMap((rule, number) => (rule.keeps ? [number] : []));
  const dropped = yield* rulesToDrop(book);
  const reopensUpTo =
    !book.dialect.descent.closesFolders && target.descent.closesFolders
      ? (negations.findLast((number) => !dropped.has(number)) ?? -1)
      : -1;

  function linesFor(rule: Rule, number: number): Line[] {
    const base = speller.baseOf(number);
    if (dropped.has(number)) return [comment(base, `No effect in ${source}: ${rule.text}`)];
    const shapes = speller
      .shapesOf(number)
      .flatMap((shape) => (number <= reopensUpTo ? withContents(shape) : [shape]));
    const { texts, isApproximate } = speller.spelling(
      rule.keeps && target.writer.cannotKeep !== undefined ? [] : shapes,
    );
    if (texts.length === 0) return [comment(base, `Not possible in ${target.info.name}: ${rule.text}`)];
    const remarks = isApproximate ? [comment(base, `Approximates ${rule.text}`)] : [];
    return [...remarks, ...texts.map((text) => ({ base, text }))].map((line) => ({
      ...line,
      origin: number,
    }));
  }

  const lines: Line[] = [];
  const sourceCounts = new Map<string, number>();
  for (const { file, offset } of book.layers)
    if (file !== BUILT_IN)
      sourceCounts.set(speller.baseOf(offset), (sourceCounts.get(speller.baseOf(offset)) ?? 0) + 1);
  for (const { file = BUILT_IN, rules, offset } of book.layers) {
    const read = book.read.get(file);
    if (file === BUILT_IN || !read || unread.has(file)) {
      rules.forEach((_, index) => dropped.add(offset + index));
      continue;
    }
    const base = speller.baseOf(offset);
    if ((sourceCounts.get(base) ?? 0) > 1)
      lines.push(...(lines.some((line) => line.base === base) ? [{ base, text: '' }] : []), {
        ...comment(base, `From ${file}`),
        isHeading: true,
      });
    const byLine = new Map(rules.map((rule, index) => [rule.line, { rule, number: offset + index }]));
    const comments = new Map(read.comments.map(({ line, text }) => [line, text]));
    splitLines(read.text).forEach((_, index) => {
      const { rule, number = -1 } = byLine.get(index + 1) ?? {};
      lines.push(...(rule ? linesFor(rule, number) : [{ base, text: comments.get(index + 1) ?? '' }]));
      if (!rule || number !== reopensUpTo) return;
      const everyFolder = speller.spell([{ atoms: [STAR], anchored: false, foldersOnly: true, keeps: true }]);
      lines.push(comment(base, `${source} looks inside ignored folders, so these rules ignore only files`));
      lines.push(...everyFolder.map((text) => ({ base, text, origin: number, restates: true })));
    });
  }
  return { lines, dropped };
}
