import { encode } from '../input/decode';
import type { Outcome } from '../model/dialect';
import { slotOf } from '../model/info';
import { BUILT_IN } from '../model/rule';
import { folderOf, isInTree } from '../scenario/paths';
import { own } from '../scenario/records';
import type { Scenario } from '../scenario/types';
import { octal } from '../text/cString';
import { shellWord } from '../text/shell';

/** A file in a repository's own folder, such as a hook or a config, could make the tool run a command. */
const REPOSITORY_INTERNALS = /(^|\/)\.(git|hg)(\/|$)/i;

/** A format for `printf` that yields exactly these bytes, and survives copy and paste. */
function printfFormat(bytes: Uint8Array): string {
  const escape = (byte: number): string => {
    const char = String.fromCharCode(byte);
    if (char === '\n') return '\\n';
    return /[ -~]/.test(char) && !/['%\\]/.test(char) ? char : octal(byte);
  };
  return `'${Array.from(bytes, escape).join('').replace(/^-/, octal(0x2d))}'`;
}

/**
 * A POSIX shell script that rebuilds the case in a new temporary folder and asks the real tool,
 * or undefined if the dialect has no tool to ask.
 */
export function reproScript(scenario: Scenario, outcome: Outcome): string | undefined {
  const { book, tree } = outcome;
  const { info, reproduce } = book.dialect;
  if (!reproduce) return undefined;
  const inProject = (path: string): string => shellWord(`./${path}`);
  const lines = [
    '#!/bin/sh',
    `# Rebuilds a case from Ignore Playground in a new temporary folder, and asks ${info.name}.`,
    'set -eu',
    'case_folder=$(mktemp -d)',
    'echo "The case is in $case_folder" >&2',
    'mkdir "$case_folder/home" "$case_folder/project"',
    'export HOME="$case_folder/home" XDG_CONFIG_HOME="$case_folder/home/.config"',
    'cd "$case_folder/project"',
    '',
  ];
  for (let node = 1; node < tree.size; node++) {
    const path = tree.path(node);
    if (!REPOSITORY_INTERNALS.test(path))
      lines.push(`${tree.isFolder(node) ? 'mkdir -p' : ': >'} ${inProject(path)}`);
  }
  for (const [file, { readAs, text }] of book.read) {
    if (file === BUILT_IN) continue;
    const isPrivate = slotOf(info, book.options, readAs)?.role === 'private';
    if (!isPrivate && !readAs.startsWith('~/') && (!isInTree(readAs) || REPOSITORY_INTERNALS.test(readAs))) {
      lines.push('# A rule file that lies outside the project was left out.');
      continue;
    }
    const target = (path: string): string =>
      path.startsWith('~/') ? `"$HOME"/${shellWord(`./${path.slice(2)}`)}` : inProject(path);
    if (!isInTree(readAs)) lines.push(`mkdir -p ${target(folderOf(readAs))}`);
    lines.push(`printf ${printfFormat(encode(text, own(scenario.encodings, file)))} > ${target(readAs)}`);
  }
  return [...lines, '', ...reproduce(outcome), ''].join('\n');
}
