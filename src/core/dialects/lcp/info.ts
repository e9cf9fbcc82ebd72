import type { DialectInfo } from '../../model/info';

export const info: DialectInfo = {
  id: 'lcp',
  name: 'Liferay Cloud',
  group: 'Building and publishing',
  ships: 'deploy',
  evidence: { kind: 'manual', source: 'its manual' },
  assumptions: [
    'Several files are read as one: the root’s first, then in path order, all relative to the root.',
  ],
  options: [],
  slots: () => [{ name: '.lcpignore', role: 'rules', nested: true, purpose: 'Files that are not deployed' }],
};
