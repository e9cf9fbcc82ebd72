// Docker. Each build reads one rule file, whose rules start at the build's context. `descent.ts` has the order in which
// Docker tries them.

import { leaveOutTheRest } from '../../engine/evaluate/outside';
import type { Dialect, Outcome, Plan, Project, Rulebook } from '../../engine/model/dialect';
import { listOption } from '../../engine/model/info';
import { fileLayer, type Layer } from '../../engine/model/layer';
import { problemAt, type Problem } from '../../engine/model/problem';
import { BUILT_IN, topOf } from '../../engine/model/rule';
import {
  backslashed,
  classBody,
  COMMON_WILDCARDS,
  simplify,
  spellAtoms,
  type Shape,
} from '../../engine/pattern/spell';
import type { Task } from '../../engine/runtime/task';
import type { DockerBuild } from '../../engine/scenario/types';
import { parseLines, trim, type LineFormat } from '../shared/ruleFiles/lines';
import { shellWord } from '../../engine/text/shell';
import { quote } from '../../engine/text/words';
import { notModelled } from '../shared/mistakes/notModelled';
import { diagnose } from './checks';
import { descent } from './descent';
import { guide } from './guide';
import { info, isInProject, ruleFilesOf, shownBuilds, USUAL_FILE } from './info';
import { needs } from './needs';
import { parseRule } from './rule';

const FORMAT: LineFormat = {
  skipsBom: true,
  split(line) {
    if (line.text.startsWith('#')) return { comment: line };
    const rule = trim(line);
    return rule.text === '' ? {} : { rule };
  },
  parseRule,
  checks: {
    tool: info.name,
    foreign: ['inline-comment', 'backslash-separator', 'braces'],
    refusesMalformed: true,
  },
};

function layerOf(project: Project, build: DockerBuild): Layer {
  const [specificFile, usualFile] = ruleFilesOf(build);
  const specific = project.parse(specificFile, (source) => parseLines(source, FORMAT));
  if (specific) project.skip(usualFile, `${specificFile} replaces this file.`);
  return fileLayer(
    specific ?? project.parse(usualFile, (source) => parseLines(source, FORMAT)),
    build.context,
  );
}

function keepToContexts(outcome: Outcome, contexts: readonly string[]): Task<void> {
  const reason = `It is outside the build context. Docker gets only what is in ${contexts.map((context) => quote(context)).join(' or ')}.`;
  return leaveOutTheRest(outcome, contexts, reason);
}

function contextProblems(project: Project, contexts: readonly string[]): Problem[] {
  const { options, layout, names } = project;
  const problems = listOption(options, 'contexts')
    .filter((context) => !isInProject(context))
    .map((context) =>
      notModelled(
        topOf(BUILT_IN),
        `The build context ${quote(context)} is not a folder in the project, so it is skipped.`,
      ),
    );
  const usesRoot = contexts.includes('') || layout.builds?.some(({ context }) => context === '');
  if (usesRoot || !names.includes(USUAL_FILE) || project.isBorrowed(USUAL_FILE)) return problems;
  const message = `Docker does not read this file, because no build has the top folder as its context. Put the rules in ${quote((contexts[0] ?? '') + USUAL_FILE)}.`;
  return [...problems, problemAt(topOf(USUAL_FILE), 'warning', 'unread-file', message)];
}

function plan(project: Project): Plan {
  const builds = shownBuilds(project);
  const contexts = builds.map(({ context }) => context);
  for (const name of project.names.filter((file) => /[^/]\.dockerignore$/.test(file)))
    project.skip(
      name,
      `Docker reads this file only in a build with -f ${quote(name.slice(0, -USUAL_FILE.length))}. Set that as the Dockerfile in the options.`,
    );
  for (const { context } of project.layout.builds ?? [])
    project.skip(
      context + USUAL_FILE,
      `Docker reads this file for the build context ${quote(context || '.')}. Choose that in Summary.`,
    );
  return {
    layers: builds.map((build) => layerOf(project, build)),
    matching: { unit: 'char', ignoreCase: false },
    skipsInstalled: true,
    problems: contextProblems(project, contexts),
    adjust: contexts.includes('') ? undefined : (outcome) => keepToContexts(outcome, contexts),
  };
}

function spell(written: Shape): string[] {
  const { atoms, anchored, foldersOnly, keeps } = simplify(written);
  const bodies = spellAtoms(atoms, (atom) => {
    // In a pattern with wildcards, `|`, `{` and `^` reach a regular expression as they are.
    if (atom.kind === 'text') return [backslashed(atom.text, /[\\*?[^|{]/g)];
    if (atom.kind !== 'set') return COMMON_WILDCARDS[atom.kind] ?? [];
    // Wildcards are rewritten inside a class too.
    const members = backslashed(classBody(atom), /[*?]/g);
    // Docker's classes would match a slash too.
    return members === '' ? [] : [atom.negated ? `[^${members}/]` : `[${members}]`];
  });
  return bodies.map((body) => {
    // A trailing slash means nothing to Docker, so a folder is named by its contents.
    const line = (anchored ? '' : '**/') + body + (foldersOnly ? '/**' : '');
    return (keeps ? '!' : '') + line.replace(/^[#!]/, '\\$&').replace(/^\s|\s$/g, '[$&]');
  });
}

const COPY_ALL = "printf 'FROM scratch\\nCOPY . /\\n'";

/** A Dockerfile from a pipe has no rule file of its own, so one that needs it is written beside a copy. */
function commandFor({ read }: Rulebook, build: DockerBuild): string {
  const [specificFile] = ruleFilesOf(build);
  const { context } = build;
  const start = [...read.values()].some(({ readAs }) => readAs === specificFile)
    ? `d=$(mktemp -d) && ${COPY_ALL} > "$d/all" && cp -- ${shellWord(specificFile)} "$d/all.dockerignore" && docker build -q -f "$d/all"`
    : `${COPY_ALL} | docker build -q -f -`;
  if (context === '') return `${start} -o - . | tar -t`;
  return `${start} -o - ${shellWord(`./${context}`)} | tar -t | while IFS= read -r p; do printf '%s\\n' ${shellWord(context)}"$p"; done`;
}

function listCommand(book: Rulebook): string {
  const commands = shownBuilds(book).map((build) => commandFor(book, build));
  const all = commands.length > 1 ? `{ ${commands.join('; ')}; }` : commands.join('');
  return `${all} | grep -v '/$' | LC_ALL=C sort`;
}

export const dialect: Dialect = {
  info,
  descent,
  precedence: 'the last line that applies to the path or a folder above it wins',
  plan,
  diagnose,
  needs,
  writer: {
    spell,
    obstacle: (scenario) =>
      shownBuilds(scenario)[0].context === ''
        ? undefined
        : 'The build context is a folder inside the project. Open that folder to write its .dockerignore.',
  },
  commands: [],
  listCommand,
  guide,
};
