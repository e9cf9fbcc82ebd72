import type { Dialect } from '../model/dialect';
import { dialect as atlcli } from './atlcli';
import { findInfo } from './catalog';
import { dialect as crs } from './crs';
import { dialect as docker } from './docker';
import { dialect as git } from './git';
import { dialect as hg } from './hg';
import { dialect as lcp } from './lcp';
import { dialect as npm } from './npm';
import { dialect as p4 } from './p4';
import { dialect as p4View } from './p4-view';
import { dialect as sscm } from './sscm';
import { dialect as sublime } from './sublime';
import { dialect as themekit } from './themekit';
import { dialect as totalCommander } from './total-commander';
import { dialect as treeignore } from './treeignore';

/** Every dialect's code, for the library and the CLI. The worker loads each one when it is first used. */
export const DIALECTS: readonly Dialect[] = [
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

export function findDialect(id: string): Dialect {
  const info = findInfo(id);
  const dialect = DIALECTS.find((candidate) => candidate.info === info);
  if (!dialect) throw new Error(`The dialect ${id} is in the catalog but not in the registry.`);
  return dialect;
}
