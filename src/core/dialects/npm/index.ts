import type { Dialect, Rulebook } from '../../engine/model/dialect';
import { unitFolder } from '../../engine/model/info';
import type { Shape } from '../../engine/pattern/spell';
import type { Files } from '../../engine/scenario/types';
import { spellGit, TRIMMED_SPELLING } from '../shared/patterns/gitPattern';
import { appendToJsonList } from '../shared/settings/json';
import { staleRecordProblems } from './bundles';
import { listCommand, reproduce } from './commands';
import { descent } from './descent';
import { cut } from './cut';
import { guide } from './guide';
import { info, MANIFEST } from './info';
import { parseManifest } from './manifest';
import { needs } from './needs';
import { packagesAmong } from './packages';
import { plan } from './plan';

/** npm 12 matches a bare name only in the top folder, so both versions are told outright. */
function atAnyDepth(glob: string): string {
  return /\/./.test(glob) ? glob : `**/${glob}`;
}

/** Where a `files` list is in charge, the rule goes there, with its sense reversed. */
function add(book: Rulebook, lines: string[], { keeps }: Shape): Files | undefined {
  const file = unitFolder(info, book.options) + MANIFEST;
  const text = book.read.get(file)?.text;
  if (text === undefined || !parseManifest({ file, text }).everythingElse) return undefined;
  return {
    [file]: appendToJsonList(
      text,
      ['files'],
      lines.map((line) => (keeps ? atAnyDepth(line.slice(1)) : `!${atAnyDepth(line)}`)),
    ),
  };
}

export const dialect: Dialect = {
  info,
  cut,
  unitsAmong: packagesAmong,
  descent,
  precedence:
    'each folder’s rules apply after those above it, the last match wins, and a few names are always or never packed',
  plan,
  needs,
  diagnose: staleRecordProblems,
  writer: { spell: (shape) => spellGit(shape, { ...TRIMMED_SPELLING, special: /[\\*?[{}(]/g }), add },
  commands: [],
  listCommand,
  reproduce,
  guide,
};
