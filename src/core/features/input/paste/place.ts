// Where pasted rules go in a project: which tool reads them, and from which file.

import { DEFAULT_DIALECT, findInfo } from '../../../dialects/catalog';
import { ScenarioError } from '../../../engine/scenario/errors';
import { folderOf, ruleFileProblem } from '../../../engine/scenario/paths';
import type { Scenario } from '../../../engine/scenario/types';
import { filesProblem } from '../../../workspace/format/checks';
import { looksLikeSettings, looseRules } from '../../../workspace/format/looseRules';
import { visibleNames } from '../../../workspace/rulebook/rulesOf';
import { placeDiff } from './placeDiff';
import { holdsSettings, isSecondFile, readerOf, withText, withTool, written, type Placed } from './placing';
import type { PastedRules } from './recognise';

/** A config takes the place of the one that the project has, under that name unless its language needs another. */
function placeConfig(file: string, text: string, scenario: Scenario, open: string | undefined): Scenario {
  const stem = (name: string): string => name.slice(folderOf(name).length).replace(/\.[mc]?[jt]s$/, '');
  const names = [open ?? [], Object.keys(scenario.files).filter((name) => folderOf(name) === '')].flat();
  const old = names.find((name) => stem(name) === stem(file)) ?? file;
  const name = file.endsWith('.ts') ? old.replace(/js$/, 'ts') : old;
  return written(name === old ? scenario : { ...scenario, files: withText(scenario.files, old, undefined) }, {
    [name]: text,
  });
}

const DOCKER_FILE = '.dockerignore';
/** git needs no rule for its own folder, and nobody keeps the Dockerfile out of a repository. */
const DOCKER_SIGNS = [/^(\*\*\/)?\.git\/?\r?$/m, /^(\*\*\/)?(Dockerfile|\.dockerignore)/m];

function placeRules(text: string, scenario: Scenario, open: string | undefined): Scenario {
  const { dialect, options = {} } = scenario;
  const info = findInfo(dialect);
  const [readAs] = [...visibleNames(scenario)].find(([, file]) => file === open) ?? [];
  const fits =
    open !== undefined &&
    (holdsSettings(open, scenario)
      ? looksLikeSettings(text)
      : readAs === open || isSecondFile(open, scenario));
  if (fits) return written(scenario, { [open]: text });
  if (open === undefined && dialect === DEFAULT_DIALECT && DOCKER_SIGNS.every((sign) => sign.test(text))) {
    const docker = readerOf(DOCKER_FILE, scenario);
    return withTool(written(scenario, { [DOCKER_FILE]: text }), docker.id);
  }
  const { files, rulesOf } =
    readAs !== undefined && !holdsSettings(readAs, scenario) && info.slots(options)[0].role !== 'settings'
      ? { files: { [readAs]: text }, rulesOf: undefined }
      : looseRules(info, text, options);
  return withTool(written(scenario, files), dialect, rulesOf);
}

function placed(paste: PastedRules, scenario: Scenario, open: string | undefined): Placed {
  if (paste.kind === 'diff') return placeDiff(paste.files, scenario, open);
  const next =
    paste.kind === 'rules'
      ? placeRules(paste.text, scenario, open)
      : withTool(placeConfig(paste.file, paste.text, scenario, open), paste.dialect);
  const note =
    paste.kind === 'command'
      ? `Opened the ${findInfo(paste.dialect).name} command. It is never run. ${paste.remark ?? ''}`.trim()
      : `Opened the pasted text as ${next.view?.file ?? ''}.`;
  return { scenario: next, note };
}

/**
 * `open` is the file that the text is meant for, unless it says otherwise, or a command `awaited` a file of rules.
 * Throws if it is past the limits.
 */
export function placePaste(paste: PastedRules, scenario: Scenario, open?: string, awaited?: string): Placed {
  const result =
    paste.kind === 'rules' && awaited !== undefined && !ruleFileProblem(awaited)
      ? {
          scenario: written(scenario, { [awaited]: paste.text }),
          note: `Opened the pasted text as ${awaited}.`,
        }
      : placed(paste, scenario, open);
  const problem = filesProblem(result.scenario.files) ?? filesProblem(result.scenario.before?.files ?? {});
  if (problem) throw new ScenarioError(problem);
  return result;
}
