import type { Node } from 'jsonc-parser';
import type { Plan, Project } from '../../engine/model/dialect';
import { textOption } from '../../engine/model/info';
import { property } from '../shared/settings/json';

const FIRST_WITH_GLOBS = 12;

export function packageManagerOf(manifest: Node | undefined): string | undefined {
  const field = property(manifest, 'packageManager');
  return field?.type === 'string' ? String(field.value) : undefined;
}

/** The option wins over `packageManager`, which is the package's own or else its workspace root's. */
export function versionOf(
  { options }: Project,
  packageManager: string | undefined,
): NonNullable<Plan['npm']> {
  const chosen = textOption(options, 'version');
  const major = Number(/^npm@\D?(\d+)/.exec(packageManager ?? '')?.[1]);
  return {
    version: chosen ?? (major >= FIRST_WITH_GLOBS ? '12' : '11'),
    isSettled: (chosen ?? packageManager) !== undefined,
  };
}
