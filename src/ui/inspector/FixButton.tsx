import { Wrench } from 'lucide-react';
import type { ReactElement } from 'react';
import { applyFix } from '../../state/actions';
import { attempt } from '../../state/notices';
import type { ProblemView } from '../../worker/protocol';
import { Button } from '../kit/Button';

export function FixButton({
  problem,
  look,
}: {
  problem: ProblemView;
  look: 'primary' | 'plain';
}): ReactElement {
  return (
    <Button
      look={look}
      icon={Wrench}
      onClick={({ currentTarget }) => {
        // The button goes with its problem, and the focus must not go with it.
        currentTarget.closest<HTMLElement>('[role="tabpanel"]')?.focus();
        attempt(applyFix(problem));
      }}
    >
      {problem.fixTitle}
    </Button>
  );
}
