import { FINAL_FOLDERS } from '../../engine/descent/usual';
import type { Dialect, Plan, Project } from '../../engine/model/dialect';
import { problemAt, type Problem } from '../../engine/model/problem';
import type { Matching } from '../../engine/pattern/tokens';
import { gitFormat, spellGit } from '../shared/patterns/gitPattern';
import { parseLines } from '../shared/ruleFiles/lines';
import { unmodelledLinks, warnOfFileAbove } from '../shared/ruleFiles/surroundings';
import { guide } from './guide';
import { info } from './info';

const MATCHING: Matching = { unit: 'char', ignoreCase: false };
const FORMAT = gitFormat(info.name, MATCHING);

function plan(project: Project): Plan {
  const problems: Problem[] = [];
  const files = project.nested('.lcpignore').sort((a, b) => (a.base < b.base ? -1 : 1));
  const document = files.flatMap(({ name, base }) => {
    const rules = project.parse(name, (source) => parseLines(source, FORMAT))?.rules ?? [];
    const [first] = rules;
    if (base !== '' && first) {
      const message =
        'The playground applies these rules to the whole project, not only to this folder. Liferay Cloud reads all .lcpignore files as one.';
      problems.push(problemAt(first, 'hint', 'unified-document', message));
    }
    return rules;
  });
  warnOfFileAbove(project, '.lcpignore', 'in a deployment from its folder');
  return { layers: [{ base: '', rules: document }], problems, matching: MATCHING };
}

export const dialect: Dialect = {
  info,
  descent: FINAL_FOLDERS,
  precedence: 'the last matching line wins, with all files read as one',
  plan,
  needsWholeTree: true,
  diagnose: unmodelledLinks,
  writer: { spell: (shape) => spellGit(shape) },
  commands: [],
  guide,
};
