import type { ProblemView } from '../../worker/protocol';

/** Fewer repeats than this read better in full. */
const SMALLEST_GROUP = 3;

/** Repeats of one kind of problem, where the first of them stood. Each leak is to be seen, so those never fold. */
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
