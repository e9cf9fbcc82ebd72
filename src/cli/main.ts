#!/usr/bin/env node
import { readFile, stat } from 'node:fs/promises';
import { parseArgs } from 'node:util';
import type { Scenario } from '../core';
import { CATALOG, findInfo } from '../core/dialects/catalog';
import { underDialect } from '../core/rulebook/rulesOf';
import { decode } from '../core/input/decode';
import { messageOf } from '../core/scenario/errors';
import { LIMITS } from '../core/scenario/limits';
import { decodeLink, LINK_PREFIX } from '../core/format/link';
import { parseScenarioJson } from '../core/format/parse';
import { quote, visible } from '../core/text/words';
import { check, formatReport } from './check';
import { loadFolder } from './folder';
import { serve } from './serve';

const USAGE = `Usage:
  ignore-playground [FOLDER] [--port N]
      Serves the app on this machine, with FOLDER loaded if one is given.
  ignore-playground check SCENARIO.json|LINK|FOLDER [--dialect ID] [--json]
      Prints verdicts and diagnostics. Exits 0, or 1 on a failed expectation
      or when the real tool would refuse the rules, or 2 on bad input.

Dialects: ${CATALOG.map(({ id }) => id).join(', ')}
`;

async function load(source: string, dialect: string | undefined): Promise<Scenario> {
  const inDialect = (scenario: Scenario): Scenario =>
    dialect === undefined ? scenario : underDialect(scenario, findInfo(dialect).id);
  const status = await stat(source).catch(() => undefined);
  if (!status && (source.includes(LINK_PREFIX) || /^https?:\/\//.test(source)))
    return inDialect(decodeLink(source));
  if (!status) throw new Error(`There is no file or folder ${quote(source)}.`);
  if (status.isDirectory()) {
    const { scenario, warnings } = await loadFolder(source);
    for (const warning of warnings) console.error(visible(warning));
    return inDialect(scenario);
  }
  if (status.size > LIMITS.bytes)
    throw new Error(`${quote(source)} is larger than the limit of ${LIMITS.bytes / 1e6} MB.`);
  return inDialect(parseScenarioJson(decode(await readFile(source)).text));
}

async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      port: { type: 'string' },
      dialect: { type: 'string' },
      json: { type: 'boolean' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (values.help) {
    process.stdout.write(USAGE);
    return 0;
  }
  const isCheck = positionals[0] === 'check';
  const [source, extra] = positionals.slice(isCheck ? 1 : 0);
  if (extra !== undefined) throw new Error(`Give one thing to open, not also ${quote(extra)}. See --help.`);

  if (isCheck) {
    if (source === undefined) throw new Error('check needs a scenario file, a link or a folder. See --help.');
    const report = check(await load(source, values.dialect));
    process.stdout.write(values.json ? `${JSON.stringify(report, null, 2)}\n` : formatReport(report));
    return report.failures.length > 0 || report.refusal !== undefined ? 1 : 0;
  }
  if (values.port !== undefined && !(/^\d+$/.test(values.port) && Number(values.port) < 65_536)) {
    throw new Error(`--port takes a number from 0 to 65535, not ${quote(values.port)}.`);
  }
  const scenario = source === undefined ? undefined : await load(source, values.dialect);
  console.log(
    `Ignore Playground is at ${await serve(scenario, values.port === undefined ? undefined : Number(values.port))}`,
  );
  return 0;
}

// A reader such as `head` may stop early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

process.exitCode = await run(process.argv.slice(2)).catch((error: unknown) => {
  console.error(`ignore-playground: ${visible(messageOf(error))}`);
  return 2;
});
