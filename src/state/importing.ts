import { findInfo } from '../core/dialects/catalog';
import { assumingGit, withoutAssumption } from '../core/features/input/unknownTool';
import { assertRuleFileSize } from '../core/workspace/format/checks';
import { parseScenario, parseScenarioJson } from '../core/workspace/format/parse';
import { decode } from '../core/features/input/decode';
import { readerOf, ruleFileName } from '../core/features/input/paste/placing';
import { recognise } from '../core/features/input/paste/recognise';
import { takeLoneFile } from '../core/features/input/settingsFiles';
import { underDialect } from '../core/workspace/rulebook/rulesOf';
import { ScenarioError } from '../core/engine/scenario/errors';
import { LIMITS } from '../core/engine/scenario/limits';
import { own, withEntry } from '../core/engine/scenario/records';
import type { Scenario } from '../core/engine/scenario/types';
import { quote } from '../core/engine/text/words';
import { withFiles } from './actions';
import { openScenario } from './open';
import { openPaste } from './pasting';
import { editUndoably } from './undo';
import { currentScenario, useWork } from './work';

async function importRuleFile(file: File): Promise<void> {
  assertRuleFileSize(file.size);
  const { text, encoding } = decode(new Uint8Array(await file.arrayBuffer()));
  if (text.includes('\0')) throw new ScenarioError(`${quote(file.name)} is not a text file.`);
  const start = currentScenario();
  const options = start.options ?? {};
  const known = ruleFileName(file.name, start);
  const assumed = known === undefined ? assumingGit(file.name, text, encoding) : undefined;
  if (assumed) {
    // The tree stays with its gaps, but the other rule files and the tracked files mean nothing to that tool.
    const { isPrivate } = useWork.getState();
    const { unlisted, maybeFolders, warnings = [] } = start.layout ?? {};
    const gaps = warnings.filter(({ code }) => code === 'unseen-paths' || code === 'unread-path');
    const layout = { unlisted, maybeFolders, warnings: [...gaps, ...(assumed.layout?.warnings ?? [])] };
    openScenario(
      parseScenario({ ...assumed, paths: start.paths, layout }),
      'file',
      { isPrivate },
      `Opened ${quote(file.name)}.`,
    );
    return;
  }
  // A name that we know says what the file is. Any other file has to show it, like a paste.
  const paste = known === undefined ? recognise(text) : undefined;
  if (paste && paste.kind !== 'rules') return openPaste(paste);
  const name = known ?? findInfo(start.dialect).slots(options)[0].name;
  const content = await takeLoneFile(name, text, start.dialect);
  const current = currentScenario();
  const owner = readerOf(name, current);
  const done = `Opened ${quote(file.name)}${name === file.name ? '' : ` as ${name}`}.`;
  const withFile = (scenario: Scenario): Scenario => ({
    ...underDialect(withFiles(scenario, { [name]: content }), owner.id),
    rulesOf: undefined,
    layout: name === '.gitignore' ? withoutAssumption(scenario.layout) : scenario.layout,
    encodings: withEntry(scenario.encodings, name, encoding),
    view: { ...scenario.view, file: name },
  });
  // The rules that this replaces are kept as a draft, since Undo lasts only until the page closes.
  if (own(current.files, name))
    openScenario(withFile(current), 'file', { edited: true, isPrivate: useWork.getState().isPrivate }, done);
  else editUndoably(done, withFile, (opened) => ({ ...opened, [name]: content }));
}

/** A scenario file replaces the work. Any other file joins it. */
export async function importFiles(files: readonly File[]): Promise<void> {
  for (const file of files) {
    if (!/\.json$/i.test(file.name) || ruleFileName(file.name, currentScenario()) !== undefined)
      await importRuleFile(file);
    else if (file.size > LIMITS.bytes)
      throw new ScenarioError(`${quote(file.name)} is larger than the limit of ${LIMITS.bytes / 1e6} MB.`);
    else openScenario(parseScenarioJson(decode(new Uint8Array(await file.arrayBuffer())).text), 'file');
  }
}
