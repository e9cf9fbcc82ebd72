// Parses one ESLint config into rules and problems. `program.ts` works out its values without running it, and
// `entries.ts` reads those values as config objects.

import type { Source } from '../../engine/model/dialect';
import { problemAt, refusalAt, textFix, touches } from '../../engine/model/problem';
import {
  emptyParse,
  makeRule,
  topOf,
  type ParsedFile,
  type Rule,
  type Snippet,
} from '../../engine/model/rule';
import { snippetLocator, type Locator } from '../shared/ruleFiles/locate';
import { notModelled } from '../shared/mistakes/notModelled';
import type { Extent } from '../../engine/text/splice';
import { quote } from '../../engine/text/words';
import { ConfigEditor } from './editor';
import { EntryReader, type ConfigPattern, type ObjectElement } from './entries';
import { ConfigProgram, faultOffset, isTooLarge, stringOf, TooMuchWork } from './program';
import { isUniversal, parsePattern, type Use } from './rule';

/** An object with other keys than `ignores`. */
export interface ConfigObject {
  place: Snippet;
  /** Each element needs all of its rules. Without `files` the object applies to every file. */
  files: Rule[][] | undefined;
  ignores: Rule[];
  basePath: string;
}

export interface Config extends ParsedFile {
  /** Global ignores in order. A snippet alone names a file to include. */
  global: (Rule | Snippet)[];
  objects: ConfigObject[];
  /** The names of what is not known and may claim files. */
  unknownClaims: string[];
  editor?: ConfigEditor;
}

/** Names that people nearly always want left out altogether. */
const OUTPUT = /(^|\/)(dist|build|out|coverage|vendor|generated|\.next|\.nuxt)(\/|$)|\.(min|bundle)\.js$/;

function checkIgnores(
  entry: ObjectElement,
  { files, ignores }: ConfigObject,
  config: Config,
  text: string,
  isGuessed: boolean,
): void {
  const [first] = ignores;
  if (!first || entry.node.type !== 'ObjectExpression' || entry.otherKeys.length === 0) return;
  // Narrowing is often meant. A folder's name does nothing here, so whoever wrote one expected more.
  const looksGlobal = ({ text: pattern }: Rule): boolean =>
    !pattern.includes('node_modules') &&
    !config.global.some((each) => each.text === pattern) &&
    (OUTPUT.test(pattern) || /^(\.[\w-]+\/?|[\w-]+)$/.test(pattern) || (!files && pattern.endsWith('/')));
  // A function that we do not know may make them global by itself.
  const severity = !isGuessed && ignores.some(looksGlobal) ? 'warning' : 'hint';
  // Where they were meant to be global, adding stars to a folder's pattern would mend nothing.
  const meantGlobal = ignores.filter((rule) => !files || (severity === 'warning' && looksGlobal(rule)));
  config.problems = config.problems.filter(
    (problem) => problem.code !== 'folder-needs-stars' || !meantGlobal.some((rule) => touches(problem, rule)),
  );
  const message = `These are not global ignores. Next to ${quote(entry.otherKeys[0] ?? '')}, “ignores” applies only to this one object. ESLint still lints JavaScript files, and files that another object lists.`;
  const property = entry.node.properties.find(
    (each) => each.type === 'Property' && /^['"]?ignores\b/.test(text.slice(each.start, each.end)),
  );
  const isListed = /[[,(]$/.test(
    text
      .slice(0, entry.node.start)
      .replace(/\/\/.*/g, '')
      .trimEnd()
      .slice(-1),
  );
  const moved =
    property && isListed && entry.basePath === ''
      ? config.editor?.withOwnEntry(entry.node, property)
      : undefined;
  config.problems.push(
    problemAt(first, severity, 'ignores-not-global', message, textFix('Make them global', first.file, moved)),
  );
}

function checkClaims({ files }: ConfigObject, config: Config): void {
  const [lone] = files?.length === 1 ? (files[0] ?? []) : [];
  if (lone && files?.[0]?.every((rule) => isUniversal(rule.text)))
    config.problems.push(
      problemAt(
        lone,
        'hint',
        'claims-nothing',
        'This pattern adds no files to lint, because it names no kind of file. It applies only to files that are linted anyway.',
      ),
    );
}

function readConfig(source: Source, locate: Locator, config: Config): void {
  const program = new ConfigProgram(source);
  const { entries, remarks, root, isGuessed, unknownClaims } = new EntryReader(program);
  const editor = (config.editor = new ConfigEditor(source.text, root));
  const placeOf = ({ start, end }: Extent): Snippet => locate(start, end);
  const rulesOf = (patterns: readonly ConfigPattern[], use: Use, basePath: string): Rule[] =>
    patterns.map(({ node, text, preset, isCopy }) => {
      const snippet = { ...(preset ? placeOf(node) : locate(node.start + 1, node.end - 1)), text };
      // What the user did not write here is neither checked nor coloured.
      const rule = parsePattern(snippet, { use, basePath }, preset || isCopy ? emptyParse() : config);
      if (preset) {
        const about = `It comes from ${program.nameOf(node)}, as in ${preset.source}.`;
        return makeRule(rule, { ...rule, about, isImplied: true });
      }
      if (use === 'global' && basePath === '' && program.listed.has(node)) editor.strings.set(rule, node);
      return rule;
    });

  config.unknownClaims = [...unknownClaims];
  config.comments = program.comments.map(placeOf);
  if (!program.exported)
    config.problems.push(
      notModelled(
        topOf(source.file),
        'No “export default” or “module.exports =” was found, so the playground treats the config as empty.',
      ),
    );
  for (const { node, message, refuses, isHarmless } of remarks)
    config.problems.push(
      refuses
        ? refusalAt(placeOf(node), 'invalid-config', message)
        : { ...notModelled(placeOf(node), message), severity: isHarmless ? 'hint' : 'warning' },
    );
  for (const statement of program.statements) {
    const name = program.constantChangedBy(statement);
    if (name !== undefined)
      config.problems.push(
        notModelled(
          placeOf(statement),
          `This may change ${quote(name)}. The playground never runs the config, so it skips this code.`,
        ),
      );
  }
  const objects = new Map<ObjectElement, ConfigObject>();
  for (const entry of entries) {
    if (entry.kind === 'include')
      config.global.push({ ...placeOf(entry.node), text: stringOf(entry.file) ?? '' });
    else if (entry.kind === 'global') config.global.push(...rulesOf(entry.ignores, 'global', entry.basePath));
    else {
      const { basePath } = entry;
      const files = entry.files?.map((all) => rulesOf(all, 'claim', basePath));
      const object = {
        place: placeOf(entry.node),
        files,
        basePath,
        ignores: rulesOf(entry.ignores, 'narrowing', basePath),
      };
      objects.set(entry, object);
    }
  }
  config.objects = [...objects.values()];
  for (const [entry, object] of objects) {
    checkIgnores(entry, object, config, source.text, isGuessed);
    if (entry.otherKeys.length > 0 && !entry.otherKeys.includes('extends')) checkClaims(object, config);
  }
}

export function parseConfig(source: Source): Config {
  const locate = snippetLocator(source);
  const config: Config = { ...emptyParse(), editor: undefined, global: [], objects: [], unknownClaims: [] };
  try {
    readConfig(source, locate, config);
  } catch (error) {
    if (isTooLarge(error))
      config.problems.push(
        notModelled(
          topOf(source.file),
          error instanceof TooMuchWork
            ? `${error.message}, so the playground treats it as empty.`
            : 'This config is nested more deeply than the playground can follow, so it is treated as empty.',
        ),
      );
    else if (!(error instanceof SyntaxError)) throw error;
    else {
      const at = faultOffset(error);
      config.problems.push(
        refusalAt(
          locate(at, at + 1),
          'invalid-config',
          `This is not valid ${source.file.endsWith('ts') ? 'TypeScript' : 'JavaScript'}: ${error.message.replace(/ \(\d+:\d+\)$/, '')}.`,
        ),
      );
    }
  }
  return config;
}
