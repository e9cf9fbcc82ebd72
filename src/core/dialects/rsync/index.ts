import { FINAL_FOLDERS } from '../../engine/descent/usual';
import type { Dialect } from '../../engine/model/dialect';
import { diagnose } from './checks';
import { listCommand, reproduce } from './commands';
import { guide } from './guide';
import { info } from './info';
import { plan } from './plan';
import { writer } from './writer';

export const dialect: Dialect = {
  info,
  descent: FINAL_FOLDERS,
  precedence: 'the first rule that matches wins',
  firstMatchWins: true,
  plan,
  needsWholeTree: true,
  diagnose,
  writer,
  commands: [],
  listCommand,
  reproduce,
  guide,
};
