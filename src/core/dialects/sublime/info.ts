import type { DialectInfo } from '../../model/info';

export const USER_FILE = 'Preferences.sublime-settings';
export const WHERE_FILE = 'where.txt';
export const PROJECT_ROOT = '/project/';

export const info: DialectInfo = {
  id: 'sublime',
  name: 'Sublime Text',
  group: 'Editors and other tools',
  evidence: { kind: 'manual', source: 'its documentation and users’ reports' },
  assumptions: [
    `The project is the first of its “folders”, and is at ${PROJECT_ROOT}.`,
    'In the Where field, an entry with no wildcard is a folder or file below the root.',
    'binary_file_patterns always apply to Find, though users report that naming a folder in Where overrides them.',
  ],
  options: [
    {
      kind: 'choice',
      key: 'surface',
      label: 'Surface',
      help: 'Each setting hides files from different places.',
      choices: [
        { value: 'sidebar', label: 'Sidebar' },
        { value: 'goto', label: 'Goto Anything' },
        { value: 'index', label: 'Symbol index' },
        { value: 'find', label: 'Find in Files' },
      ],
    },
  ],
  slots: () => [
    {
      name: USER_FILE,
      role: 'rules',
      purpose: 'User settings, which replace the defaults',
      template: '{\n  "folder_exclude_patterns": [".git"],\n}\n',
    },
    {
      name: 'my.sublime-project',
      suffix: '.sublime-project',
      role: 'settings',
      purpose: 'Project settings, which add to them',
      template: '{\n  "folders": [{ "path": ".", "file_exclude_patterns": [] }]\n}\n',
    },
    { name: WHERE_FILE, role: 'settings', purpose: 'The Where field of Find in Files' },
  ],
  words: { ignored: 'hidden', included: 'shown' },
};
