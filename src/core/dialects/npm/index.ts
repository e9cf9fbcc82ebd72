import type { Dialect, Rulebook } from '../../engine/model/dialect';
import { unitFolder } from '../../engine/model/info';
import { BUILT_IN, type FileLine } from '../../engine/model/rule';
import type { Shape } from '../../engine/pattern/spell';
import { nameOf } from '../../engine/scenario/paths';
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

const LIST_ORDER =
  'That is not always the order of the list: in npm 11, an entry of “files” that names one file beats the other entries';

function precedence(winner: FileLine, loser: FileLine): string {
  if (winner.file === BUILT_IN) return 'a few names are always or never packed';
  if (nameOf(winner.file) === MANIFEST)
    return winner.file === loser.file ? `npm applies it later. ${LIST_ORDER}` : 'npm applies it later';
  return winner.file === loser.file ? 'it comes later' : 'each folder’s rules apply after those above it';
}

export const dialect: Dialect = {
  info,
  cut,
  unitsAmong: packagesAmong,
  descent,
  precedence,
  plan,
  needs,
  diagnose: staleRecordProblems,
  writer: { spell: (shape) => spellGit(shape, { ...TRIMMED_SPELLING, special: /[\\*?[{}(]/g }), add },
  commands: [],
  listCommand,
  reproduce,
  guide,
};
