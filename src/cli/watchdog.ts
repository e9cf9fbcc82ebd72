import { createContext, Script, type Context } from 'node:vm';
import type { Diagnostic } from '../core';
import { findDialect } from '../core/dialects/registry';
import { REGEX_PATIENCE_MS, type RegexGuard } from '../core/engine/runtime/caches';
import type { Scenario } from '../core/engine/scenario/types';
import { Workspace } from '../core/workspace/workspace';
import { isUsualRule } from '../core/features/names/knownNames';

class RegexStopped extends Error {}

/** The error comes from another context, so it is no instance of this one's `Error`. */
function isTimeout(error: unknown): boolean {
  return (
    typeof error === 'object' &&
    error !== null &&
    'code' in error &&
    error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT'
  );
}

/** Evaluates again without each expression that runs away, as the app does. Its rule then has a diagnostic. */
export function withWatchdog<T>(scenario: Scenario, ask: (workspace: Workspace) => T): T {
  const stopped = new Set<string>();
  // Only a script's time limit can interrupt an expression on the same thread.
  const script = new Script('work()');
  let context: Context | undefined;
  const guard: RegexGuard = {
    stopped,
    run(source, work) {
      try {
        script.runInContext(Object.assign((context ??= createContext()), { work }), {
          timeout: REGEX_PATIENCE_MS,
        });
      } catch (error) {
        if (!isTimeout(error)) throw error;
        stopped.add(source);
        throw new RegexStopped();
      }
    },
  };
  for (;;) {
    try {
      return ask(new Workspace(scenario, findDialect(scenario.dialect), { guard, isUsualRule }));
    } catch (error) {
      if (!(error instanceof RegexStopped)) throw error;
    }
  }
}

/** A stopped expression is an error, because a script must not trust results that leave out a rule. */
export function stoppedRegexIn(diagnostics: readonly Diagnostic[]): Error | undefined {
  const slow = diagnostics.find(({ code }) => code === 'slow-regex');
  return slow && new Error(`${slow.file}:${slow.line}: ${slow.message}`);
}
