import {
  applyEdits,
  modify,
  parseTree,
  printParseErrorCode,
  visit,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import type { Source } from '../../../engine/model/dialect';
import { editFix, problemAt, refusalAt } from '../../../engine/model/problem';
import type { ParsedFile, Snippet } from '../../../engine/model/rule';
import { appendLines, BOM, insertLines, lineEndOf } from '../../../engine/text/edit';
import { snippetLocator } from '../ruleFiles/locate';

export interface JsonDocument {
  root: Node | undefined;
  /** A string node's decoded value, placed between its quotes. */
  snippet: (node: Node) => Snippet;
  /** The strings of a list. Anything else in its place gets a problem. */
  strings: (list: Node | undefined) => Snippet[];
}

/** The last property of that name, as JSON parsers have it. */
export function property(object: Node | undefined, key: string): Node | undefined {
  if (object?.type !== 'object') return undefined;
  return object.children?.findLast((child) => child.children?.[0]?.value === key)?.children?.[1];
}

/** Keeps the file's comments and layout. The list is made if it is not there. */
export function appendToJsonList(text: string, path: readonly string[], values: readonly string[]): string {
  const formattingOptions = { insertSpaces: !text.includes('\n\t'), tabSize: 2, eol: lineEndOf(text) };
  return values.reduce(
    (json, value) => applyEdits(json, modify(json, [...path, -1], value, { formattingOptions })),
    text,
  );
}

/** Reads as much as it can of a half-typed file. `lenient` allows comments and trailing commas. */
export function parseJson(source: Source, parsed: ParsedFile, lenient: boolean): JsonDocument {
  const text = source.text.replace(BOM, ' ');
  const locate = snippetLocator(source);
  const errors: ParseError[] = [];
  let root: Node | undefined;
  try {
    root = parseTree(text, errors, {
      disallowComments: !lenient,
      allowTrailingComma: lenient,
      allowEmptyContent: lenient,
    });
    visit(text, {
      onComment: (offset, length) => void parsed.comments.push(locate(offset, offset + length)),
    });
  } catch {
    // Thousands of nested brackets overflow the parser's stack.
    const message = 'This JSON has too many levels of brackets. Remove some.';
    parsed.problems.push(refusalAt(locate(0, 1), 'invalid-json', message));
  }
  const [error] = errors;
  if (error) {
    const what = printParseErrorCode(error.error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
    const place = locate(error.offset, error.offset + error.length);
    // Advice on the web often shows a setting without the braces around it.
    const fix = /^\s*"[^"]*"\s*:/.test(text)
      ? editFix('Wrap it in { }', source.file, (bare) => insertLines(appendLines(bare, ['}']), 1, ['{']))
      : undefined;
    parsed.problems.push(refusalAt(place, 'invalid-json', `This is not valid JSON: ${what}.`, fix));
  }
  const snippet = (node: Node): Snippet => ({
    ...locate(node.offset + 1, node.offset + node.length - 1),
    text: String(node.value),
  });
  const complain = (node: Node, wanted: string): Snippet[] => {
    parsed.problems.push(
      problemAt(
        locate(node.offset, node.offset + node.length),
        'error',
        'wrong-type',
        `This must be ${wanted}.`,
      ),
    );
    return [];
  };
  return {
    root,
    snippet,
    strings(list) {
      if (!list) return [];
      if (list.type !== 'array') return complain(list, 'a list of patterns');
      return (list.children ?? []).flatMap((item) =>
        item.type === 'string' ? [snippet(item)] : complain(item, 'a pattern in quotes'),
      );
    },
  };
}
