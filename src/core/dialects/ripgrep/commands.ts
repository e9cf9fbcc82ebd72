import type { Outcome, Rulebook } from '../../engine/model/dialect';
import { placeInCase } from '../shared/ruleFiles/namedFiles';
import { shellWord } from '../../engine/text/shell';
import { namedWord } from '../shared/commands/namedPaths';
import { commandOf } from './commandFile';
import { hasRepository } from './plan';
import { FILTERS } from './shellProgram';

const LONG_NAMES = new Map([
  ['-g', '--glob'],
  ['-t', '--type'],
  ['-T', '--type-not'],
]);

/** Only the options that choose files, so that nothing else of a pasted command, such as --pre, is ever run. */
function choosingOptions(book: Rulebook): string {
  const { options = [] } = commandOf(book)?.command ?? {};
  return options
    .filter(({ name }) => FILTERS.test(name))
    .map(({ name, value }) => {
      if (!value || !/^(-g|--i?glob|--ignore-file|-[tT]|--type.*)$/.test(name)) return ` ${name}`;
      const text = name === '--ignore-file' ? placeInCase(book, value.text) : value.text;
      return ` ${LONG_NAMES.get(name) ?? name}=${shellWord(text)}`;
    })
    .join('');
}

function listing(book: Rulebook, debugs = false): string {
  const paths = commandOf(book)?.named.map((each) => ` ${namedWord(each)}`) ?? [];
  const where = paths.join('') || (debugs ? ' .' : '');
  return `rg --files --no-config${choosingOptions(book)}${debugs ? ' --debug' : ''}${where}`;
}

export function listCommand(book: Rulebook): string {
  return `${listing(book)} | LC_ALL=C sort`;
}

export function reproduce({ book }: Outcome): string[] {
  return [
    hasRepository(book) ? 'mkdir -p .git' : '# There is no repository.',
    "echo 'Files searched:'",
    listCommand(book),
    "printf '\\nDeciding rules:\\n'",
    `${listing(book, true)} 2>&1 >/dev/null | grep -E -o '(ignoring|whitelisting) .*' || true`,
  ];
}
