// Total Commander. It has two sources of rules: the search field, with masks to find before “|” and masks to skip after
// it, and the Ignore List.

import { FINAL_FOLDERS } from '../../engine/descent/usual';
import type { Dialect, Source } from '../../engine/model/dialect';
import { fileLayer } from '../../engine/model/layer';
import { problemAt, removeLineFix } from '../../engine/model/problem';
import {
  emptyParse,
  makeRule,
  partOf,
  type ParsedFile,
  type Rule,
  type Snippet,
} from '../../engine/model/rule';
import { lex, readNameStars, readQuestionMark, type Syntax } from '../../engine/pattern/lex';
import { spellPlain, type Shape } from '../../engine/pattern/spell';
import { ANY, FILE, FILE_OR_FOLDER, FOLDER, SLASH, STAR, type Atom } from '../../engine/pattern/tokens';
import type { Files } from '../../engine/scenario/types';
import { ruleForUnlisted } from '../shared/ruleFiles/allowList';
import type { SyntaxChecks } from '../shared/mistakes/foreignSyntax';
import { addRule, linesOf, parseLines, trim, type LineFormat } from '../shared/ruleFiles/lines';
import { notImitated, type NotImitated } from '../shared/mistakes/notModelled';
import { ruleFrameOf } from '../shared/patterns/ruleFrame';
import { unmodelledLinks } from '../shared/ruleFiles/surroundings';
import { guide } from './guide';
import { info, LIST_FILE, MASK_FILE } from './info';

const SYNTAX: Syntax = { '*': readNameStars, '?': readQuestionMark };
const CHECKS: SyntaxChecks = {
  tool: info.name,
  foreign: ['no-negation', 'braces', 'literal-class'],
  embedded: true,
};

function parseMask(snippet: Snippet, inSearch: boolean, keeps = false): Rule {
  const text = snippet.text.replaceAll('\\', '/');
  const { rooted, foldersOnly, start, end, around } = ruleFrameOf(text, false);
  const written = lex(text.slice(0, end), SYNTAX, start);
  let atoms: Atom[] = written;
  let about: string | undefined;
  if (text.slice(start, end) === '*.*') {
    atoms = [STAR];
    about = '“*.*” matches every name, with or without a dot.';
  } else if (inSearch && !/[*?./]/.test(text)) {
    atoms = [STAR, ...written, STAR];
    about = 'With no wildcard and no dot, a mask matches any name that contains it.';
  }
  const targets = foldersOnly ? FOLDER : inSearch ? FILE : FILE_OR_FOLDER;
  return makeRule(snippet, {
    keeps,
    anchored: rooted,
    foldersOnly,
    about,
    tokens: around(written),
    patterns: [{ atoms, anchored: rooted, targets }],
  });
}

const NOT_IMITATED: NotImitated = [
  [
    /^([a-z]:|\\\\)/i,
    'This is a path on a drive, and the playground does not know where the project is. It matches nothing here.',
  ],
  [/%\w+%/, 'Total Commander can fill this in from a variable. The playground reads it as written.'],
  [
    /^([<>]|e[vd]:)/i,
    'This starts a regular expression, a saved search or a query to Everything. The playground reads it as a plain mask.',
  ],
];

function parseSearch(source: Source): ParsedFile {
  const parsed = emptyParse();
  let keeps = true;
  for (const line of linesOf(source, true)) {
    for (const match of line.text.matchAll(/"([^"]*)"?|\||[^\s;|"]+/g)) {
      const start = match.index + (match[1] === undefined ? 0 : 1);
      const mask = partOf(line, start, start + (match[1] ?? match[0]).length);
      parsed.problems.push(...notImitated(NOT_IMITATED, mask));
      if (match[0] !== '|') addRule(parsed, parseMask(mask, true, keeps), CHECKS);
      else if (keeps) keeps = false;
      else
        parsed.problems.push(
          problemAt(
            mask,
            'warning',
            'second-bar',
            'A search can have only one “|”. Every mask after the first “|” names files to skip.',
          ),
        );
    }
  }
  const wanted = parsed.rules.filter((rule) => rule.keeps);
  const names = wanted.filter((rule) => !rule.foldersOnly);
  const folders = wanted.filter((rule) => rule.foldersOnly);
  const limits = [
    ...(names[0]
      ? [ruleForUnlisted(names[0], names, FILE, 'Only names that match a mask left of “|” are found.')]
      : []),
    ...(folders[0]
      ? [
          ruleForUnlisted(folders[0], folders, FILE, 'Only the folders left of “|” are searched.', [
            SLASH,
            ANY,
          ]),
        ]
      : []),
  ];
  return { ...parsed, rules: [...wanted, ...limits, ...parsed.rules.filter((rule) => !rule.keeps)] };
}

const LIST_FORMAT: LineFormat = {
  skipsBom: true,
  split: (line) => (line.text.trim() === '' ? {} : { rule: trim(line) }),
  parseRule(line, parsed) {
    if (line.text.includes('|')) {
      const message = `The Ignore List takes one mask on each line. “include|exclude” belongs in the search field, ${MASK_FILE}.`;
      const apply = (files: Files): Files => ({
        [MASK_FILE]: `${line.text}\n`,
        ...removeLineFix(line).apply(files),
      });
      parsed.problems.push(
        problemAt(line, 'warning', 'search-in-list', message, { title: 'Search for it instead', apply }),
      );
    }
    parsed.problems.push(...notImitated(NOT_IMITATED, line));
    return parseMask(line, false);
  },
  checks: { ...CHECKS, embedded: false },
};

function spell({ atoms, anchored, foldersOnly }: Shape): string[] {
  const lines = spellPlain(atoms, /[*?\\]/).map((body) =>
    ((anchored ? '/' : '') + body + (foldersOnly ? '/' : '')).replaceAll('/', '\\'),
  );
  return lines.filter((line) => line === line.trim());
}

export const dialect: Dialect = {
  info,
  descent: FINAL_FOLDERS,
  precedence: 'the Ignore List and the masks after “|” win over the masks before it',
  plan: (project) => ({
    layers: [
      project.parse(MASK_FILE, parseSearch),
      project.parse(LIST_FILE, (source) => parseLines(source, LIST_FORMAT)),
    ].map((parsed) => fileLayer(parsed)),
    matching: { unit: 'char', ignoreCase: true },
  }),
  diagnose: unmodelledLinks,
  writer: {
    spell,
    cannotKeep:
      'Total Commander has no “!” exceptions. Widen the masks left of “|”, or narrow the one that ignores it.',
  },
  commands: [],
  guide,
};
