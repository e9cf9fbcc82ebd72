import { isIgnored } from '../../engine/evaluate/verdict';
import type { Outcome, Rulebook } from '../../engine/model/dialect';
import type { Task } from '../../engine/runtime/task';
import { isFolderPath } from '../../engine/scenario/paths';
import { secretFiles } from '../diagnose/scanTree';
import { isForTests, isInstalled, looksSecret } from '../names/secretNames';

/** A wide rule such as `.*` protects these, and none of its own examples would show that. */
export const USUAL_SECRETS = [
  '.env',
  '.env.local',
  '.env.production',
  'id_rsa',
  'server.key',
  'server.pem',
].flatMap((name) => [name, `any-folder/${name}`]);

/** Whether including this path gives a secret away. It does not under a linter or a search tool. */
export function exposesSecret({ dialect: { info }, layout }: Rulebook, path: string): boolean {
  return (
    (info.ships !== undefined || info.group === 'Version control') &&
    !isFolderPath(path) &&
    looksSecret(path) &&
    !isInstalled(path) &&
    !isForTests(path) &&
    !layout.links?.includes(path)
  );
}

/** The secret-looking files of the tree that were ignored and are not now. Both outcomes are on one tree. */
export function* findingNewSecrets(earlier: Outcome, outcome: Outcome): Task<string[]> {
  const nodes = yield* secretFiles(outcome);
  return nodes
    .filter((node) => isIgnored(earlier, node) && !isIgnored(outcome, node))
    .map((node) => outcome.tree.path(node))
    .filter((path) => exposesSecret(outcome.book, path) && !outcome.book.layout.publicKeys?.includes(path));
}
