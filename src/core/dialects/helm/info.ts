import type { DialectInfo } from '../../model/info';

export const RULE_FILE = '.helmignore';

export const info: DialectInfo = {
  id: 'helm',
  name: 'Helm',
  group: 'Building and publishing',
  ships: 'package',
  evidence: { kind: 'tool', source: 'the chart loader of Helm 3.21.4' },
  assumptions: [
    'The tree is the chart’s folder, on a system other than Windows.',
    'No file is over Helm’s size limit.',
  ],
  options: [],
  slots: () => [{ name: RULE_FILE, role: 'rules', purpose: 'For package, install, template and lint' }],
  signs: /^Chart\.yaml$/,
  words: { ignored: 'not loaded', included: 'loaded' },
  sendsUnopened: true,
};
