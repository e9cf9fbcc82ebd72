import type { ReactElement } from 'react';
import { ACCEPT } from '../../core/features/fixes/fix';
import { hasFix, wishToFix } from '../../state/fixes';
import type { FixRequest } from '../../worker/fixFinder';
import type { ProblemView } from '../../worker/protocol';
import { FixButton } from './FixButton';
import { useFixes } from './useFixes';

export interface ProblemFixProps {
  problem: ProblemView;
  /** Whether to search for the rule to show, where the problem brings none. A long list would ask for too many. */
  looksAhead: boolean;
  /** For a problem in Summary: the line that it belongs to, and how to put that tool on screen. */
  line?: FixRequest['line'];
  showTool?: () => void;
}

function BestFix({ problem, line, showTool }: ProblemFixProps): ReactElement {
  const wish = wishToFix(problem);
  const { value, isStale } = useFixes({ wish, line });
  // A button that promises a fix must not merely silence the warning.
  const title = value?.fixes.find((fix) => fix.title !== ACCEPT)?.title;
  return <FixButton {...{ wish, title, isStale, showTool }} want={problem.wants?.want} />;
}

export function ProblemFix(props: ProblemFixProps): ReactElement | undefined {
  const { problem, looksAhead, showTool } = props;
  const { fixTitle, wants } = problem;
  if (!hasFix(problem)) return undefined;
  if (looksAhead && fixTitle === undefined) return <BestFix {...props} />;
  return <FixButton wish={wishToFix(problem)} title={fixTitle} want={wants?.want} showTool={showTool} />;
}
