// Reads a config's list as ESLint would: objects, presets, and helpers such as `defineConfig`. Only what decides which
// files are linted is kept. The config is never run, so each value that cannot be known gets a remark.

import type { AnyNode, ArrayExpression, CallExpression, Node, ObjectExpression } from 'acorn';
import { cleanPath } from '../../engine/scenario/paths';
import { quote } from '../../engine/text/words';
import { Imports, presetAt } from './imports';
import { calleeOf, stringOf, type ConfigProgram } from './program';
import type { Preset } from './recordedPresets';
import { isUniversal } from './rule';

export interface ConfigPattern {
  /** Its string, or else the preset that brings it. */
  node: AnyNode;
  text: string;
  preset?: Preset;
  /** `extends` repeats it from the object that has it. */
  isCopy?: boolean;
}

export interface ObjectElement {
  kind: 'object';
  node: AnyNode;
  /** Each element needs all of its patterns. Without `files` the object applies to every file. */
  files: ConfigPattern[][] | undefined;
  ignores: ConfigPattern[];
  basePath: string;
  otherKeys: string[];
}

type ConfigElement =
  | { kind: 'global'; node: AnyNode; ignores: ConfigPattern[]; basePath: string }
  | { kind: 'include'; node: CallExpression; file: AnyNode }
  | ObjectElement;

interface Remark {
  node: AnyNode;
  message: string;
  refuses?: boolean;
  /** What is left out changes no verdict. */
  isHarmless?: boolean;
}

/** What an object's `files` do to those of what it extends. Outside a helper, ESLint has no `extends`. */
type Extending = 'narrows' | 'replaces' | undefined;

/** These flatten their arguments. */
const FLATTENING = new Map<string, Extending>([
  ['defineConfig', 'narrows'],
  ['config', 'replaces'],
  ['defineConfigWithVueTs', undefined],
  ['withVueTs', undefined],
  ['fixupConfigRules', undefined],
]);
export const HELPERS = [...FLATTENING.keys(), 'globalIgnores', 'includeIgnoreFile', 'extends', 'env'];
/** Other packages have a `defineConfig` too, which brings presets. */
const HELPER_MODULES =
  /^(eslint\/config|@eslint\/(compat|config-helpers)|typescript-eslint|@vue\/eslint-config-typescript)$/;
/** The keys of the old format that claim and ignore nothing. */
const IDLE_OLD_KEYS = 'root env globals parser parserOptions rules settings'.split(' ');
const KEYS =
  'name basePath files ignores extends language languageOptions linterOptions plugins processor rules settings'.split(
    ' ',
  );

/** An object that `base` extends, as ESLint gets it. Its `files` keep only what `base` does not match already. */
function extended(base: ObjectElement, own: ObjectElement, extending: Extending): ObjectElement {
  const copies = (patterns: ConfigPattern[]): ConfigPattern[] =>
    patterns.map((each) => ({ ...each, isCopy: true }));
  const scopes = (extending === 'narrows' ? base.files : [])?.filter(
    (all) => all.length > 0 && all.every(({ text }) => isUniversal(text)),
  );
  const files = base.files
    ? (scopes ?? []).flatMap((scope) =>
        (own.files ?? []).filter((all) => all.length > 0).map((all) => copies([...scope, ...all])),
      )
    : own.files;
  const isReplaced = extending === 'replaces' && base.ignores.length > 0;
  return {
    ...own,
    files,
    basePath: base.basePath,
    ignores: [...copies(base.ignores), ...(isReplaced ? [] : own.ignores)],
    otherKeys: [],
  };
}

export class EntryReader {
  readonly entries: ConfigElement[] = [];
  readonly remarks: Remark[] = [];
  /** The nodes whose own text counts. */
  readonly understood = new Set<Node>();
  /** The usual name of each helper that is called. */
  readonly helpers = new Map<Node, string>();
  /** What to call each value that is not known and may claim files. */
  readonly unknownClaims = new Set<string>();
  /** The list or call that holds the top-level entries. */
  root: ArrayExpression | CallExpression | undefined;
  /** The entries are an unknown function's arguments, which may follow other rules than ESLint's. */
  isGuessed = false;
  private readonly imports: Imports;

  constructor(private readonly program: ConfigProgram) {
    this.imports = new Imports(program);
    if (program.exported) this.read(program.resolve(program.exported.value), undefined, true);
  }

  private unknown(node: AnyNode, assumption: string, isHarmless = false): void {
    const message = `The config is never run, so ${this.program.nameOf(node)} is not known. The playground assumes that ${assumption}.`;
    this.remarks.push({ node, message, isHarmless });
  }

  private unknownPreset(node: AnyNode): void {
    const name = this.program.nameOf(node);
    this.unknownClaims.add(name);
    const message = `The playground does not know ${name}, and never runs the config. It may make ESLint lint more kinds of file, or ignore more files.`;
    this.remarks.push({ node, message });
  }

  /** The preset that a value is, or that lies at one of `paths` inside it. */
  private presetOf(node: AnyNode, paths: string[][] = [[]]): Preset | undefined {
    const reference = this.imports.referenceOf(node);
    const [preset] = paths.flatMap(
      (path) => (reference && presetAt(reference.module, [...reference.path, ...path])) ?? [],
    );
    if (preset) for (const each of reference?.nodes ?? []) this.understood.add(each);
    return preset;
  }

  private readPreset(node: AnyNode, preset: Preset | undefined): void {
    if (!preset) return this.unknownPreset(node);
    const [files = [], ignores = []] = [preset.files, preset.ignores].map((texts) =>
      texts?.map((text) => ({ node, text, preset })),
    );
    this.understood.add(node);
    if (files.length > 0)
      this.entries.push({
        kind: 'object',
        node,
        files: files.map((each) => [each]),
        ignores: [],
        basePath: '',
        otherKeys: [],
      });
    this.entries.push({ kind: 'global', node, ignores, basePath: '' });
  }

  private helperOf(node: CallExpression): string {
    const { module, path } = this.imports.referenceOf(node.callee) ?? {};
    const name =
      module === undefined ? calleeOf(node) : HELPER_MODULES.test(module) ? (path?.at(-1) ?? '') : '';
    const { callee } = node;
    const isOld =
      callee.type === 'MemberExpression' &&
      ['config', 'extends', 'env'].includes(name) &&
      this.imports.isFlatCompat(callee.object);
    return isOld ? `compat.${name}` : name;
  }

  private read(node: AnyNode, extending: Extending, isRoot = false): void {
    if (node.type === 'ObjectExpression') return this.readObject(node, extending);
    if (node.type === 'ArrayExpression') return this.readAll(node, node.elements, extending, isRoot);
    const preset = this.presetOf(node);
    if (preset || node.type !== 'CallExpression') return this.readPreset(node, preset);
    const helper = this.helperOf(node);
    this.helpers.set(node, helper);
    if (helper === 'globalIgnores') this.readGlobalIgnores(node);
    else if (helper === 'includeIgnoreFile') this.readInclude(node);
    else if (helper.startsWith('compat.')) this.readOldFormat(node, helper);
    else if (FLATTENING.has(helper))
      this.readAll(node, node.arguments, FLATTENING.get(helper), isRoot && helper !== 'fixupConfigRules');
    else {
      this.helpers.delete(node);
      if (this.readMapped(node)) return;
      if (isRoot && calleeOf(node) !== 'map') this.readWrapper(node);
      else this.unknownPreset(node);
    }
  }

  /** An unknown function that gives the whole config, as in `preset(…).append(…)`. */
  private readWrapper(node: CallExpression): void {
    const { callee } = node;
    this.isGuessed = true;
    if (callee.type === 'MemberExpression' && !callee.computed && callee.object.type === 'CallExpression') {
      this.understood.add(callee);
      this.readWrapper(callee.object);
    } else this.unknownPreset(node);
    this.readAll(node, node.arguments, 'narrows', true);
  }

  private readAll(
    node: ArrayExpression | CallExpression,
    elements: ArrayExpression['elements'],
    extending: Extending,
    isRoot: boolean,
  ): void {
    if (isRoot) this.root = node;
    this.understood.add(node);
    const values = this.program.elementsOf(elements);
    for (const value of values)
      this.read(value, extending, isRoot && values.length === 1 && value.type === 'ArrayExpression');
  }

  /** The elements of a list, or else the one value. */
  private oneOrMore(written: AnyNode): AnyNode[] {
    const node = this.program.resolve(written);
    return node.type === 'ArrayExpression' ? this.program.elementsOf(node.elements) : [node];
  }

  /** A call on `FlatCompat`. */
  private readOldFormat(node: CallExpression, helper: string): void {
    this.understood.add(node);
    const values = helper === 'compat.env' ? [] : this.program.elementsOf(node.arguments);
    const names = values.flatMap((value) => {
      if (value.type !== 'ObjectExpression') return value;
      const { values: keys, unknown } = this.program.propertiesOf(value);
      if (
        unknown.length > 0 ||
        [...keys.keys()].some((key) => key !== 'extends' && !IDLE_OLD_KEYS.includes(key))
      )
        this.unknownPreset(node);
      const written = keys.get('extends');
      return written ? this.oneOrMore(written) : [];
    });
    for (const name of names) this.readPreset(name, presetAt('FlatCompat', [stringOf(name) ?? '']));
  }

  /** `presets.map((each) => ({ ...each, files }))`, which claims those files and no others. */
  private readMapped(node: CallExpression): boolean {
    const {
      callee,
      arguments: [change],
    } = node;
    if (
      callee.type !== 'MemberExpression' ||
      calleeOf(node) !== 'map' ||
      change?.type !== 'ArrowFunctionExpression'
    )
      return false;
    const {
      params: [each, index],
      body,
    } = change;
    if (each?.type !== 'Identifier' || index || body.type !== 'ObjectExpression') return false;
    const [first, ...properties] = body.properties;
    const rest = { ...body, properties };
    if (
      !first ||
      this.program.sourceOf(first) !== `...${each.name}` ||
      !this.program.propertiesOf(rest).values.has('files')
    )
      return false;
    for (const part of [node, callee, change]) this.understood.add(part);
    this.readObject(rest, undefined);
    return true;
  }

  private readExtends(
    base: ObjectElement,
    list: AnyNode,
    plugins: AnyNode | undefined,
    extending: Extending,
  ): void {
    const start = this.entries.length;
    for (const node of this.oneOrMore(list)) {
      const text = stringOf(node);
      if (text === undefined) this.read(node, undefined);
      else this.readPreset(node, this.pluginPreset(text, plugins));
    }
    for (const entry of this.entries.splice(start))
      if (entry.kind === 'object') this.entries.push(extended(base, entry, extending));
      else
        this.entries.push(
          entry.kind === 'global' && extending === 'narrows' ? { ...entry, basePath: base.basePath } : entry,
        );
  }

  /** What a string in `extends` names, such as `js/recommended`. */
  private pluginPreset(text: string, plugins: AnyNode | undefined): Preset | undefined {
    if (plugins?.type !== 'ObjectExpression') return undefined;
    const [key = '', plugin] =
      [...this.program.propertiesOf(plugins).values].find(([each]) => text.startsWith(`${each}/`)) ?? [];
    const name = text.slice(key.length + 1);
    const preset =
      plugin &&
      this.presetOf(plugin, [
        ['configs', name],
        ['configs', `flat/${name}`],
      ]);
    if (preset) this.understood.add(plugins);
    return preset;
  }

  private refuse(node: AnyNode, reason: string): void {
    this.understood.add(node);
    this.objectTo(node, reason);
  }

  private objectTo(node: AnyNode, reason: string): void {
    if (!this.isGuessed)
      this.remarks.push({ node, message: `ESLint refuses this config: ${reason}.`, refuses: true });
  }

  private patternsIn(written: AnyNode, key: string, mayBeEmpty: boolean): AnyNode[] {
    const node = this.program.resolve(written);
    if (['Literal', 'ObjectExpression'].includes(node.type) || stringOf(node) !== undefined) {
      this.refuse(node, `${key} has to be an array`);
      return [];
    }
    const elements = this.oneOrMore(node);
    if (elements.length === 0 && !mayBeEmpty) this.refuse(node, `${key} cannot be empty`);
    return elements;
  }

  private strings(nodes: readonly AnyNode[], isHarmless = false): ConfigPattern[] {
    return nodes.flatMap((node) => {
      const text = stringOf(node);
      if (text !== undefined) {
        this.understood.add(node);
        return { node, text };
      }
      if (node.type === 'Literal' || node.type === 'ArrayExpression')
        this.refuse(node, 'a pattern has to be a string');
      else this.unknown(node, 'it matches nothing', isHarmless);
      return [];
    });
  }

  private readGlobalIgnores(node: CallExpression): void {
    const [list] = node.arguments;
    this.understood.add(node);
    if (!list) return this.refuse(node, 'globalIgnores needs an array');
    this.entries.push({
      kind: 'global',
      node,
      basePath: '',
      ignores: this.strings(this.patternsIn(list, 'the list of globalIgnores', false)),
    });
  }

  private readInclude(node: CallExpression): void {
    const [path, second] = node.arguments;
    const file = path && this.program.firstString(path);
    if (!file) return this.unknown(node, 'it includes nothing');
    if (path.type === 'ArrayExpression' || (second && stringOf(second) === undefined))
      this.remarks.push({
        node,
        message: 'The playground reads one file here, and skips the other files and options.',
      });
    this.entries.push({ kind: 'include', node, file });
  }

  private basePathOf(written: AnyNode | undefined): string {
    if (!written) return '';
    const node = this.program.resolve(written);
    const path = cleanPath(stringOf(node) ?? '/');
    if (/^(\/|\.\.(\/|$))/.test(path)) {
      this.remarks.push({
        node,
        message:
          'The playground cannot tell which folder this basePath is, so it uses the config’s own folder.',
      });
      return '';
    }
    this.understood.add(node);
    return path === '.' ? '' : `${path}/`;
  }

  private readObject(node: ObjectExpression, extending: Extending): void {
    const { values, unknown } = this.program.propertiesOf(node);
    const [files, ignores, list, old] = ['files', 'ignores', 'extends', 'ignorePatterns'].map((key) =>
      values.get(key),
    );
    for (const part of unknown) {
      const preset = this.presetOf(part);
      if (preset && !preset.files && !preset.ignores) continue;
      const isOverridden = node.properties.some(
        (each) => each.start > part.end && each.type === 'Property' && each.value === files,
      );
      if (isOverridden) this.unknown(part, 'it has no “ignores”', true);
      else this.unknownPreset(part);
    }
    if (old) this.objectTo(old, '“ignorePatterns” is now “ignores”');
    for (const [key, value] of this.isGuessed ? [] : values)
      if (value !== old && !KEYS.includes(key))
        this.remarks.push({
          node: value,
          message: `ESLint has no key ${quote(key)}, and stops at the first file that this object applies to. The playground shows results anyway.`,
        });
    const otherKeys = [
      ...[...values.keys()].filter((key) => !['ignores', 'name', 'basePath'].includes(key)),
      ...unknown.map(() => '…'),
    ];
    const claimsNothing = otherKeys.length > 0 && !files && !list && !this.isGuessed;
    const common = {
      node,
      basePath: this.basePathOf(values.get('basePath')),
      ignores: ignores ? this.strings(this.patternsIn(ignores, '“ignores”', true), claimsNothing) : [],
    };
    // Among a preset's options, `ignores` is global.
    const isOptions = this.isGuessed && !files && [...values.keys()].some((key) => !KEYS.includes(key));
    if (ignores && (otherKeys.length === 0 || isOptions))
      return void this.entries.push({ kind: 'global', ...common });
    const patternsOf = (element: AnyNode): ConfigPattern[] => {
      const all = this.oneOrMore(element);
      const known = this.strings(all);
      if (known.length < all.length) this.unknownClaims.add(this.program.nameOf(element));
      return known.length === all.length ? known : [];
    };
    const object: ObjectElement = {
      kind: 'object',
      ...common,
      otherKeys,
      files: files && this.patternsIn(files, '“files”', false).map(patternsOf),
    };
    this.entries.push(object);
    if (list && extending) this.readExtends(object, list, values.get('plugins'), extending);
    else if (list)
      this.remarks.push({
        node: list,
        message:
          'The playground follows “extends” only inside defineConfig() or tseslint.config(). In a plain list, ESLint stops with an error.',
      });
  }
}
