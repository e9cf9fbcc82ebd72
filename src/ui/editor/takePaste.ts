import type * as FieldPastes from '../../state/fieldPastes';
import { attempt } from '../../state/notices';
import { loadPart } from '../../worker/loadPart';

let gate: typeof FieldPastes | undefined;

async function loadGate(): Promise<typeof FieldPastes> {
  return (gate = await loadPart(import('../../state/fieldPastes')));
}

/** Says whether it takes care of the paste. No text gets into a field before the gate has seen it. */
export function takePaste(field: FieldPastes.Field, text: string, insert: () => void): boolean {
  if (text.trim() === '') return false;
  if (gate) return gate.takeInField(field, text, insert);
  attempt(loadGate().then(({ takeInField }) => takeInField(field, text, insert) || insert()));
  return true;
}

/** For when a field gets the focus, so that a paste seldom has to wait. A failure is reported by the paste. */
export function preloadGate(): void {
  loadGate().catch(() => undefined);
}
