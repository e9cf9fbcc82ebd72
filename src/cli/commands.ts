// Reads the command line and runs the command that it names. A command returns its text and exit status and prints
// nothing itself, so tests can run it without starting a program.

import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { CATALOG, DEFAULT_DIALECT, findInfo } from '../core/dialects/catalog';
import { importDialect } from '../core/dialects/load';
import { findDialect } from '../core/dialects/registry';
import { messageOf } from '../core/engine/scenario/errors';
import type { Scenario } from '../core/engine/scenario/types';
import { quote, visible } from '../core/engine/text/words';
import { toolsInUse } from '../core/features/input/toolsInUse';
import { unitsToReport } from '../core/features/input/units';
import { ProjectReader } from '../core/features/input/projectReader';
import { Sizes } from '../core/features/sizes/sizes';
import { Workspace } from '../core/workspace/workspace';
import { check, formatReport, hasFailed, lint, problemsOnly } from './check';
import {
  committedSecrets,
  difference,
  formatDifference,
  rulesAt,
  withEarlierRules,
  withCommitted,
} from './diff';
import type { Opening } from './disk/folder';
import { measureAll } from './disk/measure';
import { readRevision } from './disk/revision';
import { asRequested, asServed, open } from './open';
import { assertCodesExist, assertOptionsApply, parseOptions } from './options';
import type { Answers } from './serve';
import { stoppedRegexIn, withWatchdog } from './watchdog';
import { formatReason, projectPath, why, withPath } from './why';

const USAGE = `Usage:
  ignore-playground [FOLDER] [--port N]
      Serves the app on this machine, with FOLDER loaded if one is given.
  ignore-playground check FOLDER|RULE-FILE|SCENARIO.json|LINK [--problems] [--strict] [--sizes] [--all-tools] [--json]
      Prints results and problems. Exits 0, or 1 on a failed expectation
      or when the real tool would refuse the rules, or 2 on bad input,
      a failed write or a regular expression that had to be stopped.
      --problems  Only warnings, errors, failures and the summary.
      --strict    A warning makes it exit 1 too.
      --sizes     For a folder: the bytes that the tool takes, and what is heaviest.
  ignore-playground diff [REF] [--strict] [--all-tools] [--json]
      Says what the rule files' edits since a git revision change in the current folder. REF is HEAD by default.
      REF...      With the three dots, it compares with the commit at which your branch left REF.
      --strict    A secret that is newly included, or that a commit since REF added, makes it exit 1.
  ignore-playground why PATH [--json]
      Explains one path in the current folder. It need not exist.

For check and diff:
  --all-tools         Asks every tool that the folder uses, and exits as the worst does.
  --allow CODE        Makes every problem of that code a hint. You can give several.

For all:
  --dialect ID        The tool to ask.
  --option KEY=VALUE  One of its options, such as dockerfile=web/Dockerfile. You can give several.
  --rules-of ID       A preview: reads that tool's rule files as if they were this tool's.

Tool IDs: ${CATALOG.map(({ id }) => id).join(', ')}
`;

const FLAGS = {
  port: { type: 'string' },
  dialect: { type: 'string' },
  option: { type: 'string', multiple: true },
  'rules-of': { type: 'string' },
  json: { type: 'boolean' },
  problems: { type: 'boolean' },
  strict: { type: 'boolean' },
  allow: { type: 'string', multiple: true },
  sizes: { type: 'boolean' },
  'all-tools': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

type Flags = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values'];

/** What a command has to print, and how the process should exit. */
interface Printout {
  stdout: string;
  stderr: string;
  status: number;
}

type Command = (argument: string | undefined, request: Opening, flags: Flags) => Promise<Printout>;

export function faultOf(cause: unknown): Printout {
  return { stdout: '', stderr: `ignore-playground: ${visible(messageOf(cause))}\n`, status: 2 };
}

function printout(stdout: string, isFailure = false, fault?: Error): Printout {
  return fault ? { ...faultOf(fault), stdout } : { stdout, stderr: '', status: Number(isFailure) };
}

function textOf<T>(result: T, format: (result: T) => string, { json }: Flags): string {
  return json ? `${JSON.stringify(result, null, 2)}\n` : format(result);
}

/** A report on the one tool that was asked for, or on each that Summary shows. */
function reportsOn<T extends object>(
  scenario: Scenario,
  { options }: Opening,
  flags: Flags,
  prepare: (project: Workspace) => (workspace: Workspace) => T,
): (T & { tool?: string })[] {
  if (!flags['all-tools']) assertOptionsApply(options, scenario);
  return withWatchdog(scenario, (project) => {
    const report = prepare(project);
    if (!flags['all-tools']) return [report(project)];
    return everyTool(project).map(({ tool, workspace }) => ({ tool, ...report(workspace) }));
  });
}

function textOfReports<T extends { tool?: string }>(
  reports: T[],
  format: (report: T) => string,
  flags: Flags,
): string {
  const [only] = reports;
  if (only && !flags['all-tools']) return textOf(only, format, flags);
  const section = (report: T): string => `== ${visible(report.tool ?? '')} ==\n${format(report)}`;
  return textOf({ tools: reports }, ({ tools }) => tools.map(section).join('\n'), flags);
}

const runCheck: Command = async (source, request, flags) => {
  if (source === undefined)
    throw new Error('check needs a scenario file, a link, a folder or a rule file. See --help.');
  const { scenario, linted, reader, moreIgnored } = await open(source, {
    ...request,
    countsIgnored: flags.problems && !flags.sizes,
    isForAllTools: flags['all-tools'],
  });
  for (const flag of ['sizes', 'all-tools'] as const)
    if (flags[flag] && !reader) throw new Error(`--${flag} needs a folder, and ${quote(source)} is not one.`);
  const sizes = flags.sizes ? await measureAll(source, scenario) : undefined;
  const checking = {
    sizes,
    moreIgnored,
    allowed: flags.allow,
    said: flags['all-tools'] ? new Set<string>() : undefined,
  };
  const reports = reportsOn(
    scenario,
    request,
    flags,
    () => (workspace) =>
      linted === undefined ? check(workspace, checking) : lint(workspace, linted, source, checking),
  );
  return printout(
    textOfReports(
      flags.problems ? reports.map(problemsOnly) : reports,
      (report) => formatReport(report, scenario.files),
      flags,
    ),
    reports.some((report) => hasFailed(report, flags.strict ?? false)),
    stoppedRegexIn(reports.flatMap(({ diagnostics }) => diagnostics)),
  );
};

const runDiff: Command = async (ref, request, flags) => {
  const revision = await readRevision(resolve(), ref);
  const { scenario } = await open('.', request);
  const rules = await rulesAt(revision, scenario);
  const reports = reportsOn(scenario, request, flags, (project) => {
    const back = withEarlierRules(project, revision, rules);
    const committed = committedSecrets(project, revision);
    return (workspace) => {
      const report = difference(back(workspace), workspace, revision, !flags['all-tools']);
      // Committed secrets are the same for every tool, so only the first report lists them.
      return withCommitted(report, committed.splice(0));
    };
  });
  const severity = flags.allow?.includes('leak') ? 'hint' : 'warning';
  const failsOnSecrets = flags.strict && severity === 'warning';
  return printout(
    textOfReports(reports, (report) => formatDifference(report, severity), flags),
    reports.some(({ refusal, secrets }) => refusal !== undefined || (failsOnSecrets && secrets.length > 0)),
  );
};

/** Each tool gets a tree of its own, because only some tools see `.git/`. */
function everyTool(project: Workspace): { tool: string; workspace: Workspace }[] {
  const dialects = toolsInUse(project.scenario).map(findDialect);
  return unitsToReport(project, dialects).map(({ workspace, label, folder }) => ({
    tool: workspace.dialect.info.name + (label ? ` ${label}` : ''),
    workspace: folder ? workspace : project.with(workspace.scenario, workspace.dialect),
  }));
}

const runWhy: Command = async (given, request, flags) => {
  if (given === undefined) throw new Error('why needs a path. See --help.');
  const asked = projectPath(given);
  const { scenario } = await open('.', { ...request, asked });
  assertOptionsApply(request.options, scenario);
  const grown = withPath(scenario, asked);
  await Promise.all([grown.dialect, ...toolsInUse(grown)].map(importDialect));
  const reason = withWatchdog(grown, (workspace) => why(workspace, asked));
  return printout(
    textOf(reason, () => formatReason(reason, scenario.files), flags),
    reason.refusal !== undefined,
    stoppedRegexIn(reason.diagnostics),
  );
};

function answersOn(folder: string, reader: ProjectReader, request: Opening): Answers {
  let sizes: Promise<Sizes> | undefined;
  return {
    async '/rest.js'(query) {
      const { count, scenario } = await reader.readOn(query.getAll('wanted'));
      return { count, scenario: scenario && asServed(scenario, request) };
    },
    async '/sizes.js'() {
      sizes ??= reader.readAll().then(({ scenario }) => measureAll(folder, asServed(scenario, request)));
      return (await sizes).entries();
    },
  };
}

const runServer: Command = async (source, request, { port }) => {
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65_536))
    throw new Error(`--port takes a number from 0 to 65535, not ${quote(port)}.`);
  const { serve } = await import('./serve');
  const { dialect, options, rulesOf } = request;
  let scenario: Scenario | undefined;
  let answers: Answers | undefined;
  if (source !== undefined) {
    const opened = await open(source, { ...request, isServed: true });
    scenario = opened.scenario;
    if (opened.reader) answers = answersOn(source, opened.reader, request);
  } else if (dialect !== undefined || rulesOf !== undefined || Object.keys(options).length > 0)
    scenario = asRequested(
      { version: 1, dialect: dialect ?? DEFAULT_DIALECT, files: {}, paths: [] },
      request,
    );
  return printout(
    `Ignore Playground is at ${await serve(scenario, port === undefined ? undefined : Number(port), answers)}\n`,
  );
};

const COMMANDS = new Map([
  ['check', runCheck],
  ['diff', runDiff],
  ['why', runWhy],
]);

async function dispatch(args: string[]): Promise<Printout> {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: FLAGS });
  if (values.help) return printout(USAGE);
  const command = COMMANDS.get(positionals[0] ?? '');
  const [argument, extra] = positionals.slice(command ? 1 : 0);
  if (extra !== undefined) throw new Error(`Give one thing to open, not also ${quote(extra)}. See --help.`);
  if (command !== runCheck && (values.problems || values.sizes))
    throw new Error('--problems and --sizes go with check. See --help.');
  const makesReports = command === runCheck || command === runDiff;
  if (!makesReports && (values.strict || values['all-tools']))
    throw new Error('--strict and --all-tools go with check or diff. See --help.');
  if (!makesReports && values.allow) throw new Error('--allow goes with check or diff. See --help.');
  await assertCodesExist(values.allow ?? []);
  if (values['all-tools'] && (values.dialect ?? values['rules-of']) !== undefined)
    throw new Error(
      '--all-tools asks every tool about its own files, so leave out --dialect and --rules-of.',
    );
  const known = (id: string | undefined): string | undefined => (id === undefined ? id : findInfo(id).id);
  const request = {
    dialect: known(values.dialect),
    rulesOf: known(values['rules-of']),
    options: parseOptions(values.option ?? []),
  };
  // Only `why` is quick enough to gain from loading just the tools that it asks.
  if (command !== runWhy) await Promise.all(CATALOG.map(({ id }) => importDialect(id)));
  return (command ?? runServer)(argument, request, values);
}

export function run(args: string[]): Promise<Printout> {
  return dispatch(args).catch(faultOf);
}
