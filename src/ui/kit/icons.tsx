import {
  Circle,
  CircleCheck,
  CircleMinus,
  CircleX,
  CornerDownRight,
  Info,
  TriangleAlert,
} from 'lucide-react';
import type { ReactElement } from 'react';
import type { Severity } from '../../core/model/rule';

const VERDICT_ICONS = {
  ignored: CircleMinus,
  kept: CircleCheck,
  inherited: CornerDownRight,
  untouched: Circle,
};

export type VerdictKind = keyof typeof VERDICT_ICONS;

/** Each kind has a shape of its own, so that none depends on colour. */
export function VerdictIcon({ kind }: { kind: VerdictKind }): ReactElement {
  const Icon = VERDICT_ICONS[kind];
  return <Icon className={`verdict-icon ${kind}`} />;
}

const SEVERITY_ICONS = { error: CircleX, warning: TriangleAlert, hint: Info };

export function SeverityIcon({ severity }: { severity: Severity }): ReactElement {
  const Icon = SEVERITY_ICONS[severity];
  return <Icon className="toned" data-tone={severity} role="img" aria-label={severity} />;
}
