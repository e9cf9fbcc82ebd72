import { traceOf } from '../../engine/evaluate/trace';
import { isIgnored, winnerOf } from '../../engine/evaluate/verdict';
import type { Outcome, ReadFile, ToolCommand } from '../../engine/model/dialect';
import { layerOf } from '../../engine/model/layer';
import type { Rule } from '../../engine/model/rule';
import { folderOf } from '../../engine/scenario/paths';
import { shellPath } from '../../engine/text/shell';
import { ROOT } from '../../engine/tree/tree';
import type { Config, ConfigObject } from './config';
import { hasRole } from './descent';

function standing(
  { files, ignores, basePath }: ConfigObject,
  matched: ReadonlySet<Rule | undefined>,
  path: string,
): string | undefined {
  const applies =
    path.startsWith(basePath) &&
    (files?.some((all) => all.length > 0 && all.every((rule) => matched.has(rule))) ?? true);
  const own = ignores.findLast((rule) => matched.has(rule));
  if (!applies) return undefined;
  return own && !own.keeps ? `drops it, by ${JSON.stringify(own.text)} in its own ignores` : 'applies to it';
}

function reportOn(outcome: Outcome, path: string): string[] {
  const { book, tree } = outcome;
  const node = tree.find(path);
  if (node <= ROOT || tree.isFolder(node)) return ['# Select a file to see what ESLint says of it.'];
  if (isIgnored(outcome, node)) {
    const isGlobal = hasRole(layerOf(book, winnerOf(outcome, node)), 'global');
    return [
      path,
      `  0:0  warning  File ignored because ${isGlobal ? 'of a matching ignore pattern' : 'no matching configuration was supplied'}`,
    ];
  }
  const config = [...book.read.values()]
    .filter((file): file is Config & ReadFile => 'objects' in file && path.startsWith(folderOf(file.readAs)))
    .sort((a, b) => folderOf(b.readAs).length - folderOf(a.readAs).length)[0];
  const matched = new Set(
    traceOf(outcome, node)
      .levels.at(-1)
      ?.matches.map((number) => book.rules[number]),
  );
  const below = path.slice(folderOf(config?.readAs ?? '').length);
  const lines = (config?.objects ?? []).flatMap((object) => {
    const what = standing(object, matched, below);
    return what === undefined
      ? []
      : `# The object on line ${object.place.line} of ${object.place.file} ${what}.`;
  });
  return ['# No warning: ESLint lints it.', ...lines];
}

export const commands: readonly ToolCommand[] = [
  {
    title: 'eslint PATH',
    takesPath: true,
    run: (outcome, selected) => ({
      command: `npx eslint ${shellPath(selected || '.')}`,
      lines: reportOn(outcome, selected),
    }),
  },
];
