import type { Program } from '../shared/commands/commandParts';
import { folderOfSource } from '../shared/commands/sourceFolder';
import { FILTER_FILE } from './info';

/** The options of `rclone sync`, `copy` and `move` in rclone 1.60.1 and 1.73.3. */
const VALUED = `-F -f -s -t --backup-dir --bind --buffer-size --bwlimit --bwlimit-file --ca-cert --cache-dir --checkers
  --client-cert --client-key --client-pass --color --combined --compare-dest --config --contimeout
  --copy-dest --cpuprofile --cutoff-mode --default-time --dest-after --differ --disable --dscp --dump
  --error --exclude --exclude-from --exclude-if-present --expect-continue-timeout --files-from
  --files-from-raw --filter --filter-from --format --fs-cache-expire-duration --fs-cache-expire-interval
  --hash --hash-filter --header --header-download --header-upload --http-proxy --include
  --include-from --kv-lock-time --list-cutoff --log-file --log-file-max-age --log-file-max-backups
  --log-file-max-size --log-format --log-level --low-level-retries --match --max-age --max-backlog
  --max-buffer-memory --max-connections --max-delete --max-delete-size --max-depth --max-duration --max-size
  --max-stats-groups --max-transfer --memprofile --metadata-exclude --metadata-exclude-from
  --metadata-filter --metadata-filter-from --metadata-include --metadata-include-from --metadata-mapper
  --metadata-set --min-age --min-size --missing-on-dst --missing-on-src --modify-window
  --multi-thread-chunk-size --multi-thread-cutoff --multi-thread-streams --multi-thread-write-buffer-size
  --name-transform --order-by --partial-suffix --password-command --retries --retries-sleep --separator
  --stats --stats-file-name-length --stats-log-level --stats-one-line-date-format --stats-unit
  --streaming-upload-cutoff --suffix --syslog-facility --temp-dir --timeformat --timeout --tpslimit
  --tpslimit-burst --track-renames-strategy --transfers --user-agent`;

const SWITCHES = `-I -L -M -P -c -d -h -i -l -n -q -u -v -x --absolute --ask-password --auto-confirm --check-first --checksum
  --copy-links --create-empty-src-dirs --csv --delete-after --delete-before --delete-during
  --delete-empty-src-dirs --delete-excluded --dir-slash --dirs-only --disable-http-keep-alives
  --disable-http2 --dry-run --dump-bodies --dump-headers --error-on-no-transfer --fast-list --files-only
  --fix-case --help --human-readable --ignore-case --ignore-case-sync --ignore-checksum --ignore-errors
  --ignore-existing --ignore-size --ignore-times --immutable --inplace --interactive --links
  --log-file-compress --log-systemd --metadata --no-check-certificate --no-check-dest --no-console
  --no-gzip-encoding --no-traverse --no-unicode-normalization --no-update-dir-modtime --no-update-modtime
  --one-file-system --progress --progress-terminal-title --quiet --rc --refresh-times
  --server-side-across-configs --size-only --skip-links --skip-specials --stats-one-line
  --stats-one-line-date --suffix-keep-extension --syslog --track-renames --update --use-cookies
  --use-json-log --use-mmap --use-server-modtime --verbose`;

/** Each of these starts many more, such as `--s3-region`. */
const FAMILIES = `acd alias archive azureblob azurefiles b2 box cache chunker cloudinary combine compress crypt doi drime
  drive dropbox fichier filefabric filelu filen filescom ftp gcs gofile gphotos hasher hdfs hidrive http
  iclouddrive imagekit internetarchive internxt jottacloud koofr linkbox local mailru mega memory metrics
  netstorage onedrive oos opendrive pcloud pikpak pixeldrain premiumizeme protondrive putio qingstor quatrix
  rc s3 seafile sftp shade sharefile sia smb storj sugarsync swift ulozto union uptobox webdav yandex zoho`;

const ACTIONS = /^(sync|bisync|copy|move|check|delete|size|tree|ls[dfl]?|lsjson)$/;

export const program: Program = {
  name: 'rclone',
  list: { file: FILTER_FILE, command: `rclone sync . remote: --filter-from ${FILTER_FILE}\n` },
  optionsGoLast: true,
  valued: VALUED,
  switches: SWITCHES,
  // Each other action, such as `mount`, has options of its own.
  mayHave: (name, [action]) =>
    FAMILIES.split(/\s+/).some((family) => name.startsWith(`--${family}-`)) ||
    (!/^(sync|copy|move)$/.test(action?.text ?? '') && !/^--(ex|in)clu|^--filter/.test(name)),
  meant: [
    [/^--(exclude-(list|file)|ignore-(file|from))$/, '--exclude-from'],
    [/^--(exclude(s|-(dir|folder|path|pattern|regex)\w*)|ignore)$/, '--exclude'],
    [/^--include-(dir|pattern|regex)/, '--include'],
    [/^--filters?-file$/, '--filter-from'],
  ],
  operandCount: 3,
  variables: /^RCLONE_(FILTER|INCLUDE|EXCLUDE|FILES_FROM|IGNORE_CASE$|M(IN|AX)_(SIZE|AGE|DEPTH))/,
  choosing:
    /^(-f|--(filter|include|exclude)(-from)?|--(files-from(-raw)?|exclude-if-present|ignore-case|(min|max)-(size|age|depth)|hash-filter|metadata-(filter|include|exclude)(-from)?))$/,
  // Patterns start at the source, whatever it is called. The value of an option that we do not know looks like an operand.
  sourceFolder({ operands: [, source], folder }) {
    const path = source?.text.replace(/^[^/]*:/, '') ?? '';
    return folderOfSource(path, path === source?.text ? folder : '');
  },
  standIns: ({ operands }) =>
    operands.map(({ text }, at) => [ACTIONS.test(text) ? text : 'sync', '.', 'remote:'][at] ?? ''),
};
