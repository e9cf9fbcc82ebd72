import { findInfo } from '../dialects/catalog';
import { listOption, type OptionSpec } from '../model/info';
import { isWithin } from './paths';
import type { Scenario } from './types';

export type MarkOption = OptionSpec & { kind: 'marks' };

/** The option, such as git's `tracked`, that is set path by path on the tree. */
export function markOptionOf(dialect: string): MarkOption | undefined {
  return findInfo(dialect).options.find((option) => option.kind === 'marks');
}

/** Marks or unmarks a file, or all the files in a folder. */
export function withMark(scenario: Scenario, { key }: MarkOption, path: string, marked: boolean): Scenario {
  const others = listOption(scenario.options ?? {}, key).filter((other) => !isWithin(other, path));
  const files = [...new Set([...scenario.paths, ...Object.keys(scenario.files)])].filter(
    (file) => isWithin(file, path) && !file.endsWith('/'),
  );
  return { ...scenario, options: { ...scenario.options, [key]: marked ? [...others, ...files] : others } };
}
