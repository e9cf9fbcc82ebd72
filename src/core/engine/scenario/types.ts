// The scenario, which is all that a link, a draft or a scenario file holds. These field names are stored, so never rename one.

export type Expectation = 'ignored' | 'included';
export type OptionValue = boolean | string | readonly string[];
export type Options = Readonly<Record<string, OptionValue>>;
export type Files = Readonly<Record<string, string>>;

export const ENCODINGS = ['utf-16le', 'utf-16be', 'windows-1252'] as const;
export type Encoding = (typeof ENCODINGS)[number];

export const ROW_FILTERS = ['all', 'ignored', 'included', 'failing', 'different', 'flipped'] as const;
export type RowFilter = (typeof ROW_FILTERS)[number];

export const PANELS = ['why', 'problems', 'output'] as const;
export type PanelName = (typeof PANELS)[number];

/** What was on screen. It never changes a verdict. */
export interface ScenarioView {
  file?: string;
  search?: string;
  show?: RowFilter;
  panel?: PanelName;
  collapsed?: readonly string[];
  /** With this list, the other folders start closed. `collapsed` wins over it. */
  expanded?: readonly string[];
}

/** Something that was noticed while a folder was read, and that its names and rule files do not show. */
export interface ReadingWarning {
  code: string;
  message: string;
  file?: string;
  /** The dialects that it concerns. Absent for all. */
  dialects?: readonly string[];
  /** The real tool stops with an error. */
  refuses?: boolean;
  /** It holds for every folder that is read this way, so it is said once and quietly. */
  isHint?: boolean;
}

/** Something that a Dockerfile takes from the build context. */
export interface CopySource {
  line: number;
  /** Without a slash at either end, and perhaps with wildcards. Empty for the whole context. Absent if only the build knows it. */
  path?: string;
  /** `RUN --mount` needs it, but does not put it in the image. */
  isMounted?: boolean;
  /** It goes into a stage that the image only takes some files from. */
  isInEarlierStage?: boolean;
  /** The patterns of `COPY --exclude`. */
  excludes?: readonly string[];
}

/** Both paths start at the project's root. */
export interface DockerBuild {
  /** With its slash. Empty for the root. */
  context: string;
  dockerfile: string;
}

/** What a real project has besides names and rule files. */
export interface Layout {
  /** It was read from a folder, so each tool has only its own files unless `rulesOf` says otherwise. */
  isOpened?: boolean;
  /** Those of `paths` that are symbolic links. For a rule file, `files` has the text that the link leads to. */
  links?: readonly string[];
  /** Folders that are git repositories of their own: submodules, worktrees and plain inner ones. */
  repositories?: readonly string[];
  /** Such as `.git/`: there, but not listed inside. They are in the tree only for tools that would send them. */
  unopened?: readonly string[];
  /** Those folders of `paths` whose contents have not been read, so that counts are too low. */
  unlisted?: readonly string[];
  /** Those files of `paths` that may be folders, because they came from a listing that does not mark folders. */
  maybeFolders?: readonly string[];
  /** The secret-looking files that git tracks, but that are not committed yet. */
  staged?: readonly string[];
  /** Tracked files that are named like a secret, but hold only public keys or certificates. */
  publicKeys?: readonly string[];
  /** The way down to the project from the outermost folder above it whose files count, such as `packages/web/`. */
  location?: string;
  /** How many folders above the project its git repository starts, where that is not at the top of `location`. */
  repositoryAbove?: number;
  /** All that is kept of each Dockerfile. One that is built from several folders is here once for each `context`. */
  dockerfiles?: readonly { file: string; context?: string; sources: readonly CopySource[] }[];
  /** Every build, unless the only one is the usual one: `Dockerfile` in the top folder, with no compose file. */
  builds?: readonly DockerBuild[];
  warnings?: readonly ReadingWarning[];
}

export type Expectations = Readonly<Record<string, Expectation>>;

/** An exercise as it was before any answer. */
export type ExerciseStart = Pick<
  Scenario,
  'dialect' | 'rulesOf' | 'files' | 'options' | 'layout' | 'paths' | 'expect' | 'selected'
> & {
  hidden?: Expectations;
};

/** In its texts, backticks mark code. Its title is the scenario's. */
export interface Exercise {
  goal: string;
  hint?: string;
  takeaway?: string;
  /** Like `expect`, for paths that are not shown. */
  hidden?: Expectations;
  /** Patterns in git's syntax for paths that the goal leaves open, on which an answer may differ from the solution. */
  open?: readonly string[];
  /** What changes in one answer. Options and the layout may be changed only if the solution has them. */
  solution?: Partial<Pick<Scenario, 'files' | 'options' | 'layout'>>;
  /** Rule files that an answer has to leave alone. */
  locked?: readonly string[];
  /** With "predict" the rules are given, and the student says what they do to each path. */
  kind?: 'write' | 'predict';
  // The rest is a student's progress.
  start?: ExerciseStart;
  guesses?: Expectations;
  /** The guesses have been handed in, and the verdicts are uncovered. */
  isChecked?: boolean;
  /** Solution was pressed, so the answer is not the student's own. */
  isSolutionShown?: boolean;
}

export interface Scenario {
  version: 1;
  dialect: string;
  options?: Options;
  /** Rule files by their real names, with their exact text. `~/` is the home folder, and `../` the one above the project. */
  files: Files;
  /** Relative, with `/` between names. A trailing `/` marks a folder, and parents are implied. */
  paths: readonly string[];
  expect?: Expectations;
  /** A remark on an expectation, by path. */
  notes?: Readonly<Record<string, string>>;
  /** Read this dialect's rule files as if they had the names that `dialect` looks for. */
  rulesOf?: string;
  /** Rule files that are not UTF-8 on disk. `files` holds their decoded text. */
  encodings?: Readonly<Record<string, Encoding>>;
  layout?: Layout;
  /** The earlier rule files that the present ones are held against. */
  before?: { files: Files };
  exercise?: Exercise;
  compareWith?: readonly string[];
  selected?: string;
  title?: string;
  view?: ScenarioView;
}
