// Follows a name back to the package that it comes from, so that a preset is known whatever the config calls it.

import type { AnyNode, Node, Program, VariableDeclarator } from 'acorn';
import { innerOf, keyOf, stringOf, type ConfigProgram } from './program';
import { PRESETS, type Preset } from './recordedPresets';

interface Reference {
  module: string;
  /** The names on the way from the module to the value. */
  path: string[];
  /** All that has to stay in the text for it to be found again. */
  nodes: Node[];
}

interface Binding {
  declaration: Node;
  from: string | AnyNode;
  key?: string;
}

export function presetAt(module: string, path: readonly string[]): Preset | undefined {
  const name = path.filter((key) => key !== 'default').join('.') || 'default';
  // A file's ending may be spelled out.
  return PRESETS.find(
    (each) => each.module === module.replace(/\.js$/, '') && each.names.split(' ').includes(name),
  );
}

export class Imports {
  private readonly bindings = new Map<string, Binding>();

  constructor(private readonly program: ConfigProgram) {
    for (const statement of program.statements) this.bindAll(statement);
  }

  private bindAll(declaration: Program['body'][number]): void {
    if (declaration.type === 'VariableDeclaration' && declaration.kind === 'const')
      for (const each of declaration.declarations) this.bind(each);
    if (declaration.type !== 'ImportDeclaration') return;
    for (const specifier of declaration.specifiers) {
      const key = specifier.type === 'ImportSpecifier' ? keyOf(specifier.imported, false) : undefined;
      this.bindings.set(specifier.local.name, { declaration, from: stringOf(declaration.source) ?? '', key });
    }
  }

  private bind(declaration: VariableDeclarator): void {
    const { id, init: from } = declaration;
    if (from && id.type === 'Identifier') this.bindings.set(id.name, { declaration, from });
    if (!from || id.type !== 'ObjectPattern') return;
    const plain = id.properties.flatMap((each) =>
      each.type === 'Property' &&
      !each.computed &&
      each.key.type === 'Identifier' &&
      each.value.type === 'Identifier'
        ? { name: each.value.name, key: each.key.name }
        : [],
    );
    // A default value could be private, and a cut config keeps the whole pattern.
    if (plain.length === id.properties.length)
      for (const { name, key } of plain) this.bindings.set(name, { declaration, from, key });
  }

  /** Whether the value is made by `new FlatCompat()`, whatever the config calls the class or the constant. */
  isFlatCompat(node: AnyNode): boolean {
    this.program.visit(node);
    const inner = innerOf(node);
    if (inner) return this.isFlatCompat(inner);
    if (node.type === 'NewExpression') {
      const { module, path } = this.referenceOf(node.callee) ?? {};
      return module === undefined
        ? this.program.sourceOf(node.callee) === 'FlatCompat'
        : module.startsWith('@eslint/eslintrc') && path?.at(-1) === 'FlatCompat';
    }
    if (node.type !== 'Identifier') return false;
    const { from } = this.bindings.get(node.name) ?? {};
    // A cut config, or a pasted part of one, has `compat` without its declaration.
    if (from === undefined) return node.name === 'compat';
    return typeof from !== 'string' && from.end <= node.start && this.isFlatCompat(from);
  }

  referenceOf(node: AnyNode): Reference | undefined {
    const via = (
      from: string | AnyNode,
      key: string | undefined,
      ...nodes: Node[]
    ): Reference | undefined => {
      const start = typeof from === 'string' ? { module: from, path: [], nodes: [] } : this.referenceOf(from);
      const path = key === undefined ? [] : [key];
      return (
        start && {
          module: start.module,
          path: [...start.path, ...path],
          nodes: [...start.nodes, node, ...nodes],
        }
      );
    };
    this.program.visit(node);
    const inner = innerOf(node);
    if (inner) return via(inner, undefined);
    if (node.type === 'Identifier') {
      const binding = this.bindings.get(node.name);
      const isEarlier = binding && (typeof binding.from === 'string' || binding.from.end <= node.start);
      return isEarlier ? via(binding.from, binding.key, binding.declaration) : undefined;
    }
    if (node.type === 'MemberExpression') {
      const key = keyOf(node.property, node.computed);
      return key === undefined ? undefined : via(node.object, key);
    }
    if (node.type !== 'CallExpression') return undefined;
    const [first] = node.arguments;
    if (!first) {
      const called = via(node.callee, undefined);
      return called && { ...called, path: [`${called.path.filter((key) => key !== 'default').join('.')}()`] };
    }
    const module = this.program.sourceOf(node.callee) === 'require' ? stringOf(first) : undefined;
    return module === undefined ? undefined : via(module, undefined, first);
  }
}
