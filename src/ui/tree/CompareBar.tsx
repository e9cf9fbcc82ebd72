import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { findInfo } from '../../core/dialects/catalog';
import { toggleComparison } from '../../state/actions';
import { useSnapshot } from '../../state/results';
import { openDialog } from '../../state/screen';
import type { Footing } from '../../worker/protocol';
import { IconButton, LinkButton } from '../kit/Button';
import { FilterButton } from './TreeToolbar';

export function CompareBar(): ReactElement | null {
  const comparisons = useSnapshot((snapshot) => snapshot.comparisons);
  const different = useSnapshot(({ counts }) => counts.different);
  // In a what-if, the rules to translate are those of the tool that they were written for.
  const source = useSnapshot(({ footing }) => footing.rulesOf);
  const info = useSnapshot(({ dialect, footing }) => findInfo(footing.rulesOf ?? dialect));
  const hasRules = useSnapshot(({ footing }) => footing.lacks === undefined);
  if (!info || !comparisons?.length) return null;
  return (
    <div className="compare-bar">
      <FilterButton
        filter="different"
        label="Differences"
        count={different}
        tone={different ? 'warning' : 'success'}
      />
      {comparisons
        .filter(
          ({ dialect, footing }) =>
            hasRules &&
            info.translatesTo?.includes(dialect) &&
            (footing.lacks === undefined || info.id !== 'git'),
        )
        .map(({ dialect }) => (
          <LinkButton
            key={dialect}
            onClick={() => openDialog({ kind: 'translate', source, target: dialect })}
          >
            Translate {source && `from ${info.name} `}to {findInfo(dialect).name}
          </LinkButton>
        ))}
    </div>
  );
}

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
