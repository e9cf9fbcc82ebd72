#!/usr/bin/env node
// Starts the command line. Compiling it would take Node longer than most commands take to run, so the build stores
// the bytecode of each part. Only a script can start from bytecode, which is why the parts are not modules.

import type * as fs from 'node:fs';
import { createRequire } from 'node:module';
import type * as vm from 'node:vm';

/** What `scripts/buildCli.js` wraps each part in. */
type Part = (require: (name: string) => unknown, exports: object, startUrl: string) => void;

// An `import` would also load all that these offer, such as streams.
const requireFromNode = createRequire(import.meta.url);
const { existsSync, readFileSync } = requireFromNode('node:fs') as typeof fs;
const { Script } = requireFromNode('node:vm') as typeof vm;

/** Under any other Node than the build's, the source is compiled as usual. */
const THIS_NODE = `${process.version}-${process.platform}-${process.arch}`;

const loaded = new Map<string, object>();

function load(name: string): unknown {
  if (!name.startsWith('./')) return requireFromNode(name);
  if (loaded.has(name)) return loaded.get(name);
  const source = new URL(`cli/${name}`, import.meta.url);
  const bytecode = new URL(`${source.href}.${THIS_NODE}`);
  const script = new Script(readFileSync(source, 'utf8'), {
    filename: source.href,
    cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
  });
  const exports = {};
  loaded.set(name, exports);
  (script.runInThisContext() as Part)(load, exports, import.meta.url);
  return exports;
}

load('./main.cjs');
