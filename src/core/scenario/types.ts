export type Expectation = 'ignored' | 'included';
export type OptionValue = boolean | string | readonly string[];
export type Options = Readonly<Record<string, OptionValue>>;
export type Files = Readonly<Record<string, string>>;

export const ENCODINGS = ['utf-16le', 'utf-16be', 'windows-1252'] as const;
export type Encoding = (typeof ENCODINGS)[number];

export const ROW_FILTERS = ['all', 'ignored', 'included', 'failing', 'different'] as const;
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
}

export interface Scenario {
  version: 1;
  dialect: string;
  options?: Options;
  /** Rule files by their real names, with their exact text. `~/` is the home folder. */
  files: Files;
  /** Relative, with `/` between names. A trailing `/` marks a folder, and parents are implied. */
  paths: readonly string[];
  expect?: Readonly<Record<string, Expectation>>;
  /** A remark on an expectation, by path. */
  notes?: Readonly<Record<string, string>>;
  /** Read this dialect's rule files as if they had the names that `dialect` looks for. */
  rulesOf?: string;
  /** Rule files that are not UTF-8 on disk. `files` holds their decoded text. */
  encodings?: Readonly<Record<string, Encoding>>;
  compareWith?: readonly string[];
  selected?: string;
  title?: string;
  view?: ScenarioView;
}
