import type { KnownWarning } from '../../engine/model/problem';
import { CATALOG } from '../../dialects/catalog';
import { filesProblem } from '../../workspace/format/checks';
import { slotOf } from '../../engine/model/info';
import { messageOf, ScenarioError } from '../../engine/scenario/errors';
import type { Encoding, Options, Scenario } from '../../engine/scenario/types';
import { quote } from '../../engine/text/words';
import { decode } from './decode';
import { cutToWhatIsRead, isForeignFile } from './settingsFiles';

export interface FileSource {
  /** Gives undefined for what is not there, or is no plain file. */
  read: (path: string) => Promise<Uint8Array | undefined>;
  /** Settings files stay whole, for a scenario that is never shared. */
  keepsSettings?: boolean;
}

/** The rule files of a folder, as they are read one by one. One that cannot be read becomes a warning. */
export class RuleFiles {
  /** How many lines so far count towards the limit on rules. */
  lines = 0;
  private readonly files = new Map<string, string>();
  private readonly encodings = new Map<string, Encoding>();
  private readonly tried = new Set<string>();

  constructor(
    private readonly folder: FileSource,
    private readonly options: Options,
    private readonly warnings: KnownWarning[],
  ) {}

  hasTried(path: string): boolean {
    return this.tried.has(path);
  }

  /** The dialects that look for any of these. Undefined if none does by name, since then any may have asked. */
  readersOf(paths: readonly string[]): string[] | undefined {
    const readers = CATALOG.filter((info) => paths.some((path) => slotOf(info, this.options, path)));
    return readers.length > 0 ? readers.map(({ id }) => id) : undefined;
  }

  async load(path: string): Promise<void> {
    if (this.tried.has(path)) return;
    this.tried.add(path);
    try {
      const bytes = await this.folder.read(path);
      if (!bytes) return;
      const { text: whole, encoding } = decode(bytes);
      if (await isForeignFile(path, whole)) return;
      const text = this.folder.keepsSettings ? whole : await cutToWhatIsRead(path, whole);
      const problem = filesProblem({ [path]: text });
      if (problem) throw new ScenarioError(problem);
      this.files.set(path, text);
      this.lines += text.match(/^[^#\r\n]/gm)?.length ?? 0;
      if (encoding) this.encodings.set(path, encoding);
    } catch (error) {
      this.warnings.push({
        code: 'unread-file',
        message: `${quote(path)} was not read. ${messageOf(error)}`,
        file: path,
        dialects: this.readersOf([path]),
      });
    }
  }

  contents(): Pick<Scenario, 'files' | 'encodings'> {
    return {
      files: Object.fromEntries(this.files),
      encodings: this.encodings.size > 0 ? Object.fromEntries(this.encodings) : undefined,
    };
  }
}
