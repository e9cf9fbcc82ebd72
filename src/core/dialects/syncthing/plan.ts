import type { Plan, Project, Source } from '../../engine/model/dialect';
import { switchOption } from '../../engine/model/info';
import { refusalAt, removeLineFix, type Problem } from '../../engine/model/problem';
import type { ParsedFile, Rule, Snippet } from '../../engine/model/rule';
import { cleanPath, folderOf } from '../../engine/scenario/paths';
import { layersOfList } from '../shared/ruleFiles/firstMatch';
import { includedTooDeep, missingFile } from '../shared/ruleFiles/namedFiles';
import { notModelled } from '../shared/mistakes/notModelled';
import { quote } from '../../engine/text/words';
import { hasNoOpenFolder, syncHoldingFolders } from './descent';
import { isDeep } from './glob';
import { RULE_FILE } from './info';
import { parseFile } from './parse';

const OWN_FILES = '/.stfolder\n/.stignore\n/.stversions\n.syncthing.*\n~syncthing~*';

function parseBuiltIn(source: Source): ParsedFile {
  const parsed = parseFile(source, false);
  for (const rule of parsed.rules) rule.about = 'Syncthing never syncs its own files.';
  return parsed;
}

export function plan(project: Project): Plan {
  const ignoreCase = switchOption(project.options, 'ignoreCase');
  const rules = [...project.builtIn(OWN_FILES, parseBuiltIn).rules];
  const problems: Problem[] = [];
  const [files, includeLines] = [new Set<string>(), new Set<string>()];

  const firstEscapes = new Map<string, string>();

  /** Syncthing skips a repeated line. One that means the same does no harm, and stays so as to get its warning. */
  function add(rule: Rule, escape = '\\'): void {
    const first = firstEscapes.get(rule.text) ?? escape;
    firstEscapes.set(rule.text, first);
    if (first === escape) rules.push(rule);
  }
  function read(name: string, level: number): boolean {
    files.add(name);
    const file = project.parse(name, (source) => parseFile(source, ignoreCase));
    for (const entry of file?.entries ?? []) {
      if ('keeps' in entry) add(entry, file?.escape);
      else if (!includeLines.has(entry.text)) include(entry, folderOf(name), level + 1);
    }
    return file !== undefined;
  }
  function include(line: Snippet, folder: string, level: number): void {
    const tooDeep = includedTooDeep(line, level);
    if (tooDeep) return void problems.push(tooDeep);
    includeLines.add(line.text);
    const written = /^\S* \s*(\S.*|\s)$/s.exec(line.text)?.[1];
    const name = cleanPath(folder + (written ?? '').replace(/^\/+/, ''));
    if (written === undefined)
      problems.push(
        refusalAt(line, 'invalid-include', 'Syncthing refuses an #include without a space and a name.'),
      );
    else if (name.startsWith('../'))
      problems.push(notModelled(line, 'The playground does not read a file from outside the synced folder.'));
    else if (files.has(name))
      problems.push(
        refusalAt(
          line,
          'invalid-include',
          `Syncthing refuses to read ${quote(name)} twice.`,
          removeLineFix(line),
        ),
      );
    else if (!read(name, level)) problems.push(missingFile(line, name, 'Syncthing'));
  }

  read(RULE_FILE, 0);
  return {
    layers: layersOfList(rules),
    // Each pattern folds case for itself, since Syncthing's own names never do.
    matching: { unit: 'char', ignoreCase: false },
    problems,
    adjust: rules.some(isDeep) ? syncHoldingFolders : undefined,
    isSettled: hasNoOpenFolder,
  };
}
