// Words for made-up paths, so that an example looks like something from a real project.

import { isFolderName } from '../names/knownNames';

const STEMS: Readonly<Record<string, readonly string[]>> = {
  'guide notes': ['txt', 'md', 'pdf', 'doc', 'docx', 'rst', 'tex', 'aux'],
  'debug error': ['log', 'out', 'trace'],
  'main util': ['c', 'h', 'cc', 'cpp', 'o', 'obj', 'a', 'go', 'rs', 'py', 'pyc', 'pyo', 'class', 'java'],
  'logo photo': ['png', 'jpg', 'jpeg', 'gif', 'svg', 'psd', 'ico'],
  'config data': ['json', 'yml', 'yaml', 'xml', 'toml', 'ini', 'db', 'sqlite', 'csv', 'env'],
  'backup release': ['zip', 'gz', 'tgz', 'tar', 'bak', 'jar'],
};

const BY_INITIAL =
  'app build cache data error file guide home index job key lib main notes output page query report server test util view web xml year zone'.split(
    ' ',
  );

/** Two names that go well before this ending. */
export function stemsFor(ending: string): string[] {
  const extension = /\.(\w+)$/.exec(ending)?.[1]?.toLowerCase() ?? '';
  return (Object.keys(STEMS).find((stems) => STEMS[stems]?.includes(extension)) ?? 'app index').split(' ');
}

/** What makes a word of this first letter. */
export function restOfWord(initial: string): string {
  return BY_INITIAL.find((word) => word.startsWith(initial.toLowerCase()))?.slice(1) ?? '-draft';
}

export const FILE_NAMES = ['index.js', 'notes.txt'] as const;
export const FOLDER_NAMES = ['api', 'tools'] as const;

/** A folder to put a path in, that the rule does not itself speak of. */
export function otherFolder(ruleText: string): string {
  return (
    ['src/', 'web/', 'lib/'].find((folder) => !ruleText.toLowerCase().includes(folder.slice(0, -1))) ??
    'other/'
  );
}

/** Nobody would give a folder this name. */
export function looksLikeFile(name: string): boolean {
  const isFolder = isFolderName(name);
  return isFolder === undefined
    ? /.\.\w+$|.file$|^\.\w*(rc|ignore|history|keep|access|config)$/i.test(name)
    : !isFolder;
}

/** What people add to such a name. */
export function suffixFor(name: string): string {
  if (name === '.env') return '.local';
  return name.endsWith('.bak') ? '.1' : looksLikeFile(name) ? '.bak' : '-old';
}
