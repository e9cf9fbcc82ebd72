import { IGNORE_CASE, type DialectInfo } from '../../model/info';

export const info: DialectInfo = {
  id: 'sscm',
  name: 'Surround SCM',
  group: 'Version control',
  evidence: { kind: 'manual', source: 'its manual' },
  assumptions: [
    'A rule with a slash in the middle matches nothing.',
    '“.?at” matches the name “.dat”, though the manual words it as “ends in”.',
    'Whitespace around a rule is dropped.',
    'The user’s, the mainline’s and the server’s lists are shown as files under ~/sscm/.',
  ],
  options: [{ ...IGNORE_CASE, help: 'As on Windows.' }],
  slots: () => [
    { name: '.sscmignore', role: 'rules', nested: true, purpose: 'For its folder and those below' },
    { name: '~/sscm/user', role: 'global', purpose: 'Your own rules' },
    { name: '~/sscm/mainline', role: 'global', purpose: 'For everyone on the mainline' },
    { name: '~/sscm/server', role: 'global', purpose: 'For everyone on the server' },
  ],
};
