import type { DialectInfo } from '../../model/info';

export const info: DialectInfo = {
  id: 'crs',
  name: 'crs',
  group: 'Editors and other tools',
  evidence: { kind: 'tool', source: 'its glob library, ocaml-re 1.14, called as crs calls it' },
  assumptions: [
    'Every .crs-ignore is tracked; crs skips those that are not.',
    'A leading “**/” may match no folder, which depends on the library’s version.',
  ],
  options: [],
  slots: () => [
    {
      name: '.crs-ignore',
      role: 'rules',
      nested: true,
      purpose: 'Files that are not searched for review comments',
    },
  ],
};
