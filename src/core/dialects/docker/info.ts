import type { DialectInfo } from '../../model/info';

export const info: DialectInfo = {
  id: 'docker',
  name: 'Docker',
  group: 'Building and publishing',
  evidence: { kind: 'tool', source: 'moby/patternmatcher 0.6.1' },
  assumptions: [
    'The build uses the file named Dockerfile.',
    'Where the library’s two matching functions differ, the last rule that matches the path or a parent wins.',
  ],
  options: [],
  slots: () => [
    { name: '.dockerignore', role: 'rules', purpose: 'For the build context' },
    { name: 'Dockerfile.dockerignore', role: 'rules', purpose: 'Replaces .dockerignore' },
  ],
  words: { ignored: 'left out of the build context', included: 'sent in the build context' },
  translatesTo: ['git'],
};
