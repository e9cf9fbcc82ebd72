import { lineName, type Rule } from '../../engine/model/rule';
import { plural, quote } from '../../engine/text/words';

/** A rule, as far as the page needs it. */
export interface RuleRef {
  file: string;
  line: number;
  text: string;
  keeps: boolean;
}

/** A sentence in parts, so that users' text is never mixed into markup. A rule stands for "line 3". */
export type Phrase = (string | { code: string } | RuleRef)[];

export function refTo({ file, line, text, label, keeps }: Rule): RuleRef {
  return { file, line, text: label ?? text, keeps };
}

export function code(text: string): { code: string } {
  return { code: text };
}

export function say(literals: TemplateStringsArray, ...parts: (Phrase[number] | Phrase)[]): Phrase {
  const phrase: Phrase = [];
  for (const part of literals.flatMap((literal, i) => [literal, parts[i] ?? []].flat())) {
    const last = phrase.at(-1);
    // Whoever shows a rule looks at the text before it for the end of a sentence.
    if (typeof part === 'string' && typeof last === 'string') phrase[phrase.length - 1] = last + part;
    else if (part !== '') phrase.push(part);
  }
  return phrase;
}

/** A phrase as text. `plain` writes its words, and `asCode` writes the user's own text. */
export function phraseText(phrase: Phrase, plain: (text: string) => string = String, asCode = plain): string {
  return phrase.reduce<string>((text, part) => {
    if (typeof part === 'string') return text + plain(part);
    if ('code' in part) return text + asCode(part.code);
    const name = plain(lineName(part));
    return `${text}${text.endsWith('. ') ? name.charAt(0).toUpperCase() + name.slice(1) : name} (${asCode(part.text)})`;
  }, '');
}

/** Such as "“a.log” and 2 other files". */
export function pathsInBrief(paths: readonly string[], count = paths.length): string {
  return quote(paths[0] ?? '') + (count > 1 ? ` and ${plural(count - 1, 'other file')}` : '');
}
