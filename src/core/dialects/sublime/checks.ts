import type { Node } from 'jsonc-parser';
import type { Problem } from '../../engine/model/problem';
import type { Rule, Snippet } from '../../engine/model/rule';
import { cleanPath } from '../../engine/scenario/paths';
import { property, type JsonDocument } from '../shared/settings/json';
import { notModelled } from '../shared/mistakes/notModelled';
import { PROJECT_ROOT } from './info';

/** Settings that hide files from one surface, with the value that does so. */
export const HIDING = [
  { key: 'index_files', value: false, surface: 'index', effect: 'indexes nothing' },
  {
    key: 'index_exclude_gitignore',
    value: true,
    surface: 'index',
    effect: 'also skips what git ignores',
  },
  {
    key: 'goto_anything_exclude_gitignore',
    value: true,
    surface: 'goto',
    effect: 'also skips what git ignores',
  },
];

function keyOf({ snippet }: JsonDocument, value: Node): Snippet {
  return snippet(value.parent?.children?.[0] ?? value);
}

export function unmodelledSettings(json: JsonDocument, scope: Node | undefined, surface: string): Problem[] {
  return HIDING.flatMap((setting) => {
    const node = property(scope, setting.key);
    return node?.value === setting.value && setting.surface === surface
      ? [
          notModelled(
            keyOf(json, node),
            `With this setting Sublime Text ${setting.effect}. The playground skips it.`,
          ),
        ]
      : [];
  });
}

/** The tree stands for one folder: the first, which is the project file's own. */
export function unmodelledFolders(json: JsonDocument): Problem[] {
  return (property(json.root, 'folders')?.children ?? []).flatMap((folder, index) => {
    const path = property(folder, 'path');
    const place = json.snippet(path?.type === 'string' ? path : folder);
    if (index > 0)
      return [
        notModelled(
          place,
          'Sublime Text shows this folder too, with patterns of its own. The playground reads only the first of “folders”.',
        ),
      ];
    return path?.type === 'string' && !['.', cleanPath(PROJECT_ROOT)].includes(cleanPath(place.text))
      ? [
          notModelled(
            place,
            'Sublime Text shows only the folder in this setting. The playground assumes that your tree is that folder.',
          ),
        ]
      : [];
  });
}

export function unmodelledPaths(rules: readonly Rule[]): Problem[] {
  return rules
    .filter(({ text, isCatchAll }) => {
      const path = text.replace(/^-/, '');
      return (
        !isCatchAll && /^(\/[^/*?]|~\/|[A-Za-z]:[\\/])/.test(path) && !`${path}/`.startsWith(PROJECT_ROOT)
      );
    })
    .map((rule) =>
      notModelled(
        rule,
        `This is a path on the disk, and the playground assumes that the project is at ${PROJECT_ROOT}. Start with “//” for the top folder.`,
      ),
    );
}
