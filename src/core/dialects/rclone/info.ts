import type { DialectInfo } from '../../model/info';

export const COMMAND_FILE = 'rclone-command.txt';
export const FILTER_FILE = 'rclone-filter.txt';

export const info: DialectInfo = {
  id: 'rclone',
  name: 'rclone',
  group: 'Copying and syncing',
  ships: 'copy',
  evidence: { kind: 'tool', source: 'rclone 1.60.1' },
  assumptions: [
    'The tree is the source folder.',
    'Nested braces work, as from rclone 1.75.',
    `Without a command, ${FILTER_FILE} is read as by --filter-from, and another tool’s file as by --exclude-from.`,
  ],
  options: [],
  slots: () => [
    {
      name: COMMAND_FILE,
      role: 'settings',
      purpose: 'One command, as you would type it',
      template: 'rclone sync . remote:\n',
    },
    { name: FILTER_FILE, role: 'rules', purpose: 'Filter rules' },
  ],
  words: { ignored: 'not copied', included: 'copied' },
  sendsUnopened: true,
};
