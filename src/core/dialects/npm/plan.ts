// Finds the package that npm would pack, and puts its layers in order: npm's defaults, `files`, the ignore files, and
// last the names that npm always or never packs.

import type { Plan, Project } from '../../engine/model/dialect';
import { unitFolder } from '../../engine/model/info';
import { boundariesAt, type Layer } from '../../engine/model/layer';
import type { Problem } from '../../engine/model/problem';
import { lineName, topOf } from '../../engine/model/rule';
import { depthOf, lastLevels } from '../../engine/scenario/layout';
import { foldersAbove, nameOf } from '../../engine/scenario/paths';
import { notModelled } from '../shared/mistakes/notModelled';
import { quote } from '../../engine/text/words';
import { builtInRules } from './builtIn';
import { adjust, findBundles, type Bundles } from './bundles';
import {
  foldersWithIgnoreFiles,
  IGNORE_FILES,
  ignoreFileLayer,
  parseOfWorkspace,
  skipIgnoreFiles,
} from './ignoreFiles';
import { info, MANIFEST } from './info';
import { layerAt, packageLayers } from './layers';
import { parseManifest, type Manifest } from './manifest';
import { Site } from './site';
import { versionOf } from './version';
import { dropsIgnoreFiles, parseOuter, foldersOfWorkspace } from './workspaces';

interface Package {
  site: Site;
  manifest: Manifest | undefined;
}

/** The chosen folder, or else the project, unless that has no package.json and a folder above it has. */
function findPackage(project: Project): Package {
  const chosen = unitFolder(info, project.options);
  if (chosen !== '')
    return { site: new Site(project, chosen), manifest: project.parse(chosen + MANIFEST, parseManifest) };
  for (let levels = 0; levels <= depthOf(project.location); levels++) {
    const manifest = project.parse('../'.repeat(levels) + MANIFEST, parseManifest);
    if (manifest) return { site: new Site(project, '', lastLevels(project.location, levels)), manifest };
    if (levels === 0 && project.location !== '' && project.kindOf(MANIFEST)) break;
  }
  return { site: new Site(project, ''), manifest: undefined };
}

const BELOW_WORKSPACE_ROOT =
  'npm is packing a workspace root, where a package.json in a folder replaces the ignore files beside it.';
const IN_BUNDLE = 'npm does not read the ignore files at the top of a bundled dependency.';

/** The ignore files' layers from the weakest, and the folders whose files a workspace root drops. */
function readIgnoreFiles(
  { site, manifest }: Package,
  { packages }: Bundles,
): { ofWorkspace: Layer[]; own: Layer[]; dropped: Set<string> } {
  const { project, above, below } = site;
  const hasList = manifest?.everythingElse !== undefined;
  const ofWorkspace = foldersOfWorkspace(site).flatMap((folder) =>
    hasList
      ? skipIgnoreFiles(
          project,
          folder,
          'The package’s “files” list wins over the ignore files of its workspace root.',
        )
      : ignoreFileLayer(project, folder, site.startOf(''), parseOfWorkspace),
  );
  const isDropped = dropsIgnoreFiles(site, manifest?.workspaces);
  const dropped = new Set<string>();
  const onTheWay = above === '' ? [] : ['', ...foldersAbove(above)];
  const inside = foldersWithIgnoreFiles(project).filter((folder) => folder.startsWith(below));
  const own = [...onTheWay, ...inside.map((folder) => above + folder.slice(below.length))].flatMap(
    (folder) => {
      const name = site.nameOf(`${folder}${MANIFEST}`).slice(0, -MANIFEST.length);
      if (folder === '' && hasList)
        return skipIgnoreFiles(
          project,
          name,
          'The “files” list in package.json replaces the root’s ignore file.',
        );
      if (packages.has(name)) return skipIgnoreFiles(project, name, IN_BUNDLE);
      const isInBundle = packages.size > 0 && foldersAbove(name).some((outer) => packages.has(outer));
      if (folder.length <= above.length || isInBundle || !isDropped(name))
        return ignoreFileLayer(project, name, site.startOf(folder));
      dropped.add(name);
      return skipIgnoreFiles(project, name, BELOW_WORKSPACE_ROOT);
    },
  );
  return { ofWorkspace, own, dropped };
}

function unknownLinks(project: Project): Problem[] {
  return (project.layout.links ?? [])
    .filter(
      (link) =>
        link.endsWith('ignore') &&
        IGNORE_FILES.includes(nameOf(link)) &&
        !link.includes('node_modules/') &&
        !project.names.includes(link),
    )
    .map((link) =>
      notModelled(
        topOf(link),
        'npm follows this link for its rules, and stops with an error if it leads nowhere. The playground has no text for it.',
      ),
    );
}

export function plan(project: Project): Plan {
  const problems = unknownLinks(project);
  const top = findPackage(project);
  const { site, manifest } = top;
  const [root] = foldersOfWorkspace(site);
  const outer = root === undefined ? undefined : project.parse(root + MANIFEST, parseOuter, 'outer');
  const npm = versionOf(project, manifest?.packageManager ?? outer?.packageManager);
  const is12 = npm.version === '12';
  const builtIn = builtInRules(project, is12);
  const bundles = findBundles(site, manifest, problems);
  const { ofWorkspace, own, dropped } = readIgnoreFiles(top, bundles);
  const fixed = [...builtIn('always'), ...builtIn('never'), ...builtIn('neverSince12')];
  const packages = [
    packageLayers(site, manifest, fixed, builtIn, problems, is12),
    // npm adds its fixed rules when it meets a package.json, so a dependency without one has none.
    ...Array.from(bundles.packages.values(), (bundle) =>
      packageLayers(
        bundle.site,
        bundle.manifest,
        bundle.manifest || bundle.site.kindOf(MANIFEST) ? [...builtIn('gitFolder'), ...fixed] : [],
        builtIn,
        problems,
        is12,
      ),
    ),
  ];

  function remarkOn(path: string): string | undefined {
    const folder = foldersAbove(path).findLast((each) => dropped.has(each) || bundles.packages.has(each));
    if (folder === undefined)
      return site.above === ''
        ? undefined
        : `It is treated as part of the package ${quote(site.nameOf(MANIFEST))}.`;
    const { entry } = bundles.packages.get(folder) ?? {};
    const unread = IGNORE_FILES.map((name) => folder + name).find((name) => project.names.includes(name));
    const skipped = unread && `${quote(unread)} does not count: ${entry ? IN_BUNDLE : BELOW_WORKSPACE_ROOT}`;
    return entry ? `It is bundled because of ${lineName(entry)}. ${skipped ?? ''}`.trim() : skipped;
  }

  const isAdjusted = bundles.packages.size > 0 || (project.layout.links ?? []).length > 0;
  return {
    layers: [
      ...layerAt(site, '', builtIn('defaults'), { everyFolder: true }),
      ...ofWorkspace,
      ...packages.flatMap(({ weak }) => weak),
      ...own,
      ...packages.flatMap(({ required }) => required),
      ...layerAt(site, '', builtIn('gitFolder'), { everyFolder: true }),
      ...packages.flatMap(({ strong }) => strong),
    ],
    matching: { unit: 'char', ignoreCase: true },
    problems,
    npm,
    skipsInstalled: site.above === '' && !manifest?.dependencies.bundled.length,
    choices: { version: [{ value: '', label: `npm ${npm.version}` }] },
    above: site.above || undefined,
    boundaries: boundariesAt(bundles.packages.keys(), 'a bundled dependency'),
    adjust: isAdjusted ? (outcome) => adjust(outcome, bundles) : undefined,
    remarkOn,
  };
}
