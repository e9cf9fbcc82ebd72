import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { messageOf } from '../../core/scenario/errors';
import { folderOf } from '../../core/scenario/paths';
import type { ReadingWarning } from '../../core/scenario/types';
import { quote } from '../../core/text/words';
import { readDirstate } from './dirstate';
import { levelsTo, pathWithin, readSettings, type Findings } from './files';
import type { Listing } from './listing';

function namesIgnoreFile(config: string): boolean {
  return config
    .split(/^(?=\[)/m)
    .some((part) => part.startsWith('[ui]') && /^ignore(\.\S+)?[ \t]*=[ \t]*\S/m.test(part));
}

export async function hgFindings(root: string, { paths, unopened }: Listing): Promise<Findings> {
  const warnings: ReadingWarning[] = [];
  const warn = (message: string, code = 'not-modelled'): number =>
    warnings.push({ code, message, dialects: ['hg'] });
  for (const store of unopened.filter((path) => path.endsWith('/.hg/')))
    warn(
      `${quote(folderOf(store))} is a repository of its own, which Mercurial does not look into. Open it for its own verdicts.`,
    );
  const levels = await levelsTo(root, '.hg');
  if (levels === undefined) return { warnings };

  const top = resolve(root, '../'.repeat(levels));
  if (levels > 0)
    warn(
      `Mercurial’s rules are in ${'../'.repeat(levels)}.hgignore, which is not read here. Open the repository’s root for its verdicts.`,
    );
  for (const config of [join(top, '.hg/hgrc'), join(homedir(), '.hgrc'), join(homedir(), '.config/hg/hgrc')])
    if (namesIgnoreFile(await readSettings(config)))
      warn(`ui.ignore in ${config} names more rules, which are not read here.`);
  try {
    const prefix = levels === 0 ? '' : `${pathWithin(top, root)}/`;
    const tracked = new Set(await readDirstate(join(top, '.hg')));
    return { options: { tracked: paths.filter((path) => tracked.has(prefix + path)) }, warnings };
  } catch (error) {
    warn(
      `The tracked files are unknown, because .hg/dirstate could not be read. ${messageOf(error)}`,
      'unread-file',
    );
    return { warnings };
  }
}
