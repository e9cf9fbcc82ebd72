import { matching, matchPath } from '../../engine/evaluate/judge';
import { isIgnored, ruleOf } from '../../engine/evaluate/verdict';
import type { Outcome } from '../../engine/model/dialect';
import { problemAt, type Problem } from '../../engine/model/problem';
import { BUILT_IN, lineName, topOf, type Rule } from '../../engine/model/rule';
import type { Task } from '../../engine/runtime/task';
import { folderOf, nameOf, withoutSlash } from '../../engine/scenario/paths';
import { excerpt } from '../../engine/search/excerpt';
import { unmodelledLinks } from '../shared/ruleFiles/surroundings';
import { quote } from '../../engine/text/words';
import { NOT_FOUND } from '../../engine/tree/tree';
import { searchPaths } from './shellProgram';
import { diskPaths } from '../shared/commands/diskPaths';
import { rewriteFix } from '../shared/ruleFiles/ruleEditor';
import { commandOf } from './commandFile';
import { hasRepository, optionsFix } from './plan';

const SKIP_GIT = "-g '!.git'";

/** The first path that each plain glob or “!” line lets in, though it would be skipped for another reason. */
function* overriddenSkips(outcome: Outcome): Task<Problem[]> {
  const { book, tree } = outcome;
  const { globs = [], showsHidden = false } = commandOf(book) ?? {};
  const fromFiles = [...book.rules.keys()].filter((number) => {
    const rule = book.rules[number];
    return rule !== undefined && rule.file !== BUILT_IN && !rule.isImplied && !globs.includes(rule);
  });
  const withoutGlobs = globs.some(({ keeps }) => keeps)
    ? yield* matching(excerpt(book, fromFiles), tree)
    : undefined;
  const problems = new Map<Rule, Problem>();
  for (let node = 1; node < tree.size; node++) {
    const rule = ruleOf(outcome, node);
    if (!rule?.keeps || problems.has(rule)) continue;
    const excluder = withoutGlobs && globs.includes(rule) ? ruleOf(withoutGlobs, node) : undefined;
    if (excluder && !excluder.keeps) {
      const message = `A plain glob wins over every ignore file, so ripgrep searches ${quote(tree.path(node))}, which ${lineName(excluder)} ignores. To choose by kind of file, use -t.`;
      problems.set(rule, {
        ...problemAt(rule, 'warning', 'glob-beats-ignore', message),
        paths: [tree.path(node)],
      });
    } else if (!showsHidden && nameOf(rule.file) === '.gitignore' && tree.name(node).startsWith('.')) {
      const message = `This rule also makes ripgrep search the hidden path ${quote(tree.path(node))}.`;
      problems.set(rule, {
        ...problemAt(rule, 'hint', 'negation-unhides', message),
        paths: [tree.path(node)],
      });
    }
  }
  return [...problems.values()];
}

function hiddenProblems(outcome: Outcome): Problem[] {
  const { book, tree } = outcome;
  const command = commandOf(book);
  const github = tree.find('.github/');
  if (github !== NOT_FOUND && ruleOf(outcome, github)?.file === BUILT_IN) {
    const message =
      'ripgrep does not search “.github/”, although git tracks it, because its name starts with a dot.';
    return [
      {
        ...problemAt(
          topOf('.github/'),
          'hint',
          'hidden-folder',
          message,
          optionsFix(command, ['--hidden', SKIP_GIT]),
        ),
        paths: ['.github/'],
      },
    ];
  }
  const option = command?.command.options.findLast(({ name }) =>
    ['--hidden', '-.', '-u', '--unrestricted'].includes(name),
  );
  if (!option || !command?.showsHidden || !hasRepository(book)) return [];
  if (['.git/config', '.git/refs/heads/main'].every((path) => matchPath(book, path).ignored)) return [];
  return [
    problemAt(
      option.place,
      'warning',
      'hidden-opens-git',
      'With hidden files, ripgrep also searches the folder “.git”.',
      optionsFix(command, [SKIP_GIT]),
    ),
  ];
}

/** `-g lib` lets ripgrep into the folder, where no glob matches any file. */
function folderGlobs(outcome: Outcome): Problem[] {
  const { book, tree } = outcome;
  const { globs = [] } = commandOf(book) ?? {};
  const plain = new Set(globs.filter((rule) => rule.keeps && !/[*?]\/?$|\*\./.test(rule.text)));
  const problems: Problem[] = [];
  for (let node = 1; node < tree.size && plain.size > 0; node++) {
    const rule = tree.isFolder(node) ? ruleOf(outcome, node) : undefined;
    if (!rule || !plain.delete(rule)) continue;
    const inside = Array.from({ length: tree.end(node) - node - 1 }, (_, at) => node + 1 + at);
    if (inside.some((each) => !tree.isFolder(each) && !isIgnored(outcome, each))) continue;
    const path = tree.path(node);
    const message = `This matches the folder ${quote(path)}, but no file in it. ripgrep searches only the files that a glob matches.`;
    const anywhere = rule.anchored || rule.text.startsWith('**/') || folderOf(path) === '' ? '' : '**/';
    const fix = rewriteFix(book, rule, `${anywhere}${withoutSlash(rule.text)}/**`);
    problems.push({ ...problemAt(rule, 'warning', 'folder-needs-stars', message, fix), paths: [path] });
  }
  return problems;
}

export function* diagnose(outcome: Outcome): Task<Problem[]> {
  const file = commandOf(outcome.book);
  const places = file ? searchPaths(file.command).map(({ text }) => text) : [];
  return [
    ...(yield* unmodelledLinks(outcome)),
    ...(yield* overriddenSkips(outcome)),
    ...hiddenProblems(outcome),
    ...folderGlobs(outcome),
    ...diskPaths(outcome, file?.globs ?? [], places, 'the folder where you run ripgrep'),
  ];
}
