// Whether a text looks like rules, for any tool and even with slips. It describes rules, and not the other kinds of text.
// So a kind of text that nobody has thought of is not taken for rules.

/** A `name` could be a pattern with spaces in it, but also a command or a few words of prose. */
type Shape = 'comment' | 'pattern' | 'name' | 'other';

const COMMENT = /^(#|\/\/(?![\w.-]+\/)|; |$)/;
const END_COMMENT = /\s(#|\/\/ )/;
/** What tools put before a pattern, and what people bring along from a list or a command. */
const LEAD =
  /^(! *|syntax: *|[-+.:HSPR](,?[!/Cenprswx+-]{1,4})? +|((in|ex)clude|(dir-)?merge|hide|show|protect|risk)(,\S+)? |--(exclude|include|filter|i?glob)[\w-]*[= ]|-g )/;
const VIEW_LINE = /^[-+&"]{0,2}\/\/[\w.*-]+\//;
/** Mercurial's kinds of pattern, a drive, and the groups of a regular expression. */
const HARMLESS = /^(re|relre|regexp|(rel|root)?glob|(rel)?path|(sub)?include|[A-Z]):(?=\S)|\(\?<?[=!:]/gi;
const WILDCARD = /[*?]|\[[^[\]]{2,9}\][\w.]/;
/** Assignments, tags, keys, addresses, calls, sections, and lines that open a block or go on. */
const CODE =
  /[=<>`]|:(\s|$|\/\/)|\w@\w+\.\w|&&|\s[|\\{]$|[{(]$|\w\((["'$]|\)|\w+[,=] )|\);$|^\[[\w ."-]{4,}\]$|(^|\s)--?[a-z]/i;
const PROGRAM = /^(\$|sudo|cd|ls|rm|cp|mv|cat|echo|git|npm|npx|yarn|pip|python3?|node|docker|make|bash|sh) /;
const MOST_WORDS = 5;
/** Only the start of a long text is looked at. */
const MOST_LINES = 5000;

/** A key, a hash or a block of base64: letters and digits in no order. */
function isGibberish(word: string): boolean {
  const turns = word.match(/\d[a-zA-Z]|[a-z][A-Z]/g)?.length ?? 0;
  return /^[\w+/=-]{24,}$/.test(word) && /\d/.test(word) && turns * 6 > word.length;
}

function isPathLike(word: string): boolean {
  return WILDCARD.test(word) || /\/$|^[./]\w|\.[a-z]\w{0,9}$/i.test(word);
}

function shapeOf(written: string): Shape {
  const line = written.trim();
  if (VIEW_LINE.test(line)) return 'pattern';
  if (COMMENT.test(line)) return 'comment';
  const [uncommented = ''] = line.split(END_COMMENT, 1);
  const pattern = uncommented.replace(LEAD, '').replace(HARMLESS, '').replaceAll('\\ ', '_').trim();
  if (pattern === '') return 'pattern';
  if (CODE.test(pattern) || PROGRAM.test(pattern) || !/[\p{L}\p{N}_*?~]|^[./]{1,2}$/u.test(pattern))
    return 'other';
  const words = pattern.split(/\s+/).filter((word) => word !== '|');
  if (words.some(isGibberish)) return 'other';
  if (/^[\d.,:; -]+$/.test(pattern) && /\d/.test(pattern)) return 'name';
  if (words.length === 1)
    return /[,;:]/.test(pattern) && !/[*/\\{]|^["']?\./.test(pattern) ? 'name' : 'pattern';
  if (words.every((word) => isPathLike(word.replace(/[,;]$/, '')))) return 'pattern';
  if (/^["']?[!/]|\/["']?$/.test(pattern) && !/\s@/.test(pattern)) return 'pattern';
  // In `*.png binary` the first word is complete, so the second is something else.
  const isOneName = words.slice(0, -1).every((word) => !/[*/,]$|\.\w+$/.test(word));
  if (isOneName && (WILDCARD.test(pattern) || line.startsWith('!'))) return 'pattern';
  return words.length <= MOST_WORDS || pattern.includes('/') ? 'name' : 'other';
}

/** Whether a listing could hold this path. */
export function looksLikePath(path: string): boolean {
  return (
    !/[*<>|"`]|[:=]\s|[:;,{]\/?$|(^| )\w+=|:\/\/|(^|\s)--?[a-z]|^[-+] /i.test(path) && !PROGRAM.test(path)
  );
}

/** One such line is enough to ask first, however many patterns stand around it. */
const PRIVATE_VALUE =
  /^-----BEGIN |(pass(word|wd)?|secret|token|key)\w{0,20}["']? ?(=|: )\s?["']?[\w$]|:\/\/[^\s/:]+:[^\s/@]+@/i;

/** One word that has digits or signs, and nothing of a path. */
const LONE_PASSWORD = /^(?=.{1,80}[\d@$%&!])[^\s*./\\]{6,80}$/;

/** With nothing else to go by, a name with spaces counts if it ends like a path, or has capitals as a title does. */
function standsAlone(line: string): boolean {
  const words = line.trim().split(/[\s,;]+/);
  return isPathLike(words.at(-1) ?? '') || words.every((word) => /^["']?\p{Lu}\p{Ll}/u.test(word));
}

export function isAllComments(text: string): boolean {
  return !text.startsWith('#!/') && text.split(/\r\n?|\n/).every((line) => shapeOf(line) === 'comment');
}

export function looksLikeRules(text: string): boolean {
  if (text.startsWith('#!/') || LONE_PASSWORD.test(text.trim())) return false;
  const lines = text.split(/\r\n?|\n/, MOST_LINES);
  const shapes = lines.map(shapeOf);
  const having = (shape: Shape): string[] => lines.filter((_, at) => shapes[at] === shape);
  const [patterns, names, others] = [having('pattern'), having('name'), having('other')];
  if ([...others, ...names].some((line) => PRIVATE_VALUE.test(line) || isGibberish(line.trim())))
    return false;
  if (patterns.length + others.length === 0)
    return names.length > 0 && names.length <= 2 && names.every(standsAlone);
  // Real rule files have a stray line now and then, such as the marks of a merge conflict or a command.
  // Bare words, such as “fi” and “end”, are in every language, so they do not outweigh one.
  const telling = patterns.filter((line) => /[*/.]/.test(line));
  const prose = names.filter((line) => !standsAlone(line));
  const mostProse = Math.min(telling.length, Math.max(2, telling.length / 3));
  return others.length * 3 <= telling.length && prose.length <= mostProse;
}
