// The words for every problem code. The page, the worker and the library never load them, because they are long.
//
// To find the check that raises a code, search `src` for the code in single quotes. In a dialect, it is in
// `checks.ts`, or in the parser where the text of the rule is enough to see the fault.
import { problems as crs } from './dialects/crs/problems';
import { problems as docker } from './dialects/docker/problems';
import { problems as eslint } from './dialects/eslint/problems';
import { problems as helm } from './dialects/helm/problems';
import { problems as hg } from './dialects/hg/problems';
import { problems as lcp } from './dialects/lcp/problems';
import { problems as npm } from './dialects/npm/problems';
import { problems as p4 } from './dialects/p4/problems';
import { problems as p4View } from './dialects/p4-view/problems';
import { problems as rclone } from './dialects/rclone/problems';
import { problems as ripgrep } from './dialects/ripgrep/problems';
import { problems as rsync } from './dialects/rsync/problems';
import { problems as sscm } from './dialects/sscm/problems';
import { problems as syncthing } from './dialects/syncthing/problems';
import { problems as shared } from './dialects/shared/mistakes/problems';
import { problems as themekit } from './dialects/themekit/problems';
import { problems as totalCommander } from './dialects/total-commander/problems';
import { problems as treeignore } from './dialects/treeignore/problems';
import { problems as diagnosis } from './features/diagnose/problems';
import { problems as reading } from './features/input/problems';
import { problems as sizes } from './features/sizes/problems';

export const PROBLEMS = {
  ...shared,
  ...crs,
  ...docker,
  ...eslint,
  ...helm,
  ...hg,
  ...lcp,
  ...npm,
  ...p4,
  ...p4View,
  ...rclone,
  ...ripgrep,
  ...rsync,
  ...sscm,
  ...syncthing,
  ...themekit,
  ...totalCommander,
  ...treeignore,
  ...diagnosis,
  ...reading,
  ...sizes,
};

export type ProblemCode = keyof typeof PROBLEMS;

declare module './engine/model/problem' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Only an interface can be added to.
  interface ProblemCodes extends Record<keyof typeof PROBLEMS, true> {}
}
