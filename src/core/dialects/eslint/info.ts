import { hasOwnPath, unitOption, type DialectInfo, type FileSlot } from '../../engine/model/info';

/** In one folder, the first of these counts. */
export const CONFIG_FILES = [
  'eslint.config.js',
  'eslint.config.mjs',
  'eslint.config.cjs',
  'eslint.config.ts',
  'eslint.config.mts',
  'eslint.config.cts',
] as const;
export const OLD_CONFIG = /^\.eslintrc(\.\w+)?$/;
export const ANY_CONFIG = /^(eslint\.config\.[mc]?[jt]s|\.eslintrc(\.\w+)?)$/;
export const OLD_FILE = '.eslintignore';

const unit = { key: 'configFolder', noun: 'config', markers: CONFIG_FILES };

const config = (name: string): FileSlot => ({
  name,
  role: 'settings',
  nested: true,
  purpose: 'The playground reads it, but never runs it',
  template: "export default [\n  { ignores: ['dist/'] },\n];\n",
});

export const info: DialectInfo = {
  id: 'eslint',
  name: 'ESLint',
  group: 'Editors and other tools',
  isWidelyUsed: true,
  unit,
  options: [unitOption(unit)],
  slots: () => [
    config(CONFIG_FILES[0]),
    ...CONFIG_FILES.slice(1).map(config),
    { name: OLD_FILE, role: 'rules', purpose: 'No longer read' },
  ],
  signs: (project) => hasOwnPath(project, ANY_CONFIG),
  words: { ignored: 'not linted', included: 'linted' },
};
