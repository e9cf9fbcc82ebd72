import type { DialectInfo } from '../model/info';
import { ScenarioError } from '../scenario/errors';
import { info as atlcli } from './atlcli/info';
import { info as crs } from './crs/info';
import { info as docker } from './docker/info';
import { info as git } from './git/info';
import { info as hg } from './hg/info';
import { info as lcp } from './lcp/info';
import { info as npm } from './npm/info';
import { info as p4View } from './p4-view/info';
import { info as p4 } from './p4/info';
import { info as sscm } from './sscm/info';
import { info as sublime } from './sublime/info';
import { info as themekit } from './themekit/info';
import { info as totalCommander } from './total-commander/info';
import { info as treeignore } from './treeignore/info';

/** Every dialect's description, in the picker's order. It is apart from the code so that the page stays small. */
export const CATALOG: readonly DialectInfo[] = [
  git,
  p4,
  p4View,
  hg,
  sscm,
  docker,
  npm,
  lcp,
  themekit,
  atlcli,
  sublime,
  totalCommander,
  treeignore,
  crs,
];

export function findInfo(id: string): DialectInfo {
  const info = CATALOG.find((candidate) => candidate.id === id);
  if (!info)
    throw new ScenarioError(
      `There is no dialect “${id}”. Use one of ${CATALOG.map((known) => known.id).join(', ')}.`,
    );
  return info;
}
