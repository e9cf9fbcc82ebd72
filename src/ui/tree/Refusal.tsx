import type { ReactElement } from 'react';
import { findInfo } from '../../core/dialects/catalog';
import { BUILT_IN } from '../../core/engine/model/rule';
import { goToLine } from '../../state/actions';
import { takeFix, wishToFix } from '../../state/fixes';
import { attempt } from '../../state/notices';
import { useSnapshot } from '../../state/results';
import { LinkButton } from '../kit/Button';
import { IS_EMBED } from '../kit/embedded';
import { placeOf } from '../kit/RuleLink';

export function Refusal(): ReactElement | null {
  const refusal = useSnapshot((snapshot) => snapshot.refusal);
  const tool = useSnapshot(({ dialect }) => findInfo(dialect).name);
  if (!refusal) return null;
  const { fixTitle } = refusal;
  return (
    <div className="banner" data-tone="error" role="alert">
      <p>
        <strong className="toned">{tool} would stop with an error.</strong> {refusal.message} The tree shows
        the results as if {tool} did not stop.
      </p>
      {refusal.file !== BUILT_IN && (
        <LinkButton onClick={() => goToLine(refusal)}>Go to {placeOf(refusal)}</LinkButton>
      )}
      {!IS_EMBED && fixTitle !== undefined && (
        <LinkButton onClick={({ detail }) => detail < 2 && attempt(takeFix(wishToFix(refusal), fixTitle))}>
          {fixTitle}
        </LinkButton>
      )}
    </div>
  );
}
