import type { Dialect } from '../../engine/model/dialect';
import { diagnose } from './checks';
import { commands } from './commands';
import { cut } from './cut';
import { descent } from './descent';
import { guide } from './guide';
import { info } from './info';
import { plan } from './plan';
import { writer } from './writer';

export const dialect: Dialect = {
  info,
  cut,
  descent,
  precedence: 'the last ignore that matches wins, whatever “files” says',
  plan,
  diagnose,
  writer,
  commands,
  guide,
};
