import type { DialectInfo } from '../../engine/model/info';

export const info: DialectInfo = {
  id: 'npm',
  name: 'npm',
  group: 'Building and publishing',
  shares: true,
  isWidelyUsed: true,
  ships: 'pack',
  options: [
    {
      kind: 'choice',
      key: 'version',
      label: 'Version',
      help: 'npm 12 reads “files” in a new way.',
      choices: [
        { value: '', label: '11, unless “packageManager” says 12' },
        { value: '11', label: '11' },
        { value: '12', label: '12' },
      ],
    },
  ],
  slots: () => [
    { name: '.npmignore', role: 'rules', nested: true, purpose: 'Replaces the .gitignore beside it' },
    { name: '.gitignore', role: 'rules', nested: true, purpose: 'Used where there is no .npmignore' },
    {
      name: 'package.json',
      role: 'settings',
      purpose: 'Its files, entry points, workspaces and bundles count',
      template: '{\n  "name": "demo",\n  "version": "1.0.0",\n  "files": []\n}\n',
    },
  ],
  words: { ignored: 'not packed', included: 'packed' },
};
