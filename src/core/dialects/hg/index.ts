// Mercurial. It reads the .hgignore at the top of each repository, and the files that one includes. It has no
// exceptions, so the order of the rules never matters.

import { FINAL_FOLDERS } from '../../engine/descent/usual';
import { applyRepository } from '../../engine/evaluate/tracked';
import type { Dialect, Plan, Project } from '../../engine/model/dialect';
import { listOption } from '../../engine/model/info';
import { boundariesAt, fileLayer, type Layer } from '../../engine/model/layer';
import { problemAt, refusalAt, type Problem } from '../../engine/model/problem';
import type { Snippet } from '../../engine/model/rule';
import {
  backslashed,
  classBody,
  COMMON_WILDCARDS,
  simplify,
  spellAtoms,
  type Shape,
} from '../../engine/pattern/spell';
import { cleanPath, folderOf } from '../../engine/scenario/paths';
import { includedTooDeep } from '../shared/ruleFiles/namedFiles';
import { notModelled } from '../shared/mistakes/notModelled';
import { warnOfFileAbove } from '../shared/ruleFiles/surroundings';
import { quote } from '../../engine/text/words';
import { piecesOf } from '../../engine/text/scan';
import { guide } from './guide';
import { info, STORE } from './info';
import { parseHgFile } from './parse';
import { diagnose, innerRepositories, reproduce, versionControl } from './repositories';

/** Mercurial joins all the expressions under one root into one, so they share their groups' names and numbers. */
function sharedGroupProblems(layers: readonly Layer[]): Problem[] {
  const problems: Problem[] = [];
  const names = new Set<string>();
  const hasGroups = new Set<string>();
  for (const { base, rules } of layers) {
    for (const rule of rules.filter(({ regex }) => regex)) {
      const pieces = Array.from(
        piecesOf(rule.text, /\\.|\[|\(\?P<\w+>|\(\??/g, /\[[^\]]*\]/y),
        ([piece]) => piece,
      );
      if (hasGroups.has(base) && pieces.some((piece) => /^\\[1-9]/.test(piece))) {
        const message =
          'Mercurial numbers groups across all lines, so this refers to a group on an earlier line. The playground uses the group on this line. Name the group instead.';
        problems.push(notModelled(rule, message, 'shared-groups'));
      }
      for (const piece of pieces.filter((candidate) => candidate === '(' || candidate.startsWith('(?P'))) {
        if (piece !== '(' && names.has(base + piece))
          problems.push(
            refusalAt(rule, 'invalid-regex', 'Mercurial refuses a group name that another line has used.'),
          );
        names.add(base + piece);
        hasGroups.add(base);
      }
    }
  }
  return problems;
}

function plan(project: Project): Plan {
  const layers: Layer[] = [];
  const problems: Problem[] = [];
  const loaded = new Set<string>();

  function load(name: string, base: string, chain: readonly string[], request?: Snippet): void {
    if (request && chain.includes(name)) {
      problems.push(
        refusalAt(request, 'include-loop', `${quote(name)} ends up including itself, and Mercurial crashes.`),
      );
      return;
    }
    if (loaded.has(`${base}\0${name}`)) return;
    const tooDeep = request && includedTooDeep(request, chain.length);
    if (tooDeep) return void problems.push(tooDeep);
    loaded.add(`${base}\0${name}`);
    const parsed = project.parse(name, parseHgFile);
    if (!parsed) {
      if (request)
        problems.push(
          problemAt(
            request,
            'warning',
            'missing-file',
            `There is no rule file ${quote(name)}. Mercurial warns, and goes on without it.`,
          ),
        );
      return;
    }
    layers.push(fileLayer(parsed, base));
    for (const { path, scoped } of parsed.includes) {
      // `include:` is relative to the root in force, and `subinclude:` to the file that holds it.
      const target = cleanPath((scoped ? folderOf(name) : base) + path.text);
      load(target, scoped ? folderOf(target) : base, [...chain, name], path);
    }
  }

  const { unopened } = project.layout;
  const inner = innerRepositories(project);
  for (const base of ['', ...inner]) load(`${base}.hgignore`, base, []);
  if (!unopened?.includes(`${STORE}/`))
    warnOfFileAbove(project, '.hgignore', 'if the repository starts in its folder');
  return {
    boundaries: boundariesAt(inner, 'a repository of its own'),
    adjust: unopened || listOption(project.options, 'hgTracked').length > 0 ? applyRepository : undefined,
    layers,
    problems: [...problems, ...sharedGroupProblems(layers)],
    matching: { unit: 'byte', ignoreCase: false },
  };
}

/** Mercurial's `?` and negated classes match a slash too, so each one rules it out. */
function spell(written: Shape): string[] {
  const { atoms, anchored, foldersOnly } = simplify(written);
  const bodies = spellAtoms(atoms, (atom) => {
    if (atom.kind === 'text') return [backslashed(atom.text, /[\\*?[{#]/g)];
    if (atom.kind === 'one') return ['[!/]'];
    if (atom.kind !== 'set') return COMMON_WILDCARDS[atom.kind] ?? [];
    const body = classBody(atom);
    return /^$|[\\#]/.test(body) ? [] : [atom.negated ? `[!${body}/]` : `[${body}]`];
  });
  return bodies.map(
    (body) => (anchored ? 'rootglob:' : 'glob:') + (body + (foldersOnly ? '/**' : '')).replace(/\s$/, '[$&]'),
  );
}

export const dialect: Dialect = {
  info,
  descent: FINAL_FOLDERS,
  precedence: 'any one matching line is enough',
  plan,
  writer: {
    spell,
    cannotKeep:
      'Mercurial has no “!” exceptions. Narrow the rule that ignores it, or track the file with “hg add”.',
    layOut(lines) {
      const text = lines.map((line) => `${line.replace(/^glob:(?!\w+:|\s)/, '')}\n`).join('');
      return { files: { '.hgignore': `syntax: glob\n${text}` }, file: '.hgignore', firstLine: 2 };
    },
  },
  diagnose,
  versionControl,
  commands: [],
  listCommand: () => 'hg status -i',
  reproduce,
  guide,
};
