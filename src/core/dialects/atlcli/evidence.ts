import type { Evidence } from '../../engine/model/info';

export const evidence: Evidence = {
  kind: 'tool',
  source: 'its ignore module, just after 0.17.2',
  assumptions: ['sync.ignore, --ignore and respectGitignore are not in that module, and follow the manual.'],
};
