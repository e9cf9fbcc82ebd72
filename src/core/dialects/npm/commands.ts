import type { Outcome, Rulebook } from '../../engine/model/dialect';
import { backslashed } from '../../engine/pattern/spell';
import { depthOf } from '../../engine/scenario/layout';
import { staysInside } from '../../engine/scenario/paths';
import { shellWord } from '../../engine/text/shell';
import { MANIFEST } from './info';

const PACK = `npm pack --dry-run --json --ignore-scripts | node -p 'JSON.parse(fs.readFileSync(0))[0].files.map((file) => file.path).join("\\n")' | LC_ALL=C sort`;

/** Keeps the lines about the project, where that is a folder in the package. */
function filterFor(above: string): string {
  return above === '' ? '' : ` | grep ${shellWord(`^${backslashed(above, /[\\.*[^$]/g)}`)}`;
}

export function listCommand({ above = '' }: Rulebook): string {
  return above === '' ? PACK : `(cd ${'../'.repeat(depthOf(above))} && ${PACK})${filterFor(above)}`;
}

export function reproduce({ book, tree }: Outcome): string[] {
  const { above = '' } = book;
  // npm stops at a workspace whose package.json is empty, or has another's name.
  const unknown = [...tree.files()]
    .map((node) => tree.path(node))
    .filter((path) => path.endsWith(`/${MANIFEST}`) && !book.read.has(path) && staysInside(path));
  return [
    ...unknown.map((path, index) => `echo '{"name":"package-${index + 1}"}' > ${shellWord(`./${path}`)}`),
    ...(above === '' ? [] : [`cd ${'../'.repeat(depthOf(above))}`]),
    `[ -s package.json ] || echo '{"name":"demo","version":"1.0.0"}' > package.json`,
    'export npm_config_globalconfig="$case_folder/no-npmrc" npm_config_offline=true npm_config_update_notifier=false',
    "echo 'Packed files:'",
    PACK + filterFor(above),
  ];
}
