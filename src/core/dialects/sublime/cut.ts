import { nameOf } from '../../engine/scenario/paths';
import { cutJson, LIST, SCALAR, type KeptParts } from '../shared/settings/cutJson';
import { HIDING } from './checks';
import { USER_FILE } from './info';
import { EXCLUDES, INCLUDES } from './settings';

function readAs(reading: KeptParts, settings: readonly { key: string }[]): Record<string, KeptParts> {
  return Object.fromEntries(settings.map(({ key }) => [key, reading]));
}

const OF_USER = { ...readAs(LIST, EXCLUDES), ...readAs(SCALAR, HIDING) };
const OF_PROJECT = { ...OF_USER, ...readAs(LIST, INCLUDES) };

const PROJECT: KeptParts = {
  keys: {
    folders: { first: { keys: { ...OF_PROJECT, path: SCALAR } }, each: { standIn: '{}' } },
    settings: { keys: OF_PROJECT },
  },
};

export function cut(file: string, text: string): string {
  if (nameOf(file) === USER_FILE) return cutJson(text, () => ({ keys: OF_USER }), true);
  return file.endsWith('.sublime-project') ? cutJson(text, () => PROJECT, true) : text;
}
