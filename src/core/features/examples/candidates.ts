// Paths that try out one thing about a pattern each. Which of them match is for the engine to say, so each comes
// with words for both answers, and with a twin by which the engine can check the reason for a miss.

import { isMeantForFolders, type Rule } from '../../engine/model/rule';
import { FILE, FOLDER, type Atom, type Pattern } from '../../engine/pattern/tokens';
import { folderOf, nameOf } from '../../engine/scenario/paths';
import { quote } from '../../engine/text/words';
import { fill, membersOf, outsiderOf, piecesOf, startsName } from './fill';
import { FILE_NAMES, FOLDER_NAMES, looksLikeFile, otherFolder, suffixFor } from './names';

export interface Candidate {
  path: string;
  /** The same path without the one difference. A miss is down to that difference only if this matches. */
  twin: string;
  /** The folder that the pattern is meant to match, where the path is inside it. */
  folder?: string;
  /** What it shows if it matches, and why not if it does not. Without words for that answer, it is dropped. */
  ifMatch?: string;
  ifMiss?: string;
  /** People expect this to match. If it does not, the rule's description opens with this cause. */
  surprise?: string;
  /** It is the plainest match, moved into a subfolder. */
  isDeeper?: boolean;
  /** It is an edge case, on which two rules with the same purpose may differ. `ifMatch` means only when it matches. */
  curiosity?: 'always' | 'ifMatch';
  /** It tests the rule, but teaches a reader nothing. */
  isFiller?: boolean;
}

interface Setting {
  rule: Rule;
  /** The path that a pattern's text stands for. */
  locate: (text: string) => string;
  base: string;
  ignoresCase: boolean;
  dependsOnTree: boolean;
  matches: (path: string) => boolean;
}

const MOST_WILDCARDS = 6;

type Words = Omit<Candidate, 'path' | 'twin'>;

/** Other text for the wildcard at `at`, which is otherwise filled with `plain`. */
function wildcardVariants(
  atoms: readonly Atom[],
  at: number,
  plain: string,
  wildcard: string,
): [string | undefined, Words][] {
  const atom = atoms[at];
  const isInLastName = !atoms.slice(at + 1).some(({ kind }) => kind === 'slash' || kind === 'folders');
  switch (atom?.kind) {
    case 'folders':
      return at === 0 ? [] : [['api/v2/', { ifMatch: 'any number of folders' }]];
    case 'any':
      return [[`api/v2/${plain}`, { ifMatch: 'several folders deep too' }]];
    case 'star':
      if (at === atoms.length - 1 && !startsName(atoms, at)) return [];
      return [
        [
          isInLastName && startsName(atoms, at) ? `old/${plain}` : `${plain}/old`,
          {
            ifMatch: at === atoms.length - 1 && atoms[at - 1]?.kind === 'slash' ? '' : undefined,
            ifMiss: `${wildcard} does not match a slash`,
          },
        ],
      ];
    case 'one':
      return [
        [`${plain}0`, { ifMiss: 'one character too many' }],
        ['', { ifMiss: 'one character too few' }],
      ];
    case 'set': {
      const [outsider, last] = [outsiderOf(atom), membersOf(atom)[1]];
      return [
        [last, { ifMatch: `${quote(last ?? '')} is allowed there too` }],
        [outsider, { ifMiss: `${quote(outsider ?? '')} is not allowed there` }],
      ];
    }
    case 'either':
      return [
        ...atom.options
          .slice(1, 3)
          .map((option): [string, Words] => [fill(option), { ifMatch: 'another choice in the list' }]),
        ['other', { ifMiss: 'none of the choices' }],
      ];
    default:
      return [];
  }
}

function otherCase(text: string): string {
  return text === text.toUpperCase() ? text.toLowerCase() : text.toUpperCase();
}

/** The best candidates come first, and the very first is the plainest match. */
export function candidatesFor(
  { atoms, anchored, targets }: Pattern,
  { rule, locate, base, ignoresCase, dependsOnTree, matches }: Setting,
): Candidate[] {
  const endsInFolder = !(targets & FILE);
  const pieces = piecesOf(atoms, { endsInFolder });
  const plain = pieces.join('');
  const here = locate(plain);
  // People think of files, so a folder is shown by one in it, unless the rule does not reach that.
  const inside = endsInFolder && matches(`${here}/${FILE_NAMES[0]}`) ? FILE_NAMES[0] : '';
  const end = endsInFolder ? `/${inside}` : '';
  const like = (name: string, words: Words): Candidate => ({
    path: name + end,
    twin: here + end,
    folder: endsInFolder ? `${name}/` : undefined,
    ...words,
  });
  const varied = (at: number, text: string | undefined, words: Words, count = 1): Candidate[] =>
    text === undefined ? [] : [like(locate(pieces.toSpliced(at, count, text).join('')), words)];
  const only = (condition: boolean, ...candidates: Candidate[]): Candidate[] => (condition ? candidates : []);
  const kindAt = (at: number): Atom['kind'] | undefined => atoms[at]?.kind;

  const elsewhere = otherFolder(rule.text);
  const deeper = (name: string, by = elsewhere): string => base + by + name.slice(base.length);
  const floats = !anchored || kindAt(0) === 'folders';
  const wildcards = [...atoms.keys()]
    .filter((at) => !['text', 'slash'].includes(kindAt(at) ?? ''))
    .slice(0, MOST_WILDCARDS);
  const runs = wildcards.filter((at) => kindAt(at) === 'star' || kindAt(at) === 'any');
  // Some tools write their wildcards otherwise, such as `%%1` or `[^/]*`.
  const hasStar = rule.tokens.some(({ kind, start }) => kind === 'star' && rule.text[start] === '*');
  const wildcardAt = (at: number): string => (hasStar && kindAt(at) === 'star' ? '“*”' : 'the wildcard');
  const last = atoms.length - 1;
  const isContents = runs.includes(last) && kindAt(last - 1) === 'slash';
  const lastText = atoms.findLastIndex((atom) => atom.kind === 'text' && otherCase(atom.text) !== atom.text);
  const lastWord = pieces[lastText];
  const lead = atoms.findIndex(({ kind }) => kind !== 'folders');
  const nameStart = atoms.findLastIndex(({ kind }, at) => kind === 'text' && startsName(atoms, at));
  const firstWord = pieces[nameStart];
  const [, stem, separator] =
    (runs.includes(last) && /^(.*[^/._-])([._-])$/s.exec(pieces.slice(0, -1).join(''))) || [];
  const isFile = looksLikeFile(nameOf(plain)) || !isMeantForFolders(rule);
  const folder = `${floats ? deeper(here) : here}/`;
  // Only an expression is looked for inside names. A glob that still matches does so by one of its wildcards.
  const ifFound = (words: string): string | undefined => rule.regex && words;

  function emptied(at: number): Candidate[] {
    const [atom, isFirst] = [atoms[at], startsName(atoms, at)];
    if (isFirst && (at === last || kindAt(at + 1) === 'slash')) return [];
    const needsText = atom?.kind === 'star' && atom.atLeastOne === true;
    const [before, after] = [pieces.slice(0, at).join(''), pieces.slice(at + 1).join('')];
    // `npm-debug.log` and `.env` are names that people have. `.log` and `coverage.` are not.
    const isRealName = isFirst
      ? /^\w/.test(after) || (looksLikeFile(after) && !after.includes('.', 1))
      : /[a-z\d]$/i.test(before);
    return varied(at, '', {
      ifMatch: rule.text.includes('*') ? `${wildcardAt(at)} also matches no text` : '',
      ifMiss: needsText ? `${wildcardAt(at)} needs at least one character` : undefined,
      curiosity: 'always',
      isFiller: !isRealName && !needsText,
    });
  }

  return [
    like(here, {
      ifMatch:
        atoms.some(({ kind }, at) => kind === 'folders' && at > 0) && rule.text.includes('/**/')
          ? '“**” also matches zero folders'
          : inside && 'inside the folder',
    }),
    like(deeper(here), {
      ifMatch: 'in a subfolder too',
      ifMiss: floats ? undefined : `the rule starts at ${base || 'the top folder'}`,
      isDeeper: true,
    }),
    ...only(stem !== undefined, {
      path: locate(stem ?? '') + end,
      twin: locate(`${stem ?? ''}${separator ?? ''}`) + end,
      ifMiss: `no ${quote(separator ?? '')} at the end`,
      surprise: `The ${quote(separator ?? '')} before the wildcard must be there`,
    }),
    ...only(!isContents && (endsInFolder ? inside === '' : !isFile), {
      path: (endsInFolder ? `${here}/` : folder) + FILE_NAMES[0],
      twin: endsInFolder ? `${here}/` : folder,
      folder,
      ifMatch: 'inside a folder that matches',
      // npm reads a name in “files” otherwise once it finds such a folder.
      ifMiss: endsInFolder || !dependsOnTree ? 'only the folder matches, not what is in it' : undefined,
      surprise: endsInFolder ? 'The rule matches a folder but not the files in it' : undefined,
    }),
    ...only(!(targets & FOLDER) && !isContents && !isFile, {
      path: `${here}/${FILE_NAMES[0]}`,
      twin: here,
      ifMiss: `${nameOf(here)} is a folder here, not a file`,
      surprise: runs.includes(last) ? undefined : 'The rule matches files but not folders',
    }),
    ...wildcards.flatMap((at) =>
      wildcardVariants(atoms, at, pieces[at] ?? '', wildcardAt(at)).flatMap(([text, words]) =>
        varied(at, text, words),
      ),
    ),
    ...runs.flatMap((at) =>
      startsName(atoms, at) && kindAt(at + 1) === 'slash'
        ? varied(at, '', { ifMiss: 'the wildcard needs a folder there' }, 2)
        : [],
    ),
    ...only(endsInFolder, {
      path: folder.slice(0, -1),
      twin: folder + inside,
      ifMiss: 'a file, not a folder',
      curiosity: 'always',
    }),
    ...only(endsInFolder, { path: `${here}/`, twin: here + end, ifMatch: 'the folder itself' }),
    ...only(isContents, {
      path: folderOf(here),
      twin: here + end,
      ifMatch: 'the folder itself',
      ifMiss: 'the folder itself, not something in it',
    }),
    ...runs.flatMap((at) =>
      startsName(atoms, at)
        ? varied(at, at === last && !endsInFolder ? '.env' : `.${pieces[at] ?? ''}`, {
            ifMatch: at === last ? 'a name that starts with a dot too' : undefined,
            ifMiss: `${wildcardAt(at)} skips names that start with a dot`,
            curiosity: 'always',
          })
        : [],
    ),
    ...(kindAt(lead) === 'text' && kindAt(lead + 1) === 'slash' && here === base + plain
      ? varied(lead, '', { ifMiss: `not in ${pieces[lead] ?? ''}/` }, 2)
      : []),
    ...only(
      base !== '',
      like(here.slice(base.length), {
        ifMatch: `even outside ${base}`,
        ifMiss: `not under ${base}`,
        curiosity: 'ifMatch',
      }),
    ),
    ...varied(lastText, lastWord && otherCase(lastWord), {
      ifMatch: ignoresCase ? 'upper or lower case' : undefined,
      ifMiss: 'upper and lower case differ',
      curiosity: 'always',
    }),
    ...only(
      ['text', 'set', 'either'].includes(kindAt(last) ?? ''),
      like(here + suffixFor(nameOf(plain)), {
        ifMatch: ifFound('even with extra text at the end'),
        ifMiss: 'extra text at the end',
        curiosity: 'ifMatch',
      }),
    ),
    ...varied(nameStart, firstWord && `my${/^\w/.test(firstWord) ? '-' : ''}${firstWord}`, {
      ifMatch: ifFound('even with extra text at the start'),
      ifMiss: 'extra text at the start',
      curiosity: 'ifMatch',
    }),
    ...runs.flatMap(emptied),
    like(locate(fill(atoms, { turn: 1, endsInFolder })), {
      ifMatch: 'another name',
      isFiller: floats || isContents,
    }),
    ...[
      ...varied(
        lastText,
        lastWord?.replace(/(?<![a-z\d])[a-z\d]+(?=[^a-z\d]*$)/i, (word) =>
          lastWord.includes('.') ? (word === 'md' ? 'txt' : 'md') : 'other',
        ),
        { ifMiss: `no ${quote(lastWord ?? '')} there` },
      ),
      ...only(!isContents && !endsInFolder, {
        path: folder + FILE_NAMES[0],
        twin: folder,
        ifMatch: '',
        curiosity: 'always',
      }),
      like(deeper(here, `${elsewhere}app/`), { ifMatch: '' }),
      ...only(!isContents, {
        path: `${here}/${FOLDER_NAMES[0]}/${FILE_NAMES[1]}`,
        twin: here + end,
        ifMatch: '',
      }),
      {
        path: folderOf(here) + FILE_NAMES[1],
        twin: endsInFolder ? `${here}/${FILE_NAMES[1]}` : here,
        ifMiss: endsInFolder ? 'not in a folder that matches' : 'another name',
      },
    ].map((candidate) => ({ ...candidate, isFiller: true })),
  ];
}
