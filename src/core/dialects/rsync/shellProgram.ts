// What the shared command reader needs to know of rsync: its options, which paths are sources, and what to put in place
// of private paths when a command is shared.

import type { Snippet } from '../../engine/model/rule';
import { cleanPath, folderOf, nameOf } from '../../engine/scenario/paths';
import type { Command, Operand, Program } from '../shared/commands/commandParts';
import { namedWord, type NamedPath } from '../shared/commands/namedPaths';
import { folderOfSource } from '../shared/commands/sourceFolder';
import { shellWord } from '../../engine/text/shell';
import { FILTER_FILE } from './info';

/** The options of rsync 3.5.0. */
const VALUED = `-@ -B -M -T -e -f --address --backup-dir --block-size --bwlimit --cc --checksum-choice --checksum-seed
  --chmod --chown --compare-dest --compress-choice --compress-level --compress-threads --config
  --confine-root --contimeout --copy-as --copy-dest --debug --dparam --early-input --exclude --exclude-from
  --files-from --filter --groupmap --iconv --include --include-from --info --link-dest --log-file
  --log-file-format --log-format --max-alloc --max-delete --max-size --min-size --modify-window
  --only-write-batch --out-format --outbuf --partial-dir --password-file --port --protocol --read-batch
  --remote-option --rsh --rsync-path --skip-compress --sockopts --stderr --stop-after --stop-at --suffix
  --temp-dir --time-limit --timeout --usermap --write-batch --zc --zl --zt`;

const SWITCHES = `-0 -4 -6 -8 -A -C -D -E -F -H -I -J -K -L -N -O -P -R -S -U -V -W -X -a -b -c -d -g -h -i -k -l -m -n -o
  -p -q -r -s -t -u -v -x -y -z --8-bit-output --acls --append --append-verify --archive --atimes --backup
  --blocking-io --checksum --compress --copy-devices --copy-dirlinks --copy-links --copy-unsafe-links
  --crtimes --cvs-exclude --daemon --del --delay-updates --delete --delete-after --delete-before
  --delete-delay --delete-during --delete-excluded --delete-missing-args --detach --devices --dirs --drop-D
  --dry-run --executability --existing --fake-super --force --from0 --fsync --fuzzy --group --hard-links
  --help --human-readable --i-d --i-r --ignore-errors --ignore-existing --ignore-missing-args
  --ignore-non-existing --ignore-times --implied-dirs --inc-recursive --inplace --insecure-links --ipv4
  --ipv6 --itemize-changes --keep-dirlinks --links --list-only --mkpath --motd --msgs2stderr --munge-links
  --new-compress --no-8 --no-8-bit-output --no-A --no-D --no-H --no-J --no-N --no-O --no-R --no-S --no-U
  --no-W --no-X --no-acls --no-append --no-atimes --no-backup --no-blocking-io --no-bwlimit --no-c
  --no-checksum --no-compress --no-contimeout --no-crtimes --no-d --no-delay-updates --no-detach
  --no-devices --no-dirs --no-drop-D --no-force --no-from0 --no-fuzzy --no-g --no-group --no-h
  --no-hard-links --no-human-readable --no-i --no-i-d --no-i-r --no-iconv --no-ignore-errors
  --no-implied-dirs --no-inc-recursive --no-inplace --no-insecure-links --no-itemize-changes --no-l
  --no-links --no-m --no-mkpath --no-motd --no-msgs2stderr --no-munge-links --no-numeric-ids --no-o
  --no-old-args --no-omit-dir-times --no-omit-link-times --no-one-file-system --no-open-noatime --no-owner
  --no-p --no-partial --no-perms --no-progress --no-protect-args --no-prune-empty-dirs --no-r --no-recursive
  --no-relative --no-s --no-secluded-args --no-sparse --no-specials --no-super --no-t --no-timeout
  --no-times --no-v --no-verbose --no-whole-file --no-write-devices --no-x --no-xattrs --no-y --no-z
  --numeric-ids --old-args --old-compress --old-d --old-dirs --omit-dir-times --omit-link-times
  --one-file-system --open-noatime --owner --partial --perms --preallocate --progress --protect-args
  --prune-empty-dirs --qsort --quiet --recursive --relative --remove-sent-files --remove-source-files
  --safe-links --secluded-args --sender --server --size-only --sparse --specials --stats --super --times
  --trust-sender --update --verbose --version --whole-file --write-devices --xattrs`;

const SOURCE = 'SRC';
const SIGN = /^([-+HSPR]|exclude|include|hide|show|protect|risk),?[!Csrpx]*[ _]/;

/** The source's path, without any host. */
export function pathOf(source: Snippet | undefined): string {
  return source?.text.replace(/^rsync:\/\/[^/]*\/[^/]*|^[^/]*::[^/]*|^[^/]*:/, '') ?? '';
}

/** The last operand is the destination, unless it is the only one. */
export function sourcesOf({ operands }: Command): Operand[] {
  return operands.length > 1 ? operands.slice(0, -1) : operands;
}

/** Sources such as `site/*` or `src lib`, which are entries of one folder. The tree is then that folder. */
export function namedSources(command: Command): NamedPath[] | undefined {
  const sources = sourcesOf(command);
  const folders = new Set(sources.map((source) => cleanPath(folderOf(pathOf(source)))));
  const named = sources.map((source) => {
    const path = pathOf(source);
    // A remote shell expands a wildcard that quotes hid from this one.
    const isGlob = source.hasBareWildcard || (path !== source.text && /[*?]/.test(path));
    const isEntry = !/(^|\/)(\.\.?)?$|^~[^/]*$|[*?][^*?/]*\//.test(path) && !/[$`]/.test(nameOf(path));
    return isEntry ? { path: nameOf(path), isGlob } : undefined;
  });
  const areEntries = folders.size === 1 && named.every((each) => each !== undefined);
  return areEntries && (named.length > 1 || named[0]?.isGlob) ? named : undefined;
}

/** With -R, rules see the source's whole path. */
export function isRelative(command: Command): boolean {
  return (
    command.options.some(({ name }) => name === '-R' || name === '--relative') &&
    sourcesOf(command).some((source) => !/^(\.\/?|\/|(\.\/)?[^/]+)$|\/\.\/[^/]*$/.test(pathOf(source)))
  );
}

/** Whether some pattern in the text, other than a bare `*`, could match the name. Only "no" is certain. */
function mayMatch(text: string, name: string): boolean {
  return text.split(/[/\r\n]|\*{2,}/).some((glob) => {
    const plain = glob.replace(/^.*\]|\[.*/s, '?');
    return [plain, plain.replace(SIGN, '')].some(
      (each) => /[^*]/.test(each) && each.split(/[*?\\]/).every((letters) => name.includes(letters)),
    );
  });
}

/** Hides the source's path. Its last name is kept only if a rule could match it, which needs a source without a final slash. */
function sourceStandIn(source: Snippet, command: Command, texts: readonly string[]): string {
  const { options } = command;
  const path = pathOf(source);
  const way = isRelative(command) ? `${SOURCE}/` : '';
  if (/(^|\/)(\.\.?)?$/.test(path)) return way || (path === '.' ? '.' : './');
  const name = nameOf(path);
  if (/^~|[$`*?]/.test(name)) return `${way}"$${SOURCE}"`;
  const rules = [
    ...options.flatMap(({ name: option, value }) =>
      value && program.choosing.test(option) ? value.text : [],
    ),
    ...texts,
  ];
  const splitsWords =
    options.some((option) => /^(-C|--cvs-exclude)$/.test(option.name)) ||
    rules.some((each) => /^([.:]|(dir-)?merge,)\S*[wC]|^-C/m.test(each));
  const matters = splitsWords || rules.some((each) => mayMatch(each, name) || mayMatch(each, SOURCE));
  return way + (matters ? shellWord(/^-|:/.test(name) ? `./${name}` : name) : SOURCE);
}

export const program: Program = {
  name: 'rsync',
  list: { file: FILTER_FILE, command: `rsync -a --filter='merge ${FILTER_FILE}' ./ DEST\n` },
  valued: VALUED,
  switches: SWITCHES,
  sourceFolder(command) {
    const [source] = sourcesOf(command);
    const path = pathOf(source);
    const from = path === source?.text ? command.folder : '';
    return folderOfSource(namedSources(command) ? folderOf(path) : path, from);
  },
  meant: [
    [/^--(exclude-(list|file)|ignore-(file|from))$/, '--exclude-from'],
    [/^--(exclude(s|d|-(dir|folder|path|pattern|regex)\w*)|ignore)$/, '--exclude'],
    [/^--include-(list|file)$/, '--include-from'],
    [/^--include(s|-(dir|only|pattern|regex)\w*)$/, '--include'],
  ],
  operandCount: 2,
  variables: /^CVSIGNORE$/,
  choosing:
    /^(-[ardfFCmR0Lk]|--(archive|dirs|(no-)?(r|recursive)|filter|(ex|in)clude(-from)?|files-from|cvs-exclude|prune-empty-dirs|relative|(max|min)-size|from0|list-only|copy-(dir)?links))$/,
  standIns(command, { texts }) {
    const named = namedSources(command);
    return command.operands.map((operand, at, { length }) => {
      const entry = named?.[at];
      if (entry) return `${SOURCE}/${namedWord(entry)}`;
      if (at === 0) return sourceStandIn(operand, command, texts);
      return at === length - 1 ? 'DEST' : `${SOURCE}${at + 1}/`;
    });
  },
};
