import { expect, test } from 'vitest';
import { rewritten } from './buildWorker.js';

const GETTER = 'Object.defineProperty(exports,"t",{enumerable:!0,get:function(){return e}})';
const IMPORT = 'Promise.resolve().then(()=>require("./b.js"))';

function rewrite(...statements) {
  const chunk = { fileName: 'a.js', exports: ['t'], imports: [], dynamicImports: ['b.js'] };
  return rewritten({ ...chunk, code: statements.join(';') }, (name) => `load("${name}")`);
}

test('an export becomes a plain value, and import() becomes a call of the loader', () => {
  expect(rewrite(GETTER, IMPORT)).toBe('exports.t=e;load("b.js")');
  expect(rewrite(GETTER.replace(' e', '`a b`'), IMPORT)).toBe('exports.t=`a b`;load("b.js")');
});

test.each([
  ['the export t', [GETTER.replace('function(){return e}', '()=>e'), IMPORT]],
  ['the import() of b.js', [GETTER, 'later("./b.js")']],
  ['the import() of b.js', [GETTER, IMPORT, 'Promise.resolve().then(()=>wrap(require("./b.js")))']],
])('the build stops if the bundler writes %s in another way', (what, statements) => {
  expect(() => rewrite(...statements)).toThrow(`Could not rewrite ${what} in a.js`);
});
