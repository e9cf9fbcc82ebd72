import { create } from 'zustand';
import { asksForTree, decodeLink } from '../../core/workspace/format/link';
import { messageOf } from '../../core/engine/scenario/errors';
import { ask } from '../../state/engine';
import { attempt, dismiss } from '../../state/notices';
import { edit, newWork, useWork } from '../../state/work';

/** Why the address could not be opened. */
export const useLinkFault = create<{ fault?: string }>(() => ({}));

async function makeTree(): Promise<void> {
  const { id } = useWork.getState();
  const paths = await ask((queries) => queries.pathsForEveryRule());
  if (useWork.getState().id === id) edit((scenario) => ({ ...scenario, paths }));
}

export function openAddress(): void {
  try {
    const scenario = decodeLink(location.hash);
    // There is no search box or filter here, so rows that these hid could never be brought back.
    const { file, collapsed, expanded } = scenario.view ?? {};
    const view = { file, collapsed, expanded };
    useWork.setState(newWork({ ...scenario, view }, 'link'), true);
    useLinkFault.setState({ fault: undefined });
    if (asksForTree(location.hash, scenario)) attempt(makeTree());
  } catch (error) {
    useLinkFault.setState({ fault: messageOf(error) });
  }
  dismiss();
}
