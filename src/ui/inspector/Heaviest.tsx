import { CircleMinus } from 'lucide-react';
import { Fragment, type MouseEvent, type ReactElement } from 'react';
import { formatNumber, visible } from '../../core/engine/text/words';
import { formatBytes, WHY_TOO_LARGE } from '../../core/features/sizes/sizeWords';
import type { Weight } from '../../core/features/sizes/weigh';
import { selectPath } from '../../state/actions';
import { offerFixes, wishToFlip } from '../../state/fixes';
import { attempt } from '../../state/notices';
import { keepFocusInPanel } from '../fixes/FixButton';
import { Button } from '../kit/Button';
import { SeverityIcon } from '../kit/icons';

interface HeaviestProps {
  weight: Weight;
  /** The paths that must not be ignored. */
  needed: readonly string[];
  /** Puts the tool that the weight is about on screen. */
  showTool: () => void;
}

const MOST_TOO_LARGE = 3;

/** A bar for each of the heaviest things that a tool takes, as a share of all that it takes. */
export function Heaviest({ weight, needed, showTool }: HeaviestProps): ReactElement | undefined {
  const { heaviest, tooLarge } = weight;
  if (heaviest.length === 0) return undefined;

  function explain(path: string): void {
    showTool();
    attempt(selectPath(path));
  }
  function ignore({ currentTarget }: MouseEvent<HTMLElement>, path: string): void {
    keepFocusInPanel(currentTarget);
    showTool();
    offerFixes(wishToFlip(path, false));
  }
  const named = tooLarge.slice(0, MOST_TOO_LARGE);
  return (
    <>
      {named.length > 0 && (
        <p className="summary-note summary-wide toned" data-tone="warning">
          <SeverityIcon severity="warning" />
          Would add{' '}
          {named.map(({ path, bytes }, i) => (
            <Fragment key={path}>
              {i > 0 && ', '}
              <button type="button" className="summary-path mono" onClick={() => explain(path)}>
                {visible(path)}
              </button>{' '}
              ({formatBytes(bytes)})
            </Fragment>
          ))}
          {tooLarge.length > named.length && ` and ${formatNumber(tooLarge.length - named.length)} more`}.{' '}
          {WHY_TOO_LARGE}
        </p>
      )}
      <ul className="heaviest summary-wide" aria-label="The largest folders and files">
        {heaviest.map(({ path, bytes }) => (
          <li key={path}>
            <button
              type="button"
              className="heaviest-path mono clip"
              title={visible(path)}
              onClick={() => explain(path)}
            >
              {visible(path)}
            </button>
            <span className="heaviest-bar">
              <span style={{ width: `${(100 * bytes) / weight.bytes}%` }} />
            </span>
            <span className="heaviest-bytes">{formatBytes(bytes)}</span>
            {needed.includes(path) ? (
              <span className="heaviest-needed muted" title="The build or the package needs it.">
                needed
              </span>
            ) : (
              <Button
                look="quiet"
                icon={CircleMinus}
                aria-label={`Ignore ${visible(path)}`}
                onClick={(event) => ignore(event, path)}
              >
                Ignore…
              </Button>
            )}
          </li>
        ))}
      </ul>
    </>
  );
}
