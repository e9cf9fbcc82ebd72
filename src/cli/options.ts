import { CATALOG, findInfo } from '../core/dialects/catalog';
import type { OptionSpec } from '../core/engine/model/info';
import type { OptionValue, Options, Scenario } from '../core/engine/scenario/types';
import { quote } from '../core/engine/text/words';

const SPECS = CATALOG.flatMap(({ options }) => options);

function valueOf({ kind, key }: OptionSpec, text: string, earlier: OptionValue | undefined): OptionValue {
  if (kind === 'list' || kind === 'flag')
    return [...(typeof earlier === 'object' ? earlier : []), ...(text === '' ? [] : [text])];
  if (kind !== 'switch') return text;
  if (text !== 'true' && text !== 'false')
    throw new Error(`The option ${key} is true or false, not ${quote(text)}.`);
  return text === 'true';
}

/** Each `--option KEY=VALUE`. A list gets one item from each. */
export function parseOptions(args: readonly string[]): Options {
  const options: Record<string, OptionValue> = {};
  for (const arg of args) {
    const [, key, text = ''] = /^([^=]+)=(.*)$/s.exec(arg) ?? [];
    if (key === undefined) throw new Error(`--option takes KEY=VALUE, not ${quote(arg)}.`);
    const spec = SPECS.find((candidate) => candidate.key === key);
    if (!spec) {
      const keys = [...new Set(SPECS.map((known) => known.key))];
      throw new Error(`There is no option ${quote(key)}. Use one of ${keys.join(', ')}.`);
    }
    options[key] = valueOf(spec, text, options[key]);
  }
  return options;
}

/** Another dialect's option would change nothing, and the report would not show that. */
export function assertOptionsApply(options: Options, { dialect, rulesOf = dialect }: Scenario): void {
  for (const key of Object.keys(options)) {
    const owners = CATALOG.filter((info) => info.options.some((spec) => spec.key === key)).map(
      ({ id }) => id,
    );
    if (!owners.includes(dialect) && !owners.includes(rulesOf))
      throw new Error(
        `${findInfo(dialect).name} has no option ${key}. It goes with --dialect ${owners.join(' or ')}.`,
      );
  }
}

/** A misspelt code would allow nothing. */
export async function assertCodesExist(codes: readonly string[]): Promise<void> {
  if (codes.length === 0) return;
  const { PROBLEMS } = await import('../core/problemCatalogue');
  const unknown = codes.find((code) => !Object.hasOwn(PROBLEMS, code));
  if (unknown !== undefined)
    throw new Error(
      `There is no problem ${quote(unknown)}. A code is in brackets after its message, as in [leak].`,
    );
}
