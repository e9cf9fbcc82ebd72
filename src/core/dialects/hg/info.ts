import type { DialectInfo } from '../../model/info';

export const info: DialectInfo = {
  id: 'hg',
  name: 'Mercurial',
  group: 'Version control',
  evidence: { kind: 'tool', source: 'Mercurial 6.3.2' },
  assumptions: ['Python syntax that JavaScript lacks is reported, and that rule is left out.'],
  options: [
    {
      kind: 'flag',
      key: 'hgTracked',
      label: 'tracked',
      help: 'A tracked file is never ignored.',
      clearCommand: 'hg forget --',
    },
  ],
  slots: () => [
    {
      name: '.hgignore',
      role: 'rules',
      purpose: 'Regular expressions, or globs after “syntax: glob”',
      template: 'syntax: glob\n',
    },
  ],
};
