// Checks a scenario that comes from outside: a link, a file or a caller of the library. Unknown fields are kept, so
// that a scenario from a later release still opens.

import * as v from 'valibot';
import { CATALOG, findInfo } from '../../dialects/catalog';
import type { OptionSpec } from '../../engine/model/info';
import { messageOf, ScenarioError } from '../../engine/scenario/errors';
import { own } from '../../engine/scenario/records';
import { ENCODINGS, PANELS, ROW_FILTERS, type OptionValue, type Scenario } from '../../engine/scenario/types';
import { assertPath, assertPathCount, filesProblem } from './checks';
import { layoutSchema } from './layout';

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isTextList(value: unknown): value is string[] {
  return Array.isArray(value) && value.findIndex((item) => typeof item !== 'string') < 0;
}

/** valibot's own `record` would drop a file named `__proto__`. */
function mapOf<T>(item: v.GenericSchema<T>, what: string): v.GenericSchema<Record<string, T>> {
  return v.custom<Record<string, T>>(
    (value) => isObject(value) && Object.values(value).every((entry) => v.is(item, entry)),
    `must be an object whose values are ${what}`,
  );
}

const text = v.string('must be text');
const textList = v.custom<string[]>(isTextList, 'must be a list of texts');
const dialectId = v.picklist(
  CATALOG.map(({ id }) => id),
  (issue) => `is ${issue.received}, which is not one of ${CATALOG.map(({ id }) => id).join(', ')}`,
);

const options = v.optional(
  mapOf<OptionValue>(v.union([v.boolean(), text, textList]), 'true, false, text or lists'),
);
const files = mapOf(text, 'the texts of rule files');
const expectations = v.optional(mapOf(v.picklist(['ignored', 'included']), '"ignored" or "included"'));
const layout = v.optional(layoutSchema);

const exercise = v.looseObject(
  {
    goal: text,
    hint: v.optional(text),
    takeaway: v.optional(text),
    hidden: expectations,
    open: v.optional(textList),
    solution: v.optional(v.looseObject({ files: v.optional(files), options, layout }, 'must be an object')),
    locked: v.optional(textList),
    kind: v.optional(v.picklist(['write', 'predict'], 'must be "write" or "predict"')),
    start: v.optional(
      v.object(
        {
          dialect: dialectId,
          rulesOf: v.optional(dialectId),
          files,
          options,
          layout,
          paths: textList,
          expect: expectations,
          selected: v.optional(text),
          hidden: expectations,
        },
        'is missing',
      ),
    ),
    guesses: expectations,
    isChecked: v.optional(v.boolean('must be true or false')),
    isSolutionShown: v.optional(v.boolean('must be true or false')),
  },
  'is missing',
);

const schema = v.looseObject(
  {
    version: v.literal(1, 'must be the number 1'),
    dialect: dialectId,
    options,
    files,
    paths: textList,
    expect: expectations,
    notes: v.optional(mapOf(text, 'texts')),
    rulesOf: v.optional(dialectId),
    encodings: v.optional(mapOf(v.picklist(ENCODINGS), ENCODINGS.join(' or '))),
    layout,
    exercise: v.optional(exercise),
    before: v.optional(v.looseObject({ files }, 'must be an object with “files”')),
    compareWith: v.optional(v.array(dialectId, 'must be a list of tools')),
    selected: v.optional(text),
    title: v.optional(text),
    // A view that a later release wrote is no reason to refuse the rules.
    view: v.fallback(
      v.optional(
        v.object({
          file: v.optional(text),
          search: v.optional(text),
          show: v.optional(v.picklist(ROW_FILTERS)),
          panel: v.optional(v.picklist(PANELS)),
          collapsed: v.optional(textList),
          expanded: v.optional(textList),
        }),
      ),
      undefined,
    ),
  },
  'is missing',
);

function optionProblem(spec: OptionSpec, value: OptionValue): string | undefined {
  if (spec.kind === 'switch') return typeof value === 'boolean' ? undefined : 'true or false';
  if (spec.kind === 'list' || spec.kind === 'flag')
    return Array.isArray(value) ? undefined : 'a list of texts';
  if (typeof value !== 'string') return 'text';
  const allowed = spec.kind === 'choice' ? spec.choices?.map((choice) => choice.value) : undefined;
  return allowed && !allowed.includes(value) ? `one of ${allowed.filter(Boolean).join(', ')}` : undefined;
}

/** Checks a value from outside, and throws a `ScenarioError` that names the first fault. */
export function parseScenario(value: unknown): Scenario {
  if (!isObject(value)) throw new ScenarioError('A scenario must be a JSON object.');
  if (typeof value.version === 'number' && value.version > 1) {
    throw new ScenarioError(
      `This was made by a newer version of Ignore Playground (format ${value.version}; this one reads format 1).`,
    );
  }
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (!result.success) {
    const [issue] = result.issues;
    throw new ScenarioError(`The scenario’s “${v.getDotPath(issue) ?? ''}” ${issue.message}.`);
  }
  const scenario: Scenario = result.output;
  for (const spec of findInfo(scenario.dialect).options) {
    const option = own(scenario.options, spec.key);
    const wanted = option === undefined ? undefined : optionProblem(spec, option);
    if (wanted) throw new ScenarioError(`The option “${spec.key}” must be ${wanted}.`);
  }
  const { start, solution, hidden } = scenario.exercise ?? {};
  const [tooMuch] = [scenario, scenario.before, solution, start].flatMap(
    (part) => filesProblem(part?.files ?? {}) ?? [],
  );
  if (tooMuch) throw new ScenarioError(tooMuch);
  assertPathCount(scenario.paths.length);
  scenario.paths.forEach(assertPath);
  start?.paths.forEach(assertPath);
  for (const expected of [scenario.expect, hidden, start?.expect, start?.hidden])
    Object.keys(expected ?? {}).forEach(assertPath);
  return scenario;
}

export function parseScenarioJson(json: string): Scenario {
  let value: unknown;
  try {
    value = JSON.parse(json.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new ScenarioError(`This is not a scenario, because it is not valid JSON: ${messageOf(error)}`);
  }
  return parseScenario(value);
}
