import { filesWhere } from '../../engine/evaluate/sortedFiles';
import { matchedWinnerOf } from '../../engine/evaluate/verdict';
import type { Outcome, Rulebook, ToolCommand } from '../../engine/model/dialect';
import { layerOf } from '../../engine/model/layer';
import { isFolderPath, withoutSlash } from '../../engine/scenario/paths';
import { placeInCase } from '../shared/ruleFiles/namedFiles';
import { shellWord } from '../../engine/text/shell';
import { patternText } from '../shared/ruleFiles/ruleEditor';
import { FILTER_FILE } from './info';
import { namedWord } from '../shared/commands/namedPaths';
import { FOLDER } from '../../engine/pattern/tokens';
import { commandOf, isCvsDefault } from './plan';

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

function sourceOf(book: Rulebook): string {
  const { lead = '' } = commandOf(book) ?? {};
  return lead === '' ? entriesOf(book) : shellWord(`../${withoutSlash(lead)}`);
}

function* debugLines(outcome: Outcome): Generator<string> {
  const { book, tree } = outcome;
  const { lead = '' } = commandOf(book) ?? {};
  const line = (number: number, path: string): string[] => {
    const rule = book.rules[number];
    if (!rule || rule.isCatchAll) return [];
    const origin = isCvsDefault(rule) ? 'global CVS' : layerOf(book, number)?.tag;
    const what = `${rule.keeps ? 'showing' : 'hiding'} ${isFolderPath(path) ? 'directory' : 'file'} ${withoutSlash(path)}`;
    return [
      `[sender] ${what} because of pattern ${patternText(rule)}${typeof origin === 'string' ? ` [${origin}]` : ''}`,
    ];
  };
  if (book.above !== undefined) return yield* line(book.rules.length - 1, lead);
  for (let node = 1; node < tree.size;) {
    const number = matchedWinnerOf(outcome, node);
    yield* line(number, lead + tree.path(node));
    node = book.rules[number]?.keeps === false ? tree.end(node) : node + 1;
  }
}

const FILES_ONLY = "grep -v '/$' | LC_ALL=C sort";

export const commands: readonly ToolCommand[] = [
  {
    title: '--debug=FILTER',
    run: (outcome) => ({
      command: `rsync -an --debug=FILTER${choosingOptions(outcome.book)} ${sourceOf(outcome.book)} DEST`,
      lines: debugLines(outcome),
    }),
  },
  {
    title: 'Files sent',
    run: (outcome) => ({
      command: `rsync -an8 --out-format=%n${choosingOptions(outcome.book)} ${sourceOf(outcome.book)} DEST/ | ${FILES_ONLY}`,
      lines: filesWhere(outcome, false).map((path) => (commandOf(outcome.book)?.lead ?? '') + path),
    }),
  },
];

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
    `${dryRun('--out-format=%n')} | ${FILES_ONLY}`,
    "printf '\\nDeciding rules:\\n'",
    dryRun('--debug=FILTER'),
  ];
}
