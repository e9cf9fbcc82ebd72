import { holdsLink } from '../core/format/passedOn';
import { parseScenarioJson } from '../core/format/parse';
import { ScenarioError } from '../core/scenario/errors';
import { importFiles } from './importing';
import { openAddress, openScenario } from './open';

/** Opens text that was pasted outside any field: a link, a scenario, or else rules. */
export async function importText(text: string): Promise<void> {
  if (/^\s*\{\s*"/.test(text)) openScenario(parseScenarioJson(text), 'file');
  else if (holdsLink(text)) await openAddress(text);
  else if (/^https?:\/\/\S+$/.test(text.trim()))
    throw new ScenarioError(
      'That is not a playground link, and other addresses are never fetched. Paste the rules themselves.',
    );
  else if (/^[│ ]*[├└]─/m.test(text))
    throw new ScenarioError('That is a drawn tree. Paste it under Open → Paste a list of paths.');
  else await importFiles([new File([text], 'pasted text')]);
}
