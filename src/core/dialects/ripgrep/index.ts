import { FINAL_FOLDERS } from '../../descent/usual';
import type { Dialect } from '../../model/dialect';
import { spellGit, TRIMMED_SPELLING } from '../../syntax/gitPattern';
import { commands, reproduce } from './commands';
import { guide } from './guide';
import { info } from './info';
import { pitfalls } from './pitfalls';
import { plan } from './plan';

export const dialect: Dialect = {
  info,
  descent: FINAL_FOLDERS,
  precedence:
    'globs beat .rgignore, that beats .ignore, and that beats git’s files. Within one kind the deepest file and its last line win',
  plan,
  diagnose: pitfalls,
  writer: { spell: (shape) => spellGit(shape, { ...TRIMMED_SPELLING, special: /[\\*?[{}]/g }) },
  commands,
  reproduce,
  guide,
};
