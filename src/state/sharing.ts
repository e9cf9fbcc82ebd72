// The page's one way to what may leave the machine. The code that cuts files is large, so the worker does that.

import type { Scenario } from '../core/engine/scenario/types';
import { mayHoldPrivateText } from '../core/features/output/mentions';
import { encodeLink } from '../core/workspace/format/link';
import { ask } from './engine';

/** The link from `#` on, if there is nothing to cut. */
export function immediateLink(scenario: Scenario): string | undefined {
  return mayHoldPrivateText(scenario) ? undefined : encodeLink(scenario);
}

export async function linkTo(scenario: Scenario): Promise<string> {
  return immediateLink(scenario) ?? ask((queries) => queries.link(scenario));
}

export async function scenarioFile(scenario: Scenario): Promise<string> {
  const shared = mayHoldPrivateText(scenario) ? await ask((queries) => queries.shared(scenario)) : scenario;
  return `${JSON.stringify(shared, null, 2)}\n`;
}
