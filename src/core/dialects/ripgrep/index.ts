import { FINAL_FOLDERS } from '../../engine/descent/usual';
import type { Dialect } from '../../engine/model/dialect';
import { BUILT_IN, type FileLine } from '../../engine/model/rule';
import { isInTree, nameOf } from '../../engine/scenario/paths';
import { spellGit, TRIMMED_SPELLING } from '../shared/patterns/gitPattern';
import { diagnose } from './checks';
import { listCommand, reproduce } from './commands';
import { guide } from './guide';
import { COMMAND_FILE, info } from './info';
import { plan } from './plan';

function precedence({ file: winner, line }: FileLine, { file: loser, line: losingLine }: FileLine): string {
  if (loser === BUILT_IN)
    return winner === COMMAND_FILE
      ? 'a glob comes before all else'
      : 'a name is hidden only if no rule matches it';
  if (loser === COMMAND_FILE) return 'every --iglob counts after every -g, and the last match wins';
  if (winner === COMMAND_FILE) return 'a glob wins over every ignore file';
  if (winner === BUILT_IN) return 'globs come before every ignore file';
  if (winner === loser)
    return line > losingLine
      ? 'it comes later'
      : 'globs come first, then .rgignore, .ignore and git’s files, and in each the last match wins';
  const kindOf = (file: string): string => (isInTree(file) ? nameOf(file) : file);
  return kindOf(winner) === kindOf(loser)
    ? 'the deeper file wins'
    : `${kindOf(winner)} wins over ${kindOf(loser)}`;
}

export const dialect: Dialect = {
  info,
  descent: FINAL_FOLDERS,
  precedence,
  plan,
  diagnose,
  writer: { spell: (shape) => spellGit(shape, { ...TRIMMED_SPELLING, special: /[\\*?[{}]/g }) },
  commands: [],
  listCommand,
  reproduce,
  guide,
};
