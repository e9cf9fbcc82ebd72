// Settings files that say by their text which tool they are for.

export interface ToolFile {
  kind: 'command' | 'config';
  dialect: string;
  file: string;
  text: string;
  /** A sentence on a choice that was made. */
  remark?: string;
}

export const JSON_OBJECT = /^\s*\{\s*"/;
const MANIFEST_KEYS = [
  'scripts',
  'dependencies',
  'devDependencies',
  'workspaces',
  'main',
  'exports',
  'files',
  'version',
];
/** Other programs' JSON has some of those keys, and one of these. */
const FOREIGN_KEYS = ['compilerOptions', 'require', 'lockfileVersion', 'manifest_version'];
const EXPORT = /^[ \t]*(export\s+default\s|module\.exports\s*=)/m;
const FOR_ESLINT =
  /(from |require\()["'][^"'\n]{0,80}eslint|\bignores["']?\s*:\s*\[|globalIgnores|(default|=)\s*\[\s*\{\s*["']?(files|rules)\b/;
const TYPESCRIPT =
  /^import type |[{,]\s*type \w|\s(satisfies|as) (const\b|Linter\b|[\w.]*Config)|^(export )?const \w+: /m;
const FOR_SUBLIME = /"((file|folder|index)_(ex|in)clude|binary_file)_patterns"\s*:/;

/** Each is tried in turn, on the whole text. */
const SIGNS: readonly [dialect: string, file: string, ...signs: RegExp[]][] = [
  ['sublime', 'my.sublime-project', FOR_SUBLIME, /"folders"\s*:/],
  ['sublime', 'Preferences.sublime-settings', FOR_SUBLIME, /^\{/m],
  ['themekit', 'config.yml', /^ +(ignore_files|theme_id):|^ +ignores:\s*- /m, /^[\w-]+:/m],
  ['treeignore', '.treeignore', /^tree_\w+ = \[/im],
  ['p4-view', 'client.p4view', /^(View|Paths):/m, /^[ \t]+[-+&"]{0,2}\/\/|^Stream:/m],
];

function config(dialect: string, file: string, text: string): ToolFile {
  return { kind: 'config', dialect, file, text };
}

/** The keys of the top object. If the JSON is broken, it gives the keys at any depth. */
function topKeysOf(json: string): string[] {
  try {
    return Object.keys(JSON.parse(json) as object);
  } catch {
    return [...json.matchAll(/"(\w+)" ?:/g)].map(([, key = '']) => key);
  }
}

function isManifest(json: string): boolean {
  const keys = topKeysOf(json);
  const has = (key: string): boolean => keys.includes(key);
  return (
    MANIFEST_KEYS.some((key) => has(key) && (key !== 'version' || has('name'))) && !FOREIGN_KEYS.some(has)
  );
}

/** An answer on a forum often has only the part that matters, so that part gets what belongs around it. */
export function configIn(text: string): ToolFile | undefined {
  const part = text.trim().replace(/[,;]$/, '');
  const isExported = EXPORT.test(text);
  const [dialect, file] = SIGNS.find(([, , ...signs]) => signs.every((sign) => sign.test(text))) ?? [];
  if (dialect !== undefined && file !== undefined) return config(dialect, file, text);
  if (
    /\bignorePatterns["']?\s*:/.test(text) &&
    (isExported || JSON_OBJECT.test(text)) &&
    !/"scripts"/.test(text)
  )
    return config('eslint', isExported ? '.eslintrc.js' : '.eslintrc.json', text);
  if (JSON_OBJECT.test(text) && isManifest(text)) return config('npm', 'package.json', text);
  if (/^"files"\s*:\s*\[[^]*\]$/.test(part))
    return config('npm', 'package.json', `{\n  "name": "demo",\n  "version": "1.0.0",\n  ${part}\n}\n`);
  if (isExported && FOR_ESLINT.test(text))
    return config('eslint', `eslint.config.${TYPESCRIPT.test(text) ? 'ts' : 'js'}`, text);
  const entry = /^ignores:\s*\[[^]*\]$/.test(part) ? `{ ${part} }` : part;
  return /^\{[^]*\}$|^globalIgnores\([^]*\)$/.test(entry) && /\bignores:\s*\[|^global/.test(entry)
    ? config('eslint', 'eslint.config.js', `export default [\n  ${entry},\n];\n`)
    : undefined;
}
