import type { ProblemView } from '../../worker/protocol';

/** Fewer repeats than this read better in full. */
const SMALLEST_GROUP = 3;

/** Groups the problems of one kind at the place of the first. Leaks are never grouped, since each must be seen. */
export function groupRepeats(problems: readonly ProblemView[]): [ProblemView, ...ProblemView[]][] {
  const kinds = new Map<string, ProblemView[]>();
  const kindOf = ({ severity, code }: ProblemView): string => `${severity} ${code}`;
  for (const problem of problems)
    kinds.set(kindOf(problem), [...(kinds.get(kindOf(problem)) ?? []), problem]);
  return problems.flatMap((problem): [ProblemView, ...ProblemView[]][] => {
    const kind = kinds.get(kindOf(problem)) ?? [];
    if (kind.length < SMALLEST_GROUP || problem.code === 'leak') return [[problem]];
    return kind[0] === problem ? [[problem, ...kind.slice(1)]] : [];
  });
}
