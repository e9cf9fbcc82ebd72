import type { Outcome, Rulebook } from '../../engine/model/dialect';
import { withoutSlash } from '../../engine/scenario/paths';
import { placeInCase } from '../shared/ruleFiles/namedFiles';
import { shellWord } from '../../engine/text/shell';
import { FILTER_FILE } from './info';
import { namedWord } from '../shared/commands/namedPaths';
import { FOLDER } from '../../engine/pattern/tokens';
import { commandOf } from './plan';

/** Only the options that choose files, so that nothing else of a pasted command is ever run. */
function choosingOptions(book: Rulebook): string {
  const file = commandOf(book);
  if (!file) {
    const list = [...book.read.values()].find(({ readAs }) => readAs === FILTER_FILE);
    return !list
      ? ''
      : list.file === FILTER_FILE
        ? ` --filter='merge ${FILTER_FILE}'`
        : ` --exclude-from=${FILTER_FILE}`;
  }
  const words = file.command.options.flatMap((option) => {
    const { name, value } = option;
    if (/^(-[FCm]|--cvs-exclude|--prune-empty-dirs)$/.test(name)) return name;
    if (!value || !file.byOption.has(option)) return [];
    const merged = file.byOption.get(option)?.find((entry) => entry.kind === 'merge' && !entry.isPerFolder);
    const written = merged?.kind === 'merge' ? merged.name.text : '';
    const here = written && placeInCase(book, written);
    return `${name === '-f' ? '--filter' : name}=${shellWord(value.text.slice(0, value.text.length - written.length) + here)}`;
  });
  return words.map((word) => ` ${word}`).join('');
}

/** The top folder's contents, or those of them that the command names. */
function entriesOf(book: Rulebook): string {
  const { named, unnamed = [] } = commandOf(book) ?? {};
  const flat = unnamed.some(({ patterns }) => patterns[0]?.targets === FOLDER) ? '--no-r ' : '';
  return flat + (named?.map((each) => `./${namedWord(each)}`).join(' ') ?? './');
}

export function listCommand(book: Rulebook): string {
  const { lead = '' } = commandOf(book) ?? {};
  const source = lead === '' ? entriesOf(book) : shellWord(`../${withoutSlash(lead)}`);
  return `rsync -an --debug=FILTER${choosingOptions(book)} ${source} DEST`;
}

export function reproduce({ book }: Outcome): string[] {
  const { lead = '' } = commandOf(book) ?? {};
  const source =
    lead === '' ? entriesOf(book) : `"$case_folder"/${shellWord(`source/${withoutSlash(lead)}`)}`;
  const dryRun = (option: string): string =>
    `rsync -an8 ${option}${choosingOptions(book)} ${source} "$case_folder/copy/"`;
  return [
    'mkdir "$case_folder/source" "$case_folder/copy"',
    ...(lead === '' ? [] : [`cp -R . ${source}`]),
    "echo 'Files sent:'",
    `${dryRun('--out-format=%n')} | grep -v '/$' | LC_ALL=C sort`,
    "printf '\\nDeciding rules:\\n'",
    dryRun('--debug=FILTER'),
  ];
}
