import { startsOf } from '../../engine/descent/names';
import { leaveOutTheRest } from '../../engine/evaluate/outside';
import type { Dialect, Plan, Project, Rulebook } from '../../engine/model/dialect';
import { slotOf, unitFolder } from '../../engine/model/info';
import { problemAt, refusalAt, touches, type Problem, type ProblemCode } from '../../engine/model/problem';
import { BUILT_IN, topOf, type Rule } from '../../engine/model/rule';
import { Caches } from '../../engine/runtime/caches';
import { folderOf, isInTree, nameOf } from '../../engine/scenario/paths';
import type { Layout, Options, Scenario } from '../../engine/scenario/types';
import { quote } from '../../engine/text/words';
import type { Tree } from '../../engine/tree/tree';
import { compileLayers } from './compileLayers';
import { blamingEncoding } from './encoding';
import { viewProject } from './viewProject';

function opaqueRules(rules: readonly Rule[], problems: readonly Problem[]): Set<number> {
  const unmodelled = problems.filter(({ code }) => code === 'not-modelled');
  const lines = new Set(unmodelled.map(({ file, line }) => `${line} ${file}`));
  const opaque = new Set<number>();
  rules.forEach((rule, number) => {
    const isNear = lines.size > 0 && lines.has(`${rule.line} ${rule.file}`);
    if (rule.regex || (isNear && unmodelled.some((problem) => touches(problem, rule)))) opaque.add(number);
  });
  return opaque;
}

function readingProblems({ warnings = [] }: Layout, { info }: Dialect): Problem[] {
  return warnings
    .filter(({ dialects }) => dialects?.includes(info.id) ?? true)
    .map(({ code: given, message, file = BUILT_IN, refuses, isHint }) => {
      // A link from another release may carry a code that the catalogue lacks. It is reported as it came.
      const code = given as ProblemCode;
      const problem = refuses
        ? refusalAt(topOf(file), code, message)
        : problemAt(topOf(file), isHint ? 'hint' : 'warning', code, message);
      return file === BUILT_IN ? problem : { ...problem, paths: [file] };
    });
}

function whyUnread({ info }: Dialect, options: Options, name: string | undefined): string {
  if (name === undefined) return 'Another file is being read under this name.';
  const atRoot = slotOf(info, options, nameOf(name));
  if (atRoot && isInTree(name) && folderOf(name) !== '') {
    return `${info.name} reads ${atRoot.name} only at the root of the project.`;
  }
  return `${info.name} does not read a file of this name.`;
}

/** A tool that runs in a folder sees nothing outside it. */
function planOf(dialect: Dialect, project: Project): Plan {
  const { name, unit } = dialect.info;
  const [plan, folder] = [dialect.plan(project), unitFolder(dialect.info, project.options)];
  if (!unit || folder === '') return plan;
  const reason = `It is outside ${quote(folder)}, where ${name} runs. Options has the folder of the ${unit.noun}.`;
  return {
    ...plan,
    *adjust(outcome) {
      if (plan.adjust) yield* plan.adjust(outcome);
      yield* leaveOutTheRest(outcome, [folder], reason);
    },
  };
}

export function readRules(
  scenario: Scenario,
  dialect: Dialect,
  treeOrMaker: Tree | (() => Tree),
  caches: Caches,
  withFiles: Rulebook['withFiles'],
): Rulebook {
  const { project, log } = viewProject(scenario, dialect, treeOrMaker, caches);
  const { files } = scenario;
  const { options, layout } = project;
  const { names, read, unread, missing, sought } = log;
  const plan = planOf(dialect, project);
  const { layers, rules } = compileLayers(plan, caches, dialect.info.id);
  const seenAs = new Map([...names].map(([name, file]) => [file, name]));
  for (const file of Object.keys(files)) {
    if (read.has(file)) unread.delete(file);
    else if (!unread.has(file)) unread.set(file, whyUnread(dialect, options, seenAs.get(file)));
  }
  const problems = blamingEncoding(
    [...read.values()].flatMap((file) => file.problems).concat(plan.problems ?? []),
    (file) => read.get(file)?.misread === 'all',
  ).concat(readingProblems(layout, dialect));
  const book: Rulebook = {
    ...plan,
    dialect,
    scenario,
    withFiles,
    caches,
    dependsOnTree: log.usedTree || (dialect.needsWholeTree === true && plan.adjust !== undefined),
    opaque: opaqueRules(rules, problems),
    descent: dialect.descent.over({ rules, layers }),
    starts: startsOf(layers, plan.above),
    options,
    files,
    layout,
    layers,
    rules,
    read,
    seenAs,
    unread,
    missing,
    sought,
    problems,
  };
  if (plan.review) book.problems = plan.review(book);
  return book;
}
