import { encode } from '../input/decode';
import type { Outcome, Rulebook } from '../model/dialect';
import { slotOf } from '../model/info';
import { BUILT_IN } from '../model/rule';
import { ScenarioError } from '../scenario/errors';
import { depthOf, locationOf } from '../scenario/layout';
import { folderOf, isInTree, isRepositoryInternal } from '../scenario/paths';
import { own } from '../scenario/records';
import type { Scenario } from '../scenario/types';
import { octal } from '../text/cString';
import { shellWord } from '../text/shell';

/** A format for `printf` that yields exactly these bytes, and survives copy and paste. */
function printfFormat(bytes: Uint8Array): string {
  const escape = (byte: number): string => {
    const char = String.fromCharCode(byte);
    if (char === '\n') return '\\n';
    return /[ -~]/.test(char) && !/['%\\]/.test(char) ? char : octal(byte);
  };
  return `'${Array.from(bytes, escape).join('').replace(/^-/, octal(0x2d))}'`;
}

/** Where a rule file goes in the rebuilt case, if it can safely go anywhere. */
function placeFor(name: string, { dialect: { info }, options, above = '' }: Rulebook): string | undefined {
  const slot = slotOf(info, options, name);
  if (slot?.usualName !== undefined) return slot.usualName;
  const privateName = info.slots(options).find(({ role }) => role === 'private')?.name;
  if (name === privateName) return '../'.repeat(depthOf(above)) + name;
  const isPrivate = privateName !== undefined && name.endsWith(`/${privateName}`);
  if (
    /^(\/|[A-Za-z]:\/)/.test(name) ||
    isRepositoryInternal(isPrivate ? name.slice(0, -privateName.length) : name)
  )
    return undefined;
  return name;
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
  const location = locationOf(scenario);
  if (isRepositoryInternal(location))
    throw new ScenarioError('A project inside a repository’s own folder cannot be rebuilt.');
  const links = new Set(scenario.layout?.links);
  const lines = [
    '#!/bin/sh',
    `# Rebuilds a case from Ignore Playground in a new temporary folder, and asks ${info.name}.`,
    'set -eu',
    'case_folder=$(mktemp -d)',
    'echo "The case is in $case_folder" >&2',
    'mkdir "$case_folder/home" "$case_folder/project"',
    'export HOME="$case_folder/home" XDG_CONFIG_HOME="$case_folder/home/.config"',
    'cd "$case_folder/project"',
    ...(location === '' ? [] : [`mkdir -p ${inProject(location)}`, `cd ${inProject(location)}`]),
    '',
  ];
  for (let node = 1; node < tree.size; node++) {
    const path = tree.path(node);
    if (isRepositoryInternal(path)) continue;
    // A link leads to a file of the case's own, so nothing is ever written through it to anywhere else.
    if (links.has(path))
      lines.push(
        `: > "$case_folder/linked-${node}"`,
        `ln -s "$case_folder/linked-${node}" ${inProject(path)}`,
      );
    else lines.push(`${tree.isFolder(node) ? 'mkdir -p' : ': >'} ${inProject(path)}`);
  }
  const skippedLinks = [...links]
    .filter((file) => !book.read.has(file))
    .map((file) => [file, { readAs: file, text: own(scenario.files, file) }] as const);
  for (const [file, { readAs, text }] of [...book.read, ...skippedLinks]) {
    if (file === BUILT_IN || text === undefined) continue;
    const name = placeFor(readAs, book);
    if (name === undefined) {
      lines.push('# A rule file that lies outside the project was left out.');
      continue;
    }
    const target = (path: string): string =>
      path.startsWith('~/') ? `"$HOME"/${shellWord(`./${path.slice(2)}`)}` : inProject(path);
    if (!isInTree(name)) lines.push(`mkdir -p ${target(folderOf(name))}`);
    lines.push(`printf ${printfFormat(encode(text, own(scenario.encodings, file)))} > ${target(name)}`);
  }
  return [...lines, '', ...reproduce(outcome), ''].join('\n');
}
