import { FINAL_FOLDERS } from '../../descent/usual';
import type { Dialect, Plan, Project, Source } from '../../model/dialect';
import { listOption, switchOption } from '../../model/info';
import { fileLayer } from '../../model/layer';
import { partOf, type ParsedFile, type Rule, type Snippet } from '../../model/rule';
import type { Matching } from '../../pattern/tokens';
import { gitFormat, spellGit } from '../../syntax/gitPattern';
import { parseLines } from '../../syntax/lines';
import { manualDisagrees } from '../../syntax/manual';
import { commands, reproduce } from './commands';
import { guide } from './guide';
import { GLOBAL_FILE, info, PRIVATE_FILE } from './info';
import { keepTracked, trackedProblems } from './tracked';

function parseFile(source: Source, matching: Matching): ParsedFile {
  const format = gitFormat(info.name, matching);
  function parseRule(text: Snippet, parsed: ParsedFile): Rule {
    const rule = format.parseRule(text, parsed);
    const end = /^[^*?[\\]*[^*?[\\/!]\*\*(?=\/.)/.exec(rule.text)?.[0].length;
    const message =
      'By the manual and in git 2.52 this “**” is a plain “*”, as shown here. Older versions also let it cross folders.';
    if (end !== undefined)
      parsed.problems.push(manualDisagrees(partOf(rule, end - 2, end), message, 'warning'));
    return rule;
  }
  return parseLines(source, { ...format, parseRule });
}

function plan(project: Project): Plan {
  const matching: Matching = { unit: 'byte', ignoreCase: switchOption(project.options, 'ignoreCase') };
  const files = [
    { name: GLOBAL_FILE, base: '' },
    { name: PRIVATE_FILE, base: '' },
    ...project.nested('.gitignore'),
  ];
  const layers = files.map(({ name, base }) =>
    fileLayer(
      project.parse(name, (source) => parseFile(source, matching)),
      base,
    ),
  );
  return {
    layers,
    matching,
    adjust: listOption(project.options, 'tracked').length > 0 ? keepTracked : undefined,
  };
}

export const dialect: Dialect = {
  info,
  descent: FINAL_FOLDERS,
  precedence: 'the last matching line wins, and a deeper file beats one above it',
  plan,
  diagnose: trackedProblems,
  writer: { spell: (shape) => spellGit(shape) },
  commands,
  reproduce,
  guide,
};
