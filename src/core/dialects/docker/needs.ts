import type { Need, Outcome, Rulebook } from '../../engine/model/dialect';
import { withoutSlash } from '../../engine/scenario/paths';
import { quote, visible } from '../../engine/text/words';
import { nodesNamed, sourcesOf } from './sources';

const WILDCARDS_ON = /[*?[\\].*/s;
/** As in `yarn.lock*`, the usual way to copy a file only if it is there. */
const OPTIONAL = /^[^*?[]*[^*?[/](\*|\[.\])$/;

/** A source that is not built yet may turn out to be a folder, or any name that fits, and an exception may be for that. */
function mayBeExcepted({ layers }: Rulebook, source: string): boolean {
  const start = source.replace(WILDCARDS_ON, '');
  return layers.some(({ base, rules }) =>
    rules.some(({ keeps, text }) => {
      const named = base + text.replace(/^!\s*(\.?\/)*/, '').replace(WILDCARDS_ON, '');
      return keeps && (named.startsWith(start) || start.startsWith(named));
    }),
  );
}

export function needs({ book, tree }: Outcome): Need[] {
  return (sourcesOf(book) ?? []).flatMap(({ path, line, dockerfile, context }) => {
    if (path === undefined || path === withoutSlash(context)) return [];
    const nodes = nodesNamed(tree, path);
    const isOptional = OPTIONAL.test(path);
    if (nodes.length === 0 && (isOptional || mayBeExcepted(book, path))) return [];
    return {
      path,
      nodes,
      isOptional,
      exception: WILDCARDS_ON.test(path) ? `!${path.slice(context.length)}` : undefined,
      demand: `Line ${line} of ${visible(dockerfile)} needs ${quote(path)}`,
      outcome: 'The build does not get it.',
    };
  });
}
