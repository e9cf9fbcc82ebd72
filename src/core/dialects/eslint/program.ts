// Works out what can be known of a config's value without running it: literals, top-level constants and spreads.

import { tsPlugin } from '@sveltejs/acorn-typescript';
import {
  getLineInfo,
  Parser,
  type AnyNode,
  type CallExpression,
  type Comment,
  type Expression,
  type Node,
  type ObjectExpression,
  type Program,
  type SpreadElement,
} from 'acorn';
import type { Source } from '../../engine/model/dialect';
import { formatNumber, quote } from '../../engine/text/words';

/** Constants that each spread the one before twice would otherwise take for ever. A long string counts as several. */
const MOST_REPEATS = 10_000;
const CHARACTERS_A_REPEAT = 50;

/** TypeScript's parser tries each `<T>(` in two ways, so each level of them doubles what it reads. */
const MOST_READINGS = 10;
const SPARE_CHARACTERS = 100_000;

/** Its message names the limit. */
export class TooMuchWork extends Error {}

/** Firefox has a name of its own for running out of stack. */
export function isTooLarge(error: unknown): boolean {
  return (
    error instanceof TooMuchWork ||
    (error instanceof Error && ['RangeError', 'InternalError'].includes(error.name))
  );
}

export function calleeOf({ callee }: CallExpression): string {
  const name = callee.type === 'MemberExpression' && !callee.computed ? callee.property : callee;
  return name.type === 'Identifier' ? name.name : '';
}

export function stringOf(node: AnyNode): string | undefined {
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  return node.type === 'TemplateLiteral' && node.expressions.length === 0
    ? (node.quasis[0]?.value.cooked ?? undefined)
    : undefined;
}

/** What stands inside `await`, or inside TypeScript's `as`, `satisfies`, `!` and `<Type>`, which acorn's types lack. */
export function innerOf(node: AnyNode): AnyNode | undefined {
  if (node.type === 'AwaitExpression') return node.argument;
  return /^TS(As|Satisfies|NonNull)Expression$|^TSTypeAssertion$/.test(node.type)
    ? (node as Node & { expression: Expression }).expression
    : undefined;
}

export function keyOf(key: AnyNode, isComputed: boolean): string | undefined {
  return key.type === 'Identifier' && !isComputed ? key.name : stringOf(key);
}

/** A plugin that stops a parser which keeps going back. */
function limitReading(Base: typeof Parser): typeof Parser {
  // Acorn's types lack the members that plugins build on.
  const Reader = Base as unknown as new () => { input: string; pos: number; nextToken(): void };
  return class extends Reader {
    private charactersRead = 0;

    override nextToken(): void {
      const from = this.pos;
      super.nextToken();
      this.charactersRead += this.pos - from;
      if (this.charactersRead > MOST_READINGS * this.input.length + SPARE_CHARACTERS)
        throw new TooMuchWork(
          `This config nests TypeScript such as “<T>(…)” so deeply that it would be read more often than the limit of ${MOST_READINGS} times`,
        );
    }
  } as unknown as typeof Parser;
}

function parseEither({ file, text }: Source, comments: Comment[]): Program {
  const parser = file.endsWith('ts') ? Parser.extend(tsPlugin(), limitReading) : Parser;
  const options = { ecmaVersion: 'latest', allowHashBang: true, onComment: comments } as const;
  try {
    return parser.parse(text, { ...options, sourceType: 'module' });
  } catch (error) {
    if (!text.includes('module.exports')) throw error;
    comments.length = 0;
    return parser.parse(text, { ...options, sourceType: 'script' });
  }
}

export class ConfigProgram {
  readonly text: string;
  readonly comments: Comment[] = [];
  readonly statements: Program['body'];
  readonly exported: { statement: Node; value: AnyNode } | undefined;
  /** The constants that were followed, by name. */
  readonly used = new Set<string>();
  /** The values that stand in a list by themselves, so that another can be put beside them. */
  readonly listed = new Set<Node>();
  private readonly constants = new Map<string, Expression>();
  private readonly visited = new Set<Node>();
  private repeats = 0;

  /** Throws acorn's `SyntaxError`. */
  constructor(source: Source) {
    this.text = source.text;
    this.statements = parseEither(source, this.comments).body;
    for (const statement of this.statements) {
      const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
      if (declaration?.type === 'VariableDeclaration' && declaration.kind === 'const')
        for (const { id, init } of declaration.declarations)
          // An import keeps its name, which says more than `require` does.
          if (id.type === 'Identifier' && init && !this.text.startsWith('require(', init.start))
            this.constants.set(id.name, init);
      if (statement.type === 'ExportDefaultDeclaration')
        this.exported = { statement, value: statement.declaration };
      // TypeScript's `export =`.
      if (
        /^TSExportAssignment$/.test(statement.type) &&
        'expression' in statement &&
        typeof statement.expression === 'object'
      )
        this.exported = { statement, value: statement.expression };
      const assignment = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
      if (assignment?.type === 'AssignmentExpression' && this.sourceOf(assignment.left) === 'module.exports')
        this.exported = { statement, value: assignment.right };
    }
  }

  sourceOf({ start, end }: Node): string {
    return this.text.slice(start, end);
  }

  /** What to call a value in a sentence. A cut config has `0` or `unread()` in the place of what could be private. */
  nameOf(node: AnyNode): string {
    const [code] = /^(?!0$|unread\b)[^(\r\n]{1,60}/.exec(this.sourceOf(node)) ?? [];
    const name = stringOf(node) ?? code;
    return name === undefined ? `the value on line ${getLineInfo(this.text, node.start).line}` : quote(name);
  }

  /** Counts the work, and throws when it is too much. */
  visit(node: AnyNode): void {
    if (this.visited.has(node))
      this.repeats += Math.ceil((stringOf(node)?.length || 1) / CHARACTERS_A_REPEAT);
    else this.visited.add(node);
    if (this.repeats > MOST_REPEATS)
      throw new TooMuchWork(
        `The constants in this config repeat more values than the limit of ${formatNumber(MOST_REPEATS)}`,
      );
  }

  /** What a name stands for. JavaScript lets a constant use only those before it, which also rules out loops. */
  resolve(node: AnyNode): AnyNode {
    this.visit(node);
    const inner = innerOf(node);
    if (inner) return this.resolve(inner);
    const value = node.type === 'Identifier' ? this.constants.get(node.name) : undefined;
    if (node.type !== 'Identifier' || !value || value.end > node.start) return node;
    this.used.add(node.name);
    return this.resolve(value);
  }

  /** The elements of a list, with spreads of known lists opened. Any other spread gives its argument. */
  elementsOf(elements: readonly (Expression | SpreadElement | null)[]): AnyNode[] {
    return elements.flatMap((element) => {
      if (!element) return [];
      this.listed.add(element);
      const value = this.resolve(element.type === 'SpreadElement' ? element.argument : element);
      return element.type === 'SpreadElement' && value.type === 'ArrayExpression'
        ? this.elementsOf(value.elements)
        : [value];
    });
  }

  /** An object's values by key, and the spreads and keys that are not known. */
  propertiesOf({ properties }: ObjectExpression): { values: Map<string, AnyNode>; unknown: AnyNode[] } {
    const all = { values: new Map<string, AnyNode>(), unknown: new Array<AnyNode>() };
    for (const property of properties) {
      this.visit(property);
      if (property.type === 'Property') {
        const key = keyOf(property.key, property.computed);
        if (key === undefined || property.kind !== 'init' || property.method) all.unknown.push(property);
        else all.values.set(key, property.value);
        continue;
      }
      const spread = this.resolve(property.argument);
      if (spread.type !== 'ObjectExpression') {
        all.unknown.push(spread);
        continue;
      }
      const { values, unknown } = this.propertiesOf(spread);
      for (const [key, value] of values) all.values.set(key, value);
      all.unknown.push(...unknown);
    }
    return all;
  }

  /** The followed constant that a statement may change, as `list.push(…)` does. Ask once the entries have been read. */
  constantChangedBy(statement: AnyNode): string | undefined {
    if (statement === this.exported?.statement || /Declaration$/.test(statement.type)) return undefined;
    return this.sourceOf(statement)
      .match(/[\w$]+/g)
      ?.find((word) => this.used.has(word));
  }

  /** The first string in an expression, looking through constants. A `.` names no file, and is passed over. */
  firstString(node: AnyNode): AnyNode | undefined {
    const used = [...this.used];
    const search = (each: AnyNode): AnyNode | undefined => {
      const value = this.resolve(each);
      const text = stringOf(value);
      if (text !== undefined) return /^\.\/?$/.test(text) ? undefined : value;
      const inner =
        'arguments' in value
          ? value.arguments
          : value.type === 'ArrayExpression'
            ? this.elementsOf(value.elements)
            : value.type === 'BinaryExpression'
              ? [value.left, value.right]
              : [];
      for (const part of inner) {
        const found = search(part);
        if (found) return found;
      }
      return undefined;
    };
    const found = search(node);
    // Only the string is wanted, and not the constants on the way to it.
    this.used.clear();
    for (const name of used) this.used.add(name);
    return found;
  }
}

/** Where acorn found a fault. */
export function faultOffset(error: Error): number {
  return 'pos' in error && typeof error.pos === 'number' ? error.pos : 0;
}

export function jsString(text: string, mark = "'"): string {
  const json = JSON.stringify(text);
  return mark === '"' ? json : `'${json.slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}
