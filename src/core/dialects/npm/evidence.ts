import type { Evidence } from '../../engine/model/info';

export const evidence: Evidence = {
  kind: 'tool',
  source: 'npm pack 11.19 and 12.2',
  assumptions: [
    'Without a package.json, a plain one is assumed.',
    'npm 12 has no user-level ignore file, and runs where letter case matters in names, as on Linux.',
    'No script, such as prepack, makes or removes files.',
  ],
};
