import { useState, type ReactElement } from 'react';
import { findInfo } from '../../core/dialects/catalog';
import { slotOf } from '../../core/engine/model/info';
import { assertFree } from '../../core/features/arrange/treeEdits';
import { ScenarioError } from '../../core/engine/scenario/errors';
import { depthOf, levelsAbove } from '../../core/engine/scenario/layout';
import { folderOf, isFolderPath, ruleFileProblem } from '../../core/engine/scenario/paths';
import type { Scenario } from '../../core/engine/scenario/types';
import { quote } from '../../core/engine/text/words';
import { goToLine, renamePath, withFiles } from '../../state/actions';
import { currentScenario, edit } from '../../state/work';
import { Dialog } from '../kit/Dialog';
import { Field, VERBATIM } from '../kit/Field';

/** The places where the tool looks and there is no file yet, with a nested one beside the selected path. */
function suggestionsFor({
  dialect,
  rulesOf,
  options = {},
  files,
  selected,
  paths,
  layout,
}: Scenario): { name: string; purpose: string }[] {
  const near = selected ?? paths.find((path) => path.includes('/')) ?? '';
  const folder = (isFolderPath(near) ? near : folderOf(near)) || 'src/';
  const info = findInfo(dialect);
  const slots = info.slots(options);
  // While another tool's text is being read, a nested file has to have that tool's name to join it.
  const [{ name: nestedName }] = findInfo(rulesOf ?? dialect).slots(options);
  const nested = slots[0].nested ? [{ name: folder + nestedName, purpose: 'For one folder' }] : [];
  const levels =
    info.store !== undefined && slots[0].nested ? Math.max(1, depthOf(layout?.location ?? '')) : 0;
  const above = Array.from({ length: levels }, (_, level) => ({
    name: '../'.repeat(level + 1) + slots[0].name,
    purpose: 'Above the project, in the same repository',
  }));
  return [slots[0], ...nested, ...above, ...slots.slice(1)].filter(({ name }) => !Object.hasOwn(files, name));
}

export function FileDialog({ renaming }: { renaming: string | undefined }): ReactElement {
  const [scenario] = useState(currentScenario);
  const suggestions = suggestionsFor(scenario);
  const [name, setName] = useState(renaming ?? suggestions[0]?.name ?? '');
  const info = findInfo(scenario.dialect);

  function save(): void {
    const problem = ruleFileProblem(name);
    if (problem) throw new ScenarioError(`The name ${quote(name)} ${problem}.`);
    if (renaming !== undefined) return renamePath(renaming, name);
    if (Object.hasOwn(scenario.files, name)) throw new ScenarioError(`${quote(name)} already exists.`);
    // A file that the tree already lists simply gains a text.
    if (!scenario.paths.includes(name) && levelsAbove(name) === 0)
      assertFree(scenario, name.replace(/^\//, ''));
    edit((current) =>
      withFiles(current, { [name]: slotOf(info, current.options ?? {}, name)?.template ?? '' }),
    );
    goToLine({ file: name, line: 1 });
  }

  return (
    <Dialog
      title={renaming === undefined ? 'Add a rule file' : 'Rename the rule file'}
      description="Type its path from the project’s top folder. “../” is the folder above that, and “~/” is your home folder."
      action={{ label: renaming === undefined ? 'Add' : 'Rename', run: save }}
    >
      <Field label="Path">
        <input
          className="input mono"
          {...VERBATIM}
          autoFocus
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
      </Field>
      {suggestions.length > 0 && (
        <div className="choices">
          <h3 className="menu-heading">Where {info.name} looks</h3>
          {suggestions.map((suggestion) => (
            <button
              key={suggestion.name}
              type="button"
              className="menu-item"
              onClick={() => setName(suggestion.name)}
            >
              <code>{suggestion.name}</code>
              <span className="menu-aside">{suggestion.purpose}</span>
            </button>
          ))}
        </div>
      )}
    </Dialog>
  );
}
