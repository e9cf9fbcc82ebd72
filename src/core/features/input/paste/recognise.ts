// The one gate for pasted text. The page, the editor, the path box, a dropped file and the dialog all ask here.
// Text is taken only if it has clear signs of its kind, and that includes rules.
// Any other text waits for the user's choice.

import { withOptionsApart } from '../../../dialects/shared/commands/shellWords';
import { CATALOG } from '../../../dialects/catalog';
import { slotOf } from '../../../engine/model/info';
import { ScenarioError } from '../../../engine/scenario/errors';
import { ruleFileProblem } from '../../../engine/scenario/paths';
import { holdsLink } from '../../../workspace/format/linkInText';
import type { Listing } from '../listing/listing';
import { asListing } from './asListing';
import { findCommand } from './command';
import { readDiff, type FileDiff } from './diff';
import { looksLikeRules } from './lineShapes';
import { whatItSeems } from './otherText';
import { printedIn, type Printed } from './terminal';
import { configIn, JSON_OBJECT, type ToolFile } from './toolFiles';

export type PastedRules = ToolFile | { kind: 'diff'; files: FileDiff[] } | { kind: 'rules'; text: string };

export interface PastedBuild {
  kind: 'dockerfile' | 'compose';
  text: string;
}

export type Paste =
  | PastedRules
  | PastedBuild
  /** `mayBeRules` if the text would pass for those too. */
  | { kind: 'listing'; listing: Listing; text: string; mayBeRules: boolean }
  /** The files that a terminal session shows, in the order in which to open them. */
  | { kind: 'session'; parts: Paste[] }
  | { kind: 'link' | 'scenario'; text: string }
  /** `reason` is whole sentences. Without `text`, it cannot be rules even if the user insists. */
  | { kind: 'other'; reason: string; text?: string };

const FENCED = /^\s*```\w*\r?\n((?:(?!```).*\r?\n)*)```\s*$/;
const SCENARIO = /"dialect"\s*:|^\s*\{\s*"version"\s*:\s*\d[^]*"paths"/;
const MOST_PARTS = 20;
const COMPOSE = [/^services:/m, /^[ \t]+build:/m];

function isDockerfile(text: string): boolean {
  const first = /^[ \t]*(?!ARG )[^\s#].*/im.exec(text.replace(/\\\r?\n/g, ''))?.[0] ?? '';
  return /^\s*FROM +(--\S+ +)?\S+( +AS +\S+)?\s*(#|$)/i.test(first) && /^[ \t]*(FROM|copy|run) /m.test(text);
}

function commandIn(text: string): ToolFile | undefined {
  const command = findCommand(text.replace(/\r(?!\n)/g, '\n'));
  if (!command) return undefined;
  const { dialect, file, count } = command;
  const remark =
    count > 1 ? `The text has ${count} commands, and this is the one with the most filters.` : undefined;
  return { kind: 'command', dialect, file, text: withOptionsApart(command.text), remark };
}

function listOrRules(text: string, expectsPaths: boolean): Paste {
  const mayBeRules = looksLikeRules(text);
  let unread: string | undefined;
  try {
    const listing = asListing(text, expectsPaths);
    if (listing) return { kind: 'listing', listing, text, mayBeRules };
  } catch (error) {
    if (!(error instanceof ScenarioError)) throw error;
    unread = error.message;
  }
  if (mayBeRules) return { kind: 'rules', text };
  return { kind: 'other', text, reason: whatItSeems(text, unread, expectsPaths) };
}

function kindOf(text: string, expectsPaths: boolean): Paste {
  if (text.includes('\0') && !expectsPaths) return { kind: 'other', reason: 'That is not text.' };
  if (JSON_OBJECT.test(text) && SCENARIO.test(text)) return { kind: 'scenario', text };
  const files = readDiff(text);
  if (files.length > 0) return { kind: 'diff', files };
  const config = configIn(text);
  if (config) return config;
  if (holdsLink(text)) return { kind: 'link', text };
  if (/^https?:\/\/\S+$/.test(text.trim()))
    return {
      kind: 'other',
      text,
      reason:
        'That is not a playground link, and other addresses are never fetched. Paste the rules themselves.',
    };
  if (isDockerfile(text)) return { kind: 'dockerfile', text };
  if (COMPOSE.every((sign) => sign.test(text))) return { kind: 'compose', text };
  return commandIn(text) ?? listOrRules(text, expectsPaths);
}

/** A printed file counts only if some tool reads it. A list of hosts can look like rules, and may be private. */
function partOf({ file, isListing, text }: Printed): Paste[] {
  const reader = CATALOG.find((info) => slotOf(info, {}, file ?? '')?.role === 'rules');
  if (file !== undefined && reader && !ruleFileProblem(file) && looksLikeRules(text))
    return [{ kind: 'config', dialect: reader.id, file, text }];
  const paste = kindOf(text, false);
  const expected = isListing ? ['listing'] : file === undefined ? ['rules', 'config'] : ['config'];
  return expected.includes(paste.kind) ? [paste] : [];
}

/** Each part passes the gate by itself. The tree comes first, so that no paths are made up for the rules. */
function sessionIn(text: string): Paste | undefined {
  const printed = printedIn(text).slice(0, MOST_PARTS);
  const parts = printed.flatMap(partOf);
  const files = parts.filter(({ kind }) => kind !== 'listing');
  const opened = [...parts.filter(({ kind }) => kind === 'listing').slice(0, 1), ...files];
  if ((files.length === 0 && printed.every(({ file }) => file === undefined)) || findCommand(text))
    return undefined;
  if (opened.length > 1) return { kind: 'session', parts: opened };
  const reason =
    'That looks like a terminal session, but it prints no rule file. Paste only the text of the rule file.';
  return opened[0] ?? { kind: 'other', text, reason };
}

/** Bare paths are a listing where the user `expectsPaths`, and else only if their names show it. */
export function recognise(pasted: string, expectsPaths = false): Paste {
  const text = FENCED.exec(pasted)?.[1] ?? pasted;
  return sessionIn(text) ?? kindOf(text, expectsPaths);
}
