import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { findInfo } from '../../core/dialects/catalog';
import { toggleComparison } from '../../state/actions';
import { useSnapshot } from '../../state/results';
import type { Footing } from '../../worker/protocol';
import { IconButton } from '../kit/Button';

function sourceOf({ rulesOf, lacks }: Footing): string {
  if (rulesOf !== undefined) return 'what-if';
  return lacks === undefined ? 'own files' : 'no rule file';
}

/** The heads of the verdict columns, while dialects are being compared. */
export function ColumnHeads(): ReactElement | null {
  const comparisons = useSnapshot((snapshot) => snapshot.comparisons);
  const name = useSnapshot(({ dialect }) => findInfo(dialect).name);
  if (!comparisons?.length) return null;
  return (
    <div className="column-heads">
      <div className="verdict-cell compare-head">
        <span className="clip">{name}</span>
      </div>
      {comparisons.map(({ dialect, footing, refusal }) => (
        <div key={dialect} className="other-cell">
          <div className="compare-name" title={refusal ?? findInfo(dialect).name}>
            <div className="compare-head clip">{findInfo(dialect).name}</div>
            <div className="field-help clip toned" data-tone={refusal === undefined ? 'info' : 'error'}>
              {refusal === undefined ? sourceOf(footing) : 'refuses it'}
            </div>
          </div>
          <IconButton
            icon={X}
            label={`Stop comparing with ${findInfo(dialect).name}`}
            onClick={() => toggleComparison(dialect)}
          />
        </div>
      ))}
    </div>
  );
}
