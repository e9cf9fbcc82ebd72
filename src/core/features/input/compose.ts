// A compose file often holds passwords. Only the paths of its builds get into a scenario. This file is loaded on demand.

import { parse } from 'yaml';
import { cleanPath, folderOf, nameOf } from '../../engine/scenario/paths';
import type { DockerBuild } from '../../engine/scenario/types';
import type { BuildSettings } from './dockerfile';

type Fields = Record<string, unknown>;

/** A service's `build`, whose context already starts at the project's root. */
type Build = Fields & { context?: string; args: Fields };

export interface ComposedBuild extends DockerBuild, BuildSettings {
  /** The compose file. It also stands for a Dockerfile that is inline. */
  file: string;
}

/** Chains of `extends` are short, unless they go round in a circle. */
const LONGEST_CHAIN = 32;

function fieldsOf(value: unknown): Fields {
  return typeof value === 'object' && value !== null ? { ...value } : {};
}

/** With each variable at its default. One that has none stays as it is written. */
function withDefaults(value: unknown): string | undefined {
  if (typeof value !== 'string' && typeof value !== 'number' && typeof value !== 'boolean') return undefined;
  return String(value).replace(/\$\{\w+:?-([^${}]*)\}/g, '$1');
}

/** What stays unknown, or is absolute or remote, matches no path. */
function resolved(folder: string, value: unknown): string {
  const path = (withDefaults(value) ?? '.').replace(/^\$(PWD\b|\{PWD\})/, '.').replaceAll('\\', '/');
  return path.startsWith('/') ? path : cleanPath(folder + path);
}

function resolvedFolder(folder: string, value: unknown): string {
  return `${resolved(folder, value)}/`.replace(/^\.\/$/, '');
}

function buildOf(written: unknown, folder: string): Build | undefined {
  if (!written) return undefined;
  const { context, args, ...rest } = typeof written === 'string' ? { context: written } : fieldsOf(written);
  const pairs = Array.isArray(args) ? args.map((arg) => String(arg).split(/=(.*)/s)) : undefined;
  return {
    ...rest,
    ...(context !== undefined && { context: resolvedFolder(folder, context) }),
    args: pairs ? Object.fromEntries(pairs.map(([name = '', value]) => [name, value])) : fieldsOf(args),
  };
}

/** The later build's settings override those of the base. */
function merged(base: Build | undefined, later: Build | undefined): Build | undefined {
  return base && later ? { ...base, ...later, args: { ...base.args, ...later.args } } : (later ?? base);
}

class ComposeReader {
  readonly builds: ComposedBuild[] = [];
  readonly unreadable = new Set<string>();
  readonly included = new Set<string>();
  private readonly documents = new Map<string, Fields | undefined>();
  private readonly followed = new Set<string>();

  constructor(private readonly read: (file: string) => Promise<string | undefined>) {}

  /** If the file is missing, the file that names it is reported. The missing name may be private. */
  private async document(file: string, namedIn: string): Promise<Fields> {
    if (!this.documents.has(file)) {
      const text = await this.read(file);
      this.documents.set(file, text === undefined ? undefined : this.parsed(file, text));
    }
    const document = this.documents.get(file);
    if (!document) this.unreadable.add(namedIn);
    return document ?? {};
  }

  private parsed(file: string, text: string): Fields {
    try {
      return fieldsOf(
        parse(text, { merge: true, uniqueKeys: false, logLevel: 'error', maxAliasCount: 10_000 }),
      );
    } catch {
      // The parser's message would quote the text.
      this.unreadable.add(file);
      return {};
    }
  }

  private async serviceBuild(
    file: string,
    folder: string,
    service: unknown,
    depth = 0,
  ): Promise<Build | undefined> {
    const { build, extends: parent } = fieldsOf(service);
    if (depth === LONGEST_CHAIN) this.unreadable.add(file);
    if (!parent || depth === LONGEST_CHAIN) return buildOf(build, folder);
    const { service: name, file: other } =
      typeof parent === 'string' ? { service: parent } : fieldsOf(parent);
    const home = other ? resolved(folder, other) : file;
    const settings = fieldsOf((await this.document(home, file)).services)[String(name)];
    const base = await this.serviceBuild(home, other ? folderOf(home) : folder, settings, depth + 1);
    return merged(base, buildOf(build, folder));
  }

  /** Each file changes the ones before it, and their paths all start at `folder`. */
  async follow(files: readonly string[], folder: string, namedIn?: string): Promise<void> {
    const key = JSON.stringify([files, folder]);
    if (this.followed.has(key)) return;
    this.followed.add(key);
    const services = new Map<string, ComposedBuild>();
    const soFar = new Map<string, Build | undefined>();
    for (const file of files) {
      const document = await this.document(file, namedIn ?? file);
      for (const [name, service] of Object.entries(fieldsOf(document.services))) {
        const own = await this.serviceBuild(file, folder, service);
        const build = own && merged(soFar.get(name), own);
        if (!build) continue;
        soFar.set(name, build);
        services.set(name, composedBuild(build, file, folder));
      }
      for (const entry of [document.include ?? []].flat()) {
        const { path, project_directory: home } =
          typeof entry === 'string' ? { path: entry } : fieldsOf(entry);
        const others = [path].flat().map((each) => resolved(folder, each));
        for (const other of others) this.included.add(other);
        await this.follow(others, home ? resolvedFolder(folder, home) : folderOf(others[0] ?? ''), file);
      }
    }
    for (const build of services.values()) this.builds.push(build);
  }
}

function composedBuild(build: Build, file: string, folder: string): ComposedBuild {
  const { context = folder, dockerfile = 'Dockerfile' } = build;
  return {
    file,
    context,
    dockerfile: build.dockerfile_inline ? file : resolved(context, dockerfile),
    target: withDefaults(build.target),
    args: new Map(Object.entries(build.args).map(([name, value]) => [name, withDefaults(value)])),
  };
}

/** The builds of these files and of those that they name, and the files that could not be followed to the end. */
export async function composeBuilds(
  files: readonly string[],
  read: (file: string) => Promise<string | undefined>,
): Promise<{ builds: ComposedBuild[]; unreadable: string[] }> {
  const bases = files.filter((file) => /^(docker-)?compose\.ya?ml$/.test(nameOf(file)));
  const outerFirst = bases.toSorted((a, b) => folderOf(a).length - folderOf(b).length);
  const reader = new ComposeReader(read);
  for (const file of new Set([...outerFirst, ...files])) {
    if (reader.included.has(file)) continue;
    // A file such as `compose.override.yaml` is used on top of the usual one.
    const base = bases.includes(file) ? file : bases.find((each) => folderOf(each) === folderOf(file));
    await reader.follow([...new Set([base ?? file, file])], folderOf(file));
  }
  return { builds: reader.builds, unreadable: [...reader.unreadable] };
}
