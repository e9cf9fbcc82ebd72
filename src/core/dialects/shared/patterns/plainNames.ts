import { quote } from '../../../engine/text/words';

/** A tool's own simple glob in words, such as "names that end in “.o”". */
export function plainNames(glob: string): string {
  const text = glob.replace(/^\*|[*/]$/g, '');
  if (glob.endsWith('/')) return `folders named ${quote(text)}`;
  if (glob.startsWith('*')) return `names that ${glob.endsWith('*') ? 'contain' : 'end in'} ${quote(text)}`;
  return glob.endsWith('*') ? `names that start with ${quote(text)}` : `anything named ${quote(text)}`;
}
