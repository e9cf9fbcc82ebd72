// What the page, the editor and the path box do with a paste. The gate says what the text is, and this says whether it belongs there.

import { own } from '../core/engine/scenario/records';
import { isAllComments } from '../core/features/input/paste/lineShapes';
import { holdsSettings, withText } from '../core/features/input/paste/placing';
import { recognise, type Paste } from '../core/features/input/paste/recognise';
import { attempt, notifyError } from './notices';
import { openPaste, openRules, turnAway, USE_ANYWAY } from './pasting';
import { currentScenario, useWork } from './work';

/** A file in the editor, with all or part of its text selected, or else the path box. */
export type Field = { file: string; isWhole: boolean } | 'path box';

/** For text that goes among a file's other text. */
function belongsIn(file: string, text: string, paste: Paste): boolean {
  const scenario = currentScenario();
  // A piece of a config or of a command has no form of its own. Only what the tool reads of it is ever shared.
  if (holdsSettings(file, scenario) && paste.kind === 'other') return true;
  if (paste.kind === 'config' || paste.kind === 'command')
    return paste.file === file || holdsSettings(file, scenario);
  return paste.kind === 'rules' || isAllComments(text) || own(scenario.files, file)?.includes(text) === true;
}

function takeInPathBox(text: string, insert: () => void): boolean {
  const paste = recognise(text, true);
  const isOneLine = !text.trim().includes('\n');
  if (isOneLine && (paste.kind === 'rules' || paste.kind === 'listing')) return false;
  if (isOneLine && paste.kind === 'other')
    turnAway(paste.reason, { label: 'Use it as a path anyway', run: insert });
  else attempt(openPaste(paste));
  return true;
}

/** Says whether it took care of the paste. If not, the field inserts the text, as `insert` does later. */
export function takeInField(field: Field, text: string, insert: () => void): boolean {
  if (field === 'path box') return takeInPathBox(text, insert);
  const { file, isWhole } = field;
  const paste = recognise(text);
  if (currentScenario().exercise) {
    if (paste.kind === 'rules' || belongsIn(file, text, paste)) return false;
    turnAway(
      paste.kind === 'other'
        ? paste.reason
        : 'An answer is made of rules, and that does not look like rules.',
      {
        label: USE_ANYWAY,
        run: insert,
      },
    );
  } else if (isWhole) attempt(openPaste(paste, file));
  else if (belongsIn(file, text, paste)) return false;
  else attempt(openPaste(paste, undefined, insert));
  return true;
}

export function takeOnPage(text: string): Promise<void> {
  return openPaste(recognise(text));
}

/** Takes a command out of the rules in which it was typed, which leaves `rest`, and opens it. */
export function openTypedCommand(text: string, file: string, rest: string): void {
  const work = useWork.getState();
  const paste = recognise(text);
  const files = withText(work.scenario.files, file, rest.trim() ? rest : undefined);
  try {
    if (paste.kind === 'command')
      openRules(paste, undefined, { ...work, scenario: { ...work.scenario, files } });
  } catch (error) {
    notifyError(error);
  }
}
