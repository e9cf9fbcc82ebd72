// Right answers differ on paths that no goal speaks of. These are written here as git's rules, so that the search for
// a difference can leave them out. A corner counts after all once the exercise shows a path of its kind.

import { dialect as git } from '../../dialects/git';
import { BUILT_IN } from '../../engine/model/rule';
import { samplePath } from '../../engine/pattern/sample';
import { foldersAbove, isFolderPath, nameOf } from '../../engine/scenario/paths';
import { Workspace } from '../../workspace/workspace';

function escaped(name: string): string {
  return name.replace(/[*?[\\ #!]/g, '\\$&');
}

/** A project whose ignored files are those that the goal leaves open. `shown` has the exercise's own paths. */
export function cornersOf(solution: Workspace, shown: readonly string[]): Workspace {
  const { book, scenario, dialect } = solution;
  const rules = book.rules.filter(({ file }) => file !== BUILT_IN);
  const samples = rules.flatMap(({ patterns }) =>
    patterns.flatMap((pattern) => samplePath(pattern, '') ?? []),
  );
  const foldersOn = (path: string): string[] => foldersAbove(`${path}.`).map(nameOf);
  const files = new Set(shown.filter((path) => !isFolderPath(path)).map(nameOf));
  const folders = new Set([...shown, ...samples].flatMap(foldersOn));
  const dottedByRule = rules.flatMap(({ text, foldersOnly }) =>
    foldersOnly ? nameOf(text.replace(/^!/, '')) : [],
  );
  const nested = new Set(shown.flatMap((path) => path.split('/').slice(1)));
  const named = new Set(rules.flatMap(({ text }) => text.split(/[/!\s]/)));
  const ruleFiles = [
    ...Object.keys(scenario.files),
    ...dialect.info.slots(book.options).map(({ name }) => name),
  ];
  const lines = [
    // A file's name, used as a folder.
    '*.*/',
    ...[...files].map((name) => `${escaped(name)}/`),
    ...dottedByRule.filter((name) => /\.\w/.test(name)).map((name) => `!${name}/`),
    // A folder's name, used as a file.
    ...[...folders].flatMap((name) => [...(files.has(name) ? [] : [escaped(name)]), `!${escaped(name)}/`]),
    // A name that is only an ending, such as `.log`, and the rule files themselves.
    ...[...[...files].flatMap((name) => /(?<=.)\.[^.]+$/.exec(name) ?? []), ...ruleFiles.map(nameOf)]
      .filter((name) => !files.has(name) && !folders.has(name))
      .map(escaped),
    // A further copy of something that the exercise has only in the top folder.
    ...[...new Set(shown.map((path) => path.split('/', 1).join('')))]
      .filter((name) => named.has(name) && !nested.has(name))
      .map((name) => `*/**/${escaped(name)}`),
    ...(scenario.exercise?.open ?? []),
  ];
  const rulesFile = { '.gitignore': lines.join('\n') };
  const options = { ignoreCase: true };
  return new Workspace({ version: 1, dialect: git.info.id, files: rulesFile, paths: [], options }, git);
}
