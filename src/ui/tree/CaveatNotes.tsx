// The notes above the tree that say where its results may not be the real tool's, or whose rules they come from.

import type { ReactElement, ReactNode } from 'react';
import { findInfo } from '../../core/dialects/catalog';
import { verdictWords } from '../../core/engine/model/info';
import { BUILT_IN } from '../../core/engine/model/rule';
import { nameOf } from '../../core/engine/scenario/paths';
import { formatNumber, visible } from '../../core/engine/text/words';
import { assumptionIn } from '../../core/features/input/unknownTool';
import { labelOf } from '../../core/features/translate/offers';
import type { Caveats } from '../../core/workspace/caveats';
import { goToLine, readRulesOf, switchDialect } from '../../state/actions';
import { useSnapshot } from '../../state/results';
import { openDialog } from '../../state/screen';
import { useScenario } from '../../state/work';
import { LinkButton } from '../kit/Button';
import { IS_EMBED } from '../kit/embedded';
import { placeOf } from '../kit/RuleLink';
import './caveatNotes.css';
import { useToolWithRules } from './useToolWithRules';

function WhatIf({
  dialect,
  rulesOf,
  offers,
}: {
  dialect: string;
  rulesOf: string;
  offers: ReactNode;
}): ReactElement {
  const isProject = useScenario(({ layout }) => layout?.isOpened);
  const { name } = findInfo(dialect);
  const reading = useSnapshot(({ tabs }) => {
    const [lent, ...more] = tabs.filter(({ readAs }) => readAs !== undefined);
    return lent?.readAs === undefined || more.length > 0
      ? `your ${findInfo(rulesOf).name} rules, read by ${name}`
      : `your ${nameOf(lent.name)}, read as ${nameOf(lent.readAs)}`;
  });
  const offer = { source: rulesOf, target: dialect };
  return (
    <div className="banner" data-tone="info">
      <p>
        <strong>Preview:</strong> {reading}.
      </p>
      {!IS_EMBED && findInfo(rulesOf).translatesTo?.includes(dialect) && (
        <LinkButton onClick={() => openDialog({ kind: 'translate', ...offer })}>{labelOf(offer)}</LinkButton>
      )}
      {offers}
      {isProject && (
        <LinkButton onClick={() => readRulesOf(undefined)}>Show what {name} really does</LinkButton>
      )}
    </div>
  );
}

function NoFile({ dialect, caveats }: { dialect: string; caveats: Caveats }): ReactElement {
  const info = findInfo(dialect);
  const lender = useToolWithRules(dialect);
  const result = caveats.ignoresNothing
    ? `everything is ${verdictWords(info, false)}`
    : `only ${info.name}’s defaults apply`;

  function tryRulesOf(from: string): void {
    switchDialect(dialect);
    readRulesOf(from);
  }

  return (
    <div className="banner" data-tone="info">
      <p>
        There is no <code>{caveats.lacks}</code>, so {result}.
      </p>
      {!IS_EMBED && lender?.translatesTo?.includes(dialect) && (
        <LinkButton onClick={() => openDialog({ kind: 'translate', target: dialect, source: lender.id })}>
          Translate from {lender.name}
        </LinkButton>
      )}
      {lender && (
        <LinkButton onClick={() => tryRulesOf(lender.id)}>Preview with {lender.name}’s rules</LinkButton>
      )}
    </div>
  );
}

function Doubt({ doubt }: { doubt: Caveats['doubts'][number] }): ReactElement {
  const hasPlace = useScenario(({ files }) => doubt.file !== BUILT_IN && Object.hasOwn(files, doubt.file));
  return (
    <>
      {doubt.message} {hasPlace && <LinkButton onClick={() => goToLine(doubt)}>{placeOf(doubt)}</LinkButton>}
    </>
  );
}

function Doubts({ dialect, caveats }: { dialect: string; caveats: Caveats }): ReactElement | undefined {
  const list = IS_EMBED ? 'in the playground' : 'under Problems';
  const [first, ...others] = caveats.doubts;
  if (!first) return undefined;
  const unlisted = caveats.doubtCount - caveats.doubts.length;
  return (
    <div className="banner doubts" data-tone="warning">
      <p>
        <strong className="toned">{findInfo(dialect).name} may give other results.</strong>{' '}
        <Doubt doubt={first} />
      </p>
      {others.length > 0 && (
        <details>
          <summary className="muted">{formatNumber(caveats.doubtCount - 1)} more</summary>
          <ul>
            {others.map((doubt, i) => (
              <li key={i}>
                <Doubt doubt={doubt} />
              </li>
            ))}
            {unlisted > 0 && (
              <li className="muted">
                And {formatNumber(unlisted)} more, {list}.
              </li>
            )}
          </ul>
        </details>
      )}
    </div>
  );
}

/** What the verdicts below rest on, for each tool that has a column. A compared tool's head says if it is a what-if. */
export default function CaveatNotes({
  whatIfOffers,
}: {
  whatIfOffers?: ReactNode;
}): ReactElement | undefined {
  const dialect = useSnapshot((snapshot) => snapshot.dialect);
  const caveats = useSnapshot((snapshot) => snapshot.caveats);
  const comparisons = useSnapshot((snapshot) => snapshot.comparisons) ?? [];
  const assumption = useScenario(({ layout }) => assumptionIn(layout));
  if (dialect === undefined || !caveats) return undefined;
  const tools = [{ dialect, caveats }, ...comparisons];
  return (
    <div className="caveat-notes">
      {assumption !== undefined && (
        <div className="banner" data-tone="info">
          <p>{assumption}</p>
        </div>
      )}
      {caveats.sourceFolder !== undefined && (
        <div className="banner" data-tone="info">
          <p>
            The command copies <code>{visible(caveats.sourceFolder)}</code>, so these paths start inside that
            folder.
          </p>
        </div>
      )}
      {caveats.awaited?.note !== undefined && (
        <div className="banner" data-tone="info">
          <p>{caveats.awaited.note}</p>
        </div>
      )}
      {caveats.rulesOf !== undefined && (
        <WhatIf dialect={dialect} rulesOf={caveats.rulesOf} offers={whatIfOffers} />
      )}
      {tools.map(
        (tool) =>
          tool.caveats.lacks !== undefined && (
            <NoFile key={tool.dialect} dialect={tool.dialect} caveats={tool.caveats} />
          ),
      )}
      {tools.map((tool) => (
        <Doubts key={tool.dialect} dialect={tool.dialect} caveats={tool.caveats} />
      ))}
    </div>
  );
}
