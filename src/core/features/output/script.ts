import type { Outcome } from '../../engine/model/dialect';
import { ScenarioError } from '../../engine/scenario/errors';
import { locationOf } from '../../engine/scenario/layout';
import { folderOf, staysInside } from '../../engine/scenario/paths';
import { own } from '../../engine/scenario/records';
import type { Scenario } from '../../engine/scenario/types';
import { octal } from '../../engine/text/cString';
import { shellNotice, shellWord } from '../../engine/text/shell';
import { quote, visible } from '../../engine/text/words';
import { placeFiles } from './placement';

/** A format for `printf` that yields exactly these bytes, and survives copy and paste. */
function printfFormat(bytes: Uint8Array): string {
  const escape = (byte: number): string => {
    const char = String.fromCharCode(byte);
    if (char === '\n') return '\\n';
    return /[ -~]/.test(char) && !/['%\\]/.test(char) ? char : octal(byte);
  };
  return `'${Array.from(bytes, escape).join('').replace(/^-/, octal(0x2d))}'`;
}

/** The tool reads no settings of the user's or the system's, and none from the environment. */
const ISOLATION = [
  String.raw`for name in $(env | sed -n 's/^\([A-Za-z_][A-Za-z0-9_]*\)=.*/\1/p'); do`,
  '  case $name in GIT_* | HG* | P4* | npm_* | NPM_* | NODE_OPTIONS | RIPGREP_* | RSYNC_* | CVSIGNORE | XDG_*) unset "$name" ;; esac',
  'done',
  'export HOME="$case_folder/home" XDG_CONFIG_HOME="$case_folder/home/.config"',
  'export GIT_CONFIG_NOSYSTEM=1 GIT_CONFIG_SYSTEM=/dev/null',
];

function inCase(path: string): string {
  return path.startsWith('~/')
    ? `"$HOME"/${shellWord(path.slice(2) || '.')}`
    : `"$case_folder"/${shellWord(`project/${path}`)}`;
}

function* treeLines({ book, tree }: Outcome): Generator<string> {
  const links = new Set(book.layout.links);
  for (let node = 1; node < tree.size; node++) {
    const path = tree.path(node);
    if (!staysInside(path)) continue;
    const target = shellWord(`./${path}`);
    if (tree.isFolder(node)) yield `mkdir -p ${target}`;
    // A link leads to a file of the case's own, so nothing is ever written through it to anywhere else.
    else if (links.has(path))
      yield `: > "$case_folder/linked-${node}"\nln -s "$case_folder/linked-${node}" ${target}`;
    else yield `: > ${target}`;
  }
}

/** Says what is in question, and asks about that path by itself, since a list of files has no row for a folder. */
function* questionLines({ selected: path, expect, notes }: Scenario, outcome: Outcome): Generator<string> {
  if (!path || !staysInside(path)) return;
  const [expected, note] = [own(expect, path), own(notes, path)];
  const question = `In question: ${path}${expected ? `, which should be ${expected}` : ''}.${note ? ` Note: ${note}` : ''}`;
  yield `printf '\\n%s\\n' ${shellWord(visible(question))}`;
  const check = outcome.book.dialect.commands.find(({ takesPath }) => takesPath);
  if (check) yield `${check.run(outcome, path).command} || echo 'No rule was named for it.'`;
}

/**
 * A POSIX shell script that rebuilds the case in a new temporary folder and asks the real tool,
 * or undefined if the dialect has no tool to ask.
 */
export function reproScript(scenario: Scenario, outcome: Outcome): string | undefined {
  const { info, reproduce } = outcome.book.dialect;
  if (!reproduce) return undefined;
  const location = locationOf(scenario);
  if (!staysInside(location))
    throw new ScenarioError(
      'There is no script for a project that lies inside a folder such as .git. Share the link instead.',
    );
  const { placed, leftOut } = placeFiles(outcome.book);
  const written = new Map(placed.map(({ file, path }) => [outcome.book.seenAs.get(file) ?? file, path]));
  return [
    '#!/bin/sh',
    `# Rebuilds a case from Ignore Playground in a new temporary folder, and asks ${info.name}.`,
    '# It writes only empty files and rule files, and nothing outside that folder.',
    'set -eu',
    'case_folder=$(mktemp -d)',
    'echo "The case is in $case_folder" >&2',
    ...ISOLATION,
    `mkdir -p "$HOME" ${inCase(location)}`,
    `cd ${inCase(location)}`,
    '',
    ...treeLines(outcome),
    ...placed.flatMap(({ path, bytes }) => [
      `mkdir -p ${inCase(folderOf(path))}`,
      `printf ${printfFormat(bytes)} > ${inCase(path)}`,
    ]),
    ...leftOut.map((file) =>
      shellNotice(
        `The text of ${quote(file)} was left out, because that is no usual place for a rule file. The answers may differ.`,
      ),
    ),
    '',
    ...reproduce(outcome, written),
    ...questionLines(scenario, outcome),
    '',
  ].join('\n');
}
