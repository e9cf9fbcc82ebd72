// Turns the steps of a plan into shapes, each with the reason why it is there.

import { isIgnored } from '../../../engine/evaluate/verdict';
import type { Outcome } from '../../../engine/model/dialect';
import type { Shape } from '../../../engine/pattern/spell';
import { ANY, FOLDERS, literal, SLASH, STAR } from '../../../engine/pattern/tokens';
import { withoutSlash } from '../../../engine/scenario/paths';
import { quote } from '../../../engine/text/words';
import { ROOT, type Tree } from '../../../engine/tree/tree';
import { chainTo } from '../../../workspace/explain/reopen';
import { countIn } from './groups';
import type { Step } from './plans';

/** Lines that make sense only together. Their shapes start at the top folder. */
export interface Passage {
  lines: { shape: Shape; why: string }[];
  /** A `ladder` opens the folders on the way, and a `spare` says a rule in a second way. Only some tools need them. */
  role: 'rule' | 'ladder' | 'spare';
}

export function shapeOf(tree: Tree, { group, keeps }: Step): Shape {
  const { kind, text, scope, isDeep, heads } = group;
  const name = [
    ...(kind === 'ending' || kind === 'contents' ? [STAR] : []),
    ...literal(text),
    ...(kind === 'beginning' ? [STAR] : []),
  ];
  const anchored = !isDeep || scope !== ROOT;
  return {
    atoms: [...literal(tree.path(scope)), ...(isDeep && anchored ? [FOLDERS] : []), ...name],
    anchored,
    foldersOnly: kind !== 'contents' && heads.every((head) => tree.isFolder(head)),
    keeps,
  };
}

function subjectOf(tree: Tree, { group }: Step, { foldersOnly }: Shape): string {
  const { kind, text, scope, isDeep, heads } = group;
  const folder = scope === ROOT ? 'the top folder' : quote(tree.path(scope));
  const place = !isDeep
    ? `directly in ${folder}`
    : `in ${scope === ROOT ? 'any folder' : `${folder} or below`}`;
  const every = foldersOnly ? 'every folder' : 'everything';
  return {
    path: `the ${foldersOnly ? 'folder' : 'file'} ${quote(tree.path(heads[0] ?? ROOT))}`,
    name: `${every} named ${quote(text)}, ${place}`,
    ending: `${every} whose name ends in ${quote(text)}, ${place}`,
    beginning: `${every} whose name starts with ${quote(text)}, ${place}`,
    contents: `everything in ${folder}`,
  }[kind];
}

const OPENS_SUBFOLDERS = 'This opens every folder there, so that the exceptions reach the files inside.';

/** With `opensAll`, a broad rule leaves every folder open, where otherwise its exceptions need ladders. */
export function passagesOf(tree: Tree, step: Step, wanted: Int8Array, opensAll: boolean): Passage[] {
  const { group, keeps, isBroad } = step;
  const shape = shapeOf(tree, step);
  const subject = subjectOf(tree, step, shape);
  const why = `This ${keeps ? 'includes' : 'ignores'} ${subject}${isBroad ? ', apart from the exceptions' : ''}.`;
  const folder = literal(tree.path(group.scope));
  if (opensAll && isBroad && !keeps && group.kind === 'contents') {
    const top = group.scope === ROOT;
    const all = { ...shape, atoms: [...folder, top ? STAR : ANY], anchored: !top };
    const opener = { ...all, atoms: [...folder, top ? STAR : FOLDERS], foldersOnly: top, keeps: true };
    return [
      { role: 'rule', lines: [{ shape: all, why }] },
      { role: 'ladder', lines: [{ shape: opener, why: OPENS_SUBFOLDERS }] },
    ];
  }
  const spares: Passage['lines'] = [];
  if (keeps && group.heads.some((head) => tree.isFolder(head)))
    spares.push({
      shape: {
        ...shape,
        atoms: group.kind === 'contents' ? [...folder, ANY] : [...shape.atoms, SLASH, ANY],
        foldersOnly: false,
      },
      why: `This includes ${group.kind === 'contents' ? subject : `all that is inside ${subject}`}, at any depth.`,
    });
  // Some tools name a folder by its contents, which leaves the folder itself as it was.
  if (shape.foldersOnly && group.heads.some((head) => wanted[head] === Number(!keeps)))
    spares.push({ shape: { ...shape, foldersOnly: false }, why });
  return [
    { role: 'rule', lines: [{ shape, why }] },
    ...spares.map((line): Passage => ({ role: 'spare', lines: [line] })),
  ];
}

/** Opens the ignored folders on the way to what the steps include: level by level, or with `opensAll` at once. */
export function laddersFor(
  outcome: Outcome,
  steps: readonly Step[],
  wanted: Int8Array,
  opensAll: boolean,
): Passage[] {
  const { tree, book } = outcome;
  const shut = steps
    .filter(({ keeps }) => keeps)
    .flatMap(({ group }) =>
      group.heads.filter(
        (head) => countIn(tree, { ...group, heads: [head] }, (node) => wanted[node] === 0) > 0,
      ),
    )
    .flatMap((head) =>
      tree
        .lineage(tree.parent(head))
        .filter((folder) => isIgnored(outcome, folder))
        .slice(0, opensAll ? 1 : undefined),
    );
  return [...new Set(shut)].map((folder) => {
    const path = tree.path(folder);
    const atoms = [...literal(withoutSlash(path)), SLASH, ...(opensAll ? [FOLDERS] : []), STAR];
    const reasons = [
      `This opens ${quote(path)}, because ${book.dialect.info.name} does not look inside an ignored folder.`,
      `This ignores everything in ${quote(path)} again, apart from the exceptions.`,
    ];
    const shapes = chainTo({ atoms, anchored: true }, tree.lineage(folder).length - 1).flat();
    return {
      role: 'ladder',
      lines: shapes.map((shape, at) => ({ shape, why: reasons[at] ?? OPENS_SUBFOLDERS })),
    };
  });
}
