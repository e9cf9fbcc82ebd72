// The form of the library's answers. It is released, and it is published as it is, so it imports nothing.

export interface DecidingRule {
  /** Absent when the rule is built into the tool. */
  file?: string;
  /** From 1. */
  line: number;
  text: string;
}

export interface Verdict {
  ignored: boolean;
  /** Absent when nothing matched. */
  rule?: DecidingRule;
  /** Where the file lands, in dialects that map paths. */
  mappedTo?: string;
}

export interface Diagnostic {
  code: string;
  severity: 'error' | 'warning' | 'hint';
  /** Empty when it concerns a built-in rule or an option. */
  file: string;
  /** Lines and columns count from 1, and `endColumn` is just past the end. */
  line: number;
  column: number;
  endColumn: number;
  message: string;
  /** A command for a POSIX shell that puts it right. */
  command?: string;
  /** Set where this repeats another diagnostic under a second code: the code of that one. Count only that one. */
  aliasOf?: string;
}

export interface Evaluation {
  /** The path need not be in the scenario. A trailing `/` marks a folder. */
  verdict: (path: string) => Verdict;
  readonly diagnostics: readonly Diagnostic[];
  /** Why the real tool would stop with an error, if it would. */
  readonly refusal: string | undefined;
}
