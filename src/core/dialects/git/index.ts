import { FINAL_FOLDERS } from '../../engine/descent/usual';
import { applyRepository } from '../../engine/evaluate/tracked';
import type { Dialect, Plan, Project, ReadFile, Source, VersionControl } from '../../engine/model/dialect';
import { listOption, switchOption } from '../../engine/model/info';
import { boundariesAt, fileLayer, type Layer } from '../../engine/model/layer';
import { problemAt, type Problem } from '../../engine/model/problem';
import {
  partOf,
  topOf,
  type FileLine,
  type ParsedFile,
  type Rule,
  type Snippet,
} from '../../engine/model/rule';
import type { Matching } from '../../engine/pattern/tokens';
import { depthOf, lastLevels, levelsAbove } from '../../engine/scenario/layout';
import { isFolderPath, nameOf } from '../../engine/scenario/paths';
import { shellWord } from '../../engine/text/shell';
import { gitFormat, spellGit } from '../shared/patterns/gitPattern';
import { parseLines } from '../shared/ruleFiles/lines';
import { manualDisagrees } from '../shared/mistakes/manualDisagrees';
import { asArgument, commands, gitIn } from './commands';
import { guide } from './guide';
import { globalFileOf, info, PRIVATE_FILE } from './info';
import { reproduce } from './reproduce';

function parseFile(source: Source, matching: Matching): ParsedFile {
  const format = gitFormat(info.name, matching);
  function parseRule(text: Snippet, parsed: ParsedFile): Rule {
    const rule = format.parseRule(text, parsed);
    const end = /^[^*?[\\]*[^*?[\\/!]\*\*(?=\/.)/.exec(rule.text)?.[0].length;
    const message =
      'In git 2.52 and here, this “**” is the same as “*”. In older versions of git, it also matches “/”.';
    if (end !== undefined)
      parsed.problems.push(manualDisagrees(partOf(rule, end - 2, end), message, 'warning'));
    return rule;
  }
  return parseLines(source, { ...format, parseRule });
}

const LINK_REFUSAL =
  'git does not follow a .gitignore that is a symbolic link: it warns, and reads no rules from it. Put the rules in a real file.';

function plan(project: Project): Plan {
  const { options, layout, location } = project;
  const matching: Matching = { unit: 'byte', ignoreCase: switchOption(options, 'ignoreCase') };
  const problems: Problem[] = [];
  const read = (name: string): ReadFile | undefined =>
    project.parse(name, (source) => parseFile(source, matching));
  function readShared(name: string): ReadFile | undefined {
    if (!project.isLink(name)) return read(name);
    project.skip(name, LINK_REFUSAL);
    return undefined;
  }
  // A link that leads nowhere has no text, and so is no rule file of the scenario's.
  for (const link of layout.links ?? [])
    if (nameOf(link) === '.gitignore' && !project.names.includes(link))
      problems.push(problemAt(topOf(link), 'warning', 'unread-file', LINK_REFUSAL));

  const depth = Math.min(layout.repositoryAbove ?? Infinity, depthOf(location));
  const above = lastLevels(location, depth);
  const layers = [
    read(globalFileOf(options)),
    read('../'.repeat(depth) + PRIVATE_FILE) ?? (depth > 0 ? read(PRIVATE_FILE) : undefined),
  ].map((file): Layer => ({ ...fileLayer(file), mount: above || undefined }));
  for (let levels = depth; levels > 0; levels--)
    layers.push({
      ...fileLayer(readShared(`${'../'.repeat(levels)}.gitignore`)),
      mount: lastLevels(location, levels),
    });
  for (const name of project.names.filter((file) => levelsAbove(file) > depth))
    project.skip(name, 'It is outside the repository.');

  const repositories = layout.repositories ?? [];
  for (const base of repositories)
    layers.push(fileLayer(read(globalFileOf(options)), base), fileLayer(read(base + PRIVATE_FILE), base));
  for (const { name, base } of project.nested('.gitignore')) layers.push(fileLayer(readShared(name), base));
  const isAdjusted = listOption(options, 'tracked').length > 0 || layout.unopened !== undefined;
  return {
    layers,
    matching,
    problems,
    above: above || undefined,
    boundaries: boundariesAt(repositories, 'a repository of its own'),
    adjust: isAdjusted ? applyRepository : undefined,
  };
}

/** The global file may have any name, so it is known by being none of the others. */
function precedence(winner: FileLine, loser: FileLine): string {
  if (winner.file === loser.file) return 'it comes later';
  if (loser.file.endsWith(PRIVATE_FILE)) return `every .gitignore wins over ${PRIVATE_FILE}`;
  return /^(?![~/]|\w:)(.*\/)?\.gitignore$/.test(loser.file)
    ? 'a rule file in a subfolder wins over one above it'
    : 'the repository’s own rule files win over the global one';
}

const versionControl: VersionControl = {
  status: 'git status',
  tracked: 'tracked',
  update: 'pull',
  goingBack: 'a rebase or a switch of branch',
  commit: 'commit',
  subcommands: {
    check: 'ls-files',
    // git refuses a file that was staged and changed again without -f, and one with skip-worktree without --sparse.
    untrack: 'rm --cached -f --sparse',
    add: 'add -f',
    undo: {
      'skip-worktree': 'update-index --no-skip-worktree',
      'assume-unchanged': 'update-index --no-assume-unchanged',
    },
  },
  command(subcommand, paths, repository, { ignoreCase }) {
    // Without the flag, git would expand wildcards in the names.
    const literal = paths.some((path) => /[*?[\\]/.test(path)) ? ' --noglob-pathspecs' : '';
    // The index may spell a name in another case than the disk, and core.ignoreCase does not apply to arguments.
    const anyCase = ignoreCase && /^(rm|ls-files)/.test(subcommand) ? ' --icase-pathspecs' : '';
    const deep = subcommand.startsWith('rm') && paths.some(isFolderPath) ? ' -r' : '';
    return `${gitIn(repository)}${literal}${anyCase} ${subcommand}${deep} -- ${paths.map(asArgument).map(shellWord).join(' ')}`;
  },
  onHidingEdits: 'git’s FAQ warns against using skip-worktree or assume-unchanged for this.',
};

export const dialect: Dialect = {
  info,
  descent: FINAL_FOLDERS,
  precedence,
  plan,
  versionControl,
  writer: { spell: (shape) => spellGit(shape) },
  commands,
  reproduce,
  guide,
};
