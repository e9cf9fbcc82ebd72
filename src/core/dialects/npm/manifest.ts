// Reads the parts of a package.json that decide what npm packs: `files`, the entry points, and the dependencies to
// bundle. Each entry of `files` and each entry point becomes a rule.

import type { Node } from 'jsonc-parser';
import type { Source } from '../../engine/model/dialect';
import { problemAt } from '../../engine/model/problem';
import {
  emptyParse,
  makeRule,
  topOf,
  type ParsedFile,
  type Rule,
  type Snippet,
} from '../../engine/model/rule';
import { FILE_OR_FOLDER, marker, STAR } from '../../engine/pattern/tokens';
import { cleanPath } from '../../engine/scenario/paths';
import { parseJson, property, type JsonDocument } from '../shared/settings/json';
import { manualDisagrees } from '../shared/mistakes/manualDisagrees';
import { notModelled } from '../shared/mistakes/notModelled';
import { commandPath } from './binFolder';
import { parseRule, patternsOf } from './rule';
import type { Site } from './site';
import { packageManagerOf } from './version';
import { workspacesOf, type Workspaces } from './workspaces';

interface Dependencies {
  /** The names that `bundleDependencies` gives, in either spelling. */
  bundled: Snippet[];
  /** `dependencies` and `optionalDependencies`. */
  needed: Snippet[];
  forDevelopment: Snippet[];
}

function dependenciesOf({ root, snippet }: JsonDocument): Dependencies {
  const namesIn = (node: Node | undefined): Snippet[] =>
    (node?.children ?? []).flatMap((child) => {
      const name = child.type === 'property' ? child.children?.[0] : child;
      return name?.type === 'string' ? [snippet(name)] : [];
    });
  const bundled = property(root, 'bundleDependencies') ?? property(root, 'bundledDependencies');
  const plain = property(root, 'dependencies');
  return {
    bundled: namesIn(bundled?.value === true ? plain : bundled),
    needed: [...namesIn(plain), ...namesIn(property(root, 'optionalDependencies'))],
    forDevelopment: namesIn(property(root, 'devDependencies')),
  };
}

export interface Manifest extends ParsedFile {
  /** Present when there is a `files` list: the rule that leaves out everything else. */
  everythingElse?: Rule;
  listed: Rule[];
  /** npm refuses to publish it. */
  isPrivate: boolean;
  /** `browser`, `main` and `bin`. */
  entryPoints: Rule[];
  /** `directories.bin`, where no `bin` replaces it. */
  binFolder?: Snippet;
  /** The files of `patchedDependencies`, which npm 12 never packs. */
  patches: Rule[];
  packageManager?: string;
  dependencies: Dependencies;
  workspaces?: Workspaces;
}

function asListed(entry: string): string {
  return entry.replace(/^\.\//, '/').replace(/\/\*$/, '/**');
}

export function parseManifest(source: Source): Manifest {
  const parsed = emptyParse();
  const json = parseJson(source, parsed, false);
  const { root, snippet, strings } = json;
  const isPrivate = property(root, 'private')?.value === true;
  if (parsed.problems.length === 0 && !isPrivate && !(property(root, 'name') && property(root, 'version'))) {
    parsed.problems.push(
      problemAt(
        topOf(source.file),
        'warning',
        'incomplete-package',
        'npm pack also needs a “name” and a “version”.',
      ),
    );
  }
  const files = property(root, 'files');
  const listed = strings(files).map((entry) => {
    const rule = parseRule(entry, parsed, `!${asListed(entry.text)}`.trim());
    const about = rule.keeps
      ? '“files” lists what is packed, and replaces the root’s ignore file.'
      : 'In “files”, a “!” removes files from the package.';
    return makeRule(entry, { ...rule, about });
  });
  for (const entry of listed.filter(({ text }) => /\\(?![*?[\]{}()!])/.test(text))) {
    const message =
      'npm reads a backslash as “/” when it looks this up on disk, but as an escape when it matches. Use “/”.';
    parsed.problems.push(problemAt(entry, 'warning', 'backslash-separator', message));
  }
  for (const entry of listed.filter(({ text }) => text.includes('\n')))
    parsed.problems.push(
      notModelled(
        entry,
        'npm splits this entry into several rules at its line breaks. The playground reads it as one.',
      ),
    );
  if (files?.type === 'string' && files.value !== '')
    parsed.problems.push(
      notModelled(
        snippet(files),
        '“files” has to be a list: npm reads each character of a string as one pattern. The playground skips it.',
      ),
    );
  const key = files?.type === 'array' ? files.parent?.children?.[0] : undefined;
  const everythingElse =
    key &&
    makeRule(snippet(key), {
      tokens: [marker(0, 'files'.length, 'everything that the list does not name')],
      patterns: [{ atoms: [STAR], anchored: false, targets: FILE_OR_FOLDER }],
      about: 'With a “files” list, npm does not pack anything that the list does not name.',
      isCatchAll: true,
    });

  const bin = property(root, 'bin');
  const bins =
    bin?.type === 'object'
      ? (bin.children ?? []).map((entry) => entry.children?.[1])
      : (bin?.children ?? [bin]);
  const lines = new Set<string>();
  const entryPoints = [property(root, 'browser'), property(root, 'main'), ...bins].flatMap((node) => {
    if (node?.type !== 'string' || node.value === '') return [];
    const entry = snippet(node);
    // npm tidies the paths in `bin`, but takes `main` and `browser` as they stand.
    const line = bins.includes(node) ? `!${commandPath(entry.text)}` : `!/${entry.text}`;
    // Two commands may well share a file, with each other or with `main`.
    if (lines.has(line)) return [];
    lines.add(line);
    if (line.startsWith('!/./')) {
      const message =
        'npm’s manual says that this file is always packed, but with a leading “./” npm does not recognise it.';
      parsed.problems.push(manualDisagrees(entry, message));
    }
    return [
      {
        ...parseRule(entry, parsed, line),
        isImplied: true,
        about: 'npm always packs the package’s entry points.',
      },
    ];
  });
  const patches = (property(root, 'patchedDependencies')?.children ?? []).flatMap(({ children }) => {
    if (children?.[1]?.type !== 'string') return [];
    const entry = snippet(children[1]);
    const path = entry.text.replaceAll('\\', '/').replace(/^\.?\/|(?<!\/)\/+$/g, '');
    if (/^$|^\/|(^|\/)\.\.(\/|$)/.test(path)) return [];
    const about = 'npm 12 never packs the files of “patchedDependencies”.';
    return [{ ...parseRule(entry, emptyParse(), `/${path}`), isImplied: true, about }];
  });
  const rules = [...(everythingElse ? [everythingElse] : []), ...listed, ...entryPoints];
  const hasBin = bin !== undefined && (bin.children !== undefined || Boolean(bin.value));
  const folder = hasBin ? undefined : property(property(root, 'directories'), 'bin');
  return {
    ...parsed,
    rules,
    everythingElse,
    listed,
    isPrivate,
    entryPoints,
    binFolder: folder?.type === 'string' && folder.value !== '' ? snippet(folder) : undefined,
    patches,
    packageManager: packageManagerOf(root),
    dependencies: dependenciesOf(json),
    workspaces: workspacesOf(root),
  };
}

interface SortedEntries {
  /** Folders and patterns, which ignore files further down can still overrule. */
  loose: Rule[];
  /** Entries that name an existing file, from the weakest. */
  required: Rule[];
  /** Those of them that lie directly in a top-level folder, which npm insists on there too. */
  requiredInFolder: Map<string, Rule[]>;
}

/** For this lookup alone, a backslash separates folders. */
function kindOnDisk(entry: string, site: Site): ReturnType<Site['kindOf']> {
  const written = entry.replace(/^!+/, '').replaceAll('\\', '/');
  const path = cleanPath(`./${written}`);
  if (path === '.') return site.kindOf('');
  return /^\.\.(\/|$)/.test(path) ? undefined : site.kindOf(path + (written.endsWith('/') ? '/' : ''));
}

/** What an entry of `files` does depends on what is on disk under that name. */
export function sortEntries(listed: readonly Rule[], site: Site): SortedEntries {
  const sorted: SortedEntries = { loose: [], required: [], requiredInFolder: new Map() };
  const alsoMatching = (rule: Rule, line: string, kept = rule.patterns): Rule => ({
    ...rule,
    patterns: [...kept, ...(patternsOf(line).patterns ?? [])],
  });
  for (const rule of listed) {
    const entry = asListed(rule.text);
    const kind = kindOnDisk(entry, site);
    if (kind === 'link') continue;
    if (kind !== 'file') {
      sorted.loose.push(kind === 'folder' ? alsoMatching(rule, `!${entry}/**`) : rule);
      continue;
    }
    sorted.required.unshift(rule);
    const [folder, name, deeper] = cleanPath(`/${entry}`).slice(1).split('/');
    if (entry.startsWith('!') || name === undefined || deeper !== undefined) continue;
    const base = `${folder}/`;
    sorted.requiredInFolder.set(base, [
      ...(sorted.requiredInFolder.get(base) ?? []),
      alsoMatching(rule, `!${name}`, []),
    ]);
  }
  return sorted;
}
