import { CATALOG } from '../dialects/catalog';
import { findDialect } from '../dialects/registry';
import { readRules } from '../rulebook/readRules';
import { fitsSlot, type FileSlot } from '../model/info';
import { messageOf, ScenarioError } from '../scenario/errors';
import { assertPathCount, filesProblem } from '../format/parse';
import { nameOf, pathProblem } from '../scenario/paths';
import type { Encoding, Layout, Options, Scenario } from '../scenario/types';
import { quote } from '../text/words';
import { Tree } from '../tree/tree';
import { decode } from './decode';
import { toolsInUse } from './toolsInUse';

/** A folder, from a disk or a browser. Only rule files are ever read. */
export interface Folder {
  title: string;
  paths: readonly string[];
  /** Rule files that are no part of the tree, such as `.git/info/exclude`. */
  outside?: readonly string[];
  options?: Options;
  /** As far as it is known. `.git` and `.hg` belong in its `unopened`, and not in `paths`. */
  layout?: Omit<Layout, 'isOpened'>;
  /** Gives undefined for what is not there, or is no plain file. */
  read: (path: string) => Promise<Uint8Array | undefined>;
}

export interface OpenedProject {
  scenario: Scenario;
  /** The dialects that the project shows signs of using. */
  found: string[];
  /** What had to be left out. */
  warnings: string[];
}

export async function readProject(folder: Folder): Promise<OpenedProject> {
  assertPathCount(folder.paths.length);
  const warnings: string[] = [];
  const paths = folder.paths.filter((path) => {
    const problem = pathProblem(path);
    if (problem) warnings.push(`${quote(path)} ${problem}, and was left out.`);
    return !problem;
  });
  const files = new Map<string, string>();
  const encodings = new Map<string, Encoding>();

  async function load(path: string, slot?: FileSlot): Promise<void> {
    try {
      const bytes = await folder.read(path);
      if (!bytes) return;
      const { text, encoding } = decode(bytes);
      if (slot?.recognise && !slot.recognise.test(text)) return;
      const problem = filesProblem({ [path]: text });
      if (problem) throw new ScenarioError(problem);
      files.set(path, slot?.redact?.(text) ?? text);
      if (encoding) encodings.set(path, encoding);
    } catch (error) {
      warnings.push(`${quote(path)} was not read. ${messageOf(error)}`);
    }
  }

  const slots = CATALOG.flatMap((info) => info.slots({}));
  const names = new Set(slots.map(({ name }) => nameOf(name)));
  const suffixes = slots.flatMap(({ suffix }) => suffix ?? []);
  for (const path of [...paths, ...(folder.outside ?? [])]) {
    if (!names.has(nameOf(path)) && !suffixes.some((suffix) => path.endsWith(suffix))) continue;
    const slot = slots.find((candidate) => fitsSlot(candidate, path));
    if (slot) await load(path, slot);
  }

  const snapshot = (dialect: string): Scenario => ({
    version: 1,
    dialect,
    options: folder.options,
    files: Object.fromEntries(files),
    paths,
    encodings: encodings.size > 0 ? Object.fromEntries(encodings) : undefined,
    layout: { ...folder.layout, isOpened: true },
    title: folder.title,
  });

  const found = toolsInUse(snapshot('git'));

  // Rule files can name further ones, which can name more.
  const untried = new Set(paths);
  for (const id of found) {
    for (let more = true; more;) {
      const wanted = [...readRules(snapshot(id), findDialect(id), new Tree()).missing].filter((path) =>
        untried.delete(path),
      );
      for (const path of wanted)
        await load(
          path,
          slots.find((slot) => fitsSlot(slot, path)),
        );
      more = wanted.length > 0;
    }
  }
  const scenario = snapshot(found[0] ?? 'git');
  const tooMuch = filesProblem(scenario.files);
  if (tooMuch) throw new ScenarioError(tooMuch);
  return { scenario, found, warnings };
}
