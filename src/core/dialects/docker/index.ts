import { filesWhere } from '../../evaluate/sortedFiles';
import type { Dialect, Plan, Project } from '../../model/dialect';
import { fileLayer } from '../../model/layer';
import { parseLines, trim, type LineFormat } from '../../syntax/lines';
import { descent } from './descent';
import { guide } from './guide';
import { info } from './info';
import { parseRule } from './rule';
import { skippedRules } from './skippedRules';
import { spell } from './spell';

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

function plan(project: Project): Plan {
  const specific = project.parse('Dockerfile.dockerignore', (source) => parseLines(source, FORMAT));
  if (specific) project.skip('.dockerignore', 'Dockerfile.dockerignore replaces this file.');
  const parsed = specific ?? project.parse('.dockerignore', (source) => parseLines(source, FORMAT));
  return {
    layers: [fileLayer(parsed)],
    matching: { unit: 'char', ignoreCase: false },
  };
}

export const dialect: Dialect = {
  info,
  descent,
  precedence: 'the last line that applies to the path or a folder above it wins',
  plan,
  diagnose: skippedRules,
  whySkipped: 'it would not have changed the verdict there',
  writer: { spell },
  commands: [
    {
      title: 'Build context',
      run: (outcome) => ({
        command:
          "printf 'FROM scratch\\nCOPY . /\\n' | docker build -q -f - -o - . | tar -t | grep -v '/$' | LC_ALL=C sort",
        lines: filesWhere(outcome, false),
      }),
    },
  ],
  guide,
};
