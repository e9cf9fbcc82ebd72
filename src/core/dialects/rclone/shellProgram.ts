import type { Program } from '../shared/commands/commandParts';
import { folderOfSource } from '../shared/commands/sourceFolder';
import { FILTER_FILE } from './info';
import { FAMILIES, SWITCHES, VALUED } from './options';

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
