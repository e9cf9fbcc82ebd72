import type { Outcome, Rulebook } from '../engine/model/dialect';
import type { Problem } from '../engine/model/problem';
import { BUILT_IN } from '../engine/model/rule';

/** What has to be said wherever one tool's verdicts are shown. */
export interface Caveats {
  /** In a preview, the tool whose rule files are read in place of this tool's own. */
  rulesOf: string | undefined;
  /** Its usual file, if the project has neither that nor any other for it. */
  lacks: string | undefined;
  ignoresNothing: boolean;
  /** The folder that the command copies, unless the tree is a real one. */
  sourceFolder: string | undefined;
  /** A file that the command reads and that the project lacks, with what to say unless the tool refuses. */
  awaited: { file: string; note: string | undefined } | undefined;
  /** The first few reasons why a verdict may be wrong, and how many there are. */
  doubts: Omit<Problem, 'fix'>[];
  doubtCount: number;
}

const MOST_DOUBTS = 10;

function lackedFile({ dialect, options, files, read, layout }: Rulebook): string | undefined {
  for (const file of read.keys()) if (file !== BUILT_IN) return undefined;
  const [{ name }] = dialect.info.slots(options);
  return Object.hasOwn(files, name) || layout.links?.includes(name) ? undefined : name;
}

function awaitedFile({ dialect, problems, files }: Rulebook): Caveats['awaited'] {
  if (dialect.info.slots({})[0].program === undefined) return undefined;
  const { fix, refuses, message } = problems.find(({ code }) => code === 'missing-file') ?? {};
  const [file] = Object.keys(fix?.apply(files) ?? {});
  return file === undefined ? undefined : { file, note: refuses ? undefined : message };
}

export function caveatsOf({ book, ignored }: Outcome, problems: readonly Problem[] = book.problems): Caveats {
  const { dialect, rulesOf } = book.scenario;
  const fromReading = new Set(book.layout.warnings?.map(({ code, file = BUILT_IN }) => `${code} ${file}`));
  const doubts = problems.filter(
    ({ code, severity, refuses, file }) =>
      !refuses && severity !== 'hint' && (code === 'not-modelled' || fromReading.has(`${code} ${file}`)),
  );
  const lacks = lackedFile(book);
  return {
    rulesOf: rulesOf === dialect ? undefined : rulesOf,
    lacks,
    sourceFolder: book.layout.isOpened ? undefined : book.sourceFolder,
    ignoresNothing: lacks !== undefined && !ignored.includes(1),
    awaited: awaitedFile(book),
    doubts: doubts.slice(0, MOST_DOUBTS).map((doubt) => ({ ...doubt, fix: undefined })),
    doubtCount: doubts.length,
  };
}
