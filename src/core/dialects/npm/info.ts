import { markedFolders, unitFolder, unitOption, type DialectInfo } from '../../engine/model/info';

export const MANIFEST = 'package.json';
export const PNPM_WORKSPACE = 'pnpm-workspace.yaml';

const unit = { key: 'package', noun: 'package', markers: [MANIFEST] };

export const info: DialectInfo = {
  id: 'npm',
  name: 'npm',
  group: 'Building and publishing',
  shares: true,
  isWidelyUsed: true,
  ships: 'pack',
  unit,
  options: [
    unitOption(unit),
    {
      kind: 'choice',
      key: 'version',
      label: 'Version',
      help: 'npm 12 reads “files” in a new way.',
      choices: [
        { value: '', label: 'npm 11, unless “packageManager” says 12' },
        { value: '11', label: 'npm 11' },
        { value: '12', label: 'npm 12' },
      ],
    },
  ],
  slots: (options) => [
    { name: '.npmignore', role: 'rules', nested: true, purpose: 'Replaces the .gitignore beside it' },
    { name: '.gitignore', role: 'rules', nested: true, purpose: 'Used where there is no .npmignore' },
    {
      name: unitFolder({ unit }, options) + MANIFEST,
      role: 'settings',
      purpose: 'Its files, entry points, workspaces and bundles count',
      template: '{\n  "name": "demo",\n  "version": "1.0.0",\n  "files": []\n}\n',
    },
    { name: PNPM_WORKSPACE, role: 'settings', purpose: 'Tells which folders are packages' },
  ],
  signs: ({ files }) => markedFolders(info, Object.keys(files)).length > 0,
  words: { ignored: 'not packed', included: 'packed' },
};
