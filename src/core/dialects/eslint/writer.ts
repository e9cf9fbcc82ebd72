import type { Writer } from '../../model/dialect';
import {
  classBody,
  COMMON_WILDCARDS,
  simplify,
  spellAtoms,
  withWholeFolders,
  type Shape,
} from '../../pattern/spell';
import { FOLDERS, STAR } from '../../pattern/tokens';
import { own } from '../../scenario/records';
import type { Files } from '../../scenario/types';
import { parseConfig } from './config';
import { CONFIG_FILES } from './info';
import { jsString } from './program';

function spellNames({ atoms, anchored, foldersOnly, keeps }: Shape): string[] {
  // A final `/**` would match the folder itself too.
  const contents = atoms.at(-1)?.kind === 'any' ? [...atoms.slice(0, -1), FOLDERS, STAR] : atoms;
  const bodies = spellAtoms(contents, (atom) => {
    // A class holds a character without a backslash, which the library mishandles beside wildcards and braces.
    if (atom.kind === 'text')
      return [
        atom.text.replace(/[*?[(\\{]/g, (char) =>
          char === '\\' ? '[\\\\]' : char === '{' ? '\\{' : `[${char}]`,
        ),
      ];
    if (atom.kind === 'set')
      return atom.ranges.length === 0 ? [] : [`[${atom.negated ? '!' : ''}${classBody(atom)}]`];
    return COMMON_WILDCARDS[atom.kind] ?? [];
  });
  return bodies.map(
    (body) =>
      (keeps ? '!' : '') +
      `${anchored ? '' : '**/'}${body}${foldersOnly ? '/' : ''}`.replace(/^[#!]/, '\\$&'),
  );
}

function rootConfigOf(files: Files): string | undefined {
  return CONFIG_FILES.find((name) => Object.hasOwn(files, name));
}

export const writer: Writer = {
  spell: (shape) =>
    withWholeFolders(shape.atoms).flatMap((atoms) => spellNames(simplify({ ...shape, atoms }))),
  // A file that nothing claims needs `files`, and a project without a config needs one.
  add(book, lines, { keeps }) {
    const file = rootConfigOf(book.files);
    const list = lines.map((line) => jsString(line.replace(/^!/, ''))).join(', ');
    const entry = `{ ${keeps ? 'files' : 'ignores'}: [${list}] }`;
    if (file === undefined)
      return book.scenario.rulesOf === undefined
        ? { [CONFIG_FILES[0]]: `export default [\n  ${entry},\n];\n` }
        : undefined;
    const text = keeps
      ? parseConfig({ file, text: book.files[file] ?? '' }).editor?.withEntry(entry)
      : undefined;
    return text === undefined ? undefined : { [file]: text };
  },
  layOut(lines, present) {
    const file = rootConfigOf(present) ?? CONFIG_FILES[0];
    const items = lines.map((line) =>
      line === ''
        ? ''
        : `      ${line.startsWith('#') ? `//${line.slice(1).replace(/[\u2028\u2029]/g, ' ')}` : `${jsString(line)},`}`,
    );
    const entry = ['{', '    ignores: [', ...items, '    ],', '  }'].join('\n');
    const { editor } = parseConfig({ file, text: own(present, file) ?? '' });
    const text = editor?.withEntry(entry) ?? `export default [\n  ${entry},\n];\n`;
    return {
      files: { [file]: text },
      file,
      firstLine: text.slice(0, text.lastIndexOf(entry)).split('\n').length + 2,
    };
  },
};
