// A trial is an edit that is only being tried. This class holds one, and makes further ones from it. It knows which
// rule files can take a new rule and where in them the rule wins, so a candidate only says what the rule should
// match.

import { findInfo, isAnotherToolsName } from '../../dialects/catalog';
import { editorOf } from '../../dialects/shared/ruleFiles/ruleEditor';
import { isIgnored, refusalOf, ruleOf, type PathVerdict } from '../../engine/evaluate/verdict';
import type { Dialect, Rulebook } from '../../engine/model/dialect';
import { slotOf } from '../../engine/model/info';
import { BUILT_IN, type Rule } from '../../engine/model/rule';
import type { Shape } from '../../engine/pattern/spell';
import type { Task } from '../../engine/runtime/task';
import { folderOf, nameOf } from '../../engine/scenario/paths';
import { own } from '../../engine/scenario/records';
import type { Files, Scenario } from '../../engine/scenario/types';
import { appendLines, insertLines } from '../../engine/text/edit';
import { Workspace } from '../../workspace/workspace';
import { displacedBy } from './consequences';

interface Destination {
  file: string;
  base: string;
}

/** Which file to try first: this rule's, or the one nearest the root. Otherwise it is the strongest. */
type Preference = Rule | 'root' | undefined;

/** With a plain `-g`, for one, ripgrep would drop every file that the glob does not name. */
const BYSTANDER = 'unrelated-name';

/** A workspace, and the ways to add rules to it. */
export class TrialEdit {
  readonly book: Rulebook;
  readonly scenario: Scenario;
  private readonly dialect: Dialect;

  constructor(
    readonly workspace: Workspace,
    /** The lines that were put at one end of each file, which may read better elsewhere in it. */
    readonly added: ReadonlyMap<string, readonly string[]> = new Map(),
    private readonly origin = workspace,
  ) {
    ({ book: this.book, scenario: this.scenario, dialect: this.dialect } = workspace);
  }

  with(files: Files, added = this.added): TrialEdit {
    return new TrialEdit(this.workspace.withFiles(files), added, this.origin);
  }

  /** Puts these lines in a rule's place, or with none removes it. Undefined if the rule is not the tool's own to edit. */
  replacing(rule: Rule, lines: string[] = []): TrialEdit | undefined {
    const editor =
      rule.file === BUILT_IN || this.isShared(rule.file) ? undefined : editorOf(this.book, rule.file);
    const text = lines.length > 0 ? editor?.replacing(rule, lines) : editor?.without(rule);
    return text === undefined ? undefined : this.with({ [rule.file]: text });
  }

  /** The lines that say this in the tool's syntax. There are none if it cannot be said. */
  spell(shape: Shape): string[] {
    return this.dialect.writer.spell(shape, this.book.options, this.book);
  }

  /** The path is in the tree. */
  *verdictOn(path: string): Task<PathVerdict> {
    yield* this.workspace.judging();
    return this.workspace.verdictOn(path);
  }

  /** The tool accepts it, it writes over no file unseen, and it leaves alone a file that it has nothing to do with. */
  get isSound(): boolean {
    const { origin, book, scenario } = this;
    return (
      refusalOf(book) === undefined &&
      origin.unknownAmong(scenario.files) === undefined &&
      this.workspace.byRules(BYSTANDER).ignored === origin.byRules(BYSTANDER).ignored
    );
  }

  /** Another tool's file that this one reads too, as npm does `.gitignore`. An edit there changes what git does. */
  isShared(file: string): boolean {
    return (
      isAnotherToolsName(this.dialect.info, nameOf(file)) && (this.book.seenAs.get(file) ?? file) === file
    );
  }

  /** The topmost of the path and the folders above it that is ignored, and by which rule. */
  firstIgnored(path: string): { path: string; rule: Rule | undefined } | undefined {
    const { outcome } = this.workspace.byRules(path);
    const { tree } = outcome;
    const node = tree.lineage(tree.find(path)).find((level) => isIgnored(outcome, level));
    return node === undefined ? undefined : { path: tree.path(node), rule: ruleOf(outcome, node) };
  }

  /**
   * Each way to add one rule that applies to `path`, the likeliest first. `shapeFrom` is given the part of the
   * path below the rule's file.
   */
  *additions(
    path: string,
    shapeFrom: (relative: string) => Shape,
    prefers?: Preference,
  ): Generator<TrialEdit> {
    const shape = shapeFrom(path);
    const spelled = this.spell(shape);
    const added = spelled.length > 0 ? this.dialect.writer.add?.(this.book, spelled, shape) : undefined;
    if (added) yield this.with(added);
    yield* this.insertions(path, (base) => [shapeFrom(path.slice(base.length))], prefers);
  }

  /** The first sound way to add one rule near the top folder that `passes`. */
  firstAddition(
    path: string,
    shapeFrom: (relative: string) => Shape,
    passes: (trial: TrialEdit) => boolean,
  ): TrialEdit | undefined {
    for (const trial of this.additions(path, shapeFrom, 'root'))
      if (trial.isSound && passes(trial)) return trial;
    return undefined;
  }

  /**
   * Each way to put rules in a file that applies to `path`: after its others and, in case the first match wins,
   * before them. `shapesFor` is given that file's folder, and gives the weakest rule first.
   */
  *insertions(
    path: string,
    shapesFor: (base: string) => Shape[],
    prefers?: Preference,
  ): Generator<TrialEdit> {
    const rank = ({ file, base }: Destination): number =>
      this.isShared(file) ? Infinity : prefers === 'root' ? base.length : Number(file !== prefers?.file);
    const answered = prefers === 'root' ? undefined : prefers;
    for (const { file, base } of this.destinations(path, answered).sort((a, b) => rank(a) - rank(b))) {
      // A new file that replaces another starts as a copy of it.
      const displaced = Object.hasOwn(this.scenario.files, file)
        ? undefined
        : displacedBy(this.workspace, this.workspace.withFiles({ [file]: '' }));
      if (displaced !== undefined) {
        const copied = this.with({ [file]: own(this.scenario.files, displaced) ?? '' });
        yield* copied.insertions(path, shapesFor, prefers);
        continue;
      }
      const spelled = shapesFor(base).map((shape) => this.spell(shape));
      if (spelled.some((lines) => lines.length === 0)) continue;
      const read = this.book.read.get(file);
      if (read?.editor) {
        for (const over of answered?.file === file ? [answered, undefined] : [undefined]) {
          const edited = read.editor.adding(spelled.flat(), over);
          if (edited !== undefined) yield this.with({ [file]: edited });
        }
        continue;
      }
      const [text, earlier] = [own(this.scenario.files, file) ?? '', this.added.get(file) ?? []];
      const adding = (edited: string, lines: string[]): TrialEdit =>
        this.with({ [file]: edited }, new Map(this.added).set(file, lines));
      const reversed = spelled.toReversed().flat();
      const last = (): TrialEdit =>
        adding(appendLines(text, spelled.flat()), [...earlier, ...spelled.flat()]);
      // A line that clears the list may have dropped the file's first rules.
      const strongest = this.dialect.firstMatchWins
        ? this.book.rules.findLast((rule) => rule.file === file)
        : undefined;
      const firstLine = read?.oneRuleALine ? (strongest ?? read.rules[0])?.line : undefined;
      if (!this.dialect.firstMatchWins || firstLine === undefined) yield last();
      if (firstLine !== undefined)
        yield adding(insertLines(text, firstLine, reversed), [...reversed, ...earlier]);
    }
  }

  /** The project's rule files above the path from the strongest, then files that could be made. */
  private destinations(path: string, answered: Rule | undefined): Destination[] {
    const { book, scenario } = this;
    const holdsRules = (file: string): boolean => {
      const role = slotOf(this.dialect.info, book.options, book.seenAs.get(file) ?? file)?.role;
      // A file that a command or another file names has no slot.
      const isNamed = role === undefined && file === answered?.file;
      return file !== BUILT_IN && (role === 'rules' || isNamed || book.read.get(file)?.editor !== undefined);
    };
    const inUse = book.layers
      .toReversed()
      .map(({ file, rules, base }) => ({ file: file ?? rules.at(-1)?.file ?? BUILT_IN, base }));
    const empty = [...book.read]
      .filter(([, { rules, editor }]) => rules.length === 0 || editor)
      .map(([file, { readAs }]) => ({ file, base: folderOf(readAs) }));
    const usual = findInfo(scenario.rulesOf ?? scenario.dialect)
      .slots(book.options)
      .find(({ role, base = '' }) => role === 'rules' && path.startsWith(base));
    const sharedIn = inUse.filter(({ file }) => this.isShared(file)).map(({ base }) => base);
    const fresh = (usual?.nested ? [...new Set([...sharedIn, '', folderOf(path)])] : ['']).flatMap((base) =>
      usual ? [{ file: base + usual.name, base: usual.base ?? base }] : [],
    );
    return [...[...inUse, ...empty].filter(({ file }) => holdsRules(file)), ...fresh].filter(
      ({ base }) => path.startsWith(base) && path !== base,
    );
  }
}
