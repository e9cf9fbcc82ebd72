// Edits a config's text in its own style, by the places that the parser found.

import type { AnyNode, ArrayExpression, CallExpression } from 'acorn';
import { isSamePlace, type Place, type Rule, type RuleEditor } from '../../engine/model/rule';
import { lineEndOf } from '../../engine/text/edit';
import { spliced, type Extent, type Splice } from '../../engine/text/splice';
import { jsString } from './program';

/** What stands between two items of a list: a new line with the same indent if `item` starts its line. */
function gapAt(text: string, item: Extent): string {
  const indent = /\n([ \t]*)$/.exec(text.slice(Math.max(0, item.start - 200), item.start))?.[1];
  return indent === undefined ? ', ' : `,${lineEndOf(text)}${indent}`;
}

function putAfter(text: string, item: Extent, items: readonly string[]): Splice {
  const gap = gapAt(text, item);
  // A comment at the end of the item's line stays with it.
  const rest = gap === ', ' ? undefined : /^,[ \t]*\/\/[^\r\n]*/.exec(text.slice(item.end))?.[0];
  const at = item.end + (rest?.length ?? 0);
  return {
    start: at,
    end: at,
    text: items.map((each) => (rest ? `${gap.slice(1)}${each},` : gap + each)).join(''),
  };
}

function takeOut(text: string, { start, end }: Extent): Splice {
  const after = /^\s*,[ \t]*/.exec(text.slice(end))?.[0];
  const before = (after === undefined ? /,\s*$/ : /\r?\n[ \t]*$/).exec(text.slice(0, start))?.[0] ?? '';
  const endsLine = after === undefined || /^\r?\n/.test(text.slice(end + after.length));
  return { start: start - (endsLine ? before.length : 0), end: end + (after?.length ?? 0), text: '' };
}

export class ConfigEditor implements RuleEditor {
  /** The string of each global ignore that stands in a list, by its rule. */
  readonly strings = new Map<Rule, AnyNode>();

  constructor(
    private readonly text: string,
    private readonly root: ArrayExpression | CallExpression | undefined,
  ) {}

  quoted(pattern: string): string {
    return jsString(pattern, /['"]/.exec(this.text.replace(/\/\/.*|\/\*.*?(\*\/|$)/gm, ''))?.[0]);
  }

  /** The text with an entry after all the others. */
  withEntry(entry: string): string | undefined {
    const { text, root } = this;
    if (!root) return undefined;
    const last = (root.type === 'ArrayExpression' ? root.elements : root.arguments).at(-1);
    return spliced(text, [
      last ? putAfter(text, last, [entry]) : { start: root.end - 1, end: root.end - 1, text: entry },
    ]);
  }

  /** The text with the object's `ignores` as an entry of its own, just before it. */
  withOwnEntry(object: Extent, property: Extent): string {
    const { text } = this;
    const entry = `{ ${text.slice(property.start, property.end)} }${gapAt(text, object)}`;
    return spliced(text, [takeOut(text, property), { start: object.start, end: object.start, text: entry }]);
  }

  without(rule: Place): string | undefined {
    const node = this.nodeOf(rule);
    const text = node && spliced(this.text, [takeOut(this.text, node)]);
    return text && /globalIgnores\(\s*\[\s*\]/.test(text) ? undefined : text;
  }

  adding(lines: readonly string[], over?: Place | 'none'): string | undefined {
    const items = lines.map((line) => this.quoted(line));
    if (over === 'none') return undefined;
    const node = over ? this.nodeOf(over) : [...this.strings.values()].at(-1);
    if (node) return spliced(this.text, [putAfter(this.text, node, items)]);
    return this.withEntry(`{ ignores: [${items.join(', ')}] }`);
  }

  replacing(rule: Place, lines: readonly string[]): string | undefined {
    const node = this.nodeOf(rule);
    const text = lines.map((line) => this.quoted(line)).join(node && gapAt(this.text, node));
    return node && spliced(this.text, [{ start: node.start, end: node.end, text }]);
  }

  moving(rule: Rule, over: Place): string | undefined {
    const [node, other] = [this.nodeOf(rule), this.nodeOf(over)];
    if (!node || !other) return undefined;
    const text = spliced(this.text, [
      takeOut(this.text, node),
      putAfter(this.text, other, [this.quoted(rule.text)]),
    ]);
    return /globalIgnores\(\s*\[\s*\]/.test(text) ? undefined : text;
  }

  private nodeOf(place: Place): AnyNode | undefined {
    return [...this.strings].find(([rule]) => isSamePlace(rule, place))?.[1];
  }
}
