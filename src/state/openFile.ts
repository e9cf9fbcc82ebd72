import { findInfo } from '../core/dialects/catalog';
import type { Scenario } from '../core/engine/scenario/types';

/** The file whose tab is open. `answered` is the one in the worker's last answer, which can be a click behind. */
export function openFileOf(
  { view, files, dialect, options = {} }: Scenario,
  answered: string | undefined,
): string {
  const wanted = view?.file;
  return wanted !== undefined && Object.hasOwn(files, wanted)
    ? wanted
    : (answered ?? Object.keys(files)[0] ?? findInfo(dialect).slots(options)[0].name);
}
