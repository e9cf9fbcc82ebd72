import { findInfo } from '../../dialects/catalog';
import { listOption, type OptionSpec } from '../../engine/model/info';
import { isWithin } from '../../engine/scenario/paths';
import type { Scenario } from '../../engine/scenario/types';

type FlagOption = OptionSpec & { kind: 'flag' };

/** The option, such as git's `tracked`, that is set path by path on the tree. */
export function flagOptionOf(dialect: string): FlagOption | undefined {
  return findInfo(dialect).options.find((option) => option.kind === 'flag');
}

/** Marks or unmarks a file, or all the files in a folder. */
export function withFlag(scenario: Scenario, { key }: FlagOption, path: string, marked: boolean): Scenario {
  const others = listOption(scenario.options ?? {}, key).filter((other) => !isWithin(other, path));
  const files = [...new Set([...scenario.paths, ...Object.keys(scenario.files)])].filter(
    (file) => isWithin(file, path) && !file.endsWith('/'),
  );
  return { ...scenario, options: { ...scenario.options, [key]: marked ? [...others, ...files] : others } };
}
