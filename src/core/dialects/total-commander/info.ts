import type { DialectInfo } from '../../model/info';

export const MASK_FILE = 'search-mask.txt';
export const LIST_FILE = 'tcignore.txt';

export const info: DialectInfo = {
  id: 'total-commander',
  name: 'Total Commander',
  group: 'Editors and other tools',
  evidence: { kind: 'manual', source: 'users’ accounts of its help' },
  assumptions: [
    'A mask without a backslash judges files, not folders.',
    'A folder on the left of “|” limits the search to such folders.',
    'The Ignore List matches whole names, never parts of them.',
  ],
  options: [],
  slots: () => [
    { name: MASK_FILE, role: 'settings', purpose: 'The “Search for” field', template: '*.*|' },
    { name: LIST_FILE, role: 'rules', purpose: 'The Ignore List' },
  ],
  words: { ignored: 'not found', included: 'found' },
};
