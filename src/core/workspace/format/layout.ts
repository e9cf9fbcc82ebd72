import * as v from 'valibot';
import { isFolderPath, pathProblem } from '../../engine/scenario/paths';

const text = v.string('must be text');
const path = v.pipe(
  text,
  v.check((given) => pathProblem(given) === undefined, 'is not a path in the project'),
);
const paths = v.array(path, 'must be a list of paths');
const folder = v.pipe(
  text,
  v.check(
    (given) => isFolderPath(given) && pathProblem(given) === undefined,
    'must be a folder’s path, ending in “/”',
  ),
);
const flag = v.boolean('must be true or false');

const count = v.pipe(
  v.number('must be a number'),
  v.integer('must be a whole number'),
  v.minValue(0, 'must not be negative'),
);

function listOf<T extends v.ObjectEntries>(entries: T): v.ArraySchema<v.ObjectSchema<T, string>, string> {
  return v.array(v.object(entries, 'is missing'), 'must be a list');
}

export const layoutSchema = v.looseObject(
  {
    isOpened: v.optional(flag),
    links: v.optional(paths),
    repositories: v.optional(v.array(folder, 'must be a list of folders')),
    unopened: v.optional(paths),
    unlisted: v.optional(v.array(folder, 'must be a list of folders')),
    maybeFolders: v.optional(paths),
    staged: v.optional(paths),
    publicKeys: v.optional(paths),
    location: v.optional(folder),
    repositoryAbove: v.optional(count),
    dockerfiles: v.optional(
      listOf({
        file: path,
        context: v.optional(text),
        sources: listOf({
          line: count,
          path: v.optional(text),
          isMounted: v.optional(flag),
          isInEarlierStage: v.optional(flag),
          excludes: v.optional(v.array(text, 'must be a list of patterns')),
        }),
      }),
    ),
    builds: v.optional(
      listOf({ context: v.union([v.literal(''), folder], 'must be a folder’s path'), dockerfile: path }),
    ),
    warnings: v.optional(
      listOf({
        code: text,
        message: text,
        file: v.optional(text),
        dialects: v.optional(v.array(text)),
        refuses: v.optional(flag),
        isHint: v.optional(flag),
      }),
    ),
  },
  'must be an object',
);
