import type { Writer } from '../../engine/model/dialect';
import {
  backslashed,
  classBody,
  COMMON_WILDCARDS,
  simplify,
  spellAtoms,
  type Shape,
} from '../../engine/pattern/spell';
import { literal } from '../../engine/pattern/tokens';
import { own } from '../../engine/scenario/records';
import { putAfter } from '../shared/commands/commandEditor';
import { spliced } from '../../engine/text/splice';
import { isFilter, parseCommandFile } from './commandFile';
import { COMMAND_FILE, FILTER_FILE } from './info';
import { commandOf } from './plan';

const MERGE = `--filter='merge ${FILTER_FILE}'`;

/** A carriage return ends a line in a filter file, so this class is the nearest that a rule can come to one. */
const CONTROL = '[:cntrl:]';

function spell(shape: Shape, lead = ''): string[] {
  const { atoms, anchored, foldersOnly, keeps } = simplify(shape);
  // A backslash escapes only in a pattern that has a wildcard's character.
  const escapes = atoms.some((atom) =>
    atom.kind === 'text' ? /[*?[\r]/.test(atom.text) : atom.kind !== 'slash',
  );
  const bodies = spellAtoms(anchored ? [...literal(lead), ...atoms] : atoms, (atom) => {
    if (atom.kind === 'text')
      return [escapes ? backslashed(atom.text, /[\\*?[]/g).replaceAll('\r', `[${CONTROL}]`) : atom.text];
    if (atom.kind === 'set') {
      const members = classBody(atom).replace(/(?<!-)\r(?!-)/g, CONTROL);
      return members === '' || members.includes('\r') ? [] : [`[${atom.negated ? '!' : ''}${members}]`];
    }
    // Here `a/**/b` needs a folder between the two.
    return atom.kind === 'folders' ? ['', '**/'] : (COMMON_WILDCARDS[atom.kind] ?? []);
  });
  return bodies.map((body) => `${keeps ? '+' : '-'} ${anchored ? '/' : ''}${body}${foldersOnly ? '/' : ''}`);
}

export const writer: Writer = {
  spell: (shape, _options, book) => spell(shape, book && commandOf(book)?.lead),
  layOut(lines, present) {
    const text = own(present, COMMAND_FILE);
    const { command, lead = '' } = text === undefined ? {} : parseCommandFile({ file: COMMAND_FILE, text });
    const head = [
      `# Use it with ${MERGE}`,
      '# The first match decides, so the order is the reverse of git’s.',
      '',
    ];
    const inTransfer = lines.map((line) =>
      line.replace(/^[-+] \//, (start) => start + lead).replaceAll('\r', ' '),
    );
    const files: Record<string, string> = { [FILTER_FILE]: [...head, ...inTransfer, ''].join('\n') };
    if (command && !command.text.includes(FILTER_FILE))
      files[COMMAND_FILE] = spliced(command.text, [
        putAfter(command, command.options.findLast(isFilter), [MERGE]),
      ]);
    return { files, file: FILTER_FILE, firstLine: head.length + 1 };
  },
};
