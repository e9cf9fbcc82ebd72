import { deflateSync, FlateErrorCode, Inflate, strFromU8, strToU8 } from 'fflate';
import { DEFAULT_DIALECT, findInfo } from '../../dialects/catalog';
import { ScenarioError } from '../../engine/scenario/errors';
import { LIMITS } from '../../engine/scenario/limits';
import { looseRules } from './looseRules';
import { parseScenario } from './parse';
import { handWrittenIn, payloadIn, type Payload } from './linkInText';
import type { Scenario } from '../../engine/scenario/types';

const LINK_PREFIX = '#s=';

const DAMAGED = 'This link is damaged: some of its characters were changed on the way. Ask for it again.';
const CUT_OFF =
  'This link is cut off: its end is missing. Copy the whole link, or ask for the scenario file.';
const TOO_BIG = `This link unpacks to more than the limit of ${LIMITS.bytes / 1e6} MB.`;

/** Deflate expands a thousandfold at most, so slices of this size cannot overshoot the limit by much. */
const SLICE = 8192;

/** The part of a permalink from `#` on. */
export function encodeLink(scenario: Scenario): string {
  const packed = deflateSync(strToU8(JSON.stringify(scenario)));
  return (
    LINK_PREFIX + btoa(strFromU8(packed, true)).replaceAll('+', '-').replaceAll('/', '_').replace(/==?$/, '')
  );
}

function fromBase64Url(digits: string): Uint8Array {
  const whole = digits.length % 4 === 1 ? digits.slice(0, -1) : digits;
  return strToU8(atob(whole.replaceAll('-', '+').replaceAll('_', '/')), true);
}

function inflate({ digits, isDisturbed }: Payload): string {
  const packed = fromBase64Url(digits);
  const unfinished = isDisturbed ? DAMAGED : CUT_OFF;
  const chunks: Uint8Array[] = [];
  let size = 0;
  const inflater = new Inflate((chunk) => {
    size += chunk.length;
    chunks.push(chunk);
  });
  try {
    for (let start = 0; start < packed.length && size <= LIMITS.bytes; start += SLICE) {
      inflater.push(packed.subarray(start, start + SLICE), start + SLICE >= packed.length);
    }
  } catch (error) {
    const endedEarly =
      error instanceof Error && 'code' in error && error.code === FlateErrorCode.UnexpectedEOF;
    throw new ScenarioError(endedEarly ? unfinished : DAMAGED);
  }
  if (size > LIMITS.bytes) throw new ScenarioError(TOO_BIG);
  if (size === 0) throw new ScenarioError(unfinished);
  const decoder = new TextDecoder();
  return chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join('');
}

/** A `+` stays a plus, since rules have them, and so does a `%` that starts no escape. */
function percentDecoded(text: string): string {
  try {
    return text.replace(/(%[\dA-F]{2})+/gi, decodeURIComponent);
  } catch {
    throw new ScenarioError(
      'This link has a “%” that stands for no character. Write a percent sign as “%25”.',
    );
  }
}

function readHandWritten(fields: string): Scenario {
  const field = (key: string): string =>
    fields
      .split('&')
      .flatMap((each) => (each.startsWith(`${key}=`) ? percentDecoded(each.slice(key.length + 1)) : []))
      .join('\n');
  const info = findInfo(field('dialect') || DEFAULT_DIALECT);
  const paths = [...new Set(field('paths').split(/\r?\n/))].filter((path) => path !== '');
  return parseScenario({ version: 1, dialect: info.id, ...looseRules(info, field('rules')), paths });
}

/** Whether the link leaves it to its reader to make a tree from the rules. */
export function asksForTree(link: string, { paths }: Scenario): boolean {
  return paths.length === 0 && handWrittenIn(link) !== undefined;
}

/** Reads a whole permalink, or just its part from `#` on, also as chat and mail pass it on. */
export function decodeLink(link: string): Scenario {
  const fields = handWrittenIn(link);
  if (fields !== undefined) return readHandWritten(fields);
  const payload = payloadIn(link);
  if (!payload) throw new ScenarioError(`This is not a playground link: it has no “${LINK_PREFIX}”.`);
  const json = inflate(payload);
  let value: unknown;
  try {
    value = JSON.parse(json);
  } catch {
    throw new ScenarioError(DAMAGED);
  }
  return parseScenario(value);
}
