// An opened config keeps only what decides which files are linted, on the same lines.

import type { AnyNode, CallExpression, Node, VariableDeclarator } from 'acorn';
import { nameOf } from '../../engine/scenario/paths';
import { CUT_MARK } from '../shared/settings/cutMark';
import { BOM } from '../../engine/text/edit';
import { spliced, type Extent, type Splice } from '../../engine/text/splice';
import { EntryReader, HELPERS } from './entries';
import { CONFIG_FILES } from './info';
import {
  calleeOf,
  ConfigProgram,
  faultOffset,
  innerOf,
  isTooLarge,
  jsString,
  keyOf,
  stringOf,
} from './program';

const READ_KEYS = ['files', 'ignores', 'basePath', 'extends'];
const UNREAD = 'unread()';

class Cutter {
  readonly splices: Splice[] = [];
  private readonly includes = new Map<AnyNode, AnyNode>();

  constructor(
    private readonly program: ConfigProgram,
    private readonly reader: EntryReader,
  ) {
    for (const entry of reader.entries)
      if (entry.kind === 'include') this.includes.set(entry.node, entry.file);
    for (const statement of program.statements) this.statement(statement);
    for (const comment of program.comments)
      if (!this.splices.some(({ start, end }) => start <= comment.start && comment.end <= end))
        this.replace(comment, '');
  }

  private replace({ start, end }: Extent, text: string): void {
    const lineEnds = this.program.text.slice(start, end).match(/\r?\n/g) ?? [];
    this.splices.push({ start, end, text: text + lineEnds.join('') });
  }

  private statement(statement: AnyNode): void {
    const { exported, used } = this.program;
    const { understood } = this.reader;
    if (statement === exported?.statement) return this.value(exported.value);
    // Only the import of a known preset is understood, so the package is a public one.
    if (understood.has(statement)) return;
    const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    const isUsed = (each: VariableDeclarator): boolean =>
      understood.has(each) || (each.id.type === 'Identifier' && used.has(each.id.name));
    if (declaration?.type !== 'VariableDeclaration' || !declaration.declarations.some(isUsed)) {
      const changed = this.program.constantChangedBy(statement);
      return this.replace(statement, changed === undefined ? '' : `${changed}.${UNREAD};`);
    }
    declaration.declarations.forEach((each) => {
      if (!isUsed(each) || !each.init) return this.replace(each, '{} = 0');
      this.dropTypes(each.id);
      this.value(each.init);
    });
  }

  private dropTypes(
    node: Node & { typeAnnotation?: Node; typeArguments?: Node; returnType?: Node; typeParameters?: Node },
    standIn = '',
  ): void {
    for (const types of [node.typeAnnotation, node.typeArguments, node.returnType, node.typeParameters])
      if (types) this.replace(types, standIn);
  }

  private isName(node: AnyNode): boolean {
    return /^[\w$]+(\.[\w$]+)*$/.test(this.program.sourceOf(node)) && node.type !== 'Literal';
  }

  private value(node: AnyNode): void {
    const inner = node.type === 'SpreadElement' ? node.argument : innerOf(node);
    const isUnderstood = this.reader.understood.has(node);
    if (this.isName(node) || (stringOf(node) !== undefined && isUnderstood)) return;
    if (inner) {
      this.dropTypes(node, 'any');
      this.value(inner);
    } else if (node.type === 'ArrayExpression')
      for (const element of node.elements.filter((each) => each !== null)) this.value(element);
    else if (node.type === 'ObjectExpression')
      for (const property of node.properties) this.property(property);
    else if (node.type === 'CallExpression') this.call(node);
    else if (node.type === 'MemberExpression' && isUnderstood) this.value(node.object);
    else if (node.type === 'ArrowFunctionExpression' && isUnderstood) {
      for (const typed of [node, ...node.params]) this.dropTypes(typed);
      this.value(node.body);
    } else this.replace(node, node.type === 'Literal' ? '0' : UNREAD);
  }

  private call(node: CallExpression): void {
    const { understood, helpers, remarks } = this.reader;
    const file = this.includes.get(node);
    if (file) {
      const hasMore = remarks.some((remark) => remark.node === node);
      return this.replace(
        node,
        `includeIgnoreFile(${jsString(stringOf(file) ?? '')}${hasMore ? ', {}' : ''})`,
      );
    }
    // Without its import or its arguments, an unknown call must not look like a known one.
    const written = this.program.sourceOf(node.callee);
    const unknown = this.isName(node.callee) && !HELPERS.includes(calleeOf(node)) ? written : 'unread';
    if (!understood.has(node))
      return this.replace(node, `${unknown}(${node.arguments.length > 0 ? '0' : ''})`);
    const helper = helpers.get(node);
    if (understood.has(node.callee)) this.value(node.callee);
    else this.replace(node.callee, helper === 'config' ? 'tseslint.config' : (helper ?? unknown));
    this.dropTypes(node);
    for (const argument of node.arguments) this.value(argument);
  }

  private property(property: AnyNode): void {
    if (property.type !== 'Property') return this.value(property);
    const { key, value, computed, kind, method, shorthand } = property;
    const { understood } = this.reader;
    const name = keyOf(key, computed);
    if (name === undefined || kind !== 'init' || method) this.replace(property, `...${UNREAD}`);
    else if (READ_KEYS.includes(name)) this.value(value);
    else if (value.type === 'ObjectExpression' && understood.has(value))
      // Of the plugins, those that `extends` names.
      for (const plugin of value.properties)
        if (plugin.type === 'Property' && understood.has(plugin.value)) this.value(plugin.value);
        else this.replace(plugin, '...{}');
    else if (!shorthand && this.program.sourceOf(value) !== '{}') this.replace(value, '{}');
  }
}

export function cut(file: string, text: string): string {
  if (!CONFIG_FILES.some((name) => name === nameOf(file))) return text;
  const mark = `/* ${CUT_MARK} */ `;
  try {
    const program = new ConfigProgram({ file, text });
    const { splices } = new Cutter(program, new EntryReader(program));
    return splices.every(({ start, end, text: kept }) => [kept, mark.trim()].includes(text.slice(start, end)))
      ? text
      : mark +
          spliced(text, splices)
            .replace(BOM, '')
            .replace(/(?<![ \t])[ \t]+(?=\r?\n)/g, '');
  } catch (error) {
    if (isTooLarge(error)) return `${mark}export default [${UNREAD}];\n`;
    if (!(error instanceof SyntaxError)) throw error;
    // A broken file stays broken, on the same line.
    return `${mark}${'\n'.repeat(text.slice(0, faultOffset(error)).split('\n').length - 1)}<SyntaxError>\n`;
  }
}
