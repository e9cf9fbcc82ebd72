// The next secret will have a name like this one's, so a fix names the folder or the pattern where that harms no other file.

import { match, matchPath } from '../../engine/evaluate/judge';
import { flippedFiles, isIgnored } from '../../engine/evaluate/verdict';
import type { Outcome } from '../../engine/model/dialect';
import type { Fix } from '../../engine/model/problem';
import { exactly, type Shape } from '../../engine/pattern/spell';
import { literal, STAR } from '../../engine/pattern/tokens';
import { nameOf } from '../../engine/scenario/paths';
import { own } from '../../engine/scenario/records';
import { quote, visible } from '../../engine/text/words';
import { Tree } from '../../engine/tree/tree';
import { findRepairs } from '../../workspace/explain/nearMisses';
import { Workspace } from '../../workspace/workspace';
import { TrialEdit } from '../fixes/trialEdit';
import { familyOf, isOftenShared, looksSecret, privateFolderOf } from './secretNames';

interface Candidate {
  title: string;
  shape: (relative: string) => Shape;
}

/** With more `!` lines than this, a narrower rule reads better. */
const MOST_EXCEPTIONS = 3;

function anywhere(glob: string, keeps = false, foldersOnly = false): () => Shape {
  const atoms = glob.split(/(\*)/).flatMap((part) => (part === '*' ? STAR : literal(part)));
  return () => ({ atoms, anchored: false, foldersOnly, keeps });
}

function candidatesFor(path: string): Candidate[] {
  const [folder, name] = [privateFolderOf(path), nameOf(path)];
  const family = familyOf(name);
  const title = `Ignore ${visible(name)}`;
  return [
    folder && { title: `Ignore ${nameOf(folder)}/`, shape: anywhere(nameOf(folder), false, true) },
    family && { title: `Ignore ${family} files`, shape: anywhere(family) },
    looksSecret(name) && !isOftenShared(name) && { title, shape: anywhere(name) },
    { title, shape: exactly(false) },
  ].filter((candidate) => typeof candidate === 'object');
}

/** Finds the fixes for one workspace's leaks. Those that one rule covers share it. */
export class LeakFixer {
  private readonly start: TrialEdit;
  private readonly before: Outcome;
  private readonly found: { trial: TrialEdit; fix: Fix }[] = [];

  /** `relatives` are all the files that a fix could reach by name, and `mayGo` tells those that nobody would miss. */
  constructor(
    workspace: Workspace,
    private readonly relatives: Tree,
    private readonly mayGo: (path: string) => boolean,
  ) {
    this.start = new TrialEdit(workspace.with({}).near(relatives));
    this.before = match(this.start.book, relatives);
  }

  /** The repair of a line that was meant for the file, or else the widest new rule that proves harmless. */
  fixFor(path: string): Fix | undefined {
    const { outcome, node, ignored } = matchPath(this.start.book, path);
    if (ignored) return undefined;
    const [{ repairTitle = '', files: repaired } = {}] = findRepairs(outcome, node);
    if (repaired) return { title: repairTitle, apply: () => repaired };
    const known = this.found.find(({ trial }) => matchPath(trial.book, path).ignored);
    if (known) return known.fix;
    for (const { title, shape } of candidatesFor(path)) {
      const added = adding(this.start, path, shape, true);
      const trial = added && this.sparingOthers(added);
      if (!trial || !matchPath(trial.book, path).ignored) continue;
      const changed = Object.entries(trial.scenario.files).filter(
        ([file, text]) => own(this.start.scenario.files, file) !== text,
      );
      const note = `${changed[0]?.[0] ?? ''} now ignores ${quote(path)}.`;
      const fix = { title, note, apply: () => Object.fromEntries(changed) };
      this.found.push({ trial, fix });
      return fix;
    }
    return undefined;
  }

  private harmedBy({ book }: TrialEdit): string[] {
    const after = match(book, this.relatives);
    return flippedFiles(this.before, after).flatMap((node) => {
      const path = this.relatives.path(node);
      return isIgnored(after, node) && this.mayGo(path) ? [] : path;
    });
  }

  /** With exceptions for the likes of `.env.example`: by name or, where that would reach into ignored folders, by path. */
  private sparingOthers(added: TrialEdit): TrialEdit | undefined {
    for (const byName of [true, false]) {
      let trial: TrialEdit | undefined = added;
      for (let count = 0; trial && count <= MOST_EXCEPTIONS; count++) {
        const [path] = this.harmedBy(trial);
        if (path === undefined) return trial;
        if (!matchPath(trial.book, path).ignored) break;
        trial = adding(trial, path, byName ? anywhere(nameOf(path), true) : exactly(true), false);
      }
    }
    return undefined;
  }
}

function adding(
  start: TrialEdit,
  path: string,
  shape: Candidate['shape'],
  ignores: boolean,
): TrialEdit | undefined {
  for (const trial of start.additions(path, shape, 'root'))
    if (trial.isSound && matchPath(trial.book, path).ignored === ignores) return trial;
  return undefined;
}
