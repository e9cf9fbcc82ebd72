import { DEFAULT_DIALECT, findInfo } from '../../dialects/catalog';
import type { DialectInfo } from '../../engine/model/info';
import type { Options, Scenario } from '../../engine/scenario/types';

const EXCLUDE_LIST = 'exclude.txt';
/** A line that is neither blank, nor a comment, nor a filter rule. */
const PLAIN_PATTERN =
  /^(?![#;\s]|!\s*$|([-+.:HSPR]|(in|ex)clude|(dir-)?merge|hide|show|protect|risk)(,?[!/Cenprswx+-]*) )./m;

/** JSON, JavaScript or YAML. */
export function looksLikeSettings(text: string): boolean {
  return /^[^\S\n\r\u2028\u2029]*([{[]\s*$|\{\s*"|(export|import|const) |module\.exports|[\w-]+:(\s|$))/m.test(
    text,
  );
}

/** The files in which a tool gets rules that came with no file name. The first has their text. */
export function looseRules(
  info: DialectInfo,
  text: string,
  options: Options = {},
): Pick<Scenario, 'files' | 'rulesOf'> {
  const slots = info.slots(options);
  const [{ name, role, program, template = '' }] = slots;
  const list = slots.find((slot) => slot.role === 'rules');
  const command = slots.find(
    (slot) =>
      slot.program && new RegExp(String.raw`^\s*(\$ |sudo )*${slot.program} +\S|^\s*--?[a-z]`).test(text),
  );
  if (command) return { files: { [command.name]: text } };
  if (role !== 'settings' || !list || looksLikeSettings(text)) return { files: { [name]: text } };
  // This tool reads a config, and these are plain patterns. So they become git's rules, which the tool previews.
  if (!program)
    return { files: { [findInfo(DEFAULT_DIALECT).slots({})[0].name]: text }, rulesOf: DEFAULT_DIALECT };
  return {
    files: PLAIN_PATTERN.test(text)
      ? { [EXCLUDE_LIST]: text, [name]: `${template.trim()} --exclude-from=${EXCLUDE_LIST}\n` }
      : { [list.name]: text },
  };
}
