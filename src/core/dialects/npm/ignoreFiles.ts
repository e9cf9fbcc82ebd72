import type { Project, ReadFile, Source } from '../../engine/model/dialect';
import { fileLayer, type Layer } from '../../engine/model/layer';
import type { ParsedFile } from '../../engine/model/rule';
import { parseLines } from '../shared/ruleFiles/lines';
import { FORMAT } from './builtIn';
import { parseRule } from './rule';

/** In each folder, the first that exists replaces the other. */
export const IGNORE_FILES = ['.npmignore', '.gitignore'];

function parseOwn(source: Source): ParsedFile {
  return parseLines(source, FORMAT);
}

export function parseOfWorkspace(source: Source): ParsedFile {
  const about =
    'This package is a workspace, so npm also reads the ignore files from the workspace root down, as if they were in the package’s own folder.';
  return parseLines(source, {
    ...FORMAT,
    parseRule: (text, parsed) => ({ ...parseRule(text, parsed), about }),
  });
}

export function skipIgnoreFiles(project: Project, folder: string, reason: string): Layer[] {
  for (const name of IGNORE_FILES) project.skip(folder + name, reason);
  return [];
}

export function ignoreFileLayer(
  project: Project,
  folder: string,
  start: Partial<Layer> | undefined,
  parser = parseOwn,
): Layer[] {
  const read = (name: string): ReadFile | undefined =>
    project.parse(folder + name, parser, String(parser === parseOwn));
  const own = read('.npmignore');
  if (own) project.skip(`${folder}.gitignore`, 'The .npmignore beside it replaces this file.');
  return [{ ...fileLayer(own ?? read('.gitignore')), ...start }];
}

/** The project's folders that have an ignore file, those nearer the root first. */
export function foldersWithIgnoreFiles(project: Project): string[] {
  const folders = new Set(IGNORE_FILES.flatMap((name) => project.nested(name).map(({ base }) => base)));
  return [...folders].sort((a, b) => a.length - b.length);
}
