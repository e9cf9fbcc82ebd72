import type { DialectInfo } from '../../model/info';

export const info: DialectInfo = {
  id: 'docker',
  name: 'Docker',
  group: 'Building and publishing',
  evidence: { kind: 'tool', source: 'moby/patternmatcher 0.6.1, called as BuildKit’s walker calls it' },
  assumptions: ['The build uses the file named Dockerfile.'],
  options: [],
  slots: () => [
    { name: '.dockerignore', role: 'rules', purpose: 'For the build context' },
    { name: 'Dockerfile.dockerignore', role: 'rules', purpose: 'Replaces .dockerignore' },
  ],
  words: { ignored: 'left out of the build context', included: 'sent in the build context' },
  sendsUnopened: true,
  translatesTo: ['git'],
};
