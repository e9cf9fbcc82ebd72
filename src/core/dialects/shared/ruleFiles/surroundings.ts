// What a real project has around its rule files, for the dialects that treat it alike.

import { isIgnored } from '../../../engine/evaluate/verdict';
import type { Outcome, Project, Source } from '../../../engine/model/dialect';
import type { Problem } from '../../../engine/model/problem';
import { emptyParse, topOf, type ParsedFile } from '../../../engine/model/rule';
import type { Task } from '../../../engine/runtime/task';
import { depthOf, lastLevels } from '../../../engine/scenario/layout';
import { plural, quote } from '../../../engine/text/words';
import { NOT_FOUND } from '../../../engine/tree/tree';
import { notModelled } from '../mistakes/notModelled';

/** The names that a file would have in each folder above the project, from the top, with the way down from there. */
export function namesAbove(
  { location }: Project,
  name: string,
  depth = depthOf(location),
): { name: string; mount: string }[] {
  return Array.from({ length: depth }, (_, index) => ({
    name: '../'.repeat(depth - index) + name,
    mount: lastLevels(location, depth - index),
  }));
}

/** Puts a warning on the nearest such file above the project, whose rules are left out. */
export function warnOfFileAbove(project: Project, name: string, when: string): void {
  const message = `This file applies ${when}, but the playground does not use its rules. Open its folder as the project.`;
  const parse = ({ file }: Source): ParsedFile => ({
    ...emptyParse(),
    problems: [notModelled(topOf(file), message)],
  });
  for (const above of namesAbove(project, name).reverse())
    if (project.parse(above.name, parse, 'above')) return;
}

const LINKS_PER_PAUSE = 2000;

/** One warning for a tool whose way with links is not known. Links that its rules leave out anyway need none. */
export function* unmodelledLinks(outcome: Outcome): Task<Problem[]> {
  const { book, tree } = outcome;
  const { links = [] } = book.layout;
  const doubtful: string[] = [];
  for (const [index, link] of links.entries()) {
    if (index % LINKS_PER_PAUSE === LINKS_PER_PAUSE - 1) yield index / links.length;
    const node = tree.find(link);
    if (book.read.has(link) || (node !== NOT_FOUND && !isIgnored(outcome, node))) doubtful.push(link);
  }
  const [first] = doubtful;
  if (first === undefined) return [];
  const others = doubtful.length > 1 ? `, like ${plural(doubtful.length - 1, 'other path')}` : '';
  const message = `${quote(first)} is a symbolic link${others}. The playground treats a link as an ordinary file, but ${book.dialect.info.name} may skip it, or follow it into a folder.`;
  return [{ ...notModelled(topOf(first), message), paths: doubtful }];
}
